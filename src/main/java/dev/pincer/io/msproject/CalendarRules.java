package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What one calendar says, with what it takes from its base. An exception comes before a work week,
 * and that before the usual week. A day is a set of minutes, which a night shift carries past
 * 24:00.
 */
record CalendarRules(
    Map<DayOfWeek, BitSet> week,
    Map<LocalDate, BitSet> workWeeks,
    Map<LocalDate, BitSet> exceptions) {
  private static final int DAY = 24 * 60;
  private static final int MOST_SHIFTS = 24;

  /** Returns Monday to Friday, 8 hours a day. */
  static CalendarRules standard() {
    Map<DayOfWeek, BitSet> week = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      week.put(day, Hours.minutesOf(Marks.NOMINAL_CALENDAR.hours(day)));
    }
    return new CalendarRules(week, Map.of(), Map.of());
  }

  /** Returns the rules of a calendar that is based on these. */
  CalendarRules with(Element calendar, DayOfWeek weekStart) throws InputException {
    CalendarRules rules =
        new CalendarRules(new EnumMap<>(week), new HashMap<>(workWeeks), new HashMap<>(exceptions));
    List<Element> days = calendar.all("WeekDays", "WeekDay");
    Map<DayOfWeek, BitSet> own = weekOf(days);
    rules.week.putAll(own);
    rules.workWeeks.keySet().removeIf(date -> own.containsKey(date.getDayOfWeek()));
    for (Element workWeek : calendar.all("WorkWeeks", "WorkWeek")) {
      List<Element> listed = new ArrayList<>(workWeek.all("WeekDays", "WeekDay"));
      listed.addAll(workWeek.all("WeekDay"));
      Map<DayOfWeek, BitSet> hours = weekOf(listed);
      for (LocalDate date : new ExceptionDays(workWeek, weekStart).dates()) {
        Optional.ofNullable(hours.get(date.getDayOfWeek()))
            .ifPresent(minutes -> rules.workWeeks.put(date, minutes));
      }
    }
    // A single exception overrides one that recurs. Days of type 0 are the form of older versions.
    for (boolean recurring : List.of(true, false)) {
      for (Element exception : calendar.all("Exceptions", "Exception")) {
        if (new ExceptionDays(exception, weekStart).recurs() == recurring) {
          rules.addException(exception, weekStart);
        }
      }
    }
    for (Element day : days) {
      if (day.integer("DayType", -1) == 0) {
        rules.addException(day, weekStart);
      }
    }
    return rules;
  }

  private void addException(Element exception, DayOfWeek weekStart) throws InputException {
    BitSet minutes = minutesOf(exception);
    new ExceptionDays(exception, weekStart).dates().forEach(date -> exceptions.put(date, minutes));
    exception.require(exceptions.size(), Limits.CALENDAR_DAYS, "exceptions' days in a calendar");
  }

  private static Map<DayOfWeek, BitSet> weekOf(List<Element> days) throws InputException {
    Map<DayOfWeek, BitSet> hours = new EnumMap<>(DayOfWeek.class);
    for (Element day : days) {
      int type = day.integer("DayType", -1);
      if (type < 0 || type > 7) {
        throw day.invalid("DayType", "from 0 to 7");
      }
      if (type > 0) {
        hours.put(DayOfWeek.SATURDAY.plus(type), minutesOf(day));
      }
    }
    return hours;
  }

  private static BitSet minutesOf(Element day) throws InputException {
    BitSet minutes = new BitSet();
    if (!day.flag("DayWorking", false)) {
      return minutes;
    }
    List<Element> shifts = day.all("WorkingTimes", "WorkingTime");
    day.require(shifts.size(), MOST_SHIFTS, "working times in a day");
    for (Element shift : shifts) {
      if (shift.has("FromTime") || shift.has("ToTime")) {
        // Some programs end a day at 23:59:59.
        int from = (shift.secondOfDay("FromTime") + 30) / 60;
        int to = (shift.secondOfDay("ToTime") + 30) / 60;
        if (to == from && to > 0) {
          throw shift.error("the working time ends when it starts");
        }
        minutes.set(from, to > from ? to : to + DAY);
      }
    }
    return minutes.isEmpty()
        ? Hours.minutesOf(Marks.NOMINAL_CALENDAR.hours(DayOfWeek.MONDAY))
        : minutes;
  }

  /** Returns how many dates have hours of their own. */
  int size() {
    return workWeeks.size() + exceptions.size();
  }

  /** Returns the calendar, unless its usual week has no work. */
  Optional<WorkCalendar> toCalendar(LocalDate start) {
    if (week.values().stream().allMatch(BitSet::isEmpty)) {
      return Optional.empty();
    }
    Map<DayOfWeek, List<WorkCalendar.Shift>> usual = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek day : DayOfWeek.values()) {
      usual.put(day, shifts(on(day), on(day.minus(1))));
    }
    Set<LocalDate> dates = new HashSet<>(workWeeks.keySet());
    dates.addAll(exceptions.keySet());
    List.copyOf(dates).forEach(date -> dates.add(date.plusDays(1)));
    Map<LocalDate, List<WorkCalendar.Shift>> special = new HashMap<>();
    for (LocalDate date : dates) {
      List<WorkCalendar.Shift> shifts = shifts(on(date), on(date.minusDays(1)));
      // A holiday at the weekend still counts if the options add that day to the week.
      if (!shifts.equals(usual.get(date.getDayOfWeek()))
          || (shifts.isEmpty() && exceptions.containsKey(date))) {
        special.put(date, shifts);
      }
    }
    return Optional.of(WorkCalendar.startingOn(start).withWeek(usual).withSpecialDays(special));
  }

  private BitSet on(DayOfWeek day) {
    return week.getOrDefault(day, new BitSet());
  }

  private BitSet on(LocalDate date) {
    return exceptions.getOrDefault(date, workWeeks.getOrDefault(date, on(date.getDayOfWeek())));
  }

  private static List<WorkCalendar.Shift> shifts(BitSet today, BitSet yesterday) {
    BitSet minutes = today.get(0, DAY);
    minutes.or(yesterday.get(DAY, 2 * DAY));
    return Hours.shiftsOf(minutes);
  }
}
