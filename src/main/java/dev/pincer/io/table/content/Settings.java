package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.table.calendar.CalendarCells;
import dev.pincer.io.table.calendar.TableCalendars;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.DateReader;
import dev.pincer.io.table.words.Language;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of settings: the calendar, the time step, the status date, and money. */
public final class Settings {
  private static final Pattern SOME_PROGRESS = Pattern.compile("[1-9]");

  private static final int MOST_HOLIDAYS = 10_000;
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]++) ?(\\p{L}++)");

  private final Map<Setting, Field> fields = new EnumMap<>(Setting.class);
  private final CalendarCells calendar = new CalendarCells();

  private enum Setting {
    START_DATE,
    STATUS_DATE,
    WORKING_DAYS,
    WORKING_HOURS,
    HOURS_PER_DAY,
    CALENDAR,
    HOLIDAY,
    EXTRA_WORKING_DAY,
    BUDGET,
    STEPS_PER_PERIOD,
    DISCOUNT_RATE,
    HORIZON
  }

  public Settings(List<HeadedTable> tables) throws InputException {
    for (HeadedTable table : tables) {
      for (Row row : table.rows) {
        Field name = table.field(row, Column.SETTING);
        Field value = table.field(row, Column.VALUE);
        Setting setting = settingOf(name);
        if (setting == Setting.HOLIDAY) {
          calendar.daysOff.add(value);
        } else if (setting == Setting.EXTRA_WORKING_DAY) {
          calendar.extraDays.add(value);
        } else if (fields.put(setting, value) != null) {
          throw name.error("is given twice");
        }
        if (calendar.daysOff.size() > MOST_HOLIDAYS) {
          throw table.error(row, "the number of holidays is above the limit of " + MOST_HOLIDAYS);
        }
      }
    }
    calendar.addWeek(field(Setting.WORKING_DAYS), field(Setting.WORKING_HOURS));
  }

  private static Setting settingOf(Field name) throws InputException {
    return Stream.of(Setting.values())
        .filter(setting -> Language.means(name.text(), Language.key("setting", setting)))
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    "is not one of Start date, Status date, Working days, Working hours, Hours per"
                        + " day, Calendar, Holiday, Extra working day, Budget, Steps per period,"
                        + " Discount rate and Horizon"));
  }

  private Optional<Field> field(Setting setting) {
    return Optional.ofNullable(fields.get(setting));
  }

  /** Returns the limit on the tasks' costs. */
  public Optional<Field> budget() {
    return field(Setting.BUDGET);
  }

  /** Tells whether the hours of a day are stated, so that no time of day is a tool's default. */
  public boolean statesHours() {
    return fields.containsKey(Setting.WORKING_HOURS) || fields.containsKey(Setting.CALENDAR);
  }

  public Optional<WorkCalendar> readCalendar(
      DraftProject plan, HeadedTable tasks, Dates dates, CellNumbers numbers, TableCalendars all)
      throws InputException {
    Optional<LocalDate> start = startDate(plan, tasks, dates);
    if (start.isPresent()) {
      return Optional.of(
          all.useOwn(start.get(), field(Setting.CALENDAR), calendar, minutesPerDay(numbers)));
    }
    if (!calendar.isEmpty() || statesHours() || fields.containsKey(Setting.HOURS_PER_DAY)) {
      throw plan.source.error(0, "working days and holidays need a start date; give --start-date");
    }
    return plan.useCalendar(Optional.empty(), Optional.empty(), List.of());
  }

  /** A plan that is under way started when its first task did. */
  private Optional<LocalDate> startDate(DraftProject plan, HeadedTable tasks, Dates dates)
      throws InputException {
    Field given = fields.get(Setting.START_DATE);
    ReadOptions options = plan.source.options();
    if (given != null) {
      return Optional.of(
          dates
              .parse(given)
              .orElseThrow(() -> given.error("is not a date; write it as 2027-03-31")));
    }
    if (options.startDate().isPresent()) {
      return options.startDate();
    }
    TreeSet<LocalDate> days = new TreeSet<>();
    options.statusDate().ifPresent(status -> days.add(status.toLocalDate()));
    Field status = fields.get(Setting.STATUS_DATE);
    if (status != null) {
      dates.parse(status).ifPresent(days::add);
    }
    for (Row row : tasks.rows) {
      dates.parse(tasks.field(row, Column.ACTUAL_START)).ifPresent(days::add);
      dates.parse(tasks.field(row, Column.ACTUAL_FINISH)).ifPresent(days::add);
      if (SOME_PROGRESS.matcher(tasks.peek(row, Column.COMPLETE).text()).find()) {
        dates.ifClear(tasks.peek(row, Column.START).text()).ifPresent(days::add);
      }
    }
    if (days.isEmpty()) {
      return Optional.empty();
    }
    for (Row row : tasks.rows) {
      dates.ifClear(tasks.peek(row, Column.START).text()).ifPresent(days::add);
    }
    plan.notes.add(
        "no start date is given, so the project starts on its first date, "
            + days.first()
            + " (--start-date gives another)");
    return Optional.of(days.first());
  }

  private OptionalInt minutesPerDay(CellNumbers numbers) throws InputException {
    Field field = fields.get(Setting.HOURS_PER_DAY);
    if (field == null) {
      return OptionalInt.empty();
    }
    Matcher parts = WITH_UNIT.matcher(field.text());
    boolean inMinutes = parts.matches() && Language.means(parts.group(2), "unit.minute");
    boolean inHours = parts.matches() && Language.means(parts.group(2), "unit.hour");
    Fraction minutes =
        numbers
            .exact(inMinutes || inHours ? parts.group(1) : field.text(), field)
            .times(Fraction.of(inMinutes ? 1 : 60));
    if (!minutes.isWhole() || minutes.signum() <= 0 || minutes.numerator() > MINUTES_PER_DAY) {
      throw field.error("is not a number of hours up to 24, in whole minutes");
    }
    return OptionalInt.of((int) minutes.numerator());
  }

  public void readStep(DraftProject plan, CellNumbers numbers) throws InputException {
    Field field = fields.get(Setting.STEPS_PER_PERIOD);
    if (field != null) {
      Fraction steps = numbers.exact(field.text(), field);
      if (steps.denominator() != 1 || steps.signum() <= 0) {
        throw field.error("is not a positive whole number");
      }
      plan.leastSteps = (int) steps.numerator();
    }
  }

  /** Reads the status date, and the time of day of the start date. */
  public void readMoments(DraftProject plan, Times times) throws InputException {
    Field status = fields.get(Setting.STATUS_DATE);
    if (status != null && !Dates.isAbsent(status)) {
      plan.status = times.moment(status, Times.Edge.START);
    }
    Field start = fields.get(Setting.START_DATE);
    if (start != null
        && DateReader.minuteOfDay(start.text()) > 0
        && plan.source.options().startDate().isEmpty()) {
      plan.start = times.moment(start, Times.Edge.START);
    }
  }

  public void readTerms(DraftProject plan, CellNumbers numbers, Times times, boolean hasStages)
      throws InputException {
    Field rate = fields.get(Setting.DISCOUNT_RATE);
    Field horizon = fields.get(Setting.HORIZON);
    if (!hasStages) {
      if (rate != null || horizon != null) {
        plan.notes.add(
            "not honoured: the discount rate and the horizon, without a table of stages");
      }
      return;
    }
    plan.discountRate = rate == null ? 0 : numbers.amount(rate);
    plan.horizonMoment = horizon == null ? null : times.dueDate(horizon);
  }
}
