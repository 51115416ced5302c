package dev.pincer.model.time;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.util.OptionalInt;

/**
 * Says which of two dates a milestone has: Friday evening and Monday morning are the same step.
 * Reports, results and written plans all ask here, so that they agree.
 */
public final class Milestones {
  private Milestones() {}

  /**
   * Tells whether an activity is a milestone that is dated with the work before it. It is, unless
   * the status date or a date of its own holds it until the next work begins.
   */
  public static boolean endsWork(Schedule schedule, int index) {
    Project project = schedule.project();
    Activity activity = project.activities().get(index);
    int start = schedule.start(index);
    if (start <= 0 || schedule.finish(index) > start) {
      return false;
    }
    if (activity.actuals().isPresent()) {
      return true;
    }
    boolean held =
        activity.release() == start || activity.fixedStart().equals(OptionalInt.of(start));
    return project.statusTime() != start && (!held || activity.isDatedAtEndOfWork());
  }
}
