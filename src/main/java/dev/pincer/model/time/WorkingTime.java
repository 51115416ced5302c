package dev.pincer.model.time;

import dev.pincer.model.network.Limits;
import java.util.Arrays;

/**
 * The steps in which a calendar works. From some step on they repeat every week. All steps before 0
 * work, so that every function here rises without a gap through negative times.
 */
public final class WorkingTime {
  /** Works in every step. */
  public static final WorkingTime ALWAYS = new WorkingTime(new int[] {0, 1}, 0, 1);

  /** Results stop here, far past any horizon, so that sums of them fit an {@code int}. */
  private static final int FAR = 2 * Limits.HORIZON;

  /** The first step of each stretch of work, until the first regular week is over. */
  private final int[] starts;

  /** The work before each stretch, and then all of it. */
  private final int[] before;

  private final int regularFrom;
  private final int week;
  private final int irregularWork;
  private final int weeklyWork;
  private final boolean continuous;

  /**
   * Takes the first and one past the last step of each stretch, ascending, until the end of the
   * first regular week, which must have some work.
   */
  public WorkingTime(int[] edges, int regularFrom, int week) {
    this.regularFrom = regularFrom;
    this.week = week;
    starts = new int[edges.length / 2];
    before = new int[starts.length + 1];
    for (int stretch = 0; stretch < starts.length; stretch++) {
      starts[stretch] = edges[2 * stretch];
      before[stretch + 1] = before[stretch] + edges[2 * stretch + 1] - starts[stretch];
    }
    irregularWork = listedBefore(regularFrom);
    weeklyWork = before[starts.length] - irregularWork;
    continuous = before[starts.length] == regularFrom + week;
  }

  /** Tells whether it works in every step. */
  public boolean isContinuous() {
    return continuous;
  }

  /** Returns the step from which every week is the same. */
  public int regularFrom() {
    return regularFrom;
  }

  /** Returns the steps of a regular week, working or not. */
  public int week() {
    return week;
  }

  /** Returns the steps of as many whole regular weeks as some work needs, whenever it starts. */
  public long weeksFor(int work) {
    return (work + weeklyWork - 1L) / weeklyWork * week;
  }

  /** Returns how many steps work from 0 until just before a time. */
  public int workBefore(int time) {
    if (continuous || time <= 0) {
      return time;
    }
    int weeks = Math.max(0, time - regularFrom) / week;
    return weeks * weeklyWork + listedBefore(time - weeks * week);
  }

  private int listedBefore(int time) {
    int stretch = lastAtMost(starts, starts.length, time);
    return stretch < 0
        ? 0
        : Math.min(before[stretch + 1], before[stretch] + time - starts[stretch]);
  }

  /** Returns the working step that has so much work before it: the last such time. */
  public int stepAfter(int work) {
    if (continuous || work < 0) {
      return work;
    }
    int weeks = Math.max(0, work - irregularWork) / weeklyWork;
    int rest = work - weeks * weeklyWork;
    int stretch = lastAtMost(before, starts.length, rest);
    return (int) Math.min(FAR, (long) weeks * week + starts[stretch] + rest - before[stretch]);
  }

  /** Returns the first time that has so much work before it. */
  public int timeOf(int work) {
    return stepAfter(work - 1) + 1;
  }

  public boolean works(int step) {
    return workBefore(step + 1) > workBefore(step);
  }

  /** Returns the first time from this one on at which work of a duration can start. */
  public int nextStart(int time, int duration) {
    return duration == 0 ? time : stepAfter(workBefore(time));
  }

  /** Returns when work finishes that starts as soon as it can from a time on. */
  public int finish(int time, int duration) {
    return duration == 0 ? time : timeOf(workBefore(time) + duration);
  }

  /** Returns the last start of work that finishes by a time; it is negative if there is none. */
  public int lastStart(int time, int duration) {
    return duration == 0 ? time : stepAfter(workBefore(time) - duration);
  }

  /** Returns the last time up to this one at which work of a duration can finish. */
  public int lastFinish(int time, int duration) {
    return duration == 0 ? time : timeOf(workBefore(time));
  }

  private static int lastAtMost(int[] ascending, int count, int value) {
    int found = Arrays.binarySearch(ascending, 0, count, value);
    return found >= 0 ? found : -found - 2;
  }
}
