package dev.pincer.check.evidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds the pairs among some activities that can never run at once. */
final class Overlaps {
  private Overlaps() {}

  /** Returns for each position in {@code members} the positions that it cannot run beside. */
  static BitSet[] excluded(Instance instance, int[] members) {
    BitSet[] excluded = new BitSet[members.length];
    for (int position = 0; position < members.length; position++) {
      excluded[position] = new BitSet();
    }
    List<Instance.Arc> waits =
        instance.arcs.stream()
            .filter(arc -> arc.distance() >= instance.durations[arc.from()])
            .toList();
    addChained(instance.size, waits, members, true, excluded);
    addChained(instance.size, waits, members, false, excluded);
    for (int resource = 0; resource < instance.peakCapacities.length; resource++) {
      addCompeting(instance, members, resource, excluded);
    }
    for (int position = 0; position < members.length; position++) {
      excluded[position].clear(position);
    }
    return excluded;
  }

  /**
   * Takes the activity of each of some modes, and returns for each the positions of those that
   * belong to the same activity, or that the links keep apart from it whatever the modes are.
   */
  static BitSet[] amongModes(Instance instance, int[] owners) {
    BitSet[] excluded = new BitSet[owners.length];
    Arrays.setAll(excluded, position -> new BitSet());
    List<Instance.Arc> waits = waits(instance);
    addChained(instance.size, waits, owners, true, excluded);
    addChained(instance.size, waits, owners, false, excluded);
    return excluded;
  }

  /** Returns the links from a finish to a start whose lag is not negative, in the arcs' order. */
  static List<Instance.Arc> waits(Instance instance) {
    List<Lag> links = instance.lags.subList(0, instance.project.links().size());
    int[] order = Distances.order(instance.size, links);
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return links.stream()
        .filter(lag -> lag.fromFinish() && !lag.toFinish() && lag.length() >= 0)
        .map(lag -> new Instance.Arc(lag.from(), lag.to(), lag.length()))
        .sorted(Comparator.comparingInt(arc -> places[arc.from()]))
        .toList();
  }

  /** Follows, in one direction, arcs that make an activity wait for another's finish. */
  private static void addChained(
      int size, List<Instance.Arc> waits, int[] members, boolean forward, BitSet[] excluded) {
    BitSet[] reached = new BitSet[size];
    for (int activity = 0; activity < size; activity++) {
      reached[activity] = new BitSet();
    }
    for (int position = 0; position < members.length; position++) {
      reached[members[position]].set(position);
    }
    int count = waits.size();
    for (int index = 0; index < count; index++) {
      Instance.Arc arc = waits.get(forward ? index : count - 1 - index);
      reached[forward ? arc.to() : arc.from()].or(reached[forward ? arc.from() : arc.to()]);
    }
    for (int position = 0; position < members.length; position++) {
      excluded[position].or(reached[members[position]]);
    }
  }

  /** Goes up through the demands: each competes with all that a smaller one competes with. */
  private static void addCompeting(
      Instance instance, int[] members, int resource, BitSet[] excluded) {
    long[] byDemand = new long[members.length];
    for (int position = 0; position < members.length; position++) {
      byDemand[position] = ((long) instance.demands[members[position]][resource] << 32) | position;
    }
    Arrays.sort(byDemand);
    BitSet competitors = new BitSet();
    int largest = members.length - 1;
    for (long entry : byDemand) {
      long room = instance.peakCapacities[resource] - (entry >> 32);
      while (largest >= 0 && (byDemand[largest] >> 32) > room) {
        competitors.set((int) byDemand[largest--]);
      }
      excluded[(int) entry].or(competitors);
    }
  }
}
