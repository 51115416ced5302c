package dev.pincer.io.msproject.handback;

import dev.pincer.io.msproject.edit.Tag;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** A task's start and finish. */
record TaskSpan(LocalDateTime start, LocalDateTime finish) {
  static Optional<TaskSpan> of(Tag tag) {
    return DateFields.read(tag, "Start")
        .or(() -> DateFields.read(tag, "ManualStart"))
        .flatMap(
            start ->
                DateFields.read(tag, "Finish")
                    .or(() -> DateFields.read(tag, "ManualFinish"))
                    .map(finish -> new TaskSpan(start, finish)));
  }

  TaskSpan with(TaskSpan other) {
    return new TaskSpan(
        other.start.isBefore(start) ? other.start : start,
        other.finish.isAfter(finish) ? other.finish : finish);
  }

  /** Returns the nearest time within it. */
  LocalDateTime nearest(LocalDateTime time) {
    return time.isBefore(start) ? start : time.isAfter(finish) ? finish : time;
  }

  /** Gives a task these dates, in each field that repeats them. */
  void putIn(Tag task) {
    if (of(task).equals(Optional.of(this))) {
      return;
    }
    DateFields.set(task, "Start", start, SchemaOrder.TASK);
    DateFields.set(task, "Finish", finish, SchemaOrder.TASK);
    for (String kind : List.of("Manual", "Early")) {
      DateFields.update(task, kind + "Start", start);
      DateFields.update(task, kind + "Finish", finish);
    }
  }
}
