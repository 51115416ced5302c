package dev.pincer.heuristic.modes;

import java.util.SplittableRandom;

/** Draws choices of modes that are cheap by the prices, and meets the budgets by local search. */
public final class ModeSampler {
  private static final int MOST_SWEEPS = 400;
  private static final int MOST_MODE_VISITS = 2_000_000;
  private static final double FIRST_RATE = 0.1;
  private static final double MOST_GROWTH = 1.6;

  private final ModeMenu menu;
  private final Prices prices;
  private final SplittableRandom random;
  private final double[] costs;
  private final double[] rates;
  private final Spending spending;

  public ModeSampler(ModeMenu menu, Prices prices, SplittableRandom random) {
    this.menu = menu;
    this.prices = prices;
    this.random = random;
    costs = new double[menu.numbers()];
    rates = prices.rates();
    spending = new Spending(menu, rates);
  }

  /**
   * Fills in a mode for each activity, and tells whether they meet the budgets.
   *
   * @param noise 0 for the cheapest modes; at 1 a mode's cost varies by an activity's usual cost
   */
  public boolean draw(double noise, int[] modes) {
    double scale = noise * prices.length() / modes.length;
    for (int activity = 0; activity < modes.length; activity++) {
      double least = Double.POSITIVE_INFINITY;
      for (int mode : menu.choices(activity)) {
        double cost = prices.cost(activity, mode) + scale * random.nextDouble();
        costs[menu.number(activity, mode)] = cost;
        if (cost < least) {
          least = cost;
          modes[activity] = mode;
        }
      }
    }
    return repair(modes);
  }

  /** Lets each activity choose again, while the penalty on each overspent budget keeps rising. */
  private boolean repair(int[] modes) {
    spending.reset(modes);
    double[] usual = prices.rates();
    for (int budget = 0; budget < rates.length; budget++) {
      rates[budget] = FIRST_RATE * usual[budget];
    }
    int[] choosers = menu.choosers();
    int sweeps = Math.min(MOST_SWEEPS, 40 + MOST_MODE_VISITS / (1 + menu.numbers()));
    for (int sweep = 0; sweep < sweeps && !spending.isAffordable(); sweep++) {
      for (int visit = 0; visit < choosers.length && !spending.isAffordable(); visit++) {
        chooseAgain(choosers[random.nextInt(choosers.length)], modes);
      }
      for (int budget = 0; budget < rates.length; budget++) {
        rates[budget] *= spending.excess()[budget] > 0 ? random.nextDouble(1, MOST_GROWTH) : 1;
      }
    }
    return spending.isAffordable();
  }

  private void chooseAgain(int activity, int[] modes) {
    int own = menu.number(activity, modes[activity]);
    int best = modes[activity];
    double least = Double.POSITIVE_INFINITY;
    for (int mode : menu.choices(activity)) {
      int number = menu.number(activity, mode);
      double cost = costs[number] + spending.penaltyAfter(own, number);
      if (cost < least) {
        least = cost;
        best = mode;
      }
    }
    spending.change(modes, activity, best);
  }
}
