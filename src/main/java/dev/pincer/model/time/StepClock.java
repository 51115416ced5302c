package dev.pincer.model.time;

import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Counts the time in which any of a project's calendars works, from the project's first day. */
public final class StepClock {
  private static final int SECONDS_PER_MINUTE = 60;

  private final Hours hours;
  private final LocalDate origin;
  private final int minutesPerPeriod;
  private final int stepsPerPeriod;

  /** What the exceptions up to each date add to the minutes of ordinary weeks. */
  private final TreeMap<LocalDate, Long> corrections = new TreeMap<>();

  /** Counts from the start date of the project's own calendar, and in its periods. */
  public StepClock(WorkCalendar own, Collection<WorkCalendar> others, int stepsPerPeriod) {
    this.stepsPerPeriod = stepsPerPeriod;
    origin = own.startDate();
    minutesPerPeriod = own.minutesPerPeriod();
    hours = others.stream().map(Hours::of).reduce(Hours.of(own), Hours::or);
    long correction = 0;
    for (LocalDate date : hours.exceptionDates().tailSet(origin, true)) {
      correction += hours.on(date).cardinality() - hours.on(date.getDayOfWeek()).cardinality();
      corrections.put(date, correction);
    }
  }

  /** Returns the time in which anything works. */
  public Hours hours() {
    return hours;
  }

  LocalDate origin() {
    return origin;
  }

  /** Returns the counted minutes before a moment; 0 for one before the first day. */
  public long minutesBefore(LocalDateTime moment) {
    LocalDate date = moment.toLocalDate();
    int minute = moment.toLocalTime().toSecondOfDay() / SECONDS_PER_MINUTE;
    return date.isBefore(origin)
        ? 0
        : minutesBefore(date) + hours.on(date).get(0, minute).cardinality();
  }

  private long minutesBefore(LocalDate date) {
    long weeks = (date.toEpochDay() - origin.toEpochDay()) / 7;
    long minutes = weeks * hours.minutesPerWeek();
    for (LocalDate day = origin.plusWeeks(weeks); day.isBefore(date); day = day.plusDays(1)) {
      minutes += hours.on(day.getDayOfWeek()).cardinality();
    }
    Map.Entry<LocalDate, Long> correction = corrections.lowerEntry(date);
    return correction == null ? minutes : minutes + correction.getValue();
  }

  /** Returns how many whole steps have passed at a moment. */
  public long stepsBefore(LocalDateTime moment) {
    return Math.multiplyExact(secondsBefore(moment), stepsPerPeriod)
        / ((long) minutesPerPeriod * SECONDS_PER_MINUTE);
  }

  /** Returns the counted seconds before a moment, for steps that are not whole minutes. */
  public long secondsBefore(LocalDateTime moment) {
    long minutes = minutesBefore(moment);
    boolean counted = moment.getSecond() > 0 && minutesBefore(moment.plusMinutes(1)) > minutes;
    return SECONDS_PER_MINUTE * minutes + (counted ? moment.getSecond() : 0);
  }

  long stepsIn(long minutes) {
    return Math.multiplyExact(minutes, stepsPerPeriod) / minutesPerPeriod;
  }

  boolean isWholeSteps(long minutes) {
    return minutes % minutesPerPeriod * stepsPerPeriod % minutesPerPeriod == 0;
  }

  /** Returns when a step begins, to the second: after any break that comes before it. */
  public LocalDateTime startOf(int step) {
    return secondAfter(secondsUntil(step));
  }

  /** Returns when the steps before a time are over: before any break that follows them. */
  public LocalDateTime endBefore(int time) {
    long seconds = secondsUntil(time);
    return seconds == 0 ? secondAfter(0) : secondAfter(seconds - 1).plusSeconds(1);
  }

  private long secondsUntil(int step) {
    return (long) Math.max(0, step) * minutesPerPeriod * SECONDS_PER_MINUTE / stepsPerPeriod;
  }

  /** Returns the start of the counted second that has so many before it. */
  private LocalDateTime secondAfter(long seconds) {
    long minutes = seconds / SECONDS_PER_MINUTE;
    long low = 0;
    long high = 7 * (minutes / hours.minutesPerWeek() + 1 + corrections.size());
    // A sparse week could pass the last date that Java has.
    high = Math.min(high, LocalDate.MAX.toEpochDay() - origin.toEpochDay() - 7);
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (minutesBefore(origin.plusDays(middle + 1)) > minutes) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    LocalDate date = origin.plusDays(low);
    BitSet day = hours.on(date);
    int minute = day.stream().skip(minutes - minutesBefore(date)).findFirst().orElse(0);
    return date.atStartOfDay().plusMinutes(minute).plusSeconds(seconds % SECONDS_PER_MINUTE);
  }
}
