package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Periods;
import dev.pincer.model.progress.Occupation;
import dev.pincer.model.time.ProjectTimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tests a schedule against capacities. Work that is done may overload them, if it is alone. */
final class LoadCheck {
  private record Hold(String activity, int from, int to, long amount, boolean planned) {}

  private final Schedule schedule;
  private final Map<String, List<Hold>> holds = new HashMap<>();

  LoadCheck(Schedule schedule, ProjectTimes times) {
    this.schedule = schedule;
    List<Activity> activities = schedule.project().activities();
    for (int index = 0; index < activities.size(); index++) {
      Activity activity = activities.get(index);
      Occupation.past(activity, times).forEach(work -> add(activity, work, false));
      Occupation.planned(schedule, index, times).forEach(work -> add(activity, work, true));
    }
  }

  private void add(Activity activity, Occupation work, boolean planned) {
    work.demands()
        .forEach(
            (id, amount) ->
                holds
                    .computeIfAbsent(id, key -> new ArrayList<>())
                    .add(new Hold(activity.id(), work.from(), work.to(), amount, planned)));
  }

  /** Use and capacity change only at these events, so testing each of them tests every step. */
  Optional<String> overload(Resource resource) {
    List<Hold> own = holds.getOrDefault(resource.id(), List.of());
    TreeMap<Integer, Long> changeInUse = new TreeMap<>();
    Map<Integer, Integer> changeInPlanned = new HashMap<>();
    for (Hold hold : own) {
      changeInUse.merge(hold.from, hold.amount, Long::sum);
      changeInUse.merge(hold.to, -hold.amount, Long::sum);
      if (hold.planned) {
        changeInPlanned.merge(hold.from, 1, Integer::sum);
        changeInPlanned.merge(hold.to, -1, Integer::sum);
      }
    }
    for (Resource.CapacityChange change : resource.changes()) {
      changeInUse.putIfAbsent(change.from(), 0L);
      changeInUse.putIfAbsent(change.to(), 0L);
    }
    long use = 0;
    int planned = 0;
    for (Map.Entry<Integer, Long> event : changeInUse.entrySet()) {
      int time = event.getKey();
      use += event.getValue();
      planned += changeInPlanned.getOrDefault(time, 0);
      if (planned > 0 && use > resource.capacityAt(time)) {
        return Optional.of(
            "resource "
                + resource.id()
                + " is overloaded at time "
                + Periods.format(schedule.project(), time)
                + ": the capacity is "
                + resource.capacityAt(time)
                + ", but "
                + use
                + " are in use by "
                + own.stream()
                    .filter(hold -> hold.from <= time && time < hold.to)
                    .map(Hold::activity)
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
    }
    return Optional.empty();
  }
}
