package dev.pincer.model;

import dev.pincer.model.network.Limits;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a time by which some schedule finishes, if there is any. Each activity gets a <em>reach
 * </em> from its start, past which it holds nothing back. After the last fixed time, a step that
 * lies in nobody's reach can be cut out of a schedule. Where work pauses, only a whole week can.
 */
final class Horizon {
  private final Project project;
  private final ProjectTimes times;
  private final List<Activity> activities;
  private final long[] shortest;
  private final long[] longest;
  private final long[] reach;
  private long lastEvent;
  private long week;

  private Horizon(Project project, ProjectTimes times) {
    this.project = project;
    this.times = times;
    activities = project.activities();
    shortest = new long[activities.size()];
    longest = new long[shortest.length];
    reach = new long[shortest.length];
  }

  static int of(Project project, ProjectTimes times) {
    long horizon = new Horizon(project, times).find();
    if (horizon > Limits.HORIZON) {
      throw new InvalidProjectException(
          "the durations, lags and release times add up to "
              + horizon
              + " steps, above the limit of "
              + Limits.HORIZON);
    }
    return (int) horizon;
  }

  private long find() {
    IntStream.range(0, reach.length).forEach(this::addActivity);
    for (Resource resource : project.resources()) {
      resource.changes().forEach(change -> lastEvent = Math.max(lastEvent, change.to()));
    }
    project.links().forEach(link -> addLink(link, false));
    project.maximumLags().forEach(link -> addLink(link, true));
    return lastEvent
        + Arrays.stream(reach).map(own -> Math.min(own, Integer.MAX_VALUE) + week).sum();
  }

  private void addActivity(int index) {
    Activity activity = activities.get(index);
    shortest[index] = Long.MAX_VALUE;
    for (Mode mode : activity.modes()) {
      shortest[index] = Math.min(shortest[index], mode.duration());
      longest[index] = Math.max(longest[index], span(times.of(activity, mode), mode.duration()));
    }
    reach[index] = longest[index];
    lastEvent = Math.max(lastEvent, Math.max(activity.release(), activity.fixedStart().orElse(0)));
  }

  /** A maximum lag holds the predecessor back, by its negation. */
  private void addLink(Link link, boolean maximum) {
    int from = project.indexOf(maximum ? link.successor() : link.predecessor());
    int to = project.indexOf(maximum ? link.predecessor() : link.successor());
    boolean fromFinish = maximum ? link.type().toFinish() : link.type().fromFinish();
    boolean toFinish = maximum ? link.type().fromFinish() : link.type().toFinish();
    long distance = span(times.of(link), maximum ? -link.lag() : link.lag());
    distance += (fromFinish ? longest[from] : 0) - (toFinish ? shortest[to] : 0);
    reach[from] = Math.max(reach[from], distance);
  }

  /** Returns no fewer steps than some work, which may be negative, takes after the last event. */
  private long span(WorkingTime time, int work) {
    if (time.isContinuous()) {
      return work;
    }
    week = time.week();
    lastEvent = Math.max(lastEvent, time.regularFrom());
    return time.weeksFor(Math.max(0, work));
  }
}
