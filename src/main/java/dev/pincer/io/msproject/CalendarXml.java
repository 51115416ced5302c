package dev.pincer.io.msproject;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Writes a project's calendars. Its own has the UID 1, and the further ones follow. */
final class CalendarXml {
  static final int NONE = -1;

  private final Project project;
  private final XmlText xml;
  private final Map<String, Integer> uids = new HashMap<>();

  CalendarXml(Project project, XmlText xml) {
    this.project = project;
    this.xml = xml;
    project.calendars().keySet().forEach(id -> uids.put(id, uids.size() + 2));
  }

  int uidOf(Optional<String> id) {
    return id.map(uids::get).orElse(NONE);
  }

  /** Microsoft Project wants a calendar for each resource, which is based on a shared one. */
  int uidOfResource(int index) {
    return uids.size() + 2 + index;
  }

  void write(WorkCalendar own) {
    xml.open("Calendars");
    write(1, project.calendars().containsKey("Standard") ? "Project calendar" : "Standard", own);
    project.calendars().forEach((id, calendar) -> write(uidOf(Optional.of(id)), id, calendar));
    for (int index = 0; index < project.resources().size(); index++) {
      Resource resource = project.resources().get(index);
      if (resource.calendar().isPresent()) {
        xml.open("Calendar").value("UID", uidOfResource(index)).value("Name", resource.id());
        xml.value("IsBaseCalendar", 0).value("BaseCalendarUID", uidOf(resource.calendar())).close();
      }
    }
    xml.close();
  }

  private void write(int uid, String name, WorkCalendar calendar) {
    xml.open("Calendar").value("UID", uid).value("Name", name);
    xml.value("IsBaseCalendar", 1).value("BaseCalendarUID", NONE).open("WeekDays");
    for (int type = 1; type <= 7; type++) {
      xml.open("WeekDay").value("DayType", type);
      writeHours(calendar.hours(DayOfWeek.SATURDAY.plus(type)));
      xml.close();
    }
    xml.close();
    Set<LocalDate> dates = new TreeSet<>(calendar.holidays());
    dates.addAll(calendar.specialDays().keySet());
    if (!dates.isEmpty()) {
      xml.open("Exceptions");
      dates.forEach(date -> writeException(date, calendar.hoursOn(date)));
      xml.close();
    }
    xml.close();
  }

  private void writeException(LocalDate date, List<Shift> hours) {
    xml.open("Exception").value("EnteredByOccurrences", 0);
    xml.open("TimePeriod")
        .value("FromDate", date.atStartOfDay())
        .value("ToDate", date.atTime(23, 59))
        .close();
    xml.value("Occurrences", 1)
        .value("Name", hours.isEmpty() ? "Holiday" : "Special day")
        .value("Type", 1);
    writeHours(hours);
    xml.close();
  }

  private void writeHours(List<Shift> hours) {
    xml.value("DayWorking", hours.isEmpty() ? 0 : 1);
    if (!hours.isEmpty()) {
      xml.open("WorkingTimes");
      for (Shift shift : hours) {
        xml.open("WorkingTime").value("FromTime", shift.from()).value("ToTime", shift.to()).close();
      }
      xml.close();
    }
  }
}
