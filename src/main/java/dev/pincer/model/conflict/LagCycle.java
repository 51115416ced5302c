package dev.pincer.model.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A cycle that takes in all of a project's links and maximum lags, and that no schedule satisfies.
 *
 * @param activities the ids in order; a link leads from its predecessor, a maximum lag back to it
 * @param excess the working steps by which it is too long, with the modes that suit it best
 */
public record LagCycle(List<String> activities, long excess) {
  /** Says that {@code to} comes at least some working steps after {@code from}. */
  private record Leg(String from, boolean fromFinish, String to, boolean toFinish, int length) {}

  /** Finds the cycle, unless its parts count on different calendars and so have no sum. */
  public static Optional<LagCycle> of(Project project) {
    Map<String, Leg> leaving = new LinkedHashMap<>();
    project.links().forEach(link -> leaving.put(link.predecessor(), forward(link)));
    project.maximumLags().forEach(link -> leaving.put(link.successor(), backward(link)));
    int count = project.links().size() + project.maximumLags().size();
    if (project.maximumLags().isEmpty() || leaving.size() < count) {
      return Optional.empty();
    }
    List<Leg> legs = new ArrayList<>();
    String first = leaving.keySet().iterator().next();
    for (Leg leg = leaving.remove(first); leg != null; leg = leaving.remove(leg.to())) {
      legs.add(leg);
    }
    return legs.size() == count && legs.get(count - 1).to().equals(first)
        ? measure(project, legs)
        : Optional.empty();
  }

  private static Leg forward(Link link) {
    Link.Type type = link.type();
    return new Leg(
        link.predecessor(), type.fromFinish(), link.successor(), type.toFinish(), link.lag());
  }

  private static Leg backward(Link link) {
    Link.Type type = link.type();
    return new Leg(
        link.successor(), type.toFinish(), link.predecessor(), type.fromFinish(), -link.lag());
  }

  private static Optional<LagCycle> measure(Project project, List<Leg> legs) {
    ProjectTimes times = new ProjectTimes(project);
    Set<WorkingTime> clocks = new HashSet<>();
    // A link with no lag keeps its ends in order, and so holds on every calendar.
    project.links().stream().filter(link -> link.lag() != 0).map(times::of).forEach(clocks::add);
    project.maximumLags().forEach(link -> clocks.add(times.of(link)));
    long length = 0;
    Leg entering = legs.get(legs.size() - 1);
    for (Leg leg : legs) {
      length += leg.length();
      if (entering.toFinish() != leg.fromFinish()) {
        Activity activity = project.activities().get(project.indexOf(leg.from()));
        int sign = leg.fromFinish() ? 1 : -1;
        length += activity.modes().stream().mapToInt(m -> sign * m.duration()).min().orElse(0);
        activity.modes().stream()
            .filter(mode -> mode.duration() > 0)
            .forEach(mode -> clocks.add(times.of(activity, mode)));
      }
      entering = leg;
    }
    return length > 0 && clocks.size() == 1
        ? Optional.of(new LagCycle(legs.stream().map(Leg::from).toList(), length))
        : Optional.empty();
  }
}
