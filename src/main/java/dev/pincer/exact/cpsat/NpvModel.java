package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.pincer.exact.Alternative;
import dev.pincer.exact.Windows;
import dev.pincer.model.cash.Precision;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The schedules that are worth at least a floor, as a CP-SAT model that minimises their loss.
 *
 * <p>Each cost in each mode, and each stage's income, is a function of one time. Its loss is how
 * far it falls short of its best, rounded down to whole units, and a ladder of literals "the time
 * is at least t" ties the two together. Rounding only ever overstates a value, so the model's bound
 * is valid.
 *
 * <p>Times count in the {@link Valuation#grid() grid}. Where the windows hold too many, a rung
 * stands for several and takes the best value among them: the bound is then looser but still valid.
 */
final class NpvModel {
  static final int MOST_RUNGS = 20_000;

  /** Keeps every sum of losses exact in a double. */
  private static final double MOST_UNITS = 1e15;

  private final Valuation valuation;
  private final CpSatModel constraints;
  private final CpModel model;
  private final int[] earliest;
  private final int[] latest;
  private final int[] latestStarts;
  private final int grid;
  private final int stride;

  private final LinearExprBuilder loss = LinearExpr.newBuilder();
  private double unit;
  private double valueWithoutLoss;

  /** The highest value of a term over a range of times, in steps. */
  private interface Term {
    double highest(int from, int to);
  }

  /** A term's highest value on each rung, where some literals hold: none, or that of a mode. */
  private record Rail(List<Literal> conditions, double[] values) {}

  /** The rails of one term, of which one applies. The first rung is at a time on the grid. */
  private record Ladder(IntVar time, int first, List<Rail> rails) {
    double best() {
      return values().max().orElseThrow();
    }

    double range() {
      return best() - values().min().orElseThrow();
    }

    private DoubleStream values() {
      return rails.stream().flatMapToDouble(rail -> Arrays.stream(rail.values()));
    }
  }

  /**
   * Starts the model over windows for the stages' completions, in steps and on the grid. They must
   * leave a start for every activity.
   */
  NpvModel(Valuation valuation, int[] earliest, int[] latest, int mostRungs) {
    this.valuation = valuation;
    grid = valuation.grid();
    Network network =
        Network.inUnits(valuation.network().project(), grid, valuation.network().horizon() / grid);
    int[] heads = valuation.network().heads();
    this.earliest = earliest;
    this.latest = latest;
    latestStarts = valuation.latestStarts(latest);
    if (network.hasMaximumLags()) {
      Windows windows = new Windows(valuation.network(), valuation.network().horizon());
      Arrays.setAll(latestStarts, i -> Math.min(latestStarts[i], windows.latestStart(i)));
    }
    stride = (int) (1 + (width(heads, latestStarts) + width(earliest, latest)) / grid / mostRungs);

    constraints =
        new CpSatModel(network, i -> heads[i] / grid, i -> latestStarts[i] / grid, List.of());
    model = constraints.model();
  }

  /** Adds the objective and the floor. If the budget ends first it says no: discard the model. */
  boolean postObjective(double floor, double tolerance, Budget budget) {
    int[] heads = valuation.network().heads();
    List<Ladder> ladders = new ArrayList<>();
    for (int activity = 0; activity < heads.length; activity++) {
      ladders.add(cost(activity, heads[activity], latestStarts[activity]));
    }
    for (int stage = 0; stage < earliest.length; stage++) {
      ladders.add(income(stage, earliest[stage], latest[stage]));
    }
    // This sum is compensated, so a tenth of the usual margin covers it.
    valueWithoutLoss =
        ladders.stream().mapToDouble(Ladder::best).sum()
            + Precision.rounding(ladders.stream().mapToDouble(own -> Math.abs(own.best())).sum())
                / 10;
    // A loss that alone breaks the floor needs no exact size, so a huge one costs no precision.
    double slack = valueWithoutLoss - floor;
    double range = ladders.stream().mapToDouble(own -> Math.min(slack, own.range())).sum();
    // All roundings together stay below a quarter of the tolerance, if the integers allow it.
    unit = Math.max(Double.MIN_VALUE, Math.max(tolerance / 4 / ladders.size(), range / MOST_UNITS));
    long allowed = (long) Math.max(-1, Math.min(2 * MOST_UNITS, Math.ceil(slack / unit)));
    for (Ladder ladder : ladders) {
      if (budget.expired()) {
        return false;
      }
      postLosses(ladder, allowed + 1);
    }
    model.minimize(loss);
    model.addLessOrEqual(loss, allowed);
    return true;
  }

  CpModel model() {
    return model;
  }

  IntVar[] decisions() {
    return constraints.activities().decisions();
  }

  /** Turns the values of the decisions into a solution in steps. */
  Solution solution(int[] values) {
    Solution onGrid = constraints.activities().solution(values);
    return new Solution(
        Arrays.stream(onGrid.starts()).map(start -> start * grid).toArray(), onGrid.modes());
  }

  /** Returns the most that a schedule with a loss can be worth, with a margin for rounding. */
  double valueAt(double units) {
    return valueWithoutLoss - units * unit;
  }

  private static long width(int[] from, int[] to) {
    return IntStream.range(0, from.length).mapToLong(i -> to[i] - from[i]).sum();
  }

  private Ladder cost(int activity, int first, int last) {
    List<Alternative> own = constraints.alternatives().of(activity);
    boolean alike = own.stream().mapToDouble(each -> each.mode().cost()).distinct().count() == 1;
    List<Rail> rails = new ArrayList<>();
    for (int index = 0; index < (alike ? 1 : own.size()); index++) {
      double amount = own.get(index).mode().cost();
      rails.add(
          new Rail(
              alike ? List.of() : List.of(constraints.activities().chosen(activity, index)),
              rungs(first, last, (from, to) -> -valuation.costAtLeast(amount, to))));
    }
    return new Ladder(constraints.starts()[activity], first / grid, rails);
  }

  private Ladder income(int stage, int first, int last) {
    IntVar completion = model.newIntVar(first / grid, last / grid, "");
    // An inequality would not do: long after the deadline, discounting shrinks the penalty, and
    // the model would claim a later completion than the activities have.
    model.addMaxEquality(
        completion,
        Arrays.stream(valuation.members(stage))
            .mapToObj(constraints.activities()::finish)
            .toList());
    // Income falls and then may rise, so it is highest at one end of any range.
    Term term =
        (from, to) ->
            Math.max(valuation.incomeAtMost(stage, from), valuation.incomeAtMost(stage, to));
    Rail rail = new Rail(List.of(), rungs(first, last, term));
    return new Ladder(completion, first / grid, List.of(rail));
  }

  private double[] rungs(int first, int last, Term term) {
    double[] values = new double[(last - first) / grid / stride + 1];
    for (int rung = 0; rung < values.length; rung++) {
      int from = first + rung * stride * grid;
      values[rung] = term.highest(from, Math.min(last, from + (stride - 1) * grid));
    }
    return values;
  }

  private void postLosses(Ladder ladder, long tooMuch) {
    double best = ladder.best();
    List<long[]> losses = new ArrayList<>();
    for (Rail rail : ladder.rails()) {
      losses.add(
          Arrays.stream(rail.values())
              .mapToLong(value -> Math.min(tooMuch, (long) ((best - value) / unit)))
              .toArray());
    }
    long[] all = losses.stream().flatMapToLong(Arrays::stream).toArray();
    if (Arrays.stream(all).allMatch(units -> units == 0)) {
      return;
    }
    IntVar units = model.newIntVarFromDomain(Domain.fromValues(all), "");
    loss.add(units);
    Map<Integer, Literal> thresholds = new HashMap<>();
    IntFunction<Literal> reaches =
        rung ->
            thresholds.computeIfAbsent(
                rung, key -> atLeast(ladder.time(), ladder.first() + key * stride));
    // The linear relaxation sees the modes' least losses only in a sum.
    LinearExprBuilder byMode = LinearExpr.newBuilder();
    for (int index = 0; index < losses.size(); index++) {
      List<Literal> conditions = ladder.rails().get(index).conditions();
      long least = Arrays.stream(losses.get(index)).min().orElseThrow();
      conditions.forEach(chosen -> byMode.addTerm(chosen, least));
      postRail(units, losses.get(index), reaches, conditions);
    }
    if (losses.size() > 1) {
      model.addGreaterOrEqual(units, byMode);
    }
  }

  /** Makes the units at least {@code losses[r]} when the time is on rung {@code r}. */
  private void postRail(
      IntVar units, long[] losses, IntFunction<Literal> reaches, List<Literal> conditions) {
    int count = losses.length;
    long[] leastFrom = losses.clone();
    for (int rung = count - 2; rung >= 0; rung--) {
      leastFrom[rung] = Math.min(leastFrom[rung], leastFrom[rung + 1]);
    }
    long leastSoFar = Long.MAX_VALUE;
    Literal reached = model.trueLiteral();
    for (int rung = 0; rung < count; rung++) {
      Literal passed = rung + 1 < count ? reaches.apply(rung + 1) : model.falseLiteral();
      leastSoFar = Math.min(leastSoFar, losses[rung]);
      requireLoss(units, leastFrom[rung], conditions, reached);
      requireLoss(units, leastSoFar, conditions, passed.not());
      if (losses[rung] > Math.max(leastFrom[rung], leastSoFar)) {
        requireLoss(units, losses[rung], conditions, reached, passed.not());
      }
      reached = passed;
    }
  }

  private Literal atLeast(IntVar time, int limit) {
    Literal literal = model.newBoolVar("");
    model.addGreaterOrEqual(time, limit).onlyEnforceIf(literal);
    model.addLessThan(time, limit).onlyEnforceIf(literal.not());
    return literal;
  }

  private void requireLoss(IntVar units, long least, List<Literal> conditions, Literal... onTime) {
    if (least > 0) {
      model
          .addGreaterOrEqual(units, least)
          .onlyEnforceIf(
              Stream.concat(conditions.stream(), Stream.of(onTime)).toArray(Literal[]::new));
    }
  }
}
