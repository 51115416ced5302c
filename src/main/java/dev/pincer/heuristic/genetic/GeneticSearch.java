package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Decoder;
import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.decode.Scheme;
import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.heuristic.Passes;
import dev.pincer.heuristic.PriorityRule;
import dev.pincer.heuristic.insertion.Insertion;
import dev.pincer.heuristic.lags.LagSearch;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The genetic search for the makespan. */
public final class GeneticSearch {
  static final String NAME = "genetic";
  private static final double MEMBERS_PER_ROOT_OF_BUDGET = 0.35;
  private static final int LARGEST_POPULATION = 200;

  /**
   * The first distance between members, as a share of the founders'; a longer search can afford
   * more.
   */
  private static final double FIRST_RADIUS = 0.6;

  private static final double LONG_FIRST_RADIUS = 0.9;
  private static final int SHORT_RUN = 4_000;

  private static final double PRIORITY_NOISE = 0.25;
  private static final int SHIFT_REACH = 15;
  private static final int LONG_RUN = 100_000;

  /** Insertion tries about size squared lists, which must be a small part of the budget. */
  private static final int BUDGET_PER_INSERTION_TRIAL = 20;

  private final Search search;
  private final Network network;
  private final Passes passes;
  private final ListSorter sorter;
  private final SplittableRandom random;
  private final Variation variation;
  private final Workload workload;

  private final int[] child;
  private final int[] starts;
  private final Population left;
  private final Population right;
  private final long plannedSchedules;
  private final double firstRadius;
  private int founders;
  private double spread;
  private @Nullable Solution adopted;

  /** Prepares a search whose populations suit the number of schedules that it will get to build. */
  private GeneticSearch(Search search, long plannedSchedules) {
    this.search = search;
    this.plannedSchedules = plannedSchedules;
    network = search.network();
    passes =
        new Passes(
            search,
            NAME,
            plannedSchedules >= LONG_RUN ? Decoder.forLongRun(network) : new Decoder(network));
    sorter = passes.decoder().sorter();
    random = new SplittableRandom(search.seed());
    variation = new Variation(network, random);
    workload = new Workload(network);
    int size = network.size();
    firstRadius = plannedSchedules <= SHORT_RUN ? FIRST_RADIUS : LONG_FIRST_RADIUS;

    child = new int[size];
    starts = new int[size];
    int capacity =
        (int)
            Math.max(
                4,
                Math.min(
                    LARGEST_POPULATION,
                    MEMBERS_PER_ROOT_OF_BUDGET * Math.sqrt((double) plannedSchedules)));
    left = new Population(capacity, size);
    right = new Population(capacity, size);
    founders = 2 * capacity;
  }

  public static MethodEntry entry() {
    return MethodEntry.heuristic(
        NAME,
        "Forward and backward populations with crossover on dense windows; the best all-rounder",
        GeneticSearch::run);
  }

  /**
   * Spends the whole budget: the schedules if they are limited, so that runs repeat, else the time.
   */
  public static void run(Search search) {
    Budget budget = search.budget();
    if (search.network().hasMaximumLags()) {
      LagSearch.run(search);
    } else if (budget.scheduleLimit() != Budget.UNLIMITED) {
      runFor(search, budget.schedulesLeft());
    } else {
      runForTime(search, schedulesIn(search.network(), budget.secondsLeft()));
    }
  }

  /**
   * Runs a search that converges as the time runs out, and is expected to build some number of
   * schedules.
   */
  public static void runForTime(Search search, long expectedSchedules) {
    Budget budget = search.budget();
    double seconds = budget.secondsLeft();
    DoubleSupplier progress = () -> 1 - budget.secondsLeft() / seconds;
    if (search.network().hasMaximumLags()) {
      LagSearch.runForTime(search, expectedSchedules);
    } else if (search.network().isFlexible()) {
      ModeSearch.run(search, expectedSchedules, built -> progress.getAsDouble());
    } else {
      new GeneticSearch(search, expectedSchedules).evolve(budget, progress);
    }
  }

  /** Runs a complete search of a number of schedules. */
  public static void runFor(Search search, long schedules) {
    if (search.network().hasMaximumLags()) {
      LagSearch.runFor(search, schedules);
    } else if (search.network().isFlexible()) {
      ModeSearch.run(search, schedules, built -> (double) built / schedules);
    } else {
      GeneticSearch genetic = new GeneticSearch(search, schedules);
      genetic.evolve(search.budget(), () -> (double) genetic.passes.built() / schedules);
    }
  }

  /**
   * Estimates how many schedules one core builds in a time; only the population size depends on it.
   */
  private static long schedulesIn(Network network, double seconds) {
    return (long) (seconds * 2.5e7 / (network.size() * (1 + network.size() / 300.0)));
  }

  /**
   * Breeds until the budget expires or the progress reaches 1.
   *
   * @param progress how much of the whole search is done, from 0 to 1
   */
  private void evolve(Budget slice, DoubleSupplier progress) {
    Direction direction = Direction.FORWARD;
    while (!passes.exhausted()) {
      double done = progress.getAsDouble();
      if (left.size() > 0 && (done >= 1 || slice.expired())) {
        return;
      }
      if (founders > 0 || left.size() == 0 || right.size() == 0) {
        found(direction);
      } else {
        breed(direction, (long) (firstRadius * spread * (1 - done)));
        // A better schedule from elsewhere joins late, so that it cannot take the populations over.
        if (done > 0.5) {
          adoptIncumbent();
        }
      }
      direction = direction.opposite();
    }
  }

  /** Adds a justified schedule from noisy latest starts, or first of all from the plain rule. */
  private void found(Direction direction) {
    boolean forward = direction == Direction.FORWARD;
    boolean first = left.size() == 0 || right.size() == 0;
    double noise = first ? 0 : PRIORITY_NOISE * network.criticalPath() * random.nextDouble();
    for (int activity = 0; activity < starts.length; activity++) {
      int latestStart = network.latestFinishes()[activity] - network.durations()[activity];
      starts[activity] =
          (int) (noise * random.nextDouble()) + (forward ? latestStart : network.heads()[activity]);
    }
    sorter.listOf(starts, direction, sorter.numberOrder(direction), child);
    sorter.repair(child, direction);
    Scheme scheme = first || random.nextInt(3) == 0 ? Scheme.SERIAL : Scheme.PARALLEL;
    decode(scheme, direction, network.makespan(left.size() > 0 ? left.starts(0) : network.heads()));
    admit(direction.opposite(), passes.justify(direction.opposite(), starts), 0);
    if (--founders == 0) {
      seedByInsertion();
      spread = left.spread();
    }
  }

  private void seedByInsertion() {
    long size = network.size();
    if (BUDGET_PER_INSERTION_TRIAL * size * size <= plannedSchedules) {
      ListEvaluator evaluator = passes.evaluator(Scheme.PARALLEL, true);
      int[] list =
          new Insertion(network, evaluator)
              .run(Insertion.Algorithm.ALG1, PriorityRule.LFT.priorities(network, random));
      admit(Direction.FORWARD, evaluator.evaluate(list, starts), 0);
    }
  }

  private void breed(Direction direction, long radius) {
    Population parents = population(direction.opposite());
    int first = parents.select(random);
    int second = random.nextInt(parents.size());
    int[] father = parents.list(first, sorter, direction);
    int[] mother = parents.list(second, sorter, direction);
    int length = (int) (child.length * random.nextDouble(0.25, 0.75));
    int from =
        random.nextBoolean()
            ? workload.densestWindow(parents.starts(second), mother, direction, length)
            : random.nextInt(child.length - length + 1);
    variation.keepOutside(father, mother, from, from + length, child);
    variation.shift(
        child,
        direction,
        random.nextInt(2) + random.nextInt(2),
        random.nextBoolean() ? SHIFT_REACH : child.length);
    int end = network.isTimeBound() ? network.makespan(parents.starts(first)) : 0;
    admit(direction, decode(Scheme.SERIAL, direction, end), radius);
  }

  private void adoptIncumbent() {
    Solution best = search.bounds().best();
    if (best != null && !best.equals(adopted)) {
      adopted = best;
      if (search.bounds().upper() + 1 <= Math.min(left.bestCost(), right.bestCost())) {
        System.arraycopy(best.starts(), 0, starts, 0, starts.length);
        admit(Direction.BACKWARD, passes.justify(Direction.BACKWARD, starts), 0);
        admit(Direction.FORWARD, passes.justify(Direction.FORWARD, starts), 0);
      }
    }
  }

  private double decode(Scheme scheme, Direction direction, int end) {
    return direction == Direction.FORWARD
        ? passes.forward(scheme, child, starts)
        : passes.backward(scheme, child, end, starts);
  }

  private void admit(Direction direction, double cost, long radius) {
    Population population = population(direction);
    if (cost <= population.entryCost()) {
      population.offer(starts, cost + workload.centre(starts, direction, cost), radius);
    }
  }

  private Population population(Direction direction) {
    return direction == Direction.FORWARD ? left : right;
  }
}
