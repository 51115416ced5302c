package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All times of a plan, and the steps that hold them. No step is negative, so the calendar starts on
 * the first day that any task needs, and the other tasks are released at the project's start.
 */
final class PlanTimes {
  final PlanAxis axis;
  final List<TaskTimes> tasks = new ArrayList<>();
  final @Nullable Fraction status;

  private final DraftProject plan;
  private final StepSize size;
  private final Map<Task, List<Task.Gap>> splits = new HashMap<>();
  private final Map<Supply, CapacityTimeline> timelines = new HashMap<>();
  private final @Nullable LocalDate firstDay;

  /** The position of step 0. */
  private final Fraction origin;

  private PlanTimes(DraftProject plan, List<Task> activities, boolean roundTheClock)
      throws InputException {
    this.plan = plan;
    axis = new PlanAxis(plan, activities, roundTheClock);
    size = new StepSize(plan);
    Moment statusMoment = plan.statusMoment();
    status = statusMoment == null ? null : axis.position(statusMoment, false);
    Fraction start = plan.start == null ? Fraction.ZERO : axis.position(plan.start, false);
    Fraction first = Fraction.ZERO;
    for (Task task : activities) {
      requireDurations(task);
      TaskTimes times = new TaskTimes(task, plan, axis, start);
      tasks.add(times);
      first = first.min(times.first());
    }
    WorkCalendar own = plan.calendar;
    firstDay = own == null ? null : first.signum() < 0 ? axis.dayAt(first) : own.startDate();
    origin = firstDay == null ? Fraction.ZERO : axis.position(firstDay.atStartOfDay());
    for (TaskTimes times : tasks) {
      refineTask(times);
    }
    refineRest();
  }

  /** Leaves the night out of elapsed time unless that would show in a length or a time of day. */
  static PlanTimes of(DraftProject plan, List<Task> activities) throws InputException {
    List<Task> elapsed = activities.stream().filter(UsedCalendars::isElapsed).toList();
    boolean wholeDays =
        plan.dependencies.stream().allMatch(link -> !link.elapsed() || link.lag().isWhole())
            && (elapsed.isEmpty() || !plan.hasTimesOfDay)
            && elapsed.stream()
                .allMatch(task -> task.modes.stream().allMatch(mode -> mode.length().isWhole()));
    PlanTimes times = new PlanTimes(plan, activities, !wholeDays);
    return wholeDays && !elapsed.isEmpty() && times.steps() > 1
        ? new PlanTimes(plan, activities, true)
        : times;
  }

  private void requireDurations(Task task) throws InputException {
    for (TaskMode mode : task.modes) {
      if (mode.duration == null) {
        throw plan.source.error(mode.line, task + " has no duration; write 0 for a milestone");
      }
      if (mode.length().signum() > 0 && mode.elapsed != UsedCalendars.isElapsed(task)) {
        throw plan.source.error(
            mode.line, task + " has modes in both elapsed and working time; use one of them");
      }
    }
  }

  private void refineTask(TaskTimes times) throws InputException {
    Task task = times.task;
    List<Fraction> all = new ArrayList<>();
    task.modes.forEach(mode -> all.add(axis.periods(mode.length(), mode.elapsed)));
    times.positions().forEach(position -> all.add(sinceOrigin(position)));
    for (Task.Stint stint : task.partialDemands) {
      all.add(axis.periods(stint.from(), task.elapsed));
      all.add(axis.periods(stint.to(), task.elapsed));
    }
    List<Task.Gap> gaps = new ArrayList<>();
    for (Task.Gap gap : task.splits) {
      gaps.add(
          new Task.Gap(
              axis.periods(gap.after(), task.elapsed), axis.periods(gap.length(), task.elapsed)));
    }
    if (times.recorded.isPresent()) {
      all.add(times.recorded.get().remaining());
      gaps = times.recorded.get().withInterruption(gaps, status);
    }
    if (!gaps.isEmpty()) {
      splits.put(task, gaps);
      gaps.forEach(gap -> all.addAll(List.of(gap.after(), gap.length())));
    }
    for (Fraction time : all) {
      size.refine(time, task.line);
    }
  }

  private void refineRest() throws InputException {
    for (Dependency link : plan.dependencies) {
      if (link.predecessor().active && link.successor().active) {
        size.refine(axis.periods(link.lag(), link.elapsed()), link.line());
      }
    }
    List<Fraction> all = new ArrayList<>();
    for (Supply supply : plan.supplies) {
      timelines.put(supply, toTimeline(supply));
      all.addAll(timelineOf(supply).times());
    }
    for (DraftProject.Payment payment : plan.payments) {
      all.add(sinceOrigin(axis.position(payment.deadline(), true)));
    }
    horizon().ifPresent(horizon -> all.add(sinceOrigin(horizon)));
    all.add(status == null ? Fraction.ZERO : sinceOrigin(status));
    for (Fraction time : all) {
      size.refine(time, 0);
    }
    if (firstDay != null) {
      size.refine(axis.calendars().orElseThrow(), firstDay);
    }
  }

  private CapacityTimeline toTimeline(Supply supply) throws InputException {
    CapacityTimeline timeline = new CapacityTimeline();
    for (Supply.Change change : supply.changes) {
      boolean always = change.from().equals(Moment.after(Fraction.ZERO));
      Moment to = change.to();
      timeline.change(
          always ? Fraction.ZERO : sinceOrigin(axis.position(change.from(), false)),
          to == null ? null : sinceOrigin(axis.position(to, true)),
          change.amount());
    }
    return timeline;
  }

  Optional<Fraction> horizon() throws InputException {
    Moment moment =
        plan.horizonMoment == null && plan.horizon != null
            ? Moment.after(plan.horizon)
            : plan.horizonMoment;
    return moment == null ? Optional.empty() : Optional.of(axis.position(moment, true));
  }

  private Fraction sinceOrigin(Fraction position) {
    return position.minus(origin).max(Fraction.ZERO);
  }

  long steps() {
    return size.steps();
  }

  /** Returns the step of a position. */
  int step(Fraction position) {
    return sinceOrigin(position).scaled(steps());
  }

  /** Returns the steps of a duration or a lag. */
  int length(Fraction amount, boolean elapsed) {
    return axis.periods(amount, elapsed).scaled(steps());
  }

  /** Returns a task's splits, in periods. */
  List<Task.Gap> splitsOf(Task task) {
    return splits.getOrDefault(task, List.of());
  }

  CapacityTimeline timelineOf(Supply supply) {
    return Objects.requireNonNull(timelines.get(supply));
  }

  /** Returns the project's calendar, with its real hours, from the first day that is needed. */
  Optional<WorkCalendar> calendar() {
    return axis.calendars().map(used -> used.own().withStartDate(Objects.requireNonNull(firstDay)));
  }
}
