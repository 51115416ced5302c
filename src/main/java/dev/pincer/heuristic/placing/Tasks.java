package dev.pincer.heuristic.placing;

import dev.pincer.model.Schedule;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A core's activities in fixed modes, joined again into tasks. A task is known by its first piece.
 * Times are in steps.
 */
final class Tasks {
  final Network network;
  final int size;
  final IndexedMode[] modes;
  final int[] all;

  /** By activity: the pieces of its task, and its working steps from the first of them. */
  final int[][] pieces;

  final int[] offsets;

  /** By activity: the resources that it holds, and the ties at either of its ends. */
  final int[][] held;

  final List<List<Tie>> ties = new ArrayList<>();

  private final int[] linksInto;

  /** Takes a schedule of the reduction's core, or of a project that begins with its activities. */
  Tasks(Reduction reduction, Schedule schedule) {
    network = Network.inSteps(schedule.project(), Limits.HORIZON);
    size = network.size();
    int[] chosen = schedule.modes();
    modes = new IndexedMode[size];
    pieces = new int[size][];
    held = new int[size][];
    offsets = new int[size];
    for (int activity = 0; activity < size; activity++) {
      modes[activity] = network.modes(activity)[chosen[activity]];
      int[] demands = modes[activity].demands();
      held[activity] = IntStream.range(0, demands.length).filter(own -> demands[own] > 0).toArray();
      pieces[activity] = new int[] {activity};
      ties.add(new ArrayList<>());
    }
    for (int task = 0; task < reduction.project().activities().size(); task++) {
      WorkingTime time = modes[task].time();
      for (int piece : reduction.pieces(task)) {
        pieces[piece] = reduction.pieces(task);
        offsets[piece] =
            time.workBefore(schedule.start(piece)) - time.workBefore(schedule.start(task));
      }
    }
    all = IntStream.range(0, size).filter(activity -> taskOf(activity) == activity).toArray();
    linksInto = new int[size];
    for (Tie tie : network.ties()) {
      ties.get(Tie.activityOf(tie.from())).add(tie);
      ties.get(Tie.activityOf(tie.to())).add(tie);
    }
    Arcs arcs = network.successors();
    for (int activity = 0; activity < size; activity++) {
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        linksInto[taskOf(arcs.other()[arc])] +=
            taskOf(arcs.other()[arc]) == taskOf(activity) ? 0 : 1;
      }
    }
  }

  int taskOf(int activity) {
    return pieces[activity][0];
  }

  boolean isFixed(int task) {
    return network.lastStart(task) < network.horizon();
  }

  /** Returns a task and all from which links lead to it. */
  BitSet leadingTo(int task) {
    BitSet leading = new BitSet();
    leading.set(task);
    Arcs arcs = network.predecessors();
    for (int position = size - 1; position >= 0; position--) {
      int activity = network.order()[position];
      if (leading.get(taskOf(activity))) {
        for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
          leading.set(taskOf(arcs.other()[arc]));
        }
      }
    }
    return leading;
  }

  /** Lowers the key of whatever leads to an activity, so that this does not wait in a list. */
  void pull(long[] keys) {
    Arcs arcs = network.predecessors();
    for (int position = size - 1; position >= 0; position--) {
      int activity = network.order()[position];
      long key = Math.min(keys[activity], keys[taskOf(activity)] + offsets[activity]);
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        keys[arcs.other()[arc]] = Math.min(keys[arcs.other()[arc]], key - arcs.lag()[arc]);
      }
    }
  }

  /** Lists the tasks with predecessors first, and otherwise the lowest key first. */
  int[] list(long[] keys) {
    int[] waiting = linksInto.clone();
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(
            (one, other) ->
                keys[one] == keys[other] ? one - other : Long.compare(keys[one], keys[other]));
    Arrays.stream(all).filter(task -> waiting[task] == 0).forEach(ready::add);
    Arcs arcs = network.successors();
    int[] list = new int[all.length];
    for (int position = 0; position < list.length; position++) {
      list[position] = ready.remove();
      for (int piece : pieces[list[position]]) {
        for (int arc = arcs.first()[piece]; arc < arcs.first()[piece + 1]; arc++) {
          int next = taskOf(arcs.other()[arc]);
          if (next != list[position] && --waiting[next] == 0) {
            ready.add(next);
          }
        }
      }
    }
    return list;
  }

  static long[] keysOf(int[] starts) {
    return Arrays.stream(starts).asLongStream().toArray();
  }

  int makespan(int[] starts) {
    int latest = 0;
    for (int activity = 0; activity < size; activity++) {
      latest = Math.max(latest, modes[activity].finish(starts[activity]));
    }
    return latest;
  }
}
