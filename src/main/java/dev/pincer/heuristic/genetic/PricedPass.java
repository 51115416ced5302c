package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.SerialPass;
import dev.pincer.heuristic.modes.ModeMenu;
import dev.pincer.heuristic.modes.Prices;
import dev.pincer.heuristic.modes.Spending;
import dev.pincer.model.network.Network;
import java.util.SplittableRandom;

/**
 * A serial pass in which some activities choose their mode again. The schedule that is being
 * justified gives each a <em>limit</em>: the end up to which it delays nothing. One with time to
 * spare takes a cheaper mode, and one that is late pays for a faster one.
 */
final class PricedPass {
  /** The chance that an activity chooses, drawn for each pass. Small changes do best. */
  private static final double MOST_CHANCE = 0.4;

  /** What a later end costs, and what it costs on top past the limit: drawn for each pass. */
  private static final double MOST_GAIN = 0.1;

  private static final double MOST_DELAY = 2;

  /** The penalty already charges for what is overspent, so uses count less than their price. */
  private static final double USE_WEIGHT = 0.5;

  private final Network network;
  private final ModeMenu menu;
  private final SerialPass pass;
  private final Spending spending;
  private final SplittableRandom random;
  private final double[] costs;

  /** Each activity's limit, in the time of the next pass. */
  final int[] limits;

  private double gain;
  private double delay;
  private int chosenBegin;

  PricedPass(ModeMenu menu, Prices prices, Spending spending, SplittableRandom random) {
    this.menu = menu;
    this.spending = spending;
    this.random = random;
    network = menu.network();
    pass = new SerialPass(network);
    limits = new int[network.size()];
    costs = new double[menu.numbers()];
    for (int number = 0; number < costs.length; number++) {
      costs[number] = prices.workCost(number) + USE_WEIGHT * prices.useCost(number);
    }
  }

  /** Returns the limit that a plan gives an activity in a pass in a direction. */
  static int limit(Plan plan, Direction direction, int activity) {
    return direction == Direction.FORWARD
        ? plan.finishes[activity] - plan.slack
        : plan.makespan - plan.starts[activity];
  }

  /**
   * Schedules a list in a plan's modes, whose spending must be the current one.
   *
   * @param end where a backward pass begins
   * @param choosing whether modes may change
   * @param kept an activity that keeps its mode all the same, or -1
   */
  void run(Direction direction, int[] list, int end, boolean choosing, int kept, Plan plan) {
    int[] modes = plan.modes;
    if (direction == Direction.FORWARD) {
      pass.beginForward(modes, network.releases());
    } else {
      pass.beginBackward(modes, end, pass.dues());
    }
    double chance = choosing ? MOST_CHANCE * square(random.nextDouble()) : 0;
    gain = MOST_GAIN * random.nextDouble();
    delay = MOST_DELAY * random.nextDouble();
    int wait = nextWait(chance);
    for (int activity : list) {
      if (pass.open(activity)) {
        chosenBegin = pass.fit(modes[activity]);
        if (--wait < 0) {
          if (activity != kept) {
            choose(activity, modes);
          }
          wait = nextWait(chance);
        }
        pass.place(modes[activity], chosenBegin);
      }
    }
    plan.makespan = pass.finish(!network.isTimeBound(), plan.starts, plan.finishes);
    System.arraycopy(spending.excess(), 0, plan.excess, 0, plan.excess.length);
  }

  private static double square(double value) {
    return value * value;
  }

  /** Draws how many activities to pass over, so that each chooses with about the chance. */
  private int nextWait(double chance) {
    return chance == 0 ? Integer.MAX_VALUE : (int) (random.nextDouble() * (2 / chance - 1));
  }

  /** Gives the open activity its cheapest mode; one that cannot win is not even fitted. */
  private void choose(int activity, int[] modes) {
    int own = modes[activity];
    int ownNumber = menu.number(activity, own);
    int limit = limits[activity];
    int best = own;
    double least =
        costs[ownNumber]
            + spending.penaltyAfter(ownNumber, ownNumber)
            + timeCost(pass.endOf(own, chosenBegin), limit);
    for (int mode : menu.choices(activity)) {
      int number = menu.number(activity, mode);
      double atBest = costs[number] + timeCost(pass.ready() + menu.duration(number), limit);
      if (mode == own || atBest >= least) {
        continue;
      }
      double penalty = spending.penaltyAfter(ownNumber, number);
      if (atBest + penalty < least) {
        int begin = pass.fit(mode);
        double cost = costs[number] + penalty + timeCost(pass.endOf(mode, begin), limit);
        if (cost < least) {
          least = cost;
          best = mode;
          chosenBegin = begin;
        }
      }
    }
    spending.change(modes, activity, best);
  }

  private double timeCost(int end, int limit) {
    return gain * end + delay * Math.max(0, end - limit);
  }

  /** Returns the total time by which a plan misses its releases, deadlines and fixed starts. */
  long violation(Plan plan) {
    return pass.violation(plan.starts, plan.finishes);
  }
}
