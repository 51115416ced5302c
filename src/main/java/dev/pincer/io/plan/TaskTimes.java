package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An activity's constraints and those of its summaries, as positions. With a known duration, each
 * is a release, a deadline or a fixed start.
 */
final class TaskTimes {
  final Task task;
  final Optional<Recorded> recorded;
  @Nullable Fraction release;
  @Nullable Fraction deadline;
  @Nullable Fraction fixedStart;

  private final DraftProject plan;
  private final PlanAxis axis;

  /** For each position that holds a milestone back, whether all its dates there end some work. */
  private final Map<Fraction, Boolean> endsWork = new HashMap<>();

  /** The project's start, or what takes its place for this task. */
  private Fraction floor;

  TaskTimes(Task task, DraftProject plan, PlanAxis axis, Fraction projectStart)
      throws InputException {
    this.task = task;
    this.plan = plan;
    this.axis = axis;
    floor = projectStart;
    recorded =
        task.hasBegun()
            ? Optional.of(new Recorded(task, plan, axis, projectStart))
            : Optional.empty();
    if (task.manualStart != null && !task.hasBegun()) {
      release = axis.nextStart(task, axis.position(task.manualStart, false));
      floor = floor.min(release);
      noteEdge(task.manualStart, release, false);
    }
    for (Task above = task; above != null; above = above.parent) {
      if (above.mayStartFrom != null) {
        floor = floor.min(axis.position(above.mayStartFrom, false));
      }
      for (Task.DateLimit limit : above.limits) {
        if (above.equals(task) || inherits(limit.constraint())) {
          add(limit.constraint(), limit.moment());
        }
      }
    }
    if (!task.hasBegun()) {
      floor = fixedStart == null ? floor : floor.min(fixedStart);
      startFrom(floor);
    }
  }

  /** No summary holds back what has begun or was placed by hand, or hurries what is finished. */
  private boolean inherits(Task.Constraint constraint) {
    return constraint.isLowerBound()
        ? !task.hasBegun() && task.manualStart == null
        : !task.isFinished();
  }

  private void add(Task.Constraint constraint, Moment moment) throws InputException {
    Fraction time = axis.position(moment, constraint.isOnFinish());
    if (constraint != Task.Constraint.FINISH_NO_LATER_THAN
        && constraint != Task.Constraint.START_NO_LATER_THAN) {
      noteEdge(moment, time, constraint.isOnFinish());
    }
    switch (constraint) {
      case START_NO_EARLIER_THAN -> startFrom(time);
      case FINISH_NO_LATER_THAN -> finishBy(time);
      case FINISH_NO_EARLIER_THAN -> {
        requireWorkOn(moment.day());
        startFrom(axis.after(task, time, span().negated()));
      }
      case START_NO_LATER_THAN -> {
        requireWorkOn(moment.day());
        finishBy(axis.after(task, time, span()));
      }
      case MUST_FINISH_ON -> fix(axis.after(task, time, span().negated()), moment);
      default -> fix(axis.nextStart(task, time), moment);
    }
  }

  private void noteEdge(Moment moment, Fraction position, boolean finish) throws InputException {
    LocalDateTime time = moment.time();
    if (task.length().signum() != 0) {
      return;
    }
    boolean atEnd =
        (time == null || moment.day() != null)
            ? finish
            : axis.position(Moment.at(time.minusMinutes(1)), false).compareTo(position) < 0;
    endsWork.merge(position, atEnd, Boolean::logicalAnd);
  }

  /** Tells whether it is a milestone whose own date is an evening, and not the next morning. */
  boolean isDatedAtEndOfWork() {
    return endsWork.getOrDefault(fixedStart == null ? release : fixedStart, false);
  }

  /** Returns the working time from its start to its finish. */
  private Fraction span() throws InputException {
    if (task.modes.stream().anyMatch(mode -> !mode.length().equals(task.length()))) {
      throw plan.source.error(
          task.line,
          task
              + " has modes of different durations, so its constraint must be a release time, a deadline or a fixed start");
    }
    return Recorded.span(task, axis, axis.periods(task.length(), task.elapsed));
  }

  private void fix(Fraction start, Moment moment) throws InputException {
    requireWorkOn(moment.day());
    if (start.signum() < 0 && moment.time() == null) {
      throw plan.source.error(task.line, task + " would have to start before the project does");
    }
    if (fixedStart != null && !fixedStart.equals(start)) {
      throw plan.source.error(task.line, task + " has two different fixed starts");
    }
    fixedStart = start;
  }

  private void requireWorkOn(@Nullable LocalDate day) throws InputException {
    if (day != null && !task.hasBegun() && !axis.worksOn(task, day)) {
      throw plan.source.error(
          task.line,
          day + " is not a working day of " + task + "; move it, or give it another calendar");
    }
  }

  private void startFrom(Fraction time) {
    release = release == null ? time : release.max(time);
  }

  private void finishBy(Fraction time) {
    deadline = deadline == null ? time : deadline.min(time);
  }

  /** Returns the first position that the project must reach back to for this task. */
  Fraction first() {
    Fraction first = recorded.map(Recorded::start).orElseGet(() -> Objects.requireNonNull(release));
    first = fixedStart == null || task.hasBegun() ? first : first.min(fixedStart);
    return deadline == null || task.isFinished() ? first : first.min(deadline);
  }

  List<Fraction> positions() {
    return Stream.concat(
            Stream.of(release, deadline, fixedStart).filter(Objects::nonNull),
            recorded.stream()
                .flatMap(past -> Stream.of(past.start(), past.finish().orElse(past.start()))))
        .toList();
  }
}
