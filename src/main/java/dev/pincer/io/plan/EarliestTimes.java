package dev.pincer.io.plan;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The plan that a planning tool shows before levelling: each activity as early as its links let it.
 */
public final class EarliestTimes {
  private final Project project;
  private final ProjectTimes times;
  private final List<List<Link>> outgoing = new ArrayList<>();
  private final int[] starts;
  private final int[] resumes;
  private final int[] finishes;

  /** Uses each activity's first mode, and no maximum lag. */
  public EarliestTimes(Project project) {
    this(project, project.statusTime(), index -> false);
  }

  /** The held activities stay at their release times, as those with a fixed start do at that. */
  EarliestTimes(Project project, int status, IntPredicate held) {
    this.project = project;
    times = new ProjectTimes(project);
    int count = project.activities().size();
    starts = new int[count];
    resumes = new int[count];
    finishes = new int[count];
    int[] waiting = new int[count];
    project.activities().forEach(activity -> outgoing.add(new ArrayList<>()));
    for (Link link : project.links()) {
      outgoing.get(project.indexOf(link.predecessor())).add(link);
      waiting[project.indexOf(link.successor())]++;
    }
    List<Integer> ready = new ArrayList<>();
    IntStream.range(0, count).filter(index -> waiting[index] == 0).forEach(ready::add);
    for (int next = 0; next < ready.size(); next++) {
      int index = ready.get(next);
      place(index, status, held.test(index));
      for (Link link : outgoing.get(index)) {
        int successor = project.indexOf(link.successor());
        starts[successor] = Math.max(starts[successor], startAfter(link));
        if (--waiting[successor] == 0) {
          ready.add(successor);
        }
      }
    }
  }

  private void place(int index, int status, boolean held) {
    Activity activity = project.activities().get(index);
    WorkingTime time = timeOf(activity);
    if (activity.actuals().isPresent()) {
      Actuals actuals = activity.actuals().get();
      starts[index] = actuals.start();
      resumes[index] = Shape.earliestResume(activity, time, status);
      finishes[index] = actuals.finish().orElse(time.finish(resumes[index], spanOf(activity)));
      return;
    }
    int from = Math.max(activity.release(), held ? 0 : Math.max(status, starts[index]));
    starts[index] = time.nextStart(activity.fixedStart().orElse(from), activity.duration());
    resumes[index] = starts[index];
    finishes[index] = time.finish(starts[index], spanOf(activity));
  }

  private WorkingTime timeOf(Activity activity) {
    return times.of(activity, activity.modes().get(0));
  }

  private static int spanOf(Activity activity) {
    Mode mode = activity.modes().get(0);
    return Shape.remaining(activity, mode).span();
  }

  /** Returns the first start that a link leaves its successor. */
  int startAfter(Link link) {
    int from = project.indexOf(link.predecessor());
    int point = link.type().fromFinish() ? finishes[from] : starts[from];
    WorkingTime lag = link.lag() == 0 ? WorkingTime.ALWAYS : times.of(link);
    int bound = lag.timeOf(lag.workBefore(point) + link.lag());
    Activity successor = project.activities().get(project.indexOf(link.successor()));
    return link.type().toFinish()
        ? timeOf(successor).lastStart(bound - 1, spanOf(successor)) + 1
        : bound;
  }

  List<Link> linksFrom(int index) {
    return outgoing.get(index);
  }

  int start(int index) {
    return starts[index];
  }

  public int finish(int index) {
    return finishes[index];
  }

  /** Tells whether an activity's remaining work starts as soon as the status date lets it. */
  public boolean waitsForStatus(int index) {
    Activity activity = project.activities().get(index);
    return project.statusTime() > 0
        && !activity.isFinished()
        && resumes[index] == timeOf(activity).nextStart(project.statusTime(), spanOf(activity));
  }

  /** Returns what an activity that is not finished still holds, with offsets that are steps. */
  List<Shape.Piece> pieces(int index) {
    Activity activity = project.activities().get(index);
    WorkingTime time = timeOf(activity);
    List<Shape.Piece> placed = new ArrayList<>();
    for (Shape.Piece piece : Shape.remaining(activity, activity.modes().get(0)).pieces()) {
      int start = piece.start(time, resumes[index]);
      placed.add(
          new Shape.Piece(start, piece.finish(time, resumes[index]) - start, piece.demands()));
    }
    return placed;
  }

  public int makespan() {
    return Arrays.stream(finishes).max().orElse(0);
  }
}
