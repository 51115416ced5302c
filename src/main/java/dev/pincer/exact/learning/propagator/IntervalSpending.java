package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.Network;

/**
 * Keeps a ledger within an interval: the work that must fall there, and the priced use of all
 * activities, against what the interval and the budgets offer. So capacity that the beginning and
 * the end of a schedule waste is missing from its middle, and closes modes there.
 *
 * <p>An activity <em>escapes</em> by as much as it can start before the interval or finish after
 * it. The interval wanders towards the tightest one, an end at a time.
 */
public final class IntervalSpending implements Reason {
  private static final int NOBODY = -1;

  /** Besides its neighbour, an end tries a place that moves on by this many strides each time. */
  private static final int JUMP = 7;

  /** Shorter intervals than this part of the whole are often tight, but the timetable has them. */
  private static final int SHORTEST_PART = 4;

  private static final int MOST_STRIDES = 256;

  private final Trail trail;
  private final ModeVariables variables;
  private final int number;
  private final int end;
  private final int size;
  private final long capacity;
  private final long allowance;

  // By the variable of a mode, less that of the first.
  private final long[] weights;
  private final long[] prices;
  private final int[] durations;

  private final int firstMode;
  private final int stride;
  private final long[] least;
  private final int[] escapes;
  private int from;
  private int to;
  private int calls;

  /** Prepares for work that finishes by a time. */
  public IntervalSpending(Ledger ledger, ModeVariables variables, Trail trail, int end) {
    this.trail = trail;
    this.variables = variables;
    this.end = end;
    Network network = variables.network;
    number = ledger.number();
    size = network.size();
    allowance = ledger.limit(network, 0);
    capacity = ledger.limit(network, 1) - allowance;
    firstMode = variables.mode(0, 0);
    weights = new long[variables.finish(0) - firstMode];
    prices = new long[weights.length];
    durations = new int[weights.length];
    for (int activity = 0; activity < size; activity++) {
      for (int position = 0; position < network.modes(activity).length; position++) {
        int index = variables.mode(activity, position) - firstMode;
        weights[index] = ledger.weight(network, activity, position);
        prices[index] = ledger.price(network, activity, position);
        durations[index] = network.modes(activity)[position].duration();
      }
    }
    stride = 1 + end / MOST_STRIDES;
    least = new long[size];
    escapes = new int[size];
    to = end;
  }

  /** Returns false on a conflict. */
  public boolean propagate() {
    long slack = slack(from, to);
    calls++;
    int step = (calls & 2) == 0 ? stride : -stride;
    int jump = (int) (((long) calls * JUMP * stride) % Math.max(1, end));
    for (int trial = 0; trial < 2 && slack >= 0; trial++) {
      int begin = (calls & 1) == 0 ? from : trial == 0 ? from + step : jump;
      int finish = (calls & 1) == 1 ? to : trial == 0 ? to + step : jump + 1;
      long other =
          begin >= 0 && finish <= end && finish - begin > end / SHORTEST_PART
              ? slack(begin, finish)
              : slack;
      if (other < slack) {
        slack = other;
        from = begin;
        to = finish;
      }
    }
    if (slack < 0) {
      trail.conflict.clear();
      blame(NOBODY, NOBODY, from, to, trail.size, trail.conflict);
      return false;
    }
    return closeModes(slack);
  }

  private long slack(int begin, int finish) {
    long slack = allowance + capacity * (finish - begin);
    int[] bounds = trail.bounds;
    for (int activity = 0; activity < size; activity++) {
      slack -=
          leastCharge(activity, escape(activity, begin, finish, bounds), finish - begin, bounds);
    }
    return slack;
  }

  private int escape(int activity, int begin, int finish, int[] bounds) {
    int late = -bounds[2 * variables.finish(activity) + 1] - finish;
    return Math.max(0, Math.max(begin - bounds[2 * activity], late));
  }

  private long leastCharge(int activity, int escape, int length, int[] bounds) {
    long found = Long.MAX_VALUE;
    for (int mode = variables.mode(activity, 0); mode < variables.mode(activity + 1, 0); mode++) {
      if (bounds[2 * mode + 1] < 0) {
        found = Math.min(found, charge(mode, escape, length));
      }
    }
    return found;
  }

  private long charge(int mode, int escape, int length) {
    int index = mode - firstMode;
    return prices[index]
        + weights[index] * Math.max(0, Math.min(length, durations[index] - escape));
  }

  private boolean closeModes(long slack) {
    int[] bounds = trail.bounds;
    long interval = ((long) from << Integer.SIZE) | to;
    for (int activity = 0; activity < size; activity++) {
      int escape = escape(activity, from, to, bounds);
      long affordable = slack + leastCharge(activity, escape, to - from, bounds);
      for (int mode = variables.mode(activity, 0); mode < variables.mode(activity + 1, 0); mode++) {
        if (charge(mode, escape, to - from) > affordable
            && !trail.set(Literal.atMost(mode, 0), this, interval)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int mode = Literal.side(literal) >> 1;
    blame(variables.owner(mode), mode, (int) (data >> Integer.SIZE), (int) data, entry, why);
  }

  /** Names what makes all charges too high, with one activity in a given mode if there is one. */
  private void blame(int subject, int mode, int begin, int finish, int entry, Explanation why) {
    int length = finish - begin;
    long surplus = -allowance - capacity * length - 1;
    for (int activity = 0; activity < size; activity++) {
      int late = -trail.boundBefore(2 * variables.finish(activity) + 1, entry) - finish;
      escapes[activity] =
          Math.max(0, Math.max(begin - trail.boundBefore(2 * activity, entry), late));
      least[activity] =
          chargeBefore(
              activity, activity == subject ? mode : NOBODY, escapes[activity], length, entry);
      surplus += least[activity];
    }
    // Whole activities go first, since each takes several literals with it.
    for (int activity = 0; activity < size; activity++) {
      int late = -trail.rootBound(2 * variables.finish(activity) + 1) - finish;
      int escape = Math.max(0, Math.max(begin - trail.rootBound(2 * activity), late));
      long gain =
          least[activity]
              - chargeBefore(activity, activity == subject ? mode : NOBODY, escape, length, 0);
      if (gain <= surplus) {
        surplus -= gain;
        escapes[activity] = NOBODY;
      }
    }
    for (int activity = 0; activity < size; activity++) {
      if (escapes[activity] != NOBODY) {
        surplus =
            name(activity, activity == subject ? mode : NOBODY, begin, finish, surplus, entry, why);
      }
    }
    why.step(Rule.LEDGER, number, Math.max(0, subject), begin, finish);
  }

  /** Returns the charge of one mode, or the least of those that were open before an entry. */
  private long chargeBefore(int activity, int only, int escape, int length, int entry) {
    if (only != NOBODY) {
      return charge(only, escape, length);
    }
    long found = Long.MAX_VALUE;
    for (int mode = variables.mode(activity, 0); mode < variables.mode(activity + 1, 0); mode++) {
      if (trail.boundBefore(2 * mode + 1, entry) < 0) {
        found = Math.min(found, charge(mode, escape, length));
      }
    }
    return found;
  }

  /**
   * Names the weakest bounds and the closed modes that keep enough of a charge; returns the rest.
   */
  private long name(
      int activity, int only, int begin, int finish, long surplus, int entry, Explanation why) {
    int length = finish - begin;
    long needed = least[activity] - surplus;
    int escape = escapes[activity];
    for (int step = Integer.highestOneBit(end); step > 0; step >>= 1) {
      if (escape + step <= end
          && chargeBefore(activity, only, escape + step, length, entry) >= needed) {
        escape += step;
      }
    }
    why.because(Literal.atLeast(activity, begin - escape));
    why.because(Literal.atMost(variables.finish(activity), finish + escape));
    long counted = chargeBefore(activity, only, escape, length, entry);
    for (int mode = variables.mode(activity, 0);
        only == NOBODY && mode < variables.mode(activity + 1, 0);
        mode++) {
      long own = charge(mode, escape, length);
      if (own < needed) {
        why.because(Literal.atMost(mode, 0));
      } else {
        counted = Math.min(counted, own);
      }
    }
    return counted - needed;
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
