package dev.pincer.check.evidence;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A confirmed ledger. In any interval of a schedule, the weighted work there and the priced use of
 * all activities come to at most the capacity times its length, plus the allowance. It is a sum of
 * the resources, a weighting and the budgets.
 *
 * @param weights what each mode adds for a step, by the activity's number in the proof
 * @param prices what each mode adds whenever it runs
 */
record Account(long[][] weights, long[][] prices, long capacity, long allowance) {
  /** Reads a ledger's multipliers and weighting, for schedules that finish by the end. */
  static Account read(
      DerivationInput in, Instance instance, Premises premises, CompatibleSets sets, int end)
      throws IOException, Rejection {
    int[] rates = new int[instance.peakCapacities.length];
    for (int resource : premises.resourceIndices) {
      rates[resource] = in.number();
    }
    int[] prices = new int[instance.budgets.size()];
    int[] amounts = new int[prices.length];
    for (int budget = 0; budget < prices.length; budget++) {
      prices[budget] = in.number();
      amounts[budget] = instance.amount(budget);
    }
    int capacity = in.number();
    int[][] weights = new int[instance.size][];
    Arrays.setAll(weights, index -> new int[instance.ways.get(index).size()]);
    int listed = in.numberBelow(instance.size + 1, "size");
    for (int i = 0; i < listed; i++) {
      int[] own = weights[premises.indices[in.numberBelow(instance.size, "activity")]];
      for (int mode = 0; mode < own.length; mode++) {
        own[mode] = in.number();
      }
    }
    if (listed > 0) {
      sets.requireAtMost(capacity, weights);
    }
    try {
      long[][] perStep = new long[instance.size][];
      long[][] perUse = new long[instance.size][];
      long supply = Math.addExact(capacity, dot(rates, instance.peakCapacities));
      long allowance = dot(prices, amounts);
      // Once this sum fits, so does every sum in a step.
      long sum = Math.addExact(Math.multiplyExact(supply, Math.max(0, end)), allowance);
      for (int activity = 0; activity < instance.size; activity++) {
        int index = premises.indices[activity];
        List<Way> ways = instance.ways.get(index);
        perStep[activity] = new long[ways.size()];
        perUse[activity] = new long[ways.size()];
        long dearest = 0;
        for (int mode = 0; mode < ways.size(); mode++) {
          Way way = ways.get(mode);
          perStep[activity][mode] = Math.addExact(weights[index][mode], dot(rates, way.demands()));
          perUse[activity][mode] = dot(prices, way.uses());
          long work = Math.multiplyExact(perStep[activity][mode], way.duration());
          dearest = Math.max(dearest, Math.addExact(work, perUse[activity][mode]));
        }
        sum = Math.addExact(sum, dearest);
      }
      return new Account(perStep, perUse, supply, allowance);
    } catch (ArithmeticException e) {
      throw new IOException("the sums of a ledger are too large", e);
    }
  }

  private static long dot(int[] one, int[] other) {
    long sum = 0;
    for (int index = 0; index < one.length; index++) {
      sum = Math.addExact(sum, (long) one[index] * other[index]);
    }
    return sum;
  }
}
