package dev.pincer.model.time;

import dev.pincer.model.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The minutes in which a calendar works, as a set that can be joined with others. */
public final class Hours {
  static final int MINUTES_PER_DAY = 24 * 60;

  private final Map<DayOfWeek, BitSet> week = new TreeMap<>();
  private final TreeMap<LocalDate, BitSet> exceptions = new TreeMap<>();

  private Hours(
      Function<DayOfWeek, BitSet> usual,
      List<LocalDate> dates,
      Function<LocalDate, BitSet> special) {
    for (DayOfWeek day : DayOfWeek.values()) {
      week.put(day, usual.apply(day));
    }
    for (LocalDate date : dates) {
      BitSet minutes = special.apply(date);
      if (!minutes.equals(on(date.getDayOfWeek()))) {
        exceptions.put(date, minutes);
      }
    }
  }

  public static Hours of(WorkCalendar calendar) {
    List<LocalDate> dates = new ArrayList<>(calendar.holidays());
    dates.addAll(calendar.specialDays().keySet());
    return new Hours(
        day -> minutesOf(calendar.hours(day)), dates, date -> minutesOf(calendar.hoursOn(date)));
  }

  /** Returns the minutes of a day that some shifts cover. */
  public static BitSet minutesOf(List<WorkCalendar.Shift> shifts) {
    BitSet minutes = new BitSet();
    for (WorkCalendar.Shift shift : shifts) {
      int to = shift.to().toSecondOfDay() / 60;
      minutes.set(shift.from().toSecondOfDay() / 60, to == 0 ? MINUTES_PER_DAY : to);
    }
    return minutes;
  }

  /** Returns the fewest shifts that cover some minutes of a day, in order. */
  public static List<WorkCalendar.Shift> shiftsOf(BitSet minutes) {
    List<WorkCalendar.Shift> shifts = new ArrayList<>();
    for (int from = minutes.nextSetBit(0); from >= 0; ) {
      int to = minutes.nextClearBit(from);
      shifts.add(
          new WorkCalendar.Shift(
              LocalTime.MIDNIGHT.plusMinutes(from), LocalTime.MIDNIGHT.plusMinutes(to)));
      from = minutes.nextSetBit(to);
    }
    return List.copyOf(shifts);
  }

  /** Returns the time in which either works. */
  public Hours or(Hours other) {
    return combine(other, BitSet::or);
  }

  /** Returns the time in which both work. */
  public Hours and(Hours other) {
    return combine(other, BitSet::and);
  }

  private Hours combine(Hours other, BiConsumer<BitSet, BitSet> operation) {
    List<LocalDate> dates = new ArrayList<>(exceptions.keySet());
    dates.addAll(other.exceptions.keySet());
    return new Hours(
        day -> combine(on(day), other.on(day), operation),
        dates,
        date -> combine(on(date), other.on(date), operation));
  }

  private static BitSet combine(BitSet one, BitSet other, BiConsumer<BitSet, BitSet> operation) {
    BitSet result = (BitSet) one.clone();
    operation.accept(result, other);
    return result;
  }

  /** Returns the working minutes of an ordinary week. */
  public int minutesPerWeek() {
    return week.values().stream().mapToInt(BitSet::cardinality).sum();
  }

  /** Returns these hours as a calendar; an ordinary week must have some. */
  public WorkCalendar toCalendar(LocalDate startDate) {
    Map<DayOfWeek, List<WorkCalendar.Shift>> usual = new HashMap<>();
    week.forEach((day, minutes) -> usual.put(day, shiftsOf(minutes)));
    Map<LocalDate, List<WorkCalendar.Shift>> special = new HashMap<>();
    exceptions.forEach((date, minutes) -> special.put(date, shiftsOf(minutes)));
    return WorkCalendar.startingOn(startDate).withWeek(usual).withSpecialDays(special);
  }

  /** The set is shared: never write to it. */
  BitSet on(DayOfWeek day) {
    return week.getOrDefault(day, new BitSet());
  }

  /** The set is shared: never write to it. */
  BitSet on(LocalDate date) {
    BitSet special = exceptions.get(date);
    return special == null ? on(date.getDayOfWeek()) : special;
  }

  NavigableSet<LocalDate> exceptionDates() {
    return exceptions.navigableKeySet();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hours hours
        && week.equals(hours.week)
        && exceptions.equals(hours.exceptions);
  }

  @Override
  public int hashCode() {
    return 31 * week.hashCode() + exceptions.hashCode();
  }
}
