package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.model.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Honours resources on summaries, which are held from the first task's start to the last one's
 * finish. The model has no such activity. So the units are kept free throughout where every task
 * still fits, and otherwise the tasks outside go wholly before or after the summary.
 */
final class SummaryResources {
  private static final String RESTRICTED = "; a shorter plan may exist";

  private final DraftProject plan;
  private final Outline outline;

  /** The tasks and summaries that must not overlap each summary. */
  private final Map<Task, List<Task>> rivals = new LinkedHashMap<>();

  /** The rivals that might have fitted beside a summary. */
  private final Set<Task> small = new HashSet<>();

  private final Map<Task, List<Task>> successors = new HashMap<>();
  private final Map<Task, List<Task>> predecessors = new HashMap<>();

  SummaryResources(DraftProject plan, Outline outline, PlanTimes times) {
    this.plan = plan;
    this.outline = outline;
    if (plan.tasks.stream().noneMatch(task -> task.isSummary() && !task.demands.isEmpty())) {
      return;
    }
    if (times.axis.isUniform()) {
      plan.tasks.stream().filter(Task::isSummary).forEach(this::handToOnlyTask);
    }
    Map<Supply, List<Task>> users = new LinkedHashMap<>();
    for (Task task : plan.tasks) {
      if (!outline.leaves(task).stream().allMatch(Task::isFinished)) {
        task.supplies()
            .forEach(supply -> users.computeIfAbsent(supply, key -> new ArrayList<>()).add(task));
      }
    }
    users.forEach((supply, own) -> share(supply, own, times.timelineOf(supply)));
  }

  /**
   * A summary of one task lasts just as long, unless a resource's calendar would pause the task.
   */
  private void handToOnlyTask(Task summary) {
    List<Task> members = outline.leaves(summary);
    if (members.size() != 1 || !members.get(0).splits.isEmpty()) {
      return;
    }
    Task only = members.get(0);
    for (Supply supply : summary.supplies()) {
      Fraction held = peak(summary, supply);
      if (peak(only, supply).plus(held).compareTo(Objects.requireNonNull(supply.capacity)) <= 0) {
        only.modes.forEach(mode -> mode.demands.merge(supply, held, Fraction::plus));
        summary.demands.remove(supply);
      }
    }
  }

  private void share(Supply supply, List<Task> users, CapacityTimeline timeline) {
    List<Task> summaries = users.stream().filter(Task::isSummary).toList();
    if (summaries.isEmpty()) {
      return;
    }
    Fraction capacity = Objects.requireNonNull(supply.capacity);
    Fraction least = timeline.amounts().stream().reduce(capacity, Fraction::min);
    Fraction held = total(summaries, supply);
    for (Task summary : summaries) {
      if (peak(summary, supply).compareTo(least) > 0) {
        plan.notes.add(
            "not honoured: more of a resource than there is, at some time, on the summary rows",
            summary.name);
      }
    }
    if (total(users, supply).compareTo(least) <= 0) {
      return;
    }
    boolean allFit =
        held.compareTo(capacity) <= 0
            && users.stream()
                .filter(user -> !user.isSummary())
                .allMatch(user -> peak(user, supply).plus(held).compareTo(capacity) <= 0);
    if (!allFit) {
      summaries.forEach(summary -> exclude(summary, supply, users));
      return;
    }
    supply.reserved = held;
    boolean exact =
        summaries.stream()
            .allMatch(
                summary ->
                    users.stream().allMatch(user -> user.isSummary() || user.isBelow(summary)));
    plan.notes.add(
        "what summaries hold is taken off the capacity throughout"
            + (exact ? "" : RESTRICTED)
            + ", for the resources",
        supply.name);
  }

  private static Fraction total(List<Task> tasks, Supply supply) {
    return tasks.stream().map(task -> peak(task, supply)).reduce(Fraction.ZERO, Fraction::plus);
  }

  private static Fraction peak(Task task, Supply supply) {
    Fraction throughout =
        task.modes.stream()
            .map(mode -> mode.demands.getOrDefault(supply, Fraction.ZERO))
            .reduce(Fraction.ZERO, Fraction::max);
    return task.partialDemands.stream()
        .filter(stint -> stint.supply().equals(supply))
        .map(Task.Stint::amount)
        .reduce(throughout, Fraction::plus);
  }

  private void exclude(Task summary, Supply supply, List<Task> users) {
    Fraction left = Objects.requireNonNull(supply.capacity).minus(peak(summary, supply));
    for (Task user : users) {
      if (user.isBelow(summary)) {
        plan.notes.add(
            "not honoured: a summary's resource on top of that of its own tasks, which share it in",
            summary.name);
      } else if (!user.equals(summary) && !summary.isBelow(user)) {
        if (user.modes.size() > 1
            || !user.partialDemands.isEmpty()
            || peak(user, supply).compareTo(left) <= 0) {
          small.add(user);
        }
        // Two summaries need only one order.
        if (!user.isSummary() || !rivals.getOrDefault(user, List.of()).contains(summary)) {
          rivals.computeIfAbsent(summary, key -> new ArrayList<>()).add(user);
        }
      }
    }
  }

  /** Adds the links that keep each rival out of a summary's time. */
  void keepApart(List<Outline.Joined> links) throws InputException {
    if (rivals.isEmpty()) {
      return;
    }
    links.forEach(this::remember);
    for (Map.Entry<Task, List<Task>> entry : rivals.entrySet()) {
      Task summary = entry.getKey();
      Set<Task> before = reach(outline.leaves(summary), predecessors, new HashSet<>());
      Set<Task> after = reach(outline.leaves(summary), successors, new HashSet<>());
      for (Task rival : entry.getValue()) {
        List<Task> own = outline.leaves(rival);
        boolean leads = own.stream().anyMatch(before::contains);
        boolean follows = own.stream().anyMatch(after::contains);
        if (leads && follows) {
          plan.notes.add(
              "not honoured: a summary's resource, where links put these tasks that need it inside the summary",
              rival.name);
          continue;
        }
        boolean forced = (leads || follows) && !small.contains(rival);
        boolean first = leads || (!follows && seemsEarlier(rival, summary));
        plan.notes.add(
            "tasks that need a summary's resource go wholly before or after it"
                + (forced ? ", as their links say" : ", in the old order" + RESTRICTED),
            rival.name);
        order(first ? rival : summary, first ? summary : rival, links);
        reach(own, first ? predecessors : successors, first ? before : after);
      }
    }
  }

  private void order(Task from, Task to, List<Outline.Joined> links) throws InputException {
    int known = links.size();
    outline.join(
        outline.leaves(from),
        outline.leaves(to),
        new Dependency(from, to, Link.Type.FINISH_START, Fraction.ZERO, to.line),
        links);
    links.subList(known, links.size()).forEach(this::remember);
  }

  private void remember(Outline.Joined link) {
    if (!link.stated().maximum()) {
      successors.computeIfAbsent(link.from(), key -> new ArrayList<>()).add(link.to());
      predecessors.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
    }
  }

  private static Set<Task> reach(List<Task> from, Map<Task, List<Task>> arcs, Set<Task> seen) {
    Deque<Task> open = new ArrayDeque<>(from);
    seen.addAll(from);
    while (!open.isEmpty()) {
      arcs.getOrDefault(open.pop(), List.of()).stream().filter(seen::add).forEach(open::push);
    }
    return seen;
  }

  /** Goes by what has begun, then by dates, and then by the rows. */
  private boolean seemsEarlier(Task one, Task other) {
    if (hasBegun(one) != hasBegun(other)) {
      return hasBegun(one);
    }
    int order = start(one).compareTo(start(other));
    return order == 0 ? plan.tasks.indexOf(one) < plan.tasks.indexOf(other) : order < 0;
  }

  private boolean hasBegun(Task row) {
    return outline.leaves(row).stream().anyMatch(Task::hasBegun);
  }

  private Fraction start(Task row) {
    return outline.leaves(row).stream()
        .map(this::startOfActivity)
        .reduce(Fraction::min)
        .orElseThrow();
  }

  private Fraction startOfActivity(Task task) {
    Fraction start =
        task.plannedStart == null ? Fraction.ZERO : plan.periodsUntil(task.plannedStart);
    for (Task.DateLimit limit : task.limits) {
      if (limit.constraint() != Task.Constraint.FINISH_NO_LATER_THAN
          && limit.constraint() != Task.Constraint.START_NO_LATER_THAN) {
        start = start.max(plan.periodsUntil(limit.moment()));
      }
    }
    return start;
  }
}
