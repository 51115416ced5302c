package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.WorkClock;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.time.Hours;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Decides when each task works. In Microsoft Project each resource works its share on its own
 * calendar, and the duration counts the time in which any does. In the model they work together.
 * That is the same where one of them sets the pace, and a little longer where days off differ. Only
 * where their weeks do not fit together does the task get a calendar of the time in which any
 * works.
 */
final class TaskHours {
  private static final WorkClock ELAPSED =
      new WorkClock(
          Marks.NOMINAL_CALENDAR
              .withWeek(
                  Map.of(
                      DayOfWeek.MONDAY,
                      List.of(new WorkCalendar.Shift(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT))))
              .withWorkingDays(EnumSet.allOf(DayOfWeek.class)));

  private final Calendars calendars;
  private final Notes notes;
  private final Map<String, Calendars.Saved> made = new HashMap<>();

  TaskHours(Calendars calendars, Notes notes) {
    this.calendars = calendars;
    this.notes = notes;
  }

  /** Sets an activity's calendar, and returns the clock on which its duration counts. */
  WorkClock read(SavedTask saved) throws InputException {
    Task task = saved.task;
    if (task.elapsed) {
      return ELAPSED;
    }
    if (saved.task.duration != null && saved.seconds == 0) {
      return calendars.main().clock();
    }
    Optional<Calendars.Saved> own = calendars.of(saved.element);
    task.calendar = own.map(Calendars.Saved::planned).orElse(null);
    task.ignoresResourceCalendars =
        own.isPresent() && saved.element.flag("IgnoreResourceCalendar", false);
    Calendars.Saved usual = own.orElse(calendars.main());
    List<Calendars.Saved> each =
        saved.staffed().stream()
            .map(assignment -> assignment.calendar().orElse(usual))
            .filter(calendar -> !task.ignoresResourceCalendars)
            .distinct()
            .toList();
    Calendars.Saved chosen = each.isEmpty() ? usual : withResources(saved, own, each);
    return saved.manual ? withManualDays(saved, chosen).clock() : chosen.clock();
  }

  private Calendars.Saved withResources(
      SavedTask saved, Optional<Calendars.Saved> own, List<Calendars.Saved> each)
      throws InputException {
    if (own.isEmpty() && each.size() == 1) {
      return each.get(0);
    }
    List<Hours> hours =
        each.stream()
            .map(one -> own.map(task -> task.hours().and(one.hours())).orElse(one.hours()))
            .toList();
    Hours any = hours.stream().reduce(Hours::or).orElseThrow();
    if (any.minutesPerWeek() == 0) {
      notes.add(
          "resources' calendars are ignored, since they share no time with that of the tasks",
          saved.task.name);
      saved.task.ignoresResourceCalendars = true;
      return own.orElseThrow();
    }
    String suffix = own.map(task -> " in " + task.planned().name()).orElse("");
    Hours all = hours.stream().reduce(Hours::and).orElseThrow();
    Calendars.Saved apart = make(names(each, " or ") + suffix, () -> any);
    if (all.minutesPerWeek() > 0) {
      Calendars.Saved together = make(names(each, " and ") + suffix, () -> all);
      boolean sameWeeks = all.minutesPerWeek() == any.minutesPerWeek();
      if (all.equals(any) || worksTogether(saved, together.clock(), apart.clock(), sameWeeks)) {
        return together;
      }
    }
    if (!saved.task.isFinished()) {
      notes.add(
          "resources that work at different times are all held while any of them works, for the saved duration of",
          saved.task.name);
    }
    return use(saved, apart);
  }

  /** Tells whether the resources can be read as working together, and if so sets the duration. */
  private boolean worksTogether(
      SavedTask saved, WorkClock together, WorkClock apart, boolean sameWeeks)
      throws InputException {
    long longest = 0;
    long shortest = Long.MAX_VALUE;
    for (SavedTask.Assignment assignment : saved.staffed()) {
      long length = WorkPattern.flatSeconds(assignment.element(), "Work").orElse(saved.seconds);
      longest = Math.max(longest, WorkPattern.delay(assignment.element()) + length);
      shortest = Math.min(shortest, length);
    }
    if (saved.start().isEmpty() || saved.finish().isEmpty()) {
      return sameWeeks || SavedTask.isAbout(shortest, saved.seconds);
    }
    long shared = together.between(saved.start().get(), saved.finish().get());
    boolean partly = !SavedTask.isAbout(shortest, longest);
    boolean alike = shared == apart.between(saved.start().get(), saved.finish().get());
    boolean asSaved = SavedTask.isAbout(shared, longest);
    if (SavedTask.isAbout(shared, saved.seconds) || (alike && !asSaved)) {
      return sameWeeks || !partly;
    }
    if (!sameWeeks && (partly || !asSaved)) {
      return false;
    }
    if (!asSaved && !saved.task.isFinished()) {
      notes.add(
          "resources with different days off work only together, which makes these tasks longer",
          saved.task.name);
    }
    saved.seconds = Math.min(saved.seconds, asSaved ? shared : longest);
    return true;
  }

  /** A manual task works on the days on which it starts and finishes, even if they are days off. */
  private Calendars.Saved withManualDays(SavedTask saved, Calendars.Saved usual) {
    if (saved.start().isEmpty() || saved.finish().isEmpty() || saved.seconds == 0) {
      return usual;
    }
    LocalDateTime start = saved.start().get();
    LocalDateTime finish = saved.finish().get();
    List<LocalDate> days =
        List.of(start.toLocalDate(), finish.minusSeconds(1).toLocalDate()).stream()
            .filter(day -> !usual.clock().worksOn(day))
            .distinct()
            .toList();
    if (days.isEmpty() || usual.clock().between(start, finish) >= saved.seconds) {
      return usual;
    }
    return use(saved, make(usual.planned().name() + " with " + days, () -> withDays(usual, days)));
  }

  private Hours withDays(Calendars.Saved usual, List<LocalDate> days) {
    WorkCalendar calendar = usual.hours().toCalendar(calendars.start().toLocalDate());
    Map<LocalDate, List<WorkCalendar.Shift>> special = new HashMap<>(calendar.specialDays());
    days.forEach(day -> special.put(day, calendar.hours(calendar.workingDays().iterator().next())));
    return Hours.of(calendar.withSpecialDays(special));
  }

  private static Calendars.Saved use(SavedTask saved, Calendars.Saved calendar) {
    saved.task.calendar = calendar.planned();
    saved.task.ignoresResourceCalendars = true;
    return calendar;
  }

  private Calendars.Saved make(String name, Supplier<Hours> hours) {
    return made.computeIfAbsent(name, key -> calendars.combined(name, hours.get()));
  }

  private static String names(List<Calendars.Saved> each, String joint) {
    return each.stream()
        .map(one -> one.planned().name())
        .sorted()
        .collect(Collectors.joining(joint));
  }
}
