package dev.pincer.heuristic.modes;

/** How far one choice of modes is over each budget, and a penalty for that. */
public final class Spending {
  private final ModeMenu menu;
  private final double[] rates;

  /** Negative where something is left. */
  private final long[] excess;

  /** Takes the penalty for each unit over each budget, which the caller may go on changing. */
  public Spending(ModeMenu menu, double[] rates) {
    this.menu = menu;
    this.rates = rates;
    excess = new long[rates.length];
  }

  /** Turns to another choice of modes. */
  public void reset(int[] modes) {
    for (int budget = 0; budget < excess.length; budget++) {
      long total = -menu.amounts()[budget];
      for (int activity = 0; activity < modes.length; activity++) {
        total += menu.use(menu.number(activity, modes[activity]), budget);
      }
      excess[budget] = total;
    }
  }

  /** Turns to a choice whose excess is known. */
  public void resume(long[] known) {
    System.arraycopy(known, 0, excess, 0, excess.length);
  }

  /** Changes one activity's mode in the choice. */
  public void change(int[] modes, int activity, int mode) {
    int from = menu.number(activity, modes[activity]);
    int to = menu.number(activity, mode);
    for (int budget = 0; budget != excess.length; budget++) {
      excess[budget] += menu.use(to, budget) - menu.use(from, budget);
    }
    modes[activity] = mode;
  }

  /** Returns what the penalty would be if one mode took another's place; both go by number. */
  public double penaltyAfter(int from, int to) {
    double penalty = 0;
    for (int budget = 0; budget != excess.length; budget++) {
      long over = excess[budget] + menu.use(to, budget) - menu.use(from, budget);
      // Arithmetic instead of a branch, which the processor could not predict.
      penalty += rates[budget] * (double) (over & ~(over >> 63));
    }
    return penalty;
  }

  /** Returns by how much each budget is overspent. Never write to it. */
  public long[] excess() {
    return excess;
  }

  public boolean isAffordable() {
    for (long over : excess) {
      if (over > 0) {
        return false;
      }
    }
    return true;
  }
}
