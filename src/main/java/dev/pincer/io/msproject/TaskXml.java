package dev.pincer.io.msproject;

import dev.pincer.io.plan.Task;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.time.Hours;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the tasks, each in the mode that a schedule has for it. */
final class TaskXml {
  private static final int IN_DAYS = 7;
  private static final int IN_ELAPSED_DAYS = 8;
  private static final int FIXED_DURATION = 1;

  private final XmlText xml;
  private final ScheduleDates dates;
  private final Schedule schedule;
  private final Project project;
  private final StepSeconds lengths;
  private final CalendarXml calendars;
  private final boolean planned;
  private final Set<String> withCalendars = new HashSet<>();
  private final Map<Optional<String>, Hours> hours = new HashMap<>();

  /** Unless the dates are planned, only a task whose splits or parts need them gets any. */
  TaskXml(
      XmlText xml,
      ScheduleDates dates,
      StepSeconds lengths,
      CalendarXml calendars,
      boolean planned) {
    this.xml = xml;
    this.dates = dates;
    this.lengths = lengths;
    this.calendars = calendars;
    this.planned = planned;
    schedule = dates.schedule();
    project = schedule.project();
    project.resources().stream()
        .filter(resource -> resource.calendar().isPresent())
        .forEach(resource -> withCalendars.add(resource.id()));
  }

  /** Takes the step at which the project starts, which needs no constraint. */
  void write(int projectStart) {
    Map<String, List<Link>> incoming =
        project.links().stream().collect(Collectors.groupingBy(Link::successor));
    xml.open("Tasks");
    for (int index = 0; index < project.activities().size(); index++) {
      write(
          index,
          incoming.getOrDefault(project.activities().get(index).id(), List.of()),
          projectStart);
    }
    xml.close();
  }

  private void write(int index, List<Link> links, int projectStart) {
    Activity activity = project.activities().get(index);
    Mode mode = schedule.mode(index);
    xml.open("Task").value("UID", index + 1).value("ID", index + 1).value("Name", activity.name());
    xml.value("Active", 1)
        .value("Manual", 0)
        .value("Type", FIXED_DURATION)
        .value("OutlineLevel", 1);
    if (activity.priority() != Activity.USUAL_PRIORITY) {
      xml.value("Priority", activity.priority());
    }
    if (planned || !activity.isUniform()) {
      xml.value("Start", dates.start(index)).value("Finish", dates.finish(index));
    }
    xml.value("Duration", lengths.duration(mode.duration(), 1))
        .value("DurationFormat", lengths.isElapsed(activity) ? IN_ELAPSED_DAYS : IN_DAYS);
    dates
        .stop(index)
        .ifPresent(
            stop ->
                xml.value("Stop", stop).value("Resume", dates.at(schedule.resume(index), false)));
    xml.value("EffortDriven", 0)
        .value("Milestone", mode.duration() == 0 ? 1 : 0)
        .value("Summary", 0);
    writeCostAndProgress(index);
    writeConstraints(index, projectStart);
    if (activity.calendar().isPresent() && ignoresResources(activity, mode)) {
      xml.value("IgnoreResourceCalendar", 1);
    }
    if (activity.modes().size() > 1) {
      int number = activity.modes().indexOf(mode) + 1;
      xml.value("Notes", "Mode: " + (mode.name().isEmpty() ? String.valueOf(number) : mode.name()));
    }
    links.forEach(link -> writeLink(link, activity));
    if (!activity.id().equals(String.valueOf(index + 1))) {
      xml.open("ExtendedAttribute")
          .value("FieldID", Marks.ID_FIELD)
          .value("Value", activity.id())
          .close();
    }
    xml.close();
  }

  /** In Microsoft Project a resource with no calendar has the project's, and not its task's. */
  private boolean ignoresResources(Activity activity, Mode mode) {
    return activity.ignoresResourceCalendars()
        || Stream.concat(
                mode.demands().keySet().stream(),
                activity.partialDemands().stream().map(Activity.PartialDemand::resource))
            .noneMatch(withCalendars::contains);
  }

  private void writeCostAndProgress(int index) {
    Activity activity = project.activities().get(index);
    Mode mode = schedule.mode(index);
    int remaining = activity.actuals().map(Actuals::remainingDuration).orElse(mode.duration());
    String hundredths = BigDecimal.valueOf(mode.cost()).movePointRight(2).toPlainString();
    if (mode.cost() != 0) {
      xml.value("FixedCost", hundredths).value("FixedCostAccrual", 1);
    }
    if (activity.actuals().isPresent()) {
      long percent = 100L * (mode.duration() - remaining) / Math.max(1, mode.duration());
      xml.value("PercentComplete", activity.isFinished() ? 100 : percent);
    }
    if (mode.cost() != 0) {
      xml.value("Cost", hundredths);
    }
    if (activity.actuals().isPresent()) {
      xml.value("ActualStart", dates.start(index));
      if (activity.isFinished()) {
        xml.value("ActualFinish", dates.finish(index));
      }
      xml.value("ActualDuration", lengths.duration(mode.duration() - remaining, 1));
    }
    xml.value("RemainingDuration", lengths.duration(remaining, 1));
  }

  private void writeConstraints(int index, int projectStart) {
    Activity activity = project.activities().get(index);
    int start = planned ? schedule.start(index) : activity.fixedStart().orElse(activity.release());
    Task.Constraint constraint = Task.Constraint.AS_SOON_AS_POSSIBLE;
    if (activity.actuals().isEmpty() && activity.fixedStart().isPresent()) {
      constraint = Task.Constraint.MUST_START_ON;
    } else if (activity.actuals().isEmpty() && start > projectStart) {
      constraint = Task.Constraint.START_NO_EARLIER_THAN;
    } else if (activity.isAsLateAsPossible() && !planned) {
      constraint = Task.Constraint.AS_LATE_AS_POSSIBLE;
    }
    xml.value("ConstraintType", Task.Constraint.BY_CODE.indexOf(constraint))
        .value("CalendarUID", calendars.uidOf(calendarOf(activity)));
    if (constraint.hasTime()) {
      xml.value(
          "ConstraintDate",
          planned
              ? dates.start(index)
              : dates.at(start, start > 0 && activity.isDatedAtEndOfWork()));
    }
    activity.deadline().ifPresent(deadline -> xml.value("Deadline", dates.at(deadline, true)));
  }

  private Optional<String> calendarOf(Activity activity) {
    return lengths.isElapsed(activity) ? Optional.empty() : activity.calendar();
  }

  private void writeLink(Link link, Activity successor) {
    boolean elapsed = link.lag() != 0 && lengths.isElapsed(link);
    if (link.lag() != 0
        && !elapsed
        && !hoursOf(link.calendar()).equals(hoursOf(calendarOf(successor)))) {
      throw new IllegalArgumentException(
          MsProjectWriter.FORMAT
              + " counts a lag on its successor's calendar, and so cannot hold that from "
              + Source.quote(link.predecessor())
              + " to "
              + Source.quote(link.successor())
              + "; use .json");
    }
    xml.open("PredecessorLink").value("PredecessorUID", project.indexOf(link.predecessor()) + 1);
    xml.value("Type", Marks.LINK_TYPES.indexOf(link.type())).value("CrossProject", 0);
    xml.value("LinkLag", lengths.lag(link))
        .value("LagFormat", elapsed ? IN_ELAPSED_DAYS : IN_DAYS)
        .close();
  }

  private Hours hoursOf(Optional<String> calendar) {
    return hours.computeIfAbsent(
        calendar, id -> Hours.of(id.map(project.calendars()::get).orElse(dates.calendar())));
  }
}
