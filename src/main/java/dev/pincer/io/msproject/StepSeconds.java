package dev.pincer.io.msproject;

import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import dev.pincer.model.time.Hours;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spells a project's lengths of time in the units of the format. */
final class StepSeconds {
  private static final int TENTH_OF_A_MINUTE = 6;

  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final BigInteger HOUR = BigInteger.valueOf(3600);

  private final long perStep;

  /** What a day of the calendar for elapsed time counts, which may leave out the night. */
  private final int elapsedMinutes;

  StepSeconds(Project project, WorkCalendar own) {
    int seconds = 60 * own.minutesPerPeriod();
    if (seconds % project.stepsPerPeriod() != 0
        || seconds / project.stepsPerPeriod() % TENTH_OF_A_MINUTE != 0) {
      throw new IllegalArgumentException(
          MsProjectWriter.FORMAT
              + " counts in tenths of a minute, and cannot hold "
              + project.stepsPerPeriod()
              + " steps a day");
    }
    perStep = seconds / project.stepsPerPeriod();
    WorkCalendar always = project.calendars().get(PlanCalendar.ELAPSED);
    elapsedMinutes = always == null ? 0 : minutesOfEveryDay(always);
  }

  private static int minutesOfEveryDay(WorkCalendar calendar) {
    List<Shift> monday = calendar.hours(DayOfWeek.MONDAY);
    boolean alike =
        calendar.holidays().isEmpty()
            && calendar.specialDays().isEmpty()
            && Stream.of(DayOfWeek.values()).map(calendar::hours).allMatch(monday::equals);
    return alike ? Hours.minutesOf(monday).cardinality() : 0;
  }

  String duration(long steps, int units) {
    BigInteger[] hours =
        BigInteger.valueOf(steps * perStep)
            .multiply(BigInteger.valueOf(units))
            .divideAndRemainder(HOUR);
    return "PT" + hours[0] + "H" + hours[1].intValue() / 60 + "M" + hours[1].intValue() % 60 + "S";
  }

  /** Without the night, an activity ends at another time than in elapsed time. */
  boolean isElapsed(Activity activity) {
    return elapsedMinutes == MINUTES_PER_DAY
        && isElapsed(activity.calendar())
        && (activity.ignoresResourceCalendars() || activity.demands().isEmpty());
  }

  boolean isElapsed(Link link) {
    return isElapsed(link.calendar())
        && (elapsedMinutes == MINUTES_PER_DAY
            || link.lag() * perStep % (60L * elapsedMinutes) == 0);
  }

  private boolean isElapsed(Optional<String> calendar) {
    return elapsedMinutes > 0 && calendar.equals(Optional.of(PlanCalendar.ELAPSED));
  }

  /** Returns a lag in tenths of a minute. */
  long lag(Link link) {
    long tenths = link.lag() * perStep / TENTH_OF_A_MINUTE;
    return isElapsed(link) ? tenths * MINUTES_PER_DAY / elapsedMinutes : tenths;
  }
}
