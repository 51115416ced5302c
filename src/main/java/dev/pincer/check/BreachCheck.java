package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.derived.BreachText;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Rations;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Periods;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks that a relaxed plan breaks just what it lists, and what it claims of its lateness. */
final class BreachCheck {
  private BreachCheck() {}

  /** Returns the plan as a schedule of the project that gives way where the plan may need it. */
  static Schedule excused(Result result, Schedule schedule) {
    Project rationed = Rations.listed(schedule, result.relaxed()).apply(schedule.project());
    return Subject.move(schedule, Due.without(rationed));
  }

  /** Returns the faults in a plan's list. */
  static List<String> problems(Result result, Schedule schedule) {
    Project project = schedule.project();
    List<String> problems = new ArrayList<>();
    Set<Breach> unlisted = missedDates(schedule);
    Set<List<Object>> seen = new HashSet<>();
    for (Breach breach : result.relaxed()) {
      boolean isTrue =
          breach.kind() == Breach.Kind.CAPACITY
              ? takesAllThereIs(schedule, breach)
              : unlisted.remove(breach);
      if (!isTrue || !seen.add(List.of(breach.kind(), breach.activity(), breach.resource()))) {
        problems.add(
            "the list of broken constraints says wrongly, or twice, that "
                + BreachText.of(project, breach));
      }
    }
    for (Breach breach : unlisted) {
      problems.add(
          BreachText.of(project, breach) + ", which the list of broken constraints does not say");
    }
    return problems;
  }

  private static Set<Breach> missedDates(Schedule schedule) {
    Set<Breach> missed = new LinkedHashSet<>();
    for (Activity activity : schedule.project().activities()) {
      int start = schedule.start(activity.id());
      int fixed = activity.fixedStart().orElse(start);
      if (activity.actuals().isEmpty()
          && fixed >= schedule.project().statusTime()
          && start > fixed) {
        missed.add(Breach.fixedStart(activity.id(), start - fixed));
      }
      int finish = schedule.finish(activity.id());
      if (!activity.isFinished() && finish > activity.deadline().orElse(finish)) {
        missed.add(Breach.deadline(activity.id(), finish - activity.deadline().getAsInt()));
      }
    }
    return missed;
  }

  private static boolean takesAllThereIs(Schedule schedule, Breach breach) {
    int index = schedule.project().indexOf(breach.activity());
    for (Resource resource : schedule.project().resources()) {
      if (index >= 0 && breach.amount() > 0 && breach.resource().orElse("").equals(resource.id())) {
        Activity activity = schedule.project().activities().get(index);
        int taken = Rations.need(activity, schedule.mode(index), resource.id()) - breach.amount();
        return taken == resource.capacity() || taken == resource.peakCapacity();
      }
    }
    return false;
  }

  /** Adds its findings on the lateness, and tells whether it could confirm the bound on that. */
  static boolean checkBound(Result result, Findings findings) {
    long bound = result.latenessBound().orElse(0);
    String stated = Periods.format(result.project(), bound);
    String lateness = Periods.format(result.project(), result.lateness());
    if (result.schedule().isEmpty() && !result.relaxed().isEmpty()) {
      findings.problems.add("there are broken constraints, but no schedule");
    } else if (result.latenessBound().isEmpty()) {
      return true;
    } else if (result.objective() != Objective.MAKESPAN) {
      findings.problems.add("only a plan for the makespan can be relaxed");
    } else if (bound < 0 || bound > result.lateness()) {
      findings.problems.add("the bound on lateness is " + stated + ", not from 0 to " + lateness);
    } else if (result.status() == Status.OPTIMAL && bound < result.lateness()) {
      findings.problems.add(
          "the status is optimal, but the bound on lateness " + stated + " is below " + lateness);
    } else if (bound == 0) {
      return true;
    } else if (findings.problems.isEmpty()) {
      Schedule schedule = result.schedule().orElseThrow();
      String claim = "no plan is less than " + stated + " late in all";
      if (bound <= ForcedLateness.of(result.project(), excused(result, schedule).project())) {
        findings.confirmed.add("the links show that " + claim);
        return true;
      }
      findings.unconfirmed.add("that " + claim + " rests on the word of the search");
    }
    return false;
  }
}
