package dev.pincer.io.msproject;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads and solves small Microsoft Project files, in a shorthand for dates and calendars. */
final class SolvedXml {
  static final Options QUICK = Options.builder().threads(1).build();

  private static final DateTimeFormatter SHORT =
      DateTimeFormatter.ofPattern("d/M HH:mm", Locale.ROOT);

  final List<String> notes = new ArrayList<>();
  final ReadOptions.Builder options = ReadOptions.builder().notes(notes::add);

  /** Expands 03-01T08 into a moment of 2027, 16h into a duration, and after:3 into a link. */
  Project read(String body) throws InputException {
    return XmlPlans.read(
        body.replaceAll("=(\\d\\d-\\d\\dT\\d\\d)(?![:\\d])", "=2027-$1:00:00")
            .replaceAll("=(\\d+)h\\b", "=PT$1H0M0S")
            .replaceAll("after:(\\d+)", "<PredecessorLink>PredecessorUID=$1</PredecessorLink>"),
        options.build());
  }

  /** Returns each task's start and finish, as "1/3 08:00 - 2/3 17:00". */
  List<String> dates(String body) throws InputException {
    return dates(read(body));
  }

  static List<String> dates(Project project) {
    Schedule schedule = Pincer.solve(project, QUICK).schedule().orElseThrow();
    List<String> dates = new ArrayList<>();
    for (int index = 0; index < project.activities().size(); index++) {
      dates.add(
          SHORT.format(project.startOfStep(schedule.start(index)))
              + " - "
              + SHORT.format(project.endOfStep(schedule.finish(index) - 1)));
    }
    return dates;
  }

  List<String> unhonoured() {
    return notes.stream().filter(note -> note.contains("not honoured")).toList();
  }

  static String tasks(String... fields) {
    return list("Task", fields);
  }

  static String resources(String... fields) {
    return list("Resource", fields);
  }

  static String assignments(String... fields) {
    return list("Assignment", fields);
  }

  /** The first is the project's. */
  static String calendars(String... fields) {
    return list("Calendar", fields);
  }

  /** Gives the elements the UIDs 1, 2 and so on. */
  private static String list(String name, String... fields) {
    StringBuilder xml = new StringBuilder("<" + name + "s>");
    for (int index = 0; index < fields.length; index++) {
      xml.append("<%1$s>UID=%2$d %3$s</%1$s>".formatted(name, index + 1, fields[index]));
    }
    return xml + "</" + name + "s>";
  }

  /** Takes days from 1 for Sunday, and hours such as "08-12", or none for days off. */
  static String week(String days, String... shifts) {
    StringBuilder xml = new StringBuilder("<WeekDays>");
    for (char day : days.toCharArray()) {
      xml.append("<WeekDay>DayType=").append(day).append(hours(shifts)).append("</WeekDay>");
    }
    return xml + "</WeekDays>";
  }

  static String exception(String from, String to, String fields, String... shifts) {
    return "<Exceptions><Exception>"
        + period(from, to)
        + fields
        + hours(shifts)
        + "</Exception></Exceptions>";
  }

  static String period(String from, String to) {
    return "<TimePeriod>FromDate=%sT00 ToDate=2027-%sT23:59:00</TimePeriod>".formatted(from, to);
  }

  private static String hours(String... shifts) {
    StringBuilder xml = new StringBuilder(" DayWorking=" + (shifts.length > 0) + " <WorkingTimes>");
    for (String shift : shifts) {
      xml.append(
          shift.replaceAll(
              "(..)-(..)", "<WorkingTime>FromTime=$1:00:00 ToTime=$2:00:00</WorkingTime>"));
    }
    return xml + "</WorkingTimes>";
  }
}
