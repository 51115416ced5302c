package dev.pincer.bound.modes;

import dev.pincer.model.certificate.ModeWeightingCertificate;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.ModeWeighting;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Works out and certifies the bound that a weighting of the modes gives. */
public final class PricedWork {
  private static final String NAME = "weighting";

  /** Sums below this leave room for one more of their size in a long. */
  private static final double LARGEST_SUM = 0x1p61;

  private final Network network;
  private final Succession succession;

  /** For each mode, the least makespan of a schedule that has it; past the horizon if none does. */
  private final long[][] leastEnds;

  public PricedWork(Network network) {
    this.network = network;
    succession = new Succession(network);
    long[] spare = Arrays.stream(network.budgets()).asLongStream().toArray();
    int[][] leastUses = new int[network.size()][spare.length];
    for (int activity = 0; activity < network.size(); activity++) {
      for (int budget = 0; budget < spare.length; budget++) {
        leastUses[activity][budget] = leastUse(activity, budget);
        spare[budget] -= leastUses[activity][budget];
      }
    }
    leastEnds = new long[network.size()][];
    Arrays.setAll(
        leastEnds,
        activity ->
            Arrays.stream(network.modes(activity))
                .mapToLong(mode -> leastEnd(activity, mode, leastUses[activity], spare))
                .toArray());
  }

  private int leastUse(int activity, int budget) {
    return Arrays.stream(network.modes(activity))
        .filter(IndexedMode::fits)
        .mapToInt(mode -> mode.uses()[budget])
        .min()
        .orElse(0);
  }

  private long leastEnd(int activity, IndexedMode mode, int[] leastUses, long[] spare) {
    boolean affordable =
        IntStream.range(0, spare.length)
            .allMatch(budget -> mode.uses()[budget] - leastUses[budget] <= spare[budget]);
    return mode.fits() && affordable
        ? (long) network.heads()[activity] + mode.duration() + succession.tail(activity)
        : Long.MAX_VALUE;
  }

  /**
   * Returns the positions of the modes that an activity can have in a schedule that ends in time.
   */
  public int[] modes(int activity, int end) {
    return IntStream.range(0, leastEnds[activity].length)
        .filter(position -> leastEnds[activity][position] <= end)
        .toArray();
  }

  /** Returns a weighting of nothing, whose prices can still show that the budgets cannot hold. */
  ModeWeighting withoutWeights(long[] prices) {
    int[][] weights = new int[network.size()][];
    Arrays.setAll(weights, activity -> new int[network.modes(activity).length]);
    return new ModeWeighting(weights, 0, prices);
  }

  /** Tells whether every sum of a weighting fits a long. No other may be used or shared. */
  public boolean isInRange(ModeWeighting weighting) {
    double sum = (double) weighting.capacity() * network.horizon();
    for (int budget = 0; budget < weighting.prices().length; budget++) {
      double uses = network.budgets()[budget];
      for (int activity = 0; activity < network.size(); activity++) {
        for (IndexedMode mode : network.modes(activity)) {
          uses += mode.uses()[budget];
        }
      }
      sum += weighting.prices()[budget] * uses;
    }
    for (int activity = 0; activity < network.size(); activity++) {
      IndexedMode[] modes = network.modes(activity);
      for (int position = 0; position < modes.length; position++) {
        sum += (double) weighting.weights()[activity][position] * modes[position].duration();
      }
    }
    return sum < LARGEST_SUM;
  }

  /** Returns the least weighted work of a schedule that ends in time; huge if it has no modes. */
  public long work(ModeWeighting weighting, int end) {
    long[] prices = weighting.prices();
    long work = 0;
    for (int budget = 0; budget < prices.length; budget++) {
      work -= prices[budget] * network.budgets()[budget];
    }
    for (int activity = 0; activity < network.size(); activity++) {
      long least = Long.MAX_VALUE;
      for (int position : modes(activity, end)) {
        IndexedMode mode = network.modes(activity)[position];
        long charge = (long) weighting.weights()[activity][position] * mode.duration();
        for (int budget = 0; budget < prices.length; budget++) {
          charge += prices[budget] * mode.uses()[budget];
        }
        least = Math.min(least, charge);
      }
      if (least == Long.MAX_VALUE) {
        return least;
      }
      work += least;
    }
    return work;
  }

  /** Certifies the highest bound that a weighting in range shows, if that is news. */
  public void certify(ModeWeighting weighting, Bounds bounds) {
    long head = Integer.MAX_VALUE;
    long tail = Integer.MAX_VALUE;
    for (int activity = 0; activity < network.size(); activity++) {
      if (Arrays.stream(weighting.weights()[activity]).anyMatch(weight -> weight > 0)) {
        head = Math.min(head, network.heads()[activity]);
        tail = Math.min(tail, succession.tail(activity));
      }
    }
    int known = bounds.certified();
    int low = known;
    int high = network.horizon() + 1;
    while (low < high) {
      int end = (low + high) >>> 1;
      if (work(weighting, end) > weighting.capacity() * Math.max(0, end - head - tail)) {
        low = end + 1;
      } else {
        high = end;
      }
    }
    if (low > known) {
      bounds.certify(
          new ModeWeightingCertificate(
              low * network.grain(),
              Arrays.stream(weighting.weights())
                  .map(own -> IntStream.of(own).boxed().toList())
                  .toList(),
              weighting.capacity(),
              Arrays.stream(weighting.prices()).boxed().toList()),
          NAME);
    }
  }
}
