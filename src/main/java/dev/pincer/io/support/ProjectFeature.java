package dev.pincer.io.support;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a project can have beyond the textbook problem, so that a writer knows what it needs. */
public enum ProjectFeature {
  LAGS(1, "link types and lags"),
  RELEASES(1, "release times"),
  DEADLINES(1, "deadlines"),
  FIXED_STARTS(1, "fixed starts"),
  CAPACITY_CHANGES(1, "capacity changes"),
  COSTS(1, "costs"),
  CONTRACT(1, "the contract"),
  CALENDAR(1, "the calendar"),
  FRACTIONS(1, "fractions of a period"),
  MODES(2, "modes"),
  MODE_NAMES(2, "the names of modes"),
  BUDGETS(2, "budgets"),
  MAXIMUM_LAGS(2, "maximum lags"),
  HOURS(2, "working hours and special days"),
  FURTHER_CALENDARS(2, "the calendars of tasks and resources"),
  PROGRESS(2, "progress"),
  STATUS_TIME(2, "the status date"),
  PRIORITIES(2, "priorities"),
  LATE_TASKS(2, "as-late-as-possible tasks"),
  SPLITS(2, "splits"),
  PARTIAL_DEMANDS(2, "demands for part of a task");

  private final int format;
  private final String words;

  ProjectFeature(int format, String words) {
    this.format = format;
    this.words = words;
  }

  /** Returns the oldest JSON format that holds all of a project. */
  public static int formatOf(Project project) {
    return in(project).mapToInt(feature -> feature.format).max().orElse(1);
  }

  /** Names what a format would drop of a project, if it holds only these features. */
  public static List<String> lostFrom(Project project, Set<ProjectFeature> held) {
    return in(project).filter(own -> !held.contains(own)).map(own -> own.words).toList();
  }

  private static Stream<ProjectFeature> in(Project project) {
    return Arrays.stream(values()).filter(feature -> feature.isIn(project));
  }

  public boolean isIn(Project project) {
    Stream<Activity> activities = project.activities().stream();
    return switch (this) {
      case LAGS -> !project.links().stream().allMatch(Link::isPlain);
      case RELEASES -> activities.anyMatch(own -> own.release() > 0);
      case DEADLINES -> activities.anyMatch(own -> own.deadline().isPresent());
      case FIXED_STARTS -> activities.anyMatch(own -> own.fixedStart().isPresent());
      case CAPACITY_CHANGES ->
          project.resources().stream().anyMatch(own -> !own.changes().isEmpty());
      case COSTS ->
          activities.flatMap(own -> own.modes().stream()).anyMatch(own -> own.cost() != 0);
      case CONTRACT -> project.contract().isPresent();
      case CALENDAR -> project.calendar().isPresent();
      case FRACTIONS -> project.stepsPerPeriod() != 1;
      case MODES -> activities.anyMatch(own -> own.modes().size() > 1);
      case MODE_NAMES ->
          activities.flatMap(own -> own.modes().stream()).anyMatch(own -> !own.name().isEmpty());
      case BUDGETS -> !project.budgets().isEmpty();
      case MAXIMUM_LAGS -> !project.maximumLags().isEmpty();
      case HOURS -> !project.calendar().map(ProjectFeature::hasUsualHours).orElse(true);
      case FURTHER_CALENDARS ->
          !project.calendars().isEmpty() || activities.anyMatch(Activity::ignoresResourceCalendars);
      case PROGRESS -> activities.anyMatch(own -> own.actuals().isPresent());
      case STATUS_TIME -> project.statusTime() != 0;
      case PRIORITIES -> activities.anyMatch(own -> own.priority() != Activity.USUAL_PRIORITY);
      case LATE_TASKS -> activities.anyMatch(Activity::isAsLateAsPossible);
      case SPLITS -> activities.anyMatch(own -> !own.splits().isEmpty());
      case PARTIAL_DEMANDS -> activities.anyMatch(own -> !own.partialDemands().isEmpty());
    };
  }

  private static boolean hasUsualHours(WorkCalendar calendar) {
    return WorkCalendar.startingOn(calendar.startDate())
        .withWorkingDays(calendar.workingDays())
        .withHolidays(calendar.holidays())
        .equals(calendar);
  }
}
