package dev.pincer.report.chart;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.content.ActivityText;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.Lengths;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.report.content.ScheduleTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a Gantt chart says about its rows. */
public final class RowText {
  private final ScheduleAnalysis plan;
  private final Schedule schedule;
  private final ResultSummary summary;
  private final Clock clock;
  private final Lengths lengths;
  private final int[] modes;
  private final Map<String, List<Link>> maximumLags;

  RowText(ScheduleAnalysis plan, ResultSummary summary) {
    this.plan = plan;
    this.summary = summary;
    schedule = plan.schedule();
    clock = summary.clock();
    lengths = new Lengths(clock);
    modes = schedule.modes();
    maximumLags =
        schedule.project().maximumLags().stream().collect(Collectors.groupingBy(Link::successor));
  }

  /** Returns a row's start as a date if there is a calendar, or else in periods. */
  public String start(ChartRow row) {
    return clock.hasDates()
        ? clock.show(clock.start(schedule, row.first()))
        : clock.showBeginning(schedule.start(row.first()));
  }

  public String finish(ChartRow row) {
    return clock.hasDates()
        ? clock.show(clock.finish(schedule, row.last()))
        : clock.showEnding(schedule.finish(row.last()));
  }

  /** Returns the chosen mode, such as "mode 2 (One fitter)", or nothing if there was no choice. */
  public String mode(ChartRow row) {
    String mode = row.summary() ? "" : ActivityText.mode(activity(row), modes[row.first()]);
    return mode.isEmpty() ? "" : "mode " + mode;
  }

  /** Returns what a row breaks, or nothing. */
  public String broken(ChartRow row) {
    return row.summary() ? "" : summary.broken().mark(row.id());
  }

  private Activity activity(ChartRow row) {
    return schedule.project().activities().get(row.first());
  }

  /** Returns everything about a row in one line. */
  String describe(ChartRow row) {
    if (row.summary()) {
      return row.name() + " · summary, " + start(row) + " to " + finish(row);
    }
    int index = row.first();
    Activity activity = activity(row);
    Mode mode = schedule.mode(index);
    List<String> parts = new ArrayList<>(List.of(activity.name()));
    parts.add(
        schedule.finish(index) == schedule.start(index)
            ? "milestone, " + start(row)
            : start(row) + " to " + finish(row) + ", " + lengths.of(activity, mode.duration()));
    parts.addAll(List.of(mode(row), ActivityText.demands(activity, mode)));
    parts.add(mode.uses().isEmpty() ? "" : "uses " + ActivityText.uses(mode));
    parts.add(ActivityText.progress(schedule, index, clock));
    parts.add(activity.splits().isEmpty() ? "" : "split");
    addConstraints(activity, parts);
    parts.add(broken(row));
    summary
        .movement()
        .map(movement -> movement.shift(index))
        .filter(shift -> !shift.isEmpty())
        .ifPresent(shift -> parts.add("moved: " + shift));
    if (plan.cannotSlip(index)) {
      parts.add("cannot slip");
    } else if (plan.hasFreeSlack(index)) {
      parts.add("free slack " + freeSlack(index, activity));
    }
    parts.removeIf(String::isEmpty);
    return String.join(" · ", parts);
  }

  private String freeSlack(int index, Activity activity) {
    if (!clock.showsTimes()) {
      return ScheduleTable.freeSlack(plan, clock, index).toPlainString();
    }
    return schedule.mode(index).duration() == 0
        ? lengths.between(schedule.finish(index), plan.lastFreeFinish(index))
        : lengths.of(activity, plan.freeSlack(index));
  }

  private void addConstraints(Activity activity, List<String> parts) {
    parts.add(activity.fixedStart().isPresent() ? "fixed start" : "");
    activity.deadline().ifPresent(deadline -> parts.add("deadline " + clock.showEnding(deadline)));
    for (Link link : maximumLags.getOrDefault(activity.id(), List.of())) {
      parts.add(
          (link.type().toFinish() ? "finishes" : "starts")
              + (link.lag() < 0 ? " at least " : " at most ")
              + lengths.of(link.calendar(), Math.abs(link.lag()))
              + (link.lag() < 0 ? " before " : " after ")
              + link.predecessor()
              + (link.type().fromFinish() ? " finishes" : " starts"));
    }
    parts.add(activity.isAsLateAsPossible() ? "as late as possible" : "");
    if (activity.priority() != Activity.USUAL_PRIORITY) {
      parts.add("priority " + activity.priority());
    }
  }
}
