package dev.pincer.model.time;

import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** When each activity and lag of a project works. Safe for use by several threads. */
public final class ProjectTimes {
  /** Stands for the project's own calendar; no other has a blank id. */
  private static final String OWN = "";

  private final Optional<StepClock> clock;
  private final Map<String, Hours> hours = new HashMap<>();
  private final Map<String, String> calendarOfResource = new HashMap<>();
  private final Map<Set<String>, WorkingTime> times = new ConcurrentHashMap<>();

  /** Takes a project whose calendars are known by the ids that its parts use. */
  public ProjectTimes(Project project) {
    clock =
        project
            .calendar()
            .map(own -> new StepClock(own, project.calendars().values(), project.stepsPerPeriod()));
    if (!project.calendars().isEmpty()) {
      hours.put(OWN, Hours.of(project.calendar().orElseThrow()));
      project.calendars().forEach((id, calendar) -> hours.put(id, Hours.of(calendar)));
      project
          .resources()
          .forEach(each -> calendarOfResource.put(each.id(), each.calendar().orElse(OWN)));
    }
  }

  /** Returns the dates of the steps, if the project has a calendar. */
  public Optional<StepClock> clock() {
    return clock;
  }

  /** Returns the steps in which an activity works in a mode. One of no duration never pauses. */
  public WorkingTime of(Activity activity, Mode mode) {
    if (hours.isEmpty() || mode.duration() == 0) {
      return WorkingTime.ALWAYS;
    }
    return shared(calendarsOf(activity, mode), activity.id());
  }

  /** Returns the steps in which a link's lag is counted. */
  public WorkingTime of(Link link) {
    return hours.isEmpty()
        ? WorkingTime.ALWAYS
        : shared(Set.of(link.calendar().orElse(OWN)), link.successor());
  }

  /** Returns, as one calendar, the time in which an activity of a dated project works in a mode. */
  public WorkCalendar calendarOf(Activity activity, Mode mode) {
    StepClock own = clock.orElseThrow();
    Hours common = hours.isEmpty() ? own.hours() : common(calendarsOf(activity, mode));
    return common.toCalendar(own.origin());
  }

  /** Returns a calendar that works in every step of a dated project. */
  public WorkCalendar unbroken() {
    StepClock own = clock.orElseThrow();
    return own.hours().toCalendar(own.origin());
  }

  /**
   * Returns the ids of the calendars that must all work, where the project's own is empty. A
   * resource with no calendar follows the activity's, or else the project's.
   */
  public Set<String> calendarsOf(Activity activity, Mode mode) {
    Set<String> ids = new TreeSet<>();
    activity.calendar().ifPresent(ids::add);
    if (!activity.ignoresResourceCalendars()) {
      mode.demands().keySet().forEach(id -> ids.add(calendarOfResource.getOrDefault(id, OWN)));
      activity
          .partialDemands()
          .forEach(part -> ids.add(calendarOfResource.getOrDefault(part.resource(), OWN)));
    }
    if (activity.calendar().isPresent()) {
      ids.remove(OWN);
    }
    return ids.isEmpty() ? Set.of(OWN) : ids;
  }

  private Hours common(Set<String> ids) {
    return ids.stream()
        .map(id -> Objects.requireNonNull(hours.get(id)))
        .reduce(Hours::and)
        .orElseThrow();
  }

  private WorkingTime shared(Set<String> ids, String activityId) {
    return times.computeIfAbsent(ids, unused -> inSteps(common(ids), activityId));
  }

  private WorkingTime inSteps(Hours working, String activityId) {
    StepClock own = clock.orElseThrow();
    if (working.equals(own.hours())) {
      return WorkingTime.ALWAYS;
    }
    if (working.minutesPerWeek() == 0) {
      throw new InvalidProjectException(
          "activity " + activityId + " and its resources have no working time in common",
          activityId);
    }
    LocalDate regular = regularFrom(own, working);
    IntStream.Builder edges = IntStream.builder();
    long minutes = 0;
    boolean works = false;
    for (LocalDate day = own.origin(); day.isBefore(regular.plusWeeks(1)); day = day.plusDays(1)) {
      BitSet counted = own.hours().on(day);
      BitSet worked = working.on(day);
      for (int from = counted.nextSetBit(0); from >= 0; ) {
        if (worked.get(from) != works) {
          edges.add(step(own, minutes, activityId));
          works = !works;
        }
        int change = works ? worked.nextClearBit(from) : worked.nextSetBit(from);
        int to = Math.min(counted.nextClearBit(from), change < 0 ? Integer.MAX_VALUE : change);
        minutes += to - from;
        from = counted.nextSetBit(to);
      }
    }
    int week = step(own, own.hours().minutesPerWeek(), activityId);
    int end = step(own, minutes, activityId);
    if (works) {
      edges.add(end);
    }
    return new WorkingTime(edges.build().toArray(), end - week, week);
  }

  /** Returns the day after the last exception. */
  private static LocalDate regularFrom(StepClock own, Hours working) {
    TreeSet<LocalDate> dates = new TreeSet<>(own.hours().exceptionDates());
    dates.addAll(working.exceptionDates());
    dates.add(own.origin().minusDays(1));
    if (dates.last().toEpochDay() - own.origin().toEpochDay() > Limits.CALENDAR_DAYS) {
      throw new InvalidProjectException(
          "a calendar has an exception on "
              + dates.last()
              + ", more than "
              + Limits.CALENDAR_DAYS
              + " days after the project's start");
    }
    return dates.last().plusDays(1);
  }

  private static int step(StepClock own, long minutes, String activityId) {
    if (!own.isWholeSteps(minutes)) {
      throw new InvalidProjectException(
          "the working hours of activity "
              + activityId
              + " begin or end inside a step; the project needs more steps per period",
          activityId);
    }
    if (own.stepsIn(minutes) > Limits.HORIZON) {
      throw new InvalidProjectException(
          "the calendars' exceptions reach past the limit of " + Limits.HORIZON + " steps");
    }
    return (int) own.stepsIn(minutes);
  }
}
