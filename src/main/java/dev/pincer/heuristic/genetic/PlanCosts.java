package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.heuristic.modes.ModeMenu;
import dev.pincer.heuristic.modes.Prices;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * Ranks plans. Few makespans occur, so most of the guidance comes from what is added to them: a
 * share of what the modes cost, and how far the work lies from the end that it is justified to.
 */
final class PlanCosts {
  private static final double MODE_WEIGHT = 0.3;
  private static final double CENTRE_WEIGHT = 3;

  /** The penalty on a budget at first and at least, in multiples of its price. */
  private static final double FIRST_RATE = 2;

  private static final double LEAST_RATE = 0.3;

  /** Good plans lie at the edge of the budgets, and are reached from both sides. */
  private static final double OVERSPENDING_SHARE = 0.7;

  private static final double STEP = 0.05;

  private final Network network;
  private final ModeMenu menu;
  private final double[] modeCosts;
  private final double[] work;
  private final double lateRate;

  /** Whether only the project's end holds each activity back in a backward pass. */
  private final boolean[] floating;

  /** The penalty for each unit over each budget. */
  final double[] rates;

  private final double[] usualRates;

  PlanCosts(ModeMenu menu, Prices prices) {
    this.menu = menu;
    network = menu.network();
    lateRate = network.horizon() + 1.0;
    usualRates = prices.rates();
    rates = Arrays.stream(usualRates).map(rate -> FIRST_RATE * rate).toArray();
    modeCosts = new double[menu.numbers()];
    work = new double[menu.numbers()];
    floating = new boolean[network.size()];
    for (int activity = 0; activity < floating.length; activity++) {
      int latestStart = network.latestFinishes()[activity] - network.durations()[activity];
      floating[activity] = latestStart + network.tails()[activity] >= network.horizon();
      double least = Double.POSITIVE_INFINITY;
      for (int mode : menu.choices(activity)) {
        int number = menu.number(activity, mode);
        work[number] = workOf(activity, mode);
        modeCosts[number] = MODE_WEIGHT * (prices.workCost(number) + prices.useCost(number));
        least = Math.min(least, modeCosts[number]);
      }
      for (int mode : menu.choices(activity)) {
        modeCosts[menu.number(activity, mode)] -= least;
      }
    }
  }

  private double workOf(int activity, int mode) {
    int[] demands = network.modes(activity)[mode].demands();
    double load = 0;
    for (int resource = 0; resource < demands.length; resource++) {
      load += (double) demands[resource] / Math.max(1, network.capacities()[resource]);
    }
    return load * network.modes(activity)[mode].duration();
  }

  /** Sets the slack and the base cost of a plan that a pass in a direction has just built. */
  void rate(Plan plan, Direction direction, long violation) {
    boolean forward = direction == Direction.FORWARD;
    plan.slack = 0;
    long missed = forward || !network.isTimeBound() ? violation : measureSlack(plan);
    int length = plan.makespan - plan.slack;
    double cost = length + lateRate * (double) missed;
    double moment = 0;
    double total = Double.MIN_NORMAL;
    for (int activity = 0; activity < floating.length; activity++) {
      int number = menu.number(activity, plan.modes[activity]);
      cost += modeCosts[number];
      total += work[number];
      moment += work[number] * (plan.starts[activity] + plan.finishes[activity]);
    }
    double centre = (moment / (2 * total) - plan.slack) / (Math.max(0, length) + 1);
    plan.baseCost = cost + CENTRE_WEIGHT * (forward ? centre : 1 - centre);
  }

  /**
   * A backward pass cannot be moved where the project is tied to the clock. What floats could start
   * earlier by its slack, or needs that much more time; what does not float must keep its release.
   */
  private long measureSlack(Plan plan) {
    int slack = Integer.MAX_VALUE;
    long missed = 0;
    for (int activity = 0; activity < floating.length; activity++) {
      int own = plan.starts[activity] - network.releases()[activity];
      if (floating[activity]) {
        slack = Math.min(slack, own);
      } else {
        missed += Math.max(0, -own);
        slack = Math.min(slack, plan.makespan - plan.finishes[activity]);
      }
    }
    plan.slack = slack;
    return missed;
  }

  /** Moves each rate towards that at which a share of a pool's members overspends. */
  void adapt(PlanPool pool) {
    int[] overspending = new int[rates.length];
    int any = 0;
    for (int member = 0; member < pool.size(); member++) {
      boolean over = false;
      for (int budget = 0; budget < rates.length; budget++) {
        boolean own = pool.plan(member).excess[budget] > 0;
        overspending[budget] += own ? 1 : 0;
        over |= own;
      }
      any += over ? 1 : 0;
    }
    for (int budget = 0; budget < rates.length; budget++) {
      double factor =
          any > OVERSPENDING_SHARE * pool.size()
              ? 1 + STEP * overspending[budget] / any * (any == pool.size() ? 4 : 1)
              : 1 - STEP / 2;
      rates[budget] =
          Math.min(lateRate, Math.max(LEAST_RATE * usualRates[budget], factor * rates[budget]));
    }
  }
}
