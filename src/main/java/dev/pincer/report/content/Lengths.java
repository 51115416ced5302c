package dev.pincer.report.content;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.time.Hours;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/** Lengths of time in a planner's words: "18 working days", "3.5 hours" or "3 elapsed days". */
public final class Lengths {
  private static final int HOUR = 60;
  private static final int DAY = 24 * HOUR;

  private final Clock clock;
  private final Project project;

  public Lengths(Clock clock) {
    this.clock = clock;
    project = clock.project();
  }

  /** Describes an amount of work. */
  public String of(int steps) {
    BigDecimal periods = clock.periods(steps);
    if (!clock.hasDates()) {
      return counted(periods, "period");
    }
    return minutes(steps) == 0 ? counted(periods, "working day") : ofMinutes(minutes(steps));
  }

  /** Describes some of an activity's working steps. */
  public String of(Activity activity, int steps) {
    return of(activity.calendar(), steps);
  }

  /** Describes working steps on a further calendar, or else on the project's own. */
  public String of(Optional<String> calendarId, int steps) {
    boolean roundTheClock =
        calendarId
            .map(project.calendars()::get)
            .filter(calendar -> Hours.of(calendar).minutesPerWeek() == 7 * DAY)
            .isPresent();
    return roundTheClock ? elapsed(minutes(steps)) : of(steps);
  }

  /** Describes the project's working time between two steps, or else the time that passes. */
  public String between(int from, int to) {
    if (!clock.countsTimeOff() || from == to) {
      return of(to - from);
    }
    long minutes = clock.minutesBetween(from, to);
    if (minutes > 0) {
      return ofMinutes(minutes);
    }
    return elapsed(
        Duration.between(project.endOfStep(from - 1), project.endOfStep(to - 1)).toMinutes());
  }

  /** Describes the project's working time from its start until a step. */
  public String until(int step) {
    return clock.countsTimeOff() ? ofMinutes(clock.minutesBetween(0, step)) : of(step);
  }

  /** Says how long a working day counts, where the real ones differ. */
  String dayIfUneven() {
    return clock.hasUnevenDays()
        ? " (a day is " + inHours(clock.minutesPerPeriod(), "hour") + ")"
        : "";
  }

  /** Tells whether {@link #of} gives the plain number of periods with its unit. */
  boolean isInPeriods(int steps) {
    return !clock.hasDates() || of(steps).equals(counted(clock.periods(steps), "working day"));
  }

  /** Rounds down, so that a lower bound stays one. */
  private long minutes(int steps) {
    return (long) steps * clock.minutesPerPeriod() / project.stepsPerPeriod();
  }

  String ofMinutes(long minutes) {
    return inDays(minutes, clock.minutesPerPeriod(), "working day", "hour");
  }

  private static String elapsed(long minutes) {
    return inDays(minutes, DAY, "elapsed day", "elapsed hour");
  }

  private static String inDays(long minutes, int day, String days, String hours) {
    if (minutes > 0 && minutes < day) {
      return inHours(minutes, hours);
    }
    return 4 * minutes % day == 0
        ? counted(Clock.ratio(minutes, day), days)
        : counted(BigDecimal.valueOf(minutes / day), days) + " " + inHours(minutes % day, "hour");
  }

  private static String inHours(long minutes, String hours) {
    String rest = counted(BigDecimal.valueOf(minutes % HOUR), "minute");
    if (minutes < HOUR) {
      return rest;
    }
    return 4 * minutes % HOUR == 0
        ? counted(Clock.ratio(minutes, HOUR), hours)
        : counted(BigDecimal.valueOf(minutes / HOUR), hours) + " " + rest;
  }

  private static String counted(BigDecimal number, String unit) {
    return number.toPlainString() + " " + unit + (number.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
  }
}
