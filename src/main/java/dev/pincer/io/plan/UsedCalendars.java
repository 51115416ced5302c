package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the further calendars that a plan needs. Each one makes every method slower, so those that
 * nothing uses, or that work just when the project does, are left out.
 */
final class UsedCalendars {
  private static final int MINUTES_PER_DAY = 24 * 60;

  private final DraftProject plan;
  private final LocalDate since;
  private final Map<String, WorkCalendar> further = new LinkedHashMap<>();
  private final IdentityHashMap<Object, String> ids = new IdentityHashMap<>();
  private final IdentityHashMap<PlanCalendar, Hours> hours = new IdentityHashMap<>();
  private final IdentityHashMap<PlanCalendar, Boolean> differing = new IdentityHashMap<>();
  private final Map<Set<String>, WorkClock> clocks = new HashMap<>();
  private WorkCalendar own;
  private final Hours ownHours;
  private Fraction periodsPerElapsedDay = Fraction.ONE;

  /**
   * Takes a plan that has a calendar.
   *
   * @param since the first day that matters
   * @param roundTheClock whether elapsed time must have all 24 hours
   */
  UsedCalendars(DraftProject plan, List<Task> activities, LocalDate since, boolean roundTheClock) {
    this.plan = plan;
    this.since = since;
    own = Objects.requireNonNull(plan.calendar);
    ownHours = fromFirstDay(own);
    activities.stream().filter(task -> !isElapsed(task) && lasts(task)).forEach(this::addTask);
    List<Object> elapsed = new ArrayList<>();
    activities.stream().filter(UsedCalendars::isElapsed).forEach(elapsed::add);
    for (Dependency link : plan.dependencies) {
      if (link.countsTime() && link.predecessor().active && link.successor().active) {
        if (link.elapsed()) {
          elapsed.add(link);
        } else if (differs(link.calendar())) {
          use(link, Objects.requireNonNull(link.calendar()));
        }
      }
    }
    if (!elapsed.isEmpty()) {
      PlanCalendar always = new PlanCalendar(freeName(PlanCalendar.ELAPSED), always(roundTheClock));
      elapsed.forEach(user -> use(user, always));
    }
  }

  static boolean isElapsed(Task task) {
    return task.modes.stream().anyMatch(mode -> mode.elapsed && mode.length().signum() > 0);
  }

  private static boolean lasts(Task task) {
    return task.modes.stream().anyMatch(mode -> mode.length().signum() > 0);
  }

  /** A calendar like the project's still counts where it cuts down one that works longer. */
  private void addTask(Task task) {
    List<Supply> supplies =
        task.ignoresResourceCalendars
            ? List.of()
            : task.supplies().stream().filter(supply -> supply.calendar != null).toList();
    PlanCalendar calendar = task.calendar;
    if (calendar != null
        && (differs(calendar) || supplies.stream().anyMatch(each -> worksMore(each.calendar)))) {
      use(task, calendar);
    }
    for (Supply supply : supplies) {
      if (differs(supply.calendar) || worksMore(calendar)) {
        use(supply, Objects.requireNonNull(supply.calendar));
      }
    }
  }

  private void use(Object user, PlanCalendar calendar) {
    further.putIfAbsent(calendar.name(), calendar.calendar());
    ids.put(user, calendar.name());
  }

  private boolean differs(@Nullable PlanCalendar calendar) {
    return calendar != null
        && differing.computeIfAbsent(calendar, key -> !hoursOf(key).equals(ownHours));
  }

  private boolean worksMore(@Nullable PlanCalendar calendar) {
    return calendar != null
        && differs(calendar)
        && !hoursOf(calendar).or(ownHours).equals(ownHours);
  }

  private Hours hoursOf(PlanCalendar calendar) {
    return hours.computeIfAbsent(calendar, key -> fromFirstDay(key.calendar()));
  }

  private Hours fromFirstDay(WorkCalendar calendar) {
    Map<LocalDate, List<WorkCalendar.Shift>> special = new HashMap<>(calendar.specialDays());
    special.keySet().removeIf(since::isAfter);
    return Hours.of(
        calendar
            .withHolidays(calendar.holidays().stream().filter(day -> !since.isAfter(day)).toList())
            .withSpecialDays(special));
  }

  /**
   * Whole elapsed days end at the time of day at which they began. So the hours in which nothing
   * else ever works can be left out of each, and a plan in whole days stays in whole days.
   */
  private WorkCalendar always(boolean roundTheClock) {
    BitSet day = new BitSet();
    day.set(0, roundTheClock ? MINUTES_PER_DAY : 0);
    for (WorkCalendar calendar : all()) {
      calendar.workingDays().forEach(each -> day.or(Hours.minutesOf(calendar.hours(each))));
      calendar.specialDays().values().forEach(shifts -> day.or(Hours.minutesOf(shifts)));
    }
    periodsPerElapsedDay = Fraction.of(day.cardinality(), own.minutesPerPeriod());
    Map<DayOfWeek, List<WorkCalendar.Shift>> week = new EnumMap<>(DayOfWeek.class);
    for (DayOfWeek each : DayOfWeek.values()) {
      week.put(each, Hours.shiftsOf(day));
    }
    return WorkCalendar.startingOn(own.startDate()).withWeek(week);
  }

  private String freeName(String name) {
    return further.containsKey(name) ? freeName(name + "+") : name;
  }

  /**
   * Gives steps to days on which work was recorded though no calendar works, so that it keeps its
   * dates. Where nothing can be planned on them any more, the project's own calendar takes them.
   */
  void addRecordedDays(Set<LocalDate> days, boolean allPast) {
    WorkClock any = anyClock();
    Map<LocalDate, List<WorkCalendar.Shift>> special = new HashMap<>(own.specialDays());
    List<WorkCalendar.Shift> usual = own.hours(own.workingDays().iterator().next());
    days.stream().filter(day -> !any.worksOn(day)).forEach(day -> special.put(day, usual));
    if (special.size() == own.specialDays().size()) {
      return;
    }
    plan.notes.add("days off on which work was recorded count in the length of the plan");
    if (allPast) {
      own = own.withSpecialDays(special);
    } else {
      further.put(freeName("Recorded work"), own.withSpecialDays(special));
    }
  }

  WorkCalendar own() {
    return own;
  }

  Map<String, WorkCalendar> further() {
    return further;
  }

  /** Returns the project's calendar and the further ones. */
  List<WorkCalendar> all() {
    List<WorkCalendar> all = new ArrayList<>(List.of(own));
    all.addAll(further.values());
    return all;
  }

  WorkClock anyClock() {
    return new WorkClock(own, further.values());
  }

  Fraction periodsPerElapsedDay() {
    return periodsPerElapsedDay;
  }

  /** Returns the id of the calendar of a task, a resource or one of the plan's own links. */
  Optional<String> idOf(Object user) {
    return Optional.ofNullable(ids.get(user));
  }

  boolean ignoresResources(Task task) {
    return (task.ignoresResourceCalendars || isElapsed(task))
        && task.supplies().stream().anyMatch(ids::containsKey);
  }

  /** Returns the time in which a task works, by the rule of {@code Project.calendars()}. */
  WorkClock clockOf(Task task) throws InputException {
    Set<String> names = new TreeSet<>();
    if (!ignoresResources(task)) {
      task.supplies().forEach(supply -> names.add(idOf(supply).orElse("")));
    }
    if (ids.containsKey(task)) {
      names.remove("");
      names.add(idOf(task).orElseThrow());
    }
    WorkClock clock = clocks.get(names);
    if (clock == null) {
      Hours common =
          names.stream()
              .map(name -> Hours.of(further.getOrDefault(name, own)))
              .reduce(Hours::and)
              .orElseGet(() -> Hours.of(own));
      if (common.minutesPerWeek() == 0) {
        throw plan.source.error(
            task.line, task + " and its resources have no working time in common");
      }
      clock = new WorkClock(common.toCalendar(since));
      clocks.put(names, clock);
    }
    return clock;
  }
}
