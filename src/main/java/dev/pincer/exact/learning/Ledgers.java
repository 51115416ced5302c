package dev.pincer.exact.learning;

import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.exact.learning.propagator.Ledger;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.exact.learning.propagator.Multipliers;
import dev.pincer.exact.learning.propagator.TotalSpending;
import dev.pincer.model.network.Network;
import dev.pincer.search.ModeWeighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ledgers that the solvers of a flexible network choose from. Safe for several threads. */
final class Ledgers {
  /** A ledger that can afford this share of the dearest modes seldom closes one. */
  private static final double LOOSEST = 0.5;

  /** Besides those of the budgets, which are needed. */
  private static final int MOST_IMPLIED = 4;

  /** The checker holds every declared ledger, so a long search stops making new ones. */
  private static final int MOST_IN_ALL = 400;

  private static final long MOST_CELLS_FOR_MULTIPLIERS = 100_000;

  /**
   * Each choice charges every mode for every row of each resource's ledger, and cannot be stopped.
   */
  private static final long MOST_CELLS_FOR_RESOURCES = 10_000_000;

  private final Network network;
  private final AtomicInteger numbers = new AtomicInteger();
  private final List<Ledger> budgets = new ArrayList<>();
  private final List<Ledger> implied = new ArrayList<>();
  private int weightings;

  Ledgers(Network network) {
    this.network = network;
    int resources = network.capacities().length;
    int rows = resources + network.budgets().length;
    long modes = IntStream.range(0, network.size()).map(each -> network.modes(each).length).sum();
    boolean withResources =
        network.hasModes() && modes * rows * resources <= MOST_CELLS_FOR_RESOURCES;
    for (int row = withResources ? 0 : resources; row < rows; row++) {
      int[] unit = new int[rows];
      unit[row] = 1;
      (row < resources ? implied : budgets)
          .add(
              new Ledger(
                  numbers.getAndIncrement(),
                  Arrays.copyOf(unit, resources),
                  Arrays.copyOfRange(unit, resources, rows),
                  new int[0][],
                  0));
    }
  }

  /** Takes in the search's weightings, whose list only ever grows. */
  synchronized void include(List<ModeWeighting> known) {
    for (; weightings < known.size(); weightings++) {
      ModeWeighting weighting = known.get(weightings);
      if (Arrays.stream(weighting.prices()).allMatch(price -> price <= Integer.MAX_VALUE)) {
        implied.add(
            new Ledger(
                numbers.getAndIncrement(),
                new int[network.capacities().length],
                Arrays.stream(weighting.prices()).mapToInt(price -> (int) price).toArray(),
                weighting.weights(),
                weighting.capacity()));
      }
    }
  }

  /** Returns propagators for a settled root, the tightest first. */
  List<TotalSpending> choose(ModeVariables variables, Trail trail, int end) {
    List<Ledger> optional;
    synchronized (this) {
      optional = new ArrayList<>(implied);
    }
    long rows = network.capacities().length + (long) network.budgets().length;
    if (network.hasModes()
        && rows > 1
        && rows * variables.end() <= MOST_CELLS_FOR_MULTIPLIERS
        && numbers.get() < MOST_IN_ALL + rows) {
      optional.add(Multipliers.tightest(numbers.getAndIncrement(), variables, trail, end));
    }
    Comparator<TotalSpending> tightestFirst = Comparator.comparingDouble(TotalSpending::looseness);
    Stream<TotalSpending> useful =
        optional.stream()
            .filter(ledger -> ledger.isSmall(network))
            .map(ledger -> new TotalSpending(ledger, variables, trail, end))
            .filter(each -> each.looseness() < LOOSEST)
            .sorted(tightestFirst)
            .limit(MOST_IMPLIED);
    Stream<TotalSpending> needed =
        budgets.stream()
            .map(ledger -> new TotalSpending(ledger, variables, trail, end))
            .filter(each -> each.looseness() < 1);
    return Stream.concat(useful, needed).sorted(tightestFirst).toList();
  }
}
