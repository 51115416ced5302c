package dev.pincer.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The calendars in a project's JSON. A shift is written as "08:00-12:00". */
final class ProjectCalendars {
  private static final String TIME = "([01]?\\d|2[0-3]):([0-5]\\d)";
  private static final Pattern SHIFT = Pattern.compile(TIME + " ?- ?(?:" + TIME + "|24:00)");

  private ProjectCalendars() {}

  static WorkCalendar readOwn(JsonNode node) throws InputException {
    node.allowOnly(
        "startDate", "workingDays", "holidays", "hours", "specialDays", "minutesPerPeriod");
    return read(node, WorkCalendar.startingOn(date(node.get("startDate"))));
  }

  static WorkCalendar readFurther(JsonNode node, WorkCalendar own) throws InputException {
    node.allowOnly(
        "id", "startDate", "workingDays", "holidays", "hours", "specialDays", "minutesPerPeriod");
    LocalDate start = node.has("startDate") ? date(node.get("startDate")) : own.startDate();
    return read(node, WorkCalendar.startingOn(start).withMinutesPerPeriod(own.minutesPerPeriod()));
  }

  private static WorkCalendar read(JsonNode node, WorkCalendar usual) throws InputException {
    List<LocalDate> holidays = new ArrayList<>();
    for (JsonNode holiday : node.items("holidays")) {
      holidays.add(date(holiday));
    }
    Map<LocalDate, List<Shift>> special = new HashMap<>();
    if (node.has("specialDays")) {
      for (Map.Entry<String, JsonNode> day : node.get("specialDays").fields().entrySet()) {
        LocalDate date = date(day.getKey(), day.getValue());
        if (holidays.contains(date)) {
          throw day.getValue().error(date + " is both a holiday and a special day");
        }
        special.put(date, shifts(day.getValue()));
      }
    }
    return withWeek(node, usual)
        .withMinutesPerPeriod(node.intValue("minutesPerPeriod", usual.minutesPerPeriod()))
        .withHolidays(holidays)
        .withSpecialDays(special);
  }

  /** The hours are one list for all working days, or a list for each day that works. */
  private static WorkCalendar withWeek(JsonNode node, WorkCalendar usual) throws InputException {
    Map<DayOfWeek, List<Shift>> week = new EnumMap<>(DayOfWeek.class);
    if (node.has("hours") && node.get("hours").isObject()) {
      if (node.has("workingDays")) {
        throw node.error("these 'hours' name the working days, so leave out 'workingDays'");
      }
      for (Map.Entry<String, JsonNode> day : node.get("hours").fields().entrySet()) {
        if (week.put(day(day.getKey(), day.getValue()), shifts(day.getValue())) != null) {
          throw day.getValue().error(Source.quote(day.getKey()) + " has hours twice");
        }
      }
      return usual.withWeek(week);
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String day : node.texts("workingDays")) {
      days.add(day(day, node));
    }
    List<Shift> hours =
        node.has("hours") ? shifts(node.get("hours")) : usual.hours(DayOfWeek.MONDAY);
    (node.has("workingDays") ? days : usual.workingDays()).forEach(day -> week.put(day, hours));
    return usual.withWeek(week);
  }

  private static DayOfWeek day(String name, JsonNode place) throws InputException {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (day.name().equalsIgnoreCase(name)) {
        return day;
      }
    }
    throw place.error(Source.quote(name) + " is not a day of the week, such as 'monday'");
  }

  private static List<Shift> shifts(JsonNode list) throws InputException {
    List<Shift> shifts = new ArrayList<>();
    for (JsonNode item : list.items()) {
      Matcher parts = SHIFT.matcher(item.text());
      if (!parts.matches()) {
        throw item.error(Source.quote(item.text()) + " is not a shift such as 08:00-12:00");
      }
      LocalTime from = time(parts, 1);
      LocalTime to = parts.group(3) == null ? LocalTime.MIDNIGHT : time(parts, 3);
      if (!to.isAfter(from) && !to.equals(LocalTime.MIDNIGHT)) {
        throw item.error(
            "the shift "
                + item.text()
                + " does not end after it begins; write one that passes midnight as two");
      }
      shifts.add(new Shift(from, to));
    }
    return shifts;
  }

  private static LocalTime time(Matcher parts, int group) {
    return LocalTime.of(
        Integer.parseInt(parts.group(group)), Integer.parseInt(parts.group(group + 1)));
  }

  private static LocalDate date(JsonNode node) throws InputException {
    return date(node.text(), node);
  }

  private static LocalDate date(String text, JsonNode place) throws InputException {
    try {
      if (text.length() == "2027-01-31".length()) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeException e) {
      throw place.error(Source.quote(text) + " is not a valid date");
    }
    throw place.error(Source.quote(text) + " is not a date such as 2027-01-31");
  }

  static void write(JsonGenerator json, Project project) throws IOException {
    if (project.calendar().isEmpty()) {
      return;
    }
    WorkCalendar own = project.calendar().get();
    WorkCalendar usual = WorkCalendar.startingOn(own.startDate());
    json.writeObjectFieldStart("calendar");
    json.writeStringField("startDate", own.startDate().toString());
    writeDays(json, own, usual);
    json.writeEndObject();
    if (!project.calendars().isEmpty()) {
      ProjectWriter.array(
          json,
          "calendars",
          project.calendars().entrySet(),
          (same, further) -> {
            same.writeStringField("id", further.getKey());
            if (!further.getValue().startDate().equals(own.startDate())) {
              same.writeStringField("startDate", further.getValue().startDate().toString());
            }
            writeDays(same, further.getValue(), usual.withMinutesPerPeriod(own.minutesPerPeriod()));
          });
    }
  }

  private static void writeDays(JsonGenerator json, WorkCalendar calendar, WorkCalendar usual)
      throws IOException {
    List<List<Shift>> hours =
        calendar.workingDays().stream().map(calendar::hours).distinct().toList();
    if (hours.size() > 1) {
      json.writeObjectFieldStart("hours");
      for (DayOfWeek day : calendar.workingDays()) {
        writeShifts(json, name(day), calendar.hours(day));
      }
      json.writeEndObject();
    } else {
      JsonText.texts(
          json,
          "workingDays",
          calendar.workingDays().stream().map(ProjectCalendars::name).toList());
      if (!hours.get(0).equals(usual.hours(DayOfWeek.MONDAY))) {
        writeShifts(json, "hours", hours.get(0));
      }
    }
    JsonText.texts(
        json, "holidays", calendar.holidays().stream().map(LocalDate::toString).toList());
    if (!calendar.specialDays().isEmpty()) {
      json.writeObjectFieldStart("specialDays");
      for (Map.Entry<LocalDate, List<Shift>> day : calendar.specialDays().entrySet()) {
        writeShifts(json, day.getKey().toString(), day.getValue());
      }
      json.writeEndObject();
    }
    if (calendar.minutesPerPeriod() != usual.minutesPerPeriod()) {
      json.writeNumberField("minutesPerPeriod", calendar.minutesPerPeriod());
    }
  }

  private static String name(DayOfWeek day) {
    return day.name().toLowerCase(Locale.ROOT);
  }

  private static void writeShifts(JsonGenerator json, String name, List<Shift> shifts)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Shift shift : shifts) {
      json.writeString(
          shift.from() + "-" + (shift.to().equals(LocalTime.MIDNIGHT) ? "24:00" : shift.to()));
    }
    json.writeEndArray();
  }
}
