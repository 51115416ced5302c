package dev.pincer.io.plan;

import org.jspecify.annotations.Nullable;

/** What a file records of a task's progress. What it leaves out is worked out from the rest. */
public final class TaskProgress {
  public @Nullable Moment actualStart;
  public @Nullable Moment actualFinish;

  /** The share that is complete, from 0 to 1. A remaining duration takes its place. */
  public Fraction complete = Fraction.ZERO;

  /** In the unit of the task's duration. */
  public @Nullable Fraction remaining;

  /** When interrupted work goes on, at the earliest. */
  public @Nullable Moment resume;

  TaskProgress() {}
}
