package dev.pincer.bound.weighting;

import dev.pincer.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Finds heavy sets of activities that can run at once, greedily or by branch and bound. */
final class Pricing {
  /** Says that the search was cut short. */
  static final long UNKNOWN = -1;

  private static final int PRICE_ROUNDS = 20;

  private final int[] durations;
  private final int[][] demands;
  private final int[] capacities;
  private final boolean[][] excluded;
  private final int[] free;
  private final double[] sizes;
  private final int[] chosen;
  private final int[][] candidatesAt;
  private int[] weights = new int[0];
  private int[] byDensity = new int[0];
  private long heaviest;
  private long workLeft;

  /** Takes a duration, demands and those that cannot run beside it for each activity or mode. */
  Pricing(int[] durations, int[][] demands, int[] capacities, BitSet[] exclusions) {
    this.durations = durations;
    this.demands = demands;
    this.capacities = capacities;
    int size = durations.length;
    excluded = new boolean[size][size];
    for (int activity = 0; activity < size; activity++) {
      boolean[] row = excluded[activity];
      row[activity] = true;
      exclusions[activity].stream().forEach(other -> row[other] = true);
    }
    free = capacities.clone();
    sizes = new double[size];
    chosen = new int[size];
    candidatesAt = new int[size + 1][size];
  }

  /** Takes new weights, and prices the resources so that together they make one of capacity 1. */
  void setWeights(int[] newWeights) {
    weights = newWeights;
    double[] prices = new double[capacities.length];
    Arrays.fill(prices, 1);
    for (int round = 0; round < PRICE_ROUNDS; round++) {
      double total = Arrays.stream(prices).sum();
      Arrays.setAll(prices, resource -> prices[resource] / total);
      sortByDensity(prices);
      double room = 1;
      for (int i = 0; i < byDensity.length && room > 0; i++) {
        double part = sizes[byDensity[i]] <= room ? 1 : room / sizes[byDensity[i]];
        room -= sizes[byDensity[i]];
        for (int resource = 0; resource < prices.length; resource++) {
          prices[resource] *= Math.exp(part * share(byDensity[i], resource) / (2 + round));
        }
      }
    }
  }

  private double share(int activity, int resource) {
    return demands[activity][resource] / Math.max(1.0, capacities[resource]);
  }

  private void sortByDensity(double[] prices) {
    long[] keys = new long[weights.length];
    int count = 0;
    for (int activity = 0; activity < weights.length; activity++) {
      sizes[activity] = 0;
      for (int resource = 0; resource < prices.length; resource++) {
        sizes[activity] += prices[resource] * share(activity, resource);
      }
      if (weights[activity] > 0) {
        // Non-negative doubles sort like their bits; the lowest bits make room for the activity.
        keys[count++] =
            (Double.doubleToLongBits(sizes[activity] / weights[activity]) & ~0xFFFFL) | activity;
      }
    }
    Arrays.sort(keys, 0, count);
    byDensity = Arrays.stream(keys, 0, count).mapToInt(key -> (int) (key & 0xFFFF)).toArray();
  }

  /** From each first activity, searches briefly for a set heavier than the floor. */
  List<BitSet> sample(long floor, long workEach, int most, SplittableRandom random, Budget budget) {
    List<BitSet> found = new ArrayList<>();
    BitSet covered = new BitSet();
    int offset = random.nextInt(byDensity.length + 1);
    for (int i = 0; i < byDensity.length && found.size() < most && !budget.expired(); i++) {
      int first = byDensity[(i + offset) % byDensity.length];
      if (!covered.get(first)) {
        List<BitSet> improving = new ArrayList<>();
        heaviest = floor;
        workLeft = workEach;
        descend(first, byDensity, 0, byDensity.length, 0, 0, 1, improving, budget);
        if (!improving.isEmpty()) {
          found.add(improving.get(improving.size() - 1));
          covered.or(improving.get(improving.size() - 1));
        }
      }
    }
    return found;
  }

  /** Returns the heaviest set's weight, but at least the floor, or {@link #UNKNOWN}. */
  long heaviest(long floor, long work, List<BitSet> found, Budget budget) {
    heaviest = floor;
    workLeft = work;
    extend(byDensity, byDensity.length, 0, 0, 1, found, budget);
    return workLeft < 0 ? UNKNOWN : heaviest;
  }

  /** Returns a weight that no set passes, with no search. */
  long relaxedHeaviest() {
    return (long) Math.ceil(relaxation(byDensity, 0, byDensity.length, 1));
  }

  /** Grows a set until nothing more fits, which spares the program many degenerate steps. */
  BitSet filled(BitSet set, SplittableRandom random) {
    set.stream().forEach(activity -> hold(activity, 1));
    int offset = random.nextInt(durations.length);
    for (int i = 0; i < durations.length; i++) {
      int activity = (i + offset) % durations.length;
      if (durations[activity] > 0
          && fits(activity)
          && set.stream().noneMatch(member -> excluded[activity][member])) {
        set.set(activity);
        hold(activity, 1);
      }
    }
    System.arraycopy(capacities, 0, free, 0, free.length);
    return set;
  }

  private void extend(
      int[] candidates,
      int count,
      int depth,
      long weight,
      double room,
      List<BitSet> found,
      Budget budget) {
    if (weight > heaviest) {
      heaviest = weight;
      BitSet set = new BitSet();
      Arrays.stream(chosen, 0, depth).forEach(set::set);
      found.add(set);
    }
    // Weights are whole, so half a unit covers all rounding in the relaxation.
    for (int i = 0;
        i < count
            && workLeft >= 0
            && weight + relaxation(candidates, i, count, room) > heaviest + 0.5;
        i++) {
      descend(candidates[i], candidates, i + 1, count, depth, weight, room, found, budget);
    }
  }

  private void descend(
      int activity,
      int[] candidates,
      int from,
      int count,
      int depth,
      long weight,
      double room,
      List<BitSet> found,
      Budget budget) {
    long before = workLeft;
    workLeft -= 4 + count - from;
    if (before >> 16 != workLeft >> 16 && budget.expired()) {
      workLeft = -1;
    }
    chosen[depth] = activity;
    hold(activity, 1);
    int[] remaining = candidatesAt[depth];
    boolean[] rivals = excluded[activity];
    int kept = 0;
    for (int i = from; i < count; i++) {
      if (!rivals[candidates[i]] && fits(candidates[i])) {
        remaining[kept++] = candidates[i];
      }
    }
    extend(
        remaining,
        kept,
        depth + 1,
        weight + weights[activity],
        room - sizes[activity],
        found,
        budget);
    hold(activity, -1);
  }

  private double relaxation(int[] candidates, int from, int count, double room) {
    double weight = 0;
    double left = room + 1e-9;
    for (int i = from; i < count && left > 0; i++) {
      double size = sizes[candidates[i]];
      weight += size <= left ? weights[candidates[i]] : weights[candidates[i]] * left / size;
      left -= size;
    }
    return weight;
  }

  private boolean fits(int activity) {
    int[] needs = demands[activity];
    int shortfall = 0;
    for (int resource = 0; resource < free.length; resource++) {
      shortfall |= free[resource] - needs[resource];
    }
    return shortfall >= 0;
  }

  private void hold(int activity, int times) {
    for (int resource = 0; resource < free.length; resource++) {
      free[resource] -= times * demands[activity][resource];
    }
  }
}
