package dev.pincer.heuristic.placing;

import dev.pincer.model.Resource;
import java.util.Arrays;

/** What is free of one resource, as levels that each last until the next begins. */
final class Headroom {
  static final int NONE = -1;

  private final Resource resource;
  private int[] times = new int[16];
  private long[] levels = new long[times.length];
  private int count;

  Headroom(Resource resource) {
    this.resource = resource;
  }

  void clear() {
    count = 1;
    levels[0] = resource.capacity();
    for (Resource.CapacityChange change : resource.changes()) {
      add(change.from(), change.to(), change.capacity() - resource.capacity());
    }
  }

  void add(int from, int to, int amount) {
    int first = cut(from);
    int end = cut(to);
    for (int level = first; level < end; level++) {
      levels[level] += amount;
    }
  }

  /** Returns the end of the last shortage within some steps, or {@link #NONE}. */
  int endOfShortage(int from, int to, int demand) {
    for (int level = at(to - 1); level >= 0 && endOf(level) > from; level--) {
      if (levels[level] < demand) {
        return endOf(level);
      }
    }
    return NONE;
  }

  /** Returns the start of the first shortage within some steps, or {@link #NONE}. */
  int startOfShortage(int from, int to, int demand) {
    for (int level = at(from); level < count && times[level] < to; level++) {
      if (levels[level] < demand) {
        return times[level];
      }
    }
    return NONE;
  }

  private int endOf(int level) {
    return level + 1 < count ? times[level + 1] : Integer.MAX_VALUE;
  }

  private int at(int time) {
    int found = Arrays.binarySearch(times, 0, count, time);
    return found >= 0 ? found : -found - 2;
  }

  /** Makes a level begin at a time, and returns it. */
  private int cut(int time) {
    int level = at(time);
    if (times[level] == time) {
      return level;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      levels = Arrays.copyOf(levels, 2 * count);
    }
    System.arraycopy(times, level, times, level + 1, count - level);
    System.arraycopy(levels, level, levels, level + 1, count - level);
    count++;
    times[level + 1] = time;
    return level + 1;
  }
}
