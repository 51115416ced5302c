package dev.pincer.model.progress;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import java.util.function.Predicate;

/** Partial copies, for deriving one project from another. */
public final class Copies {
  private Copies() {}

  /** Returns a builder with only the time step, the calendars and the budgets. */
  static Project.Builder frame(Project project) {
    Project.Builder builder = Project.builder().stepsPerPeriod(project.stepsPerPeriod());
    project.calendar().ifPresent(builder::calendar);
    project.calendars().forEach(builder::calendar);
    project.budgets().forEach(builder::budget);
    return builder;
  }

  /** Returns a builder with no dates, actuals, splits or partial demands. */
  public static Activity.Builder bare(Activity activity) {
    Activity.Builder builder =
        Activity.builder(activity.id())
            .name(activity.name())
            .modes(activity.modes())
            .priority(activity.priority())
            .asLateAsPossible(activity.isAsLateAsPossible())
            .ignoreResourceCalendars(activity.ignoresResourceCalendars());
    activity.calendar().ifPresent(builder::calendar);
    return builder;
  }

  /** Returns a link between other activities. */
  static Link between(String predecessor, String successor, Link link) {
    Link moved = Link.of(predecessor, successor, link.type(), link.lag());
    return link.calendar().map(moved::withCalendar).orElse(moved);
  }

  /** Returns the wanted id, with as many primes as make it new. */
  public static String freshId(String wanted, Predicate<String> taken) {
    StringBuilder id = new StringBuilder(wanted);
    while (taken.test(id.toString())) {
      id.append('\'');
    }
    return id.toString();
  }
}
