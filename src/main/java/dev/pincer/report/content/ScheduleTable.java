package dev.pincer.report.content;

import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.ScheduleAnalysis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The schedule for a spreadsheet: a row per activity, in the project's own order. The columns that
 * only some projects have come last, so that the others keep their places.
 */
public final class ScheduleTable {
  private final ResultSummary summary;
  private final Result result;
  private final List<Activity> activities;
  private final Clock clock;
  private final List<String> header = new ArrayList<>();
  private final List<IntFunction<Object>> columns = new ArrayList<>();

  private ScheduleTable(ResultSummary summary) {
    this.summary = summary;
    result = summary.result();
    activities = result.project().activities();
    clock = summary.clock();
  }

  /** Without a schedule the activities are still listed, and their times are empty. */
  public static ReportTable of(ResultSummary summary) {
    ScheduleTable table = new ScheduleTable(summary);
    table.addUsualColumns();
    table.addFurtherColumns();
    return new ReportTable(
        table.header,
        IntStream.range(0, table.activities.size())
            .mapToObj(index -> table.columns.stream().map(cell -> cell.apply(index)).toList())
            .toList());
  }

  private void addUsualColumns() {
    add("ID", index -> activities.get(index).id());
    add("Name", index -> activities.get(index).name());
    addOfMode("Duration", (activity, mode) -> clock.periods(mode.duration()));
    addOfMode("Resources", ActivityText::demands);
    addPlanned("Start", (schedule, index) -> clock.at(schedule.start(index)));
    addPlanned("Finish", (schedule, index) -> clock.at(schedule.finish(index)));
    if (clock.hasDates()) {
      addPlanned("Start date", (schedule, index) -> clock.start(schedule, index).date());
      addPlanned("Finish date", (schedule, index) -> clock.finish(schedule, index).date());
    }
    Optional<ScheduleAnalysis> plan = ScheduleAnalysis.of(result);
    addPlanned(
        "Free slack",
        (schedule, index) ->
            plan.orElseThrow().hasFreeSlack(index)
                ? freeSlack(plan.orElseThrow(), clock, index)
                : "");
    addPlanned(
        "Cannot slip",
        (schedule, index) ->
            activities.get(index).isFinished()
                ? ""
                : plan.orElseThrow().cannotSlip(index) ? "yes" : "no");
  }

  /** A milestone has no working time of its own, so its slack is in the project's. */
  public static BigDecimal freeSlack(ScheduleAnalysis plan, Clock clock, int index) {
    return clock.countsTimeOff() && plan.schedule().mode(index).duration() == 0
        ? Clock.ratio(
            clock.minutesBetween(plan.schedule().finish(index), plan.lastFreeFinish(index)),
            clock.minutesPerPeriod())
        : clock.periods(plan.freeSlack(index));
  }

  private void addFurtherColumns() {
    Project project = result.project();
    if (clock.showsTimes()) {
      addPlanned("Start time", (schedule, index) -> clock.start(schedule, index).time());
      addPlanned("Finish time", (schedule, index) -> clock.finish(schedule, index).time());
    }
    if (ActivityText.hasModes(project)) {
      int[] modes = result.schedule().map(Schedule::modes).orElse(new int[0]);
      addPlanned("Mode", (schedule, index) -> BigDecimal.valueOf(modes[index] + 1L));
      addOfMode("Mode name", (activity, mode) -> mode.name());
    }
    if (!project.budgets().isEmpty()) {
      addOfMode("Budgets used", (activity, mode) -> ActivityText.uses(mode));
    }
    if (ActivityText.hasProgress(project)) {
      add("Progress", index -> ActivityText.progress(activities.get(index)));
      addPlanned(
          "Resumes",
          (schedule, index) ->
              activities.get(index).actuals().isEmpty() || activities.get(index).isFinished()
                  ? ""
                  : clock.showBeginning(schedule.resume(index)));
    }
    if (summary.movement().isPresent()) {
      Movement movement = summary.movement().get();
      add("Old start", movement::oldStartCell);
      add("Old finish", movement::oldFinishCell);
      add("Moved", movement::shift);
    }
    if (!result.relaxed().isEmpty()) {
      add("Broken constraints", index -> summary.broken().mark(activities.get(index).id()));
    }
  }

  private void add(String heading, IntFunction<Object> cell) {
    header.add(heading);
    columns.add(cell);
  }

  private void addPlanned(String heading, BiFunction<Schedule, Integer, Object> cell) {
    add(heading, index -> result.schedule().map(own -> cell.apply(own, index)).orElse(""));
  }

  /** The mode is known from the schedule, or because there is only one. */
  private void addOfMode(String heading, BiFunction<Activity, Mode, Object> cell) {
    add(
        heading,
        index -> {
          Activity activity = activities.get(index);
          if (result.schedule().isPresent()) {
            return cell.apply(activity, result.schedule().get().mode(index));
          }
          return activity.modes().size() == 1 ? cell.apply(activity, activity.modes().get(0)) : "";
        });
  }
}
