package dev.pincer.heuristic.lags;

/** A schedule that may miss windows or budgets, with the list that it is decoded from or to. */
final class Candidate {
  final int[] starts;
  final int[] modes;
  final int[] list;

  /** How far the modes are over the budgets. */
  long overspent;

  /** Its length, with a penalty that ranks it behind all feasible ones if it is not. */
  double cost;

  Candidate(int size) {
    starts = new int[size];
    modes = new int[size];
    list = new int[size];
  }

  void copy(Candidate other) {
    System.arraycopy(other.starts, 0, starts, 0, starts.length);
    System.arraycopy(other.modes, 0, modes, 0, modes.length);
    System.arraycopy(other.list, 0, list, 0, list.length);
    overspent = other.overspent;
    cost = other.cost;
  }

  /** Adds up the differences in start and mode, and gives up once they pass the limit. */
  long distanceTo(Candidate other, long limit) {
    long total = 0;
    for (int activity = starts.length - 1; activity >= 0 && total <= limit; activity--) {
      total += Math.abs(starts[activity] - other.starts[activity]);
      total += modes[activity] == other.modes[activity] ? 0 : 1;
    }
    return total;
  }
}
