package dev.pincer.check.evidence;

import dev.pincer.model.network.Limits;

/**
 * The rules of a derivation. Each removes only values that no schedule within the ranges takes,
 * whatever its arguments are, so a wrong step can fail a proof but never pass one.
 */
final class Inferences {
  /** Later than any finish. */
  private static final int FOR_EVER = 2 * Limits.HORIZON;

  private final Ranges ranges;
  private final int[] durations;
  private int walkOrigin;
  private int walkEnd = -1;
  private long walkLength;

  Inferences(Ranges ranges, int[] durations) {
    this.ranges = ranges;
    this.durations = durations;
  }

  /** One literal of a clause is true, so if all others are false it is the last one. */
  void clause(int[] literals) {
    int open = -1;
    for (int i = 0; i < literals.length; i += 2) {
      if (!ranges.isFalse(literals[i], literals[i + 1])) {
        if (open >= 0) {
          return;
        }
        open = i;
      }
    }
    if (open < 0) {
      ranges.contradiction = true;
    } else {
      ranges.require(literals[open], literals[open + 1]);
    }
  }

  /** The successor starts at least a distance after the predecessor. */
  void link(int predecessor, int successor, int distance) {
    ranges.atLeast(successor, ranges.low[predecessor] + distance);
    ranges.atMost(predecessor, ranges.high[successor] - distance);
  }

  /** The variable is 1 if the first activity precedes the second, and 0 if it follows it. */
  void order(int variable, int first, int second) {
    order(variable, first, second, first, durations[first], second, durations[second]);
  }

  /** The same, where each activity finishes no sooner than a variable plus an offset. */
  void order(
      int variable,
      int first,
      int second,
      int firstEnd,
      int firstOffset,
      int secondEnd,
      int secondOffset) {
    if (ranges.low[firstEnd] + firstOffset > ranges.high[second]) {
      ranges.atMost(variable, 0);
    }
    if (ranges.low[secondEnd] + secondOffset > ranges.high[first]) {
      ranges.atLeast(variable, 1);
    }
    if (ranges.low[variable] == 1) {
      link(firstEnd, second, firstOffset);
    } else if (ranges.high[variable] == 0) {
      link(secondEnd, first, secondOffset);
    }
  }

  /**
   * Adds an arc that holds to the walk, or begins a new walk with it. A walk that returns to its
   * origin with a positive length would put that after itself.
   */
  void walk(int from, int to, int distance, boolean anew) {
    if (anew || from != walkEnd) {
      walkOrigin = from;
      walkLength = 0;
    }
    walkEnd = to;
    walkLength += distance;
    ranges.contradiction |= to == walkOrigin && walkLength > 0;
  }

  /** Forgets the walk, whose orders may have held only while a clause was denied. */
  void endWalk() {
    walkEnd = -1;
  }

  /** If the others that run throughout an interval leave an activity no room, it stays out. */
  void block(Pool pool, int activity, int from, int to) {
    int[] members = pool.members();
    long own = 0;
    long others = 0;
    for (int i = 0; i < members.length; i++) {
      int member = members[i];
      if (member == activity) {
        own = pool.weights()[i];
      } else if (ranges.high[member] <= from && ranges.low[member] + durations[member] >= to) {
        others += pool.weights()[i];
      }
    }
    if (own > 0 && own + others > pool.peak(from, to)) {
      limitOverlap(activity, from, to, 0);
    }
  }

  /** An activity does no more work in an interval than the least work of the others leaves. */
  void work(Pool pool, int activity, int from, int to) {
    long left = pool.supply(from, to) - leastWork(pool, activity, from, to);
    limitWork(activity, pool.weightOf(activity), from, to, left);
  }

  /** Ties a division's variable to the work on the far side of a point from its pivot. */
  void split(int variable, Division division, int activity, int point) {
    if (point <= division.pivot()) {
      earlyFlank(variable, division, activity, point);
    }
    if (point >= division.pivot()) {
      lateFlank(variable, division, activity, point);
    }
  }

  /** Work after an earlier point lies after the pivot, but for what fits between the two. */
  private void earlyFlank(int variable, Division division, int activity, int point) {
    Pool pool = division.pool();
    long after = leastWork(pool, activity, point, FOR_EVER) - pool.supply(point, division.pivot());
    long own = pool.weightOf(activity);
    long least = after + own * leastOverlap(activity, point, FOR_EVER);
    ranges.atLeast(variable, (int) (Math.max(0, least) / division.quantum()));
    long most = (ranges.high[variable] + 1L) * division.quantum() - 1;
    limitWork(activity, own, point, FOR_EVER, most - after);
  }

  /** Work before a later point lies before the pivot, but for what fits between the two. */
  private void lateFlank(int variable, Division division, int activity, int point) {
    Pool pool = division.pool();
    long before = leastWork(pool, activity, 0, point) - pool.supply(division.pivot(), point);
    long own = pool.weightOf(activity);
    long least = before + own * leastOverlap(activity, 0, point);
    ranges.atMost(variable, (int) ((division.total() - Math.max(0, least)) / division.quantum()));
    long most = division.total() - (long) ranges.low[variable] * division.quantum();
    limitWork(activity, own, 0, point, most - before);
  }

  /** Returns the work that all members but one do in an interval at least. */
  private long leastWork(Pool pool, int skipped, int from, int to) {
    int[] members = pool.members();
    long work = 0;
    for (int i = 0; i < members.length; i++) {
      if (members[i] != skipped) {
        work += (long) pool.weights()[i] * leastOverlap(members[i], from, to);
      }
    }
    return work;
  }

  private void limitWork(int activity, long weight, int from, int to, long most) {
    if (most < 0) {
      ranges.contradiction = true;
    } else if (weight > 0) {
      limitOverlap(activity, from, to, (int) Math.min(to - from, most / weight));
    }
  }

  /** The starts that overlap by more than the most are consecutive: each end moves past them. */
  private void limitOverlap(int activity, int from, int to, int most) {
    if (overlap(activity, ranges.low[activity], from, to) > most) {
      ranges.atLeast(activity, to - most);
    }
    if (overlap(activity, ranges.high[activity], from, to) > most) {
      ranges.atMost(activity, from + most - durations[activity]);
    }
  }

  /** The overlap rises and then falls with the start, so it is least at one end of the range. */
  private int leastOverlap(int activity, int from, int to) {
    return Math.min(
        overlap(activity, ranges.low[activity], from, to),
        overlap(activity, ranges.high[activity], from, to));
  }

  private int overlap(int activity, int start, int from, int to) {
    return Math.max(0, Math.min(to, start + durations[activity]) - Math.max(from, start));
  }
}
