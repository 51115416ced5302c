package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Mode;
import dev.pincer.model.Schedule;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Steps in which an activity is at work and holds some resources, pauses of its calendar included.
 * Those of a partial demand lie within the others of their activity.
 *
 * @param to the first step after them
 */
public record Occupation(int from, int to, Map<String, Integer> demands) {
  /** Returns the work that an activity has done. It may overload a resource. */
  public static List<Occupation> past(Activity activity, ProjectTimes times) {
    if (activity.actuals().isEmpty()) {
      return List.of();
    }
    Actuals actuals = activity.actuals().get();
    Mode mode = activity.modes().get(0);
    int end = actuals.finish().orElse(Integer.MAX_VALUE);
    if (actuals.finish().isPresent() && activity.isUniform()) {
      return end == actuals.start()
          ? List.of()
          : List.of(new Occupation(actuals.start(), end, mode.demands()));
    }
    return lay(Shape.done(activity, mode), times.of(activity, mode), actuals.start(), end);
  }

  /** Returns the work that a schedule plans for the activity at a position. */
  public static List<Occupation> planned(Schedule schedule, int index, ProjectTimes times) {
    Activity activity = schedule.project().activities().get(index);
    if (activity.isFinished()) {
      return List.of();
    }
    Mode mode = schedule.mode(index);
    Shape shape = Shape.remaining(activity, mode);
    return lay(shape, times.of(activity, mode), schedule.resume(index), Integer.MAX_VALUE);
  }

  private static List<Occupation> lay(Shape shape, WorkingTime time, int beginning, int end) {
    List<Occupation> all = new ArrayList<>();
    for (Shape.Piece piece : shape.pieces()) {
      int from = piece.start(time, beginning);
      int to = Math.min(end, piece.finish(time, beginning));
      if (from < to) {
        all.add(new Occupation(from, to, piece.demands()));
      }
    }
    return all;
  }
}
