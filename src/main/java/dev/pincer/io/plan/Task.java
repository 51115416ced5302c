package dev.pincer.io.plan;

import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of a plan: an activity, or a summary of the rows below it. Times are in periods. */
public final class Task extends TaskMode {
  public final String id;
  public final String name;
  public final TaskProgress progress = new TaskProgress();
  public final List<Gap> splits = new ArrayList<>();
  public final List<Stint> partialDemands = new ArrayList<>();
  public boolean active = true;
  public int priority = Activity.USUAL_PRIORITY;
  public @Nullable PlanCalendar calendar;
  public boolean ignoresResourceCalendars;

  /** Where the old plan has it. This is no constraint. */
  public @Nullable Moment plannedStart;

  public @Nullable Moment plannedFinish;

  /** Where a manually scheduled task stands, whatever its links say; see {@link ManualTasks}. */
  public @Nullable Moment manualStart;

  /** Takes the place of the project's start, if it is earlier. Tasks below a summary share it. */
  public @Nullable Moment mayStartFrom;

  final List<TaskMode> modes = new ArrayList<>(1);
  final List<Task> children = new ArrayList<>();
  final List<DateLimit> limits = new ArrayList<>();
  @Nullable Task parent;
  boolean asLateAsPossible;

  /** A break of some working time, after some of the duration. */
  public record Gap(Fraction after, Fraction length) {}

  /** A demand from one point of the duration to another. Splits do not count towards them. */
  public record Stint(Supply supply, Fraction amount, Fraction from, Fraction to) {}

  record DateLimit(Constraint constraint, Moment moment) {}

  /** The date constraints of planning tools, in the order of Microsoft Project's codes. */
  public enum Constraint {
    AS_SOON_AS_POSSIBLE,
    AS_LATE_AS_POSSIBLE,
    MUST_START_ON,
    MUST_FINISH_ON,
    START_NO_EARLIER_THAN,
    START_NO_LATER_THAN,
    FINISH_NO_EARLIER_THAN,
    FINISH_NO_LATER_THAN;

    public static final List<Constraint> BY_CODE = List.of(values());

    public boolean hasTime() {
      return this != AS_SOON_AS_POSSIBLE && this != AS_LATE_AS_POSSIBLE;
    }

    public boolean isOnFinish() {
      return this == MUST_FINISH_ON
          || this == FINISH_NO_EARLIER_THAN
          || this == FINISH_NO_LATER_THAN;
    }

    /** Tells whether it holds a task back and does nothing else. */
    public boolean isLowerBound() {
      return this == START_NO_EARLIER_THAN || this == FINISH_NO_EARLIER_THAN;
    }
  }

  Task(String id, String name, int line) {
    super(line);
    this.id = id;
    this.name = name.isEmpty() ? id : name;
    modes.add(this);
  }

  /** Adds another way to do it. */
  public TaskMode addMode(int modeLine) {
    TaskMode mode = new TaskMode(modeLine);
    modes.add(mode);
    return mode;
  }

  public boolean isSummary() {
    return !children.isEmpty();
  }

  /** Tells whether a summary's cost is more than the total of the tasks below it, to a cent. */
  public boolean hasCostOfItsOwn() {
    Deque<Task> open = new ArrayDeque<>(children);
    Set<Task> seen = new HashSet<>();
    double total = 0;
    while (cost > 0 && !open.isEmpty()) {
      Task task = open.pop();
      // Parents may still form a cycle here.
      if (seen.add(task)) {
        open.addAll(task.children);
        total += task.isSummary() ? 0 : task.cost;
      }
    }
    return isSummary() && cost > total + 0.01;
  }

  public boolean hasBegun() {
    return progress.actualStart != null
        || progress.actualFinish != null
        || progress.complete.signum() > 0
        || (progress.remaining != null && progress.remaining.compareTo(length()) < 0);
  }

  public boolean isFinished() {
    if (progress.actualFinish != null || progress.complete.compareTo(Fraction.ONE) >= 0) {
      return true;
    }
    return hasBegun() && (progress.remaining == null ? length() : progress.remaining).signum() == 0;
  }

  /** Returns the resources that it holds at some time, in some mode. */
  public Set<Supply> supplies() {
    Set<Supply> supplies = new LinkedHashSet<>();
    for (TaskMode mode : modes) {
      mode.demands.keySet().stream().filter(each -> holds(mode, each)).forEach(supplies::add);
    }
    partialDemands.stream()
        .filter(stint -> stint.amount().signum() > 0)
        .forEach(stint -> supplies.add(stint.supply()));
    return supplies;
  }

  private static boolean holds(TaskMode mode, Supply supply) {
    return mode.demands.getOrDefault(supply, Fraction.ZERO).signum() > 0;
  }

  /** Tells whether it is below a summary, at any depth. The outline must have no cycle. */
  boolean isBelow(Task summary) {
    return parent != null && (parent.equals(summary) || parent.isBelow(summary));
  }

  @Override
  public String toString() {
    return "task " + Source.quote(id);
  }
}
