package dev.pincer.io.json;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.Milestones;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The dates and clock times that a result file gives for an activity. */
final class ResultDates {
  static final List<String> FIELDS =
      List.of("startDate", "startTime", "resumeDate", "resumeTime", "finishDate", "finishTime");

  private final Project project;
  private final boolean clockTimes;

  ResultDates(Project project) {
    this.project = project;
    clockTimes = project.stepsPerPeriod() > 1 || hasUnevenDays(project);
  }

  /** Tells whether some working day is not one period. */
  static boolean hasUnevenDays(Project project) {
    int period = project.calendar().map(WorkCalendar::minutesPerPeriod).orElse(0);
    return Stream.concat(project.calendar().stream(), project.calendars().values().stream())
        .flatMap(
            calendar ->
                Stream.concat(
                    Arrays.stream(DayOfWeek.values()).map(calendar::hours),
                    calendar.specialDays().values().stream()))
        .anyMatch(shifts -> !shifts.isEmpty() && Hours.minutesOf(shifts).cardinality() != period);
  }

  static boolean isUnderWay(Activity activity) {
    return activity.actuals().isPresent() && !activity.isFinished();
  }

  /** Returns the fields to write, of which there are none without a calendar. */
  Map<String, String> written(Schedule schedule, int index) {
    Map<String, String> fields = all(schedule, index);
    fields.keySet().removeIf(name -> !clockTimes && name.endsWith("Time"));
    return fields;
  }

  /** Returns every field that the project has an answer for. */
  Map<String, String> all(Schedule schedule, int index) {
    return all(schedule, index, Milestones.endsWork(schedule, index));
  }

  /** Dates a milestone with the work before it, or else with the work after it. */
  Map<String, String> all(Schedule schedule, int index, boolean endsWork) {
    Map<String, String> fields = new LinkedHashMap<>();
    int finish = schedule.finish(index);
    if (project.calendar().isPresent() && schedule.start(index) >= 0) {
      boolean milestone = schedule.start(index) == finish;
      put(fields, "start", schedule.start(index), milestone && endsWork);
      if (isUnderWay(project.activities().get(index))) {
        put(fields, "resume", schedule.resume(index), schedule.resume(index) == finish);
      }
      put(fields, "finish", finish, !milestone || endsWork);
    }
    return fields;
  }

  private void put(Map<String, String> fields, String name, int step, boolean atEnd) {
    if (atEnd && step > 0) {
      putEnd(fields, name, step);
    } else {
      LocalDateTime moment = project.startOfStep(step);
      fields.put(name + "Date", moment.toLocalDate().toString());
      fields.put(name + "Time", moment.toLocalTime().toString());
    }
  }

  /** Work that ends at midnight ends on the day that was worked. */
  private void putEnd(Map<String, String> fields, String name, int time) {
    LocalDateTime moment = project.endOfStep(time - 1);
    boolean midnight = moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    fields.put(name + "Date", moment.toLocalDate().minusDays(midnight ? 1 : 0).toString());
    fields.put(name + "Time", midnight ? "24:00" : moment.toLocalTime().toString());
  }
}
