package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;

/** Treats a decided order as a link, and decides an order when the other one no longer fits. */
public final class Orders implements Reason {
  private final Trail trail;
  private final OrderPairs pairs;

  /**
   * Each activity finishes at a variable plus an offset: its start and duration, if that is fixed.
   */
  private final int[] finishes;

  private final int[] offsets;

  public Orders(OrderPairs pairs, int[] finishes, int[] offsets, Trail trail) {
    this.trail = trail;
    this.finishes = finishes;
    this.offsets = offsets;
    this.pairs = pairs;
  }

  /**
   * Passes on an activity's earliest finish if the parity is 0, and else its latest start; returns
   * false on a conflict.
   */
  public boolean propagateEnd(int activity, int parity) {
    int[] rivals = pairs.rivals[activity];
    long[] leading = pairs.leading[activity];
    int[] bounds = trail.bounds;
    int side = parity == 0 ? 2 * finishes[activity] : 2 * activity + 1;
    for (int i = 0; i < rivals.length; i++) {
      int target = parity == 0 ? 2 * rivals[i] : 2 * finishes[rivals[i]] + 1;
      int value = bounds[side] + offsets[parity == 0 ? activity : rivals[i]];
      if (value > bounds[target]) {
        long order = parity == 0 ? leading[i] : Literal.not(leading[i]);
        if (Literal.holds(order, bounds)) {
          if (!trail.set(Literal.of(target, value), this, Literal.side(order))) {
            return false;
          }
        } else if (value + bounds[target ^ 1] > 0) {
          trail.set(Literal.not(order), this, Literal.side(order));
        }
      }
    }
    return true;
  }

  /** Applies the order that an order variable's side has just decided. */
  public boolean propagateOrder(int side) {
    int leader = pairs.leader(side);
    int follower = pairs.leader(side ^ 1);
    int finish = finishes[leader];
    return trail.set(Literal.atLeast(follower, trail.lowest(finish) + offsets[leader]), this, side)
        && trail.set(Literal.atMost(finish, trail.highest(follower) - offsets[leader]), this, side);
  }

  /** Returns the weakest bound that gives a pushed literal through the order of some data. */
  long causeOf(long literal, long data) {
    int leader = pairs.leader((int) data);
    int follower = pairs.leader((int) data ^ 1);
    int source = (Literal.side(literal) & 1) == 0 ? 2 * finishes[leader] : 2 * follower + 1;
    return Literal.of(source, Literal.value(literal) - offsets[leader]);
  }

  /** The data is the side of the order that pushed a start, or that was ruled out. */
  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int order = (int) data;
    if (Literal.side(literal) == (order ^ 1)) {
      int leader = pairs.leader(order);
      int follower = pairs.leader(order ^ 1);
      int finish = trail.boundBefore(2 * finishes[leader], entry) + offsets[leader];
      int latest = -trail.boundBefore(2 * follower + 1, entry);
      int cut = (latest + finish) / 2;
      why.because(Literal.atLeast(finishes[leader], cut + 1 - offsets[leader]));
      why.because(Literal.atMost(follower, cut));
    } else {
      why.because(causeOf(literal, data));
      why.because(Literal.of(order, 1 - (order & 1)));
    }
    why.step(Rule.ORDER, order >> 1);
  }
}
