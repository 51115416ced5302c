package dev.pincer.report.content;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.OwnTime;
import dev.pincer.report.analysis.StartOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schedule beside the dates that its file had planned. */
public final class Movement {
  private final Schedule schedule;
  private final OldPlan old;
  private final Clock clock;
  private final Project timed;
  private final OwnTime own;
  private final boolean byDates;
  private final String[] shifts;

  private Movement(Schedule schedule, OldPlan old, Clock clock) {
    this.schedule = schedule;
    this.old = old;
    this.clock = clock;
    timed = old.withClockHours(schedule.project());
    own = new OwnTime(timed);
    byDates = !clock.showsTimes() || hasOnlyDates();
    shifts = new String[timed.activities().size()];
    for (int index = 0; index < shifts.length; index++) {
      String start = shift(oldStart(index), index, false);
      String finish = shift(oldFinish(index), index, true);
      if (finish.isEmpty()) {
        shifts[index] = start.isEmpty() || oldFinish(index) == null ? start : "starts " + start;
      } else {
        shifts[index] = finish.equals(start) ? finish : "ends " + finish;
      }
    }
  }

  /** Returns the comparison, if the file had dates. */
  public static Optional<Movement> of(Schedule schedule, OldPlan old, Clock clock) {
    return clock.hasDates() && !(old.starts().isEmpty() && old.finishes().isEmpty())
        ? Optional.of(new Movement(schedule, old, clock))
        : Optional.empty();
  }

  /** A table's dates with no clock times stand for whole days, and say nothing about the hours. */
  private boolean hasOnlyDates() {
    return old.xml().isEmpty()
        && old.starts().values().stream().allMatch(start -> isAt(start, start.toLocalDate()))
        && old.finishes().values().stream()
            .allMatch(finish -> isAt(finish, DayAndTime.ending(finish).date().plusDays(1)));
  }

  private boolean isAt(LocalDateTime moment, LocalDate day) {
    return own.minutesBefore(moment) == own.minutesBefore(day.atStartOfDay());
  }

  /** A milestone that had one date did not last from that morning until that evening. */
  private @Nullable LocalDateTime oldStart(int index) {
    LocalDateTime start = old.starts().get(timed.activities().get(index).id());
    LocalDateTime finish = oldFinish(index);
    boolean milestone = schedule.start(index) == schedule.finish(index);
    return milestone
            && start != null
            && finish != null
            && start.toLocalDate().equals(finish.toLocalDate())
        ? finish
        : start;
  }

  private @Nullable LocalDateTime oldFinish(int index) {
    return old.finishes().get(timed.activities().get(index).id());
  }

  private String shift(@Nullable LocalDateTime before, int index, boolean finish) {
    return before == null
        ? ""
        : shift(
            before,
            finish ? schedule.finish(index) : schedule.start(index),
            finish ? clock.finish(schedule, index) : clock.start(schedule, index),
            finish && schedule.finish(index) > schedule.start(index));
  }

  /** Friday evening and Monday morning are the same time, unless something works in between. */
  private String shift(LocalDateTime before, int step, DayAndTime now, boolean endsWork) {
    DayAndTime then = endsWork ? DayAndTime.ending(before) : DayAndTime.beginning(before);
    if (byDates ? then.date().equals(now.date()) : then.equals(now)) {
      return "";
    }
    boolean counted = !then.date().isBefore(timed.calendar().orElseThrow().startDate());
    long minutes = own.minutesBefore(step) - own.minutesBefore(before);
    if (counted && minutes != 0) {
      return new Lengths(clock).ofMinutes(Math.abs(minutes)) + direction(minutes);
    }
    long days = ChronoUnit.DAYS.between(then.date(), now.date());
    if (counted && timed.stepsBefore(before) == step) {
      return "";
    }
    if (days == 0) {
      return endsWork ? direction(step - timed.stepsBefore(before)).strip() : "";
    }
    return DisplayText.count(Math.abs(days), "calendar day", "calendar days") + direction(days);
  }

  private static String direction(long shift) {
    return shift > 0 ? " later" : " earlier";
  }

  /** Returns how an activity has moved, such as "2 working days later", or nothing. */
  public String shift(int index) {
    return shifts[index];
  }

  /** Returns the step of an activity's old start, or else that of its old finish. */
  public int oldStartStep(int index) {
    return step(oldStart(index) == null ? oldFinish(index) : oldStart(index));
  }

  public int oldFinishStep(int index) {
    return step(oldFinish(index) == null ? oldStart(index) : oldFinish(index));
  }

  private int step(@Nullable LocalDateTime moment) {
    return moment == null ? 0 : (int) Math.min(Integer.MAX_VALUE, timed.stepsBefore(moment));
  }

  /** Returns a cell: a {@link LocalDate}, or text with the clock time, or nothing. */
  public Object oldStartCell(int index) {
    LocalDateTime start = oldStart(index);
    return start == null ? "" : oldCell(DayAndTime.beginning(start));
  }

  public Object oldFinishCell(int index) {
    LocalDateTime finish = oldFinish(index);
    return finish == null ? "" : oldCell(DayAndTime.ending(finish));
  }

  private Object oldCell(DayAndTime moment) {
    return byDates ? moment.date() : cell(moment);
  }

  private Object cell(DayAndTime moment) {
    return clock.showsTimes() ? clock.show(moment) : moment.date();
  }

  /** Adds the old finish and how many activities moved. */
  void addFacts(Map<String, String> facts) {
    Optional<LocalDateTime> finish = old.finish();
    if (finish.isPresent()) {
      String shift = shift(finish.get(), schedule.makespan(), clock.finish(schedule), true);
      facts.put(
          "Old finish",
          oldCell(DayAndTime.ending(finish.get()))
              + (shift.isEmpty() ? " (unchanged)" : " (now " + shift + ")"));
    }
    int moved = 0;
    int dated = 0;
    for (int index = 0; index < shifts.length; index++) {
      moved += shifts[index].isEmpty() ? 0 : 1;
      dated += oldStart(index) == null && oldFinish(index) == null ? 0 : 1;
    }
    facts.put("Moved", moved + " of " + DisplayText.count(dated, "activity", "activities"));
  }

  /** Lists the activities that moved, by their new start. */
  public ReportTable table() {
    List<List<Object>> rows = new ArrayList<>();
    for (int index : StartOrder.of(schedule)) {
      Activity activity = timed.activities().get(index);
      if (!shifts[index].isEmpty()) {
        rows.add(
            List.of(
                activity.id(),
                activity.name(),
                oldStartCell(index),
                cell(clock.start(schedule, index)),
                oldFinishCell(index),
                cell(clock.finish(schedule, index)),
                shifts[index]));
      }
    }
    return new ReportTable(
        List.of("ID", "Activity", "Old start", "New start", "Old finish", "New finish", "Moved"),
        rows);
  }
}
