package dev.pincer.heuristic.lags;

import dev.pincer.decode.Direction;
import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.heuristic.genetic.Workload;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The genetic search for the makespan under maximum lags. It proves nothing, but returns at once if
 * it can see that there is no schedule.
 */
public final class LagSearch {
  private static final double MEMBERS_PER_ROOT_OF_BUDGET = 0.35;
  private static final int SMALLEST_POPULATION = 2;
  private static final int LARGEST_POPULATION = 200;
  private static final double FOUNDING_SHARE = 0.1;

  /**
   * The first distance between members, as a share of the founders'; a long search affords more.
   */
  private static final double FIRST_RADIUS = 0.3;

  private static final double LONG_FIRST_RADIUS = 0.9;
  private static final double LONG_RUN_PER_ACTIVITY = 50;

  /**
   * On the clock, a backward pass meets other dates and pauses than the forward one and may undo
   * what was good. Some children of left-justified parents therefore go forward again.
   */
  private static final double CHANCE_OF_STRAIGHT_CHILD = 0.5;

  private static final double LARGEST_TIE_BREAK = 0.99;

  /** Members times activities, which bounds the memory. */
  private static final int MOST_CELLS = 2_000_000;

  /** What a search with no limit at all plans for. */
  private static final long USUAL_SCHEDULES = 1_000_000;

  private final Search search;
  private final Network network;
  private final ModeReduction reduction;
  private final LongToDoubleFunction progress;
  private final LagPasses passes;
  private final SplittableRandom random;
  private final LagFounders founders;
  private final LagBreeder breeder;
  private final Workload workload;
  private final Candidate child;
  private final Candidate[] copies;
  private final LagPopulation left = new LagPopulation();
  private final LagPopulation right = new LagPopulation();
  private @Nullable Solution adopted;

  private LagSearch(
      Search search, LagNetwork lags, ModeReduction reduction, LongToDoubleFunction progress) {
    this.search = search;
    this.reduction = reduction;
    this.progress = progress;
    network = search.network();
    random = new SplittableRandom(search.seed());
    passes = new LagPasses(search, lags, random.nextLong());
    ModeMoves modeMoves = new ModeMoves(network, reduction, random);
    founders = new LagFounders(lags, passes, modeMoves, random);
    breeder = new LagBreeder(network.size(), passes.decoder, modeMoves, random);
    workload = new Workload(network);
    child = new Candidate(network.size());
    copies = new Candidate[] {new Candidate(network.size()), new Candidate(network.size())};
  }

  /**
   * Spends the whole budget: the schedules if they are limited, so that runs repeat, else the time.
   */
  public static void run(Search search) {
    Budget budget = search.budget();
    if (budget.scheduleLimit() != Budget.UNLIMITED) {
      runFor(search, budget.schedulesLeft());
    } else {
      runForTime(search, USUAL_SCHEDULES);
    }
  }

  /**
   * Runs a search that converges as the time runs out. The cost of a pass varies too much to
   * foresee, so it goes by its own speed, and by the expected schedules only if time is unlimited.
   */
  public static void runForTime(Search search, long expectedSchedules) {
    Budget budget = search.budget();
    double seconds = budget.secondsLeft();
    if (Double.isInfinite(seconds)) {
      double planned = (double) Math.max(1, Math.min(USUAL_SCHEDULES, expectedSchedules));
      start(search, built -> Math.min(Math.nextDown(1.0), built / planned));
    } else {
      start(search, built -> seconds > 0 ? 1 - budget.secondsLeft() / seconds : 1);
    }
  }

  /** Runs a complete search of a number of schedules. */
  public static void runFor(Search search, long schedules) {
    start(search, built -> (double) built / (double) Math.max(1, schedules));
  }

  /** The progress says, from the passes so far, how much of the search is done, from 0 to 1. */
  private static void start(Search search, LongToDoubleFunction progress) {
    Network network = search.network();
    ModeReduction reduction = ModeReduction.of(network);
    LagNetwork lags = search.standing().shared(Preparation.class, Preparation::new).of(search);
    if (!lags.isHopeless() && !reduction.isInfeasible()) {
      LagSearch lagSearch = new LagSearch(search, lags, reduction, progress);
      lagSearch.found();
      lagSearch.evolve();
    }
  }

  private double done() {
    return passes.built() == 0 ? 0 : progress.applyAsDouble(passes.built());
  }

  private boolean goesOn() {
    return !passes.exhausted() && done() < 1;
  }

  /** Adds founders until there are as many as suit the passes that the whole search will make. */
  private void found() {
    int count = 0;
    while (goesOn() && (left.isEmpty() || (done() < FOUNDING_SHARE && count < wantedMembers()))) {
      if (founders.attempt(child)) {
        justifyAndAdmit();
        count++;
      } else if (left.isEmpty()) {
        adoptIncumbent();
      }
    }
    left.limit(Math.max(SMALLEST_POPULATION, count));
    right.limit(Math.max(SMALLEST_POPULATION, count));
  }

  private double expectedPasses() {
    return (double) passes.built() / done();
  }

  private double wantedMembers() {
    int most = Math.min(LARGEST_POPULATION, MOST_CELLS / Math.max(1, network.size()));
    return Math.min(most, MEMBERS_PER_ROOT_OF_BUDGET * Math.sqrt(expectedPasses()));
  }

  private void evolve() {
    boolean longRun = expectedPasses() >= LONG_RUN_PER_ACTIVITY * network.size();
    double firstRadius = (longRun ? LONG_FIRST_RADIUS : FIRST_RADIUS) * left.spread();
    for (Direction direction = Direction.FORWARD; goesOn(); direction = direction.opposite()) {
      double done = done();
      boolean straight = network.isTimeBound() && random.nextDouble() < CHANCE_OF_STRAIGHT_CHILD;
      long radius = (long) (firstRadius * (1 - done));
      if (straight) {
        breed(
            Direction.FORWARD,
            forwardCopy(left.select(random), 0),
            forwardCopy(left.any(random), 1),
            radius);
      } else {
        LagPopulation parents = pool(direction.opposite());
        breed(direction, parents.select(random), parents.any(random), radius);
      }
      // A better schedule from elsewhere joins late, so that it cannot take the populations over.
      if (done > 0.5) {
        adoptIncumbent();
      }
    }
  }

  /** Members keep only the list for the opposite direction. */
  private Candidate forwardCopy(Candidate member, int slot) {
    Candidate copy = copies[slot];
    copy.copy(member);
    passes.decoder.listOf(copy.starts, copy.modes, Direction.FORWARD, copy.list);
    return copy;
  }

  private void breed(Direction direction, Candidate father, Candidate mother, long radius) {
    breeder.breed(father, mother, direction, child);
    int end = network.makespan(father.starts, father.modes);
    if (passes.decodeChild(direction, end, pool(direction).entryCost(), child)) {
      admit(direction, radius);
    }
  }

  private void adoptIncumbent() {
    Solution best = search.bounds().best();
    if (best != null && !best.equals(adopted)) {
      adopted = best;
      if (best.makespan(network) + 1 <= left.bestCost()) {
        System.arraycopy(best.starts(), 0, child.starts, 0, network.size());
        System.arraycopy(reduction.standIns(best.modes()), 0, child.modes, 0, network.size());
        child.overspent = 0;
        child.cost = best.makespan(network);
        justifyAndAdmit();
      }
    }
  }

  /** Where a justification fails, the schedule enters as it is. */
  private void justifyAndAdmit() {
    passes.justify(Direction.BACKWARD, child);
    admit(Direction.BACKWARD, 0);
    passes.justify(Direction.FORWARD, child);
    admit(Direction.FORWARD, 0);
  }

  private void admit(Direction direction, long radius) {
    LagPopulation pool = pool(direction);
    if (child.cost <= pool.entryCost()) {
      double centre =
          workload.centre(child.starts, direction, network.makespan(child.starts, child.modes));
      child.cost = Math.floor(child.cost) + Math.max(0, Math.min(LARGEST_TIE_BREAK, centre));
      Candidate member = pool.offer(child, radius);
      if (member != null) {
        passes.decoder.listOf(member.starts, member.modes, direction.opposite(), member.list);
      }
    }
  }

  private LagPopulation pool(Direction direction) {
    return direction == Direction.FORWARD ? left : right;
  }

  /** Keeps the tightened network for later searches, unless its making was cut short. */
  private static final class Preparation {
    private volatile @Nullable LagNetwork whole;

    LagNetwork of(Search search) {
      LagNetwork lags = whole;
      if (lags == null) {
        lags = LagNetwork.of(search.network()).tightened(search::finished);
        if (!search.finished()) {
          whole = lags;
        }
      }
      return lags;
    }
  }
}
