package dev.pincer.bound.modes;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.ModeWeighting;
import dev.pincer.search.Search;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Mixes the modes within the budgets so that the busiest resource has the least work. The duals add
 * the resources up into one, and price the budgets. The native library must be loaded.
 */
public final class WorkProgram {
  /** The capacity of the sum, roughly. Rounding the rates then costs a negligible part of it. */
  private static final double SCALE = 1 << 20;

  private static final double LARGEST_SCALE = 4e8;
  private static final double LEAST_RATE = 1_000;

  /** The checker recognises a sum of no more resources than this. */
  private static final int MOST_RESOURCES = 100;

  private final Search search;
  private final Network network;
  private final PricedWork priced;
  private final int[][] positions;

  private WorkProgram(Search search, PricedWork priced, int end) {
    this.search = search;
    this.priced = priced;
    network = search.network();
    positions = new int[network.size()][];
    Arrays.setAll(positions, activity -> priced.modes(activity, end));
  }

  /**
   * Certifies a bound, or that the budgets cannot hold, and returns the weighting if there is one.
   */
  public static Optional<ModeWeighting> run(Search search, PricedWork priced) {
    Network network = search.network();
    priced.certify(priced.withoutWeights(new long[network.budgets().length]), search.bounds());
    int modes = IntStream.range(0, network.size()).map(own -> network.modes(own).length).sum();
    if (search.bounds().closed() || modes > CliqueCertificate.MOST_ACTIVITIES) {
      return Optional.empty();
    }
    WorkProgram program = new WorkProgram(search, priced, search.bounds().upper() - 1);
    Optional<ModeWeighting> found =
        program.solve(program::leastWork).or(() -> program.solve(program::leastOverspending));
    found.ifPresent(weighting -> priced.certify(weighting, search.bounds()));
    return found.filter(weighting -> weighting.capacity() > 0);
  }

  /** A program that minimises the variable that it is given. */
  private interface Question {
    Optional<ModeWeighting> ask(MPSolver solver, ModeMix mix, MPVariable objective);
  }

  private Optional<ModeWeighting> solve(Question question) {
    MPSolver solver =
        new MPSolver("work", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      solver.setTimeLimit((long) Math.max(1, Math.min(1e9, 1000 * search.budget().secondsLeft())));
      MPVariable objective = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
      solver.objective().setMinimization();
      solver.objective().setCoefficient(objective, 1);
      return question
          .ask(solver, new ModeMix(solver, network, positions), objective)
          .filter(priced::isInRange);
    } finally {
      solver.delete();
    }
  }

  private Optional<ModeWeighting> leastOverspending(
      MPSolver solver, ModeMix mix, MPVariable share) {
    mix.allow(share);
    if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    double scale = SCALE * Math.max(1, IntStream.of(network.budgets()).max().orElse(1));
    return Optional.of(priced.withoutWeights(ModeMix.round(mix.prices(), scale)));
  }

  private Optional<ModeWeighting> leastWork(MPSolver solver, ModeMix mix, MPVariable makespan) {
    int[] capacities = network.capacities();
    if (capacities.length > MOST_RESOURCES) {
      return Optional.empty();
    }
    MPConstraint[] rows = new MPConstraint[capacities.length];
    for (int resource = 0; resource < rows.length; resource++) {
      rows[resource] = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
      rows[resource].setCoefficient(makespan, 1);
      for (int activity = 0; activity < positions.length; activity++) {
        for (int index = 0; index < positions[activity].length; index++) {
          IndexedMode mode = network.modes(activity)[positions[activity][index]];
          double share = mode.demands()[resource] / Math.max(1.0, capacities[resource]);
          rows[resource].setCoefficient(mix.share(activity, index), -share * mode.duration());
        }
      }
    }
    if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    double largest = IntStream.of(capacities).max().orElse(0);
    double scale =
        Math.max(largest, Math.min(LARGEST_SCALE, Math.max(SCALE, LEAST_RATE * largest)));
    long[] rates = new long[rows.length];
    Arrays.setAll(
        rates,
        resource ->
            (long)
                (scale
                    * Math.max(0, rows[resource].dualValue())
                    / Math.max(1, capacities[resource])));
    return Optional.of(sum(rates, ModeMix.round(mix.prices(), scale)));
  }

  private ModeWeighting sum(long[] rates, long[] prices) {
    int[][] weights = new int[network.size()][];
    Arrays.setAll(
        weights,
        activity ->
            Arrays.stream(network.modes(activity))
                .mapToInt(mode -> mode.fits() ? rated(rates, mode.demands()) : 0)
                .toArray());
    return new ModeWeighting(weights, rated(rates, network.capacities()), prices);
  }

  private static int rated(long[] rates, int[] amounts) {
    return Math.toIntExact(
        IntStream.range(0, rates.length).mapToLong(index -> rates[index] * amounts[index]).sum());
  }
}
