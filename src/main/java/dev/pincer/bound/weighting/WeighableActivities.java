package dev.pincer.bound.weighting;

import dev.pincer.model.certificate.WeightingCertificate;
import dev.pincer.model.network.Exclusions;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.Solution;
import dev.pincer.search.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A weight for each activity. In a flexible network it holds for the relaxation. */
final class WeighableActivities implements Weighable {
  private final Network network;
  private final Bounds bounds;
  private @Nullable Weighting best;

  WeighableActivities(Network network, Bounds bounds) {
    this.network = network;
    this.bounds = bounds;
  }

  @Override
  public Pricing pricing() {
    return new Pricing(
        network.durations(), network.demands(), network.capacities(), Exclusions.of(network));
  }

  @Override
  public void state(CoverProgram program) {
    Arrays.stream(network.durations()).forEach(program::addRow);
  }

  /** Each activity comes with those that run at its start in the best schedule. */
  @Override
  public List<BitSet> firstSets() {
    Solution solution = bounds.best();
    int[] starts = solution == null ? null : solution.starts();
    int[] durations = network.durations();
    List<BitSet> sets = new ArrayList<>();
    for (int activity = 0; activity < durations.length; activity++) {
      if (durations[activity] > 0) {
        BitSet set = new BitSet();
        set.set(activity);
        for (int other = 0; starts != null && other < durations.length; other++) {
          set.set(
              other,
              starts[other] <= starts[activity]
                  && starts[activity] < starts[other] + durations[other]);
        }
        sets.add(set);
      }
    }
    return sets;
  }

  @Override
  public int[] weights(CoverProgram program) {
    int[] weights = new int[network.size()];
    Arrays.setAll(
        weights,
        activity ->
            network.durations()[activity] == 0
                ? 0
                : (int) Math.max(0, SCALE * program.dual(activity) + 1e-3));
    return weights;
  }

  @Override
  public long work(int[] weights) {
    return IntStream.range(0, weights.length)
        .mapToLong(activity -> (long) weights[activity] * network.durations()[activity])
        .sum();
  }

  /** A weighting is of use only if it says more than the busiest real resource. */
  @Override
  public double baseline() {
    double busiest = 0;
    for (int resource = 0; resource < network.capacities().length; resource++) {
      int index = resource;
      int[] demands = Arrays.stream(network.demands()).mapToInt(row -> row[index]).toArray();
      busiest = Math.max(busiest, work(demands) / Math.max(1.0, network.capacities()[resource]));
    }
    return busiest;
  }

  @Override
  public void certify(int[] weights, int capacity) {
    best = new Weighting(weights.clone(), capacity);
    long head = Integer.MAX_VALUE;
    long tail = Integer.MAX_VALUE;
    for (int activity = 0; activity < weights.length; activity++) {
      if (weights[activity] > 0) {
        head = Math.min(head, network.heads()[activity]);
        tail = Math.min(tail, network.tails()[activity] - network.durations()[activity]);
      }
    }
    long bound = head + (work(weights) + capacity - 1) / capacity + tail;
    bounds.certify(
        new WeightingCertificate(
            (int) Math.min(bound, network.horizon() + 1) * network.grain(),
            Arrays.stream(weights).boxed().toList(),
            capacity),
        "weighting");
  }

  @Override
  public void share() {
    if (best != null) {
      bounds.add(best);
    }
  }
}
