package dev.pincer.heuristic.npv;

import dev.pincer.heuristic.ActivityLists;
import dev.pincer.heuristic.ListDecoder;
import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.heuristic.insertion.Insertion;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.ValueBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** The catalogue's heuristics for the net present value. */
public final class NpvHeuristics {
  private NpvHeuristics() {}

  public static List<MethodEntry> entries() {
    List<MethodEntry> entries = new ArrayList<>();
    entries.add(
        MethodEntry.heuristic(
            NpvGenetic.NAME, "Population search over triply justified schedules", NpvGenetic::run));
    for (Technique technique : Technique.values()) {
      for (StageRule rule : StageRule.values()) {
        String name = technique.methodName(rule);
        String how = " with " + technique.description() + ", by " + rule.description();
        entries.add(
            MethodEntry.heuristic(
                name, "One pass" + how, search -> singlePass(search, technique, rule)));
        for (Insertion.Algorithm algorithm : Insertion.Algorithm.values()) {
          String longName = algorithm.name().toLowerCase(Locale.ROOT) + ":" + name;
          entries.add(
              MethodEntry.heuristic(
                  longName,
                  "Insertion algorithm " + algorithm + how,
                  search ->
                      new Insertion(search.network(), evaluator(search, longName, technique))
                          .run(algorithm, priorities(search, rule))));
        }
      }
    }
    return entries;
  }

  /**
   * Returns the serial scheme and its triple justification, for a user's heuristic. A list says
   * nothing about modes, so it gets the cheapest ones, changed until the budgets hold.
   */
  public static ListDecoder decoder(Search search, String name) {
    StagePasses passes = new StagePasses(search, name);
    ModeChoices choices = new ModeChoices(search.network(), new SplittableRandom(search.seed()));
    int[] modes = choices.least(IndexedMode::cost);
    choices.afford(modes);
    passes.choose(modes);
    StageEvaluator evaluator = new StageEvaluator(passes, Technique.FORWARD_RJ_LJ_RJ);
    DoubleUnaryOperator ifFeasible =
        cost -> passes.isFeasible(cost) ? cost : ListEvaluator.NOT_EVALUATED;
    return new ListDecoder(
        search.network(),
        modes,
        (list, starts) -> ifFeasible.applyAsDouble(passes.forward(list, starts)),
        (list, starts) -> ifFeasible.applyAsDouble(evaluator.evaluate(list, starts)),
        schedule -> -CashFlow.of(schedule).npv());
  }

  private static void singlePass(Search search, Technique technique, StageRule rule) {
    int[] list = ActivityLists.byPriority(search.network(), priorities(search, rule));
    evaluator(search, technique.methodName(rule), technique).evaluate(list, new int[list.length]);
  }

  private static ListEvaluator evaluator(Search search, String name, Technique technique) {
    if (search.network().hasModes()) {
      throw new IllegalArgumentException(
          "method " + name + " cannot choose modes; use hybrid or genetic");
    }
    return new StageEvaluator(new StagePasses(search, name), technique);
  }

  private static double[] priorities(Search search, StageRule rule) {
    return rule.priorities(ValueBounds.of(search).valuation(), new SplittableRandom(search.seed()));
  }
}
