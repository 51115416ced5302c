package dev.pincer.goal;

import dev.pincer.bound.npv.StageBound;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.Engine;
import dev.pincer.exact.Windows;
import dev.pincer.exact.choco.ValueRefuter;
import dev.pincer.exact.cpsat.NpvEngine;
import dev.pincer.heuristic.ListDecoder;
import dev.pincer.heuristic.npv.NpvHeuristics;
import dev.pincer.hybrid.NpvStrategies;
import dev.pincer.hybrid.Strategies;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Periods;
import dev.pincer.search.Journal;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** The highest net present value within the contract's horizon. */
final class ValueGoal implements Goal {
  @Override
  public List<Supplier<List<MethodEntry>>> catalogue() {
    return List.of(NpvStrategies::entries, NpvHeuristics::entries);
  }

  @Override
  public ValueBounds standing(Project project, Journal journal) {
    return new ValueBounds(new Valuation(project), journal);
  }

  @Override
  public Solution admit(Network network, Schedule schedule, String what) {
    Solution solution = Goal.super.admit(network, schedule, what);
    int end = solution.makespan(network);
    if (end > network.horizon()) {
      throw new IllegalArgumentException(
          what
              + " finishes at "
              + Periods.format(network.project(), end)
              + ", after the horizon of "
              + Periods.format(network.project(), network.horizon()));
    }
    return solution;
  }

  @Override
  public void quickBounds(Search search) {
    Network network = search.network();
    if (!Conflicts.obvious(network).isEmpty()) {
      ValueBounds.of(search).cap(Double.NEGATIVE_INFINITY, "capacity");
    } else if (new Windows(network, network.horizon()).anyEmpty()) {
      ValueBounds.of(search).cap(Double.NEGATIVE_INFINITY, "critical-path");
    } else {
      StageBound.apply(search);
    }
  }

  @Override
  public List<String> explain(Search search) {
    Network network = search.network();
    return Conflicts.explain(
        network.project(), OptionalInt.of(network.horizon()), search.budget(), Strategies::decide);
  }

  @Override
  public ListDecoder decoder(Search search, String name) {
    return NpvHeuristics.decoder(search, name);
  }

  @Override
  public List<Engine> secondOpinions() {
    return List.of(new NpvEngine(), new ValueRefuter());
  }

  @Override
  public void describe(Search search, Result.Builder result) {
    ValueBounds bounds = ValueBounds.of(search);
    result.horizon(search.network().horizon()).lowerBound(search.network().criticalPath());
    Solution best = bounds.best();
    if (best != null) {
      Schedule schedule = best.toSchedule(search.network());
      result.schedule(schedule).npv(CashFlow.of(schedule).npv());
    }
    if (best != null || !bounds.closed()) {
      result.npvUpperBound(bounds.upper());
    }
  }
}
