package dev.pincer.heuristic.placing;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.History;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A task that should go early or late, where that costs no time.
 *
 * @param task its position in the project, and so that of its first piece in the core
 * @param rank lower where it counts for more
 */
public record Wish(int task, boolean late, int rank) {
  private static final int KINDS = 3;

  /**
   * Lists the wishes, the weightiest first: by priority, and within one priority begun work, then
   * late tasks, then the rest. Equals keep the order that they have in a schedule of the core.
   */
  public static List<Wish> allOf(Project project, Schedule ofCore) {
    return unordered(project).stream()
        .sorted(
            Comparator.comparingInt(Wish::rank)
                .thenComparingInt(wish -> wish.cost(ofCore.start(wish.task))))
        .toList();
  }

  public static boolean anyIn(Project project) {
    return !unordered(project).isEmpty();
  }

  /** Ordinary tasks of the lowest priority have nothing to go ahead of. */
  private static List<Wish> unordered(Project project) {
    List<Wish> all =
        IntStream.range(0, project.activities().size())
            .filter(task -> canMove(project, project.activities().get(task)))
            .mapToObj(task -> of(task, project.activities().get(task)))
            .toList();
    int lowest = all.stream().mapToInt(Wish::rank).max().orElse(0);
    return all.stream().filter(wish -> wish.rank < lowest || wish.rank % KINDS != 0).toList();
  }

  private static boolean canMove(Project project, Activity activity) {
    return !activity.isFinished() && History.fixedStart(project, activity).isEmpty();
  }

  private static Wish of(int task, Activity activity) {
    int rank = -KINDS * activity.priority();
    if (activity.actuals().isPresent()) {
      return new Wish(task, false, rank - 2);
    }
    return new Wish(
        task, activity.isAsLateAsPossible(), activity.isAsLateAsPossible() ? rank - 1 : rank);
  }

  /** Returns how ill a start suits it; lower is better. */
  public int cost(int start) {
    return late ? -start : start;
  }
}
