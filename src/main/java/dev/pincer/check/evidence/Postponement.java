package dev.pincer.check.evidence;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shows, case by case, that a small project has no schedule.
 *
 * <p>A {@link Case} is closed when its links or the budgets leave some activity no mode. Otherwise
 * it is split by an activity's modes, and once their times and demands are settled, by an overload.
 *
 * <p>If some activities overload a resource when all start at their earliest, let e be the first
 * time after that at which one of them finishes or the capacity changes. Were they all to start
 * before e, they would all run during the step before e and overload it. So one of them starts at e
 * or later, which gives a new case for each.
 *
 * <p>A maximum lag can drag the others along, up to the horizon. So there, activities that exceed
 * even the peak capacity are split by order: intervals that overlap in pairs have a step in common,
 * so one of them finishes before another starts.
 */
public final class Postponement {
  /** What keeping a case costs, so that the limit on work is one on memory too. */
  private static final int WORK_PER_CASE = 50;

  private final Instance instance;
  private final Effort effort = new Effort();
  private final Deque<Case> open = new ArrayDeque<>();
  private final Set<List<Object>> seen = new HashSet<>();

  /** Some activities that need more of a resource than it has, until the end at least. */
  private record Crowd(List<Integer> members, int end, boolean abovePeak) {}

  private Postponement(Project project) {
    instance = new Instance(project);
  }

  /** Tells whether every case was closed. If not, there is a schedule or there are too many. */
  public static boolean refutes(Project project) {
    Postponement cases = new Postponement(project);
    return cases.instance.overlong || cases.closeAll();
  }

  private boolean closeAll() {
    Purse purse = new Purse(instance, effort);
    open.push(new Case(instance, effort));
    while (!open.isEmpty() && effort.isLeft()) {
      Case next = open.pop();
      effort.spend(WORK_PER_CASE);
      if (next.followLags()
          && purse.mayAfford(next.ways())
          && seen.add(next.key())
          && !splitByMode(next)
          && !splitByOverload(next)) {
        return false;
      }
    }
    return open.isEmpty();
  }

  /** Modes that differ only in what they use of the budgets are left to the {@link Purse}. */
  private boolean splitByMode(Case parent) {
    for (int activity = 0; activity < instance.size; activity++) {
      List<Way> ways = parent.ways().get(activity);
      Way first = ways.get(0);
      if (!ways.stream().allMatch(way -> runAlike(way, first))) {
        for (Way way : ways) {
          open.push(parent.withWay(activity, way));
        }
        return true;
      }
    }
    return false;
  }

  private static boolean runAlike(Way one, Way other) {
    return one.duration() == other.duration()
        && one.time().equals(other.time())
        && Arrays.equals(one.demands(), other.demands());
  }

  private boolean splitByOverload(Case parent) {
    boolean byOrder = !instance.project.maximumLags().isEmpty();
    Crowd smallest = null;
    for (int resource = 0; resource < instance.peakCapacities.length; resource++) {
      Crowd crowd = smallest == null || byOrder ? firstOverload(parent, resource) : null;
      if (crowd != null && (smallest == null || crowd.members.size() < smallest.members.size())) {
        smallest = crowd;
      }
    }
    if (smallest == null) {
      return false;
    }
    if (byOrder && smallest.abovePeak) {
      return splitByOrder(parent, smallest.members);
    }
    for (int activity : smallest.members) {
      open.push(parent.startingFrom(activity, smallest.end));
    }
    return true;
  }

  /** Each case denies the orders of those before it, so that no schedule is in two. */
  private boolean splitByOrder(Case parent, List<Integer> crowd) {
    Case rest = parent;
    for (int first : crowd) {
      for (int second : crowd) {
        if (!effort.isLeft()) {
          return false;
        }
        if (first != second) {
          open.push(rest.with(new Lag(first, true, second, false, 0, WorkingTime.ALWAYS)));
          rest = rest.with(new Lag(second, false, first, true, 1, WorkingTime.ALWAYS));
        }
      }
    }
    return true;
  }

  private @Nullable Crowd firstOverload(Case own, int index) {
    Resource resource = instance.project.resources().get(index);
    TreeSet<Integer> changes = new TreeSet<>();
    for (Resource.CapacityChange change : resource.changes()) {
      changes.addAll(List.of(change.from() / instance.unit, change.to() / instance.unit));
    }
    int[] demands = own.ways().stream().mapToInt(ways -> ways.get(0).demands()[index]).toArray();
    List<Integer> users =
        IntStream.range(0, instance.size)
            .filter(activity -> demands[activity] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(activity -> -demands[activity]))
            .toList();
    TreeSet<Integer> times = new TreeSet<>(changes);
    users.forEach(activity -> times.add(own.start(activity)));
    effort.spend(instance.size + changes.size());
    for (int time : times) {
      effort.spend(users.size());
      int capacity = resource.capacityAt(time * instance.unit);
      int end = Objects.requireNonNullElse(changes.higher(time), Integer.MAX_VALUE);
      List<Integer> members = new ArrayList<>();
      long used = 0;
      for (int activity : effort.isLeft() ? users : List.<Integer>of()) {
        if (used <= capacity && own.start(activity) <= time && time < own.finish(activity)) {
          members.add(activity);
          used += demands[activity];
          end = Math.min(end, own.finish(activity));
        }
      }
      if (used > capacity) {
        return new Crowd(members, end, used > instance.peakCapacities[index]);
      }
    }
    return null;
  }
}
