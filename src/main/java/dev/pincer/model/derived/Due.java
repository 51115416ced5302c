package dev.pincer.model.derived;

import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Copies;
import dev.pincer.model.progress.History;
import dev.pincer.model.progress.Reduction;
import java.util.ArrayList;
import java.util.List;

/**
 * A date that a relaxed plan may miss.
 *
 * @param activity the activity's position
 * @param finish whether it is a deadline, and not a fixed start
 */
public record Due(int activity, boolean finish, int time) {
  /** Lists the deadlines and fixed starts that still count. */
  public static List<Due> allOf(Project project) {
    List<Due> all = new ArrayList<>();
    for (int index = 0; index < project.activities().size(); index++) {
      Activity activity = project.activities().get(index);
      if (History.fixedStart(project, activity).isPresent()) {
        all.add(new Due(index, false, activity.fixedStart().orElseThrow()));
      }
      if (activity.deadline().isPresent() && !activity.isFinished()) {
        all.add(new Due(index, true, activity.deadline().getAsInt()));
      }
    }
    return all;
  }

  /** Returns the project with no deadlines, and with release times for its fixed starts. */
  public static Project without(Project project) {
    Project.Builder undated = project.toBuilder();
    for (Activity activity : project.activities()) {
      Activity.Builder own =
          Copies.bare(activity)
              .release(Math.max(activity.release(), activity.fixedStart().orElse(0)));
      activity.actuals().ifPresent(own::actuals);
      activity.splits().forEach(split -> own.split(split.after(), split.length()));
      for (Activity.PartialDemand part : activity.partialDemands()) {
        own.partialDemand(part.resource(), part.amount(), part.from(), part.to());
      }
      undated.replace(own.build());
    }
    return undated.build();
  }

  /** Returns the project with each date that a schedule misses moved to where that meets it. */
  public static Project metBy(Project project, Schedule schedule) {
    Project.Builder moved = project.toBuilder();
    List<Activity> activities = new ArrayList<>(project.activities());
    for (Due due : allOf(project)) {
      int time = due.time + due.lateness(schedule);
      Activity.Builder own = activities.get(due.activity).toBuilder();
      activities.set(
          due.activity, (due.finish ? own.deadline(time) : own.fixedStart(time)).build());
      moved.replace(activities.get(due.activity));
    }
    return moved.build();
  }

  /** Lists the dates of a project that a schedule of the same activities misses. */
  public static List<Breach> missed(Project project, Schedule schedule) {
    List<Breach> missed = new ArrayList<>();
    for (Due due : allOf(project)) {
      String id = project.activities().get(due.activity).id();
      int late = due.lateness(schedule);
      if (late > 0) {
        missed.add(due.finish ? Breach.deadline(id, late) : Breach.fixedStart(id, late));
      }
    }
    return missed;
  }

  /** Returns the same date for the piece that has it in the core. */
  public Due inCore(Reduction reduction) {
    return new Due(finish ? reduction.last(activity) : activity, finish, time);
  }

  public int lateness(Schedule schedule) {
    return Math.max(0, (finish ? schedule.finish(activity) : schedule.start(activity)) - time);
  }
}
