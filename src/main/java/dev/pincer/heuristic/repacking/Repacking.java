package dev.pincer.heuristic.repacking;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.heuristic.Passes;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Anneals the best schedule of a plain project, and has cooled down when the budget ends. */
public final class Repacking {
  private static final String NAME = "repacking";

  /** Its two serial founders; the later ones may take seconds each on a very large project. */
  private static final int GENETIC_SCHEDULES = 4;

  // Temperatures are in mean durations.

  /** Melts a schedule. A run with fewer schedules than the next number starts cooler. */
  private static final double HOT = 0.045;

  private static final double SCHEDULES_FOR_HOT = 10_000;

  /** Keeps a schedule's outline, and still mends its details. */
  private static final double MILD = 0.016;

  /** The last temperature is the first divided by this. */
  private static final double COOLING = 3.5;

  /** About what one core does; only the first temperature depends on it. */
  private static final double PLACEMENTS_PER_SECOND = 2e7;

  /** Between two justifications, which let activities jump into gaps and turn the time round. */
  private static final int MOVES_PER_ACTIVITY = 12;

  /** A millisecond or so, after which the budget is looked at. */
  private static final int EFFORT_PER_BATCH = 50_000;

  /** Exponentially distributed values; a logarithm for each move would cost too much. */
  private static final double[] THRESHOLDS = new double[1 << 12];

  static {
    Arrays.setAll(THRESHOLDS, index -> -Math.log((index + 0.5) / THRESHOLDS.length));
  }

  private final Search search;
  private final Passes passes;
  private final SplittableRandom random;
  private final Sequence sequence;
  private final Moves moves;
  private final double meanDuration;
  private final int[] starts;
  private final int[] list;
  private Direction direction = Direction.BACKWARD;
  private int movesLeft;
  private long counted;

  private Repacking(Search search, Solution first) {
    this.search = search;
    Network network = search.network();
    passes = new Passes(search, NAME);
    random = new SplittableRandom(search.seed());
    starts = first.starts().clone();
    list = new int[starts.length];
    meanDuration = meanDuration(network);
    sequence = new Sequence(network, network.makespan(starts), meanDuration);
    moves = new Moves(network, sequence, random);
    turn();
  }

  public static MethodEntry entry() {
    return MethodEntry.plainHeuristic(
        NAME,
        "Annealing that places only the activities near a change; for long, crowded projects",
        Repacking::alone);
  }

  /** Spends the schedules if they are limited, so that runs repeat, and else the time. */
  private static void alone(Search search) {
    Budget budget = search.budget();
    GeneticSearch.runFor(search, GENETIC_SCHEDULES);
    if (budget.scheduleLimit() == Budget.UNLIMITED) {
      anneal(search);
    } else {
      run(search, HOT, (double) budget.schedulesLeft(), budget::schedulesLeft);
    }
  }

  /**
   * Returns how many activities of mean duration fit one after another into the best schedule, or 0
   * if that cannot be repacked. A trial saves the more work, the more there are.
   */
  public static double depth(Search search) {
    Network network = search.network();
    return network.isPlain() && search.bounds().best() != null
        ? search.bounds().upper() / meanDuration(network)
        : 0;
  }

  /** Starts as hot as the budget allows, and tells whether it improved on the best schedule. */
  public static boolean anneal(Search search) {
    return runForTime(search, HOT);
  }

  /** Looks only near the best schedule. */
  public static void polish(Search search) {
    runForTime(search, MILD);
  }

  private static boolean runForTime(Search search, double hottest) {
    Budget budget = search.budget();
    double schedules = budget.secondsLeft() * PLACEMENTS_PER_SECOND / search.network().size();
    return run(search, hottest, schedules, budget::secondsLeft);
  }

  private static boolean run(Search search, double hottest, double schedules, DoubleSupplier left) {
    Solution best = search.bounds().best();
    if (best == null || depth(search) == 0 || Passes.exhausted(search)) {
      return false;
    }
    double first = Math.min(hottest, HOT * Math.sqrt(schedules / SCHEDULES_FOR_HOT));
    return new Repacking(search, best).cool(first, left);
  }

  private static double meanDuration(Network network) {
    return Arrays.stream(network.durations()).filter(each -> each > 0).average().orElse(1);
  }

  private boolean cool(double first, DoubleSupplier left) {
    double whole = left.getAsDouble();
    boolean improved = false;
    while (!passes.exhausted()) {
      improved |= batch(meanDuration * first * Math.pow(COOLING, left.getAsDouble() / whole - 1));
    }
    return improved;
  }

  private boolean batch(double temperature) {
    int upper = search.bounds().upper();
    int shortest = upper;
    long until = sequence.effort() + EFFORT_PER_BATCH;
    for (; movesLeft > 0 && sequence.effort() < until; movesLeft--) {
      double threshold = temperature * THRESHOLDS[random.nextInt() & (THRESHOLDS.length - 1)];
      if (moves.tryOne(threshold) && sequence.makespan() < shortest) {
        shortest = sequence.makespan();
        sequence.write(starts);
      }
    }
    if (shortest < upper) {
      passes.submit(starts);
    }
    // As many placements as there are activities count as a schedule.
    for (; counted + list.length <= sequence.placed(); counted += list.length) {
      search.budget().takeSchedule();
    }
    if (movesLeft == 0) {
      sequence.write(starts);
      turn();
    }
    return Math.min(shortest, sequence.makespan()) < upper;
  }

  /** Justifies the starts to their other end, and goes on from there. */
  private void turn() {
    direction = direction.opposite();
    passes.justify(direction, starts);
    ListSorter sorter = passes.decoder().sorter();
    sorter.listOf(starts, direction, sorter.numberOrder(direction), list);
    sequence.set(list, direction);
    movesLeft = MOVES_PER_ACTIVITY * list.length;
  }
}
