package dev.pincer.report.analysis;

import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Rations;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Tie;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A schedule with what a planner asks about it: the use of resources, and what may slip. Slips are
 * found in the core of the project, in which the constraints that a relaxed plan breaks give way
 * just enough.
 */
public final class ScheduleAnalysis {
  private final Schedule schedule;
  private final Map<String, Usage> usage;
  private final Reduction reduction;
  private final Timing timing;
  private final int[] lastFreeStarts;
  private final BitSet cannotSlip;

  private ScheduleAnalysis(Schedule schedule, Result result) {
    this.schedule = schedule;
    Project project = schedule.project();
    usage = Usage.of(schedule);
    reduction =
        Reduction.of(
            result.relaxed().isEmpty()
                ? project
                : Due.metBy(Rations.listed(schedule, result.relaxed()).apply(project), schedule));
    boolean itsOwnCore = result.relaxed().isEmpty() && Reduction.isCore(project);
    Schedule core =
        itsOwnCore ? schedule : reduction.toCore(Subject.move(schedule, reduction.project()));
    timing = new Timing(core, new ProjectTimes(core.project()));
    Map<String, Usage> coreUsage = itsOwnCore ? usage : Usage.of(core);
    int[] latestFinish = latestFinishes(core, result.objective());
    lastFreeStarts = lastFreeStarts(latestFinish, coreUsage);
    cannotSlip =
        timing.pauses()
            ? stuckAt(new LatestStarts(timing).find(latestFinish))
            : new SlipSearch(timing, coreUsage, latestFinish).cannotSlip();
  }

  public static Optional<ScheduleAnalysis> of(Result result) {
    return result.schedule().map(schedule -> new ScheduleAnalysis(schedule, result));
  }

  /** Returns the limits that hold whatever the other activities do. */
  private static int[] latestFinishes(Schedule core, Objective objective) {
    Project project = core.project();
    int[] latest = new int[project.activities().size()];
    for (int index = 0; index < latest.length; index++) {
      Activity activity = project.activities().get(index);
      latest[index] =
          activity.fixedStart().isPresent()
              ? core.finish(index)
              : Math.min(core.makespan(), activity.deadline().orElse(Integer.MAX_VALUE));
    }
    if (objective == Objective.NPV) {
      for (Stage stage : project.contract().map(Contract::stages).orElse(List.of())) {
        int completion = stage.activities().stream().mapToInt(core::finish).max().orElseThrow();
        for (String id : stage.activities()) {
          int index = project.indexOf(id);
          latest[index] = Math.min(latest[index], completion);
        }
      }
    }
    return latest;
  }

  private int[] lastFreeStarts(int[] latestFinish, Map<String, Usage> coreUsage) {
    int[] last = new int[latestFinish.length];
    Arrays.setAll(last, index -> timing.lastStart(Tie.finishOf(index), latestFinish[index]));
    for (Tie tie : timing.ties()) {
      int index = Tie.activityOf(tie.from());
      last[index] =
          Math.min(last[index], timing.lastStart(tie.from(), tie.latest(timing.at(tie.to()))));
    }
    for (int index = 0; index < last.length; index++) {
      int limit = timing.at(Tie.finishOf(index), last[index]);
      for (String resource : timing.schedule().mode(index).demands().keySet()) {
        limit = firstShortage(index, Objects.requireNonNull(coreUsage.get(resource)), limit);
      }
      last[index] = timing.lastStart(Tie.finishOf(index), limit);
    }
    return last;
  }

  private int firstShortage(int index, Usage use, int limit) {
    int demand = timing.demand(index, use.resource().id());
    WorkingTime time = timing.time(index);
    int shortage =
        demand == 0 ? limit : use.firstShortage(timing.schedule().finish(index), limit, demand);
    // Work of a single step never spans a pause, so a shortage there does not stop it.
    while (shortage < limit && timing.duration(index) == 1 && !time.works(shortage)) {
      shortage = use.firstShortage(time.nextStart(shortage, 1), limit, demand);
    }
    return shortage;
  }

  /** A milestone that could only move within a night or a weekend is stuck too. */
  private BitSet stuckAt(int[] latestStarts) {
    OwnTime own = new OwnTime(schedule.project());
    BitSet stuck = new BitSet();
    for (int index = 0; index < latestStarts.length; index++) {
      int start = timing.schedule().start(index);
      stuck.set(
          index,
          latestStarts[index] == start
              || (timing.duration(index) == 0
                  && own.minutesBefore(latestStarts[index]) == own.minutesBefore(start)));
    }
    return stuck;
  }

  public Schedule schedule() {
    return schedule;
  }

  public Collection<Usage> usage() {
    return usage.values();
  }

  /** Tells whether only links, dates and resources that cannot be shared decide what is stuck. */
  public boolean pauses() {
    return timing.pauses();
  }

  /** Finished work has no free slack, and that of work in several pieces is not worked out. */
  public boolean hasFreeSlack(int index) {
    return !isFinished(index) && reduction.pieces(index).length == 1 && timing.slidesFreely(index);
  }

  private boolean isFinished(int index) {
    return schedule.project().activities().get(index).isFinished();
  }

  /** Returns by how many of its working steps an activity can slide while nothing else moves. */
  public int freeSlack(int index) {
    WorkingTime time = timing.time(index);
    return time.workBefore(lastFreeStarts[index]) - time.workBefore(timing.schedule().start(index));
  }

  /** Returns when an activity finishes if it uses all its free slack. */
  public int lastFreeFinish(int index) {
    return timing.at(Tie.finishOf(index), lastFreeStarts[index]);
  }

  /** Tells whether the work that is left of an activity is shown to be stuck. */
  public boolean cannotSlip(int index) {
    return cannotSlip.get(index) && !isFinished(index) && (pauses() || freeSlack(index) == 0);
  }
}
