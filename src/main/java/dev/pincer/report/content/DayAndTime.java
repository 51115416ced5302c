package dev.pincer.report.content;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** A date and a clock time as a planner reads them: work that ends at midnight ends at 24:00. */
public record DayAndTime(LocalDate date, String time) {
  static DayAndTime beginning(LocalDateTime moment) {
    return new DayAndTime(
        moment.toLocalDate(), moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString());
  }

  static DayAndTime ending(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? new DayAndTime(moment.toLocalDate().minusDays(1), "24:00")
        : beginning(moment);
  }

  boolean isAfter(DayAndTime other) {
    return date.equals(other.date) ? time.compareTo(other.time) > 0 : date.isAfter(other.date);
  }
}
