package dev.pincer.model.network;

import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import java.util.ArrayList;
import java.util.List;

/**
 * Capacity that is missing from a resource's peak from step {@code from} until just before {@code
 * to}.
 */
public record Outage(int resource, int from, int to, int amount) {
  /** Lists what a project's resources lack before a horizon, in units of some steps. */
  static List<Outage> allOf(Project project, int grain, int horizon) {
    List<Outage> found = new ArrayList<>();
    for (int index = 0; index < project.resources().size(); index++) {
      Resource resource = project.resources().get(index);
      int peak = resource.peakCapacity();
      int usuallyMissing = peak - resource.capacity();
      int time = 0;
      for (Resource.CapacityChange change : resource.changes()) {
        int from = Math.min(horizon, change.from() / grain);
        found.add(new Outage(index, time, from, usuallyMissing));
        time = Math.min(horizon, change.to() / grain);
        found.add(new Outage(index, from, time, peak - change.capacity()));
      }
      found.add(new Outage(index, time, horizon, usuallyMissing));
    }
    found.removeIf(outage -> outage.amount() == 0 || outage.from() >= outage.to());
    return List.copyOf(found);
  }
}
