package dev.pincer.model.network;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import java.util.Arrays;
import java.util.List;

/**
 * A project as arrays, indexed like {@link Project#activities()}. The arrays are shared for speed:
 * never write to them.
 *
 * <p>Times are in units of {@link #grain()} steps, so that a project in minutes whose times are all
 * whole hours costs no more than the same project in hours.
 *
 * <p>Where modes, budgets or calendars make it {@link #isFlexible() flexible}, only {@link #modes}
 * and {@link #ties()} are exact. The rest is then a <em>relaxation</em>, in which each activity
 * runs from its true start for its shortest duration, with its least demands. Every schedule is one
 * of the relaxation too, so a bound on that holds.
 */
public final class Network {
  private final Project project;
  private final int grain;
  private final int horizon;
  private final int[] durations;
  private final int[] releases;
  private final int[] deadlines;
  private final int[] dues;
  private final int[] capacities;
  private final int[][] demands;
  private final List<Outage> outages;
  private final IndexedMode[][] modes;
  private final int[] budgets;
  private final Precedence precedence;
  private final List<Integer> positiveCycle;
  private final int[] heads;
  private final int[] tails;
  private final int[] latestFinishes;
  private final boolean plainLinks;
  private final boolean timeBound;
  private final boolean multiMode;
  private final boolean paused;
  private final int criticalPath;

  private Network(Project project, int grain, int horizon) {
    this.project = Reduction.requireCore(project);
    this.grain = grain;
    this.horizon = horizon;
    List<Activity> activities = project.activities();
    int size = activities.size();
    capacities = project.resources().stream().mapToInt(Resource::peakCapacity).toArray();
    durations = new int[size];
    releases = new int[size];
    deadlines = new int[size];
    dues = new int[size];
    demands = new int[size][];
    modes = new IndexedMode[size][];
    budgets = project.budgets().values().stream().mapToInt(amount -> amount).toArray();
    ProjectTimes times = new ProjectTimes(project);
    outages = Outage.allOf(project, grain, horizon);
    boolean anyWindow = horizon < project.horizon() / grain;
    for (int i = 0; i < size; i++) {
      modes[i] = Modes.of(project, activities.get(i), capacities, times, grain);
      durations[i] = Modes.leastDuration(modes[i]);
      demands[i] = Modes.leastDemands(modes[i]);
      anyWindow |= readWindow(i, activities.get(i));
    }
    plainLinks = project.links().stream().allMatch(Link::isPlain);
    multiMode = Arrays.stream(modes).anyMatch(own -> own.length > 1);
    paused = Modes.anyPause(project, times);
    timeBound = anyWindow || !outages.isEmpty() || paused;
    precedence = new Precedence(project, times, grain, modes, durations);
    heads = releases.clone();
    tails = durations.clone();
    latestFinishes = deadlines.clone();
    int latestPoint = 0;
    if (isFlexible()) {
      int[] earliest = precedence.earliestPoints(releases);
      Arrays.setAll(heads, activity -> earliest[Tie.startOf(activity)]);
      latestPoint = Arrays.stream(earliest).max().orElse(0);
    }
    if (hasMaximumLags()) {
      // If the lags form a positive cycle, the heads stay as the links leave them.
      LongestPaths.raise(precedence.successors, order(), heads);
    }
    positiveCycle = LongestPaths.raise(precedence.allSuccessors, order(), heads);
    propagateBackward(positiveCycle.isEmpty() ? precedence.allPredecessors : predecessors());
    criticalPath = Math.max(latestPoint, makespan(heads));
  }

  /** Returns the network for minimising the makespan, in the coarsest units that lose nothing. */
  public static Network of(Project project) {
    int grain = Grain.of(project);
    return new Network(project, grain, project.horizon() / grain);
  }

  /** Returns the network in single steps, with all work due by the given horizon. */
  public static Network inSteps(Project project, int horizon) {
    return new Network(project, 1, horizon);
  }

  /** Returns the network in units of some steps, which must divide every time in the project. */
  public static Network inUnits(Project project, int grain, int horizon) {
    return new Network(project, grain, horizon);
  }

  /** Tells whether the activity has a time window of its own. */
  private boolean readWindow(int index, Activity activity) {
    releases[index] = Math.max(activity.release(), activity.fixedStart().orElse(0)) / grain;
    int deadline = activity.deadline().orElse(Integer.MAX_VALUE);
    dues[index] = Math.min(horizon, deadline / grain);
    if (activity.fixedStart().isPresent()) {
      deadline = Math.min(deadline, activity.fixedStart().getAsInt() + durations[index] * grain);
    }
    deadlines[index] = Math.min(horizon, deadline / grain);
    return releases[index] > 0 || deadline != Integer.MAX_VALUE;
  }

  private void propagateBackward(Arcs arcs) {
    int[] reversed = new int[size()];
    Arrays.setAll(reversed, position -> order()[size() - 1 - position]);
    LongestPaths.raise(arcs, reversed, tails);
    int[] negatedStarts = new int[size()];
    Arrays.setAll(negatedStarts, activity -> durations[activity] - deadlines[activity]);
    LongestPaths.raise(arcs, reversed, negatedStarts);
    Arrays.setAll(latestFinishes, activity -> durations[activity] - negatedStarts[activity]);
  }

  public Project project() {
    return project;
  }

  /** Returns how many of the project's steps make one unit of time here. */
  public int grain() {
    return grain;
  }

  /** Returns the time by which all work must finish. If there is a schedule, one does. */
  public int horizon() {
    return horizon;
  }

  public int size() {
    return durations.length;
  }

  public int[] durations() {
    return durations;
  }

  public int[] releases() {
    return releases;
  }

  /** Returns each activity's own latest finish, which is the horizon if it has none. */
  public int[] deadlines() {
    return deadlines;
  }

  /** Returns each resource's peak capacity. */
  public int[] capacities() {
    return capacities;
  }

  /** Returns the demands by activity and then resource; all 0 where the duration is 0. */
  public int[][] demands() {
    return demands;
  }

  /** Returns what is missing from the peak capacities. Those of one resource do not overlap. */
  public List<Outage> outages() {
    return outages;
  }

  /** Returns the arcs of the links alone, which form no cycle. */
  public Arcs predecessors() {
    return precedence.predecessors;
  }

  public Arcs successors() {
    return precedence.successors;
  }

  /** Returns the arcs of the links and the maximum lags. One may join an activity to itself. */
  public Arcs allPredecessors() {
    return precedence.allPredecessors;
  }

  public Arcs allSuccessors() {
    return precedence.allSuccessors;
  }

  /** Returns the links in the project's order and then the maximum lags, exactly. */
  public List<Tie> ties() {
    return precedence.ties;
  }

  /**
   * Returns activities, each with an arc to the next, on a cycle that no schedule satisfies, or
   * none. If there is one, the heads, tails and latest finishes leave the maximum lags out.
   */
  public List<Integer> positiveCycle() {
    return positiveCycle;
  }

  /** Returns all of an activity's modes, in the project's order. */
  public IndexedMode[] modes(int activity) {
    return modes[activity];
  }

  /** Returns the amounts of the budgets, in the project's order. */
  public int[] budgets() {
    return budgets;
  }

  /** Returns the time by which an activity must truly finish: its deadline, or the horizon. */
  public int due(int activity) {
    return dues[activity];
  }

  /** Returns an activity's last start: its fixed one, or the horizon. */
  public int lastStart(int activity) {
    return Math.min(
        horizon, project.activities().get(activity).fixedStart().orElse(Integer.MAX_VALUE) / grain);
  }

  /** Returns the activities with predecessors first, and otherwise the lowest index first. */
  public int[] order() {
    return precedence.order;
  }

  /** Returns the earliest starts that the releases, links and maximum lags allow. */
  public int[] heads() {
    return heads;
  }

  /** Returns the least time from each activity's <em>start</em> to the end of the project. */
  public int[] tails() {
    return tails;
  }

  /** Returns the latest finishes that the deadlines, the horizon and the links allow. */
  public int[] latestFinishes() {
    return latestFinishes;
  }

  /** Tells whether every link is finish to start with no lag. */
  public boolean hasPlainLinks() {
    return plainLinks;
  }

  /** Tells whether releases, deadlines, outages or pauses tie the project to the clock. */
  public boolean isTimeBound() {
    return timeBound;
  }

  /** Tells whether this is the textbook problem: plain links, and nothing tied to the clock. */
  public boolean isPlain() {
    return plainLinks && !timeBound && isClassic();
  }

  /** Tells whether some activity has a choice of modes. */
  public boolean hasModes() {
    return multiMode;
  }

  /** Tells whether a calendar makes some activity or lag skip steps. */
  public boolean hasPauses() {
    return paused;
  }

  public boolean hasMaximumLags() {
    return !project.maximumLags().isEmpty();
  }

  /** Tells whether there are modes, budgets or pauses, so that the arrays are only a relaxation. */
  public boolean isFlexible() {
    return multiMode || paused || budgets.length > 0;
  }

  /** Tells whether the durations, demands, windows and arcs with no cycle say everything. */
  public boolean isClassic() {
    return !isFlexible() && !hasMaximumLags();
  }

  /** Returns the shortest makespan when resources are ignored. */
  public int criticalPath() {
    return criticalPath;
  }

  /** Returns the makespan of the relaxation, which is the true one unless it is flexible. */
  public int makespan(int[] starts) {
    int latest = 0;
    for (int activity = 0; activity < durations.length; activity++) {
      latest = Math.max(latest, starts[activity] + durations[activity]);
    }
    return latest;
  }

  /** Returns the true makespan, given the position of each activity's mode. */
  public int makespan(int[] starts, int[] chosen) {
    int latest = 0;
    for (int activity = 0; activity < durations.length; activity++) {
      latest = Math.max(latest, modes[activity][chosen[activity]].finish(starts[activity]));
    }
    return latest;
  }

  /** Turns starts in this network's units into a schedule of the project. */
  public Schedule toSchedule(int[] starts) {
    int[] steps = new int[starts.length];
    Arrays.setAll(steps, activity -> starts[activity] * grain);
    return Schedule.of(project, steps);
  }

  /** Turns a feasible schedule into starts in this network's units; it gets no longer. */
  public int[] toStarts(Schedule schedule) {
    int[] starts = schedule.starts();
    Arrays.setAll(starts, activity -> starts[activity] / grain);
    return starts;
  }
}
