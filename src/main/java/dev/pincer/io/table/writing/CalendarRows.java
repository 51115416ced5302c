package dev.pincer.io.table.writing;

import static dev.pincer.io.table.writing.CellTexts.date;
import static dev.pincer.io.table.writing.CellTexts.list;
import static dev.pincer.io.table.writing.CellTexts.text;

import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.words.WeekText;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes the project's calendar as settings, and each further one as a row of its own table. */
final class CalendarRows {
  private CalendarRows() {}

  /** Tells whether a calendar has nothing but working days and holidays. */
  static boolean isPlain(WorkCalendar calendar) {
    return calendar.equals(
        WorkCalendar.startingOn(calendar.startDate())
            .withWorkingDays(calendar.workingDays())
            .withHolidays(calendar.holidays()));
  }

  static void addSettings(WorkCalendar calendar, SheetBuilder settings) {
    settings.row(text("Start date"), date(calendar.startDate()));
    settings.row(text("Working days"), list(calendar.workingDays().stream().map(WeekText::name)));
    if (!isPlain(calendar)) {
      settings.row(text("Working hours"), hours(calendar));
      int minutes = calendar.minutesPerPeriod();
      settings.row(
          text("Hours per day"), CellTexts.quotient(minutes, 60).orElse(text(minutes + " min")));
    }
    calendar.holidays().forEach(holiday -> settings.row(text("Holiday"), date(holiday)));
    calendar
        .specialDays()
        .forEach(
            (day, shifts) ->
                settings.row(text("Extra working day"), text(day + " " + shifts(shifts))));
  }

  static void addCalendar(String id, WorkCalendar calendar, WorkCalendar own, SheetBuilder sheet) {
    // The reader starts from the project's holidays, unless the week has seven days.
    Set<LocalDate> inherited =
        calendar.workingDays().size() == DayOfWeek.values().length ? Set.of() : own.holidays();
    Set<LocalDate> worked = new TreeSet<>(calendar.specialDays().keySet());
    inherited.stream().filter(calendar::isWorkingDay).forEach(worked::add);
    sheet.row(
        text(id),
        list(calendar.workingDays().stream().map(WeekText::name)),
        hours(calendar),
        list(
            calendar.holidays().stream()
                .filter(day -> !inherited.contains(day))
                .map(String::valueOf)),
        list(worked.stream().map(day -> day + " " + shifts(calendar.hoursOn(day)))));
  }

  private static Cell hours(WorkCalendar calendar) {
    Map<String, List<String>> days = new LinkedHashMap<>();
    for (DayOfWeek day : calendar.workingDays()) {
      days.computeIfAbsent(shifts(calendar.hours(day)), key -> new ArrayList<>())
          .add(WeekText.name(day));
    }
    return list(
        days.entrySet().stream()
            .map(
                each ->
                    (days.size() == 1 ? "" : String.join(",", each.getValue()) + " ")
                        + each.getKey()));
  }

  private static String shifts(List<Shift> shifts) {
    return shifts.stream()
        .map(
            shift ->
                shift.from() + "-" + (shift.to().equals(LocalTime.MIDNIGHT) ? "24:00" : shift.to()))
        .collect(Collectors.joining(" "));
  }
}
