package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/** Measures where a schedule keeps the scarce resources busy. */
public final class Workload {
  private final int[] durations;

  /** Each activity's share of all work, where a resource counts by the square of its load. */
  private final double[] shares;

  public Workload(Network network) {
    durations = network.durations();
    shares = new double[network.size()];
    double[] work = new double[network.size()];
    for (int resource = 0; resource < network.capacities().length; resource++) {
      double capacity = Math.max(1, network.capacities()[resource]);
      double load = 0;
      for (int activity = 0; activity < work.length; activity++) {
        work[activity] = network.demands()[activity][resource] / capacity * durations[activity];
        load += work[activity];
      }
      for (int activity = 0; activity < work.length; activity++) {
        shares[activity] += load * load * work[activity];
      }
    }
    double total = Math.max(Double.MIN_NORMAL, Arrays.stream(shares).sum());
    Arrays.setAll(shares, activity -> shares[activity] / total);
  }

  /** Returns an activity's share of all work. */
  public double share(int activity) {
    return shares[activity];
  }

  /**
   * Returns how far the work's centre lies from the end that the schedule is justified to, from 0
   * to 1. Of two equally long schedules, the one with the nearer centre is closer to getting
   * shorter.
   */
  public double centre(int[] starts, Direction direction, double length) {
    double centre = 0;
    for (int activity = 0; activity < starts.length; activity++) {
      centre += shares[activity] * (starts[activity] + 0.5 * durations[activity]);
    }
    return direction == Direction.FORWARD ? centre / (length + 1) : 1 - centre / (length + 1);
  }

  /** Returns where the run of {@code length} list positions with the most work per time begins. */
  int densestWindow(int[] starts, int[] list, Direction direction, int length) {
    int finishWeight = direction == Direction.FORWARD ? 0 : 1;
    double work = 0;
    double bestDensity = -1;
    int bestFrom = 0;
    for (int position = 0; position < list.length; position++) {
      int last = list[position];
      work += shares[last];
      if (position >= length) {
        int first = list[position - length];
        work -= shares[first];
        int span =
            starts[last] - starts[first] + finishWeight * (durations[last] - durations[first]);
        double density = work / (Math.abs(span) + 1);
        if (density > bestDensity) {
          bestDensity = density;
          bestFrom = position - length;
        }
      }
    }
    return bestFrom;
  }
}
