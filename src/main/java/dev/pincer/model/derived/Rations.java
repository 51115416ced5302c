package dev.pincer.model.derived;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Breach;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Copies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * The most that some activities get of some resources, whatever they ask for.
 *
 * @param ceilings by activity and then resource
 */
public record Rations(Map<String, Map<String, Integer>> ceilings) {
  /** Gives the peak capacity to each activity that asks for more in all of its modes. */
  public static Rations atPeak(Project project) {
    return above(project, Resource::peakCapacity, true);
  }

  /** Gives the usual capacity to each activity that asks for more in any mode. */
  public static Rations atUsual(Project project) {
    return above(project, Resource::capacity, false);
  }

  private static Rations above(Project project, ToIntFunction<Resource> limit, boolean inAllModes) {
    Map<String, Map<String, Integer>> ceilings = new HashMap<>();
    for (Activity activity : project.activities()) {
      Map<String, Integer> own = new HashMap<>();
      boolean anyFits = false;
      for (Mode mode : activity.modes()) {
        boolean fits = true;
        for (Resource resource : project.resources()) {
          if (need(activity, mode, resource.id()) > limit.applyAsInt(resource)) {
            own.put(resource.id(), limit.applyAsInt(resource));
            fits = false;
          }
        }
        anyFits |= fits;
      }
      if (!own.isEmpty() && !(inAllModes && anyFits)) {
        ceilings.put(activity.id(), own);
      }
    }
    return new Rations(ceilings);
  }

  /** Returns what a plan's list says that it gives. Entries that match nothing are left out. */
  public static Rations listed(Schedule schedule, List<Breach> breaches) {
    Project project = schedule.project();
    Map<String, Map<String, Integer>> ceilings = new HashMap<>();
    for (Breach breach : breaches) {
      int index = project.indexOf(breach.activity());
      if (index >= 0 && breach.resource().isPresent()) {
        String resource = breach.resource().get();
        int need = need(project.activities().get(index), schedule.mode(index), resource);
        if (breach.amount() > 0 && breach.amount() <= need) {
          ceilings
              .computeIfAbsent(breach.activity(), id -> new HashMap<>())
              .put(resource, need - breach.amount());
        }
      }
    }
    return new Rations(ceilings);
  }

  /** Returns the most of a resource that an activity's remaining work holds at once. */
  public static int need(Activity activity, Mode mode, String resourceId) {
    int remaining = activity.actuals().map(Actuals::remainingDuration).orElse(mode.duration());
    if (remaining == 0 || activity.partialDemands().isEmpty()) {
      return remaining == 0 ? 0 : mode.demand(resourceId);
    }
    TreeMap<Integer, Long> levels = partialLevels(activity, resourceId);
    long most = 0;
    for (long level : levels.tailMap(levels.floorKey(mode.duration() - remaining)).values()) {
      most = Math.max(most, level);
    }
    return (int) Math.min(Integer.MAX_VALUE, mode.demand(resourceId) + most);
  }

  /** Returns the sum of the partial demands from each step of the duration on. */
  private static TreeMap<Integer, Long> partialLevels(Activity activity, String resourceId) {
    TreeMap<Integer, Long> levels = new TreeMap<>(Map.of(0, 0L));
    for (Activity.PartialDemand part : activity.partialDemands()) {
      if (part.resource().equals(resourceId)) {
        levels.merge(part.from(), (long) part.amount(), Long::sum);
        levels.merge(part.to(), (long) -part.amount(), Long::sum);
      }
    }
    long sum = 0;
    for (Map.Entry<Integer, Long> level : levels.entrySet()) {
      sum += level.getValue();
      level.setValue(sum);
    }
    return levels;
  }

  /** Lists what the activities lack in the modes of a schedule. */
  public List<Breach> shortfalls(Schedule schedule) {
    Project project = schedule.project();
    List<Breach> found = new ArrayList<>();
    for (Activity activity : project.activities()) {
      new TreeMap<>(ceilings.getOrDefault(activity.id(), Map.of()))
          .forEach(
              (resource, ceiling) -> {
                int lack = need(activity, schedule.mode(activity.id()), resource) - ceiling;
                if (lack > 0) {
                  found.add(Breach.capacity(activity.id(), resource, lack));
                }
              });
    }
    return found;
  }

  /** Returns the project in which the activities ask for no more than they get. */
  public Project apply(Project project) {
    if (ceilings.isEmpty()) {
      return project;
    }
    Project.Builder builder = project.toBuilder();
    Map<String, String> standIns = new HashMap<>();
    for (Resource resource : project.resources()) {
      if (!project.calendars().isEmpty()
          && ceilings.values().stream().anyMatch(own -> own.getOrDefault(resource.id(), 1) == 0)) {
        standIns.put(resource.id(), addStandIn(project, resource, builder));
      }
    }
    for (Activity activity : project.activities()) {
      Map<String, Integer> own = ceilings.get(activity.id());
      if (own != null) {
        builder.replace(cut(activity, new TreeMap<>(own), standIns));
      }
    }
    return builder.build();
  }

  /** An activity that gets none of a resource still keeps to its calendar, through this one. */
  private static String addStandIn(Project project, Resource resource, Project.Builder builder) {
    String id =
        Copies.freshId(
            resource.id() + " (absent)",
            own ->
                project.budgets().containsKey(own)
                    || project.resources().stream().anyMatch(other -> other.id().equals(own)));
    Resource ample = Resource.of(id, project.activities().size());
    builder.resource(resource.calendar().map(ample::withCalendar).orElse(ample));
    return id;
  }

  private static Activity cut(
      Activity activity, Map<String, Integer> ceilings, Map<String, String> standIns) {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      Mode.Builder own = mode.toBuilder();
      ceilings.forEach(
          (resource, ceiling) -> {
            own.demand(resource, Math.min(ceiling, mode.demand(resource)));
            boolean asked = mode.demand(resource) > 0 || activity.modes().size() == 1;
            if (ceiling == 0 && asked && standIns.containsKey(resource)) {
              own.demand(standIns.get(resource), 1);
            }
          });
      modes.add(own.build());
    }
    Activity.Builder cut = Copies.bare(activity).modes(modes).release(activity.release());
    activity.deadline().ifPresent(cut::deadline);
    activity.fixedStart().ifPresent(cut::fixedStart);
    activity.actuals().ifPresent(cut::actuals);
    activity.splits().forEach(split -> cut.split(split.after(), split.length()));
    for (Activity.PartialDemand part : activity.partialDemands()) {
      if (!ceilings.containsKey(part.resource())) {
        cut.partialDemand(part.resource(), part.amount(), part.from(), part.to());
      }
    }
    ceilings.forEach((resource, ceiling) -> cutPartialDemands(activity, resource, ceiling, cut));
    return cut.build();
  }

  private static void cutPartialDemands(
      Activity activity, String resource, int ceiling, Activity.Builder cut) {
    int room = Math.max(0, ceiling - activity.demand(resource));
    int from = 0;
    int amount = 0;
    for (Map.Entry<Integer, Long> level : partialLevels(activity, resource).entrySet()) {
      int next = (int) Math.min(room, level.getValue());
      if (next != amount) {
        cut.partialDemand(resource, amount, from, level.getKey());
        from = level.getKey();
        amount = next;
      }
    }
  }
}
