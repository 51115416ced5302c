package dev.pincer.report.chart;

import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.Movement;
import dev.pincer.report.content.ResultSummary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The bars of a Gantt chart, a row per activity and summary. Any run of rows can be drawn. */
public final class Gantt {
  public static final int ROW = 22;
  public static final int BAR = 12;

  private final ScheduleAnalysis plan;
  private final Schedule schedule;
  private final Clock clock;
  private final TimeAxis axis;
  private final List<ChartRow> rows;
  private final List<List<Bars.Mark>> marks;
  private final RowText text;

  public Gantt(ScheduleAnalysis plan, ResultSummary summary) {
    this.plan = plan;
    schedule = plan.schedule();
    clock = summary.clock();
    axis = new TimeAxis(clock, span(summary));
    rows = ChartRow.of(schedule, summary.oldPlan().summaries());
    marks = rows.stream().map(new Bars(plan, summary, axis.span())::of).toList();
    text = new RowText(plan, summary);
  }

  /** The old plan and the status date may widen the chart, but not dwarf the schedule. */
  private int span(ResultSummary summary) {
    int end = schedule.project().statusTime();
    if (summary.movement().isPresent()) {
      Movement movement = summary.movement().get();
      IntStream all = IntStream.range(0, schedule.project().activities().size());
      end = Math.max(end, all.map(movement::oldFinishStep).max().orElse(0));
    }
    int makespan = Math.max(1, schedule.makespan());
    return Math.max(makespan, Math.min(end, 2 * makespan));
  }

  public int rows() {
    return rows.size();
  }

  public ChartRow row(int row) {
    return rows.get(row);
  }

  public Clock clock() {
    return clock;
  }

  public TimeAxis axis() {
    return axis;
  }

  public RowText text() {
    return text;
  }

  public int startStep(int row) {
    return schedule.start(row(row).first());
  }

  public int finishStep(int row) {
    return schedule.finish(row(row).last());
  }

  /** Returns the class that styles a row's label. */
  public String style(int row) {
    int index = row(row).first();
    if (row(row).summary()) {
      return "strong";
    }
    if (schedule.project().activities().get(index).isFinished()) {
      return "muted";
    }
    return plan.cannotSlip(index) ? "stuck" : "";
  }

  /** Returns a row's name, after a sign if it breaks a constraint. */
  public String label(int row) {
    return (text.broken(row(row)).isEmpty() ? "" : "⚠ ") + row(row).name();
  }

  /** Returns the symbols to explain. */
  public Set<Symbol> legend() {
    Set<Symbol> legend = EnumSet.of(Symbol.STUCK, Symbol.WORK, Symbol.SLACK);
    marks.forEach(row -> row.forEach(mark -> legend.add(mark.symbol())));
    if (showsStatus()) {
      legend.add(Symbol.STATUS);
    }
    return legend;
  }

  /** Says what the chart leaves out, beyond links. */
  public List<String> caveats() {
    Project project = schedule.project();
    List<String> caveats = new ArrayList<>();
    if (plan.pauses()) {
      caveats.add(
          "With several calendars, an activity that only a shared crew or a change of capacity holds in place is not marked.");
    }
    if (IntStream.range(0, project.activities().size())
        .anyMatch(
            index -> !plan.hasFreeSlack(index) && !project.activities().get(index).isFinished())) {
      caveats.add(
          "Free slack is not shown for work that is split, staffed in part or has a lag to itself.");
    }
    if (!project.maximumLags().isEmpty()) {
      caveats.add("Maximum lags count, but have no arrows.");
    }
    return caveats;
  }

  private boolean showsStatus() {
    return schedule.project().statusTime() > 0 && schedule.project().statusTime() <= axis.span();
  }

  /** Draws the rows from {@code first} until just before {@code end}, the first at the top. */
  public void drawBars(Markup out, int first, int end) {
    for (int row = first; row < end; row++) {
      int middle = (row - first) * ROW + ROW / 2;
      out.open("g", "data-row", row).element("title", text.describe(row(row)));
      for (Bars.Mark mark : marks.get(row)) {
        mark.symbol().draw(out, axis, mark.from(), mark.to(), middle);
      }
      out.close().raw("\n");
    }
    if (showsStatus()) {
      String x = axis.x(schedule.project().statusTime());
      out.line("status-date", x, 0, x, (end - first) * ROW);
    }
  }
}
