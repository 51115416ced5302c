package dev.pincer.exact.learning;

import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/** Finds the groups of activities that links and maximum lags tie together in both directions. */
final class CycleStructures {
  private CycleStructures() {}

  /** Returns, for each activity, one member of its group that stands for all. */
  static int[] of(Network network) {
    int[] finished = byLastVisit(network.allSuccessors(), network.size());
    Arcs arcs = network.allPredecessors();
    int[] groups = new int[network.size()];
    Arrays.fill(groups, -1);
    IntList open = new IntList();
    for (int position = finished.length - 1; position >= 0; position--) {
      for (open.add(finished[position]); open.size > 0; ) {
        int activity = open.items[--open.size];
        if (groups[activity] < 0) {
          groups[activity] = finished[position];
          for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
            open.add(arcs.other()[arc]);
          }
        }
      }
    }
    return groups;
  }

  /** Orders the activities by when a depth-first search leaves them. */
  private static int[] byLastVisit(Arcs arcs, int size) {
    int[] nextArc = arcs.first().clone();
    boolean[] seen = new boolean[size];
    IntList finished = new IntList();
    IntList path = new IntList();
    for (int root = 0; root < size; root++) {
      if (!seen[root]) {
        seen[root] = true;
        path.add(root);
      }
      while (path.size > 0) {
        int activity = path.items[path.size - 1];
        if (nextArc[activity] == arcs.first()[activity + 1]) {
          finished.add(path.items[--path.size]);
        } else {
          int next = arcs.other()[nextArc[activity]++];
          if (!seen[next]) {
            seen[next] = true;
            path.add(next);
          }
        }
      }
    }
    return finished.toArray();
  }
}
