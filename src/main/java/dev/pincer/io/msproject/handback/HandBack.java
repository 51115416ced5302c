package dev.pincer.io.msproject.handback;

import dev.pincer.io.ReadOptions;
import dev.pincer.io.msproject.MsProjectWriter;
import dev.pincer.io.msproject.ScheduleDates;
import dev.pincer.io.msproject.edit.EditableXml;
import dev.pincer.io.msproject.edit.Tag;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts a schedule into the Microsoft Project file that its project was read from. */
public final class HandBack {
  private static final String ELAPSED_DAYS = "8";

  private final OldPlan oldPlan;
  private final OldPlan.Xml xml;
  private final Schedule schedule;
  private final ScheduleDates dates;
  private final LevellingDelays delays;
  private final EditableXml document;
  private final Map<Long, Tag> tasks = new HashMap<>();
  private final Map<Long, List<Tag>> assignments = new HashMap<>();
  private final Map<String, TaskSpan> spans = new HashMap<>();

  /** The tasks that Microsoft Project will place by their constraint, whatever their dates are. */
  private final List<String> unheld = new ArrayList<>();

  private HandBack(Schedule schedule, OldPlan oldPlan) {
    this.schedule = schedule;
    this.oldPlan = oldPlan;
    xml = oldPlan.xml().orElseThrow();
    dates = new ScheduleDates(schedule, oldPlan.withClockHours(schedule.project()));
    delays = new LevellingDelays(dates);
    document = new EditableXml(xml.source().bytes());
    for (Tag task : document.root().all("Tasks", "Task")) {
      tasks.put(DateFields.number(task, "UID"), task);
    }
    for (Tag assignment : document.root().all("Assignments", "Assignment")) {
      assignments
          .computeIfAbsent(DateFields.number(assignment, "TaskUID"), uid -> new ArrayList<>())
          .add(assignment);
    }
  }

  /**
   * Returns the file that was read with the schedule's dates, or a new one if there was none.
   *
   * @param notes hears what the file does not hold
   * @throws IllegalArgumentException if the format cannot hold the plan
   */
  public static byte[] write(Schedule schedule, OldPlan oldPlan, Consumer<String> notes) {
    if (oldPlan.xml().isEmpty()) {
      return MsProjectWriter.write(schedule, notes);
    }
    HandBack file = new HandBack(schedule, oldPlan);
    if (schedule.project().calendar().isPresent()
        && MsProjectWriter.isNominal(file.document.root().text("Subject"))
        && file.xml.source().options().startDate().isPresent()) {
      notes.accept("the input's dates are nominal, so the file is written anew");
      return MsProjectWriter.write(schedule, notes);
    }
    return file.edited(notes);
  }

  private byte[] edited(Consumer<String> notes) {
    List<Activity> activities = schedule.project().activities();
    for (int index = 0; index < activities.size(); index++) {
      spans.put(activities.get(index).id(), moveActivity(index));
    }
    for (OldPlan.SummaryRow summary : oldPlan.summaries()) {
      moveSummary(uidOf(summary.id()), summary.members());
    }
    List<String> all = activities.stream().map(Activity::id).toList();
    if (tasks.containsKey(0L)
        && !xml.uids().containsValue(0)
        && !DateFields.isSet(task(0), "IsNull")) {
      moveSummary(0, all);
    }
    moveProject(spanOf(all), notes);
    if (!unheld.isEmpty()) {
      notes.accept(
          "Microsoft Project places these tasks by their own constraint, and may move them: "
              + Spelling.list(unheld));
    }
    return document.toBytes();
  }

  private long uidOf(String id) {
    return Objects.requireNonNull(xml.uids().get(id));
  }

  private Tag task(long uid) {
    return Objects.requireNonNull(tasks.get(uid));
  }

  private TaskSpan moveActivity(int index) {
    Activity activity = schedule.project().activities().get(index);
    Tag task = task(uidOf(activity.id()));
    Optional<TaskSpan> old = TaskSpan.of(task);
    TaskSpan now = new TaskSpan(dates.start(index), dates.finish(index));
    if (activity.isFinished()) {
      return new TaskSpan(
          DateFields.read(task, "ActualStart")
              .filter(time -> dates.isAt(time, schedule.start(index)))
              .orElse(now.start()),
          DateFields.read(task, "ActualFinish")
              .filter(time -> dates.isAt(time, schedule.finish(index)))
              .orElse(now.finish()));
    }
    boolean begun = activity.actuals().isPresent();
    boolean stays =
        old.filter(span -> dates.isAt(span.start(), schedule.start(index)))
            .filter(span -> dates.isAt(span.finish(), schedule.finish(index)))
            .isPresent();
    if (!begun) {
      hold(task, index);
    }
    if (stays) {
      return old.orElseThrow();
    }
    if (begun) {
      now = new TaskSpan(DateFields.read(task, "ActualStart").orElse(now.start()), now.finish());
    }
    now.putIn(task);
    moveInterruption(task, index, old);
    MovedWork work = new MovedWork(old, now, dates.clockOf(index), begun, !activity.isUniform());
    assignments.getOrDefault(uidOf(activity.id()), List.of()).forEach(work::move);
    return now;
  }

  /** Some versions give a task that has not begun its start as the dates to stop and resume. */
  private void moveInterruption(Tag task, int index, Optional<TaskSpan> old) {
    if (schedule.project().activities().get(index).actuals().isEmpty()) {
      Stream.of("Stop", "Resume")
          .filter(
              field ->
                  old.isPresent() && DateFields.read(task, field).equals(old.map(TaskSpan::start)))
          .forEach(field -> DateFields.update(task, field, dates.start(index)));
      return;
    }
    LocalDateTime resume = dates.at(schedule.resume(index), false);
    Optional<LocalDateTime> stop = dates.stop(index);
    if (stop.isEmpty()) {
      DateFields.update(task, "Resume", resume);
      return;
    }
    if (DateFields.read(task, "Stop").isEmpty()) {
      DateFields.set(task, "Stop", stop.get(), SchemaOrder.TASK);
    }
    DateFields.set(task, "Resume", resume, SchemaOrder.TASK);
  }

  /**
   * A manual task stays where its dates are. Any other needs a delay to stay later than it must.
   */
  private void hold(Tag task, int index) {
    Activity activity = schedule.project().activities().get(index);
    if (DateFields.isSet(task, "Manual")) {
      return;
    }
    boolean constrained = activity.isAsLateAsPossible() || activity.fixedStart().isPresent();
    if (activity.fixedStart().orElse(schedule.start(index)) != schedule.start(index)
        || (activity.isAsLateAsPossible() && !activity.demands().isEmpty())) {
      unheld.add(activity.name());
    }
    long delay = constrained ? 0 : delays.of(index);
    if (delay > 0) {
      task.set("LevelingDelay", Long.toString(delay), SchemaOrder.TASK);
      task.set("LevelingDelayFormat", ELAPSED_DAYS, SchemaOrder.TASK);
    } else if (DateFields.number(task, "LevelingDelay") != 0) {
      task.update("LevelingDelay", "0");
    }
  }

  private TaskSpan spanOf(List<String> ids) {
    return ids.stream()
        .map(id -> Objects.requireNonNull(spans.get(id)))
        .reduce(TaskSpan::with)
        .orElseThrow();
  }

  /** A manual summary's dates are the planner's own, and hold back its tasks. */
  private void moveSummary(long uid, List<String> members) {
    Project project = schedule.project();
    TaskSpan span = spanOf(members);
    if (DateFields.isSet(task(uid), "Manual")
        || members.stream()
            .allMatch(id -> project.activities().get(project.indexOf(id)).isFinished())
        || TaskSpan.of(task(uid)).equals(Optional.of(span))) {
      return;
    }
    span.putIn(task(uid));
    assignments.getOrDefault(uid, List.of()).forEach(each -> MovedWork.stretch(each, span));
  }

  private void moveProject(TaskSpan span, Consumer<String> notes) {
    Tag root = document.root();
    ReadOptions options = xml.source().options();
    boolean fromFinish =
        !root.text("ScheduleFromStart").isEmpty() && !DateFields.isSet(root, "ScheduleFromStart");
    if (options.startDate().isPresent()) {
      DateFields.set(
          root, "StartDate", dates.firstMoment(options.startDate().get()), SchemaOrder.PROJECT);
    } else if (fromFinish) {
      DateFields.update(root, "StartDate", span.start());
    }
    // Where the plan is scheduled from its finish, that date is the planner's own.
    if (!fromFinish || options.startDate().isPresent()) {
      DateFields.set(root, "FinishDate", span.finish(), SchemaOrder.PROJECT);
    }
    options
        .statusDate()
        .ifPresent(status -> DateFields.set(root, "StatusDate", status, SchemaOrder.PROJECT));
    if (fromFinish) {
      notes.accept(
          "Microsoft Project schedules this plan back from its finish, and may move its tasks");
    }
    if (!options.capacities().isEmpty()
        || !options.holidays().isEmpty()
        || options.workingDays().isPresent()) {
      notes.accept(
          "the file keeps its own capacities and calendars; enter those of the options in Microsoft Project");
    }
  }
}
