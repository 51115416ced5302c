package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.heuristic.Passes;
import dev.pincer.heuristic.modes.ModeMenu;
import dev.pincer.heuristic.modes.ModeSampler;
import dev.pincer.heuristic.modes.Prices;
import dev.pincer.heuristic.modes.Spending;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.SuggestedModes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The genetic search for a network with modes, budgets or pauses, and no maximum lags. */
final class ModeSearch {
  private static final double PRIORITY_NOISE = 0.25;
  private static final double MEMBERS_PER_ROOT_OF_BUDGET = 0.25;
  private static final double LARGEST_POOL = 200;
  private static final double MOST_ACTIVITIES_IN_A_POOL = 1_000_000;

  /** The first distance between members, as a share of the founders'. */
  private static final double FIRST_RADIUS = 0.7;

  /** How often the penalties on the budgets are adapted in a run, unless it is a long one. */
  private static final int ADAPTATIONS = 400;

  private static final int LONGEST_PERIOD = 5_000;

  private final Search search;
  private final Network network;
  private final ModeReduction reduction;
  private final ModeMenu menu;
  private final Prices prices;
  private final SplittableRandom random;
  private final ModeSampler sampler;
  private final PlanCosts costs;
  private final Spending spending;
  private final PricedPass pass;
  private final ListSorter sorter;
  private final Breeder breeder;
  private final PlanPool left;
  private final PlanPool right;
  private final Plan child;
  private final int[] list;
  private final long period;
  private int founders;
  private int suggestionsSeen;
  private double spread;
  private long built;
  private boolean isRecord;
  private @Nullable Solution adopted;

  private ModeSearch(Search search, ModeReduction reduction, long plannedSchedules) {
    this.search = search;
    this.reduction = reduction;
    network = search.network();
    menu = new ModeMenu(network, reduction);
    prices = new Prices(menu);
    random = new SplittableRandom(search.seed());
    sampler = new ModeSampler(menu, prices, random);
    costs = new PlanCosts(menu, prices);
    spending = new Spending(menu, costs.rates);
    pass = new PricedPass(menu, prices, spending, random);
    sorter = new ListSorter(network);
    breeder = new Breeder(menu, prices, spending, sorter, random);
    double largest = Math.min(LARGEST_POOL, MOST_ACTIVITIES_IN_A_POOL / (1 + network.size()));
    int capacity =
        (int)
            Math.max(
                4,
                Math.min(
                    largest, MEMBERS_PER_ROOT_OF_BUDGET * Math.sqrt((double) plannedSchedules)));
    left = new PlanPool(capacity, network, costs.rates);
    right = new PlanPool(capacity, network, costs.rates);
    period = Math.min(LONGEST_PERIOD, plannedSchedules / ADAPTATIONS);
    founders = 2 * capacity;
    child = new Plan(network.size(), costs.rates.length);
    list = new int[network.size()];
  }

  /**
   * Breeds until the budget is spent or the progress reaches 1.
   *
   * @param progress how much of the search is done, from 0 to 1, given the schedules built
   */
  static void run(Search search, long plannedSchedules, LongToDoubleFunction progress) {
    ModeReduction reduction = ModeReduction.of(search.network());
    if (reduction.isInfeasible()) {
      search.bounds().raise(search.network().horizon() + 1.0, "modes");
    } else {
      new ModeSearch(search, reduction, plannedSchedules).evolve(progress);
    }
  }

  private void evolve(LongToDoubleFunction progress) {
    long adapted = 0;
    while (!Passes.exhausted(search)) {
      double done = progress.applyAsDouble(built);
      if (built > 0 && done >= 1) {
        return;
      }
      if (founders > 0) {
        found(founders % 2 == 0 ? Direction.FORWARD : Direction.BACKWARD);
        continue;
      }
      long radius = (long) (FIRST_RADIUS * spread * (1 - done));
      breed(Direction.FORWARD, radius);
      breed(Direction.BACKWARD, radius);
      if (built - adapted >= period) {
        adapted = built;
        costs.adapt(left);
        left.reprice();
        right.reprice();
        // A better schedule from elsewhere joins late, so that it cannot take the pools over.
        if (done > 0.5) {
          adoptIncumbent();
          trySuggestion();
        }
      }
    }
  }

  /** Adds a justified plan from noisy prices and latest starts; the very first has no noise. */
  private void found(Direction direction) {
    double noise = built == 0 ? 0 : random.nextDouble();
    sampler.draw(noise, child.modes);
    build(direction, noise);
    if (--founders == 0) {
      spread = left.spread();
    }
  }

  /** A relaxation's modes keep the budgets, and are often the best where the links decide. */
  private void trySuggestion() {
    List<int[]> suggested = SuggestedModes.of(search).all();
    if (suggested.size() > suggestionsSeen) {
      suggestionsSeen = suggested.size();
      for (Direction direction : List.of(Direction.FORWARD, Direction.BACKWARD)) {
        System.arraycopy(reduction.standIns(suggested.get(0)), 0, child.modes, 0, list.length);
        build(direction, random.nextDouble());
      }
    }
  }

  /** Schedules the child in its modes, and offers it to a pool. */
  private void build(Direction direction, double noise) {
    spending.reset(child.modes);
    listByLatestStart(PRIORITY_NOISE * noise * Math.max(prices.length(), network.criticalPath()));
    decode(Direction.FORWARD, 0, false, Breeder.NOBODY);
    justify(Direction.BACKWARD);
    if (direction == Direction.FORWARD) {
      justify(Direction.FORWARD);
    }
    admit(direction, 0);
  }

  private void listByLatestStart(double noise) {
    Arcs arcs = network.successors();
    int[] latest = child.starts;
    for (int activity : sorter.numberOrder(Direction.BACKWARD)) {
      int duration = menu.duration(menu.number(activity, child.modes[activity]));
      int stretch = duration - network.durations()[activity];
      int start = Math.min(network.lastStart(activity), network.due(activity) - duration);
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        start = Math.min(start, latest[arcs.other()[arc]] - arcs.lag()[arc] - stretch);
      }
      latest[activity] = start;
    }
    Arrays.setAll(latest, activity -> latest[activity] + (int) (noise * random.nextDouble()));
    sorter.listOf(latest, latest, Direction.FORWARD, list);
    sorter.repair(list, Direction.FORWARD);
  }

  private void justify(Direction direction) {
    sorter.listOf(child.starts, child.finishes, direction, list);
    decode(direction, child.makespan, false, Breeder.NOBODY);
  }

  private void breed(Direction direction, long radius) {
    Plan father = breeder.conceive(pool(direction.opposite()), direction, child, list, pass.limits);
    if (decode(direction, father.makespan, menu.choosers().length > 0, breeder.mutated())) {
      admit(direction, radius);
    }
  }

  /** A record is justified left at once: that may shorten it, and it is how it will be shown. */
  private void admit(Direction direction, long radius) {
    pool(direction).offer(child, radius);
    if (isRecord && direction == Direction.BACKWARD) {
      justify(Direction.FORWARD);
      left.offer(child, radius);
    }
  }

  private void adoptIncumbent() {
    Solution best = search.bounds().best();
    if (best == null || best.equals(adopted)) {
      return;
    }
    adopted = best;
    System.arraycopy(reduction.standIns(best.modes()), 0, child.modes, 0, list.length);
    spending.reset(child.modes);
    for (int activity = 0; activity < list.length; activity++) {
      child.starts[activity] = best.starts()[activity];
      child.finishes[activity] =
          network.modes(activity)[child.modes[activity]].finish(child.starts[activity]);
    }
    child.makespan = best.makespan(network);
    for (Direction direction : new Direction[] {Direction.BACKWARD, Direction.FORWARD}) {
      justify(direction);
      pool(direction).offer(child, 0);
    }
  }

  /** Builds, rates and offers the child, and tells whether the budget had a schedule for it. */
  private boolean decode(Direction direction, int end, boolean choosing, int kept) {
    if (!search.budget().takeSchedule()) {
      return false;
    }
    built++;
    pass.run(direction, list, end, choosing, kept, child);
    long violation = pass.violation(child);
    isRecord =
        violation == 0 && child.makespan < search.bounds().upper() && spending.isAffordable();
    if (isRecord) {
      Solution solution = new Solution(child.starts, child.modes);
      search.bounds().offer(solution, GeneticSearch.NAME);
      adopted = solution;
    }
    costs.rate(child, direction, violation);
    return true;
  }

  private PlanPool pool(Direction direction) {
    return direction == Direction.FORWARD ? left : right;
  }
}
