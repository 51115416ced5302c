package dev.pincer.check.evidence;

import dev.pincer.model.Activity;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The schedules that keep to some earliest times, modes and further lags. Only those that end by
 * the horizon count: if there is a schedule, one does.
 */
final class Case {
  private final Instance instance;
  private final Effort effort;
  private final int[] starts;
  private final int[] finishes;

  /** These two are shared between cases, and so are replaced and never changed. */
  private List<List<Way>> ways;

  private List<Lag> orders;

  /** Takes every schedule. */
  Case(Instance instance, Effort effort) {
    this.instance = instance;
    this.effort = effort;
    starts = instance.heads.clone();
    finishes = new int[starts.length];
    ways = instance.ways.stream().map(own -> own.stream().filter(Way::fits).toList()).toList();
    orders = List.of();
  }

  private Case(Case parent) {
    instance = parent.instance;
    effort = parent.effort;
    starts = parent.starts.clone();
    finishes = parent.finishes.clone();
    ways = parent.ways;
    orders = parent.orders;
    effort.spend(starts.length + orders.size());
  }

  Case startingFrom(int activity, int time) {
    Case child = new Case(this);
    child.starts[activity] = time;
    return child;
  }

  Case withWay(int activity, Way way) {
    Case child = new Case(this);
    child.restrict(activity, List.of(way));
    return child;
  }

  Case with(Lag order) {
    Case child = new Case(this);
    child.orders = Stream.concat(orders.stream(), Stream.of(order)).toList();
    return child;
  }

  int start(int activity) {
    return starts[activity];
  }

  int finish(int activity) {
    return finishes[activity];
  }

  List<List<Way>> ways() {
    return ways;
  }

  /** Returns what tells it from other cases. */
  List<Object> key() {
    return List.of(
        Arrays.stream(starts).boxed().toList(),
        Arrays.stream(finishes).boxed().toList(),
        ways,
        orders);
  }

  /** Moves times later as the lags demand, and tells whether the case is still open. */
  boolean followLags() {
    if (!IntStream.range(0, starts.length).allMatch(this::settle)) {
      return false;
    }
    List<Lag> lags = new ArrayList<>(instance.lags);
    lags.addAll(orders);
    Map<Integer, Lag> drivers = new HashMap<>();
    Lag moved;
    do {
      moved = null;
      effort.spend(starts.length + lags.size());
      for (Lag lag : lags) {
        int least = lag.earliest(lag.fromFinish() ? finishes[lag.from()] : starts[lag.from()]);
        int[] times = lag.toFinish() ? finishes : starts;
        if (least > times[lag.to()]) {
          times[lag.to()] = least;
          drivers.put(lag.to(), lag);
          moved = lag;
          if (!settle(lag.to())) {
            return false;
          }
        }
      }
      if (moved != null && isTooLong(cycleBehind(moved, drivers))) {
        return false;
      }
    } while (moved != null && effort.isLeft());
    return true;
  }

  /** Drops an activity's late modes, and raises its times to the earliest of the others. */
  private boolean settle(int activity) {
    Activity own = instance.project.activities().get(activity);
    int lastStart = own.fixedStart().orElse(Integer.MAX_VALUE) / instance.unit;
    int due = Math.min(instance.horizon, own.deadline().orElse(Integer.MAX_VALUE) / instance.unit);
    if (Math.max(starts[activity], finishes[activity]) > due) {
      return false;
    }
    List<Way> inTime = new ArrayList<>();
    int firstStart = Integer.MAX_VALUE;
    int firstFinish = Integer.MAX_VALUE;
    for (Way way : ways.get(activity)) {
      int start = way.firstStart(starts[activity], finishes[activity]);
      if (start <= lastStart && way.finish(start) <= due) {
        inTime.add(way);
        firstStart = Math.min(firstStart, start);
        firstFinish = Math.min(firstFinish, way.finish(start));
      }
    }
    if (!inTime.isEmpty() && inTime.size() < ways.get(activity).size()) {
      restrict(activity, inTime);
    }
    starts[activity] = firstStart;
    finishes[activity] = firstFinish;
    return !inTime.isEmpty();
  }

  private void restrict(int activity, List<Way> left) {
    effort.spend(starts.length);
    ways = new ArrayList<>(ways);
    ways.set(activity, left);
  }

  /** Follows the lags that last moved each activity, and returns their cycle, backward, or none. */
  private static List<Lag> cycleBehind(Lag last, Map<Integer, Lag> drivers) {
    List<Lag> path = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    for (Lag lag = last; lag != null; lag = drivers.get(lag.from())) {
      Integer place = places.putIfAbsent(lag.to(), path.size());
      if (place != null) {
        return path.subList(place, path.size());
      }
      path.add(lag);
    }
    return List.of();
  }

  /**
   * Saves following a cycle all the way to the horizon. Its parts have a sum only if they count the
   * same working time, which a lag that merely keeps two ends in order does on every calendar.
   */
  private boolean isTooLong(List<Lag> cycle) {
    Set<WorkingTime> clocks = new HashSet<>();
    long length = 0;
    for (int index = 0; index < cycle.size(); index++) {
      Lag out = cycle.get(index);
      Lag in = cycle.get((index + 1) % cycle.size());
      length += out.length();
      if (out.length() != 0 || !out.time().isContinuous()) {
        clocks.add(out.time());
      }
      if (in.toFinish() != out.fromFinish()) {
        long least = Long.MAX_VALUE;
        for (Way way : ways.get(out.from())) {
          least = Math.min(least, out.fromFinish() ? way.duration() : -way.duration());
          if (way.duration() > 0) {
            clocks.add(way.time());
          }
        }
        length += least;
      }
    }
    return length > 0 && clocks.size() == 1;
  }
}
