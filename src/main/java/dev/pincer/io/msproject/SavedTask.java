package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Supply;
import dev.pincer.io.plan.Task;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A task of the file: its element, its row in the draft and its assignments. */
final class SavedTask {
  /** Saved dates are rounded to the minute. */
  static final int ROUNDING_SECONDS = 60;

  final Task task;
  final Element element;
  final List<Assignment> assignments = new ArrayList<>();
  final boolean manual;

  private final Optional<LocalDateTime> start;
  private final Optional<LocalDateTime> finish;

  /** Of work, or of elapsed time. It differs from the file's once the task is laid out anew. */
  long seconds;

  /**
   * An assignment, which may be of nobody and only record how the work is spread.
   *
   * @param supply its resource, if that limits the schedule
   * @param calendar that resource's calendar, if it names one
   */
  record Assignment(Element element, @Nullable Supply supply, Optional<Calendars.Saved> calendar) {}

  SavedTask(Task task, Element element) throws InputException {
    this.task = task;
    this.element = element;
    manual = element.flag("Manual", false);
    start = element.optionalMoment("Start").or(() -> element.optionalMoment("ManualStart"));
    finish = element.optionalMoment("Finish").or(() -> element.optionalMoment("ManualFinish"));
  }

  Optional<LocalDateTime> start() {
    return start;
  }

  Optional<LocalDateTime> finish() {
    return finish;
  }

  /** Returns the assignments of the resources that limit the schedule. */
  List<Assignment> staffed() {
    return assignments.stream().filter(assignment -> assignment.supply() != null).toList();
  }

  static boolean isAbout(long seconds, long others) {
    return Math.abs(seconds - others) <= ROUNDING_SECONDS;
  }
}
