package dev.pincer.model.network;

import java.util.Arrays;

/**
 * The strongly connected components of the links and maximum lags. They are numbered so that no arc
 * leads to a lower number. An activity on no cycle is a structure of its own.
 */
public final class CycleStructures {
  private static final int UNSEEN = -1;

  private final int[] structureOf;
  private final int[][] members;

  /** Finds them by two depth-first walks, after Kosaraju. */
  public CycleStructures(Network network) {
    int size = network.size();
    int[] nextArc = new int[size];
    int[] path = new int[size];
    int[] finished = new int[size];
    Arrays.fill(nextArc, UNSEEN);
    int count = 0;
    for (int root = size - 1; root >= 0; root--) {
      count = walk(network.allSuccessors(), root, nextArc, path, finished, count);
    }
    Arrays.fill(nextArc, UNSEEN);
    structureOf = new int[size];
    int[][] found = new int[size][];
    int[] reached = new int[size];
    int structures = 0;
    for (int position = size - 1; position >= 0; position--) {
      count = walk(network.allPredecessors(), finished[position], nextArc, path, reached, 0);
      if (count > 0) {
        found[structures] = Arrays.copyOf(reached, count);
        for (int member : found[structures]) {
          structureOf[member] = structures;
        }
        structures++;
      }
    }
    members = Arrays.copyOf(found, structures);
  }

  /** Appends what is new from a root on, each after all that it leads to, and returns the count. */
  private static int walk(Arcs arcs, int root, int[] nextArc, int[] path, int[] done, int before) {
    int count = before;
    int depth = 0;
    if (nextArc[root] == UNSEEN) {
      nextArc[root] = arcs.first()[root];
      path[depth++] = root;
    }
    while (depth > 0) {
      int activity = path[depth - 1];
      if (nextArc[activity] == arcs.first()[activity + 1]) {
        done[count++] = activity;
        depth--;
      } else {
        int other = arcs.other()[nextArc[activity]++];
        if (nextArc[other] == UNSEEN) {
          nextArc[other] = arcs.first()[other];
          path[depth++] = other;
        }
      }
    }
    return count;
  }

  public int count() {
    return members.length;
  }

  /** Returns the number of an activity's structure. */
  public int of(int activity) {
    return structureOf[activity];
  }

  /** The array is shared: never write to it. */
  public int[] members(int structure) {
    return members[structure];
  }
}
