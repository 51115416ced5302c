package dev.pincer.exact.learning;

import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.exact.learning.propagator.IntervalSpending;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.exact.learning.propagator.Orders;
import dev.pincer.exact.learning.propagator.Spans;
import dev.pincer.exact.learning.propagator.Ties;
import dev.pincer.exact.learning.propagator.TotalSpending;
import java.util.List;

/** The cheap propagation of a flexible network, which takes the place of the links. */
final class Flexibility {
  /** Intervals are tested after every change, so only the tightest ledgers get them. */
  private static final int MOST_INTERVALS = 2;

  private final ModeVariables variables;
  private final Orders orders;
  private final Trail trail;
  private final Spans spans;
  private final Ties ties;
  private TotalSpending[] spendings = new TotalSpending[0];
  private IntervalSpending[] intervals = new IntervalSpending[0];
  private boolean modeClosed;

  Flexibility(ModeVariables variables, Orders orders, Trail trail) {
    this.variables = variables;
    this.orders = orders;
    this.trail = trail;
    spans = new Spans(variables, trail);
    ties = new Ties(variables, trail);
  }

  /** Passes on every finish as if it had just moved, and chooses lone modes. */
  boolean begin() {
    for (int finish = variables.finish(0); finish < variables.end(); finish++) {
      if (!spans.choose(variables.owner(finish))
          || !passOn(2 * finish)
          || !passOn(2 * finish + 1)) {
        return false;
      }
    }
    return true;
  }

  void spendBy(List<TotalSpending> chosen, int end) {
    intervals =
        chosen.stream()
            .filter(each -> each.ledger().countsWork())
            .limit(MOST_INTERVALS)
            .map(each -> new IntervalSpending(each.ledger(), variables, trail, end))
            .toArray(IntervalSpending[]::new);
    spendings = chosen.toArray(new TotalSpending[0]);
    modeClosed = true;
  }

  /** Passes on the side of a start, a mode or a finish; returns false on a conflict. */
  boolean passOn(int side) {
    int variable = side >> 1;
    if (variables.isMode(variable)) {
      modeClosed = true;
      return spans.propagate(side);
    }
    int activity = variables.owner(variable);
    boolean facesRivals = (variable == activity) == ((side & 1) == 1);
    return spans.propagate(side)
        && ties.propagate(side)
        && (!facesRivals || orders.propagateEnd(activity, side & 1));
  }

  /** Runs the ledgers within intervals, which costs more; returns false on a conflict. */
  boolean propagateIntervals() {
    int size = trail.size;
    for (int index = 0; index < intervals.length && trail.size == size; index++) {
      if (!intervals[index].propagate()) {
        return false;
      }
    }
    return true;
  }

  /** Runs the ledgers until one changes something; returns false on a conflict. */
  boolean propagateLedgers() {
    int size = trail.size;
    for (int index = 0; modeClosed && index < spendings.length && trail.size == size; index++) {
      if (!spendings[index].propagate()) {
        return false;
      }
    }
    modeClosed = false;
    return true;
  }
}
