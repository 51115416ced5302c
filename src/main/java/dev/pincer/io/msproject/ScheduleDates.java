package dev.pincer.io.msproject;

import dev.pincer.io.plan.WorkClock;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.Milestones;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The dates of a schedule, as Microsoft Project has them. */
public final class ScheduleDates {
  private static final int LAST_YEAR = 2149;

  private final Schedule schedule;
  private final Project dated;
  private final ProjectTimes times;
  private final Map<WorkingTime, WorkClock> clocks = new HashMap<>();

  /** Takes the schedule's project with the hours that the file has; none gives nominal dates. */
  public ScheduleDates(Schedule schedule, Project withHours) {
    this.schedule = schedule;
    dated = withDates(withHours);
    times = new ProjectTimes(dated);
  }

  private static Project withDates(Project project) {
    return project.calendar().isPresent()
        ? project
        : project.toBuilder().calendar(Marks.NOMINAL_CALENDAR).build();
  }

  /** Returns the schedule that an old plan's dates make, if it dates every activity. */
  public static Optional<Schedule> saved(Project project, OldPlan oldPlan) {
    Project dated = withDates(oldPlan.withClockHours(project));
    ProjectTimes times = new ProjectTimes(dated);
    int[] starts = new int[project.activities().size()];
    int[] resumes = new int[starts.length];
    for (int index = 0; index < starts.length; index++) {
      Activity activity = project.activities().get(index);
      LocalDateTime start = oldPlan.starts().get(activity.id());
      LocalDateTime finish = oldPlan.finishes().get(activity.id());
      if (activity.isFinished()) {
        starts[index] = activity.actuals().orElseThrow().start();
        continue;
      }
      if (start == null || finish == null || dated.stepsBefore(finish) > project.horizon() * 2L) {
        return Optional.empty();
      }
      Mode mode = activity.modes().get(0);
      WorkingTime time = times.of(activity, mode);
      int planned = time.nextStart((int) dated.stepsBefore(start), mode.duration());
      starts[index] = activity.actuals().map(Actuals::start).orElse(planned);
      resumes[index] =
          time.lastStart((int) dated.stepsBefore(finish), Shape.remaining(activity, mode).span());
    }
    return Optional.of(Schedule.of(project, starts).withResumes(resumes));
  }

  /**
   * Returns a date that the format can hold.
   *
   * @throws IllegalArgumentException for any other
   */
  public static LocalDateTime inRange(LocalDateTime time) {
    if (time.getYear() > LAST_YEAR || time.getYear() < Marks.DAWN.getYear()) {
      throw new IllegalArgumentException(
          MsProjectWriter.FORMAT
              + " cannot hold the date "
              + time.toLocalDate()
              + ": its years are "
              + Marks.DAWN.getYear()
              + " to "
              + LAST_YEAR);
    }
    return time;
  }

  public Schedule schedule() {
    return schedule;
  }

  WorkCalendar calendar() {
    return dated.calendar().orElseThrow();
  }

  /** Converts a step. Between two days, a finish is in the evening and a start in the morning. */
  public LocalDateTime at(int step, boolean finish) {
    return inRange(finish ? dated.endOfStep(step - 1) : dated.startOfStep(step));
  }

  /** Returns when the first work could begin on a day, or the usual time if there is none. */
  public LocalDateTime firstMoment(LocalDate day) {
    return Stream.concat(Stream.of(calendar()), dated.calendars().values().stream())
        .flatMap(calendar -> calendar.hoursOn(day).stream())
        .map(shift -> day.atTime(shift.from()))
        .min(Comparator.naturalOrder())
        .orElse(day.atTime(8, 0));
  }

  /** Tells whether no working time lies between a date and a step. */
  public boolean isAt(LocalDateTime time, int step) {
    return !time.toLocalDate().isBefore(calendar().startDate())
        && !time.isAfter(dated.startOfStep(step))
        && (step == 0 || !time.isBefore(dated.endOfStep(step - 1)));
  }

  /** A milestone stands at the end of the work before it, unless a date of its own holds it. */
  public LocalDateTime start(int index) {
    return at(schedule.start(index), Milestones.endsWork(schedule, index));
  }

  public LocalDateTime finish(int index) {
    int finish = schedule.finish(index);
    return finish == schedule.start(index) ? start(index) : at(finish, true);
  }

  /** Returns when the work that is done ends, if the rest does not follow it at once. */
  public Optional<LocalDateTime> stop(int index) {
    Activity activity = dated.activities().get(index);
    if (activity.actuals().isEmpty() || activity.isFinished()) {
      return Optional.empty();
    }
    WorkingTime time = timeOf(index);
    int end = time.finish(schedule.start(index), Shape.done(activity, schedule.mode(index)).span());
    return time.workBefore(end) == time.workBefore(schedule.resume(index))
        ? Optional.empty()
        : Optional.of(at(end, end > schedule.start(index)));
  }

  /** Returns the steps in which an activity works. */
  public WorkingTime timeOf(int index) {
    return times.of(dated.activities().get(index), schedule.mode(index));
  }

  public WorkingTime timeOf(Link link) {
    return times.of(link);
  }

  /** Returns what counts an activity's working time between any two dates. */
  public WorkClock clockOf(int index) {
    Activity activity = dated.activities().get(index);
    return schedule.mode(index).duration() == 0
        ? new WorkClock(calendar())
        : clocks.computeIfAbsent(
            timeOf(index), any -> new WorkClock(times.calendarOf(activity, schedule.mode(index))));
  }
}
