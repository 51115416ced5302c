package dev.pincer.model.network;

import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.time.ProjectTimes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Indexes an activity's modes, and finds the least that they need. */
final class Modes {
  private static final int[] NO_USES = {};

  private Modes() {}

  static IndexedMode[] of(
      Project project, Activity activity, int[] capacities, ProjectTimes times, int grain) {
    List<Resource> resources = project.resources();
    IndexedMode[] modes = new IndexedMode[activity.modes().size()];
    for (int position = 0; position < modes.length; position++) {
      Mode mode = activity.modes().get(position);
      int[] needs = new int[resources.size()];
      boolean fits = true;
      for (int resource = 0; resource < needs.length && mode.duration() > 0; resource++) {
        needs[resource] = mode.demand(resources.get(resource).id());
        fits &= needs[resource] <= capacities[resource];
      }
      int[] uses =
          project.budgets().isEmpty()
              ? NO_USES
              : project.budgets().keySet().stream().mapToInt(mode::use).toArray();
      modes[position] =
          new IndexedMode(
              mode.duration() / grain, needs, uses, mode.cost(), times.of(activity, mode), fits);
    }
    return modes;
  }

  /**
   * Returns the modes that fit; or else the first, whose excess shows that there is no schedule.
   */
  static IndexedMode[] usable(IndexedMode[] own) {
    if (own.length == 1) {
      return own;
    }
    IndexedMode[] fitting =
        Arrays.stream(own).filter(IndexedMode::fits).toArray(IndexedMode[]::new);
    return fitting.length > 0 ? fitting : new IndexedMode[] {own[0]};
  }

  static int leastDuration(IndexedMode[] own) {
    int least = Integer.MAX_VALUE;
    for (IndexedMode mode : usable(own)) {
      least = Math.min(least, mode.duration());
    }
    return least;
  }

  static int[] leastDemands(IndexedMode[] own) {
    IndexedMode[] usable = usable(own);
    int[] least = usable.length == 1 ? usable[0].demands() : usable[0].demands().clone();
    for (int other = 1; other < usable.length; other++) {
      for (int resource = 0; resource < least.length; resource++) {
        least[resource] = Math.min(least[resource], usable[other].demands()[resource]);
      }
    }
    return least;
  }

  /** Tells whether some activity or lag skips steps. */
  static boolean anyPause(Project project, ProjectTimes times) {
    return !project.calendars().isEmpty()
        && Stream.of(
                project.activities().stream()
                    .flatMap(each -> each.modes().stream().map(mode -> times.of(each, mode))),
                project.links().stream().filter(link -> link.lag() != 0).map(times::of),
                project.maximumLags().stream().map(times::of))
            .flatMap(all -> all)
            .anyMatch(time -> !time.isContinuous());
  }
}
