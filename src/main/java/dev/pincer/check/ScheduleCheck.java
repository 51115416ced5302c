package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Periods;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.List;

/** Tests a schedule against each constraint, straight from its definition. */
final class ScheduleCheck {
  private final Schedule schedule;
  private final Project project;
  private final ProjectTimes times;
  private final List<String> problems = new ArrayList<>();

  private ScheduleCheck(Schedule schedule) {
    this.schedule = schedule;
    project = schedule.project();
    times = new ProjectTimes(project);
  }

  static List<String> problems(Schedule schedule) {
    return new ScheduleCheck(schedule).checkAll();
  }

  private List<String> checkAll() {
    project.activities().forEach(this::checkActivity);
    project.links().forEach(link -> checkLink(link, false));
    project.maximumLags().forEach(link -> checkLink(link, true));
    project.budgets().forEach(this::checkBudget);
    LoadCheck load = new LoadCheck(schedule, times);
    project.resources().forEach(resource -> load.overload(resource).ifPresent(problems::add));
    return problems;
  }

  private String time(long steps) {
    return Periods.format(project, steps);
  }

  private void fault(Activity activity, String verb, int time, String cause) {
    problems.add("activity " + activity.id() + " " + verb + " at " + time(time) + ", " + cause);
  }

  private void checkActivity(Activity activity) {
    activity.actuals().ifPresentOrElse(own -> checkBegun(activity, own), () -> checkNew(activity));
    int finish = schedule.finish(activity.id());
    if (!activity.isFinished() && finish > activity.deadline().orElse(finish)) {
      fault(
          activity,
          "finishes",
          finish,
          "after its deadline " + time(activity.deadline().getAsInt()));
    }
  }

  /** A fixed start that the status time has passed no longer counts. */
  private void checkNew(Activity activity) {
    int start = schedule.start(activity.id());
    if (start < activity.release()) {
      fault(activity, "starts", start, "before its release time " + time(activity.release()));
    } else if (start < project.statusTime()) {
      fault(activity, "starts", start, "before the status time " + time(project.statusTime()));
    }
    int fixed = activity.fixedStart().orElse(start);
    if (start != fixed && fixed >= project.statusTime()) {
      fault(activity, "starts", start, "not at its fixed start " + time(fixed));
    }
    if (!times.of(activity, schedule.mode(activity.id())).works(start)) {
      fault(activity, "starts", start, "outside its working time");
    }
  }

  private void checkBegun(Activity activity, Actuals actuals) {
    int index = project.indexOf(activity.id());
    if (schedule.start(index) != actuals.start()) {
      fault(
          activity,
          "starts",
          schedule.start(index),
          "not at its actual start " + time(actuals.start()));
    }
    if (!activity.isFinished()) {
      int resume = schedule.resume(index);
      WorkingTime working = times.of(activity, schedule.mode(index));
      int earliest = Shape.earliestResume(activity, working, project.statusTime());
      if (resume < earliest) {
        fault(
            activity,
            "resumes",
            resume,
            "but the status time and the work done allow no time before " + time(earliest));
      } else if (actuals.remainingDuration() > 0 && !working.works(resume)) {
        fault(activity, "resumes", resume, "outside its working time");
      }
    }
  }

  private boolean hasHappened(String activityId, boolean finish) {
    Activity activity = project.activities().get(project.indexOf(activityId));
    return finish ? activity.isFinished() : activity.actuals().isPresent();
  }

  /** No link counts against an end that has happened, nor a maximum lag that has run out. */
  private void checkLink(Link link, boolean maximum) {
    boolean fromFinish = link.type().fromFinish();
    boolean toFinish = link.type().toFinish();
    int from =
        fromFinish ? schedule.finish(link.predecessor()) : schedule.start(link.predecessor());
    int to = toFinish ? schedule.finish(link.successor()) : schedule.start(link.successor());
    WorkingTime counted = times.of(link);
    boolean runOut =
        maximum
            && hasHappened(link.predecessor(), fromFinish)
            && (long) counted.workBefore(project.statusTime()) - counted.workBefore(from)
                > link.lag();
    if (runOut || hasHappened(link.successor(), toFinish)) {
      return;
    }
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
              + time(to)
              + ", but activity "
              + link.predecessor()
              + (fromFinish ? " finishes at " : " starts at ")
              + time(from)
              + (link.lag() == 0 ? "" : " and the lag is " + time(link.lag())));
    }
  }

  private void checkBudget(String id, int amount) {
    long used = 0;
    for (int i = 0; i < project.activities().size(); i++) {
      used += schedule.mode(i).use(id);
    }
    if (used > amount) {
      problems.add(
          "budget " + id + " is overspent: it has " + amount + ", but " + used + " are used");
    }
  }
}
