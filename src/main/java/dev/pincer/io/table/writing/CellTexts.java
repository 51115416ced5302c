package dev.pincer.io.table.writing;

import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.value.Times;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.StepClock;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a project's numbers, lengths of time and moments. */
final class CellTexts {
  private static final int DECIMALS = 4;
  private static final long SCALE = 10_000;

  private final Project project;
  private final ProjectTimes times;

  /** Whether each period is one whole day, so that a number of periods is as good as a time. */
  private final boolean inDays;

  private final int stepsPerElapsedDay;

  /** With {@code elapsed}, time on the calendar that readers add for it is written in edays. */
  CellTexts(Project project, boolean elapsed) {
    this.project = project;
    times = new ProjectTimes(project);
    inDays =
        project.calendars().isEmpty() && project.calendar().map(CalendarRows::isPlain).orElse(true);
    WorkCalendar always = project.calendars().get(PlanCalendar.ELAPSED);
    stepsPerElapsedDay =
        always == null || !elapsed
            ? 0
            : Math.toIntExact(
                (long) Hours.minutesOf(always.hours(DayOfWeek.MONDAY)).cardinality()
                    * project.stepsPerPeriod()
                    / project.calendar().orElseThrow().minutesPerPeriod());
  }

  boolean isElapsed(Optional<String> calendar) {
    return stepsPerElapsedDay > 0 && calendar.equals(Optional.of(PlanCalendar.ELAPSED));
  }

  Cell moment(OptionalInt steps, boolean end) {
    return steps.isPresent() ? moment(steps.getAsInt(), end) : Cell.EMPTY;
  }

  /** Writes a date where one says the same: the day that starts, or ends, at this step. */
  Cell moment(int steps, boolean end) {
    if (inDays && steps / project.stepsPerPeriod() >= Times.LIKE_A_DATE) {
      return text(steps + " steps");
    }
    if (project.calendar().isEmpty() || (end && steps == 0)) {
      return time(steps);
    }
    LocalDateTime time = end ? project.endOfStep(steps - 1) : project.startOfStep(steps);
    LocalDate day = time.minusSeconds(end ? 1 : 0).toLocalDate();
    StepClock clock = times.clock().orElseThrow();
    if (clock.minutesBefore(day.plusDays(end ? 1 : 0).atStartOfDay()) == clock.minutesBefore(time)
        && time.getSecond() == 0) {
      return date(day);
    }
    return inDays ? time(steps) : text(time.toString().replace('T', ' '));
  }

  Cell time(int steps) {
    return quotient(steps, project.stepsPerPeriod()).orElse(text(steps + " steps"));
  }

  /** Writes a length of time on a calendar. */
  Cell length(int steps, Optional<String> calendar) {
    if (!isElapsed(calendar)) {
      return time(steps);
    }
    return text(
        quotient(steps, stepsPerElapsedDay)
            .map(days -> days.text() + " edays")
            .orElse(steps * 24L * 60 / stepsPerElapsedDay + " emins"));
  }

  /** Writes a length of time that stands among words, and so needs its unit. */
  String withUnit(int steps, Optional<String> calendar) {
    Cell cell = length(steps, calendar);
    return cell.kind() == Cell.Kind.NUMBER ? cell.text() + "d" : cell.text();
  }

  /** Returns a quotient if a few decimals give it exactly. */
  static Optional<Cell> quotient(int dividend, int divisor) {
    return dividend * SCALE % divisor == 0
        ? Optional.of(number(BigDecimal.valueOf(dividend * SCALE / divisor, DECIMALS)))
        : Optional.empty();
  }

  static Cell number(double value) {
    return number(BigDecimal.valueOf(value));
  }

  private static Cell number(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    // A fourth decimal keeps 1.125 from being taken for thousands.
    String digits = bare.toPlainString() + (bare.scale() == 3 ? "0" : "");
    // A workbook's number keeps 15 digits, so a longer one goes in as text.
    return new Cell(digits, bare.precision() > 15 ? Cell.Kind.TEXT : Cell.Kind.NUMBER, 0);
  }

  static Cell date(LocalDate date) {
    return new Cell(date.toString(), date.getYear() > 1900 ? Cell.Kind.DATE : Cell.Kind.TEXT, 0);
  }

  static Cell text(String text) {
    return new Cell(text, Cell.Kind.TEXT, 0);
  }

  static Cell list(Stream<String> items) {
    return text(items.collect(Collectors.joining(";")));
  }
}
