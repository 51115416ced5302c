package dev.pincer.decode;

import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/** Turns times or priorities into activity lists without allocating. */
public final class ListSorter {
  private static final int MOST_BUCKETS_PER_ACTIVITY = 16;
  private static final int DIGIT_BITS = 8;

  private final Network network;
  private final int[] keys;
  private final int[] counts;
  private final int[] spare;
  private final int[] path;
  private final int[] nextArc;
  private final int[] reversedOrder;

  public ListSorter(Network network) {
    this.network = network;
    int size = network.size();
    keys = new int[size];
    counts = new int[Math.max(1 << DIGIT_BITS, MOST_BUCKETS_PER_ACTIVITY * size) + 1];
    spare = new int[size];
    path = new int[size];
    nextArc = new int[size];
    reversedOrder = new int[size];
    Arrays.setAll(reversedOrder, position -> network.order()[size - 1 - position]);
  }

  /** Returns the order that breaks ties by activity number in a direction. Never write to it. */
  public int[] numberOrder(Direction direction) {
    return direction == Direction.FORWARD ? network.order() : reversedOrder;
  }

  /**
   * Lists a schedule for a pass: by rising start for a forward one, by falling finish for a
   * backward one. Ties keep the order of {@code ties}, which is another list for that direction.
   */
  public void listOf(int[] starts, Direction direction, int[] ties, int[] list) {
    int[] durations = network.durations();
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    boolean forward = direction == Direction.FORWARD;
    for (int activity = 0; activity < keys.length; activity++) {
      int key = forward ? starts[activity] : -starts[activity] - durations[activity];
      keys[activity] = key;
      lowest = Math.min(lowest, key);
      highest = Math.max(highest, key);
    }
    sortByKeys(lowest, highest, direction, ties, list);
  }

  /** Lists a schedule whose finishes depend on its modes or pauses, with ties by number. */
  public void listOf(int[] starts, int[] finishes, Direction direction, int[] list) {
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int activity = 0; activity < keys.length; activity++) {
      keys[activity] = direction == Direction.FORWARD ? starts[activity] : -finishes[activity];
      lowest = Math.min(lowest, keys[activity]);
      highest = Math.max(highest, keys[activity]);
    }
    sortByKeys(lowest, highest, direction, numberOrder(direction), list);
  }

  private void sortByKeys(int lowest, int highest, Direction direction, int[] ties, int[] list) {
    int range = highest - lowest;
    if (range < counts.length - 1) {
      countingSort(ties, list, lowest, 0, -1, range + 1);
    } else {
      System.arraycopy(ties, 0, list, 0, list.length);
      int mask = (1 << DIGIT_BITS) - 1;
      for (int shift = 0; shift < Integer.SIZE && range >>> shift != 0; shift += 2 * DIGIT_BITS) {
        countingSort(list, spare, lowest, shift, mask, mask + 1);
        countingSort(spare, list, lowest, shift + DIGIT_BITS, mask, mask + 1);
      }
    }
    if (!network.hasPlainLinks()) {
      repair(list, direction);
    }
  }

  private void countingSort(int[] from, int[] to, int lowest, int shift, int mask, int buckets) {
    Arrays.fill(counts, 0, buckets + 1, 0);
    for (int key : keys) {
      counts[(((key - lowest) >>> shift) & mask) + 1]++;
    }
    for (int bucket = 1; bucket < buckets; bucket++) {
      counts[bucket] += counts[bucket - 1];
    }
    for (int activity : from) {
      to[counts[((keys[activity] - lowest) >>> shift) & mask]++] = activity;
    }
  }

  /** Makes any permutation a list for a direction, by pulling forward what must come earlier. */
  public void repair(int[] list, Direction direction) {
    Arcs before = direction == Direction.FORWARD ? network.predecessors() : network.successors();
    System.arraycopy(list, 0, spare, 0, list.length);
    Arrays.fill(nextArc, -1);
    int listed = 0;
    for (int root : spare) {
      int depth = 0;
      if (nextArc[root] < 0) {
        nextArc[root] = before.first()[root];
        path[depth++] = root;
      }
      while (depth > 0) {
        int activity = path[depth - 1];
        if (nextArc[activity] == before.first()[activity + 1]) {
          list[listed++] = activity;
          depth--;
        } else {
          int earlier = before.other()[nextArc[activity]++];
          if (nextArc[earlier] < 0) {
            nextArc[earlier] = before.first()[earlier];
            path[depth++] = earlier;
          }
        }
      }
    }
  }
}
