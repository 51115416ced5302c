package dev.pincer.bound.modes;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/** The part of a linear program that mixes each activity's modes within the budgets. */
public final class ModeMix {
  private final MPConstraint[] choices;
  private final MPConstraint[] budgets;
  private final MPVariable[][] shares;
  private final int[] amounts;

  /** Takes the positions of each activity's modes. A budget's row counts in shares of it. */
  public ModeMix(MPSolver solver, Network network, int[][] positions) {
    amounts = network.budgets();
    budgets = new MPConstraint[amounts.length];
    Arrays.setAll(
        budgets,
        budget -> solver.makeConstraint(Double.NEGATIVE_INFINITY, Math.min(1, amounts[budget])));
    choices = new MPConstraint[network.size()];
    shares = new MPVariable[network.size()][];
    for (int activity = 0; activity < shares.length; activity++) {
      choices[activity] = solver.makeConstraint(1, 1);
      shares[activity] = new MPVariable[positions[activity].length];
      for (int index = 0; index < shares[activity].length; index++) {
        MPVariable share = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        shares[activity][index] = share;
        choices[activity].setCoefficient(share, 1);
        IndexedMode mode = network.modes(activity)[positions[activity][index]];
        for (int budget = 0; budget < budgets.length; budget++) {
          budgets[budget].setCoefficient(share, mode.uses()[budget] / size(budget));
        }
      }
    }
  }

  private double size(int budget) {
    return Math.max(1, amounts[budget]);
  }

  /** Returns the share of the mode at a place among the activity's positions. */
  public MPVariable share(int activity, int index) {
    return shares[activity][index];
  }

  /** Lets every budget be overspent by a share. */
  void allow(MPVariable overspending) {
    Arrays.stream(budgets).forEach(row -> row.setCoefficient(overspending, -1));
  }

  /** Returns what the solved program charges for an activity, in time and priced use. */
  public double charge(int activity) {
    return choices[activity].dualValue();
  }

  /** Returns the solved program's price for a unit of each budget. */
  public double[] prices() {
    double[] prices = new double[budgets.length];
    Arrays.setAll(prices, budget -> Math.max(0, -budgets[budget].dualValue()) / size(budget));
    return prices;
  }

  /** Returns prices in whole units, of which a scale make one. */
  public static long[] round(double[] prices, double scale) {
    return Arrays.stream(prices).mapToLong(price -> Math.round(price * scale)).toArray();
  }
}
