package dev.pincer.report.content;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Headcount;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Words for the parts of an activity, and which of them a project has. */
public final class ActivityText {
  private ActivityText() {}

  /** Tells whether some activity has a name other than its id. */
  public static boolean hasNames(Project project) {
    for (Activity activity : project.activities()) {
      if (!activity.name().equals(activity.id())) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasModes(Project project) {
    for (Activity activity : project.activities()) {
      if (activity.modes().size() > 1) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasProgress(Project project) {
    for (Activity activity : project.activities()) {
      if (activity.actuals().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Returns a mode's number and any name, such as "2 (One fitter)"; nothing for an only mode. */
  public static String mode(Activity activity, int position) {
    String name = activity.modes().get(position).name();
    return activity.modes().size() == 1
        ? ""
        : (position + 1) + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** Returns an activity's demands in a mode, such as "Crew:2, Lift:1 (part)". */
  public static String demands(Activity activity, Mode mode) {
    List<String> parts = amounts(mode.demands());
    for (Activity.PartialDemand demand : activity.partialDemands()) {
      parts.add(demand.resource() + ":" + demand.amount() + " (part)");
    }
    return String.join(", ", parts);
  }

  /** Returns a resource's id without the parts that a reader counts it in. */
  static String name(Resource resource) {
    return Headcount.name(resource.id());
  }

  /** Returns an amount of a resource, as a percentage if it is counted in parts. */
  static String amount(Resource resource, int amount) {
    int unit = Headcount.unit(resource);
    return unit == 1
        ? Integer.toString(amount)
        : DisplayText.number(100.0 * amount / unit, 2) + "%";
  }

  public static String uses(Mode mode) {
    return String.join(", ", amounts(mode.uses()));
  }

  private static List<String> amounts(Map<String, Integer> amounts) {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> amount : amounts.entrySet()) {
      parts.add(amount.getKey() + ":" + amount.getValue());
    }
    return parts;
  }

  /**
   * Returns "done", "begun", a share such as "40% done", or nothing for work that has not begun.
   */
  public static String progress(Activity activity) {
    if (activity.actuals().isEmpty() || activity.isFinished()) {
      return activity.isFinished() ? "done" : "";
    }
    Actuals actuals = activity.actuals().get();
    long done = activity.duration() - (long) actuals.remainingDuration();
    return done == 0 ? "begun" : 100 * done / activity.duration() + "% done";
  }

  /** Returns the progress, and when work goes on that is partly done or has to wait. */
  public static String progress(Schedule schedule, int index, Clock clock) {
    String progress = progress(schedule.project().activities().get(index));
    return schedule.resume(index) > schedule.start(index)
        ? progress + ", goes on " + clock.showBeginning(schedule.resume(index))
        : progress;
  }
}
