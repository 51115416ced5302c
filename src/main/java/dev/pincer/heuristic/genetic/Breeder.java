package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.heuristic.modes.ModeMenu;
import dev.pincer.heuristic.modes.Prices;
import dev.pincer.heuristic.modes.Spending;
import java.util.SplittableRandom;

/**
 * Crossover and mutation of plans. A child is its father, but for a window of the list in which the
 * activities take the mother's order, modes and limits.
 */
final class Breeder {
  static final int NOBODY = -1;

  /** The mean share of the list that the mother gives. */
  private static final double WINDOW = 0.4;

  private static final double SHIFT_CHANCE = 0.25;
  private static final int SHIFT_REACH = 15;
  private static final double MUTATION_CHANCE = 0.25;
  private static final int MOST_MUTATION_DRAWS = 6;

  /** The mother is the nearest of so many, because the parts of distant plans seldom fit. */
  private static final int SUITORS = 4;

  private final ModeMenu menu;
  private final Prices prices;
  private final Spending spending;
  private final ListSorter sorter;
  private final SplittableRandom random;
  private final Variation variation;
  private int mutated;

  Breeder(
      ModeMenu menu, Prices prices, Spending spending, ListSorter sorter, SplittableRandom random) {
    this.menu = menu;
    this.prices = prices;
    this.spending = spending;
    this.sorter = sorter;
    this.random = random;
    variation = new Variation(menu.network(), random);
  }

  /**
   * Fills in a child's modes, list and limits for a pass in a direction, makes its spending the
   * current one, and returns its father.
   */
  Plan conceive(PlanPool parents, Direction direction, Plan child, int[] list, int[] limits) {
    int first = parents.select(random);
    int second = parents.selectNear(first, SUITORS, random);
    Plan father = parents.plan(first);
    Plan mother = parents.plan(second);
    int length = (int) (list.length * WINDOW * random.nextDouble(0.3, 1.7));
    int from = random.nextInt(list.length - length + 1);
    variation.keepOutside(
        parents.list(first, sorter, direction),
        parents.list(second, sorter, direction),
        from,
        from + length,
        list);
    // Half of the children try to be one step shorter than their parents.
    int squeeze = random.nextInt(2);
    System.arraycopy(father.modes, 0, child.modes, 0, list.length);
    spending.resume(father.excess);
    for (int activity = 0; activity < list.length; activity++) {
      limits[activity] = PricedPass.limit(father, direction, activity) - squeeze;
    }
    for (int position = from; position < from + length; position++) {
      int activity = list[position];
      limits[activity] = PricedPass.limit(mother, direction, activity) - squeeze;
      if (child.modes[activity] != mother.modes[activity]) {
        spending.change(child.modes, activity, mother.modes[activity]);
      }
    }
    variation.shift(
        list,
        direction,
        random.nextDouble() < SHIFT_CHANCE ? 1 + random.nextInt(3) / 2 : 0,
        random.nextBoolean() ? SHIFT_REACH : list.length);
    mutated = NOBODY;
    if (menu.choosers().length > 0 && random.nextDouble() < MUTATION_CHANCE) {
      mutate(child.modes);
    }
    return father;
  }

  /** Returns the activity whose mode mutated in the last child, or {@link #NOBODY}. */
  int mutated() {
    return mutated;
  }

  /** Makes the cheapest of a few random changes of mode. */
  private void mutate(int[] modes) {
    int[] choosers = menu.choosers();
    double least = Double.POSITIVE_INFINITY;
    int bestMode = 0;
    for (int draws = 1 + random.nextInt(MOST_MUTATION_DRAWS); draws > 0; draws--) {
      int activity = choosers[random.nextInt(choosers.length)];
      int mode = otherMode(activity, modes[activity]);
      double cost = prices.cost(activity, mode) - prices.cost(activity, modes[activity]);
      if (cost < least) {
        least = cost;
        mutated = activity;
        bestMode = mode;
      }
    }
    spending.change(modes, mutated, bestMode);
  }

  private int otherMode(int activity, int own) {
    int[] choices = menu.choices(activity);
    int mode = choices[random.nextInt(choices.length - 1)];
    return mode == own ? choices[choices.length - 1] : mode;
  }
}
