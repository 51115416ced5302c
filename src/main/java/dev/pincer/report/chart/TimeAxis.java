package dev.pincer.report.chart;

import dev.pincer.model.Project;
import dev.pincer.report.content.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The scale from time 0 on that the Gantt chart and the charts below it share. */
public final class TimeAxis {
  public static final int HEIGHT = 34;

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);
  private static final DateTimeFormatter DAY_AND_YEAR =
      DateTimeFormatter.ofPattern("d MMM uu", Locale.US);
  private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE", Locale.US);

  /** Up to this many days, a plan with parts of days is labelled with clock times. */
  private static final int MOST_DAYS_IN_HOURS = 3;

  private final Clock clock;
  private final Project project;
  private final int span;
  private final int mostTicks;
  private final DateTimeFormatter dates;
  private final boolean inHours;
  private final List<Integer> usualTicks;

  TimeAxis(Clock clock, int span) {
    this.clock = clock;
    this.span = span;
    project = clock.project();
    boolean years = clock.hasDates() && day(0).getYear() != day(span).getYear();
    dates = years ? DAY_AND_YEAR : DAY;
    mostTicks = years || span / project.stepsPerPeriod() > 99_999 ? 8 : 12;
    inHours = clock.showsTimes() && span <= (long) MOST_DAYS_IN_HOURS * project.stepsPerPeriod();
    usualTicks = ticks(1);
  }

  private LocalDate day(int step) {
    return clock.beginning(step).date();
  }

  public int span() {
    return span;
  }

  double share(int time) {
    return (double) time / span;
  }

  public String x(int time) {
    return Markup.percent(share(time));
  }

  /**
   * Returns round times for a chart that is stretched this many times. They include the coarsest.
   */
  private List<Integer> ticks(double zoom) {
    int unit = inHours ? 1 : project.stepsPerPeriod();
    double units = (double) span / unit;
    long coarse = roundStep(Math.max(1, units / mostTicks));
    long step = roundStep(Math.max(1, units / mostTicks / zoom));
    while (coarse % step != 0) {
      step = roundStep(step + 1.0);
    }
    List<Integer> ticks = new ArrayList<>();
    for (long time = 0; time <= span; time += step * unit) {
      ticks.add((int) time);
    }
    return clock.showsTimes() && !inHours ? atDayStarts(ticks, step * unit) : ticks;
  }

  /** Within a day, a round step divides the day. */
  private long roundStep(double least) {
    if (!inHours) {
      return (long) Plot.roundStep(least);
    }
    long step = (long) Math.ceil(least);
    while (step < project.stepsPerPeriod() && project.stepsPerPeriod() % step != 0) {
      step++;
    }
    return step;
  }

  /** Where a day is not a period, each tick goes back to where its day begins. */
  private List<Integer> atDayStarts(List<Integer> ticks, long distance) {
    List<Integer> moved = new ArrayList<>();
    for (int time : ticks) {
      int start = (int) project.stepsBefore(day(time).atStartOfDay());
      start += day(start).isBefore(day(time)) ? 1 : 0;
      if (moved.isEmpty() || 4L * (start - moved.get(moved.size() - 1)) > 3 * distance) {
        moved.add(start);
      }
    }
    return moved;
  }

  /** Returns round times for a chart that shows only this part of the scale. */
  public List<Integer> ticksWithin(int from, int to) {
    return ticks((double) span / (to - from)).stream()
        .filter(time -> time >= from && time <= to)
        .toList();
  }

  /** Draws the labels above a chart: the day that begins there, and its period or clock time. */
  public void drawLabels(Markup out, int zoom) {
    drawLabels(out, ticks(zoom));
  }

  public void drawLabels(Markup out, List<Integer> ticks) {
    for (int time : ticks) {
      if (clock.hasDates()) {
        out.label("date middle", x(time), 12, dates.format(day(time)));
      }
      out.label("tick middle", x(time), HEIGHT - 9, label(time));
      out.line("rule", x(time), HEIGHT - 5, x(time), HEIGHT);
    }
  }

  /** Numbers would stand still over the weekends that the scale has. */
  private String label(int time) {
    if (inHours) {
      return clock.beginning(time).time();
    }
    return clock.countsTimeOff() ? WEEKDAY.format(day(time)) : clock.at(time).toPlainString();
  }

  public void drawGrid(Markup out, int height) {
    for (int time : usualTicks) {
      out.line("grid", x(time), 0, x(time), height);
    }
  }

  void addTo(Plot plot) {
    for (int time : usualTicks) {
      plot.tick(share(time), clock.hasDates() && !inHours ? dates.format(day(time)) : label(time));
    }
  }
}
