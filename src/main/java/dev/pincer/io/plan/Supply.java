package dev.pincer.io.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource of a plan, whose capacity may be unknown as yet, or a share such as 50%. */
public final class Supply {
  public final String name;
  public @Nullable Fraction capacity;

  /** Its tasks pause when this does not work. With none, it follows its task or the project. */
  public @Nullable PlanCalendar calendar;

  /** In the order of the file: a later one lies over an earlier one. */
  final List<Change> changes = new ArrayList<>();

  /** The changes on the project's own calendar, which serves to find overlaps while reading. */
  final CapacityTimeline soFar = new CapacityTimeline();

  /** What is kept free for summaries. */
  Fraction reserved = Fraction.ZERO;

  record Change(Moment from, @Nullable Moment to, Fraction amount) {}

  Supply(String name) {
    this.name = name;
  }

  /**
   * Tells whether an earlier change covers part of an interval, in the terms of {@link
   * DraftProject#periodsUntil}. A null end means for good.
   */
  public boolean isChanged(Fraction from, @Nullable Fraction to) {
    return soFar.isChanged(from, to);
  }
}
