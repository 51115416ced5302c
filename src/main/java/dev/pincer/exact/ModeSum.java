package dev.pincer.exact;

import dev.pincer.bound.modes.Succession;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.ModeWeighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/**
 * A linear constraint on the modes: the amounts of those that are chosen add up to at most {@code
 * limit + rate * makespan}.
 *
 * @param amounts by activity and the place among its {@link Alternatives}; none is negative
 */
public record ModeSum(long[][] amounts, long limit, long rate) {

  /** Returns the budgets that can be overspent at all. */
  public static List<ModeSum> budgets(Alternatives alternatives) {
    int[] budgets = alternatives.network().budgets();
    return IntStream.range(0, budgets.length)
        .mapToObj(
            budget ->
                new ModeSum(
                    tabulate(alternatives, (activity, own) -> own.mode().uses()[budget]),
                    budgets[budget],
                    0))
        .filter(sum -> sum.largest() > sum.limit)
        .toList();
  }

  /**
   * Returns what the work on each resource and weighting says of the makespan. A cumulative
   * constraint sees only each activity's least work, and not that the budgets allow that to few.
   *
   * @param end the highest makespan
   * @param most the size above which a sum would overflow the engine's integers
   */
  public static List<ModeSum> work(
      Alternatives alternatives, List<ModeWeighting> weightings, int end, long most) {
    Network network = alternatives.network();
    if (!network.hasModes()) {
      return List.of();
    }
    Succession succession = new Succession(network);
    List<ModeSum> sums = new ArrayList<>();
    for (int resource : alternatives.scarceResources()) {
      long[][] weights = tabulate(alternatives, (activity, own) -> own.mode().demands()[resource]);
      sums.add(work(alternatives, succession, weights, network.capacities()[resource]));
    }
    for (ModeWeighting weighting : weightings) {
      long[][] weights =
          tabulate(alternatives, (activity, own) -> weighting.weights()[activity][own.position()]);
      ModeSum work = work(alternatives, succession, weights, weighting.capacity());
      sums.add(work.plusBudgets(alternatives, weighting.prices()));
    }
    return sums.stream().map(sum -> sum.within(most, end)).toList();
  }

  /** Rounding the amounts down and the other side up keeps a sum true. */
  private ModeSum within(long most, int end) {
    long divisor = 1 + (long) (2 * (largest() + Math.abs(limit) + (double) rate * end) / most);
    return new ModeSum(
        Arrays.stream(amounts)
            .map(own -> Arrays.stream(own).map(amount -> amount / divisor).toArray())
            .toArray(long[][]::new),
        -Math.floorDiv(-limit, divisor),
        -Math.floorDiv(-rate, divisor));
  }

  /** All of the work lies between the least head and the least tail of those who may do it. */
  private static ModeSum work(
      Alternatives alternatives, Succession succession, long[][] weights, long capacity) {
    long head = Integer.MAX_VALUE;
    long tail = Integer.MAX_VALUE;
    for (int activity = 0; activity < weights.length; activity++) {
      for (int index = 0; index < weights[activity].length; index++) {
        weights[activity][index] *= alternatives.of(activity).get(index).mode().duration();
        if (weights[activity][index] > 0) {
          head = Math.min(head, alternatives.network().heads()[activity]);
          tail = Math.min(tail, succession.tail(activity));
        }
      }
    }
    return new ModeSum(
        weights, head == Integer.MAX_VALUE ? 0 : -capacity * (head + tail), capacity);
  }

  private ModeSum plusBudgets(Alternatives alternatives, long[] prices) {
    long priced = limit;
    for (int budget = 0; budget < prices.length; budget++) {
      priced += prices[budget] * alternatives.network().budgets()[budget];
      for (int activity = 0; activity < amounts.length; activity++) {
        for (int index = 0; index < amounts[activity].length; index++) {
          IndexedMode mode = alternatives.of(activity).get(index).mode();
          amounts[activity][index] += prices[budget] * mode.uses()[budget];
        }
      }
    }
    return new ModeSum(amounts, priced, rate);
  }

  private static long[][] tabulate(
      Alternatives alternatives, ToLongBiFunction<Integer, Alternative> amount) {
    long[][] table = new long[alternatives.network().size()][];
    Arrays.setAll(
        table,
        activity ->
            alternatives.of(activity).stream()
                .mapToLong(own -> amount.applyAsLong(activity, own))
                .toArray());
    return table;
  }

  /** Returns the least of an activity's amounts. */
  public long least(int activity) {
    return Arrays.stream(amounts[activity]).min().orElseThrow();
  }

  /** Returns what is left of the limit when each activity takes its least amount. */
  public long slack() {
    return limit - IntStream.range(0, amounts.length).mapToLong(this::least).sum();
  }

  /** Returns the sum of all amounts, which is what an engine's test for overflow adds up. */
  private double largest() {
    return Arrays.stream(amounts).flatMapToLong(Arrays::stream).asDoubleStream().sum();
  }
}
