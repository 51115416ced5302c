package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A project and its core, which has no status time, actuals, splits or partial demands. Each
 * activity keeps its id and position, as the first piece of its remaining work, or as a fixed
 * activity with no demands if it is finished. Further pieces come after all of these.
 */
public final class Reduction {
  private final Project project;
  private final Project core;
  private final int[][] pieces;
  private final int[] lasts;

  private Reduction(Project project, Project core, int[][] pieces, int[] lasts) {
    this.project = project;
    this.core = core;
    this.pieces = pieces;
    this.lasts = lasts;
  }

  /** Reduces a project. One that needs nothing is its own core. */
  public static Reduction of(Project project) {
    if (isCore(project)) {
      int[] all = IntStream.range(0, project.activities().size()).toArray();
      int[][] alone = Arrays.stream(all).mapToObj(own -> new int[] {own}).toArray(int[][]::new);
      return new Reduction(project, project, alone, all);
    }
    CoreDraft draft = new CoreDraft(project, new ProjectTimes(project));
    return new Reduction(project, draft.build(), draft.pieces, draft.lasts);
  }

  public static Project coreOf(Project project) {
    return isCore(project) ? project : of(project).core;
  }

  /** Tells whether a project has no status time, actuals, splits or partial demands. */
  public static boolean isCore(Project project) {
    for (Activity activity : project.activities()) {
      if (activity.actuals().isPresent() || !activity.isUniform()) {
        return false;
      }
    }
    return project.statusTime() == 0;
  }

  /** Keeps code that knows only cores from ignoring the rest. */
  public static Project requireCore(Project project) {
    if (!isCore(project)) {
      throw new IllegalArgumentException(
          "this cannot take a project with progress, a status date, splits or partial demands");
    }
    return project;
  }

  public Project project() {
    return project;
  }

  public Project core() {
    return core;
  }

  /** Returns where the core has an activity's pieces, which move as one. Never write to them. */
  public int[] pieces(int activity) {
    return pieces[activity];
  }

  /** Returns where the core has the piece that an activity finishes with. */
  public int last(int activity) {
    return lasts[activity];
  }

  /** Translates a schedule of the core, or of a project that begins with the core's activities. */
  public Schedule toProject(Schedule ofCore) {
    int[] resumes = Arrays.copyOf(ofCore.starts(), pieces.length);
    int[] starts = new int[pieces.length];
    Arrays.setAll(
        starts,
        index ->
            project
                .activities()
                .get(index)
                .actuals()
                .map(own -> own.start())
                .orElse(resumes[index]));
    return Schedule.of(project, starts)
        .withModes(Arrays.copyOf(ofCore.modes(), pieces.length))
        .withResumes(resumes);
  }

  /** Translates a schedule of the project, or of one that differs only in dates or amounts. */
  public Schedule toCore(Schedule schedule) {
    int[] starts = core.activities().stream().mapToInt(own -> own.fixedStart().orElse(0)).toArray();
    ProjectTimes times = new ProjectTimes(project);
    for (int index = 0; index < pieces.length; index++) {
      starts[index] = schedule.resume(index);
      if (pieces[index].length > 1) {
        Activity activity = project.activities().get(index);
        WorkingTime time = times.of(activity, schedule.mode(index));
        List<Shape.Piece> all = CoreDraft.shapeOf(activity).pieces();
        for (int number = 1; number < all.size(); number++) {
          starts[pieces[index][number]] = all.get(number).start(time, starts[index]);
        }
      }
    }
    return Schedule.of(core, starts).withModes(Arrays.copyOf(schedule.modes(), starts.length));
  }
}
