package dev.pincer.exact.choco;

import dev.pincer.exact.Alternative;
import dev.pincer.exact.Engine;
import dev.pincer.exact.Windows;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * Has Choco show that no schedule is worth more than the value to beat, as a second opinion.
 *
 * <p>Each cost in each mode, and each income, is a table of losses over one time, rounded in the
 * schedule's favour. Choco's integers are too coarse for the tolerance, so its solutions are only
 * candidates. Each is valued exactly and then excluded, with all that have the same modes and times
 * in the tables.
 */
public final class ValueRefuter implements Engine {
  private static final int MOST_TIMES = 100_000;

  /** The units that the allowed loss is split into; 4,000 terms of this size still fit an int. */
  private static final int UNITS = 500_000;

  private static final int FAILURES_PER_RESTART = 100;

  private final Engine choco = new ChocoEngine();

  /** What a term is worth at most at each value of its time, from the lowest on, if it applies. */
  private record Table(BoolVar applies, double[] values) {
    static Table of(BoolVar applies, IntVar time, IntToDoubleFunction value) {
      return new Table(
          applies, IntStream.rangeClosed(time.getLB(), time.getUB()).mapToDouble(value).toArray());
    }

    double best() {
      return Arrays.stream(values).max().orElseThrow();
    }

    boolean fallsBelow(double value) {
      return Arrays.stream(values).anyMatch(own -> own < value);
    }
  }

  /** A cost or an income. Exactly one of its tables applies. */
  private record Term(IntVar time, List<Table> tables) {
    double best() {
      return tables.stream().mapToDouble(Table::best).max().orElseThrow();
    }

    Entry entry() {
      int table = 0;
      while (tables.get(table).applies().getValue() == 0) {
        table++;
      }
      return new Entry(table, time.getValue());
    }

    /** Returns the ways to be worth something else than at an entry. */
    Stream<Constraint> leave(Entry entry) {
      Model model = time.getModel();
      Table table = tables.get(entry.table());
      Stream.Builder<Constraint> ways = Stream.builder();
      if (tables.size() > 1) {
        ways.add(model.arithm(table.applies(), "=", 0));
      }
      if (table.fallsBelow(table.best())) {
        ways.add(model.arithm(time, "!=", entry.time()));
      }
      return ways.build();
    }
  }

  /** Where a candidate stands in one term. */
  private record Entry(int table, int time) {}

  @Override
  public String name() {
    return choco.name();
  }

  @Override
  public Optional<String> unavailable(Network network) {
    long times =
        (long) network.size() * network.horizon() / new Valuation(network.project()).grid();
    return times > MOST_TIMES
        ? Optional.of(
            "Choco is not used for the net present value where activities times horizon is above "
                + MOST_TIMES)
        : choco.unavailable(network);
  }

  @Override
  public void run(Search search) {
    ValueBounds bounds = ValueBounds.of(search);
    int grid = bounds.valuation().grid();
    Network network =
        Network.inUnits(search.network().project(), grid, search.network().horizon() / grid);
    Windows windows = new Windows(network, network.horizon());
    List<List<Entry>> excluded = new ArrayList<>();
    while (!search.finished() && bounds.best() == null) {
      if (windows.anyEmpty() || refutes(search, windows, excluded)) {
        bounds.cap(bounds.value(), name());
      }
    }
  }

  /** Tells whether no candidate is left; if there is one, it is offered and excluded. */
  private boolean refutes(Search search, Windows windows, List<List<Entry>> excluded) {
    ValueBounds bounds = ValueBounds.of(search);
    ChocoModel constraints = new ChocoModel(windows, List.of());
    if (constraints.alternatives().anyEmpty()) {
      return true;
    }
    Model model = constraints.model();
    List<Term> terms = terms(bounds.valuation(), windows.network(), constraints);
    double slack = terms.stream().mapToDouble(Term::best).sum() - bounds.value();
    if (slack < 0) {
      return true;
    }
    postLosses(model, terms, Math.max(Double.MIN_VALUE, slack / UNITS));
    for (List<Entry> old : excluded) {
      Constraint[] ways =
          IntStream.range(0, terms.size())
              .boxed()
              .flatMap(index -> terms.get(index).leave(old.get(index)))
              .toArray(Constraint[]::new);
      if (ways.length == 0) {
        return true;
      }
      model.or(ways).post();
    }
    Solver solver = model.getSolver();
    solver.setSearch(
        org.chocosolver.solver.search.strategy.Search.conflictOrderingSearch(
            org.chocosolver.solver.search.strategy.Search.intVarSearch(
                new Smallest(), new IntDomainMin(), constraints.starts())),
        org.chocosolver.solver.search.strategy.Search.inputOrderLBSearch(
            model.retrieveIntVars(true)));
    solver.setLubyRestart(
        FAILURES_PER_RESTART, new FailCounter(model, FAILURES_PER_RESTART), Integer.MAX_VALUE);
    solver.addStopCriterion(search::finished);
    if (!solver.solve()) {
      return solver.getSearchState() == SearchState.TERMINATED;
    }
    int grid = windows.network().grain();
    Solution onGrid = constraints.activities().solution();
    int[] steps = Arrays.stream(onGrid.starts()).map(start -> start * grid).toArray();
    bounds.offer(new Solution(steps, onGrid.modes()), name());
    excluded.add(terms.stream().map(Term::entry).toList());
    return false;
  }

  private static List<Term> terms(Valuation valuation, Network network, ChocoModel constraints) {
    Model model = constraints.model();
    IntVar[] starts = constraints.starts();
    int grid = network.grain();
    List<Term> terms = new ArrayList<>();
    for (int activity = 0; activity < starts.length; activity++) {
      List<Alternative> own = constraints.alternatives().of(activity);
      boolean alike = own.stream().mapToDouble(each -> each.mode().cost()).distinct().count() == 1;
      List<Table> tables = new ArrayList<>();
      for (int index = 0; index < (alike ? 1 : own.size()); index++) {
        double amount = own.get(index).mode().cost();
        tables.add(
            Table.of(
                alike ? model.boolVar(true) : constraints.activities().chosen(activity, index),
                starts[activity],
                time -> -valuation.costAtLeast(amount, time * grid)));
      }
      terms.add(new Term(starts[activity], tables));
    }
    for (int index = 0; index < valuation.stages().size(); index++) {
      int stage = index;
      IntVar[] finishes =
          Arrays.stream(valuation.members(stage))
              .mapToObj(constraints.activities()::finish)
              .toArray(IntVar[]::new);
      IntVar completion =
          model.intVar(
              Arrays.stream(finishes).mapToInt(IntVar::getLB).max().orElseThrow(),
              Arrays.stream(finishes).mapToInt(IntVar::getUB).max().orElseThrow());
      model.max(completion, finishes).post();
      IntToDoubleFunction income = time -> valuation.incomeAtMost(stage, time * grid);
      terms.add(new Term(completion, List.of(Table.of(model.boolVar(true), completion, income))));
    }
    return terms;
  }

  /** Limits the sum of the losses. */
  private static void postLosses(Model model, List<Term> terms, double unit) {
    List<IntVar> losses = new ArrayList<>();
    for (Term term : terms) {
      double best = term.best();
      if (term.tables().size() > 1) {
        IntVar loss = model.intVar(0, UNITS + 2, true);
        for (Table table : term.tables()) {
          model.impXrelYC(loss, ">=", newLoss(term, table, unit), 0, table.applies());
        }
        losses.add(loss);
      } else if (term.tables().get(0).fallsBelow(best)) {
        losses.add(newLoss(term, term.tables().get(0), unit));
      }
    }
    if (!losses.isEmpty()) {
      model.sum(losses.toArray(IntVar[]::new), "<=", UNITS + 1).post();
    }
  }

  private static IntVar newLoss(Term term, Table table, double unit) {
    double best = term.best();
    int[] units =
        Arrays.stream(table.values())
            .mapToInt(value -> (int) Math.min(UNITS + 2, (best - value) / unit))
            .toArray();
    Model model = term.time().getModel();
    IntVar loss = model.intVar(0, UNITS + 2, true);
    model.element(loss, units, term.time(), term.time().getLB()).post();
    return loss;
  }
}
