package dev.pincer.check.evidence;

import dev.pincer.model.certificate.ModeWeightingCertificate;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Confirms that a weighting of the modes leaves no schedule below its bound. */
final class ModeWeightingCheck {
  private final Instance instance;
  private final int[][] weights;
  private final int capacity;

  /** These two are in the order of the instance's budgets. */
  private final long[] prices;

  /** What is left of each budget when every activity uses the least that it can. */
  private final long[] spare;

  /** The least time from each activity's true finish to the end. */
  private final long[] tails;

  private ModeWeightingCheck(Instance instance, ModeWeightingCertificate certificate)
      throws Rejection {
    this.instance = instance;
    List<String> ids = new ArrayList<>(instance.project.budgets().keySet());
    if (certificate.weights().size() != instance.size
        || certificate.prices().size() != ids.size()) {
      throw new Rejection("it needs weights for each activity and a price for each budget");
    }
    if (certificate.capacity() < 0 || certificate.prices().stream().anyMatch(price -> price < 0)) {
      throw new Rejection("its capacity or a price is negative");
    }
    capacity = certificate.capacity();
    weights =
        certificate.weights().stream()
            .map(own -> own.stream().mapToInt(weight -> weight).toArray())
            .toArray(int[][]::new);
    prices =
        instance.budgets.stream()
            .mapToLong(id -> certificate.prices().get(ids.indexOf(id)))
            .toArray();
    spare = new long[prices.length];
    Arrays.setAll(spare, instance::amount);
    for (int activity = 0; activity < instance.size; activity++) {
      for (int budget = 0; budget < spare.length; budget++) {
        spare[budget] -= leastUse(activity, budget);
      }
    }
    tails = new long[instance.size];
    for (Instance.Arc wait : Overlaps.waits(instance)) {
      long rest = (long) instance.durations[wait.to()] + instance.tails[wait.to()];
      tails[wait.from()] = Math.max(tails[wait.from()], wait.distance() + rest);
    }
  }

  static void confirm(Instance instance, ModeWeightingCertificate certificate) throws Rejection {
    ModeWeightingCheck check = new ModeWeightingCheck(instance, certificate);
    new CompatibleSets(instance).requireAtMost(check.capacity, check.weights);
    if (!check.refutes(instance.endBelow(certificate.bound()))) {
      throw new Rejection("its work and prices leave room for a shorter schedule");
    }
  }

  private int leastUse(int activity, int budget) {
    return instance.usable(activity).stream().mapToInt(way -> way.uses()[budget]).min().orElse(0);
  }

  private boolean refutes(int end) {
    BigInteger excess = BigInteger.ZERO;
    for (int budget = 0; budget < prices.length; budget++) {
      excess = excess.subtract(product(prices[budget], instance.amount(budget)));
    }
    long head = Integer.MAX_VALUE;
    long tail = Integer.MAX_VALUE;
    for (int activity = 0; activity < instance.size; activity++) {
      List<BigInteger> charges = charges(activity, end);
      if (charges.isEmpty()) {
        return true;
      }
      excess = excess.add(charges.stream().reduce(BigInteger::min).orElseThrow());
      if (Arrays.stream(weights[activity]).anyMatch(weight -> weight > 0)) {
        head = Math.min(head, instance.heads[activity]);
        tail = Math.min(tail, tails[activity]);
      }
    }
    return excess.compareTo(product(capacity, Math.max(0, end - head - tail))) > 0;
  }

  /** Returns the weighted work plus the priced use of each mode that a schedule could have. */
  private List<BigInteger> charges(int activity, int end) {
    int[] leastUses = new int[prices.length];
    Arrays.setAll(leastUses, budget -> leastUse(activity, budget));
    List<BigInteger> charges = new ArrayList<>();
    for (int position = 0; position < weights[activity].length; position++) {
      Way way = instance.ways.get(activity).get(position);
      boolean possible =
          way.fits() && tails[activity] + instance.heads[activity] + way.duration() <= end;
      BigInteger charge = product(weights[activity][position], way.duration());
      for (int budget = 0; budget < prices.length; budget++) {
        possible &= way.uses()[budget] - leastUses[budget] <= spare[budget];
        charge = charge.add(product(prices[budget], way.uses()[budget]));
      }
      if (possible) {
        charges.add(charge);
      }
    }
    return charges;
  }

  private static BigInteger product(long one, long other) {
    return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
  }
}
