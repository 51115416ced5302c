package dev.pincer.io.plan;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.StepClock;
import dev.pincer.model.time.WorkingTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Compares when the parts of two projects work. A reader renames calendars, and leaves out those
 * that make no difference, so their ids say nothing.
 */
final class SameTimes {
  private final Project project;
  private final Project copy;
  private final ProjectTimes times;
  private final ProjectTimes copyTimes;
  private final Map<List<Object>, Boolean> known = new HashMap<>();

  SameTimes(Project project, Project copy) {
    this.project = project;
    this.copy = copy;
    times = new ProjectTimes(project);
    copyTimes = new ProjectTimes(copy);
  }

  /** Tells whether each step has the same date and length in both. */
  boolean inSteps() {
    return project.stepsPerPeriod() == copy.stepsPerPeriod()
        && project
            .calendar()
            .map(SameTimes::essence)
            .equals(copy.calendar().map(SameTimes::essence))
        && times.clock().map(StepClock::hours).equals(copyTimes.clock().map(StepClock::hours));
  }

  private static List<Object> essence(WorkCalendar calendar) {
    return List.of(calendar.startDate(), calendar.minutesPerPeriod(), Hours.of(calendar));
  }

  /** Takes two activities with the same modes. */
  boolean inWork(Activity activity, Activity other) {
    for (Mode mode : activity.modes()) {
      WorkingTime one = times.of(activity, mode);
      WorkingTime two = copyTimes.of(other, mode);
      if (!(one.isContinuous() && two.isContinuous())
          && !known.computeIfAbsent(
              List.of(one, two),
              key -> times.calendarOf(activity, mode).equals(copyTimes.calendarOf(other, mode)))) {
        return false;
      }
    }
    return true;
  }

  boolean inLinks() {
    return links(project, false).equals(links(copy, false));
  }

  boolean inMaximumLags() {
    return links(project, true).equals(links(copy, true));
  }

  private Set<List<Object>> links(Project owner, boolean maximum) {
    Map<Optional<String>, Optional<Hours>> hours = new HashMap<>();
    Set<List<Object>> all = new HashSet<>();
    for (Link link : maximum ? owner.maximumLags() : owner.links()) {
      // A least lag of 0 only orders two times, which is the same on every calendar.
      Optional<String> id = maximum || link.lag() != 0 ? link.calendar() : Optional.empty();
      Optional<Hours> own =
          hours.computeIfAbsent(
              id,
              key ->
                  key.map(owner.calendars()::get)
                      .map(Hours::of)
                      .filter(each -> !each.equals(Hours.of(owner.calendar().orElseThrow()))));
      all.add(List.of(link.predecessor(), link.successor(), link.type(), link.lag(), own));
    }
    return all;
  }
}
