package dev.pincer.model.network;

import dev.pincer.model.time.WorkingTime;

/**
 * A link or maximum lag, exactly, between two <em>points</em>: point 2a is the start of activity a,
 * and 2a + 1 its finish. It says {@code time.workBefore(to) >= time.workBefore(from) + lag}. A
 * maximum lag is a tie from the successor back to the predecessor, with the negated lag.
 */
public record Tie(int from, int to, int lag, WorkingTime time) {
  public static int startOf(int activity) {
    return 2 * activity;
  }

  public static int finishOf(int activity) {
    return 2 * activity + 1;
  }

  public static int activityOf(int point) {
    return point >> 1;
  }

  public static boolean isFinish(int point) {
    return (point & 1) == 1;
  }

  /** Returns the earliest time of {@code to} when {@code from} is at a time. */
  public int earliest(int fromTime) {
    return time.timeOf(time.workBefore(fromTime) + lag);
  }

  /** Returns the latest time of {@code from} when {@code to} is at a time. */
  public int latest(int toTime) {
    return time.stepAfter(time.workBefore(toTime) - lag);
  }
}
