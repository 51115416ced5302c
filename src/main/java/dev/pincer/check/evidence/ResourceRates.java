package dev.pincer.check.evidence;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Confirms with no search a weighting that only adds up the resources at some rates. Very many sets
 * come close to the capacity of such a one, so a search could not finish. Floating point only finds
 * the rates, and what they show is worked out exactly.
 */
final class ResourceRates {
  private static final int MOST_RESOURCES = 100;
  private static final int PIVOTS_PER_RESOURCE = 50;
  private static final int CELLS_PER_NODE = 16;
  private static final double TINY = 1e-12;

  private ResourceRates() {}

  /** Tells whether it can show that no set within the capacities weighs more than the limit. */
  static boolean show(
      long[] weights,
      int[][] demands,
      int[] capacities,
      long limit,
      HeaviestSet.Allowance allowance) {
    if (capacities.length > MOST_RESOURCES || weights.length == 0 || limit < 0) {
      return false;
    }
    double[] rates = find(weights, demands, capacities, allowance);
    if (!Arrays.stream(rates).allMatch(Double::isFinite)) {
      return false;
    }
    // Each member weighs less than its share of the rated capacities, times the limit plus 1.
    BigDecimal supply = rated(rates, capacities);
    for (int member = 0; member < weights.length; member++) {
      BigDecimal share = rated(rates, demands[member]).multiply(BigDecimal.valueOf(limit + 1));
      if (supply.multiply(BigDecimal.valueOf(weights[member])).compareTo(share) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static BigDecimal rated(double[] rates, int[] amounts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int resource = 0; resource < rates.length; resource++) {
      BigDecimal rate = BigDecimal.valueOf(Math.max(0, rates[resource]));
      sum = sum.add(rate.multiply(BigDecimal.valueOf(amounts[resource])));
    }
    return sum;
  }

  /** Returns the duals of filling the resources with any amounts of the members, by the simplex. */
  private static double[] find(
      long[] weights, int[][] demands, int[] capacities, HeaviestSet.Allowance allowance) {
    int rows = capacities.length;
    int last = weights.length + rows;
    double[][] tableau = new double[rows + 1][last + 1];
    for (int row = 0; row < rows; row++) {
      for (int member = 0; member < weights.length; member++) {
        tableau[row][member] = demands[member][row] / Math.max(1.0, capacities[row]);
      }
      tableau[row][weights.length + row] = 1;
      tableau[row][last] = 1;
    }
    double heaviest = Arrays.stream(weights).max().orElse(1);
    for (int member = 0; member < weights.length; member++) {
      tableau[rows][member] = -weights[member] / heaviest;
    }
    int pivots = PIVOTS_PER_RESOURCE * rows;
    while (pivots > 0 && allowance.take((long) rows * last / CELLS_PER_NODE) && pivot(tableau)) {
      pivots--;
    }
    double[] rates = new double[rows];
    Arrays.setAll(rates, row -> tableau[rows][weights.length + row] / Math.max(1, capacities[row]));
    return rates;
  }

  private static boolean pivot(double[][] tableau) {
    double[] costs = tableau[tableau.length - 1];
    int last = costs.length - 1;
    int column = 0;
    for (int other = 1; other < last; other++) {
      column = costs[other] < costs[column] ? other : column;
    }
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < tableau.length - 1; row++) {
      if (tableau[row][column] > TINY && tableau[row][last] / tableau[row][column] < least) {
        least = tableau[row][last] / tableau[row][column];
        leaving = row;
      }
    }
    if (costs[column] > -TINY || leaving < 0) {
      return false;
    }
    double[] pivotRow = tableau[leaving];
    double pivot = pivotRow[column];
    Arrays.setAll(pivotRow, other -> pivotRow[other] / pivot);
    for (int row = 0; row < tableau.length; row++) {
      double factor = row == leaving ? 0 : tableau[row][column];
      for (int other = 0; other <= last; other++) {
        tableau[row][other] -= factor * pivotRow[other];
      }
    }
    return true;
  }
}
