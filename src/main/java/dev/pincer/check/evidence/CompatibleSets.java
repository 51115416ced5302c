package dev.pincer.check.evidence;

import dev.pincer.model.certificate.CliqueCertificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Confirms what activities that can run at once weigh at most, within one budget of search. */
final class CompatibleSets {
  /** Many times what Pincer spends on a weighting; it keeps a hostile one from running for ever. */
  private static final long MOST_NODES = 400_000_000;

  private final Instance instance;
  private final HeaviestSet.Allowance allowance = new HeaviestSet.Allowance(MOST_NODES);

  CompatibleSets(Instance instance) {
    this.instance = instance;
  }

  /** Takes distinct activities of positive duration, and weights by the project's index. */
  void requireAtMost(int capacity, int[] members, long[] weights) throws Rejection {
    require(
        Arrays.stream(members).mapToLong(member -> weights[member]).toArray(),
        Arrays.stream(members).mapToObj(member -> instance.demands[member]).toArray(int[][]::new),
        Overlaps.excluded(instance, members),
        capacity);
  }

  /**
   * Takes weights by the project's index and the position of the mode. They hold from each
   * activity's true start to its true finish. Modes of no duration never run, and do not count.
   */
  void requireAtMost(int capacity, int[][] weights) throws Rejection {
    IntStream.Builder owners = IntStream.builder();
    LongStream.Builder positive = LongStream.builder();
    List<int[]> demands = new ArrayList<>();
    for (int activity = 0; activity < instance.size; activity++) {
      List<Way> ways = instance.ways.get(activity);
      if (weights[activity].length != ways.size()) {
        throw new Rejection(
            "activity " + instance.id(activity) + " needs one weight for each mode");
      }
      for (int position = 0; position < ways.size(); position++) {
        Way way = ways.get(position);
        if (weights[activity][position] < 0) {
          throw new Rejection("activity " + instance.id(activity) + " has a negative weight");
        } else if (weights[activity][position] > 0 && way.duration() > 0 && way.fits()) {
          owners.add(activity);
          positive.add(weights[activity][position]);
          demands.add(way.demands());
        }
      }
    }
    if (demands.size() > CliqueCertificate.MOST_ACTIVITIES) {
      throw new Rejection("it has more than " + CliqueCertificate.MOST_ACTIVITIES + " modes");
    }
    long[] members = positive.build().toArray();
    int[][] needs = demands.toArray(int[][]::new);
    if (!ResourceRates.show(members, needs, instance.peakCapacities, capacity, allowance)) {
      require(members, needs, Overlaps.amongModes(instance, owners.build().toArray()), capacity);
    }
  }

  private void require(long[] weights, int[][] demands, BitSet[] excluded, int capacity)
      throws Rejection {
    HeaviestSet.Outcome outcome =
        HeaviestSet.compare(
            weights, demands, instance.peakCapacities, excluded, capacity, allowance);
    if (outcome == HeaviestSet.Outcome.EXCEEDS) {
      throw new Rejection("some activities that can run at once weigh more than " + capacity);
    } else if (outcome == HeaviestSet.Outcome.UNDECIDED) {
      throw new Rejection("the search for the heaviest set is too large");
    }
  }
}
