package dev.pincer.io.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the activity that stands for the start or the finish of a summary in a link. Any of them is
 * safe, since none starts before its summary or finishes after it. The choice loses no schedule if
 * that one must be first, or can always be, and gets a note otherwise.
 */
final class SummaryEnds {
  private final DraftProject plan;
  private final Outline outline;
  private final boolean oneCalendar;
  private final Map<Task, Task> first = new HashMap<>();
  private final Map<Task, Task> last = new HashMap<>();
  private final Map<Task, List<Dependency>> incoming = new HashMap<>();

  SummaryEnds(DraftProject plan, Outline outline, boolean oneCalendar) {
    this.plan = plan;
    this.outline = outline;
    this.oneCalendar = oneCalendar;
  }

  Task of(Task summary, boolean start) {
    if (incoming.isEmpty()) {
      for (Dependency link : plan.dependencies) {
        Task held = link.maximum() ? link.predecessor() : link.successor();
        if (link.predecessor().active && link.successor().active) {
          incoming.computeIfAbsent(held, key -> new ArrayList<>()).add(link);
        }
      }
    }
    return (start ? first : last).computeIfAbsent(summary, key -> choose(summary, start));
  }

  private Task choose(Task summary, boolean start) {
    List<Task> members = outline.leaves(summary);
    Optional<Task> begun =
        members.stream()
            .filter(task -> start && task.hasBegun())
            .min(Comparator.comparing(task -> periodsUntil(task.progress.actualStart, task)));
    if (begun.isPresent()) {
      return begun.get();
    }
    Set<Task> candidates = new LinkedHashSet<>(members);
    removeOrdered(summary, summary, start, candidates);
    if (candidates.size() == 1) {
      return candidates.iterator().next();
    }
    Optional<Task> free =
        candidates.stream().filter(task -> start && isFree(task, summary)).findFirst();
    if (free.isPresent()) {
      return free.get();
    }
    Comparator<Task> earlier =
        Comparator.comparing((Task task) -> periodsUntil(null, task))
            .thenComparing(task -> linksTo(task).size() + task.limits.size());
    Comparator<Task> later =
        Comparator.comparing((Task task) -> periodsUntil(task.plannedFinish, task))
            .thenComparing(Task::length);
    // A cycle leaves no candidate, and is reported when the project is built.
    Task chosen =
        candidates.stream().min(start ? earlier : later.reversed()).orElse(members.get(0));
    plan.notes.add(
        "no task is sure to be "
            + (start ? "first" : "last")
            + " in a summary whose "
            + (start ? "start" : "finish")
            + " is linked; the link holds, but a shorter plan may exist, since it uses",
        chosen.name);
    return chosen;
  }

  /** Falls back on the old plan's start, and puts a task that has none last. */
  private Fraction periodsUntil(@Nullable Moment moment, Task task) {
    Moment known = moment == null ? task.plannedStart : moment;
    return known == null ? Fraction.of(Integer.MAX_VALUE) : plan.periodsUntil(known);
  }

  /** Removes the members that a link inside the summary puts after, or before, another. */
  private void removeOrdered(Task row, Task summary, boolean start, Set<Task> candidates) {
    for (Task child : row.children) {
      for (Dependency link : linksTo(child)) {
        boolean orders = start ? !link.type().toFinish() : link.type().fromFinish();
        if (orders
            && !link.maximum()
            && link.lag().signum() >= 0
            && link.predecessor().isBelow(summary)) {
          outline.leaves(start ? child : link.predecessor()).forEach(candidates::remove);
        }
      }
      removeOrdered(child, summary, start, candidates);
    }
  }

  /** Tells whether only what holds back the whole summary holds back a task. */
  private boolean isFree(Task task, Task summary) {
    for (Task row = task; row != null && !row.equals(summary); row = row.parent) {
      if (!linksTo(row).isEmpty()
          || !row.limits.isEmpty()
          || !row.supplies().isEmpty()
          || row.manualStart != null) {
        return false;
      }
    }
    return oneCalendar
        && plan.payments.isEmpty()
        && !task.asLateAsPossible
        && outline.leaves(summary).stream()
            .allMatch(member -> member.mayStartFrom == null && member.manualStart == null);
  }

  private List<Dependency> linksTo(Task task) {
    return incoming.getOrDefault(task, List.of());
  }
}
