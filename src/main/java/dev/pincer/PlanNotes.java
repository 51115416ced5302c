package dev.pincer;

import dev.pincer.model.Activity;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.progress.History;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says what a project asks for that a solve does not honour. */
final class PlanNotes {
  private static final int MOST_NAMED = 10;

  private PlanNotes() {}

  static List<String> of(Project project, Objective objective) {
    List<String> notes = new ArrayList<>();
    if (!Reduction.isCore(project)) {
      add(
          notes,
          "these were fixed to start before the status date but have not begun, so they can move",
          project.activities().stream()
              .filter(own -> own.actuals().isEmpty() && own.fixedStart().isPresent())
              .filter(own -> History.fixedStart(project, own).isEmpty())
              .map(Activity::name));
      History history = new History(project, new ProjectTimes(project));
      add(
          notes,
          "these maximum lags ran out before the status date, so they no longer count",
          project.maximumLags().stream()
              .filter(link -> !history.isSettled(link) && history.hasRunOut(link))
              .map(link -> link.predecessor() + " -> " + link.successor()));
    }
    if (objective == Objective.NPV
        && project.activities().stream()
            .anyMatch(
                own -> own.isAsLateAsPossible() || own.priority() != Activity.USUAL_PRIORITY)) {
      notes.add("priorities and as-late-as-possible tasks do not count for the net present value");
    }
    return notes;
  }

  private static void add(List<String> notes, String text, Stream<String> names) {
    List<String> all = names.toList();
    if (!all.isEmpty()) {
      notes.add(
          text
              + ": "
              + String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size())))
              + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : ""));
    }
  }
}
