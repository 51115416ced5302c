package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The progress of a task that has begun, as positions, with what the file leaves out filled in. */
final class Recorded {
  private final Task task;
  private final DraftProject plan;
  private final PlanAxis axis;
  private final Fraction duration;
  private final Fraction remaining;
  private final Fraction start;
  private final Optional<Fraction> finish;

  Recorded(Task task, DraftProject plan, PlanAxis axis, Fraction projectStart)
      throws InputException {
    this.task = task;
    this.plan = plan;
    this.axis = axis;
    duration = axis.periods(task.length(), task.elapsed);
    remaining = task.isFinished() ? Fraction.ZERO : findRemaining();
    Fraction begin = findStart(projectStart);
    finish = task.isFinished() ? Optional.of(findFinish(begin)) : Optional.empty();
    if (finish.isPresent() && finish.get().compareTo(begin) < 0) {
      throw plan.source.error(task.line, task + " has an actual finish before its actual start");
    }
    // A milestone that is dated by the day takes none of it.
    Moment given = task.progress.actualStart;
    boolean byDay = given != null && given.day() != null;
    start = duration.signum() == 0 && byDay ? finish.orElse(begin) : begin;
  }

  /** Returns the working time that the first part of a task's duration takes, with its splits. */
  static Fraction span(Task task, PlanAxis axis, Fraction work) {
    Fraction span = work;
    for (Task.Gap gap : task.splits) {
      if (axis.periods(gap.after(), task.elapsed).compareTo(work) <= 0) {
        span = span.plus(axis.periods(gap.length(), task.elapsed));
      }
    }
    return span;
  }

  private Fraction findRemaining() {
    if (task.progress.remaining != null) {
      return axis.periods(task.progress.remaining, task.elapsed);
    }
    Fraction exact = duration.times(Fraction.ONE.minus(task.progress.complete));
    Fraction minutes = exact.times(Fraction.of(plan.minutesPerPeriod()));
    if (minutes.denominator() == 1 || exact.equals(duration)) {
      return exact;
    }
    plan.notes.add("what remains is rounded up to a whole minute in the tasks", task.name);
    return Fraction.of(minutes.ceiling(), plan.minutesPerPeriod()).min(duration);
  }

  private Fraction done() {
    return duration.minus(remaining).max(Fraction.ZERO);
  }

  private Fraction findStart(Fraction projectStart) throws InputException {
    if (task.progress.actualStart != null) {
      return axis.position(task.progress.actualStart, false);
    }
    Moment end = task.progress.actualFinish;
    if (end == null && task.plannedStart != null) {
      plan.notes.add("with no actual start, these tasks count as begun as planned", task.name);
      return axis.position(task.plannedStart, false);
    }
    end = end == null ? plan.statusMoment() : end;
    if (end == null) {
      plan.notes.add(
          "with no actual start, these tasks count as begun at the project's start", task.name);
      return projectStart;
    }
    plan.notes.add(
        "with no actual start, the work that is done counts back from the actual finish or the status date in",
        task.name);
    Fraction found = axis.after(task, axis.position(end, true), span(task, axis, done()).negated());
    return plan.calendar == null ? found.max(Fraction.ZERO) : found;
  }

  private Fraction findFinish(Fraction begin) throws InputException {
    if (task.progress.actualFinish != null) {
      return axis.position(task.progress.actualFinish, true);
    }
    if (duration.signum() > 0) {
      plan.notes.add(
          "with no actual finish, these tasks count as finished after their duration", task.name);
    }
    return axis.after(task, begin, span(task, axis, duration));
  }

  Fraction start() {
    return start;
  }

  Optional<Fraction> finish() {
    return finish;
  }

  Fraction remaining() {
    return remaining;
  }

  /**
   * Returns the task's splits, in periods, with one that lasts until it resumes if it needs one.
   */
  List<Task.Gap> withInterruption(List<Task.Gap> splits, @Nullable Fraction status)
      throws InputException {
    if (task.progress.resume == null || finish.isPresent()) {
      return splits;
    }
    Fraction resume = axis.position(task.progress.resume, false);
    Fraction wait = axis.workBetween(task, start, resume).minus(span(task, axis, done()));
    // Saved dates are rounded to the minute.
    boolean brief = wait.compareTo(Fraction.of(1, plan.minutesPerPeriod())) <= 0;
    if (brief || (status != null && resume.compareTo(status) <= 0)) {
      return splits;
    }
    if (done().signum() == 0) {
      plan.notes.add(
          "not honoured: the date to resume, since no work is recorded, of the tasks", task.name);
      return splits;
    }
    List<Task.Gap> all = new ArrayList<>();
    for (Task.Gap gap : splits) {
      if (gap.after().equals(done())) {
        wait = wait.plus(gap.length());
      } else {
        all.add(gap);
      }
    }
    all.add(new Task.Gap(done(), wait));
    return all;
  }
}
