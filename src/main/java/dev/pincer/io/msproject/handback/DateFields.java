package dev.pincer.io.msproject.handback;

import dev.pincer.io.msproject.ScheduleDates;
import dev.pincer.io.msproject.edit.Tag;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** Reads and changes the dates of an element. One that is right already keeps its spelling. */
final class DateFields {
  private DateFields() {}

  static Optional<LocalDateTime> read(Tag tag, String name) {
    String text = tag.text(name);
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(
              text.contains("T")
                  ? LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME)
                  : LocalDate.parse(text).atStartOfDay());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Changes a date, if the element has that field. */
  static void update(Tag tag, String name, LocalDateTime time) {
    if (!read(tag, name).equals(Optional.of(time))) {
      tag.update(name, spelt(time));
    }
  }

  /** Changes a date, or adds its field. */
  static void set(Tag tag, String name, LocalDateTime time, List<String> order) {
    if (!read(tag, name).equals(Optional.of(time))) {
      tag.set(name, spelt(time), order);
    }
  }

  private static String spelt(LocalDateTime time) {
    return ScheduleDates.inRange(time).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  static boolean isSet(Tag tag, String flag) {
    return tag.text(flag).equals("1") || tag.text(flag).equalsIgnoreCase("true");
  }

  /** Returns a whole number however it is spelt, or -1. */
  static long number(Tag tag, String name) {
    try {
      return tag.text(name).isEmpty() ? -1 : Math.round(Double.parseDouble(tag.text(name)));
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
