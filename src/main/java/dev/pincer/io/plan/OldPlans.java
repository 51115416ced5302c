package dev.pincer.io.plan;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers the outline and the planned dates of a draft. */
final class OldPlans {
  private OldPlans() {}

  static OldPlan of(DraftProject plan, Outline outline, Optional<WorkCalendar> calendar) {
    List<OldPlan.SummaryRow> summaries = new ArrayList<>();
    Map<String, LocalDateTime> starts = new LinkedHashMap<>();
    Map<String, LocalDateTime> finishes = new LinkedHashMap<>();
    for (Task task : plan.tasks) {
      List<String> members = outline.leaves(task).stream().map(leaf -> leaf.id).toList();
      if (members.isEmpty()) {
        continue;
      }
      if (task.isSummary()) {
        summaries.add(new OldPlan.SummaryRow(task.id, task.name, depth(task), members));
      }
      time(task.plannedStart, false, plan).ifPresent(time -> starts.put(task.id, time));
      time(task.plannedFinish, true, plan).ifPresent(time -> finishes.put(task.id, time));
    }
    return new OldPlan(summaries, starts, finishes, calendar, Optional.ofNullable(plan.xml));
  }

  private static int depth(Task task) {
    return task.parent == null ? 0 : 1 + depth(task.parent);
  }

  private static Optional<LocalDateTime> time(
      @Nullable Moment moment, boolean finish, DraftProject plan) {
    WorkCalendar calendar = plan.calendar;
    if (moment == null || calendar == null) {
      return Optional.empty();
    }
    LocalDate day = moment.day();
    if (day == null) {
      return Optional.of(plan.timeOf(moment, finish));
    }
    List<WorkCalendar.Shift> shifts =
        calendar.isWorkingDay(day)
            ? calendar.hoursOn(day)
            : calendar.hours(calendar.workingDays().iterator().next());
    LocalTime time = finish ? shifts.get(shifts.size() - 1).to() : shifts.get(0).from();
    return Optional.of(
        day.plusDays(finish && time.equals(LocalTime.MIDNIGHT) ? 1 : 0).atTime(time));
  }
}
