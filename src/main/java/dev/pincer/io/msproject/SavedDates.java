package dev.pincer.io.msproject;

import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.EarliestTimes;
import dev.pincer.io.plan.Notes;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says why a plan would not end on its saved date even with resources to spare, so that no
 * difference from the file comes as a surprise.
 */
final class SavedDates {
  private final Project project;
  private final EarliestTimes times;
  private final Notes notes;

  private SavedDates(Project project, Notes notes) {
    this.project = project;
    this.notes = notes;
    times = new EarliestTimes(project);
  }

  /** Takes a dated project with the file's own hours. */
  static void explain(
      Project project, Collection<SavedTask> tasks, ReadOptions options, Notes notes) {
    List<SavedTask> dated =
        tasks.stream().filter(saved -> saved.task.active && saved.finish().isPresent()).toList();
    Optional<LocalDateTime> last =
        dated.stream().map(saved -> saved.finish().orElseThrow()).max(LocalDateTime::compareTo);
    boolean asSaved =
        options.startDate().isEmpty()
            && options.workingDays().isEmpty()
            && options.holidays().isEmpty();
    if (last.isPresent() && asSaved) {
      SavedDates dates = new SavedDates(project, notes);
      if (project.stepsBefore(last.get()) != dates.times.makespan()) {
        dates.nameCauses(dated, last.get());
      }
    }
  }

  private void nameCauses(List<SavedTask> dated, LocalDateTime last) {
    Set<String> moved = new HashSet<>();
    boolean lastIsActivity = false;
    for (SavedTask saved : dated) {
      int index = project.indexOf(saved.task.id);
      LocalDateTime finish = saved.finish().orElseThrow();
      if (index >= 0 && project.stepsBefore(finish) != times.finish(index)) {
        moved.add(saved.task.id);
      }
      lastIsActivity |= index >= 0 && project.stepsBefore(finish) == project.stepsBefore(last);
    }
    Set<String> carried = new HashSet<>();
    for (Link link : project.links()) {
      if (moved.contains(link.predecessor())) {
        carried.add(link.successor());
      }
    }
    for (SavedTask saved : dated) {
      if (moved.contains(saved.task.id) && !carried.contains(saved.task.id)) {
        nameCause(saved);
      } else if (!lastIsActivity
          && saved.task.isSummary()
          && saved.finish().equals(Optional.of(last))) {
        notes.add("the plan ends with its last task, not on the later date of", saved.task.name);
      }
    }
  }

  private void nameCause(SavedTask saved) {
    int index = project.indexOf(saved.task.id);
    String name = saved.task.name;
    if (project.activities().get(index).isAsLateAsPossible()) {
      return;
    }
    if (times.waitsForStatus(index)) {
      notes.add("the status date moves work that was planned before it in the tasks", name);
    } else if (saved.element.optionalNumber("LevelingDelay").orElse(0) != 0) {
      notes.add("the plan is levelled anew, without the saved levelling delays of the tasks", name);
    } else {
      notes.add(
          "the saved dates are not used, and differ from what links, constraints and calendars give for",
          name);
    }
  }
}
