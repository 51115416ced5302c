package dev.pincer.model.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The modes and budgets that matter. It drops modes that fit nowhere, cannot be afforded or are
 * dominated, and budgets that cannot bind, until nothing changes. Modes and budgets keep their
 * positions in the network. The arrays are shared: never write to them.
 */
public final class ModeReduction {
  private final Network network;
  private final int[][] kept;
  private final int[][] standIns;
  private int[] budgets;
  private boolean infeasible;

  private ModeReduction(Network network, boolean byDominance) {
    this.network = network;
    kept = new int[network.size()][];
    standIns = new int[network.size()][];
    budgets = IntStream.range(0, network.budgets().length).toArray();
    for (int activity = 0; activity < kept.length; activity++) {
      kept[activity] = new int[network.modes(activity).length];
      Arrays.setAll(kept[activity], mode -> mode);
      standIns[activity] = kept[activity].clone();
      dropMisfits(activity);
    }
    boolean changed = true;
    while (changed && !infeasible) {
      changed = dropUnaffordable();
      changed |= dropSlackBudgets();
      changed |= byDominance && dropDominated();
    }
  }

  /** Reduces for the makespan: if there is a schedule, a shortest one uses only what is kept. */
  public static ModeReduction of(Network network) {
    return new ModeReduction(network, true);
  }

  /** Reduces for any objective: every schedule uses only what is kept. */
  public static ModeReduction withoutDominance(Network network) {
    return new ModeReduction(network, false);
  }

  /** Tells whether the reduction showed that there is no schedule. The rest then means nothing. */
  public boolean isInfeasible() {
    return infeasible;
  }

  /** Returns the positions of an activity's remaining modes, ascending; there is at least one. */
  public int[] modes(int activity) {
    return kept[activity];
  }

  /** Returns the positions of the budgets that some choice of the remaining modes overspends. */
  public int[] budgets() {
    return budgets;
  }

  /**
   * Returns a feasible schedule's modes with each dropped one replaced by one that remains. With
   * the same starts, that schedule is feasible too and no longer.
   */
  public int[] standIns(int[] modes) {
    int[] replaced = modes.clone();
    for (int activity = 0; activity < replaced.length; activity++) {
      while (standIns[activity][replaced[activity]] != replaced[activity]) {
        replaced[activity] = standIns[activity][replaced[activity]];
      }
    }
    return replaced;
  }

  private void dropMisfits(int activity) {
    int[] own = kept[activity];
    for (int position : own) {
      IndexedMode mode = network.modes(activity)[position];
      int start = mode.nextStart(network.heads()[activity]);
      if (!mode.fits()
          || start > network.lastStart(activity)
          || mode.finish(start) > network.due(activity)) {
        drop(activity, position);
      }
    }
  }

  private void drop(int activity, int position) {
    if (kept[activity].length == 1) {
      infeasible = true;
    } else {
      kept[activity] = Arrays.stream(kept[activity]).filter(mode -> mode != position).toArray();
    }
  }

  private boolean dropUnaffordable() {
    boolean changed = false;
    int[] least = new int[kept.length];
    for (int budget : budgets) {
      long spare = network.budgets()[budget];
      for (int activity = 0; activity < kept.length; activity++) {
        least[activity] = extremeUse(activity, budget, false);
        spare -= least[activity];
      }
      infeasible |= spare < 0;
      for (int activity = 0; activity < kept.length && !infeasible; activity++) {
        for (int position : kept[activity]) {
          if (network.modes(activity)[position].uses()[budget] - least[activity] > spare) {
            drop(activity, position);
            changed = true;
          }
        }
      }
    }
    return changed;
  }

  private boolean dropSlackBudgets() {
    int before = budgets.length;
    budgets = Arrays.stream(budgets).filter(this::canBind).toArray();
    return budgets.length < before;
  }

  private boolean canBind(int budget) {
    long most = 0;
    for (int activity = 0; activity < kept.length; activity++) {
      most += extremeUse(activity, budget, true);
    }
    return most > network.budgets()[budget];
  }

  private int extremeUse(int activity, int budget, boolean highest) {
    int extreme = highest ? 0 : Integer.MAX_VALUE;
    for (int position : kept[activity]) {
      int use = network.modes(activity)[position].uses()[budget];
      extreme = highest ? Math.max(extreme, use) : Math.min(extreme, use);
    }
    return extreme;
  }

  private boolean dropDominated() {
    boolean[] finishHeldBack = new boolean[kept.length];
    for (Tie tie : network.ties()) {
      finishHeldBack[Tie.activityOf(tie.to())] |= Tie.isFinish(tie.to());
    }
    boolean changed = false;
    for (int activity = 0; activity < kept.length; activity++) {
      for (int position : kept[activity]) {
        standIns[activity][position] = dominator(activity, position, finishHeldBack[activity]);
        if (standIns[activity][position] != position) {
          drop(activity, position);
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Returns a better mode, or else the mode itself. Of equals, the cheapest and first stays. */
  private int dominator(int activity, int position, boolean sameFinish) {
    IndexedMode mode = network.modes(activity)[position];
    for (int candidate : kept[activity]) {
      IndexedMode other = network.modes(activity)[candidate];
      boolean preferred =
          other.cost() < mode.cost() || (other.cost() == mode.cost() && candidate < position);
      if (replaces(other, mode, sameFinish) && (preferred || !replaces(mode, other, sameFinish))) {
        return candidate;
      }
    }
    return position;
  }

  /**
   * Tells whether a mode can take another's place at any start. An earlier finish does no harm,
   * unless a link or maximum lag holds the finish back.
   */
  private boolean replaces(IndexedMode mode, IndexedMode other, boolean sameFinish) {
    boolean sameTime =
        mode.time().equals(other.time())
            || (mode.time().isContinuous() && other.time().isContinuous());
    boolean inTime =
        sameFinish
            ? sameTime && mode.duration() == other.duration()
            : (sameTime || mode.time().isContinuous()) && mode.duration() <= other.duration();
    if (!inTime) {
      return false;
    }
    for (int resource = 0; resource < mode.demands().length; resource++) {
      if (mode.demands()[resource] > other.demands()[resource]) {
        return false;
      }
    }
    for (int budget : budgets) {
      if (mode.uses()[budget] > other.uses()[budget]) {
        return false;
      }
    }
    return true;
  }
}
