package dev.pincer.report.content;

import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.Milestones;
import dev.pincer.report.analysis.OwnTime;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a project's steps into the periods, dates and clock times that its planner thinks in. */
public final class Clock {
  private static final int DECIMALS = 4;

  private final Project project;
  private final boolean showsTimes;

  /** Present only if it differs from the steps. */
  private final @Nullable OwnTime own;

  public Clock(Project project) {
    this.project = project;
    OwnTime dated = hasDates() ? new OwnTime(project) : null;
    showsTimes =
        dated != null
            && (project.stepsPerPeriod() > 1 || isUneven(dated.counted().toCalendar(startDate())));
    own = dated != null && dated.skipsSteps() ? dated : null;
  }

  private LocalDate startDate() {
    return project.calendar().orElseThrow().startDate();
  }

  /** Tells whether some day of the project's own calendar is not one period. */
  boolean hasUnevenDays() {
    return hasDates() && isUneven(project.calendar().orElseThrow());
  }

  private boolean isUneven(WorkCalendar all) {
    List<List<WorkCalendar.Shift>> days = new ArrayList<>(all.specialDays().values());
    for (DayOfWeek day : all.workingDays()) {
      days.add(all.hours(day));
    }
    for (List<WorkCalendar.Shift> shifts : days) {
      if (Hours.minutesOf(shifts).cardinality() != minutesPerPeriod()) {
        return true;
      }
    }
    return false;
  }

  public Project project() {
    return project;
  }

  int minutesPerPeriod() {
    return project.calendar().orElseThrow().minutesPerPeriod();
  }

  public boolean hasDates() {
    return project.calendar().isPresent();
  }

  /** Tells whether work can begin or end within a day. */
  public boolean showsTimes() {
    return showsTimes;
  }

  /** Tells whether the steps count weekends or nights in which only a further calendar works. */
  public boolean countsTimeOff() {
    return own != null;
  }

  /** Returns steps as periods, with enough decimals to tell any two apart. */
  public BigDecimal periods(long steps) {
    return ratio(steps, project.stepsPerPeriod());
  }

  static BigDecimal ratio(long amount, int perUnit) {
    if (amount % perUnit == 0) {
      return BigDecimal.valueOf(amount / perUnit);
    }
    int decimals = Math.max(DECIMALS, Integer.toString(perUnit).length() + 1);
    return BigDecimal.valueOf(amount)
        .divide(BigDecimal.valueOf(perUnit), decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros();
  }

  /** Returns the periods that the project's own calendar works before a step. */
  public BigDecimal at(int step) {
    return own == null ? periods(step) : ratio(own.minutesBefore(step), minutesPerPeriod());
  }

  /** Returns the minutes that a dated project's own calendar works between two steps. */
  public long minutesBetween(int from, int to) {
    return own == null
        ? Math.round((double) (to - from) * minutesPerPeriod() / project.stepsPerPeriod())
        : own.minutesBefore(to) - own.minutesBefore(from);
  }

  /** Returns when work that starts at this step begins. */
  public DayAndTime beginning(int step) {
    return DayAndTime.beginning(project.startOfStep(step));
  }

  /** Returns when work that finishes at this step ends. */
  public DayAndTime ending(int step) {
    return step <= 0 ? beginning(0) : DayAndTime.ending(project.endOfStep(step - 1));
  }

  /** A milestone is dated with the work that it ends, unless a date of its own holds it back. */
  public DayAndTime start(Schedule schedule, int index) {
    int start = schedule.start(index);
    return Milestones.endsWork(schedule, index) ? ending(start) : beginning(start);
  }

  public DayAndTime finish(Schedule schedule, int index) {
    int finish = schedule.finish(index);
    return finish > schedule.start(index) ? ending(finish) : start(schedule, index);
  }

  /** Returns when the last activity finishes. */
  public DayAndTime finish(Schedule schedule) {
    DayAndTime last = ending(schedule.makespan());
    for (int index = 0; index < project.activities().size(); index++) {
      if (schedule.start(index) == schedule.makespan()) {
        DayAndTime milestone = finish(schedule, index);
        last = milestone.isAfter(last) ? milestone : last;
      }
    }
    return last;
  }

  /** Returns a date, with its clock time if the plan has parts of days. */
  public String show(DayAndTime moment) {
    return showsTimes ? moment.date() + " " + moment.time() : moment.date().toString();
  }

  /** Returns a start as a date if there is a calendar, or else in periods. */
  public String showBeginning(int step) {
    return hasDates() ? show(beginning(step)) : at(step).toPlainString();
  }

  public String showEnding(int step) {
    return hasDates() ? show(ending(step)) : at(step).toPlainString();
  }
}
