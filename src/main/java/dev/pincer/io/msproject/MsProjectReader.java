package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.EarliestTimes;
import dev.pincer.io.plan.WorkClock;
import dev.pincer.io.support.OldPlan;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Microsoft Project XML. Its planned dates are the old plan, not constraints. */
public final class MsProjectReader {
  private static final Pattern STEPS = Pattern.compile("([1-9]\\d{0,3})" + Marks.STEPS);

  /** One is enough with a single calendar. With several, moving the start changes the length. */
  private static final int TRIES_FROM_FINISH = 5;

  private final Element root;
  private final DraftProject plan;
  private final Calendars calendars;
  private final TaskList tasks;
  private final boolean fromFinish;

  private MsProjectReader(Source source, Element root, LocalDateTime start) throws InputException {
    this.root = root;
    plan = new DraftProject(source);
    boolean written =
        root.all("ExtendedAttributes", "ExtendedAttribute").stream()
            .anyMatch(field -> field.text("Alias").equals(Marks.ID_ALIAS));
    Matcher steps = STEPS.matcher(root.text("Category"));
    plan.leastSteps = steps.matches() ? Integer.parseInt(steps.group(1)) : 1;
    plan.hasTimesOfDay = true;
    plan.keepsHours = written;
    calendars = new Calendars(root, plan, start);
    plan.status = root.recordedMoment("StatusDate").map(calendars::moment).orElse(null);
    tasks = new TaskList(root, plan, calendars, written);
    plan.xml = new OldPlan.Xml(source, tasks.uids());
    fromFinish = !root.flag("ScheduleFromStart", true);
    readStaff();
    readTasks(
        source.options().startDate().isPresent()
            || !root.optionalMoment("StartDate").equals(Optional.of(start)));
  }

  /** Reads a project and applies the options. */
  public static Project read(Source source) throws InputException {
    Element root = Element.parse(source);
    if (!root.name.equals("Project")) {
      throw root.error(
          "this is not Microsoft Project XML: its root is "
              + Source.quote(root.name)
              + ", not 'Project'");
    }
    try {
      MsProjectReader reader = new MsProjectReader(source, root, startOf(root, source));
      return (reader.fromFinish ? reader.endingOnTime() : reader).finish();
    } catch (ArithmeticException e) {
      throw source.error(0, "a time is too large or too fine to be counted exactly");
    }
  }

  private static LocalDateTime startOf(Element root, Source source) throws InputException {
    if (root.has("StartDate")) {
      return root.moment("StartDate");
    }
    boolean fromFinish = !root.flag("ScheduleFromStart", true);
    return source
        .options()
        .startDate()
        .map(LocalDate::atStartOfDay)
        .or(() -> root.optionalMoment("FinishDate").filter(finish -> fromFinish))
        .orElseThrow(() -> root.error("the project has no StartDate; give --start-date"));
  }

  private void readStaff() throws InputException {
    Staffing staffing = new Staffing(plan, calendars);
    for (Element resource : root.all("Resources", "Resource")) {
      staffing.readResource(resource);
    }
    for (Element assignment : root.all("Assignments", "Assignment")) {
      Optional<SavedTask> task = tasks.named(assignment, "TaskUID");
      if (task.isPresent()) {
        staffing.readAssignment(assignment, task.get());
      }
    }
  }

  private void readTasks(boolean moved) throws InputException {
    TaskHours hours = new TaskHours(calendars, plan.notes);
    TaskDates dates = new TaskDates(plan, calendars, fromFinish, moved);
    for (SavedTask saved : tasks.all()) {
      WorkClock clock = calendars.main().clock();
      if (!saved.task.isSummary()) {
        dates.readProgress(saved);
        clock = layOut(saved, hours, dates);
      }
      dates.readConstraints(saved, tasks.above(saved), clock);
      UnhonouredFields.note(saved, plan.notes);
    }
    TaskLinks links = new TaskLinks(plan, calendars, tasks);
    for (SavedTask saved : tasks.all()) {
      for (Element link : saved.element.all("PredecessorLink")) {
        links.read(link, saved);
      }
    }
  }

  private WorkClock layOut(SavedTask saved, TaskHours hours, TaskDates dates)
      throws InputException {
    long given = saved.seconds;
    WorkClock clock = hours.read(saved);
    if (saved.seconds < given) {
      dates.shortenRemainder(saved);
    }
    boolean byDates =
        saved.task.duration == null && saved.start().isPresent() && saved.finish().isPresent();
    if (byDates) {
      saved.seconds = Math.max(0, clock.between(saved.start().get(), saved.finish().get()));
    }
    new WorkPattern(saved, clock, calendars, plan.notes).read();
    if (byDates || saved.seconds != given) {
      saved.task.duration = calendars.span(saved.seconds, saved.task.elapsed);
    }
    return clock;
  }

  /** Moves the start to where the links let the project end on its finish date, if they can. */
  private MsProjectReader endingOnTime() throws InputException {
    Optional<LocalDateTime> finish = root.optionalMoment("FinishDate");
    if (finish.isEmpty()
        || calendars.isUndated()
        || plan.source.options().startDate().isPresent()) {
      return this;
    }
    WorkClock clock = calendars.main().clock();
    LocalDateTime start = calendars.start();
    for (int tries = 0; tries < TRIES_FROM_FINISH; tries++) {
      Project trial = new MsProjectReader(plan.source, root, start).plan.toTrialProject();
      long spare =
          clock.between(trial.endOfStep(new EarliestTimes(trial).makespan() - 1), finish.get());
      if (spare == 0) {
        MsProjectReader found = new MsProjectReader(plan.source, root, start);
        found.plan.notes.add(
            "the plan is scheduled from its finish, and so starts on "
                + start.toLocalDate()
                + "; if its resources make it end after "
                + finish.get().toLocalDate()
                + ", give an earlier --start-date");
        return found;
      }
      start = clock.startAfter(start, spare);
    }
    plan.notes.add(
        "not honoured: scheduling back from the finish date, on which no start makes the plan end");
    return this;
  }

  private Project finish() throws InputException {
    return plan.toProject(
        dated -> {
          if (!calendars.isUndated()) {
            SavedDates.explain(dated, tasks.all(), plan.source.options(), plan.notes);
          }
        });
  }
}
