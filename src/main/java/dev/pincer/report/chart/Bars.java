package dev.pincer.report.chart;

import dev.pincer.model.Activity;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Occupation;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.Movement;
import dev.pincer.report.content.ResultSummary;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out the marks in a row of a Gantt chart, from the bottom layer to the top. */
final class Bars {
  /** A pause narrower than the chart's width divided by this would not be seen. */
  private static final int FINEST_PAUSE = 400;

  private final ScheduleAnalysis plan;
  private final Schedule schedule;
  private final ResultSummary summary;
  private final ProjectTimes times;
  private final int span;

  /** A symbol and the time that it covers. */
  record Mark(Symbol symbol, int from, int to) {}

  Bars(ScheduleAnalysis plan, ResultSummary summary, int span) {
    this.plan = plan;
    this.summary = summary;
    this.span = span;
    schedule = plan.schedule();
    times = new ProjectTimes(schedule.project());
  }

  List<Mark> of(ChartRow row) {
    int index = row.first();
    int start = schedule.start(index);
    int finish = schedule.finish(row.last());
    if (row.summary()) {
      return List.of(new Mark(Symbol.SUMMARY, start, finish));
    }
    Activity activity = schedule.project().activities().get(index);
    List<Mark> marks = new ArrayList<>();
    Optional<Movement> moved = summary.movement().filter(own -> !own.shift(index).isEmpty());
    if (moved.isPresent() && moved.get().oldStartStep(index) <= span) {
      int end = Math.min(span, moved.get().oldFinishStep(index));
      marks.add(new Mark(Symbol.OLD, moved.get().oldStartStep(index), end));
    }
    if (plan.hasFreeSlack(index) && plan.freeSlack(index) > 0) {
      marks.add(new Mark(Symbol.SLACK, finish, plan.lastFreeFinish(index)));
    }
    addWork(index, activity, marks);
    if (!summary.broken().mark(activity.id()).isEmpty()) {
      marks.add(new Mark(Symbol.BROKEN, start, finish));
    }
    int deadline = activity.deadline().orElse(Integer.MAX_VALUE);
    if (deadline <= span) {
      marks.add(new Mark(Symbol.DEADLINE, deadline, deadline));
    }
    return marks;
  }

  private void addWork(int index, Activity activity, List<Mark> marks) {
    Symbol left = plan.cannotSlip(index) ? Symbol.STUCK : Symbol.WORK;
    List<Mark> work = new ArrayList<>();
    addStretches(Symbol.DONE, Occupation.past(activity, times), work);
    addStretches(left, Occupation.planned(schedule, index, times), work);
    int reached = schedule.start(index);
    for (Mark stretch : work) {
      if (stretch.from() > reached) {
        marks.add(new Mark(Symbol.GAP, reached, stretch.from()));
      }
      reached = stretch.to();
    }
    if (reached < schedule.finish(index)) {
      marks.add(new Mark(Symbol.GAP, reached, schedule.finish(index)));
    }
    if (work.isEmpty()) {
      int finish = schedule.finish(index);
      work.add(new Mark(activity.isFinished() ? Symbol.DONE : left, finish, finish));
    }
    marks.addAll(work);
    WorkingTime time = times.of(activity, schedule.mode(index));
    if (!time.isContinuous()) {
      work.forEach(stretch -> addPauses(stretch, time, marks));
    }
  }

  /** The occupations of partial demands come last, and lie within the others. */
  private static void addStretches(Symbol symbol, List<Occupation> occupations, List<Mark> work) {
    int reached = Integer.MIN_VALUE;
    for (Occupation occupation : occupations) {
      if (occupation.from() >= reached) {
        work.add(new Mark(symbol, occupation.from(), occupation.to()));
        reached = occupation.to();
      }
    }
  }

  private void addPauses(Mark stretch, WorkingTime time, List<Mark> marks) {
    int stride = Math.max(1, span / FINEST_PAUSE);
    for (int step = stretch.from(); step < stretch.to(); step += stride) {
      if (!time.works(step)) {
        int from = Math.max(stretch.from(), time.lastFinish(step, 1));
        int to = Math.min(stretch.to(), time.nextStart(step, 1));
        if (to - from >= stride && !isNight(from, to)) {
          marks.add(new Mark(Symbol.PAUSE, from, to));
        }
        step = Math.max(step, to - stride);
      }
    }
  }

  /** Nights and lunch breaks would only stripe every bar. */
  private boolean isNight(int from, int to) {
    Clock clock = summary.clock();
    Duration passed =
        Duration.between(
            schedule.project().endOfStep(from - 1), schedule.project().startOfStep(to));
    return clock.minutesBetween(from, to) == 0 && passed.toDays() == 0;
  }
}
