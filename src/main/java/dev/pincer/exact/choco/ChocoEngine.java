package dev.pincer.exact.choco;

import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Engine;
import dev.pincer.exact.Windows;
import dev.pincer.exact.steps.StepFormula;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.Search;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** Minimises the makespan with Choco, below the best schedule so far. */
public final class ChocoEngine implements Engine {
  private static final String NAME = "choco";
  private static final int MOST_ACTIVITIES = 2_000;
  private static final int FAILURES_PER_RESTART = 100;

  /** The share of the time in which makespans are refuted from below, to raise the bound. */
  private static final double SHARE_FROM_BELOW = 0.25;

  private final boolean clauses;

  /** Creates an engine that searches from above on clauses where they are few enough. */
  public ChocoEngine() {
    this(true);
  }

  private ChocoEngine(boolean clauses) {
    this.clauses = clauses;
  }

  /** Returns an engine that treats every project as it does a large one. */
  public static ChocoEngine withoutClauses() {
    return new ChocoEngine(false);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> unavailable(Network network) {
    return unavailable(new Windows(network, network.horizon()));
  }

  @Override
  public Optional<String> unavailable(Search search) {
    return unavailable(new Windows(search.network(), search.bounds().upper() - 1));
  }

  /** Returns why Choco cannot hold the schedules within some windows, if it cannot. */
  static Optional<String> unavailable(Windows windows) {
    Network network = windows.network();
    if (network.size() > MOST_ACTIVITIES) {
      return Optional.of("Choco is not used above " + MOST_ACTIVITIES + " activities");
    }
    long largestCapacity = ChocoModel.largestCapacity(network);
    if (network.horizon() >= IntVar.MAX_INT_BOUND
        || Arrays.stream(network.capacities()).anyMatch(capacity -> capacity > largestCapacity)) {
      return Optional.of(
          "Choco is not used, because capacity times horizon would overflow its integers");
    }
    if (IntStream.range(0, network.budgets().length)
        .anyMatch(budget -> allUses(network, budget) > ChocoModel.LARGEST_SUM)) {
      return Optional.of("Choco is not used, because a budget's uses would overflow its integers");
    }
    Optional<String> refusal = Alternatives.refusal("Choco", windows);
    if (refusal.isEmpty()
        && network.isFlexible()
        && !windows.anyEmpty()
        && ChocoActivities.spansTooWide(Alternatives.all(windows))) {
      return Optional.of(
          "Choco is not used, because modes or pauses vary the durations too widely");
    }
    return refusal;
  }

  private static long allUses(Network network, int budget) {
    return IntStream.range(0, network.size())
        .mapToObj(network::modes)
        .flatMap(Arrays::stream)
        .mapToLong(mode -> mode.uses()[budget])
        .sum();
  }

  @Override
  public void run(Search search) {
    Bounds bounds = search.bounds();
    searchBelow(
        search.slice((1 - SHARE_FROM_BELOW) * search.budget().secondsLeft()),
        bounds.upper(),
        clauses);
    // The proof did not come, so the rest of the time goes to bounds that are within reach.
    while (!search.finished()) {
      searchBelow(search, bounds.lower() + 1 + (bounds.upper() - bounds.lower() - 1) / 4, false);
    }
  }

  /** Finds the shortest schedule below the limit, or proves that there is none. */
  private static void searchBelow(Search search, int limit, boolean clauses) {
    Bounds bounds = search.bounds();
    int lower = bounds.lower();
    Windows windows = new Windows(search.network(), limit - 1);
    if (lower >= limit || windows.anyEmpty()) {
      bounds.raise(Math.min(limit, bounds.upper()), NAME);
      return;
    }
    StepFormula formula =
        clauses && StepFormula.suits(windows) ? new StepFormula(windows, lower) : null;
    ChocoProblem problem =
        formula != null && formula.sums().isEmpty()
            ? ChocoProblem.ofClauses(formula, search.network().size())
            : ChocoProblem.ofIntervals(windows, lower, bounds);
    if (problem.contradictory() || exhaust(search, problem, limit)) {
      bounds.raise(Math.min(limit, bounds.upper()), NAME);
    }
  }

  /** Offers ever shorter schedules, and tells whether there is no other. */
  private static boolean exhaust(Search search, ChocoProblem problem, int limit) {
    Bounds bounds = search.bounds();
    problem.model().setObjective(Model.MINIMIZE, problem.makespan());
    Solver solver = problem.model().getSolver();
    solver.setSearch(problem.branching().toArray(AbstractStrategy<?>[]::new));
    solver.setLubyRestart(
        FAILURES_PER_RESTART,
        new FailCounter(problem.model(), FAILURES_PER_RESTART),
        Integer.MAX_VALUE);
    // An interrupt does not stop Choco; only a criterion does.
    solver.addStopCriterion(search::finished);
    solver.plugMonitor(
        new IMonitorOpenNode() {
          private int known = limit;

          @Override
          public void beforeOpenNode() {
            // With clause learning this is the only sound way in, and only from the solver's
            // thread.
            int upper = bounds.upper();
            if (upper < known && upper < solver.getObjectiveManager().getBestUB().intValue()) {
              known = upper;
              solver.onReceivingExternalCut(upper);
            }
          }
        });
    while (solver.solve()) {
      bounds.offer(problem.solution().get(), NAME);
    }
    return solver.getSearchState() == SearchState.TERMINATED;
  }
}
