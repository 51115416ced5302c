package dev.pincer.heuristic;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Decodes a user's activity lists. The decoder trusts its input, so each list is checked first.
 * Safe for use by several threads.
 */
public final class ListDecoder {
  private static final int ABSENT = -1;

  private final Network network;
  private final ToDoubleBiFunction<int[], int[]> plain;
  private final ToDoubleBiFunction<int[], int[]> justified;
  private final ToDoubleFunction<Schedule> measure;
  private final int[] modes;
  private final int[] positions;
  private final int[] starts;

  /** Takes two functions that work like {@link ListEvaluator#evaluate}, and what they minimise. */
  public ListDecoder(
      Network network,
      ToDoubleBiFunction<int[], int[]> plain,
      ToDoubleBiFunction<int[], int[]> justified,
      ToDoubleFunction<Schedule> measure) {
    this(network, new int[network.size()], plain, justified, measure);
  }

  /** Takes functions that schedule in other modes than the first, and leave those in an array. */
  public ListDecoder(
      Network network,
      int[] modes,
      ToDoubleBiFunction<int[], int[]> plain,
      ToDoubleBiFunction<int[], int[]> justified,
      ToDoubleFunction<Schedule> measure) {
    this.network = network;
    this.modes = modes;
    this.plain = plain;
    this.justified = justified;
    this.measure = measure;
    positions = new int[network.size()];
    starts = new int[network.size()];
  }

  /** Returns the list's schedule, unless it misses a time window or the budget is spent. */
  public synchronized Optional<Schedule> decode(int[] list, boolean justify) {
    requireEachOnce(list);
    requirePredecessorsFirst(list);
    double cost = (justify ? justified : plain).applyAsDouble(list, starts);
    return cost == ListEvaluator.NOT_EVALUATED || missesAWindow()
        ? Optional.empty()
        : Optional.of(network.toSchedule(starts).withModes(modes));
  }

  public double cost(Schedule schedule) {
    return measure.applyAsDouble(schedule);
  }

  public int[] predecessors(int activity) {
    return neighbours(network.predecessors(), activity);
  }

  public int[] successors(int activity) {
    return neighbours(network.successors(), activity);
  }

  private int[] neighbours(Arcs arcs, int activity) {
    requireIndex(activity);
    return Arrays.copyOfRange(arcs.other(), arcs.first()[activity], arcs.first()[activity + 1]);
  }

  private void requireIndex(int activity) {
    if (activity < 0 || activity >= network.size()) {
      throw new IllegalArgumentException(
          "no activity has the index "
              + activity
              + "; indices run from 0 to "
              + (network.size() - 1));
    }
  }

  private void requireEachOnce(int[] list) {
    if (list.length != network.size()) {
      throw new IllegalArgumentException(
          "the activity list has "
              + list.length
              + " entries, but the project has "
              + network.size()
              + " activities");
    }
    Arrays.fill(positions, ABSENT);
    for (int position = 0; position < list.length; position++) {
      int activity = list[position];
      requireIndex(activity);
      if (positions[activity] != ABSENT) {
        throw new IllegalArgumentException("the activity list has " + label(activity) + " twice");
      }
      positions[activity] = position;
    }
  }

  private void requirePredecessorsFirst(int[] list) {
    Arcs before = network.predecessors();
    for (int activity : list) {
      for (int arc = before.first()[activity]; arc < before.first()[activity + 1]; arc++) {
        if (positions[before.other()[arc]] > positions[activity]) {
          throw new IllegalArgumentException(
              "the activity list has "
                  + label(activity)
                  + " before its predecessor "
                  + label(before.other()[arc]));
        }
      }
    }
  }

  private boolean missesAWindow() {
    for (int activity = 0; activity < starts.length; activity++) {
      if (starts[activity] < network.releases()[activity]
          || starts[activity] > network.lastStart(activity)
          || network.modes(activity)[modes[activity]].finish(starts[activity])
              > network.due(activity)) {
        return true;
      }
    }
    return false;
  }

  private String label(int activity) {
    return network.project().activities().get(activity).id() + " (index " + activity + ")";
  }
}
