package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands what is said of a summary down to its activities. "After the summary finishes" means after
 * each of them. "After it starts" means after any one, so {@link SummaryEnds} has to pick it.
 */
final class Outline {
  private final DraftProject plan;
  private final Map<Task, List<Task>> leaves = new HashMap<>();

  /** A link between two activities, and the one of the plan that it comes from. */
  record Joined(Task from, Task to, Dependency stated) {}

  Outline(DraftProject plan) throws InputException {
    this.plan = plan;
    for (Task task : plan.tasks) {
      task.active &= plan.summariesOf(task).stream().allMatch(above -> above.active);
      if (!task.active) {
        plan.notes.add("inactive tasks and their links are left out", task.name);
      } else if (task.isSummary()) {
        plan.notes.add(
            "summary rows are not scheduled; their links and dates apply to the tasks below",
            task.name);
        if (task.modes.size() > 1 || !task.uses.isEmpty()) {
          plan.notes.add("not honoured: modes and budgets on the summary rows", task.name);
        }
      } else {
        inherit(task);
      }
    }
  }

  private void inherit(Task activity) {
    for (Task above = activity; above != null; above = above.parent) {
      leaves.computeIfAbsent(above, key -> new ArrayList<>(1)).add(activity);
      activity.asLateAsPossible |= above.asLateAsPossible;
      if (activity.priority == Activity.USUAL_PRIORITY) {
        activity.priority = above.priority;
      }
    }
  }

  /** Returns the activities that a task stands for: itself, those below it, or none. */
  List<Task> leaves(Task task) {
    return leaves.getOrDefault(task, List.of());
  }

  /**
   * Returns the links between activities.
   *
   * @param oneCalendar whether all tasks work at the same times
   */
  List<Joined> links(boolean oneCalendar) throws InputException {
    SummaryEnds ends = new SummaryEnds(plan, this, oneCalendar);
    List<Joined> links = new ArrayList<>();
    for (Dependency link : plan.dependencies) {
      List<Task> from = leaves(link.predecessor());
      List<Task> to = leaves(link.successor());
      if (from.isEmpty() || to.isEmpty()) {
        continue;
      }
      // A maximum turns "each" and "any one" round.
      if (from.size() > 1 && link.type().fromFinish() == link.maximum()) {
        from = List.of(ends.of(link.predecessor(), !link.type().fromFinish()));
      }
      if (to.size() > 1 && link.type().toFinish() != link.maximum()) {
        to = List.of(ends.of(link.successor(), !link.type().toFinish()));
      }
      join(from, to, link, links);
    }
    return links;
  }

  void join(List<Task> from, List<Task> to, Dependency link, List<Joined> links)
      throws InputException {
    if (links.size() + (long) from.size() * to.size() > Limits.LINKS) {
      throw plan.source.error(
          link.line(),
          "with those of summary rows, the number of links is above the limit of " + Limits.LINKS);
    }
    for (Task predecessor : from) {
      for (Task successor : to) {
        links.add(new Joined(predecessor, successor, link));
      }
    }
  }
}
