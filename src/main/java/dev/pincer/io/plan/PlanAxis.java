package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each moment a <em>position</em>: the periods in which any calendar works, since the
 * project's start date. It is negative before that date.
 */
final class PlanAxis {
  /** Enough for a task that works one day a week. */
  private static final int DAYS_PER_PERIOD = 7;

  private final DraftProject plan;
  private final @Nullable UsedCalendars calendars;
  private final @Nullable WorkClock any;

  /** Whether the positions are those of the calendar that the reader gave, if it gave one. */
  private final boolean plain;

  PlanAxis(DraftProject plan, List<Task> activities, boolean roundTheClock) throws InputException {
    this.plan = plan;
    WorkCalendar own = plan.calendar;
    if (own == null) {
      requireNoCalendars(activities);
      calendars = null;
      any = null;
      plain = true;
      return;
    }
    calendars = new UsedCalendars(plan, activities, firstDay(own), roundTheClock);
    addRecordedDays(calendars, activities);
    any = calendars.anyClock();
    plain = calendars.further().isEmpty() && calendars.own().equals(own);
  }

  private void requireNoCalendars(List<Task> activities) throws InputException {
    String cause = "elapsed time and calendars need the project's start date; give --start-date";
    for (Task task : activities) {
      if (UsedCalendars.isElapsed(task)
          || task.calendar != null
          || task.supplies().stream().anyMatch(supply -> supply.calendar != null)) {
        throw plan.source.error(task.line, cause);
      }
    }
    for (Dependency link : plan.dependencies) {
      if (link.countsTime() && (link.elapsed() || link.calendar() != null)) {
        throw plan.source.error(link.line(), cause);
      }
    }
  }

  /** Returns a day before which no task can lie. */
  private LocalDate firstDay(WorkCalendar own) {
    LocalDate first = own.startDate();
    for (Task task : plan.tasks) {
      List<Moment> moments = new ArrayList<>();
      Stream.of(task.mayStartFrom, task.manualStart, task.progress.actualStart)
          .filter(Objects::nonNull)
          .forEach(moments::add);
      for (Task.DateLimit limit : task.limits) {
        LocalDateTime time = limit.moment().time();
        if (limit.constraint() == Task.Constraint.MUST_FINISH_ON && time != null) {
          long periods = Math.min(task.length().ceiling(), Short.MAX_VALUE);
          moments.add(Moment.at(time.minusDays(DAYS_PER_PERIOD * periods)));
        } else if (!limit.constraint().isLowerBound()) {
          moments.add(limit.moment());
        }
      }
      for (Moment moment : moments) {
        LocalDateTime time = moment.time();
        first = time != null && time.toLocalDate().isBefore(first) ? time.toLocalDate() : first;
      }
    }
    return first;
  }

  private void addRecordedDays(UsedCalendars used, List<Task> activities) {
    Set<LocalDate> days = new HashSet<>();
    for (Task task : activities) {
      dayOf(task.progress.actualStart, false).ifPresent(days::add);
      dayOf(task.progress.actualFinish, true).ifPresent(days::add);
    }
    if (days.isEmpty()) {
      return;
    }
    WorkClock clock = used.anyClock();
    days.removeIf(clock::worksOn);
    LocalDate today = dayOf(plan.statusMoment(), false).orElse(LocalDate.MIN);
    // A further working day would shorten a lag that runs over it.
    boolean lags =
        plan.dependencies.stream()
            .anyMatch(link -> link.countsTime() && link.predecessor().hasBegun());
    // It would also count as worked by a task whose dates are worked out from its duration.
    boolean inferred =
        activities.stream()
            .anyMatch(
                task ->
                    (task.hasBegun() && task.progress.actualStart == null)
                        || (task.isFinished() && task.progress.actualFinish == null));
    used.addRecordedDays(days, !lags && !inferred && days.stream().allMatch(today::isAfter));
  }

  private static Optional<LocalDate> dayOf(@Nullable Moment moment, boolean finish) {
    return Optional.ofNullable(moment)
        .map(Moment::time)
        .map(time -> time.minusSeconds(finish ? 1 : 0).toLocalDate());
  }

  Optional<UsedCalendars> calendars() {
    return Optional.ofNullable(calendars);
  }

  /** Tells whether nothing ever pauses. */
  boolean isUniform() {
    return calendars == null || calendars.further().isEmpty();
  }

  /** Converts a duration or a lag into periods. */
  Fraction periods(Fraction amount, boolean elapsed) {
    return elapsed && calendars != null ? amount.times(calendars.periodsPerElapsedDay()) : amount;
  }

  /**
   * Returns a moment's position.
   *
   * @param finish whether an offset stands for the end of some work, and so lies before a break
   */
  Fraction position(Moment moment, boolean finish) throws InputException {
    LocalDateTime time = moment.time();
    if (time == null && (plain || moment.offset().signum() == 0)) {
      return moment.offset();
    }
    if (plan.calendar == null) {
      throw plan.source.error(0, "dates need the project's start date; give --start-date");
    }
    return position(time != null ? time : plan.timeOf(moment, finish));
  }

  Fraction position(LocalDateTime time) {
    return Fraction.of(Objects.requireNonNull(any).between(start(), time), secondsPerPeriod());
  }

  /** Returns the day on which the step at a position begins. */
  LocalDate dayAt(Fraction position) {
    return timeAt(position).toLocalDate();
  }

  /** Returns where some work of a task ends. Negative work leads back to where it starts. */
  Fraction after(Task task, Fraction position, Fraction work) throws InputException {
    if (isUniform() || work.signum() == 0) {
      return position.plus(work);
    }
    WorkClock clock = clockOf(task);
    LocalDateTime from = timeAt(position);
    return position(
        work.signum() > 0
            ? clock.finishAfter(from, seconds(work))
            : clock.startAfter(from, seconds(work)));
  }

  /** Returns the first position, from one on, at which a task works. */
  Fraction nextStart(Task task, Fraction position) throws InputException {
    return isUniform() || task.length().signum() == 0
        ? position
        : position(clockOf(task).startAfter(timeAt(position), 0));
  }

  /** Returns a task's working time between two positions. */
  Fraction workBetween(Task task, Fraction from, Fraction to) throws InputException {
    return isUniform()
        ? to.minus(from)
        : Fraction.of(clockOf(task).between(timeAt(from), timeAt(to)), secondsPerPeriod());
  }

  boolean worksOn(Task task, LocalDate day) throws InputException {
    return (task.length().signum() == 0 ? Objects.requireNonNull(any) : clockOf(task)).worksOn(day);
  }

  private WorkClock clockOf(Task task) throws InputException {
    return Objects.requireNonNull(calendars).clockOf(task);
  }

  private LocalDateTime timeAt(Fraction position) {
    return Objects.requireNonNull(any).startAfter(start(), seconds(position));
  }

  private LocalDateTime start() {
    return Objects.requireNonNull(plan.calendar).startDate().atStartOfDay();
  }

  private long seconds(Fraction periods) {
    return periods.times(Fraction.of(secondsPerPeriod())).ceiling();
  }

  private long secondsPerPeriod() {
    return 60L * plan.minutesPerPeriod();
  }
}
