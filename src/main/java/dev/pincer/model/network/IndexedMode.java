package dev.pincer.model.network;

import dev.pincer.model.time.WorkingTime;

/**
 * A mode in a network's units. The arrays are shared: never write to them.
 *
 * @param duration its working time
 * @param demands by resource; all 0 where the duration is 0
 * @param uses by budget
 * @param time when it works; it must start in such a step, unless its duration is 0
 * @param fits whether no demand is above its resource's peak capacity
 */
public record IndexedMode(
    int duration, int[] demands, int[] uses, double cost, WorkingTime time, boolean fits) {
  /** Returns its first start from a time on. */
  public int nextStart(int from) {
    return time.nextStart(from, duration);
  }

  /** Returns its finish when it starts as soon as it can from a time on. */
  public int finish(int from) {
    return time.finish(from, duration);
  }

  /** Returns its last start if it is to finish by a time; negative if there is none. */
  public int lastStart(int finishBy) {
    return time.lastStart(finishBy, duration);
  }

  /** Returns its first start from a time on at which it finishes no sooner than another time. */
  public int nextStart(int from, int finishFrom) {
    return nextStart(Math.max(from, lastStart(finishFrom - 1) + 1));
  }
}
