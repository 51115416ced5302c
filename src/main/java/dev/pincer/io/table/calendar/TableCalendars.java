package dev.pincer.io.table.calendar;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Names;
import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Dates;
import dev.pincer.io.table.value.DayLists;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Units;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the project's calendar, and those that tasks, resources and lags name or describe. */
public final class TableCalendars {
  private static final List<Column> COLUMNS =
      List.of(Column.CALENDAR, Column.WEEK, Column.HOURS, Column.DAYS_OFF, Column.EXTRA_DAYS);

  private final DraftProject plan;
  private final DayLists lists;
  private final Names<Named> named = new Names<>();
  private final List<Named> defined = new ArrayList<>();
  private final Map<String, Optional<PlanCalendar>> byText = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The project's calendar as the file has it, before the options change it. */
  private @Nullable WorkCalendar own;

  private @Nullable Named ownName;
  private boolean any;

  private record Named(String name, CalendarCells cells) {}

  /** Takes the tables of calendars, in which one calendar may have several rows. */
  public TableCalendars(List<HeadedTable> tables, DraftProject plan, Dates dates)
      throws InputException {
    this.plan = plan;
    lists = new DayLists(dates, plan.notes);
    for (HeadedTable table : tables) {
      Named calendar = null;
      for (Row row : table.rows) {
        String name = table.field(row, Column.CALENDAR).text();
        if (!name.isEmpty()) {
          calendar = named.hasExactly(name) ? named.find(name).orElseThrow() : define(name);
        } else if (calendar == null) {
          throw table.error(row, "the calendar has no name");
        }
        calendar.cells().addRow(table, row);
      }
    }
  }

  private Named define(String name) {
    Named calendar = new Named(name, new CalendarCells());
    named.add(name, calendar);
    defined.add(calendar);
    taken.add(name);
    return calendar;
  }

  /**
   * Gives the plan its own calendar.
   *
   * @param name the setting that names it; otherwise it is any that is called Standard
   * @param minutes the length of a period, which is otherwise that of the longest day
   */
  public WorkCalendar useOwn(
      LocalDate start, Optional<Field> name, CalendarCells settings, OptionalInt minutes)
      throws InputException {
    WorkCalendar base = WorkCalendar.startingOn(start);
    ownName = defined.stream().filter(each -> isUsual(each.name())).findFirst().orElse(null);
    if (name.isPresent() && named.has(name.get().text())) {
      ownName = named.find(name.get().text()).orElse(null);
    } else if (name.isPresent() && !isUsual(name.get().text())) {
      Field field = name.get();
      ownName = null;
      base =
          base.withWeek(
              CalendarCells.read(field.text(), base)
                  .orElseThrow(
                      () ->
                          field.error(
                              "is neither in a table of calendars nor a week such as Mon-Sat")));
    }
    base = apply(settings, ownName == null ? base : apply(ownName.cells(), base));
    int longest = 0;
    for (DayOfWeek day : base.workingDays()) {
      longest = Math.max(longest, Hours.minutesOf(base.hours(day)).cardinality());
    }
    own = base.withMinutesPerPeriod(minutes.orElse(longest));
    return plan.useCalendar(own);
  }

  private WorkCalendar apply(CalendarCells cells, WorkCalendar base) throws InputException {
    return cells.applyTo(base, lists, plan.source.options().startDate().orElse(base.startDate()));
  }

  private static boolean isUsual(String name) {
    return Language.means(name, "usual_calendar");
  }

  /** Tells whether anything so far has a calendar of its own. */
  public boolean isAnyUsed() {
    return any;
  }

  /** Tells whether a row has a cell that is about a calendar, and is more than a number. */
  public static boolean isStatedIn(HeadedTable table, Row row) {
    return COLUMNS.stream()
        .map(column -> table.peek(row, column))
        .anyMatch(
            cell ->
                !cell.saysNothing()
                    && !cell.text().matches(CellNumbers.SHAPE)
                    && !isUsual(cell.text()));
  }

  /** Returns the calendar of a task or a resource, from the fields of its rows in any column. */
  public Optional<PlanCalendar> of(String owner, List<Field> rows) throws InputException {
    if (rows.stream().noneMatch(row -> COLUMNS.stream().anyMatch(row.table()::has))) {
      return Optional.empty();
    }
    CalendarCells cells =
        new CalendarCells(
            field ->
                plan.notes.add(
                    "not honoured: what is not clearly days or hours such as Mon-Thu or 07:00-15:00,"
                        + " in column "
                        + Source.quote(field.table().heading(field.column()))
                        + ", for",
                    owner));
    String name = "";
    for (Field row : rows) {
      cells.addRow(row.table(), row.row());
      Field field = row.table().field(row.row(), Column.CALENDAR);
      if (!field.saysNothing() || named.has(field.text())) {
        if (!name.isEmpty() && !name.equals(field.text())) {
          throw field.error("is a second calendar for " + Source.quote(owner));
        }
        name = field.text();
      }
    }
    boolean usual = name.isEmpty() || (isUsual(name) && !named.has(name));
    if (usual && cells.isEmpty()) {
      return Optional.empty();
    }
    if (own == null) {
      plan.notes.add("not honoured: calendars, which need --start-date, for", owner);
      return Optional.empty();
    }
    Optional<PlanCalendar> base = usual ? Optional.empty() : find(name);
    if (!usual && base.isEmpty()) {
      plan.notes.add(
          "not honoured: calendars that are neither in a table of calendars nor a week such as"
              + " Mon-Sat, 7 days or 24 hours",
          name);
    }
    if (cells.isEmpty()) {
      return base;
    }
    WorkCalendar from = base.isPresent() ? saved(name).orElseThrow() : own;
    WorkCalendar calendar = apply(cells, from);
    return calendar.equals(from) ? base : Optional.of(further(freeName(owner), calendar));
  }

  /** Finds a calendar by its name, or makes the one that a text such as "7 days" describes. */
  public Optional<PlanCalendar> find(String text) throws InputException {
    Optional<PlanCalendar> known = byText.get(text);
    if (known == null) {
      known =
          saved(text)
              .map(
                  calendar ->
                      further(
                          named.find(text).map(Named::name).orElseGet(() -> freeName(text)),
                          calendar));
      byText.put(text, known);
    }
    return known;
  }

  private Optional<WorkCalendar> saved(String text) throws InputException {
    WorkCalendar base = own;
    Optional<Named> found = named.find(text);
    if (base == null) {
      return Optional.empty();
    }
    if (found.isPresent()) {
      return Optional.of(found.get().equals(ownName) ? base : apply(found.get().cells(), base));
    }
    return CalendarCells.read(text, base).map(week -> CalendarCells.withWeek(base, week));
  }

  private PlanCalendar further(String name, WorkCalendar calendar) {
    any = true;
    int period = Objects.requireNonNull(own).minutesPerPeriod();
    if (calendar.workingDays().stream()
        .anyMatch(day -> Hours.minutesOf(calendar.hours(day)).cardinality() != period)) {
      plan.notes.add(
          "a duration of one day is "
              + Units.inHours(period)
              + " hours of work, also on the calendars with longer or shorter days",
          name);
    }
    return plan.furtherCalendar(name, calendar);
  }

  private String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  /** Names the calendars that were defined and that nothing uses. */
  public void noteUnused() {
    Set<String> used = new HashSet<>();
    byText.values().forEach(found -> found.ifPresent(calendar -> used.add(calendar.name())));
    defined.stream()
        .filter(calendar -> !calendar.equals(ownName) && !used.contains(calendar.name()))
        .forEach(
            calendar ->
                plan.notes.add(
                    "calendars not used (name one in a Calendar column or setting)",
                    calendar.name()));
  }
}
