package dev.pincer.io.msproject.handback;

import dev.pincer.io.msproject.ScheduleDates;
import dev.pincer.io.msproject.edit.EditableXml;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.util.Optional;

/** The schedule that a file's saved dates make. */
public final class LevelledDates {
  private LevelledDates() {}

  /** Returns it if the file has been levelled, and dates every activity. It may be infeasible. */
  public static Optional<Schedule> of(Project project, OldPlan oldPlan) {
    try {
      boolean levelled =
          oldPlan.xml().isPresent()
              && new EditableXml(oldPlan.xml().get().source().bytes())
                  .root().all("Tasks", "Task").stream()
                      .anyMatch(task -> DateFields.number(task, "LevelingDelay") > 0);
      return levelled ? ScheduleDates.saved(project, oldPlan) : Optional.empty();
    } catch (IllegalArgumentException e) {
      // Such an encoding or date only costs the head start.
      return Optional.empty();
    }
  }
}
