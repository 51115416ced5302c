package dev.pincer.io.table.value;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.DateReader;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Units;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns durations, lags, period numbers and dates into the terms of a draft. */
public final class Times {
  /** From here on a bare number is more likely a date that has lost its format: this is 1982. */
  public static final int LIKE_A_DATE = 30_000;

  /**
   * In a plan of whole days, a start by nine or an end from five on is the whole day as planning
   * tools write it.
   */
  private static final int MORNING = 9 * 60;

  private static final int EVENING = 17 * 60;
  private static final int USUAL_MINUTES = 8 * 60;
  private static final int MINUTES_PER_DAY = 24 * 60;

  private static final Pattern SPAN =
      Pattern.compile("(" + CellNumbers.SHAPE + ") *+([\\p{L} .]*+)\\??");

  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Dates dates;
  private final Optional<WorkCalendar> calendar;
  private final Set<Language> languages;
  private Span usualUnit = new Span(Fraction.ONE, false);

  private Span durationUnit = usualUnit;
  private boolean exactTimes;

  /** What a date without a time of day stands for. */
  public enum Edge {
    START,
    END
  }

  /**
   * A length of time.
   *
   * @param elapsed whether it counts days of 24 hours that run through all days off
   */
  public record Span(Fraction days, boolean elapsed) {}

  public Times(
      DraftProject plan,
      CellNumbers numbers,
      Dates dates,
      Optional<WorkCalendar> calendar,
      Set<Language> languages) {
    this.languages = languages;
    this.plan = plan;
    this.numbers = numbers;
    this.dates = dates;
    this.calendar = calendar;
  }

  /** Sets the unit of bare numbers from the duration column's heading, or the cell below it. */
  public void takeUnit(String word, Field field) throws InputException {
    if (!word.isEmpty()) {
      Span unit = unit(word.replaceFirst("(?i)^(in|en|em) ", ""), field);
      // Other columns do not share elapsed time.
      usualUnit = unit.elapsed() ? usualUnit : unit;
      durationUnit = unit;
    }
  }

  /** Tells whether a text has the form of a length of time. */
  public static boolean isSpan(String text) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches()) {
      return false;
    }
    String word = span.group(2);
    return word.isBlank() || isStep(word) || Units.isTimeUnit(word) || Units.isElapsed(word);
  }

  public boolean isDated() {
    return calendar.isPresent();
  }

  /** From now on, 08:30 is not taken for the beginning of the day. */
  public void useExactTimes() {
    exactTimes = true;
  }

  /** Reads a length of time that is all or part of a field. */
  public Span span(String text, Field field) throws InputException {
    Matcher span = SPAN.matcher(Spelling.plain(text));
    if (!span.matches()) {
      throw field.error("is not a time; write it like 3, 2.5 days or 4 hours");
    }
    Span unit = span.group(2).isBlank() ? unitOf(field) : unit(span.group(2), field);
    return new Span(numbers.exact(span.group(1), field).times(unit.days()), unit.elapsed());
  }

  /** Reads a part of a task's duration, which must be in the same kind of time. */
  public Fraction partOf(Task task, String text, Field field) throws InputException {
    Span span = span(text, field);
    if (span.days().signum() < 0) {
      throw field.error("is negative");
    }
    if (span.elapsed() != task.elapsed && span.days().signum() > 0) {
      throw field.error(
          "must be in " + (task.elapsed ? "elapsed" : "working") + " time, as the duration is");
    }
    return span.days();
  }

  private Span unitOf(Field field) throws InputException {
    String remark = field.table().remark(field.column());
    if (Units.elapsedMinutes(remark, languages).isPresent()) {
      return unit(remark, field);
    }
    boolean duration =
        Stream.of(Column.DURATION, Column.REMAINING, Column.ACTUAL_DURATION)
            .anyMatch(column -> field.table().index(column) == field.column());
    return Units.days(remark, languages)
        .map(this::working)
        .orElse(duration ? durationUnit : usualUnit);
  }

  private Span working(Fraction unit) {
    return new Span(
        Units.isPartOfDay(unit) ? unit.times(Fraction.of(USUAL_MINUTES, minutesPerDay())) : unit,
        false);
  }

  private int minutesPerDay() {
    return calendar.map(WorkCalendar::minutesPerPeriod).orElse(USUAL_MINUTES);
  }

  private Span unit(String word, Field field) throws InputException {
    if (isStep(word)) {
      return new Span(Fraction.of(1, plan.leastSteps), false);
    }
    Optional<Integer> minutes = Units.elapsedMinutes(word, languages);
    if (minutes.isPresent()) {
      if (!isDated()) {
        throw field.error(
            "is in elapsed time, which runs through days off and needs a start date; give --start-date");
      }
      return new Span(Fraction.of(minutes.get(), MINUTES_PER_DAY), true);
    }
    Fraction unit =
        Units.days(word, languages)
            .orElseThrow(
                () ->
                    field.error(
                        "has the unknown unit " + Source.quote(word) + "; use min, h, d, w or mo"));
    if (Units.isPartOfDay(unit)) {
      useExactTimes();
      plan.notes.add("a day counts as " + Units.inHours(minutesPerDay()) + " hours");
    } else if (!unit.equals(Fraction.ONE)) {
      plan.notes.add("a week counts as 5 working days, and a month as 20");
    }
    return working(unit);
  }

  private static boolean isStep(String word) {
    return word.equalsIgnoreCase("steps") || word.equalsIgnoreCase("step");
  }

  /** Reads a point in time: a date, or a length of time since the project's start. */
  public Moment moment(Field field, Edge edge) throws InputException {
    Optional<LocalDate> date = dates.parse(field);
    if (date.isPresent()) {
      return dated(date.get(), field, edge);
    }
    String text = Spelling.plain(field.text());
    if (!SPAN.matcher(text).matches()) {
      throw field.error("is neither a date such as 2027-03-31 nor a number of days");
    }
    Span time = span(text, field);
    if (time.days().signum() < 0) {
      throw field.error("is negative");
    }
    if (time.elapsed()) {
      throw field.error("is in elapsed time; write it as a date, or in working days");
    }
    if (time.days().compareTo(Fraction.of(LIKE_A_DATE)) >= 0 && text.matches(CellNumbers.SHAPE)) {
      throw field.error(
          "may be a date that has lost its format; write it as 2027-03-31, or add a unit such as days");
    }
    return Moment.after(time.days());
  }

  /** Reads a date of the contract, which cannot lie before the project. */
  public Moment dueDate(Field field) throws InputException {
    Moment moment = moment(field, Edge.END);
    if (isBeforeStart(moment)) {
      plan.notes.add(
          "not honoured: dates before the project's start, which count as its start", field.text());
    }
    return moment;
  }

  public boolean isBeforeStart(Moment moment) {
    LocalDateTime time = moment.time();
    LocalDate day = moment.day() == null && time != null ? time.toLocalDate() : moment.day();
    return day != null && calendar.filter(own -> day.isBefore(own.startDate())).isPresent();
  }

  private Moment dated(LocalDate date, Field field, Edge edge) throws InputException {
    if (!isDated()) {
      throw field.error("is a date, but the project has no start date; give --start-date");
    }
    int minute = DateReader.minuteOfDay(field.text());
    if (minute > MINUTES_PER_DAY) {
      throw field.error("has a time of day that does not exist");
    }
    Moment moment = at(date, minute, edge);
    if (moment.day() == null) {
      plan.hasTimesOfDay = true;
    } else if (minute > 0) {
      plan.notes.add("dates count as whole days, so the time is not used in", field.text());
    }
    return moment;
  }

  /** Reads a date of the old plan, if there is no doubt about it. */
  public Optional<Moment> ifClear(String text, Edge edge) {
    return dates.ifClear(text).map(date -> at(date, DateReader.minuteOfDay(text), edge));
  }

  private Moment at(LocalDate date, int minute, Edge edge) {
    boolean end = edge == Edge.END;
    if (minute == 0 || (!exactTimes && (end ? minute >= EVENING : minute <= MORNING))) {
      return end ? Moment.endOf(date) : Moment.startOf(date);
    }
    return Moment.at(date.atStartOfDay().plusMinutes(minute));
  }
}
