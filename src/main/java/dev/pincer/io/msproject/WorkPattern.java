package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Supply;
import dev.pincer.io.plan.Task;
import dev.pincer.io.plan.WorkClock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a task's splits, and the parts of it that each assignment covers. No field says "split":
 * the saved dates span more than the duration, and the assignments' work by day has gaps. All times
 * here are seconds of the task's work since its saved start.
 */
final class WorkPattern {
  private static final int EDITED_CONTOUR = 8;
  private static final int TENTH_OF_A_MINUTE = 6;

  /** The types of work by day that are an assignment's remaining and actual work. */
  private static final Set<String> WORK = Set.of("1", "2");

  private final SavedTask saved;
  private final Task task;
  private final WorkClock clock;
  private final Calendars calendars;
  private final Notes notes;

  /** The task's own work, which is one stretch unless it is split. */
  private List<Stretch> stretches = List.of();

  private record Stretch(long from, long to) {}

  WorkPattern(SavedTask saved, WorkClock clock, Calendars calendars, Notes notes) {
    this.saved = saved;
    this.task = saved.task;
    this.clock = clock;
    this.calendars = calendars;
    this.notes = notes;
  }

  /** Returns how long some work takes at an assignment's units, if it is spread evenly. */
  static Optional<Long> flatSeconds(Element assignment, String field) throws InputException {
    Fraction units = assignment.units("Units");
    if (!assignment.has(field) || units.signum() == 0 || contour(assignment) != 0) {
      return Optional.empty();
    }
    String overtime = field.replace("Work", "OvertimeWork");
    long work =
        assignment.duration(field).toSeconds()
            - (assignment.has(overtime) ? assignment.duration(overtime).toSeconds() : 0);
    Fraction perUnit =
        Fraction.of(/* numerator= */ units.denominator(), /* denominator= */ units.numerator());
    long minutes = Fraction.of(work, 60).times(perUnit).ceiling();
    return work > 0 ? Optional.of(60 * minutes) : Optional.empty();
  }

  static long delay(Element assignment) throws InputException {
    return TENTH_OF_A_MINUTE * (long) Math.max(0, assignment.integer("Delay", 0));
  }

  private static double contour(Element assignment) {
    return assignment.optionalNumber("WorkContour").orElse(0);
  }

  /** Gives the task its splits and demands, and may lengthen it. */
  void read() throws InputException {
    boolean open = !task.isFinished() && saved.seconds > 0 && task.active;
    if (open) {
      findSplits();
    }
    for (SavedTask.Assignment assignment : saved.assignments) {
      Supply supply = assignment.supply();
      if (supply != null) {
        Fraction units = assignment.element().units("Units");
        List<Stretch> parts = open ? partsOf(assignment.element()) : List.of();
        if (parts.isEmpty()) {
          task.demands.merge(supply, units, Fraction::plus);
        }
        for (Stretch part : parts) {
          task.partialDemands.add(
              new Task.Stint(supply, units, span(part.from()), span(part.to())));
        }
        if (open && isShaped(assignment.element())) {
          notes.add(
              "not honoured: work that is spread unevenly; resources are held at their full units in the tasks",
              task.name);
        }
      }
    }
  }

  private void findSplits() {
    stretches = List.of(new Stretch(0, saved.seconds));
    List<Stretch> worked = new ArrayList<>();
    boolean edited = false;
    for (SavedTask.Assignment assignment : saved.assignments) {
      edited |= contour(assignment.element()) == EDITED_CONTOUR;
    }
    long whole = saved.finish().flatMap(this::offset).orElse(0L);
    if (whole <= saved.seconds + SavedTask.ROUNDING_SECONDS) {
      return;
    }
    for (SavedTask.Assignment assignment : saved.assignments) {
      List<Stretch> byDay = byDay(assignment.element());
      worked.addAll(byDay.isEmpty() ? byDates(assignment.element()).stream().toList() : byDay);
    }
    worked = merged(worked);
    long sum = worked.stream().mapToLong(stretch -> stretch.to() - stretch.from()).sum();
    if (worked.size() > 1 && worked.get(0).from() == 0 && SavedTask.isAbout(sum, saved.seconds)) {
      stretches = worked;
      for (int next = 1; next < worked.size(); next++) {
        long end = worked.get(next - 1).to();
        if (workBefore(end) < saved.seconds) {
          task.splits.add(new Task.Gap(span(workBefore(end)), span(worked.get(next).from() - end)));
        }
      }
    } else if (edited && !task.hasBegun()) {
      notes.add("splits that the file does not place count as part of the duration of", task.name);
      saved.seconds = whole;
      stretches = List.of(new Stretch(0, whole));
    } else if (task.progress.resume == null) {
      notes.add(
          "not honoured: saved dates that span more than the duration, with no record of splits, in",
          task.name);
    }
  }

  /** Returns the parts of the duration that an assignment covers, or none if it covers all. */
  private List<Stretch> partsOf(Element assignment) throws InputException {
    boolean edited = contour(assignment) == EDITED_CONTOUR;
    if (!edited && hasDatesOfTask(assignment)) {
      return List.of();
    }
    List<Stretch> parts = new ArrayList<>();
    for (Stretch stretch : edited ? byDay(assignment) : List.<Stretch>of()) {
      parts.add(new Stretch(workBefore(stretch.from()), workBefore(stretch.to())));
    }
    if (parts.isEmpty()) {
      parts.add(inOnePiece(assignment));
    }
    parts = merged(parts);
    boolean whole =
        parts.size() == 1
            && SavedTask.isAbout(parts.get(0).to() - parts.get(0).from(), saved.seconds);
    return whole ? List.of() : parts;
  }

  private boolean hasDatesOfTask(Element assignment) {
    return assignment.has("Finish")
        && assignment.text("Start").equals(saved.element.text("Start"))
        && assignment.text("Finish").equals(saved.element.text("Finish"));
  }

  /** Goes by the longer of the dates and the work, since either may be out of date. */
  private Stretch inOnePiece(Element assignment) throws InputException {
    Optional<Stretch> dated = byDates(assignment);
    Optional<Long> flat = flatSeconds(assignment, "Work");
    long from = dated.isPresent() ? workBefore(dated.get().from()) : delay(assignment);
    long to =
        dated.map(stretch -> workBefore(stretch.to())).orElse(flat.isEmpty() ? saved.seconds : 0);
    // Units are saved to two decimals.
    long slack =
        dated.isPresent() || flat.orElse(0L) > saved.seconds * 0.99 ? saved.seconds / 100 : 0;
    if (flat.isPresent() && flat.get() >= saved.seconds - slack) {
      return new Stretch(0, saved.seconds);
    }
    if (flat.isPresent() && from + flat.get() > to + slack) {
      to = from + flat.get();
    }
    return new Stretch(from, Math.min(saved.seconds, to));
  }

  private Optional<Stretch> byDates(Element assignment) {
    Optional<Long> from = assignment.optionalMoment("Start").flatMap(this::offset);
    Optional<Long> to = assignment.optionalMoment("Finish").flatMap(this::offset);
    long end = saved.finish().flatMap(this::offset).orElse(saved.seconds);
    return from.isPresent()
            && to.isPresent()
            && 0 <= from.get()
            && from.get() < to.get()
            && to.get() <= end
        ? Optional.of(new Stretch(from.get(), to.get()))
        : Optional.empty();
  }

  /** Returns when an assignment has work, or nothing if that does not lie within the task. */
  private List<Stretch> byDay(Element assignment) {
    long end = saved.finish().flatMap(this::offset).orElse(saved.seconds);
    List<Stretch> found = new ArrayList<>();
    for (Element day : workByDay(assignment)) {
      Optional<Long> from = day.optionalMoment("Start").flatMap(this::offset);
      Optional<Long> to = day.optionalMoment("Finish").flatMap(this::offset);
      if (from.isEmpty() || to.isEmpty() || to.get() < 0 || from.get() > end) {
        return List.of();
      }
      found.add(new Stretch(Math.max(0, from.get()), Math.min(end, to.get())));
    }
    return merged(found);
  }

  private static List<Element> workByDay(Element assignment) {
    return assignment.all("TimephasedData").stream()
        .filter(day -> WORK.contains(day.text("Type")) && secondsOf(day) > 0)
        .toList();
  }

  private static long secondsOf(Element day) {
    return Decimals.duration(day.text("Value")).map(Duration::toSeconds).orElse(0L);
  }

  /** Tells whether the units rise and fall. A contour that was edited may only have gaps. */
  private boolean isShaped(Element assignment) throws InputException {
    if (contour(assignment) != EDITED_CONTOUR) {
      return contour(assignment) != 0;
    }
    Fraction units = assignment.units("Units");
    List<Element> days = workByDay(assignment);
    for (Element day : days) {
      long length =
          day.optionalMoment("Finish").flatMap(this::offset).orElse(0L)
              - day.optionalMoment("Start").flatMap(this::offset).orElse(0L);
      if (!SavedTask.isAbout(units.times(Fraction.of(length)).ceiling(), secondsOf(day))) {
        return true;
      }
    }
    return days.isEmpty();
  }

  private Optional<Long> offset(LocalDateTime time) {
    return saved.start().map(start -> clock.between(start, time));
  }

  /** Leaves the splits out of a time. */
  private long workBefore(long offset) {
    long work = 0;
    for (Stretch stretch : stretches) {
      work += Math.max(0, Math.min(offset, stretch.to()) - stretch.from());
    }
    return Math.min(saved.seconds, work);
  }

  private static List<Stretch> merged(List<Stretch> all) {
    List<Stretch> result = new ArrayList<>();
    for (Stretch next : all.stream().sorted(Comparator.comparingLong(Stretch::from)).toList()) {
      int last = result.size() - 1;
      if (last >= 0 && next.from() <= result.get(last).to() + SavedTask.ROUNDING_SECONDS) {
        Stretch open = result.get(last);
        result.set(last, new Stretch(open.from(), Math.max(open.to(), next.to())));
      } else if (next.from() < next.to()) {
        result.add(next);
      }
    }
    return result;
  }

  private Fraction span(long seconds) {
    return calendars.span(seconds, task.elapsed);
  }
}
