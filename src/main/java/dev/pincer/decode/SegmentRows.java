package dev.pincer.decode;

import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * Each resource's free capacity as segments between the times at which it changes. A mode costs
 * only as much as the resources that it needs, however long it or the horizon is.
 */
final class SegmentRows implements SpanProfile {
  private final int[] durations;
  private final Row[] rows;

  /** Mode {@code m} has the needs {@code firstNeed[m]} until {@code firstNeed[m + 1]}. */
  private final int[] firstNeed;

  private final Row[] neededRows;
  private final int[] amounts;

  SegmentRows(Network network, ModeTable table) {
    durations = table.durations;
    rows = new Row[network.capacities().length];
    Arrays.setAll(rows, resource -> new Row(network.capacities()[resource]));
    firstNeed = new int[durations.length + 1];
    for (int mode = 0; mode < durations.length; mode++) {
      firstNeed[mode + 1] = firstNeed[mode];
      for (int demand : table.modes[mode].demands()) {
        firstNeed[mode + 1] += demand > 0 ? 1 : 0;
      }
    }
    neededRows = new Row[firstNeed[durations.length]];
    amounts = new int[neededRows.length];
    for (int mode = 0, need = 0; mode < durations.length; mode++) {
      int[] demands = table.modes[mode].demands();
      for (int resource = 0; resource < rows.length; resource++) {
        if (demands[resource] > 0) {
          neededRows[need] = rows[resource];
          amounts[need++] = demands[resource];
        }
      }
    }
    clear();
  }

  @Override
  public void clear() {
    for (Row row : rows) {
      row.clear();
    }
  }

  @Override
  public void block(int resource, int amount, int from, int to) {
    rows[resource].subtract(amount, from, to);
  }

  @Override
  public int blockedUntil(int mode, int from, int to) {
    // A gap that is shorter than the working time holds no span, so those are skipped at once.
    int until = from;
    for (int need = firstNeed[mode]; need < firstNeed[mode + 1]; need++) {
      int end = until == from ? to : until + durations[mode];
      until = neededRows[need].firstGap(amounts[need], until, end, durations[mode]);
    }
    return until;
  }

  @Override
  public int earliestFit(int mode, int from) {
    int first = firstNeed[mode];
    int count = firstNeed[mode + 1] - first;
    int duration = durations[mode];
    int start = from;
    for (int need = 0, agreeing = 0; agreeing < count; need = need + 1 == count ? 0 : need + 1) {
      int own =
          neededRows[first + need].firstGap(
              amounts[first + need], start, start + duration, duration);
      agreeing = own == start ? agreeing + 1 : 1;
      start = own;
    }
    return start;
  }

  @Override
  public void reserve(int mode, int from, int to) {
    for (int need = firstNeed[mode]; need < firstNeed[mode + 1]; need++) {
      neededRows[need].subtract(amounts[need], from, to);
    }
  }

  /** One resource. Its last segment is endless and wholly free, and a sentinel follows it. */
  private static final class Row {
    private final int capacity;
    private int[] begins = new int[8];
    private int[] free = new int[8];
    private int segments;

    Row(int capacity) {
      this.capacity = capacity;
    }

    void clear() {
      segments = 1;
      begins[1] = Integer.MAX_VALUE;
      free[0] = capacity;
    }

    /** Returns the first start from which an amount is free for a length, and until a time. */
    int firstGap(int amount, int from, int until, int length) {
      int start = from;
      int end = until;
      for (int segment = segmentAt(from); begins[segment] < end; segment++) {
        if (free[segment] < amount) {
          start = begins[segment + 1];
          end = Math.max(until, start + length);
        }
      }
      return start;
    }

    void subtract(int amount, int from, int to) {
      int first = split(segmentAt(from), from);
      int segment = first;
      for (; begins[segment] < to; segment++) {
        if (begins[segment + 1] > to) {
          split(segment, to);
        }
        free[segment] -= amount;
      }
      joinToPrevious(segment);
      joinToPrevious(first);
    }

    private int segmentAt(int time) {
      int low = 0;
      for (int count = segments; count > 1; count -= count >> 1) {
        int half = count >> 1;
        low += begins[low + half] <= time ? half : 0;
      }
      return low;
    }

    /** Makes a segment begin at a time that lies in the given one, and returns it. */
    private int split(int segment, int time) {
      if (begins[segment] == time) {
        return segment;
      }
      if (segments + 2 > begins.length) {
        begins = Arrays.copyOf(begins, 2 * begins.length);
        free = Arrays.copyOf(free, begins.length);
      }
      System.arraycopy(begins, segment + 1, begins, segment + 2, segments - segment);
      System.arraycopy(free, segment, free, segment + 1, segments - segment);
      begins[segment + 1] = time;
      segments++;
      return segment + 1;
    }

    /** Keeps a person's run of tasks one segment, which a search passes in one step. */
    private void joinToPrevious(int segment) {
      if (segment > 0 && segment < segments && free[segment] == free[segment - 1]) {
        System.arraycopy(begins, segment + 1, begins, segment, segments - segment);
        System.arraycopy(free, segment + 1, free, segment, segments - segment - 1);
        segments--;
      }
    }
  }
}
