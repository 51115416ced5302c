package dev.pincer.check.evidence;

import java.util.List;

/**
 * The variables for modes and finishes, and the rules that use them. Like those of {@link
 * Inferences}, each removes only values that no schedule within the ranges takes.
 */
final class Choices {
  private final Ranges ranges;
  private final int end;
  private final List<List<Way>> ways;

  /** Each activity's first mode's variable, which is 1 if it runs in that mode. */
  private final int[] firstModes;

  private final int[] finishes;

  /** Declares the variables of the activities in this order, which must name each of them once. */
  Choices(Premises premises, Ranges ranges, int[] order, int end) {
    this.ranges = ranges;
    this.end = end;
    ways = premises.ways();
    firstModes = new int[order.length];
    finishes = new int[order.length];
    for (int activity : order) {
      firstModes[activity] = ranges.count;
      ways.get(activity).forEach(way -> ranges.add(0, way.fits() ? 1 : 0));
    }
    for (int activity : order) {
      finishes[activity] = ranges.count;
      ranges.add(premises.earliestFinish(activity), Math.min(end, premises.deadline(activity)));
    }
  }

  int finish(int activity) {
    return finishes[activity];
  }

  private boolean isOpen(int activity, int mode) {
    return ranges.high[firstModes[activity] + mode] == 1;
  }

  /** The second end is at least a lag after the first. */
  void tie(int first, int second, Lag lag) {
    int from = lag.fromFinish() ? finishes[first] : first;
    int to = lag.toFinish() ? finishes[second] : second;
    ranges.atLeast(to, lag.earliest(ranges.low[from]));
    ranges.atMost(from, lag.latest(ranges.high[to]));
  }

  /** An activity has one mode, and starts and finishes as that mode can. */
  void span(int activity) {
    place(activity, 0, Long.MAX_VALUE, 0, 0);
  }

  /** The modes that the others leave no room throughout an interval stay out of it. */
  void crowd(Pool pool, int resource, int activity, int from, int to) {
    long room = pool.peak(from, to);
    for (int other = 0; other < finishes.length; other++) {
      if (other != activity && ranges.high[other] <= from && ranges.low[finishes[other]] >= to) {
        room -= leastDemand(other, resource);
      }
    }
    place(activity, resource, from < to ? Math.max(0, room) : Long.MAX_VALUE, from, to);
  }

  private int leastDemand(int activity, int resource) {
    int least = Integer.MAX_VALUE;
    for (int mode = 0; mode < ways.get(activity).size(); mode++) {
      if (isOpen(activity, mode)) {
        least = Math.min(least, ways.get(activity).get(mode).demands()[resource]);
      }
    }
    return least;
  }

  /** Closes the modes that have no start left, and narrows both ends to what the others have. */
  private void place(int activity, int resource, long room, int from, int to) {
    keepChosen(activity);
    int finish = finishes[activity];
    int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    int[] most = {-1, -1};
    for (int mode = 0; mode < ways.get(activity).size(); mode++) {
      Way way = ways.get(activity).get(mode);
      int first = way.firstStart(ranges.low[activity], ranges.low[finish]);
      int last = way.lastStart(ranges.high[activity], ranges.high[finish]);
      if (room < Long.MAX_VALUE && way.demands()[resource] > room) {
        first = first < to && way.finish(first) > from ? way.firstStart(to, 0) : first;
        last = last < to && way.finish(last) > from ? way.lastStart(last, from) : last;
      }
      if (first > last) {
        ranges.atMost(firstModes[activity] + mode, 0);
      } else if (isOpen(activity, mode)) {
        least = new int[] {Math.min(least[0], first), Math.min(least[1], way.finish(first))};
        most = new int[] {Math.max(most[0], last), Math.max(most[1], way.finish(last))};
      }
    }
    keepLastOpen(activity);
    ranges.atLeast(activity, least[0]);
    ranges.atLeast(finish, least[1]);
    ranges.atMost(activity, most[0]);
    ranges.atMost(finish, most[1]);
  }

  /** A mode that is chosen closes the others. */
  private void keepChosen(int activity) {
    int count = ways.get(activity).size();
    int chosen = 0;
    while (chosen < count && ranges.low[firstModes[activity] + chosen] == 0) {
      chosen++;
    }
    for (int mode = 0; chosen < count && mode < count; mode++) {
      ranges.atMost(firstModes[activity] + mode, mode == chosen ? 1 : 0);
    }
  }

  /** A mode is chosen when all others are closed. */
  private void keepLastOpen(int activity) {
    int open = 0;
    int last = 0;
    for (int mode = 0; mode < ways.get(activity).size(); mode++) {
      open += isOpen(activity, mode) ? 1 : 0;
      last = isOpen(activity, mode) ? mode : last;
    }
    if (open == 1) {
      ranges.atLeast(firstModes[activity] + last, 1);
    }
  }

  /** Closes an activity's modes that cost an interval more than the others leave at the least. */
  void afford(Account account, int activity, int begin, int finish) {
    int to = Math.min(finish, Math.max(0, end));
    int from = Math.min(begin, to);
    long left = account.capacity() * (to - from) + account.allowance();
    for (int other = 0; other < finishes.length; other++) {
      long least = Long.MAX_VALUE;
      for (int mode = 0; other != activity && mode < ways.get(other).size(); mode++) {
        least =
            isOpen(other, mode) ? Math.min(least, charge(account, other, mode, from, to)) : least;
      }
      left -= least == Long.MAX_VALUE ? 0 : least;
    }
    boolean affordable = false;
    for (int mode = 0; mode < ways.get(activity).size(); mode++) {
      if (charge(account, activity, mode, from, to) > left) {
        ranges.atMost(firstModes[activity] + mode, 0);
      }
      affordable |= isOpen(activity, mode);
    }
    ranges.contradiction |= !affordable;
  }

  /**
   * An activity that sticks out at both ends fills the interval, so only one end counts. One that
   * cannot stick out at the later end is charged in full, so that cutting the interval off at an
   * earlier end than the search had never weakens a step.
   */
  private long charge(Account account, int activity, int mode, int from, int to) {
    int late = ranges.high[finishes[activity]] - to;
    int outside = Math.max(from - ranges.low[activity], late);
    int inside = ways.get(activity).get(mode).duration() - Math.max(0, outside);
    return account.prices()[activity][mode]
        + account.weights()[activity][mode]
            * Math.max(0, late > 0 ? Math.min(to - from, inside) : inside);
  }
}
