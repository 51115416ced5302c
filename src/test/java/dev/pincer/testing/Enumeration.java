package dev.pincer.testing;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tries every mode and start of every activity. It shares no code with the solver. */
public final class Enumeration {
  /** One way to place an activity, which meets its own dates and calendar. */
  private record Place(int mode, int start, int finish, int[] demands, int[] uses) {}

  /** A link or maximum lag, with the steps that it counts before each time. */
  private record Distance(int from, int to, Link link, boolean maximum, int[] counted) {
    boolean holds(Place predecessor, Place successor) {
      int first = link.type().fromFinish() ? predecessor.finish : predecessor.start;
      int second = link.type().toFinish() ? successor.finish : successor.start;
      int between = counted[second] - counted[first];
      return maximum
          ? between <= link.lag()
          : between >= link.lag() && (link.lag() < 0 || second >= first);
    }
  }

  private final Project project;
  private final Predicate<Schedule> visitor;
  private final List<Distance> distances = new ArrayList<>();
  private final List<List<Place>> places = new ArrayList<>();
  private final Place[] chosen;
  private final int[][] free;
  private final int[] left;

  private Enumeration(Project project, int end, Predicate<Schedule> visitor) {
    this.project = project;
    this.visitor = visitor;
    chosen = new Place[project.activities().size()];
    left = project.budgets().values().stream().mapToInt(amount -> amount).toArray();
    free = new int[project.resources().size()][];
    for (int index = 0; index < free.length; index++) {
      free[index] =
          IntStream.range(0, end).map(project.resources().get(index)::capacityAt).toArray();
    }
    PlainCalendars calendars = new PlainCalendars(project, end);
    project.activities().forEach(activity -> places.add(placesOf(activity, calendars, end)));
    project.links().forEach(link -> addDistance(link, false, calendars.of(link)));
    project.maximumLags().forEach(link -> addDistance(link, true, calendars.of(link)));
  }

  /** Visits every feasible schedule that finishes by {@code end}. */
  public static void forEach(Project project, int end, Consumer<Schedule> visitor) {
    new Enumeration(
            project,
            end,
            schedule -> {
              visitor.accept(schedule);
              return false;
            })
        .run();
  }

  /** Tells whether some schedule finishes by {@code end}. */
  public static boolean exists(Project project, int end) {
    return end >= 0 && new Enumeration(project, end, schedule -> true).run();
  }

  /** Returns the least makespan, or nothing if the project is infeasible. */
  public static OptionalInt optimum(Project project) {
    // Looking past the project's horizon also tests that the horizon is long enough.
    int[] best = {project.horizon() + (project.calendars().isEmpty() ? 3 : 10)};
    Predicate<Schedule> keep =
        schedule -> {
          best[0] = schedule.makespan();
          return true;
        };
    boolean any = false;
    while (best[0] > 0 && new Enumeration(project, best[0] - 1, keep).run()) {
      any = true;
    }
    return any ? OptionalInt.of(best[0]) : OptionalInt.empty();
  }

  private List<Place> placesOf(Activity activity, PlainCalendars calendars, int end) {
    List<Place> found = new ArrayList<>();
    for (int index = 0; index < activity.modes().size(); index++) {
      Mode mode = activity.modes().get(index);
      boolean[] works = calendars.of(activity, mode);
      int[] demands =
          project.resources().stream().map(Resource::id).mapToInt(mode::demand).toArray();
      int[] uses = project.budgets().keySet().stream().mapToInt(mode::use).toArray();
      for (int start = activity.release(); start <= end; start++) {
        int finish = start;
        int work = mode.duration();
        for (; work > 0 && finish < end; finish++) {
          work -= works[finish] ? 1 : 0;
        }
        if (work == 0
            && (mode.duration() == 0 || works[start])
            && start == activity.fixedStart().orElse(start)
            && finish <= activity.deadline().orElse(end)) {
          found.add(new Place(index, start, finish, demands, uses));
        }
      }
    }
    return found;
  }

  private void addDistance(Link link, boolean maximum, boolean[] works) {
    int[] counted = new int[works.length + 1];
    for (int step = 0; step < works.length; step++) {
      counted[step + 1] = counted[step] + (works[step] ? 1 : 0);
    }
    distances.add(
        new Distance(
            project.indexOf(link.predecessor()),
            project.indexOf(link.successor()),
            link,
            maximum,
            counted));
  }

  private boolean run() {
    return extend(places);
  }

  /** Goes on with the activity that has the fewest places left, so that dead ends show early. */
  private boolean extend(List<List<Place>> before) {
    List<List<Place>> open = new ArrayList<>(before);
    int next = -1;
    for (int activity = 0; activity < chosen.length; activity++) {
      if (chosen[activity] == null) {
        int own = activity;
        open.set(own, before.get(own).stream().filter(place -> fits(own, place)).toList());
        next = next < 0 || open.get(own).size() < open.get(next).size() ? own : next;
      }
    }
    if (next < 0) {
      int[] modes = List.of(chosen).stream().mapToInt(Place::mode).toArray();
      int[] starts = List.of(chosen).stream().mapToInt(Place::start).toArray();
      return visitor.test(Schedule.of(project, starts).withModes(modes));
    }
    if (!hasSupport(open)) {
      return false;
    }
    for (Place place : open.get(next)) {
      chosen[next] = place;
      occupy(place, 1);
      boolean done = extend(open);
      occupy(place, -1);
      chosen[next] = null;
      if (done) {
        return true;
      }
    }
    return false;
  }

  /** Keeps a failure among some activities from being found again for each place of the others. */
  private boolean hasSupport(List<List<Place>> open) {
    for (int budget = 0; budget < left.length; budget++) {
      int index = budget;
      int least = 0;
      for (int activity = 0; activity < chosen.length; activity++) {
        List<Place> own = chosen[activity] == null ? open.get(activity) : List.of();
        least += own.stream().mapToInt(place -> place.uses[index]).min().orElse(0);
      }
      if (least > left[budget]) {
        return false;
      }
    }
    return distances.stream()
        .filter(
            each -> chosen[each.from] == null && chosen[each.to] == null && each.from != each.to)
        .allMatch(
            each ->
                open.get(each.from).stream()
                    .anyMatch(
                        one ->
                            open.get(each.to).stream().anyMatch(other -> each.holds(one, other))));
  }

  private boolean fits(int activity, Place place) {
    for (int budget = 0; budget < left.length; budget++) {
      if (place.uses[budget] > left[budget]) {
        return false;
      }
    }
    for (int resource = 0; resource < free.length; resource++) {
      for (int time = place.start; time < place.finish; time++) {
        if (place.demands[resource] > free[resource][time]) {
          return false;
        }
      }
    }
    for (Distance distance : distances) {
      Place from = distance.from == activity ? place : chosen[distance.from];
      Place to = distance.to == activity ? place : chosen[distance.to];
      if (from != null && to != null && !distance.holds(from, to)) {
        return false;
      }
    }
    return true;
  }

  private void occupy(Place place, int sign) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= sign * place.uses[budget];
    }
    for (int resource = 0; resource < free.length; resource++) {
      for (int time = place.start; time < place.finish; time++) {
        free[resource][time] -= sign * place.demands[resource];
      }
    }
  }
}
