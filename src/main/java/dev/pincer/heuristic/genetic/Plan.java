package dev.pincer.heuristic.genetic;

/** A schedule with its modes, as the search with modes builds and keeps it. */
final class Plan {
  final int[] modes;
  final int[] starts;
  final int[] finishes;

  /** By how much each budget is overspent; negative where something is left. */
  final long[] excess;

  /** The latest finish. */
  int makespan;

  /** How much earlier it could be, if it is justified right and could not be moved to 0. */
  int slack;

  /** The cost apart from the penalty on budgets, whose rates change. */
  double baseCost;

  Plan(int activities, int budgets) {
    modes = new int[activities];
    starts = new int[activities];
    finishes = new int[activities];
    excess = new long[budgets];
  }

  void copy(Plan other) {
    System.arraycopy(other.modes, 0, modes, 0, modes.length);
    System.arraycopy(other.starts, 0, starts, 0, starts.length);
    System.arraycopy(other.finishes, 0, finishes, 0, finishes.length);
    System.arraycopy(other.excess, 0, excess, 0, excess.length);
    makespan = other.makespan;
    slack = other.slack;
    baseCost = other.baseCost;
  }

  /** Returns the cost with a penalty for each unit over each budget. */
  double cost(double[] rates) {
    double cost = baseCost;
    for (int budget = 0; budget < excess.length; budget++) {
      cost += rates[budget] * (double) Math.max(0, excess[budget]);
    }
    return cost;
  }
}
