package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.TaskProgress;
import dev.pincer.io.plan.WorkClock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Reads a task's progress, and the constraints and manual dates that place it. */
final class TaskDates {
  private static final int HUNDREDTHS_OF_A_PERCENT = 10_000;

  private final DraftProject plan;
  private final Calendars calendars;
  private final boolean fromFinish;

  /** Whether the project starts elsewhere than the file says, so that nothing may start before. */
  private final boolean moved;

  TaskDates(DraftProject plan, Calendars calendars, boolean fromFinish, boolean moved) {
    this.plan = plan;
    this.calendars = calendars;
    this.fromFinish = fromFinish;
    this.moved = moved;
  }

  void readProgress(SavedTask saved) throws InputException {
    Element element = saved.element;
    TaskProgress progress = saved.task.progress;
    progress.actualStart =
        element.recordedMoment("ActualStart").map(calendars::moment).orElse(null);
    progress.actualFinish =
        element.recordedMoment("ActualFinish").map(calendars::moment).orElse(null);
    double percent =
        Math.max(0, Math.min(100, element.optionalNumber("PercentComplete").orElse(0)));
    progress.complete = Fraction.of(Math.round(100 * percent), HUNDREDTHS_OF_A_PERCENT);
    if (!saved.task.hasBegun() || saved.task.isFinished()) {
      return;
    }
    progress.resume = element.optionalMoment("Resume").map(calendars::moment).orElse(null);
    long remaining = element.has("RemainingDuration") ? element.seconds("RemainingDuration") : 0;
    if (remaining == 0 && element.has("ActualDuration")) {
      remaining = Math.max(0, saved.seconds - element.seconds("ActualDuration"));
    }
    // Some programs write only the percentage, and leave the durations at nothing or everything.
    if (remaining > 0 && (remaining != saved.seconds || percent == 0)) {
      progress.remaining = calendars.span(remaining, saved.task.elapsed);
    }
  }

  /** Follows a change of the duration from the time in which any resource works to that of all. */
  void shortenRemainder(SavedTask saved) throws InputException {
    Fraction remaining = saved.task.progress.remaining;
    if (remaining == null) {
      return;
    }
    long longest = 0;
    for (SavedTask.Assignment assignment : saved.staffed()) {
      longest =
          Math.max(
              longest,
              WorkPattern.flatSeconds(assignment.element(), "RemainingWork").orElse(saved.seconds));
    }
    saved.task.progress.remaining = remaining.min(calendars.span(longest, saved.task.elapsed));
  }

  /**
   * Reads what places a task.
   *
   * @param above its summaries
   * @param clock counts its duration
   */
  void readConstraints(SavedTask saved, List<SavedTask> above, WorkClock clock)
      throws InputException {
    Task task = saved.task;
    int code = saved.element.integer("ConstraintType", fromFinish ? 1 : 0);
    if (code < 0 || code >= Task.Constraint.BY_CODE.size()) {
      throw saved.element.invalid("ConstraintType", "from 0 to 7");
    }
    Task.Constraint constraint = Task.Constraint.BY_CODE.get(code);
    if (task.isSummary()) {
      constrainSummary(saved, constraint);
    } else if (task.hasBegun()) {
      // What has happened overrides what was intended.
      plan.notes.add("tasks that have begun keep their actual dates", task.name);
    } else if (saved.manual && saved.start().filter(this::isAllowed).isPresent()) {
      task.manualStart = calendars.moment(saved.start().orElseThrow());
    } else {
      constrain(saved, constraint);
      holdBack(saved, above);
      allowEarlyStart(saved, constraint, above, clock);
    }
    Optional<LocalDateTime> deadline = saved.element.recordedMoment("Deadline");
    if (deadline.isPresent() && !task.isFinished()) {
      plan.constrain(task, Task.Constraint.FINISH_NO_LATER_THAN, calendars.moment(deadline.get()));
      plan.notes.add("deadlines must be met, whereas Microsoft Project only warns of them");
    }
  }

  private boolean isAllowed(LocalDateTime start) {
    return plan.source.options().startDate().filter(start.toLocalDate()::isBefore).isEmpty();
  }

  private void constrain(SavedTask saved, Task.Constraint constraint) throws InputException {
    if (constraint.hasTime()) {
      plan.constrain(
          saved.task, constraint, calendars.moment(saved.element.moment("ConstraintDate")));
    } else {
      plan.constrain(saved.task, constraint, Fraction.ZERO);
    }
  }

  /** Microsoft Project gives a summary only a release or a deadline, but other programs do more. */
  private void constrainSummary(SavedTask saved, Task.Constraint constraint) throws InputException {
    switch (constraint) {
      case START_NO_EARLIER_THAN, FINISH_NO_LATER_THAN -> constrain(saved, constraint);
      case MUST_START_ON -> constrain(saved, Task.Constraint.START_NO_EARLIER_THAN);
      case MUST_FINISH_ON -> constrain(saved, Task.Constraint.FINISH_NO_LATER_THAN);
      default -> {}
    }
    if (constraint.hasTime()
        && constraint != Task.Constraint.START_NO_EARLIER_THAN
        && constraint != Task.Constraint.FINISH_NO_LATER_THAN) {
      plan.notes.add(
          "not honoured: the latest start or earliest finish of the summary rows", saved.task.name);
    }
  }

  /** A manual summary's start holds back its tasks, but for those that were saved before it. */
  private void holdBack(SavedTask saved, List<SavedTask> above) throws InputException {
    for (SavedTask summary : above) {
      Optional<LocalDateTime> start = manualDate(summary, false);
      if (start.isPresent() && saved.start().filter(start.get()::isAfter).isEmpty()) {
        plan.constrain(
            saved.task, Task.Constraint.START_NO_EARLIER_THAN, calendars.moment(start.get()));
      }
    }
  }

  /** Returns the start or the finish of a summary that is scheduled manually. */
  static Optional<LocalDateTime> manualDate(SavedTask summary, boolean finish) {
    return summary
        .element
        .optionalMoment(finish ? "ManualFinish" : "ManualStart")
        .or(finish ? summary::finish : summary::start)
        .filter(date -> summary.manual && summary.task.isSummary());
  }

  /** A constraint or a link can put a task before the project's start. Its saved date shows it. */
  private void allowEarlyStart(
      SavedTask saved, Task.Constraint constraint, List<SavedTask> above, WorkClock clock)
      throws InputException {
    if (moved || !saved.task.active) {
      return;
    }
    // Levelling may have moved it past the project's start.
    boolean levelled = saved.element.optionalNumber("LevelingDelay").orElse(0) > 0;
    Optional<LocalDateTime> early =
        saved.start().filter(start -> !levelled || start.isBefore(calendars.start()));
    if (early.filter(start -> clock.between(start, calendars.start()) <= 0).isPresent()) {
      return;
    }
    Optional<LocalDateTime> asked = askedStart(saved, constraint, above, clock);
    boolean linked =
        !saved.element.all("PredecessorLink").isEmpty()
            || above.stream().anyMatch(row -> !row.element.all("PredecessorLink").isEmpty());
    if (early.isEmpty() || (asked.isPresent() && !linked && asked.get().isBefore(early.get()))) {
      early = asked;
    } else if (!linked && asked.isEmpty() && !constraint.hasTime()) {
      plan.notes.add(
          "not honoured: saved dates before the project's start that nothing asks for, of the tasks",
          saved.task.name);
      return;
    }
    saved.task.mayStartFrom = early.map(calendars::moment).orElse(null);
  }

  /** Returns the start that a date before the project's start asks of a task. */
  private Optional<LocalDateTime> askedStart(
      SavedTask saved, Task.Constraint constraint, List<SavedTask> above, WorkClock clock)
      throws InputException {
    if (constraint.hasTime()) {
      LocalDateTime date = saved.element.moment("ConstraintDate");
      if (date.isBefore(calendars.start())) {
        return Optional.of(
                constraint.isOnFinish() && saved.seconds > 0
                    ? clock.startAfter(date, -saved.seconds)
                    : date)
            .filter(start -> clock.between(start, calendars.start()) > 0);
      }
    }
    for (SavedTask summary : above) {
      boolean held =
          summary.element.integer("ConstraintType", 0)
              == Task.Constraint.BY_CODE.indexOf(Task.Constraint.START_NO_EARLIER_THAN);
      Optional<LocalDateTime> date =
          manualDate(summary, false)
              .or(() -> summary.element.optionalMoment("ConstraintDate").filter(any -> held))
              .filter(start -> clock.between(start, calendars.start()) > 0);
      if (date.isPresent()) {
        return date;
      }
    }
    return Optional.empty();
  }
}
