package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * Looks for the sum of resources and budgets that the open modes come closest to breaking. Each
 * round takes every activity's cheapest mode, and raises the multipliers of what that overspends.
 */
public final class Multipliers {
  private static final int ROUNDS = 300;
  private static final double STEP = 3;
  private static final double SCALE = 1 << 14;

  private final Network network;
  private final ModeVariables variables;
  private final Trail trail;
  private final int resources;

  /** What each resource, and then each budget, offers. */
  private final double[] supplies;

  private Multipliers(ModeVariables variables, Trail trail, int end) {
    this.variables = variables;
    this.trail = trail;
    network = variables.network;
    resources = network.capacities().length;
    supplies = new double[resources + network.budgets().length];
    Arrays.setAll(
        supplies,
        row ->
            Math.max(
                1,
                row < resources
                    ? (double) network.capacities()[row] * end
                    : network.budgets()[row - resources]));
  }

  /** Returns a ledger with no weighting, for work that finishes by a time. */
  public static Ledger tightest(int number, ModeVariables variables, Trail trail, int end) {
    Multipliers search = new Multipliers(variables, trail, end);
    double[] best = search.search();
    double highest = Arrays.stream(best).max().orElse(1);
    int[] whole = Arrays.stream(best).mapToInt(each -> (int) (SCALE * each / highest)).toArray();
    return new Ledger(
        number,
        Arrays.copyOf(whole, search.resources),
        Arrays.copyOfRange(whole, search.resources, whole.length),
        new int[0][],
        0);
  }

  private double[] search() {
    double[] shares = new double[supplies.length];
    Arrays.fill(shares, 1);
    double[] multipliers = new double[shares.length];
    double[] best = multipliers;
    double bestUse = -1;
    for (int round = 0; round < ROUNDS; round++) {
      double total = Arrays.stream(shares).sum();
      Arrays.setAll(multipliers, row -> shares[row] / total / supplies[row]);
      double[] spent = spentByCheapest(multipliers);
      double use = 0;
      for (int row = 0; row < shares.length; row++) {
        use += multipliers[row] * spent[row];
        double over = Math.min(1, spent[row] / supplies[row] - 1);
        shares[row] *= Math.exp(STEP * over / Math.sqrt(round + 1)) / total;
      }
      if (use > bestUse) {
        bestUse = use;
        best = multipliers.clone();
      }
    }
    return best;
  }

  private double[] spentByCheapest(double[] multipliers) {
    double[] spent = new double[multipliers.length];
    for (int activity = 0; activity < network.size(); activity++) {
      IndexedMode[] modes = network.modes(activity);
      IndexedMode cheapest = modes[0];
      double least = Double.POSITIVE_INFINITY;
      for (int position = 0; position < modes.length; position++) {
        double charge = variables.isOpen(trail, activity, position) ? 0 : least;
        for (int row = 0; row < spent.length && charge < least; row++) {
          charge += multipliers[row] * amount(modes[position], row);
        }
        cheapest = charge < least ? modes[position] : cheapest;
        least = Math.min(least, charge);
      }
      for (int row = 0; row < spent.length; row++) {
        spent[row] += amount(cheapest, row);
      }
    }
    return spent;
  }

  private double amount(IndexedMode mode, int row) {
    return row < resources
        ? (double) mode.demands()[row] * mode.duration()
        : mode.uses()[row - resources];
  }
}
