package dev.pincer.bound.npv;

import dev.pincer.model.cash.Precision;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bounds the value by a sum with one term for each stage.
 *
 * <p>An activity with a path of length {@code tail} to a stage starts no later than that stage's
 * completion less {@code tail}. So its cost can be charged to the stage, and each stage's term then
 * depends on its own completion alone. Any choice of paths is valid; the tightest at some reference
 * completions are taken.
 *
 * <p>With modes or pauses, the paths, work and costs are each at their least. Only the completions
 * must be the true ones, since a later one can be worth more.
 */
public final class StageBound {
  /** The name by which results credit this bound. */
  public static final String NAME = "stage-bound";

  private final Valuation valuation;
  private final int[] earliest;
  private final int[] latest;

  /** The costs charged to each stage, valued as if it completes at its earliest. */
  private final double[] charges;

  /** Each stage's highest term. */
  private final double[] highest;

  private double unchargedCosts;

  /** The earliest completions must be {@link #inTime in time}. */
  public StageBound(Valuation valuation, int[] earliestCompletions, int[] reference) {
    this.valuation = valuation;
    earliest = earliestCompletions;
    latest = valuation.latestCompletions();
    charges = new double[earliest.length];
    chargeCosts(reference);
    highest = new double[earliest.length];
    Arrays.setAll(highest, stage -> highestFrom(stage, earliest[stage]));
  }

  /** Caps a search's value with what is known about its stages' earliest completions. */
  public static void apply(Search search) {
    ValueBounds bounds = ValueBounds.of(search);
    Valuation valuation = bounds.valuation();
    int[] earliest = bounds.earliestCompletions();
    if (!inTime(valuation, earliest)) {
      bounds.cap(Double.NEGATIVE_INFINITY, NAME);
      return;
    }
    bounds.cap(new StageBound(valuation, earliest, earliest).value(), NAME);
    Solution best = bounds.best();
    if (best != null) {
      int[] reached = valuation.completions(best.starts(), best.modes());
      bounds.cap(new StageBound(valuation, earliest, reached).value(), NAME);
    }
  }

  /** Tells whether hard deadlines and the horizon allow the stages to complete at these times. */
  public static boolean inTime(Valuation valuation, int[] completions) {
    int[] latest = valuation.latestCompletions();
    return IntStream.range(0, latest.length).allMatch(stage -> completions[stage] <= latest[stage]);
  }

  /** Returns a value that no schedule exceeds. Each term holds its own margin for rounding. */
  public double value() {
    return Arrays.stream(highest).sum() - unchargedCosts;
  }

  /** Returns a time by which a stage completes in every schedule that is worth at least a floor. */
  public int latestCompletion(int stage, double floor) {
    // Taking a huge term off the total would lose the small ones.
    double others =
        IntStream.range(0, highest.length)
                .filter(other -> other != stage)
                .mapToDouble(other -> highest[other])
                .sum()
            - unchargedCosts;
    int low = earliest[stage];
    int high = latest[stage];
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (others + highestFrom(stage, middle) >= floor) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void chargeCosts(int[] reference) {
    Network network = valuation.network();
    Arcs successors = network.successors();
    int[] latestStarts = valuation.latestStarts(reference);
    int[] payer = new int[network.size()];
    double[] leastCosts = new double[network.size()];
    List<List<Integer>> finishedBy =
        Stream.<List<Integer>>generate(ArrayList::new).limit(charges.length).toList();
    for (int position = payer.length - 1; position >= 0; position--) {
      int activity = network.order()[position];
      int own = valuation.stageOf(activity);
      int finish = latestStarts[activity] + network.durations()[activity];
      boolean heldByStage = own != Valuation.NO_STAGE && finish == reference[own];
      payer[activity] = heldByStage ? own : Valuation.NO_STAGE;
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        int next = successors.other()[arc];
        if (payer[activity] == Valuation.NO_STAGE
            && latestStarts[activity] == latestStarts[next] - successors.lag()[arc]) {
          payer[activity] = payer[next];
        }
      }
      int stage = payer[activity];
      if (stage == Valuation.NO_STAGE) {
        // Only a hard deadline or the horizon holds it back.
        unchargedCosts +=
            valuation.costAtLeast(valuation.costs()[activity], latestStarts[activity]);
      } else {
        int tail = reference[stage] - latestStarts[activity];
        leastCosts[activity] = valuation.cost(activity, earliest[stage] - tail);
        charges[stage] += leastCosts[activity];
        if (tail >= network.durations()[activity]) {
          finishedBy.get(stage).add(activity);
        }
      }
    }
    for (int stage = 0; stage < charges.length; stage++) {
      charges[stage] += crowdingCost(stage, finishedBy.get(stage), leastCosts);
    }
  }

  /** Returns what the busiest resource adds to the costs that the links alone allow. */
  private double crowdingCost(int stage, List<Integer> activities, double[] leastCosts) {
    Network network = valuation.network();
    OptionalInt busiest = FluidCost.busiest(network, activities);
    if (busiest.isEmpty()) {
      return 0;
    }
    int resource = busiest.getAsInt();
    List<Integer> users =
        activities.stream().filter(i -> network.demands()[i][resource] > 0).toList();
    double byLinks = users.stream().mapToDouble(i -> leastCosts[i]).sum();
    return Math.max(0, FluidCost.least(valuation, users, resource, earliest[stage]) - byLinks);
  }

  /**
   * Returns a stage's highest term over the completions from a time on. The term is monotone until
   * the deadline and has no peak after it, so three points suffice.
   */
  private double highestFrom(int stage, int from) {
    int deadline =
        Math.max(from, Math.min(latest[stage], valuation.stages().get(stage).deadline()));
    return Math.max(term(stage, deadline), Math.max(term(stage, from), term(stage, latest[stage])));
  }

  private double term(int stage, int completion) {
    double charge = charges[stage] * valuation.discount(completion - earliest[stage]);
    return valuation.incomeAtMost(stage, completion)
        - Math.max(0, charge - Precision.rounding(charge));
  }
}
