package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.Tie;
import java.util.Arrays;

/** What {@link Links} is where finishes are variables of their own, and lags may skip steps. */
public final class Ties implements Reason {
  private final Trail trail;
  private final ModeVariables variables;
  private final Tie[] ties;

  /** For each side, the ties that pass its bound on. */
  private final int[][] leaving;

  public Ties(ModeVariables variables, Trail trail) {
    this.variables = variables;
    this.trail = trail;
    ties = variables.network.ties().toArray(new Tie[0]);
    IntList[] lists = new IntList[2 * variables.end()];
    Arrays.setAll(lists, side -> new IntList());
    for (int index = 0; index < ties.length; index++) {
      lists[sourceOf(ties[index], 0)].add(index);
      lists[sourceOf(ties[index], 1)].add(index);
    }
    leaving = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
  }

  private int sourceOf(Tie tie, int parity) {
    return 2 * variables.variableOf(parity == 0 ? tie.from() : tie.to()) + parity;
  }

  private static int across(Tie tie, int parity, int bound) {
    return parity == 0 ? tie.earliest(bound) : -tie.latest(-bound);
  }

  /** Passes the bound of a side on; returns false on a conflict. */
  public boolean propagate(int side) {
    int parity = side & 1;
    for (int index : leaving[side]) {
      int target = sourceOf(ties[index], parity ^ 1) ^ 1;
      if (!trail.set(
          Literal.of(target, across(ties[index], parity, trail.bounds[side])), this, index)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    Tie tie = ties[(int) data];
    int parity = Literal.side(literal) & 1;
    int needed = 1 - across(tie, parity ^ 1, 1 - Literal.value(literal));
    why.because(Literal.of(sourceOf(tie, parity), needed));
    why.step(Rule.TIE, tie.from(), tie.to(), 0, 0);
  }
}
