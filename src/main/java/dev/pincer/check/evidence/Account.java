package dev.pincer.check.evidence;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A confirmed ledger: the charges of the modes of any schedule that ends in time add up to at most
 * the limit. It is a sum of "work is at most capacity times the end", for the resources and a
 * weighting, and of the budgets.
 *
 * @param charges by the activity's number in the proof, and its mode
 */
record Account(long[][] charges, long limit) {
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
      long[][] charges = new long[instance.size][];
      long dearest = 0;
      for (int activity = 0; activity < charges.length; activity++) {
        int index = premises.indices[activity];
        charges[activity] = chargesOf(instance.ways.get(index), weights[index], rates, prices);
        // Once this sum fits, so does every sum in a step.
        dearest = Math.addExact(dearest, Arrays.stream(charges[activity]).max().orElse(0));
      }
      long perStep = Math.addExact(capacity, dot(rates, instance.peakCapacities));
      return new Account(
          charges,
          Math.addExact(Math.multiplyExact(perStep, Math.max(0, end)), dot(prices, amounts)));
    } catch (ArithmeticException e) {
      throw new IOException("the sums of a ledger are too large", e);
    }
  }

  private static long[] chargesOf(List<Way> ways, int[] weights, int[] rates, int[] prices) {
    long[] charges = new long[ways.size()];
    for (int mode = 0; mode < charges.length; mode++) {
      Way way = ways.get(mode);
      long perStep = Math.addExact(weights[mode], dot(rates, way.demands()));
      charges[mode] =
          Math.addExact(Math.multiplyExact(perStep, way.duration()), dot(prices, way.uses()));
    }
    return charges;
  }

  private static long dot(int[] one, int[] other) {
    long sum = 0;
    for (int index = 0; index < one.length; index++) {
      sum = Math.addExact(sum, (long) one[index] * other[index]);
    }
    return sum;
  }
}
