package dev.pincer.cli;

import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.words.CalendarNames;
import dev.pincer.io.table.words.DateReader;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the dates and days that options name, as a table's cells are read. */
final class CalendarArguments {
  private static final int LONGEST_RANGE_YEARS = 10;
  private static final int MINUTES_PER_DAY = 24 * 60;

  private final DateReader reader;
  private final Consumer<String> notes;

  /** Takes every date and range of the command, since one may settle the order of the others. */
  CalendarArguments(
      List<String> all, Optional<ReadOptions.DateOrder> order, Consumer<String> notes) {
    this.notes = notes;
    reader = new DateReader(order, Set.of(), notes);
    all.forEach(range -> ends(range).forEach(reader::learnFrom));
  }

  static ReadOptions.DateOrder order(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "dmy" -> ReadOptions.DateOrder.DAY_FIRST;
      case "mdy" -> ReadOptions.DateOrder.MONTH_FIRST;
      default ->
          throw new IllegalArgumentException("--date-order is dmy or mdy, not '" + text + "'");
    };
  }

  static Set<DayOfWeek> week(String text) {
    return CalendarNames.week(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Source.quote(text)
                        + " is not a list of weekdays such as mon-fri or mon,wed,sat"));
  }

  LocalDate date(String text) {
    return date(text, DateReader.minuteOfDay(text) > 0);
  }

  /** A date alone stands for the beginning of that day. */
  LocalDateTime moment(String text) {
    int minute = DateReader.minuteOfDay(text);
    if (minute > MINUTES_PER_DAY) {
      throw new IllegalArgumentException(Source.quote(text) + " has a time that does not exist");
    }
    return date(text, false).atStartOfDay().plusMinutes(minute);
  }

  private LocalDate date(String text, boolean dropsTime) {
    LocalDate date;
    try {
      date =
          reader
              .read(Spelling.clean(text))
              .orElseThrow(() -> new DateTimeException("is not a date such as 2027-01-31"));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(Source.quote(text) + " " + e.getMessage(), e);
    }
    // Whoever types 27-03-01 may mean the year first.
    if (!text.contains(String.valueOf(date.getYear())) || dropsTime) {
      notes.accept(Source.quote(text) + " is read as " + date);
    }
    return date;
  }

  List<LocalDate> dates(String range) {
    List<String> ends = ends(range);
    LocalDate first = date(ends.get(0));
    LocalDate last = ends.size() == 1 ? first : date(ends.get(1));
    if (last.isBefore(first) || last.isAfter(first.plusYears(LONGEST_RANGE_YEARS))) {
      throw new IllegalArgumentException(
          "the range '"
              + range
              + "' must run forward, for at most "
              + LONGEST_RANGE_YEARS
              + " years");
    }
    return first.datesUntil(last.plusDays(1)).toList();
  }

  private static List<String> ends(String range) {
    return List.of(range.split("\\.\\.", 2));
  }
}
