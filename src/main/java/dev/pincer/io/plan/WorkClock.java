package dev.pincer.io.plan;

import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.StepClock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;

/** Adds and subtracts seconds of work on a calendar, on either side of its start date. */
public final class WorkClock {
  private static final LocalDateTime FIRST = LocalDate.of(0, 1, 1).atStartOfDay();
  private static final long LAST_MINUTE = 10_001L * 366 * 24 * 60;

  private final StepClock clock;

  public WorkClock(WorkCalendar calendar) {
    this(calendar, List.of());
  }

  /** Counts the time in which any of the calendars works. */
  WorkClock(WorkCalendar calendar, Collection<WorkCalendar> others) {
    clock = new StepClock(calendar.withStartDate(FIRST.toLocalDate()), others, 1);
  }

  Hours hours() {
    return clock.hours();
  }

  /**
   * Returns the seconds of work from one moment to another, which are negative if it is earlier.
   */
  public long between(LocalDateTime from, LocalDateTime to) {
    return clock.secondsBefore(to) - clock.secondsBefore(from);
  }

  /** Returns when some work from a moment on is over: before any break that follows. */
  public LocalDateTime finishAfter(LocalDateTime from, long seconds) {
    return secondAfter(clock.secondsBefore(from) + seconds - 1).plusSeconds(1);
  }

  /** Returns when work goes on after so much, or so much earlier, than at a moment. */
  public LocalDateTime startAfter(LocalDateTime from, long seconds) {
    return secondAfter(clock.secondsBefore(from) + seconds);
  }

  public boolean worksOn(LocalDate day) {
    return between(day.atStartOfDay(), day.plusDays(1).atStartOfDay()) > 0;
  }

  private LocalDateTime secondAfter(long seconds) {
    long low = 0;
    long high = LAST_MINUTE;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (clock.minutesBefore(FIRST.plusMinutes(middle + 1)) > seconds / 60) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (seconds < 0 || low == LAST_MINUTE) {
      throw new ArithmeticException("beyond the years of a calendar");
    }
    return FIRST.plusMinutes(low).plusSeconds(seconds % 60);
  }
}
