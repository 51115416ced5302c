package dev.pincer.heuristic.npv;

import dev.pincer.decode.Direction;
import dev.pincer.heuristic.ActivityLists;
import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.heuristic.PriorityRule;
import dev.pincer.heuristic.genetic.Evolution;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The population search, started from the paper's rules, with each record schedule polished. */
public final class NpvGenetic implements ListEvaluator {
  static final String NAME = "genetic";

  private static final int FIRST_POPULATION = 24;

  private final Search search;
  private final StagePasses passes;
  private final StageEvaluator evaluator;
  private final SplittableRandom random;
  private final Polish polish;
  private double lowestCost = NOT_EVALUATED;
  private long listsLeft;

  private NpvGenetic(Search search, long lists) {
    this.search = search;
    listsLeft = lists;
    passes = new StagePasses(search, NAME);
    evaluator = new StageEvaluator(passes, Technique.FORWARD_RJ_LJ_RJ);
    random = new SplittableRandom(search.seed());
    polish = new Polish(passes, random);
  }

  /** Searches until the budget is spent or the bounds meet. */
  public static void run(Search search) {
    run(search, Long.MAX_VALUE);
  }

  /** Searches through at most a number of lists. */
  public static void run(Search search, long lists) {
    if (search.network().isClassic()) {
      new NpvGenetic(search, lists).evolve();
    } else {
      new ModeEvolution(search, lists).run();
    }
  }

  private void evolve() {
    Network network = search.network();
    List<int[]> seeds = new ArrayList<>();
    Solution best = search.standing().best();
    if (best != null) {
      seeds.add(new int[network.size()]);
      passes.listOf(best.starts(), Direction.FORWARD, seeds.get(0));
      polish.improve(best.starts());
    }
    seeds.addAll(firstLists(passes.valuation(), random));
    new Evolution(network, this, random).run(seeds, FIRST_POPULATION);
  }

  static List<int[]> firstLists(Valuation valuation, SplittableRandom random) {
    Network network = valuation.network();
    List<int[]> lists = new ArrayList<>();
    for (StageRule rule : List.of(StageRule.R2, StageRule.LIST, StageRule.R1, StageRule.R5)) {
      lists.add(ActivityLists.byPriority(network, rule.priorities(valuation, random)));
    }
    if (network.isTimeBound()) {
      // Hard deadlines come before the stages' soft ones.
      lists.add(PriorityRule.LST.list(network, random));
    }
    return lists;
  }

  @Override
  public double evaluate(int[] list, int[] starts) {
    listsLeft--;
    double cost = evaluator.evaluate(list, starts);
    if (cost < lowestCost && passes.isFeasible(cost)) {
      lowestCost = cost;
      polish.improve(starts);
    }
    return cost;
  }

  @Override
  public boolean exhausted() {
    return listsLeft <= 0 || passes.exhausted();
  }
}
