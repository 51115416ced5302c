package dev.pincer.model.derived;

import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Project;
import dev.pincer.model.network.Periods;

/** Says in words what a relaxed plan breaks. Times are in periods. */
public final class BreachText {
  private BreachText() {}

  public static String of(Project project, Breach breach) {
    String late = Periods.format(project, breach.amount());
    return label(project, breach.activity())
        + switch (breach.kind()) {
          case DEADLINE -> " finishes " + late + " after its deadline";
          case FIXED_START -> " starts " + late + " after its fixed start";
          case CAPACITY ->
              " asks for "
                  + breach.amount()
                  + " more of resource "
                  + breach.resource().orElseThrow()
                  + " than its capacity, and takes all there is";
        };
  }

  /** Names an activity by its id, and by its name if it has one. */
  public static String label(Project project, String id) {
    int index = project.indexOf(id);
    Activity activity = index < 0 ? null : project.activities().get(index);
    return "activity "
        + id
        + (activity == null || activity.name().equals(id) ? "" : " (" + activity.name() + ")");
  }
}
