package dev.pincer.exact.conflict;

import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Finds the cycle structures: the groups in which links and maximum lags lead from each activity to
 * every other. Where no date or budget binds, the groups can run one after another, so a project
 * has a schedule if each of them has.
 */
public final class TiedGroups {
  private TiedGroups() {}

  /** Returns the groups of two or more activities, the smallest first. */
  public static List<List<Integer>> of(Network network) {
    List<Integer> finished = new ArrayList<>();
    boolean[] seen = new boolean[network.size()];
    for (int root = 0; root < seen.length; root++) {
      finished.addAll(reach(network.allSuccessors(), root, seen));
    }
    Collections.reverse(finished);
    boolean[] grouped = new boolean[seen.length];
    List<List<Integer>> groups = new ArrayList<>();
    finished.forEach(root -> groups.add(reach(network.allPredecessors(), root, grouped)));
    groups.removeIf(group -> group.size() < 2);
    groups.sort(Comparator.comparingInt(List::size));
    return groups;
  }

  /** Returns the new activities that a root leads to, as a depth-first search finishes them. */
  private static List<Integer> reach(Arcs arcs, int root, boolean[] seen) {
    List<Integer> finished = new ArrayList<>();
    // Each entry is an activity and its next arc.
    Deque<int[]> path = new ArrayDeque<>();
    if (!seen[root]) {
      seen[root] = true;
      path.push(new int[] {root, arcs.first()[root]});
    }
    while (!path.isEmpty()) {
      int[] top = path.element();
      if (top[1] == arcs.first()[top[0] + 1]) {
        finished.add(path.pop()[0]);
        continue;
      }
      int next = arcs.other()[top[1]++];
      if (!seen[next]) {
        seen[next] = true;
        path.push(new int[] {next, arcs.first()[next]});
      }
    }
    return finished;
  }
}
