package dev.pincer.io.table.calendar;

import dev.pincer.io.InputException;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.DayLists;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.WeekText;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cells that say how one calendar differs from another. */
public final class CalendarCells {
  /** A cell like this is meant as days, so a fault in it must not pass with a note. */
  private static final Pattern LIKE_A_DATE = Pattern.compile("\\d[-/.]\\d++[-/.]\\d");

  public final List<Field> daysOff = new ArrayList<>();
  public final List<Field> extraDays = new ArrayList<>();
  private final List<Week> weeks = new ArrayList<>();

  /** Hears of a cell that is not understood; without it, such a cell is an error. */
  private final Optional<Consumer<Field>> doubts;

  private record Week(Optional<Field> days, Optional<Field> hours) {}

  /** Starts cells that can only be about a calendar. */
  public CalendarCells() {
    doubts = Optional.empty();
  }

  /** Starts cells whose headings have other uses too, as "Hours" and "Shift" do. */
  CalendarCells(Consumer<Field> doubts) {
    this.doubts = Optional.of(doubts);
  }

  void addRow(HeadedTable table, Row row) throws InputException {
    addWeek(filled(table, row, Column.WEEK), filled(table, row, Column.HOURS));
    filled(table, row, Column.DAYS_OFF).ifPresent(daysOff::add);
    filled(table, row, Column.EXTRA_DAYS).ifPresent(extraDays::add);
  }

  private static Optional<Field> filled(HeadedTable table, Row row, Column column)
      throws InputException {
    return Optional.of(table.field(row, column)).filter(field -> !field.saysNothing());
  }

  public void addWeek(Optional<Field> days, Optional<Field> hours) throws InputException {
    if (days.isEmpty() && hours.isEmpty()) {
      return;
    }
    if (days.isEmpty() && !weeks.isEmpty() && doubts.isEmpty()) {
      throw hours.orElseThrow().error("gives further hours; say on which working days");
    }
    weeks.add(new Week(days, hours));
  }

  public boolean isEmpty() {
    return weeks.isEmpty() && daysOff.isEmpty() && extraDays.isEmpty();
  }

  /** Returns a calendar with these changes. Rules for days apply from a first day on. */
  WorkCalendar applyTo(WorkCalendar base, DayLists lists, LocalDate first) throws InputException {
    Map<DayOfWeek, List<Shift>> stated = statedWeek(base);
    WorkCalendar weekly = stated.isEmpty() ? base : withWeek(base, stated);
    Map<DayOfWeek, List<Shift>> week = weekOf(weekly);
    Set<LocalDate> holidays = new TreeSet<>(weekly.holidays());
    for (Field field : daysOff) {
      if (isMeant(field, () -> lists.off(field, first))) {
        DayLists.Days days = lists.off(field, first);
        holidays.addAll(days.dates());
        week.keySet().removeAll(days.weekdays());
        if (week.isEmpty()) {
          throw field.error("leaves no working day");
        }
      }
    }
    WorkCalendar calendar = weekly.withHolidays(holidays);
    Map<LocalDate, List<Shift>> special = new TreeMap<>(calendar.specialDays());
    for (Field field : extraDays) {
      if (isMeant(field, () -> lists.worked(field, first))) {
        for (DayLists.Worked worked : lists.worked(field, first)) {
          Function<DayOfWeek, List<Shift>> hours =
              day -> worked.hours().isEmpty() ? usualHours(weekly, day) : worked.hours();
          worked.days().weekdays().forEach(day -> week.put(day, hours.apply(day)));
          worked.days().dates().forEach(day -> special.put(day, hours.apply(day.getDayOfWeek())));
        }
      }
    }
    return calendar.withWeek(week).withSpecialDays(special);
  }

  private interface Reading {
    Object read() throws InputException;
  }

  /** Tells a list of days from, say, "25 days" of leave. */
  private boolean isMeant(Field field, Reading reading) {
    if (doubts.isEmpty() || LIKE_A_DATE.matcher(field.text()).find()) {
      return true;
    }
    try {
      reading.read();
      return true;
    } catch (InputException e) {
      doubts.get().accept(field);
      return false;
    }
  }

  /** A week of its own drops the special days, and one of seven days the holidays too. */
  static WorkCalendar withWeek(WorkCalendar base, Map<DayOfWeek, List<Shift>> week) {
    WorkCalendar calendar = base.withWeek(week).withSpecialDays(Map.of());
    return week.size() == DayOfWeek.values().length ? calendar.withHolidays(List.of()) : calendar;
  }

  private Map<DayOfWeek, List<Shift>> statedWeek(WorkCalendar base) throws InputException {
    Map<DayOfWeek, List<Shift>> all = new EnumMap<>(DayOfWeek.class);
    for (Week stated : weeks) {
      Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
      if (stated.days().isPresent()) {
        Field field = stated.days().get();
        String form = "a list of weekdays such as Mon-Fri or Mon;Wed;Sat";
        week.putAll(understood(read(field.text(), base), field, form));
      }
      if (stated.hours().isPresent()) {
        Field field = stated.hours().get();
        Optional<Map<DayOfWeek, List<Shift>>> hours =
            week.isEmpty()
                ? read(field.text(), base)
                : WeekText.hoursOf(field.text(), Set.copyOf(week.keySet()));
        if (week.isEmpty() && hours.isPresent()) {
          week.putAll(weekOf(base));
        }
        week.putAll(understood(hours, field, "a list of hours such as 08:00-12:00;13:00-17:00"));
      }
      week.forEach(
          (day, shifts) ->
              all.merge(
                  day,
                  shifts,
                  (one, other) -> Stream.concat(one.stream(), other.stream()).toList()));
    }
    return all;
  }

  private Map<DayOfWeek, List<Shift>> understood(
      Optional<Map<DayOfWeek, List<Shift>>> week, Field field, String form) throws InputException {
    if (week.isEmpty()) {
      doubts.orElseThrow(() -> field.error("is not " + form)).accept(field);
    }
    return week.orElse(Map.of());
  }

  static Optional<Map<DayOfWeek, List<Shift>>> read(String text, WorkCalendar base) {
    return WeekText.read(text, base.workingDays(), day -> usualHours(base, day));
  }

  private static List<Shift> usualHours(WorkCalendar calendar, DayOfWeek day) {
    return calendar.hours(
        calendar.workingDays().contains(day) ? day : calendar.workingDays().iterator().next());
  }

  private static Map<DayOfWeek, List<Shift>> weekOf(WorkCalendar calendar) {
    Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
    calendar.workingDays().forEach(day -> week.put(day, calendar.hours(day)));
    return week;
  }
}
