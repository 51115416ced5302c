package dev.pincer.bound.weighting;

import dev.pincer.bound.modes.ModeMix;
import dev.pincer.bound.modes.PricedWork;
import dev.pincer.bound.modes.Succession;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.ModeWeighting;
import dev.pincer.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A weight for each mode that a better schedule could have. The program mixes the modes within the
 * budgets, and covers each for its share of its duration.
 */
final class WeighableModes implements Weighable {
  private record Member(int activity, int index, int position, IndexedMode mode) {}

  /** The solver does not scale its rows, and fails on coefficients that are far larger. */
  private static final double LONGEST_IN_UNITS = 100;

  private final Network network;
  private final Bounds bounds;
  private final PricedWork priced;
  private final int end;
  private final int[][] positions;
  private final List<Member> members = new ArrayList<>();
  private final double unit;
  private long[] prices;
  private @Nullable ModeMix mix;
  private @Nullable ModeWeighting best;

  WeighableModes(Network network, Bounds bounds, PricedWork priced) {
    this.network = network;
    this.bounds = bounds;
    this.priced = priced;
    end = bounds.upper() - 1;
    prices = new long[network.budgets().length];
    positions = new int[network.size()][];
    for (int activity = 0; activity < positions.length; activity++) {
      positions[activity] = priced.modes(activity, end);
      for (int index = 0; index < positions[activity].length; index++) {
        int position = positions[activity][index];
        IndexedMode mode = network.modes(activity)[position];
        if (mode.duration() > 0) {
          members.add(new Member(activity, index, position, mode));
        }
      }
    }
    int longest = members.stream().mapToInt(member -> member.mode.duration()).max().orElse(0);
    unit = Math.max(1, longest / LONGEST_IN_UNITS);
  }

  int size() {
    return members.size();
  }

  @Override
  public Pricing pricing() {
    BitSet[] followers = new Succession(network).followers();
    BitSet[] excluded = new BitSet[members.size()];
    for (int member = 0; member < excluded.length; member++) {
      excluded[member] = new BitSet();
      int one = members.get(member).activity;
      for (int rival = 0; rival < excluded.length; rival++) {
        int other = members.get(rival).activity;
        excluded[member].set(
            rival, one == other || followers[one].get(other) || followers[other].get(one));
      }
    }
    return new Pricing(
        members.stream().mapToInt(member -> member.mode.duration()).toArray(),
        members.stream().map(member -> member.mode.demands()).toArray(int[][]::new),
        network.capacities(),
        excluded);
  }

  @Override
  public void state(CoverProgram program) {
    mix = new ModeMix(program.solver(), network, positions);
    program.countIn(unit);
    for (Member member : members) {
      program
          .addRow(0)
          .setCoefficient(mix.share(member.activity, member.index), -member.mode.duration() / unit);
    }
  }

  /** A mode of the best schedule comes with those that run at its start there. */
  @Override
  public List<BitSet> firstSets() {
    Solution solution = bounds.best();
    List<BitSet> sets = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      BitSet set = new BitSet();
      set.set(member);
      Member own = members.get(member);
      if (solution != null && solution.modes()[own.activity] == own.position) {
        int time = solution.starts()[own.activity];
        IntStream.range(0, members.size())
            .filter(other -> runs(members.get(other), solution, time))
            .forEach(set::set);
      }
      sets.add(set);
    }
    return sets;
  }

  private static boolean runs(Member member, Solution solution, int time) {
    int start = solution.starts()[member.activity];
    return solution.modes()[member.activity] == member.position
        && start <= time
        && time < member.mode.finish(start);
  }

  /**
   * Gives each mode only the weight that makes it cost as much as its activity's cheapest. The dual
   * of a mode that is not in the mix may be far higher, which would only make sets heavy.
   */
  @Override
  public int[] weights(CoverProgram program) {
    ModeMix solved = Objects.requireNonNull(mix);
    double[] exact = solved.prices();
    prices = ModeMix.round(exact, SCALE * unit);
    int[] weights = new int[members.size()];
    for (int index = 0; index < weights.length; index++) {
      Member member = members.get(index);
      double work = solved.charge(member.activity);
      for (int budget = 0; budget < exact.length; budget++) {
        work -= exact[budget] * member.mode.uses()[budget];
      }
      weights[index] =
          (int) Math.max(0, SCALE * Math.min(1, unit * work / member.mode.duration()) + 1e-3);
    }
    return weights;
  }

  private ModeWeighting weighting(int[] weights, int capacity) {
    int[][] byMode = new int[network.size()][];
    Arrays.setAll(byMode, activity -> new int[network.modes(activity).length]);
    for (int index = 0; index < weights.length; index++) {
      byMode[members.get(index).activity][members.get(index).position] = weights[index];
    }
    return new ModeWeighting(byMode, capacity, prices);
  }

  @Override
  public long work(int[] weights) {
    ModeWeighting weighting = weighting(weights, Integer.MAX_VALUE);
    return priced.isInRange(weighting) ? priced.work(weighting, end) : 0;
  }

  @Override
  public double baseline() {
    return bounds.modeWeightings().stream()
        .mapToDouble(known -> (double) priced.work(known, end) / known.capacity())
        .reduce(0, Math::max);
  }

  @Override
  public void certify(int[] weights, int capacity) {
    best = weighting(weights, capacity);
    priced.certify(best, bounds);
  }

  @Override
  public void share() {
    if (best != null) {
      bounds.add(best);
    }
  }
}
