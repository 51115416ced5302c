package dev.pincer.check.evidence;

import dev.pincer.model.time.WorkingTime;

/**
 * One of an activity's modes, in units.
 *
 * @param demands by the project's index of the resource; 0 where the duration is 0
 * @param uses by the budgets in the order of {@link Instance#budgets}
 * @param fits whether no demand is above its resource's peak capacity
 */
record Way(int duration, int[] demands, int[] uses, WorkingTime time, boolean fits) {
  /** Returns its first start that is not before one time, and finishes not before another. */
  int firstStart(int startFrom, int finishFrom) {
    int tooEarly = time.lastStart(finishFrom - 1, duration);
    return time.nextStart(Math.max(startFrom, tooEarly + 1), duration);
  }

  /** Returns its last start that is not after one time, and finishes by another. */
  int lastStart(int startBy, int finishBy) {
    int lastWorking = duration == 0 ? startBy : time.stepAfter(time.workBefore(startBy + 1) - 1);
    return Math.min(lastWorking, time.lastStart(finishBy, duration));
  }

  int finish(int start) {
    return time.finish(start, duration);
  }
}
