package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lists the dates of a calendar's exception, which may recur. */
final class ExceptionDays {
  private static final int DAILY = 1;
  private static final int YEARLY_BY_DAY = 2;
  private static final int YEARLY_BY_POSITION = 3;
  private static final int MONTHLY_BY_DAY = 4;
  private static final int MONTHLY_BY_POSITION = 5;
  private static final int WEEKLY = 6;
  private static final int BY_DAY_COUNT = 7;
  private static final int BY_WEEKDAY_COUNT = 8;
  private static final int NO_TYPE = 9;
  private static final int LAST_POSITION = 4;
  private static final int FIRST_NAMED_DAY = 3;

  private final Element exception;
  private final DayOfWeek weekStart;
  private final int type;
  private final int period;

  ExceptionDays(Element exception, DayOfWeek weekStart) throws InputException {
    this.exception = exception;
    this.weekStart = weekStart;
    type = exception.integer("Type", DAILY);
    period = Math.max(1, exception.integer("Period", 1));
  }

  /** Returns how many days the ranges of a calendar cover, which bounds the work of reading it. */
  static long daysInRanges(Element calendar) throws InputException {
    List<Element> ranges = new ArrayList<>(calendar.all("Exceptions", "Exception", "TimePeriod"));
    ranges.addAll(calendar.all("WorkWeeks", "WorkWeek", "TimePeriod"));
    for (Element day : calendar.all("WeekDays", "WeekDay")) {
      ranges.addAll(day.integer("DayType", -1) == 0 ? day.all("TimePeriod") : List.of());
    }
    long days = 0;
    for (Element range : ranges) {
      days +=
          Math.max(0, ChronoUnit.DAYS.between(range.moment("FromDate"), range.moment("ToDate")));
    }
    return days;
  }

  boolean recurs() {
    return type != NO_TYPE && (period > 1 || (type > DAILY && type != BY_DAY_COUNT));
  }

  List<LocalDate> dates() throws InputException {
    int count = exception.integer("Occurrences", 0);
    boolean counted = recurs() && count > 0 && exception.flag("EnteredByOccurrences", false);
    List<LocalDate> dates = new ArrayList<>();
    for (Element range : exception.all("TimePeriod")) {
      LocalDate first = range.moment("FromDate").toLocalDate();
      LocalDate last = range.moment("ToDate").toLocalDate();
      if (!last.isBefore(first)) {
        first
            .datesUntil(last.plusDays(1))
            .filter(rule(first))
            .limit(counted ? count : Long.MAX_VALUE)
            .forEach(dates::add);
      }
    }
    return dates;
  }

  private Predicate<LocalDate> rule(LocalDate first) throws InputException {
    return switch (type) {
      case 0, NO_TYPE -> day -> true;
      case DAILY, BY_DAY_COUNT -> day -> ChronoUnit.DAYS.between(first, day) % period == 0;
      case BY_WEEKDAY_COUNT -> day -> !isWeekend(day);
      case WEEKLY -> weekly(first);
      case MONTHLY_BY_DAY, MONTHLY_BY_POSITION -> monthly(first, inMonth(first));
      case YEARLY_BY_DAY, YEARLY_BY_POSITION -> {
        int month = within("Month", first.getMonthValue() - 1, 0, 11) + 1;
        yield inMonth(first).and(day -> day.getMonthValue() == month);
      }
      default -> throw exception.invalid("Type", "from 1 to 9");
    };
  }

  /** The days are bits, from Sunday up. */
  private Predicate<LocalDate> weekly(LocalDate first) throws InputException {
    int days = within("DaysOfWeek", bit(first), 0, 127);
    LocalDate week = first.with(TemporalAdjusters.previousOrSame(weekStart));
    return day -> (days & bit(day)) != 0 && ChronoUnit.WEEKS.between(week, day) % period == 0;
  }

  private static int bit(LocalDate day) {
    return 1 << (day.getDayOfWeek().getValue() % 7);
  }

  /** The months count from that of the first occurrence. */
  private Predicate<LocalDate> monthly(LocalDate first, Predicate<LocalDate> inMonth) {
    YearMonth from =
        YearMonth.from(
            first.datesUntil(first.plusMonths(2)).filter(inMonth).findFirst().orElse(first));
    return inMonth.and(day -> ChronoUnit.MONTHS.between(from, YearMonth.from(day)) % period == 0);
  }

  private Predicate<LocalDate> inMonth(LocalDate first) throws InputException {
    if (type == MONTHLY_BY_DAY || type == YEARLY_BY_DAY) {
      int number = within("MonthDay", first.getDayOfMonth(), 1, 31);
      return day -> day.getDayOfMonth() == Math.min(number, day.lengthOfMonth());
    }
    int position = within("MonthPosition", 0, 0, LAST_POSITION);
    int item = within("MonthItem", 0, 0, 9);
    Predicate<LocalDate> kind =
        switch (item) {
          case 0 -> day -> true;
          case 1 -> day -> !isWeekend(day);
          case 2 -> ExceptionDays::isWeekend;
          default -> day -> day.getDayOfWeek() == DayOfWeek.SUNDAY.plus(item - FIRST_NAMED_DAY);
        };
    return kind.and(
        day ->
            position == LAST_POSITION
                ? day.datesUntil(day.withDayOfMonth(1).plusMonths(1)).filter(kind).count() == 1
                : day.withDayOfMonth(1).datesUntil(day).filter(kind).count() == position);
  }

  private static boolean isWeekend(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  private int within(String field, int otherwise, int least, int most) throws InputException {
    int value = exception.integer(field, otherwise);
    if (value < least || value > most) {
      throw exception.invalid(field, "from " + least + " to " + most);
    }
    return value;
  }
}
