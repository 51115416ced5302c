package dev.pincer.io.plan;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.progress.Shape;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Fixes manually scheduled tasks to their dates, over any link that says otherwise. One that cannot
 * stay, for the status date or for a resource that is taken, may go later, as it does when
 * Microsoft Project levels; so may the manual tasks that follow it.
 */
final class ManualTasks {
  private final Project project;
  private final EarliestTimes times;
  private final BitSet freed = new BitSet();
  private final Map<String, Resource> resources = new HashMap<>();

  /** What is left of each resource from each time on. */
  private final Map<String, NavigableMap<Integer, Long>> free = new HashMap<>();

  private ManualTasks(Project project, BitSet manual) {
    this.project = project;
    times = new EarliestTimes(project, project.statusTime(), manual::get);
    project.resources().forEach(resource -> resources.put(resource.id(), resource));
  }

  /** Takes a project in which each manual task is released at its date. */
  static Project pin(Project read, DraftProject plan) {
    BitSet manual = new BitSet();
    for (Task task : plan.tasks) {
      if (task.manualStart != null && !task.hasBegun() && read.indexOf(task.id) >= 0) {
        manual.set(read.indexOf(task.id));
      }
    }
    if (manual.isEmpty()) {
      return read;
    }
    Project project = withoutBrokenLinks(read, manual, plan.notes);
    ManualTasks tasks = new ManualTasks(project, manual);
    tasks.findFreed(manual);
    Project.Builder pinned = project.toBuilder();
    for (int index : manual.stream().toArray()) {
      Activity activity = project.activities().get(index);
      if (tasks.freed.get(index)) {
        plan.notes.add(
            "manual tasks may go later where the status date, a resource or a task before them requires it",
            activity.name());
      } else {
        plan.notes.add("manual tasks keep their dates", activity.name());
        pinned.replace(
            activity.toBuilder().release(0).fixedStart(tasks.times.start(index)).build());
      }
    }
    return pinned.build();
  }

  private static Project withoutBrokenLinks(Project project, BitSet manual, Notes notes) {
    EarliestTimes saved = new EarliestTimes(project, 0, manual::get);
    Project.Builder kept = Project.builder().stepsPerPeriod(project.stepsPerPeriod());
    for (Link link : project.links()) {
      int successor = project.indexOf(link.successor());
      if (manual.get(successor) && saved.startAfter(link) > saved.start(successor)) {
        notes.add(
            "manual dates override the links that they break, to the tasks",
            project.activities().get(successor).name());
      } else {
        kept.link(link);
      }
    }
    project.activities().forEach(kept::activity);
    project.resources().forEach(kept::resource);
    project.maximumLags().forEach(kept::maximumLag);
    project.budgets().forEach(kept::budget);
    project.calendars().forEach(kept::calendar);
    project.calendar().ifPresent(kept::calendar);
    project.contract().ifPresent(kept::contract);
    return kept.statusTime(project.statusTime()).build();
  }

  private void findFreed(BitSet manual) {
    List<Activity> activities = project.activities();
    for (int index = 0; index < activities.size(); index++) {
      Activity activity = activities.get(index);
      if (activity.actuals().isPresent()
          ? !activity.isFinished()
          : activity.fixedStart().isPresent()) {
        take(index, 1);
      }
    }
    for (Link link : project.links()) {
      int successor = project.indexOf(link.successor());
      if (manual.get(successor) && times.startAfter(link) > times.start(successor)) {
        release(successor);
      }
    }
    Comparator<Integer> order =
        Comparator.comparing((Integer index) -> -activities.get(index).priority())
            .thenComparing(times::start);
    for (int index : manual.stream().boxed().sorted(order).toList()) {
      if (times.start(index) < project.statusTime()) {
        release(index);
      } else if (!freed.get(index) && !take(index, 1)) {
        take(index, -1);
        release(index);
      }
    }
  }

  private void release(int first) {
    Deque<Integer> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      int index = open.pop();
      if (!freed.get(index) && project.activities().get(index).actuals().isEmpty()) {
        freed.set(index);
        times.linksFrom(index).forEach(link -> open.push(project.indexOf(link.successor())));
      }
    }
  }

  /** Books an activity so many times, and tells whether there was room. */
  private boolean take(int index, int count) {
    boolean fits = true;
    for (Shape.Piece piece : times.pieces(index)) {
      int end = piece.offset() + piece.length();
      for (Map.Entry<String, Integer> demand : piece.demands().entrySet()) {
        NavigableMap<Integer, Long> left = free.computeIfAbsent(demand.getKey(), this::capacities);
        left.put(piece.offset(), left.floorEntry(piece.offset()).getValue());
        left.put(end, left.floorEntry(end).getValue());
        Map<Integer, Long> during = left.subMap(piece.offset(), end);
        during.replaceAll((time, amount) -> amount - (long) count * demand.getValue());
        fits &= during.values().stream().allMatch(amount -> amount >= 0);
      }
    }
    return fits;
  }

  private NavigableMap<Integer, Long> capacities(String id) {
    Resource resource = Objects.requireNonNull(resources.get(id));
    NavigableMap<Integer, Long> capacities = new TreeMap<>(Map.of(0, (long) resource.capacity()));
    for (Resource.CapacityChange change : resource.changes()) {
      capacities.put(change.from(), (long) change.capacity());
      capacities.put(change.to(), (long) resource.capacity());
    }
    return capacities;
  }
}
