package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.PlanCalendar;
import dev.pincer.io.plan.SafeXml;
import dev.pincer.io.plan.WorkClock;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The calendars of a file, and the conversion of its times for the draft. */
final class Calendars {
  static final int SECONDS_PER_DAY = 24 * 3600;

  private static final int MOST_CALENDARS = 2_000;
  private static final int MOST_DATES = 1_000_000;
  private static final int MOST_DAYS_IN_RANGES = 3_000_000;
  private static final int USUAL_MINUTES = 480;

  private final DraftProject plan;
  private final LocalDateTime start;
  private final DayOfWeek weekStart;
  private final Map<Integer, Element> elements = new HashMap<>();
  private final Map<Integer, CalendarRules> rules = new HashMap<>();
  private final Map<Integer, Saved> byUid = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Saved main;
  private final long secondsPerPeriod;
  private final boolean undated;
  private long datesRead;
  private long daysInRanges;

  /** A calendar as the file has it, by which the saved dates are judged. Each is made only once. */
  static final class Saved {
    private final Hours hours;
    private final WorkClock clock;
    private final PlanCalendar planned;

    private Saved(WorkCalendar calendar, PlanCalendar planned) {
      hours = Hours.of(calendar);
      clock = new WorkClock(calendar);
      this.planned = planned;
    }

    Hours hours() {
      return hours;
    }

    WorkClock clock() {
      return clock;
    }

    /** Returns it with the options applied, for the new plan. */
    PlanCalendar planned() {
      return planned;
    }
  }

  /** Gives the draft its calendar, from a start that the options may override. */
  Calendars(Element root, DraftProject plan, LocalDateTime start) throws InputException {
    this.plan = plan;
    this.start = start;
    weekStart = DayOfWeek.SUNDAY.plus((long) root.optionalNumber("WeekStartDay").orElse(0));
    for (Element element : root.all("Calendars", "Calendar")) {
      elements.put(element.integer("UID", 0), element);
      element.require(elements.size(), MOST_CALENDARS, "calendars");
    }
    int uid = root.integer("CalendarUID", 1);
    WorkCalendar days =
        rules(uid, 0)
            .toCalendar(start.toLocalDate())
            .orElseThrow(() -> root.error("the project's calendar has no working days"));
    WorkCalendar saved = days.withMinutesPerPeriod(minutesPerPeriod(days, root, uid));
    secondsPerPeriod = 60L * saved.minutesPerPeriod();
    undated =
        root.text("Subject").equals(Marks.UNDATED)
            && saved.equals(Marks.NOMINAL_CALENDAR)
            && areAllLike(uid);
    if (undated) {
      plan.useCalendar(Optional.empty(), Optional.empty(), List.of());
    } else {
      plan.useCalendar(saved);
      plan.start = plan.source.options().startDate().isPresent() ? null : Moment.at(start);
    }
    main = named(nameOf(uid), saved);
    byUid.put(uid, main);
  }

  private boolean areAllLike(int uid) throws InputException {
    for (int other : elements.keySet()) {
      if (!rules(other, 0).equals(rules(uid, 0))) {
        return false;
      }
    }
    return true;
  }

  /** A period is a working day, or where those differ, the day in which durations are shown. */
  private int minutesPerPeriod(WorkCalendar days, Element root, int uid) throws InputException {
    Set<Integer> lengths =
        days.workingDays().stream()
            .map(day -> Hours.minutesOf(days.hours(day)).cardinality())
            .collect(Collectors.toSet());
    int shown = root.integer("MinutesPerDay", lengths.size() > 1 ? USUAL_MINUTES : 0);
    if (lengths.size() > 1) {
      int minutes = shown < 1 || shown > SECONDS_PER_DAY / 60 ? USUAL_MINUTES : shown;
      plan.notes.add("the days differ in length, so a period is " + minutes + " minutes of work");
      return minutes;
    }
    int minutes = lengths.iterator().next();
    if (!elements.containsKey(uid)) {
      plan.notes.add(
          "the file has no project calendar, so work is from Monday to Friday, 8 hours a day");
    } else if (shown != 0 && shown != minutes) {
      plan.notes.add(
          "a period is the calendar's working day of "
              + minutes
              + " minutes, not the day in which durations were shown");
    }
    return minutes;
  }

  private CalendarRules rules(int uid, int depth) throws InputException {
    Element element = elements.get(uid);
    if (element == null) {
      return CalendarRules.standard();
    }
    CalendarRules known = rules.get(uid);
    if (known == null) {
      element.require(depth, SafeXml.DEEPEST, "calendars that are based on one another");
      daysInRanges += ExceptionDays.daysInRanges(element);
      element.require(daysInRanges, MOST_DAYS_IN_RANGES, "days in the ranges of exceptions");
      known = rules(baseOf(uid, element), depth + 1).with(element, weekStart);
      datesRead += known.size();
      element.require(datesRead, MOST_DATES, "exceptions' days in all calendars");
      rules.put(uid, known);
    }
    return known;
  }

  private static int baseOf(int uid, Element element) throws InputException {
    int base = element.integer("BaseCalendarUID", -1);
    return base == uid || element.flag("IsBaseCalendar", false) ? Integer.MIN_VALUE : base;
  }

  private String nameOf(int uid) {
    Element element = elements.get(uid);
    return element == null || !element.has("Name") ? "Calendar " + uid : element.text("Name");
  }

  /** Returns the calendar that a task or a resource names. */
  Optional<Saved> of(Element owner) throws InputException {
    int uid = owner.integer("CalendarUID", -1);
    return !undated && elements.containsKey(uid) ? Optional.of(of(uid)) : Optional.empty();
  }

  /** Each resource has a calendar of its own, and most say no more than their base. */
  private Saved of(int uid) throws InputException {
    Saved known = byUid.get(uid);
    Element element = elements.get(uid);
    if (known != null || element == null) {
      return known == null ? main : known;
    }
    CalendarRules own = rules(uid, 0);
    int base = baseOf(uid, element);
    if (elements.containsKey(base) && own.equals(rules(base, 0))) {
      known = of(base);
    } else {
      Optional<WorkCalendar> calendar = own.toCalendar(start.toLocalDate());
      if (calendar.isEmpty()) {
        plan.notes.add(
            "not honoured: calendars with no work in their usual week; the project's is used for",
            nameOf(uid));
      }
      known = calendar.map(days -> named(nameOf(uid), days)).orElse(main);
    }
    byUid.put(uid, known);
    return known;
  }

  /** Makes a calendar that the file does not list. Its usual week must have some work. */
  Saved combined(String name, Hours hours) {
    return named(name, hours.toCalendar(start.toLocalDate()));
  }

  private Saved named(String name, WorkCalendar calendar) {
    String free = name;
    for (int copy = 2; !names.add(free); copy++) {
      free = name + " (" + copy + ")";
    }
    return new Saved(calendar, plan.furtherCalendar(free, calendar));
  }

  Saved main() {
    return main;
  }

  /** Tells whether the dates are nominal. */
  boolean isUndated() {
    return undated;
  }

  /** Returns the project's start, as it is without the options. */
  LocalDateTime start() {
    return start;
  }

  /** Converts seconds into periods of work, or into elapsed days. */
  Fraction span(long seconds, boolean elapsed) {
    return Fraction.of(seconds, elapsed ? SECONDS_PER_DAY : secondsPerPeriod);
  }

  /** Nominal dates stand for period numbers, which a start date given later must not shift. */
  Moment moment(LocalDateTime time) {
    return undated
        ? Moment.after(span(Math.max(0, main.clock().between(start, time)), false))
        : Moment.at(time);
  }
}
