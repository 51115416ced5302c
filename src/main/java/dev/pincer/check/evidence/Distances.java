package dev.pincer.check.evidence;

import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Works out what an instance's lags alone say of its starts. */
final class Distances {
  private static final int BEYOND = Limits.HORIZON + 1;

  private Distances() {}

  /** Returns the activities such that each of these lags, which form no cycle, goes forward. */
  static int[] order(int size, List<Lag> links) {
    List<List<Lag>> leaving = leaving(size, links);
    int[] waiting = new int[size];
    links.forEach(lag -> waiting[lag.to()]++);
    int[] order = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (waiting[i] == 0) {
        order[count++] = i;
      }
    }
    for (int position = 0; position < size; position++) {
      for (Lag lag : leaving.get(order[position])) {
        if (--waiting[lag.to()] == 0) {
          order[count++] = lag.to();
        }
      }
    }
    return order;
  }

  private static List<List<Lag>> leaving(int size, List<Lag> lags) {
    List<List<Lag>> leaving = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      leaving.add(new ArrayList<>());
    }
    lags.forEach(lag -> leaving.get(lag.from()).add(lag));
    return leaving;
  }

  /** Returns the lags as arcs that hold in every mode, by the place of the activity they leave. */
  static List<Instance.Arc> arcs(Instance instance, int[] order, List<Lag> lags) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return lags.stream()
        .map(lag -> new Instance.Arc(lag.from(), lag.to(), leastDistance(instance, lag)))
        .sorted(Comparator.comparingInt(arc -> places[arc.from()]))
        .toList();
  }

  /** A pause can make up any distance, except in a lag that asks for some working time. */
  private static int leastDistance(Instance instance, Lag lag) {
    boolean paused = lag.length() <= 0 && !lag.time().isContinuous();
    int longest = 0;
    for (Way way : lag.toFinish() ? instance.usable(lag.to()) : List.<Way>of()) {
      paused |= !way.time().isContinuous();
      longest = Math.max(longest, way.duration());
    }
    int shortest = lag.fromFinish() ? instance.durations[lag.from()] : 0;
    return paused ? -Limits.HORIZON : lag.length() + shortest - longest;
  }

  /**
   * Raises the starts as the links demand, with each activity in its earliest mode, and returns the
   * latest of the earliest finishes.
   */
  static int followLinks(Instance instance, int[] order, List<Lag> links, int[] starts) {
    List<List<Lag>> leaving = leaving(starts.length, links);
    int[] finishes = new int[starts.length];
    for (int i : order) {
      int start = BEYOND;
      int finish = BEYOND;
      for (Way way : instance.usable(i)) {
        int own = way.firstStart(starts[i], finishes[i]);
        start = Math.min(start, own);
        finish = Math.min(finish, way.finish(own));
      }
      starts[i] = start;
      finishes[i] = finish;
      for (Lag lag : leaving.get(i)) {
        int[] times = lag.toFinish() ? finishes : starts;
        int time = Math.min(BEYOND, lag.earliest(lag.fromFinish() ? finish : start));
        times[lag.to()] = Math.max(times[lag.to()], time);
      }
    }
    return Arrays.stream(finishes).max().orElse(0);
  }

  /**
   * Raises values along the arcs, or against them, until none changes. If a cycle of positive
   * length would raise them for ever, it returns false and leaves them alone.
   */
  static boolean raise(List<Instance.Arc> arcs, boolean along, int[] values) {
    long[] raised = Arrays.stream(values).asLongStream().toArray();
    int[] sources = new int[values.length];
    Arrays.fill(sources, -1);
    boolean changed = true;
    for (boolean inOrder = along; changed; inOrder = !inOrder) {
      changed = false;
      for (int index = 0; index < arcs.size(); index++) {
        Instance.Arc arc = arcs.get(inOrder ? index : arcs.size() - 1 - index);
        int source = along ? arc.from() : arc.to();
        int target = along ? arc.to() : arc.from();
        if (raised[source] + arc.distance() > raised[target]) {
          raised[target] = raised[source] + arc.distance();
          sources[target] = source;
          changed = true;
        }
      }
      if (changed && hasCycle(sources)) {
        return false;
      }
    }
    Arrays.setAll(values, i -> (int) Math.min(2L * Limits.HORIZON, raised[i]));
    return true;
  }

  /**
   * Each value is at most its source's plus the arc, and one is less, so the length is positive.
   */
  private static boolean hasCycle(int[] sources) {
    int[] walks = new int[sources.length];
    for (int first = 0; first < sources.length; first++) {
      int i = first;
      for (; i >= 0 && walks[i] == 0; i = sources[i]) {
        walks[i] = first + 1;
      }
      if (i >= 0 && walks[i] == first + 1) {
        return true;
      }
    }
    return false;
  }
}
