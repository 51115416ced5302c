package dev.pincer.heuristic.npv;

import dev.pincer.decode.Direction;
import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.heuristic.genetic.Variation;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The population search over lists and modes together, for a network that is not classic. Each time
 * the population stops changing, its best member is polished and a larger one starts afresh.
 */
final class ModeEvolution {
  private static final int FIRST_POPULATION = 16;
  private static final int LARGEST_POPULATION = 400;
  private static final int FAILURES_PER_MEMBER = 30;

  /** Records come too often to polish each, so this many lists lie between two polishes. */
  private static final int LISTS_PER_POLISH = 500;

  /** Modes that lose while every stage is early can win once one is put off. */
  private static final int LISTS_PER_POSTPONEMENT = 30;

  private final Search search;
  private final Network network;
  private final StagePasses passes;
  private final StageEvaluator evaluator;
  private final SplittableRandom random;
  private final Polish polish;
  private final ModeChoices choices;
  private final Variation variation;
  private final List<Member> population = new ArrayList<>();
  private final int[] starts;
  private double lowestCost = ListEvaluator.NOT_EVALUATED;
  private long listsLeft;
  private long nextPolish;

  /** The list is in the order of the member's schedule, if it has one. */
  private record Member(int[] list, int[] modes, double cost) {}

  ModeEvolution(Search search, long lists) {
    this.search = search;
    network = search.network();
    listsLeft = lists;
    nextPolish = lists;
    passes = new StagePasses(search, NpvGenetic.NAME);
    evaluator = new StageEvaluator(passes, Technique.FORWARD_RJ_LJ_RJ);
    random = new SplittableRandom(search.seed());
    polish = new Polish(passes, random);
    choices = new ModeChoices(network, random);
    variation = new Variation(network, random);
    starts = new int[network.size()];
  }

  void run() {
    for (int capacity = FIRST_POPULATION;
        !exhausted();
        capacity = Math.min(LARGEST_POPULATION, 2 * capacity)) {
      found(capacity, capacity == FIRST_POPULATION);
      int failures = 0;
      while (failures < FAILURES_PER_MEMBER * capacity && !exhausted()) {
        failures = breed() ? 0 : failures + 1;
      }
      Solution best = search.standing().best();
      if (best != null) {
        passes.choose(best.modes());
        polish.improve(best.starts());
      }
    }
  }

  private boolean exhausted() {
    return listsLeft <= 0 || passes.exhausted();
  }

  /** Only the first population gets the best schedule, which would take over every later one. */
  private void found(int capacity, boolean fromBest) {
    population.clear();
    Solution best = search.standing().best();
    if (best != null && fromBest) {
      int[] list = new int[network.size()];
      passes.choose(best.modes());
      passes.listOf(best.starts(), Direction.FORWARD, list);
      population.add(evaluate(list, best.modes().clone()));
    }
    List<int[]> lists = NpvGenetic.firstLists(passes.valuation(), random);
    List<int[]> extremes =
        List.of(choices.least(IndexedMode::duration), choices.least(IndexedMode::cost));
    for (int index = 0; population.size() < capacity && !exhausted(); index++) {
      int[] list = lists.get(index / extremes.size() % lists.size()).clone();
      int[] modes = extremes.get(index % extremes.size()).clone();
      if (index >= lists.size() * extremes.size()) {
        shake(list, list.length);
        choices.mutate(modes, random.nextInt(modes.length + 1));
      }
      population.add(evaluate(list, modes));
    }
  }

  /** Tells whether the child was better than the worst member, which it then replaces. */
  private boolean breed() {
    Member father = select();
    Member mother = select();
    int size = network.size();
    int first = random.nextInt(size + 1);
    int second = random.nextInt(size + 1);
    int[] list = new int[size];
    int[] modes = father.modes().clone();
    int from = Math.min(first, second);
    int to = Math.max(first, second);
    variation.twoPoint(father.list(), mother.list(), from, to, list);
    for (int position = from; position < to; position++) {
      modes[list[position]] = mother.modes()[list[position]];
    }
    shake(list, random.nextInt(3));
    choices.mutate(modes, random.nextInt(4));
    Member child = evaluate(list, modes);
    Member worst = Collections.max(population, Comparator.comparingDouble(Member::cost));
    boolean enters =
        child.cost() < worst.cost()
            && population.stream().noneMatch(member -> member.cost() == child.cost());
    if (enters) {
      population.set(population.indexOf(worst), child);
    }
    return enters;
  }

  private Member select() {
    Member one = population.get(random.nextInt(population.size()));
    Member other = population.get(random.nextInt(population.size()));
    return one.cost() <= other.cost() ? one : other;
  }

  private void shake(int[] list, int moves) {
    variation.shift(list, Direction.FORWARD, moves, list.length);
  }

  private Member evaluate(int[] list, int[] modes) {
    listsLeft--;
    choices.afford(modes);
    passes.choose(modes);
    double cost = evaluator.evaluate(list, starts);
    if (cost != ListEvaluator.NOT_EVALUATED) {
      passes.listOf(starts, Direction.FORWARD, list);
    }
    if (passes.isFeasible(cost)) {
      boolean isRecord = cost < lowestCost;
      lowestCost = Math.min(lowestCost, cost);
      if (isRecord && listsLeft < nextPolish) {
        nextPolish = listsLeft - LISTS_PER_POLISH;
        polish.improve(starts);
      } else if (isRecord || random.nextInt(LISTS_PER_POSTPONEMENT) == 0) {
        polish.postponeStages(starts);
      }
    }
    return new Member(list, modes, cost);
  }
}
