package dev.pincer.model;

import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The days and hours of work. Unless it says otherwise, a working day is one period, from 08:00 to
 * 12:00 and from 13:00 to 17:00, and period 0 is the first one on or after the start date.
 */
public final class WorkCalendar {
  private static final int USUAL_MINUTES = 480;
  private static final int MOST_MINUTES = 24 * 60;
  private static final List<Shift> USUAL_HOURS =
      List.of(
          new Shift(LocalTime.of(8, 0), LocalTime.NOON),
          new Shift(LocalTime.of(13, 0), LocalTime.of(17, 0)));

  private final LocalDate startDate;
  private final Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
  private final TreeSet<LocalDate> holidays;
  private final TreeMap<LocalDate, List<Shift>> specialDays = new TreeMap<>();
  private final int minutesPerPeriod;

  /**
   * Working time within a day, in whole minutes.
   *
   * @param from when it begins
   * @param to when it ends, where midnight is the end of the day
   */
  public record Shift(LocalTime from, LocalTime to) {
    /** Refuses a shift that is empty, passes midnight or is not in whole minutes. */
    public Shift {
      if (!to.isAfter(from) && !to.equals(LocalTime.MIDNIGHT)) {
        throw new InvalidProjectException("a shift from " + from + " cannot end at " + to);
      }
      if (from.getSecond() + from.getNano() + to.getSecond() + to.getNano() != 0) {
        throw new InvalidProjectException(
            "the shift from " + from + " to " + to + " is not in whole minutes");
      }
    }
  }

  private WorkCalendar(
      LocalDate startDate,
      Map<DayOfWeek, List<Shift>> week,
      Collection<LocalDate> holidays,
      Map<LocalDate, List<Shift>> specialDays,
      int minutesPerPeriod) {
    this.startDate = Objects.requireNonNull(startDate);
    this.minutesPerPeriod = minutesPerPeriod;
    week.forEach((day, shifts) -> this.week.put(day, merged(shifts)));
    this.week.values().removeIf(List::isEmpty);
    if (this.week.isEmpty()) {
      throw new InvalidProjectException("the calendar has no working days");
    }
    this.holidays = new TreeSet<>(holidays);
    specialDays.forEach(
        (date, shifts) -> {
          if (shifts.isEmpty()) {
            this.holidays.add(date);
          } else {
            this.holidays.remove(date);
            this.specialDays.put(date, merged(shifts));
          }
        });
  }

  private static List<Shift> merged(List<Shift> shifts) {
    return Hours.shiftsOf(Hours.minutesOf(shifts));
  }

  /** Returns a calendar that works Monday to Friday and has no holidays. */
  public static WorkCalendar startingOn(LocalDate startDate) {
    Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).forEach(day -> week.put(day, USUAL_HOURS));
    return new WorkCalendar(startDate, week, Set.of(), Map.of(), USUAL_MINUTES);
  }

  /** Returns this calendar from another first day. */
  public WorkCalendar withStartDate(LocalDate date) {
    return new WorkCalendar(date, week, holidays, specialDays, minutesPerPeriod);
  }

  /** Returns this calendar with other working days. A new one gets the hours of the first. */
  public WorkCalendar withWorkingDays(Set<DayOfWeek> days) {
    List<Shift> usual = week.values().iterator().next();
    Map<DayOfWeek, List<Shift>> other = new EnumMap<>(DayOfWeek.class);
    days.forEach(day -> other.put(day, week.getOrDefault(day, usual)));
    return withWeek(other);
  }

  /** Returns this calendar with other hours for each day of the week; a day with none is free. */
  public WorkCalendar withWeek(Map<DayOfWeek, List<Shift>> hours) {
    return new WorkCalendar(startDate, hours, holidays, specialDays, minutesPerPeriod);
  }

  /** Returns this calendar with other holidays. They take the place of special days. */
  public WorkCalendar withHolidays(Collection<LocalDate> dates) {
    Map<LocalDate, List<Shift>> special = new TreeMap<>(specialDays);
    dates.forEach(special::remove);
    return new WorkCalendar(startDate, week, dates, special, minutesPerPeriod);
  }

  /**
   * Returns this calendar with other days that have hours of their own, such as a Saturday that is
   * worked. They take the place of holidays, and one with no hours becomes a holiday.
   */
  public WorkCalendar withSpecialDays(Map<LocalDate, List<Shift>> hours) {
    return new WorkCalendar(startDate, week, holidays, hours, minutesPerPeriod);
  }

  /** Returns this calendar with another amount of working time to a period, up to 24 hours. */
  public WorkCalendar withMinutesPerPeriod(int minutes) {
    if (minutes < 1 || minutes > MOST_MINUTES) {
      throw new InvalidProjectException("a period cannot last " + minutes + " minutes");
    }
    return new WorkCalendar(startDate, week, holidays, specialDays, minutes);
  }

  /** Returns the first day on which work may be planned. */
  public LocalDate startDate() {
    return startDate;
  }

  /** Returns the working days of a week. */
  public Set<DayOfWeek> workingDays() {
    return Collections.unmodifiableSet(week.keySet());
  }

  /** Returns the holidays in date order. */
  public Set<LocalDate> holidays() {
    return Collections.unmodifiableSet(holidays);
  }

  /** Returns the days that have hours of their own, in date order. */
  public Map<LocalDate, List<Shift>> specialDays() {
    return Collections.unmodifiableMap(specialDays);
  }

  /** Returns how much working time makes a period. */
  public int minutesPerPeriod() {
    return minutesPerPeriod;
  }

  /** Returns the shifts of a day in an ordinary week, in order. */
  public List<Shift> hours(DayOfWeek day) {
    return week.getOrDefault(day, List.of());
  }

  /** Returns the shifts of a date, in order. */
  public List<Shift> hoursOn(LocalDate date) {
    return holidays.contains(date)
        ? List.of()
        : specialDays.getOrDefault(date, hours(date.getDayOfWeek()));
  }

  /** Tells whether work happens on a date. */
  public boolean isWorkingDay(LocalDate date) {
    return !hoursOn(date).isEmpty();
  }

  /**
   * Counts the working days from the start date until just before a date; 0 for an earlier date.
   */
  public long periodsBefore(LocalDate date) {
    if (!date.isAfter(startDate)) {
      return 0;
    }
    long weeks = (date.toEpochDay() - startDate.toEpochDay()) / 7;
    long count = weeks * week.size();
    for (LocalDate day = startDate.plusWeeks(weeks); day.isBefore(date); day = day.plusDays(1)) {
      count += week.containsKey(day.getDayOfWeek()) ? 1 : 0;
    }
    for (LocalDate holiday : holidays.subSet(startDate, date)) {
      count -= week.containsKey(holiday.getDayOfWeek()) ? 1 : 0;
    }
    for (LocalDate special : specialDays.subMap(startDate, date).keySet()) {
      count += week.containsKey(special.getDayOfWeek()) ? 0 : 1;
    }
    return count;
  }

  /**
   * Returns the date of a working day, counted from 0. Where days differ in length or a project has
   * further calendars, a day is not a period: ask {@link Project#startOfStep} then.
   */
  public LocalDate dateOf(int period) {
    long low = 0;
    long high = 7 * (period + 1L + holidays.size());
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (periodsBefore(startDate.plusDays(middle + 1)) > period) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return startDate.plusDays(low);
  }

  private List<Object> values() {
    return List.of(startDate, week, holidays, specialDays, minutesPerPeriod);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorkCalendar calendar && values().equals(calendar.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "WorkCalendar" + values();
  }
}
