package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;

/** Finds the fewest steps to a period at which every time of a plan is whole. */
final class StepSize {
  /** Tenths of a minute in a day of 24 hours, which is as fine as Microsoft Project counts. */
  private static final int MOST_STEPS = 14_400;

  private final DraftProject plan;
  private long steps;

  StepSize(DraftProject plan) {
    this.plan = plan;
    steps = plan.leastSteps;
  }

  long steps() {
    return steps;
  }

  void refine(Fraction time, int line) throws InputException {
    if (time.denominator() > MOST_STEPS || time.wholeAt(steps) > MOST_STEPS) {
      throw plan.source.error(
          line,
          "the times need a step finer than the limit of 1/"
              + MOST_STEPS
              + " day; round them, or write them in hours or minutes");
    }
    steps = time.wholeAt(steps);
  }

  /** Makes each day whole, and each stretch of it in which a calendar works or pauses. */
  void refine(UsedCalendars calendars, LocalDate firstDay) throws InputException {
    WorkCalendar any = calendars.anyClock().hours().toCalendar(firstDay);
    for (WorkCalendar calendar : calendars.all()) {
      for (DayOfWeek day : DayOfWeek.values()) {
        refine(calendar.hours(day), any.hours(day));
      }
      TreeSet<LocalDate> dates = new TreeSet<>();
      for (WorkCalendar each : List.of(calendar, any)) {
        dates.addAll(each.holidays());
        dates.addAll(each.specialDays().keySet());
      }
      for (LocalDate date : dates.tailSet(firstDay)) {
        refine(calendar.hoursOn(date), any.hoursOn(date));
      }
    }
  }

  private void refine(List<WorkCalendar.Shift> working, List<WorkCalendar.Shift> counted)
      throws InputException {
    BitSet all = Hours.minutesOf(counted);
    BitSet own = Hours.minutesOf(working);
    refine(Fraction.of(all.cardinality(), plan.minutesPerPeriod()), 0);
    // A break in which nothing works is no edge between steps.
    int minutes = 0;
    boolean before = false;
    for (int minute = own.equals(all) ? -1 : all.nextSetBit(0);
        minute >= 0;
        minute = all.nextSetBit(minute + 1)) {
      if (own.get(minute) != before) {
        refine(Fraction.of(minutes, plan.minutesPerPeriod()), 0);
        before = !before;
      }
      minutes++;
    }
  }
}
