package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.time.ProjectTimes;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** What a project's past means for its constraints. */
public final class History {
  private final Project project;
  private final ProjectTimes times;

  /** By resource, how the use by work that is done changes over time. */
  private final Map<String, TreeMap<Integer, Long>> changesInUse = new HashMap<>();

  public History(Project project, ProjectTimes times) {
    this.project = project;
    this.times = times;
    for (Activity activity : project.activities()) {
      Occupation.past(activity, times).forEach(this::add);
    }
  }

  private void add(Occupation work) {
    int from = Math.max(work.from(), project.statusTime());
    if (from < work.to()) {
      work.demands()
          .forEach(
              (id, amount) -> {
                TreeMap<Integer, Long> own =
                    changesInUse.computeIfAbsent(id, key -> new TreeMap<>());
                own.merge(from, (long) amount, Long::sum);
                own.merge(work.to(), (long) -amount, Long::sum);
              });
    }
  }

  /** Returns an activity's fixed start, unless it has begun or the status time has passed it. */
  public static OptionalInt fixedStart(Project project, Activity activity) {
    boolean counts =
        activity.actuals().isEmpty() && activity.fixedStart().orElse(-1) >= project.statusTime();
    return counts ? activity.fixedStart() : OptionalInt.empty();
  }

  /** Tells whether a link or maximum lag leads to an end that has happened. */
  public boolean isSettled(Link link) {
    return actual(link.successor(), link.type().toFinish()).isPresent();
  }

  /** Tells whether a maximum lag, from an end that has happened, ran out before the status time. */
  public boolean hasRunOut(Link maximum) {
    OptionalInt from = actual(maximum.predecessor(), maximum.type().fromFinish());
    return from.isPresent()
        && times.of(maximum).workBefore(project.statusTime())
                - times.of(maximum).workBefore(from.getAsInt())
            > maximum.lag();
  }

  private OptionalInt actual(String activityId, boolean finish) {
    return project
        .activities()
        .get(project.indexOf(activityId))
        .actuals()
        .map(finish ? Actuals::finish : own -> OptionalInt.of(own.start()))
        .orElse(OptionalInt.empty());
  }

  /** Returns a resource less what the work that is done takes of it after the status time. */
  Resource left(Resource resource) {
    TreeMap<Integer, Long> past = changesInUse.get(resource.id());
    if (past == null) {
      return resource;
    }
    TreeMap<Integer, Long> events = new TreeMap<>(past);
    for (Resource.CapacityChange change : resource.changes()) {
      events.putIfAbsent(change.from(), 0L);
      events.putIfAbsent(change.to(), 0L);
    }
    Resource left = Resource.of(resource.id(), resource.capacity());
    long use = 0;
    int since = 0;
    int level = resource.capacity();
    for (Map.Entry<Integer, Long> event : events.entrySet()) {
      use += event.getValue();
      int next = (int) Math.max(0, resource.capacityAt(event.getKey()) - use);
      if (next != level) {
        if (level != resource.capacity()) {
          left = left.withCapacityDuring(since, event.getKey(), level);
        }
        since = event.getKey();
        level = next;
      }
    }
    return resource.calendar().map(left::withCalendar).orElse(left);
  }
}
