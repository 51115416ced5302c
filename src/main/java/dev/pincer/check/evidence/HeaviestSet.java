package dev.pincer.check.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Decides whether any set of activities that can run at once weighs more than a limit.
 *
 * <p>It tries every set, except where a relaxation shows that no extension can pass the limit. The
 * relaxation adds the resources up into one, with any non-negative multipliers, and fills that one
 * with fractions of activities, densest first. Floating point only chooses the multipliers, which
 * affect the speed and never the answer.
 */
final class HeaviestSet {
  /** The multipliers' scale. With weights below 2^31, every product here stays below 2^63. */
  private static final long SCALE = 1L << 30;

  private static final int MULTIPLIER_ROUNDS = 30;

  /** What the search found. */
  enum Outcome {
    WITHIN,
    EXCEEDS,
    UNDECIDED
  }

  /** The nodes that are left, which several searches can share. */
  static final class Allowance {
    private long nodes;

    Allowance(long nodes) {
      this.nodes = nodes;
    }

    /** Tells whether there were so many. */
    boolean take(long count) {
      nodes -= count;
      return nodes >= 0;
    }
  }

  private final long[] weights;
  private final int[][] demands;
  private final int[] free;
  private final BitSet[] excluded;
  private final long limit;
  private final long[] sizes;
  private final Allowance allowance;

  private HeaviestSet(
      long[] weights,
      int[][] demands,
      int[] capacities,
      BitSet[] excluded,
      long limit,
      Allowance allowance) {
    this.weights = weights;
    this.demands = demands;
    this.excluded = excluded;
    this.limit = limit;
    free = capacities.clone();
    sizes = new long[weights.length];
    this.allowance = allowance;
  }

  /**
   * Compares the heaviest set with the limit. A node is one activity tried as an extension of one
   * set.
   *
   * @param weights each from 0 to {@link Integer#MAX_VALUE}
   * @param demands by activity and then resource
   * @param excluded for each activity, those that cannot run beside it
   */
  static Outcome compare(
      long[] weights,
      int[][] demands,
      int[] capacities,
      BitSet[] excluded,
      long limit,
      Allowance allowance) {
    if (Arrays.stream(weights).anyMatch(weight -> weight < 0 || weight > Integer.MAX_VALUE)) {
      return Outcome.UNDECIDED;
    }
    return new HeaviestSet(weights, demands, capacities, excluded, limit, allowance).search();
  }

  private Outcome search() {
    int[] candidates =
        IntStream.range(0, weights.length).filter(i -> weights[i] > 0 && fits(i)).toArray();
    double[] shares = new double[free.length];
    Arrays.fill(shares, 1);
    double[] bestShares = shares.clone();
    long bestBound = Long.MAX_VALUE;
    for (int round = 0; round < MULTIPLIER_ROUNDS; round++) {
      long room = combineResources(shares, candidates);
      long bound = relaxation(candidates, 0, candidates.length, room);
      if (bound < bestBound) {
        bestBound = bound;
        bestShares = shares.clone();
      }
      raiseOverusedShares(shares, candidates, room, 1.0 / (2 + round));
    }
    long room = combineResources(bestShares, candidates);
    return extend(candidates, candidates.length, 0, room, 0);
  }

  /** Sets each size, sorts the candidates densest first and returns the combined capacity. */
  private long combineResources(double[] shares, int[] candidates) {
    double total = Arrays.stream(shares).sum();
    long room = 0;
    Arrays.fill(sizes, 0);
    for (int resource = 0; resource < free.length; resource++) {
      long part = (long) (SCALE * shares[resource] / total);
      room += part;
      for (int activity : candidates) {
        // Rounded down, so that demands that fit the capacity have sizes that fit the part.
        sizes[activity] += part * demands[activity][resource] / Math.max(1, free[resource]);
      }
    }
    int[] sorted =
        Arrays.stream(candidates)
            .boxed()
            .sorted((a, b) -> Long.compare(weights[b] * sizes[a], weights[a] * sizes[b]))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(sorted, 0, candidates, 0, sorted.length);
    return room;
  }

  private void raiseOverusedShares(double[] shares, int[] candidates, long room, double step) {
    long left = room;
    for (int activity : candidates) {
      double part = sizes[activity] <= left ? 1 : (double) left / sizes[activity];
      left = Math.max(0, left - sizes[activity]);
      for (int resource = 0; resource < free.length; resource++) {
        shares[resource] *=
            Math.exp(
                Math.min(
                    1, step * part * demands[activity][resource] / Math.max(1, free[resource])));
      }
    }
    double highest = Arrays.stream(shares).max().orElse(1);
    Arrays.setAll(shares, resource -> Double.isFinite(highest) ? shares[resource] / highest : 1);
  }

  /** Returns a weight that no set of the candidates from position {@code first} on can pass. */
  private long relaxation(int[] candidates, int first, int count, long room) {
    long weight = 0;
    long left = room;
    for (int position = first; position < count; position++) {
      int activity = candidates[position];
      if (sizes[activity] > left) {
        return weight + weights[activity] * left / sizes[activity];
      }
      weight += weights[activity];
      left -= sizes[activity];
    }
    return weight;
  }

  /** Tries every way to add candidates, each of which fits, to a set of the given weight. */
  private Outcome extend(int[] candidates, int count, long weight, long room, int depth) {
    if (weight > limit) {
      return Outcome.EXCEEDS;
    }
    int[] remaining = new int[count];
    for (int position = 0;
        position < count && weight + relaxation(candidates, position, count, room) > limit;
        position++) {
      // The depth limit keeps a hostile certificate from overflowing the stack.
      if (--allowance.nodes < 0 || depth > 1_000) {
        return Outcome.UNDECIDED;
      }
      int activity = candidates[position];
      take(activity, 1);
      int kept = 0;
      for (int later = position + 1; later < count; later++) {
        if (!excluded[activity].get(candidates[later]) && fits(candidates[later])) {
          remaining[kept++] = candidates[later];
        }
      }
      // Filtering is the real work, so long lists count for more.
      allowance.nodes -= (count - position) / 4;
      Outcome outcome =
          extend(remaining, kept, weight + weights[activity], room - sizes[activity], depth + 1);
      take(activity, -1);
      if (outcome != Outcome.WITHIN) {
        return outcome;
      }
    }
    return Outcome.WITHIN;
  }

  private boolean fits(int activity) {
    for (int resource = 0; resource < free.length; resource++) {
      if (demands[activity][resource] > free[resource]) {
        return false;
      }
    }
    return true;
  }

  private void take(int activity, int times) {
    for (int resource = 0; resource < free.length; resource++) {
      free[resource] -= times * demands[activity][resource];
    }
  }
}
