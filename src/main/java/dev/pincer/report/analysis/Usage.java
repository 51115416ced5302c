package dev.pincer.report.analysis;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Occupation;
import dev.pincer.model.time.ProjectTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One resource's use and capacity under a schedule, as pieces of time in which both are constant.
 */
public final class Usage {
  private final Resource resource;
  private final int[] times;
  private final long[] used;
  private final int[] capacities;

  /** Returns the use of each resource by its id. Work that is done or relaxed may overload it. */
  public static Map<String, Usage> of(Schedule schedule) {
    Project project = schedule.project();
    ProjectTimes times = new ProjectTimes(project);
    Map<String, List<Occupation>> byResource = new HashMap<>();
    for (int index = 0; index < project.activities().size(); index++) {
      List<Occupation> all =
          new ArrayList<>(Occupation.past(project.activities().get(index), times));
      all.addAll(Occupation.planned(schedule, index, times));
      for (Occupation work : all) {
        for (String id : work.demands().keySet()) {
          byResource.computeIfAbsent(id, absent -> new ArrayList<>()).add(work);
        }
      }
    }
    Map<String, Usage> usage = new LinkedHashMap<>();
    for (Resource resource : project.resources()) {
      List<Occupation> work = byResource.getOrDefault(resource.id(), List.of());
      usage.put(resource.id(), new Usage(resource, work, schedule.makespan()));
    }
    return usage;
  }

  private Usage(Resource resource, List<Occupation> occupations, int makespan) {
    this.resource = resource;
    TreeMap<Integer, Long> changes = new TreeMap<>();
    changes.put(0, 0L);
    changes.put(makespan, 0L);
    for (Resource.CapacityChange change : resource.changes()) {
      changes.put(change.from(), 0L);
      changes.put(change.to(), 0L);
    }
    for (Occupation work : occupations) {
      long demand = work.demands().getOrDefault(resource.id(), 0);
      changes.merge(work.from(), demand, Long::sum);
      changes.merge(work.to(), -demand, Long::sum);
    }
    Map<Integer, Long> during = changes.headMap(makespan, true);
    times = new int[during.size()];
    used = new long[times.length];
    capacities = new int[times.length];
    int piece = 0;
    long level = 0;
    for (Map.Entry<Integer, Long> change : during.entrySet()) {
      level += change.getValue();
      times[piece] = change.getKey();
      capacities[piece] = resource.capacityAt(change.getKey());
      used[piece++] = level;
    }
  }

  public Resource resource() {
    return resource;
  }

  /** Returns the number of pieces between time 0 and the makespan. */
  public int pieces() {
    return times.length - 1;
  }

  public int from(int piece) {
    return times[piece];
  }

  public int to(int piece) {
    return times[piece + 1];
  }

  public long used(int piece) {
    return used[piece];
  }

  public int capacity(int piece) {
    return capacities[piece];
  }

  /** Returns the unused capacity during a step. */
  long spareAt(int time) {
    int piece = pieceAt(time);
    return capacities[piece] - used[piece];
  }

  /** Returns the first step from {@code from} with less than this spare, or else the limit. */
  int firstShortage(int from, int limit, int demand) {
    for (int piece = pieceAt(from); piece < times.length && times[piece] < limit; piece++) {
      if (capacities[piece] - used[piece] < demand) {
        return Math.min(limit, Math.max(from, times[piece]));
      }
    }
    return limit;
  }

  private int pieceAt(int time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }
}
