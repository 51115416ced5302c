package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Periods;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tests a schedule against each constraint, straight from its definition. */
final class ScheduleCheck {
  private ScheduleCheck() {}

  static List<String> problems(Schedule schedule) {
    Project project = schedule.project();
    List<String> problems = new ArrayList<>();
    ProjectTimes times = new ProjectTimes(project);
    for (Activity activity : project.activities()) {
      checkWindow(schedule, activity, problems);
      int start = schedule.start(activity.id());
      if (!times.of(activity, schedule.mode(activity.id())).works(start)) {
        problems.add(
            "activity "
                + activity.id()
                + " starts at "
                + time(schedule, start)
                + ", outside its working time");
      }
    }
    for (Link link : project.links()) {
      checkLink(schedule, link, times.of(link), false, problems);
    }
    for (Link link : project.maximumLags()) {
      checkLink(schedule, link, times.of(link), true, problems);
    }
    project.budgets().forEach((id, amount) -> checkBudget(schedule, id, amount, problems));
    for (Resource resource : project.resources()) {
      checkResource(schedule, resource, problems);
    }
    return problems;
  }

  private static String time(Schedule schedule, long steps) {
    return Periods.format(schedule.project(), steps);
  }

  private static void checkWindow(Schedule schedule, Activity activity, List<String> problems) {
    String id = activity.id();
    int start = schedule.start(id);
    if (start < activity.release()) {
      problems.add(
          "activity "
              + id
              + " starts at "
              + time(schedule, start)
              + ", before its release time "
              + time(schedule, activity.release()));
    }
    if (start != activity.fixedStart().orElse(start)) {
      problems.add(
          "activity "
              + id
              + " starts at "
              + time(schedule, start)
              + ", not at its fixed start "
              + time(schedule, activity.fixedStart().getAsInt()));
    }
    if (schedule.finish(id) > activity.deadline().orElse(Integer.MAX_VALUE)) {
      problems.add(
          "activity "
              + id
              + " finishes at "
              + time(schedule, schedule.finish(id))
              + ", after its deadline "
              + time(schedule, activity.deadline().getAsInt()));
    }
  }

  private static void checkLink(
      Schedule schedule, Link link, WorkingTime counted, boolean maximum, List<String> problems) {
    boolean fromFinish = link.type().fromFinish();
    boolean toFinish = link.type().toFinish();
    int from =
        fromFinish ? schedule.finish(link.predecessor()) : schedule.start(link.predecessor());
    int to = toFinish ? schedule.finish(link.successor()) : schedule.start(link.successor());
    long distance = (long) counted.workBefore(to) - counted.workBefore(from);
    if (maximum ? distance > link.lag() : distance < link.lag() || (link.lag() == 0 && to < from)) {
      problems.add(
          (maximum ? "the maximum lag " : "precedence ")
              + link.predecessor()
              + " -> "
              + link.successor()
              + " is violated: activity "
              + link.successor()
              + (toFinish ? " finishes at " : " starts at ")
              + time(schedule, to)
              + ", but activity "
              + link.predecessor()
              + (fromFinish ? " finishes at " : " starts at ")
              + time(schedule, from)
              + (link.lag() == 0 ? "" : " and the lag is " + time(schedule, link.lag())));
    }
  }

  private static void checkBudget(Schedule schedule, String id, int amount, List<String> problems) {
    long used = 0;
    for (int i = 0; i < schedule.project().activities().size(); i++) {
      used += schedule.mode(i).use(id);
    }
    if (used > amount) {
      problems.add(
          "budget " + id + " is overspent: it has " + amount + ", but " + used + " are used");
    }
  }

  /** Use and capacity change only at these events, so testing each of them tests every step. */
  private static void checkResource(Schedule schedule, Resource resource, List<String> problems) {
    List<Activity> activities = schedule.project().activities();
    TreeMap<Integer, Long> changeInUse = new TreeMap<>();
    for (int i = 0; i < activities.size(); i++) {
      long demand = schedule.mode(i).demand(resource.id());
      if (demand > 0) {
        changeInUse.merge(schedule.start(i), demand, Long::sum);
        changeInUse.merge(schedule.finish(i), -demand, Long::sum);
      }
    }
    for (Resource.CapacityChange change : resource.changes()) {
      changeInUse.putIfAbsent(change.from(), 0L);
      changeInUse.putIfAbsent(change.to(), 0L);
    }
    long use = 0;
    for (Map.Entry<Integer, Long> event : changeInUse.entrySet()) {
      int time = event.getKey();
      use += event.getValue();
      if (use > resource.capacityAt(time)) {
        List<String> users = new ArrayList<>();
        for (int i = 0; i < activities.size(); i++) {
          if (schedule.start(i) <= time
              && time < schedule.finish(i)
              && schedule.mode(i).demand(resource.id()) > 0) {
            users.add(activities.get(i).id());
          }
        }
        problems.add(
            "resource "
                + resource.id()
                + " is overloaded at time "
                + time(schedule, time)
                + ": the capacity is "
                + resource.capacityAt(time)
                + ", but "
                + use
                + " are in use by "
                + String.join(", ", users));
        return;
      }
    }
  }
}
