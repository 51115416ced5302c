package dev.pincer.model;

import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.WorkingTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A start and a mode for each activity. Building one does not check that it is feasible. */
public final class Schedule {
  private final Project project;
  private final int[] starts;
  private final int[] modes;
  private final int[] resumes;
  private final int[] finishes;
  private final int makespan;

  private Schedule(Project project, int[] starts, int[] modes, int[] resumes) {
    this.project = project;
    this.starts = requireOneEach(starts, "starts");
    this.modes = requireOneEach(modes, "modes");
    this.resumes = requireOneEach(resumes, "resumes");
    Arrays.setAll(resumes, index -> isUnderWay(project, index) ? resumes[index] : starts[index]);
    finishes = new int[starts.length];
    Arrays.setAll(finishes, this::findFinish);
    makespan = Math.max(0, Arrays.stream(finishes).max().orElse(0));
  }

  private int[] requireOneEach(int[] values, String what) {
    int size = project.activities().size();
    if (values.length != size) {
      throw new IllegalArgumentException(
          "the project has " + size + " activities, but there are " + values.length + " " + what);
    }
    return values;
  }

  private static boolean isUnderWay(Project project, int index) {
    Activity activity = project.activities().get(index);
    return activity.actuals().isPresent() && !activity.isFinished();
  }

  private int findFinish(int index) {
    Activity activity = project.activities().get(index);
    if (modes[index] < 0 || modes[index] >= activity.modes().size()) {
      throw new IllegalArgumentException(
          "activity " + activity.id() + " has no mode at position " + modes[index]);
    }
    if (activity.isFinished()) {
      return activity.actuals().orElseThrow().finish().orElseThrow();
    }
    Mode mode = mode(index);
    int span = Shape.remaining(activity, mode).span();
    WorkingTime time = project.times().of(activity, mode);
    int limit = time.isContinuous() ? Integer.MAX_VALUE - span : Limits.HORIZON;
    if (resumes[index] > limit) {
      throw new IllegalArgumentException(
          "the start of activity " + activity.id() + " is too large (" + resumes[index] + ")");
    }
    return time.finish(resumes[index], span);
  }

  /**
   * Returns the schedule with these starts, in the order of {@link Project#activities()}, and each
   * activity in its first mode. Work that is under way goes on as soon as its own past allows.
   */
  public static Schedule of(Project project, int... starts) {
    int[] resumes = new int[project.activities().size()];
    for (int index = 0; index < resumes.length; index++) {
      if (isUnderWay(project, index)) {
        Activity activity = project.activities().get(index);
        WorkingTime time = project.times().of(activity, activity.modes().get(0));
        resumes[index] = Shape.earliestResume(activity, time, project.statusTime());
      }
    }
    return new Schedule(project, starts.clone(), new int[starts.length], resumes);
  }

  /** Returns this schedule in other modes, each a position in {@link Activity#modes()} from 0. */
  public Schedule withModes(int... modes) {
    return new Schedule(project, starts, modes.clone(), resumes.clone());
  }

  /** Returns this schedule with other {@link #resumes()}; only those of work under way are read. */
  public Schedule withResumes(int... resumes) {
    return new Schedule(project, starts, modes, resumes.clone());
  }

  /** Returns the project that is scheduled. */
  public Project project() {
    return project;
  }

  /** Returns the start of the activity at a position of {@link Project#activities()}. */
  public int start(int index) {
    return starts[index];
  }

  /** Returns the start of the activity with this id. */
  public int start(String activityId) {
    return start(indexOf(activityId));
  }

  /** Returns when the remainder starts of an activity that is under way; of another, its start. */
  public int resume(int index) {
    return resumes[index];
  }

  /** Returns a copy of {@link #resume} for all activities. */
  public int[] resumes() {
    return resumes.clone();
  }

  /** Returns the finish of the activity at a position of {@link Project#activities()}. */
  public int finish(int index) {
    return finishes[index];
  }

  /** Returns the finish of the activity with this id. */
  public int finish(String activityId) {
    return finish(indexOf(activityId));
  }

  /** Returns a copy of all starts. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns the mode of the activity at a position of {@link Project#activities()}. */
  public Mode mode(int index) {
    return project.activities().get(index).modes().get(modes[index]);
  }

  /** Returns the mode of the activity with this id. */
  public Mode mode(String activityId) {
    return mode(indexOf(activityId));
  }

  /** Returns a copy of the positions of all modes. */
  public int[] modes() {
    return modes.clone();
  }

  /** Returns the latest finish. */
  public int makespan() {
    return makespan;
  }

  private int indexOf(String activityId) {
    int index = project.indexOf(activityId);
    if (index < 0) {
      throw new IllegalArgumentException("there is no activity " + activityId);
    }
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule
        && Arrays.equals(starts, schedule.starts)
        && Arrays.equals(modes, schedule.modes)
        && Arrays.equals(resumes, schedule.resumes)
        && project.equals(schedule.project);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(starts);
  }

  @Override
  public String toString() {
    return "Schedule" + Arrays.toString(starts);
  }
}
