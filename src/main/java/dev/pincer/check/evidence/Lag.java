package dev.pincer.check.evidence;

import dev.pincer.model.time.WorkingTime;

/**
 * A link, exactly: at least {@code length} working steps lie from an end of one activity to an end
 * of another. A maximum lag is one of these from its successor, with the negated length.
 */
record Lag(int from, boolean fromFinish, int to, boolean toFinish, int length, WorkingTime time) {
  /** Returns the earliest time of the second end when the first is at a time. */
  int earliest(int first) {
    return time.timeOf(time.workBefore(first) + length);
  }

  /** Returns the latest time of the first end when the second is at a time. */
  int latest(int second) {
    return time.stepAfter(time.workBefore(second) - length);
  }
}
