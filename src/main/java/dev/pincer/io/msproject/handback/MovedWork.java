package dev.pincer.io.msproject.handback;

import dev.pincer.io.msproject.edit.Tag;
import dev.pincer.io.plan.WorkClock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Moves the assignments of a task with it, each by the same working time. */
final class MovedWork {
  private static final int REMAINING_WORK = 1;
  private static final int EDITED_CONTOUR = 8;

  private final Optional<TaskSpan> old;
  private final TaskSpan now;
  private final WorkClock clock;
  private final boolean begun;
  private final boolean shaped;
  private final long seconds;

  /**
   * Takes a task's old and new dates. If it has begun, only its end has moved.
   *
   * @param shaped whether the work by day is a record of splits, whatever the contour says
   */
  MovedWork(Optional<TaskSpan> old, TaskSpan now, WorkClock clock, boolean begun, boolean shaped) {
    this.old = old;
    this.now = now;
    this.clock = clock;
    this.begun = begun;
    this.shaped = shaped;
    seconds =
        old.map(
                span ->
                    begun
                        ? clock.between(span.finish(), now.finish())
                        : clock.between(span.start(), now.start()))
            .orElse(0L);
  }

  /** Gives the assignment of a summary that summary's dates. */
  static void stretch(Tag assignment, TaskSpan span) {
    if (!isRecorded(assignment, "ActualFinish")) {
      if (!isRecorded(assignment, "ActualStart")) {
        DateFields.update(assignment, "Start", span.start());
      }
      DateFields.update(assignment, "Finish", span.finish());
      remainingWork(assignment).forEach(Tag::remove);
    }
  }

  private static boolean isRecorded(Tag assignment, String field) {
    return DateFields.read(assignment, field).isPresent();
  }

  private static List<Tag> remainingWork(Tag assignment) {
    return assignment.all("TimephasedData").stream()
        .filter(day -> DateFields.number(day, "Type") == REMAINING_WORK)
        .toList();
  }

  void move(Tag assignment) {
    if (isRecorded(assignment, "ActualFinish")) {
      return;
    }
    boolean started =
        isRecorded(assignment, "ActualStart")
            || (begun && DateFields.read(assignment, "Start").filter(this::isAtStart).isPresent());
    if (!started) {
      move(assignment, "Start", false);
      move(assignment, "Stop", false);
    }
    move(assignment, "Resume", false);
    move(assignment, "Finish", true);
    // Microsoft Project spreads the work again by its contour, unless that was edited.
    boolean kept =
        begun || shaped || DateFields.number(assignment, "WorkContour") == EDITED_CONTOUR;
    for (Tag day : remainingWork(assignment)) {
      Optional<TaskSpan> span = TaskSpan.of(day).filter(any -> kept && old.isPresent());
      if (span.isEmpty() || (isIdle(span.get()) && !day.text("Value").matches(".*[1-9].*"))) {
        day.remove();
      } else {
        LocalDateTime start = clock.startAfter(span.get().start(), seconds);
        DateFields.update(day, "Start", start);
        DateFields.update(
            day,
            "Finish",
            isIdle(span.get()) ? start : clock.finishAfter(span.get().finish(), seconds));
      }
    }
  }

  private boolean isAtStart(LocalDateTime time) {
    return clock.between(now.start(), time) <= 0;
  }

  private boolean isIdle(TaskSpan span) {
    return clock.between(span.start(), span.finish()) <= 0;
  }

  private void move(Tag assignment, String field, boolean finish) {
    DateFields.read(assignment, field)
        .ifPresent(time -> DateFields.update(assignment, field, moved(time, finish)));
  }

  private LocalDateTime moved(LocalDateTime time, boolean finish) {
    if (old.isEmpty() || (finish && !time.isBefore(old.get().finish()))) {
      return finish ? now.finish() : now.start();
    }
    if (!begun && !finish && !time.isAfter(old.get().start())) {
      return now.start();
    }
    return now.nearest(finish ? clock.finishAfter(time, seconds) : clock.startAfter(time, seconds));
  }
}
