package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;

/**
 * Notices when links and orders push a start round in a circle. Left alone they would move it a few
 * steps at a time until its window is empty; the circle's orders alone are the better conflict, as
 * they fail at any time.
 */
public final class Cycles {
  private static final int NOWHERE = -1;

  private final Trail trail;
  private final Links links;
  private final Orders orders;
  private final IntList path = new IntList();

  public Cycles(Links links, Orders orders, Trail trail) {
    this.trail = trail;
    this.links = links;
    this.orders = orders;
  }

  /** Returns false, with the conflict, if an earlier push of the same side led to this entry. */
  public boolean test(int entry, int firstEntry) {
    if (trail.previousEntry(entry) < firstEntry) {
      return true;
    }
    int side = trail.sideAt(entry);
    path.size = 0;
    for (int at = entry; at >= firstEntry; ) {
      long cause = causeOf(at);
      if (cause == NOWHERE) {
        return true;
      }
      path.add(at);
      if (Literal.side(cause) == side) {
        fillConflict(side & 1);
        return false;
      }
      at = trail.entryOf(cause);
    }
    return true;
  }

  private long causeOf(int entry) {
    Reason reason = trail.reasonAt(entry);
    long literal = trail.literalAt(entry);
    if (reason == links) {
      return Links.causeOf(literal, trail.dataAt(entry));
    }
    return reason == orders ? orders.causeOf(literal, trail.dataAt(entry)) : NOWHERE;
  }

  /** The checker takes the steps in the opposite order, and they must then go along the arcs. */
  private void fillConflict(int parity) {
    trail.conflict.clear();
    for (int i = 0; i < path.size; i++) {
      int entry = path.items[parity == 0 ? i : path.size - 1 - i];
      int pushed = trail.sideAt(entry) >> 1;
      int pusher = Literal.side(causeOf(entry)) >> 1;
      int order = trail.reasonAt(entry) == orders ? (int) trail.dataAt(entry) : 0;
      if (order != 0) {
        trail.conflict.because(Literal.of(order, 1 - (order & 1)));
      }
      trail.conflict.step(
          Rule.WALK,
          parity == 0 ? pusher : pushed,
          parity == 0 ? pushed : pusher,
          order >> 1,
          i == path.size - 1 ? 1 : 0);
    }
  }
}
