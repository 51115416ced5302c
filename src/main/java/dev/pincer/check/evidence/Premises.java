package dev.pincer.check.evidence;

import dev.pincer.model.Activity;
import dev.pincer.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What a derivation may take from the project, with the activities under the proof's numbers. */
final class Premises {
  /** The project's index of each activity. */
  final int[] indices;

  final int[] durations;

  /** The project's index of each resource. */
  final int[] resourceIndices;

  private final Instance instance;
  private final Map<Long, List<Lag>> lags = new HashMap<>();
  private final int[] numbers;

  /** For each activity, its arcs as the successor's number above the distance, ascending. */
  private final long[][] arcs;

  Premises(Instance instance) {
    this.instance = instance;
    indices = instance.activitiesById().stream().mapToInt(index -> index).toArray();
    durations = Arrays.stream(indices).map(index -> instance.durations[index]).toArray();
    resourceIndices = instance.resourcesByContent().stream().mapToInt(index -> index).toArray();
    numbers = new int[indices.length];
    for (int number = 0; number < indices.length; number++) {
      numbers[indices[number]] = number;
    }
    int[] counts = new int[indices.length];
    instance.allArcs.forEach(arc -> counts[numbers[arc.from()]]++);
    arcs = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
    for (Instance.Arc arc : instance.allArcs) {
      int from = numbers[arc.from()];
      arcs[from][--counts[from]] = key(numbers[arc.to()], arc.distance());
    }
    Arrays.stream(arcs).forEach(Arrays::sort);
  }

  private static long key(int successor, int distance) {
    return ((long) successor << Integer.SIZE) + distance;
  }

  /** Returns the longest distance that a link demands between two starts. */
  int distance(int predecessor, int successor) throws Rejection {
    long[] leaving = arcs[predecessor];
    int last = -Arrays.binarySearch(leaving, key(successor, Integer.MAX_VALUE)) - 2;
    if (last < 0 || leaving[last] < key(successor, Integer.MIN_VALUE)) {
      throw new Rejection("it uses a link from " + id(predecessor) + " to " + id(successor));
    }
    return (int) leaving[last];
  }

  /** Returns the lags between two points: twice an activity, plus 1 for its finish. */
  List<Lag> lags(int from, int to) throws Rejection {
    if (lags.isEmpty()) {
      for (Lag lag : instance.lags) {
        int first = 2 * numbers[lag.from()] + (lag.fromFinish() ? 1 : 0);
        int second = 2 * numbers[lag.to()] + (lag.toFinish() ? 1 : 0);
        lags.computeIfAbsent(key(first, second), unused -> new ArrayList<>()).add(lag);
      }
    }
    List<Lag> found = lags.get(key(from, to));
    if (found == null) {
      throw new Rejection("it uses a link from " + id(from / 2) + " to " + id(to / 2));
    }
    return found;
  }

  List<List<Way>> ways() {
    return Arrays.stream(indices).mapToObj(instance.ways::get).toList();
  }

  int earliestFinish(int activity) {
    return instance.heads[indices[activity]] + durations[activity];
  }

  /** Returns the deadline alone, since a fixed start says nothing certain of the true finish. */
  int deadline(int activity) {
    Activity own = instance.project.activities().get(indices[activity]);
    return own.deadline().orElse(Integer.MAX_VALUE) / instance.unit;
  }

  /** Returns if two different activities together need more of some resource than it ever has. */
  void requireCompeting(int first, int second) throws Rejection {
    int[] one = instance.demands[indices[first]];
    int[] other = instance.demands[indices[second]];
    for (int resource = 0; resource < one.length && first != second; resource++) {
      if (Math.min(one[resource], other[resource]) > 0
          && one[resource] + other[resource] > instance.peakCapacities[resource]) {
        return;
      }
    }
    throw new Rejection("it orders " + id(first) + " and " + id(second) + ", which do not compete");
  }

  /** Returns the starts that links and time windows leave when all work must finish by the end. */
  Ranges windows(int end) {
    int[] negated = new int[instance.size];
    Arrays.setAll(negated, i -> instance.durations[i] - Math.min(end, instance.deadlines[i]));
    boolean possible = Distances.raise(instance.allArcs, false, negated);
    Ranges ranges = new Ranges();
    for (int index : indices) {
      ranges.add(instance.heads[index], possible ? -negated[index] : -1);
    }
    return ranges;
  }

  List<Pool> resources() {
    return Arrays.stream(resourceIndices).mapToObj(this::resource).toList();
  }

  private Pool resource(int index) {
    Resource resource = instance.project.resources().get(index);
    int[] members =
        IntStream.range(0, indices.length)
            .filter(number -> instance.demands[indices[number]][index] > 0)
            .toArray();
    TreeSet<Integer> times = new TreeSet<>(List.of(0));
    for (Resource.CapacityChange change : resource.changes()) {
      times.add(change.from());
      times.add(change.to());
    }
    return new Pool(
        members,
        Arrays.stream(members).map(number -> instance.demands[indices[number]][index]).toArray(),
        times.stream().mapToInt(time -> time / instance.unit).toArray(),
        times.stream().mapToInt(resource::capacityAt).toArray());
  }

  private String id(int number) {
    return instance.id(indices[number]);
  }
}
