package dev.pincer.exact.choco;

import dev.pincer.exact.Alternatives;
import dev.pincer.exact.ExclusiveSets;
import dev.pincer.exact.Windows;
import dev.pincer.exact.steps.StepFormula;
import dev.pincer.search.Bounds;
import dev.pincer.search.Solution;
import gnu.trove.list.array.TIntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chocosolver.sat.MiniSat;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A Choco model of the schedules within some windows, in either of its two forms.
 *
 * @param solution reads the solver's current solution
 * @param branching the strategies in turn, which together fix every variable
 */
record ChocoProblem(
    Model model,
    Supplier<Solution> solution,
    IntVar makespan,
    List<AbstractStrategy<IntVar>> branching) {

  /** States the resources as cumulative constraints and orders, which suits any project. */
  static ChocoProblem ofIntervals(Windows windows, int lowest, Bounds bounds) {
    ChocoModel model = new ChocoModel(Alternatives.forMakespan(windows), bounds.weightings());
    IntVar makespan = model.newMakespan(lowest, windows.end());
    model.postWork(makespan, bounds.modeWeightings());
    ExclusiveSets.of(windows).forEach(model::post);
    IntVar[] orders = model.newOrders();
    ChocoActivities activities = model.activities();
    List<AbstractStrategy<IntVar>> branching = new ArrayList<>();
    if (activities.modes().length > 0) {
      branching.addAll(onModes(model, orders, bounds.best()));
    } else if (orders.length > 0) {
      branching.add(new ActivityBranching(model.model().getSolver(), orders));
    }
    if (orders.length > 0) {
      branching.add(Search.domOverWDegSearch(orders));
    }
    branching.add(Search.conflictOrderingSearch(earliestFirst(model.starts())));
    branching.add(Search.inputOrderLBSearch(makespan));
    if (windows.network().isFlexible()) {
      branching.add(Search.inputOrderLBSearch(model.model().retrieveIntVars(true)));
    }
    return new ChocoProblem(model.model(), activities::solution, makespan, branching);
  }

  /** Follows the conflicts, and otherwise takes the best schedule's modes where it can. */
  private static List<AbstractStrategy<IntVar>> onModes(
      ChocoModel model, IntVar[] orders, @Nullable Solution best) {
    ChocoActivities activities = model.activities();
    IntVar[] scored =
        Stream.of(
                activities.modes(), orders, activities.isBounded() ? new IntVar[0] : model.starts())
            .flatMap(Arrays::stream)
            .toArray(IntVar[]::new);
    IntVar[] preferred =
        Stream.of(best == null ? new IntVar[0] : activities.modesOf(best), activities.modes())
            .flatMap(Arrays::stream)
            .distinct()
            .toArray(IntVar[]::new);
    return List.of(
        new ActivityBranching(model.model().getSolver(), scored),
        Search.inputOrderUBSearch(preferred));
  }

  /** Hands a formula that has no sums to Choco's clause store. */
  static ChocoProblem ofClauses(StepFormula formula, int activities) {
    Model model = ChocoModel.newModel();
    MiniSat store = model.getSolver().getSat();
    int[] literals = new int[formula.variables() + 1];
    Arrays.fill(literals, -1);
    IntVar[] events = new IntVar[activities + 1];
    for (int event = 0; event < events.length; event++) {
      int earliest = formula.earliest(event);
      int[] happenedBy = formula.variablesOf(event);
      events[event] = model.intVar(earliest, earliest + happenedBy.length, false);
      for (int index = 0; index < happenedBy.length; index++) {
        literals[happenedBy[index]] = events[event].getLELit(earliest + index);
      }
    }
    // Whether an activity runs follows from its start, so it needs no variable to branch on.
    for (int variable = 1; variable < literals.length; variable++) {
      if (literals[variable] < 0) {
        literals[variable] = MiniSat.makeLiteral(store.newVariable(), true);
      }
    }
    TIntArrayList translated = new TIntArrayList();
    for (int[] clause : formula.clauses()) {
      translated.resetQuick();
      for (int literal : clause) {
        translated.add(literal > 0 ? literals[literal] : MiniSat.neg(literals[-literal]));
      }
      if (!store.addClause(translated)) {
        break;
      }
    }
    IntVar[] starts = Arrays.copyOf(events, activities);
    return new ChocoProblem(
        model,
        () -> new Solution(Arrays.stream(starts).mapToInt(IntVar::getValue).toArray()),
        events[activities],
        List.of(
            new ActivityBranching(model.getSolver(), starts),
            earliestFirst(starts),
            Search.inputOrderLBSearch(events[activities])));
  }

  private static AbstractStrategy<IntVar> earliestFirst(IntVar[] starts) {
    return Search.intVarSearch(new Smallest(), new IntDomainMin(), starts);
  }

  /** Tells whether the clauses contradict each other before any search. */
  boolean contradictory() {
    return !model.getSolver().getSat().ok_;
  }
}
