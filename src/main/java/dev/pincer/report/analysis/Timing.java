package dev.pincer.report.analysis;

import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Tie;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** How the ends of a schedule's activities move when they start later, in their chosen modes. */
final class Timing {
  private final Schedule schedule;
  private final WorkingTime[] times;
  private final List<Tie> ties = new ArrayList<>();
  private final BitSet tiedToItself = new BitSet();
  private boolean pauses;

  Timing(Schedule schedule, ProjectTimes calendars) {
    this.schedule = schedule;
    Project project = schedule.project();
    times = new WorkingTime[project.activities().size()];
    for (int index = 0; index < times.length; index++) {
      times[index] = calendars.of(project.activities().get(index), schedule.mode(index));
      pauses |= !times[index].isContinuous();
    }
    for (Link link : project.links()) {
      // A link with no lag keeps its order even where its calendar does not work.
      add(link, link.lag() == 0 ? WorkingTime.ALWAYS : calendars.of(link), false);
    }
    project.maximumLags().forEach(link -> add(link, calendars.of(link), true));
  }

  private void add(Link link, WorkingTime time, boolean maximum) {
    int from = point(link.predecessor(), link.type().fromFinish());
    int to = point(link.successor(), link.type().toFinish());
    if (link.predecessor().equals(link.successor())) {
      tiedToItself.set(Tie.activityOf(from));
    } else {
      ties.add(
          maximum ? new Tie(to, from, -link.lag(), time) : new Tie(from, to, link.lag(), time));
    }
    pauses |= !time.isContinuous();
  }

  private int point(String id, boolean finish) {
    int index = schedule.project().indexOf(id);
    return finish ? Tie.finishOf(index) : Tie.startOf(index);
  }

  Schedule schedule() {
    return schedule;
  }

  int size() {
    return times.length;
  }

  /** Tells whether some activity or lag does not count every step. */
  boolean pauses() {
    return pauses;
  }

  /**
   * A lag between an activity's own ends moves with it, but may break as it slides over a pause.
   */
  boolean slidesFreely(int activity) {
    return !pauses || !tiedToItself.get(activity);
  }

  /** Returns the ties between different activities. */
  List<Tie> ties() {
    return ties;
  }

  WorkingTime time(int activity) {
    return times[activity];
  }

  int duration(int activity) {
    return schedule.mode(activity).duration();
  }

  /** Returns what an activity holds, which is nothing if it takes no time. */
  int demand(int activity, String resourceId) {
    return duration(activity) == 0 ? 0 : schedule.mode(activity).demand(resourceId);
  }

  /** Returns the time of a point in the schedule. */
  int at(int point) {
    return at(point, schedule.start(Tie.activityOf(point)));
  }

  /** Returns the time of a point if its activity has another start. */
  int at(int point, int start) {
    int activity = Tie.activityOf(point);
    return Tie.isFinish(point) ? times[activity].finish(start, duration(activity)) : start;
  }

  /** Returns the last start that keeps a point within a limit, but none before the present one. */
  int lastStart(int point, int limit) {
    int activity = Tie.activityOf(point);
    int duration = duration(activity);
    int start =
        Tie.isFinish(point) || duration == 0
            ? times[activity].lastStart(limit, duration)
            : times[activity].lastStart(limit + 1, 1);
    return Math.max(schedule.start(activity), start);
  }
}
