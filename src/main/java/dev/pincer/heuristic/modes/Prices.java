package dev.pincer.heuristic.modes;

import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * What modes cost in time, by a relaxation in which the makespan is a smooth maximum of the longest
 * path and each resource's work. Each round lets every activity take its cheapest mode, mixes that
 * choice into the earlier ones, and makes what is scarce dearer. Prices only guide; they prove
 * nothing.
 */
public final class Prices {
  private static final int MOST_ROUNDS = 120;
  private static final long MOST_CELL_VISITS = 3_000_000;

  /** The share of a busy resource that a good schedule uses. */
  private static final double EFFICIENCY = 0.85;

  /** The power with which the longer of the path and the loads count for more. */
  private static final int SHARPNESS = 8;

  /** The float, as a share of the longest path, at which an activity is e times less critical. */
  private static final double CRITICAL_FLOAT = 0.1;

  private static final double FIRST_STEP = 3;

  private final ModeMenu menu;
  private final Network network;

  /** What one more unit of each activity's duration costs. */
  private final double[] criticalities;

  private final double[] resourcePrices;
  private final double[] budgetPrices;
  private final double[] ranges;
  private final double[] workCosts;
  private final double[] useCosts;
  private final double[] meanDurations;
  private final double[] meanWork;
  private double length = 1;

  public Prices(ModeMenu menu) {
    this.menu = menu;
    network = menu.network();
    criticalities = new double[network.size()];
    meanDurations = new double[network.size()];
    resourcePrices = new double[network.capacities().length];
    meanWork = new double[resourcePrices.length];
    budgetPrices = new double[menu.amounts().length];
    ranges = new double[budgetPrices.length];
    Arrays.setAll(ranges, this::rangeOf);
    workCosts = new double[menu.numbers()];
    useCosts = new double[menu.numbers()];
    if (menu.choosers().length > 0) {
      settle();
    }
  }

  /** Returns what a mode's work on the resources costs, by its number. */
  public double workCost(int number) {
    return workCosts[number];
  }

  /** Returns what a mode's uses of the budgets cost, by its number. */
  public double useCost(int number) {
    return useCosts[number];
  }

  /** Returns the whole cost of an activity's mode. */
  public double cost(int activity, int mode) {
    int number = menu.number(activity, mode);
    return criticalities[activity] * menu.duration(number) + workCosts[number] + useCosts[number];
  }

  /** Returns a positive penalty for each unit over each budget: its price and a little more. */
  public double[] rates() {
    double[] rates = new double[budgetPrices.length];
    Arrays.setAll(rates, budget -> budgetPrices[budget] + 0.2 * length / ranges[budget]);
    return rates;
  }

  /** Returns the relaxation's makespan, as a scale. */
  public double length() {
    return length;
  }

  /** Returns how far the highest total use of a budget lies above the lowest. */
  private double rangeOf(int budget) {
    double range = 0;
    for (int activity : menu.choosers()) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (int mode : menu.choices(activity)) {
        least = Math.min(least, menu.use(menu.number(activity, mode), budget));
        most = Math.max(most, menu.use(menu.number(activity, mode), budget));
      }
      range += most - least;
    }
    return Math.max(1, range);
  }

  private void settle() {
    long cells =
        (long) menu.numbers() * (1 + resourcePrices.length + budgetPrices.length)
            + network.successors().other().length;
    long rounds = Math.max(2, Math.min(MOST_ROUNDS, MOST_CELL_VISITS / cells));
    int[] modes = new int[network.size()];
    double[] trialPrices = new double[budgetPrices.length];
    Spending spending = new Spending(menu, trialPrices);
    Arrays.fill(criticalities, 1);
    for (int round = 0; round < rounds; round++) {
      double weight = 2.0 / (round + 2);
      Arrays.setAll(modes, this::cheapest);
      mixIn(modes, weight);
      priceTime();
      spending.reset(modes);
      for (int budget = 0; budget < trialPrices.length; budget++) {
        double step = FIRST_STEP / Math.sqrt(round + 1.0) * length / ranges[budget];
        double over = (double) spending.excess()[budget] / ranges[budget];
        trialPrices[budget] = Math.max(0, trialPrices[budget] + step * over);
        budgetPrices[budget] += weight * (trialPrices[budget] - budgetPrices[budget]);
      }
      priceModes(round + 1 < rounds ? trialPrices : budgetPrices);
    }
  }

  private int cheapest(int activity) {
    int best = menu.choices(activity)[0];
    for (int mode : menu.choices(activity)) {
      best = cost(activity, mode) < cost(activity, best) ? mode : best;
    }
    return best;
  }

  private void mixIn(int[] modes, double weight) {
    Arrays.setAll(meanWork, resource -> (1 - weight) * meanWork[resource]);
    for (int activity = 0; activity < modes.length; activity++) {
      int duration = menu.duration(menu.number(activity, modes[activity]));
      meanDurations[activity] += weight * (duration - meanDurations[activity]);
      int[] demands = network.modes(activity)[modes[activity]].demands();
      for (int resource = 0; resource < demands.length; resource++) {
        meanWork[resource] += weight * duration * demands[resource];
      }
    }
  }

  /** Shares one unit of makespan among the longest paths and the resources. */
  private void priceTime() {
    double path = findCriticalities();
    double[] loads = new double[meanWork.length];
    length = path;
    for (int resource = 0; resource < loads.length; resource++) {
      loads[resource] = meanWork[resource] / usable(resource);
      length = Math.max(length, loads[resource]);
    }
    double total = pressure(path);
    for (double load : loads) {
      total += pressure(load);
    }
    for (int resource = 0; resource < loads.length; resource++) {
      resourcePrices[resource] = pressure(loads[resource]) / total / usable(resource);
    }
    double critical = 0;
    for (int activity = 0; activity < criticalities.length; activity++) {
      critical += criticalities[activity] * meanDurations[activity];
    }
    double scale = pressure(path) / total * path / Math.max(path, critical);
    Arrays.setAll(criticalities, activity -> scale * criticalities[activity]);
  }

  private double usable(int resource) {
    return EFFICIENCY * Math.max(1, network.capacities()[resource]);
  }

  private double pressure(double time) {
    return StrictMath.pow(time / length, SHARPNESS);
  }

  /** Rates each activity from 0 to 1 by its float, and returns the longest path. */
  private double findCriticalities() {
    Arcs arcs = network.successors();
    int[] order = network.order();
    double[] heads = Arrays.stream(network.releases()).asDoubleStream().toArray();
    double[] tails = meanDurations.clone();
    double path = 1;
    for (int position = 0; position < order.length; position++) {
      int early = order[position];
      for (int arc = arcs.first()[early]; arc < arcs.first()[early + 1]; arc++) {
        int other = arcs.other()[arc];
        heads[other] = Math.max(heads[other], heads[early] + arcs.lag()[arc] + stretch(early));
      }
      path = Math.max(path, heads[early] + meanDurations[early]);
      int late = order[order.length - 1 - position];
      for (int arc = arcs.first()[late]; arc < arcs.first()[late + 1]; arc++) {
        double through = tails[arcs.other()[arc]] + arcs.lag()[arc] + stretch(late);
        tails[late] = Math.max(tails[late], through);
      }
    }
    for (int activity = 0; activity < order.length; activity++) {
      double slack = path - heads[activity] - tails[activity];
      criticalities[activity] = StrictMath.exp(-slack / (CRITICAL_FLOAT * path));
    }
    return path;
  }

  private double stretch(int activity) {
    return meanDurations[activity] - network.durations()[activity];
  }

  private void priceModes(double[] unitPrices) {
    for (int activity : menu.choosers()) {
      for (int mode : menu.choices(activity)) {
        int number = menu.number(activity, mode);
        int[] demands = network.modes(activity)[mode].demands();
        double rate = 0;
        for (int resource = 0; resource < demands.length; resource++) {
          rate += resourcePrices[resource] * demands[resource];
        }
        workCosts[number] = rate * menu.duration(number);
        useCosts[number] = 0;
        for (int budget = 0; budget < unitPrices.length; budget++) {
          useCosts[number] += unitPrices[budget] * menu.use(number, budget);
        }
      }
    }
  }
}
