package dev.pincer.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Raises values along arcs that may form cycles. */
final class LongestPaths {
  private static final int NOBODY = -1;

  private final Arcs arcs;
  private final long[] values;
  private final int[] drivers;

  private LongestPaths(Arcs arcs, int[] initial) {
    this.arcs = arcs;
    values = Arrays.stream(initial).asLongStream().toArray();
    drivers = new int[initial.length];
    Arrays.fill(drivers, NOBODY);
  }

  /**
   * Raises the value at the far end of each arc to that at its owner plus the lag, until nothing
   * changes. If that never comes it leaves the values alone, and returns a cycle of positive
   * length.
   *
   * @param order the activities such that most arcs go the same way, which only affects the speed
   */
  static List<Integer> raise(Arcs arcs, int[] order, int[] values) {
    LongestPaths paths = new LongestPaths(arcs, values);
    for (boolean forward = true; paths.sweep(order, forward); forward = !forward) {
      List<Integer> cycle = paths.cycleOfDrivers();
      if (!cycle.isEmpty()) {
        return cycle;
      }
    }
    Arrays.setAll(values, activity -> (int) paths.values[activity]);
    return List.of();
  }

  private boolean sweep(int[] order, boolean forward) {
    boolean raised = false;
    for (int position = 0; position < order.length; position++) {
      int owner = order[forward ? position : order.length - 1 - position];
      for (int arc = arcs.first()[owner]; arc < arcs.first()[owner + 1]; arc++) {
        int other = arcs.other()[arc];
        if (values[owner] + arcs.lag()[arc] > values[other]) {
          values[other] = values[owner] + arcs.lag()[arc];
          drivers[other] = owner;
          raised = true;
        }
      }
    }
    return raised;
  }

  /** Activities can have raised each other in a circle only if its length is positive. */
  private List<Integer> cycleOfDrivers() {
    int[] reachedFrom = new int[drivers.length];
    Arrays.fill(reachedFrom, NOBODY);
    for (int first = 0; first < drivers.length; first++) {
      int activity = first;
      while (activity != NOBODY && reachedFrom[activity] == NOBODY) {
        reachedFrom[activity] = first;
        activity = drivers[activity];
      }
      if (activity != NOBODY && reachedFrom[activity] == first) {
        List<Integer> cycle = new ArrayList<>(List.of(activity));
        for (int member = drivers[activity]; member != activity; member = drivers[member]) {
          cycle.add(member);
        }
        Collections.reverse(cycle);
        return cycle;
      }
    }
    return List.of();
  }
}
