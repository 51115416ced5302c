package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Mode;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Some of an activity's work, laid out in the working steps that follow its beginning.
 *
 * @param stretches the work between the splits, in order, with the demands of the whole activity
 * @param extras where the partial demands lie within the stretches
 */
public record Shape(List<Piece> stretches, List<Piece> extras) {
  /** Holds some demands for a length, from an offset on; both count working steps. */
  public record Piece(int offset, int length, Map<String, Integer> demands) {
    /** Returns its start if the shape begins at a time. */
    public int start(WorkingTime time, int beginning) {
      return length == 0 ? beginning : time.stepAfter(time.workBefore(beginning) + offset);
    }

    public int finish(WorkingTime time, int beginning) {
      return time.finish(start(time, beginning), length);
    }
  }

  /** Returns the work that is still to do. It has at least one stretch. */
  public static Shape remaining(Activity activity, Mode mode) {
    return between(activity, mode, workDone(activity, mode), mode.duration());
  }

  /** Returns the work that is done. */
  public static Shape done(Activity activity, Mode mode) {
    return between(activity, mode, 0, workDone(activity, mode));
  }

  /** Returns the first time at which begun work can go on: a split that is due comes first. */
  public static int earliestResume(Activity activity, WorkingTime time, int statusTime) {
    int done = workDone(activity, activity.modes().get(0));
    int passed = done;
    for (Activity.Split split : activity.splits()) {
      passed += split.after() <= done ? split.length() : 0;
    }
    int free = time.finish(activity.actuals().orElseThrow().start(), passed);
    return time.nextStart(Math.max(statusTime, free), activity.duration() - done);
  }

  private static int workDone(Activity activity, Mode mode) {
    return mode.duration()
        - activity.actuals().map(Actuals::remainingDuration).orElse(mode.duration());
  }

  private static Shape between(Activity activity, Mode mode, int from, int to) {
    Shape shape = new Shape(new ArrayList<>(), new ArrayList<>());
    int work = from;
    int offset = 0;
    for (Activity.Split split : activity.splits()) {
      if (from < split.after() && split.after() < to) {
        shape.add(activity, mode, work, split.after(), offset);
        offset += split.after() - work + split.length();
        work = split.after();
      }
    }
    shape.add(activity, mode, work, to, offset);
    return shape;
  }

  private void add(Activity activity, Mode mode, int from, int to, int offset) {
    stretches.add(new Piece(offset, to - from, mode.demands()));
    for (Activity.PartialDemand demand : activity.partialDemands()) {
      int first = Math.max(from, demand.from());
      int end = Math.min(to, demand.to());
      if (first < end) {
        extras.add(
            new Piece(
                offset + first - from, end - first, Map.of(demand.resource(), demand.amount())));
      }
    }
  }

  /** Returns the working steps from its beginning to its end, the splits included. */
  public int span() {
    Piece last = stretches.get(stretches.size() - 1);
    return last.offset() + last.length();
  }

  /** Returns the stretches and then the extras. */
  public List<Piece> pieces() {
    List<Piece> all = new ArrayList<>(stretches);
    all.addAll(extras);
    return all;
  }
}
