package dev.pincer.model.network;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;

/** Finds the coarsest unit of time that loses nothing. */
final class Grain {
  private Grain() {}

  /** Rounding every start down to a multiple of this divisor keeps a schedule feasible. */
  static int of(Project project) {
    int divisor = project.calendars().isEmpty() ? 0 : 1;
    for (Activity activity : project.activities()) {
      divisor = gcd(gcd(divisor, activity.fixedStart().orElse(0)), activity.release());
      for (Mode mode : activity.modes()) {
        divisor = gcd(divisor, mode.duration());
      }
    }
    for (Link link : project.maximumLags()) {
      divisor = gcd(divisor, Math.abs(link.lag()));
    }
    for (Link link : project.links()) {
      divisor = gcd(divisor, Math.abs(link.lag()));
    }
    for (Resource resource : project.resources()) {
      for (Resource.CapacityChange change : resource.changes()) {
        divisor = gcd(gcd(divisor, change.from()), change.to());
      }
    }
    return Math.max(divisor, 1);
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
