package dev.pincer.exact.learning.propagator;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * A sum of constraints on the choice of modes that need no start times. Each resource does no more
 * work than its peak capacity times the makespan, so does a weighting, and each budget holds.
 *
 * @param rates a multiplier for each resource
 * @param prices a multiplier for each budget
 * @param weights a weighting by activity and mode, which may be empty
 * @param capacity what the weighting's modes that run at once weigh at most
 */
public record Ledger(int number, int[] rates, int[] prices, int[][] weights, int capacity) {
  /** Sums must stay far below this, so that none overflows. */
  private static final double LARGEST_SUM = 1e18;

  /** Returns what a mode adds to the sum. */
  public long charge(Network network, int activity, int position) {
    int duration = network.modes(activity)[position].duration();
    return weight(network, activity, position) * duration + price(network, activity, position);
  }

  /** Returns what a mode adds for each step in which it runs. */
  long weight(Network network, int activity, int position) {
    long own = weights.length == 0 ? 0 : weights[activity][position];
    return own + dot(rates, network.modes(activity)[position].demands());
  }

  /** Returns what a mode adds whenever it runs. */
  long price(Network network, int activity, int position) {
    return dot(prices, network.modes(activity)[position].uses());
  }

  /** Tells whether it counts work, and not budgets alone. */
  public boolean countsWork() {
    return capacity > 0 || Arrays.stream(rates).anyMatch(rate -> rate > 0);
  }

  /** Returns what the sum may come to when all work finishes by a time. */
  public long limit(Network network, int end) {
    return (capacity + dot(rates, network.capacities())) * end + dot(prices, network.budgets());
  }

  /** Tells whether its sums can be worked out in {@code long}. */
  public boolean isSmall(Network network) {
    double rate = capacity + Arrays.stream(rates).asDoubleStream().sum() * highest(network, true);
    rate += Arrays.stream(weights).flatMapToInt(Arrays::stream).max().orElse(0);
    double price = Arrays.stream(prices).asDoubleStream().sum() * highest(network, false);
    return 2 * rate * (network.horizon() + 1) + price * (network.size() + 1) < LARGEST_SUM;
  }

  private static int highest(Network network, boolean ofResources) {
    int most =
        Arrays.stream(ofResources ? network.capacities() : network.budgets()).max().orElse(0);
    for (int activity = 0; activity < network.size(); activity++) {
      for (IndexedMode mode : network.modes(activity)) {
        most =
            Math.max(
                most, Arrays.stream(ofResources ? mode.demands() : mode.uses()).max().orElse(0));
      }
    }
    return most;
  }

  private static long dot(int[] one, int[] other) {
    long sum = 0;
    for (int index = 0; index < one.length; index++) {
      sum += (long) one[index] * other[index];
    }
    return sum;
  }
}
