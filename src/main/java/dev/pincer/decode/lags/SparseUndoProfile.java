package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each resource, the segments between the times at which its free capacity changes. An activity
 * pays only for the resources that it uses, and not for its duration.
 */
final class SparseUndoProfile implements UndoProfile {
  private final int[] capacities;
  private final Row[] rows;
  private final int[][] demands;
  private final int[][] used;
  private final int[] durations;

  SparseUndoProfile(Network network) {
    capacities = network.capacities();
    rows = new Row[capacities.length];
    Arrays.setAll(rows, resource -> new Row());
    demands = new int[network.size()][];
    durations = new int[network.size()];
    used = new int[network.size()][];
    clear();
  }

  @Override
  public void clear() {
    for (int resource = 0; resource < rows.length; resource++) {
      rows[resource].count = 1;
      rows[resource].free[0] = capacities[resource];
    }
  }

  @Override
  public void block(int resource, int amount, int from, int to) {
    rows[resource].add(-amount, from, to);
  }

  @Override
  public void choose(int activity, IndexedMode mode) {
    int[] own = mode.demands();
    durations[activity] = mode.duration();
    demands[activity] = own;
    used[activity] = IntStream.range(0, own.length).filter(each -> own[each] > 0).toArray();
  }

  @Override
  public int nextTry(int activity, int from, int to) {
    int next = from;
    for (int resource : used[activity]) {
      next = rows[resource].firstGap(demands[activity][resource], next, to, durations[activity]);
    }
    return next;
  }

  @Override
  public void reserve(int activity, int from, int to) {
    for (int resource : used[activity]) {
      rows[resource].add(-demands[activity][resource], from, to);
    }
  }

  @Override
  public void release(int activity, int from, int to) {
    for (int resource : used[activity]) {
      rows[resource].add(demands[activity][resource], from, to);
    }
  }

  /** The segments of one resource. Neighbours differ, and the last is endless and wholly free. */
  private static final class Row {
    private int[] begins = new int[8];
    private int[] free = new int[8];
    private int count;

    /** Returns the first start from which an amount is free for a length, and until a time. */
    int firstGap(int amount, int from, int until, int length) {
      int start = from;
      int end = Math.max(until, start + length);
      for (int segment = segmentAt(from); segment < count && begins[segment] < end; segment++) {
        if (free[segment] < amount) {
          start = begins[segment + 1];
          end = Math.max(until, start + length);
        }
      }
      return start;
    }

    void add(int amount, int from, int to) {
      int first = split(segmentAt(from), from);
      int last = first;
      while (last + 1 < count && begins[last + 1] <= to) {
        last++;
      }
      last = split(last, to);
      for (int segment = first; segment < last; segment++) {
        free[segment] += amount;
      }
      merge(last);
      merge(first);
    }

    private int segmentAt(int time) {
      if (time >= begins[count - 1]) {
        return count - 1;
      }
      int found = Arrays.binarySearch(begins, 0, count, time);
      return found >= 0 ? found : -found - 2;
    }

    /** Makes a segment begin at a time that lies in the given one, and returns it. */
    private int split(int segment, int time) {
      if (begins[segment] == time) {
        return segment;
      }
      if (count == begins.length) {
        begins = Arrays.copyOf(begins, 2 * count);
        free = Arrays.copyOf(free, 2 * count);
      }
      System.arraycopy(begins, segment, begins, segment + 1, count - segment);
      System.arraycopy(free, segment, free, segment + 1, count - segment);
      begins[segment + 1] = time;
      count++;
      return segment + 1;
    }

    private void merge(int segment) {
      if (segment > 0 && free[segment] == free[segment - 1]) {
        count--;
        System.arraycopy(begins, segment + 1, begins, segment, count - segment);
        System.arraycopy(free, segment + 1, free, segment, count - segment);
      }
    }
  }
}
