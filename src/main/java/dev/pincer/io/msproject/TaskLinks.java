package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Dependency;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Task;
import dev.pincer.model.Link;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.Set;

/** Reads links. A lag counts on its successor's own calendar, if that has one. */
final class TaskLinks {
  private static final Set<Integer> PERCENT_FORMATS = Set.of(19, 20, 51, 52);
  private static final int TENTH_OF_A_MINUTE = 6;

  private final DraftProject plan;
  private final Calendars calendars;
  private final TaskList tasks;

  TaskLinks(DraftProject plan, Calendars calendars, TaskList tasks) {
    this.plan = plan;
    this.calendars = calendars;
    this.tasks = tasks;
  }

  void read(Element link, SavedTask successor) throws InputException {
    String name = successor.task.name;
    if (link.flag("CrossProject", false)) {
      plan.notes.add("not honoured: links from other projects to the tasks", name);
      return;
    }
    int code = link.integer("Type", 1);
    if (code < 0 || code >= Marks.LINK_TYPES.size()) {
      throw link.invalid("Type", "from 0 to 3");
    }
    Optional<SavedTask> predecessor = tasks.named(link, "PredecessorUID");
    if (predecessor.isEmpty()) {
      plan.notes.add("not honoured: links from blank rows to the tasks", name);
      return;
    }
    add(link, Marks.LINK_TYPES.get(code), predecessor.get(), successor);
  }

  private void add(Element link, Link.Type type, SavedTask predecessor, SavedTask successor)
      throws InputException {
    int format = link.integer("LagFormat", 0);
    long amount = link.integer("LinkLag", 0);
    boolean percent = amount != 0 && PERCENT_FORMATS.contains(format);
    boolean elapsed =
        amount != 0 && (TaskList.isElapsed(format) || (percent && predecessor.task.elapsed));
    if (percent && predecessor.task.isSummary()) {
      plan.notes.add(
          "not honoured: lags in percent of a summary count from its saved duration, in",
          successor.task.name);
    }
    Fraction seconds =
        percent
            ? Fraction.of(amount, 100).times(Fraction.of(predecessor.seconds))
            : Fraction.of(TENTH_OF_A_MINUTE * amount);
    // Microsoft Project itself counts no finer.
    long lag = TENTH_OF_A_MINUTE * seconds.times(Fraction.of(1, TENTH_OF_A_MINUTE)).ceiling();
    Optional<Calendars.Saved> calendar = calendars.of(successor.element);
    Optional<LocalDateTime> manual = TaskDates.manualDate(predecessor, type.fromFinish());
    if (manual.isPresent() && predecessor.task.active && isFree(successor, type)) {
      LocalDateTime from = manual.get();
      LocalDateTime date =
          elapsed || lag == 0
              ? from.plusSeconds(lag)
              : calendar.orElse(calendars.main()).clock().finishAfter(from, lag);
      plan.constrain(
          successor.task,
          type.toFinish()
              ? Task.Constraint.FINISH_NO_EARLIER_THAN
              : Task.Constraint.START_NO_EARLIER_THAN,
          calendars.moment(date));
      // The summary's start is that date, whenever its tasks start. Its finish waits for them too.
      if (!type.fromFinish()) {
        return;
      }
    }
    Dependency plain =
        new Dependency(
            predecessor.task, successor.task, type, calendars.span(lag, elapsed), link.line);
    plan.link(
        elapsed
            ? plain.inElapsedTime()
            : plain.on(calendar.map(Calendars.Saved::planned).orElse(null)));
  }

  private static boolean isFree(SavedTask successor, Link.Type type) {
    Task task = successor.task;
    return task.isSummary() ? !type.toFinish() : task.manualStart == null && !task.hasBegun();
  }
}
