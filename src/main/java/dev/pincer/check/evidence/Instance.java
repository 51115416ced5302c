package dev.pincer.check.evidence;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the certificates need to know of a project, derived here again so that a mistake in the
 * search's own arrays cannot hide.
 *
 * <p>Times are in units of {@link #unit} steps, the common divisor of all durations, lags, release
 * times, fixed starts and times of capacity changes. Rounding every start down to a multiple of it
 * keeps a schedule feasible and makes it no longer, so a bound on such schedules holds for all.
 *
 * <p>With modes or calendars, only the {@link #ways} and {@link #lags} are exact. The rest is of a
 * relaxation in which each activity runs, from its true start, for its shortest duration and with
 * its least demands.
 */
final class Instance {
  /** A link as {@code start[to] >= start[from] + distance}. */
  record Arc(int from, int to, int distance) {}

  final Project project;
  final int size;
  final int unit;

  /** If there is a schedule, one finishes by this time. */
  final int horizon;

  final int[] durations;

  /** By activity and then resource; 0 where the duration is 0. */
  final int[][] demands;

  final int[] peakCapacities;

  /** The latest finish that an activity's own deadline and fixed start allow. */
  final int[] deadlines;

  /** Each activity's modes, in the project's order. */
  final List<List<Way>> ways = new ArrayList<>();

  /** The ids of the budgets, ordered by what they are, so that their names do not matter. */
  final List<String> budgets;

  /** The links and then the maximum lags. */
  final List<Lag> lags = new ArrayList<>();

  /** Those of the links. Every arc comes after all the arcs into the activity that it leaves. */
  final List<Arc> arcs;

  /** Those of the maximum lags too. */
  final List<Arc> allArcs;

  /** Whether a cycle of arcs has a positive length, so that there is no schedule. */
  final boolean overlong;

  /** No schedule ends before this, whatever the resources. */
  final int criticalPath;

  /** The earliest start that the release times, fixed starts and links allow. */
  final int[] heads;

  /** The least time that the links demand between an activity's finish and the project's. */
  final int[] tails;

  Instance(Project project) {
    this.project = Reduction.requireCore(project);
    size = project.activities().size();
    unit = commonDivisor(project);
    horizon = project.horizon() / unit;
    List<Resource> resources = project.resources();
    peakCapacities = new int[resources.size()];
    for (int resource = 0; resource < resources.size(); resource++) {
      peakCapacities[resource] = resources.get(resource).peakCapacity();
    }
    durations = new int[size];
    demands = new int[size][resources.size()];
    budgets = budgetsByContent();
    ProjectTimes times = new ProjectTimes(project);
    deadlines = new int[size];
    heads = new int[size];
    tails = new int[size];
    for (int i = 0; i < size; i++) {
      Activity activity = project.activities().get(i);
      ways.add(activity.modes().stream().map(mode -> way(mode, times.of(activity, mode))).toList());
      relax(i);
      heads[i] = Math.max(activity.release(), activity.fixedStart().orElse(0)) / unit;
      deadlines[i] = activity.deadline().orElse(Integer.MAX_VALUE) / unit;
      if (activity.fixedStart().isPresent()) {
        deadlines[i] =
            Math.min(deadlines[i], activity.fixedStart().getAsInt() / unit + durations[i]);
      }
    }
    project.links().forEach(link -> lags.add(minimum(link, times.of(link))));
    List<Lag> links = List.copyOf(lags);
    project.maximumLags().forEach(link -> lags.add(maximum(link, times.of(link))));
    int[] order = Distances.order(size, links);
    arcs = Distances.arcs(this, order, links);
    allArcs = lags.size() == links.size() ? arcs : Distances.arcs(this, order, lags);
    int latest = Distances.followLinks(this, order, links, heads);
    Distances.raise(arcs, true, heads);
    overlong = !Distances.raise(allArcs, true, heads);
    System.arraycopy(durations, 0, tails, 0, size);
    Distances.raise(overlong ? arcs : allArcs, false, tails);
    for (int i = 0; i < size; i++) {
      tails[i] -= durations[i];
      latest = Math.max(latest, heads[i] + durations[i]);
    }
    criticalPath = latest;
  }

  private Way way(Mode mode, WorkingTime time) {
    int[] needs = new int[peakCapacities.length];
    boolean fits = true;
    for (int resource = 0; resource < needs.length && mode.duration() > 0; resource++) {
      needs[resource] = mode.demand(project.resources().get(resource).id());
      fits &= needs[resource] <= peakCapacities[resource];
    }
    int[] uses = new int[budgets.size()];
    Arrays.setAll(uses, budget -> mode.use(budgets.get(budget)));
    return new Way(mode.duration() / unit, needs, uses, time, fits);
  }

  /** Returns the modes that fit. If none does there is no schedule, and the first stands in. */
  List<Way> usable(int activity) {
    List<Way> all = ways.get(activity);
    List<Way> fitting = all.size() == 1 ? all : all.stream().filter(Way::fits).toList();
    return fitting.isEmpty() ? all.subList(0, 1) : fitting;
  }

  private void relax(int activity) {
    durations[activity] = Integer.MAX_VALUE;
    int[] least = demands[activity];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (Way way : usable(activity)) {
      durations[activity] = Math.min(durations[activity], way.duration());
      Arrays.setAll(least, resource -> Math.min(least[resource], way.demands()[resource]));
    }
  }

  /** A lag of 0 keeps its two ends in order even where no working time lies between them. */
  private Lag minimum(Link link, WorkingTime time) {
    return new Lag(
        project.indexOf(link.predecessor()),
        link.type().fromFinish(),
        project.indexOf(link.successor()),
        link.type().toFinish(),
        link.lag() / unit,
        link.lag() == 0 ? WorkingTime.ALWAYS : time);
  }

  private Lag maximum(Link link, WorkingTime time) {
    return new Lag(
        project.indexOf(link.successor()),
        /* fromFinish= */ link.type().toFinish(),
        project.indexOf(link.predecessor()),
        /* toFinish= */ link.type().fromFinish(),
        -link.lag() / unit,
        time);
  }

  /** Tells whether an activity has a choice of modes, or there are budgets or further calendars. */
  boolean isFlexible() {
    return !budgets.isEmpty()
        || !project.calendars().isEmpty()
        || ways.stream().anyMatch(own -> own.size() > 1);
  }

  /** Returns the amount of a budget, by its place in {@link #budgets}. */
  int amount(int budget) {
    return project.budgets().getOrDefault(budgets.get(budget), 0);
  }

  private List<String> budgetsByContent() {
    Map<String, int[]> contents = new HashMap<>();
    List<Integer> activities = project.budgets().isEmpty() ? List.of() : activitiesById();
    project
        .budgets()
        .forEach(
            (id, amount) -> {
              IntStream.Builder content = IntStream.builder().add(amount);
              for (int activity : activities) {
                project
                    .activities()
                    .get(activity)
                    .modes()
                    .forEach(mode -> content.add(mode.use(id)));
              }
              contents.put(id, content.build().toArray());
            });
    return contents.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Arrays::compare))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static int commonDivisor(Project project) {
    int divisor = project.calendars().isEmpty() ? 0 : 1;
    for (Activity activity : project.activities()) {
      for (Mode mode : activity.modes()) {
        divisor = gcd(divisor, mode.duration());
      }
      divisor = gcd(divisor, activity.release());
      divisor = gcd(divisor, activity.fixedStart().orElse(0));
    }
    for (Link link : project.links()) {
      divisor = gcd(divisor, Math.abs(link.lag()));
    }
    for (Link link : project.maximumLags()) {
      divisor = gcd(divisor, Math.abs(link.lag()));
    }
    for (Resource resource : project.resources()) {
      for (Resource.CapacityChange change : resource.changes()) {
        divisor = gcd(gcd(divisor, change.from()), change.to());
      }
    }
    return Math.max(1, divisor);
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the time by which a schedule ends if it beats a bound, which is in steps. */
  int endBelow(int bound) {
    return Math.min(horizon, Math.floorDiv(Math.max(0, bound) - 1, unit));
  }

  /** Orders the activities so that their places in the file do not matter. */
  List<Integer> activitiesById() {
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(i -> id(i).length()).thenComparing(this::id))
        .toList();
  }

  /** Orders the resources by what they are, so that their names and places do not matter. */
  List<Integer> resourcesByContent() {
    List<Integer> activities = activitiesById();
    List<Integer> indices = new ArrayList<>();
    List<int[]> contents = new ArrayList<>();
    for (Resource resource : project.resources()) {
      int index = indices.size();
      IntStream.Builder content = IntStream.builder().add(resource.capacity());
      activities.forEach(
          activity -> ways.get(activity).forEach(way -> content.add(way.demands()[index])));
      for (Resource.CapacityChange change : resource.changes()) {
        content.add(change.from()).add(change.to()).add(change.capacity());
      }
      contents.add(content.build().toArray());
      indices.add(index);
    }
    indices.sort((a, b) -> Arrays.compare(contents.get(a), contents.get(b)));
    return indices;
  }

  String id(int activity) {
    return project.activities().get(activity).id();
  }
}
