package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;

/** Pushes earliest starts forward and latest starts backward along the arcs. */
public final class Links implements Reason {
  private final Trail trail;
  private final Arcs successors;
  private final Arcs predecessors;

  public Links(Network network, Trail trail) {
    this.trail = trail;
    successors = network.allSuccessors();
    predecessors = network.allPredecessors();
  }

  /** Passes the bound of a start's side on; returns false on a conflict. */
  public boolean propagate(int side) {
    int parity = side & 1;
    Arcs arcs = parity == 0 ? successors : predecessors;
    int[] bounds = trail.bounds;
    int end = arcs.first()[(side >> 1) + 1];
    for (int arc = arcs.first()[side >> 1]; arc != end; arc++) {
      int target = 2 * arcs.other()[arc] + parity;
      int lag = arcs.lag()[arc];
      if (bounds[target] < bounds[side] + lag
          && !trail.set(
              Literal.of(target, bounds[side] + lag), this, ((long) lag << Integer.SIZE) | side)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the weakest bound that gives a literal along the arc of some data. */
  static long causeOf(long literal, long data) {
    return Literal.of((int) data, Literal.value(literal) - (int) (data >> Integer.SIZE));
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int source = (int) data;
    int target = Literal.side(literal);
    why.because(causeOf(literal, data));
    boolean forward = (source & 1) == 0;
    why.step(Rule.LINK, (forward ? source : target) >> 1, (forward ? target : source) >> 1, 0, 0);
  }
}
