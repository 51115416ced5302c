package dev.pincer.io.plan;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A point in a plan. It becomes a step only when all calendars are known.
 *
 * @param time its date and time, unless it is an offset
 * @param offset the periods of the project's own calendar since its start, if it has no time
 * @param day the date, if it is the start or end of one that was given with no time of day
 */
public record Moment(@Nullable LocalDateTime time, Fraction offset, @Nullable LocalDate day) {
  public static Moment after(Fraction periods) {
    return new Moment(null, periods, null);
  }

  public static Moment at(LocalDateTime time) {
    return new Moment(time, Fraction.ZERO, null);
  }

  /** A task that is fixed to it must work on that day. */
  public static Moment startOf(LocalDate day) {
    return new Moment(day.atStartOfDay(), Fraction.ZERO, day);
  }

  /** A task that is fixed to it must work on that day. */
  public static Moment endOf(LocalDate day) {
    return new Moment(day.plusDays(1).atStartOfDay(), Fraction.ZERO, day);
  }
}
