package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A {@link Population} of plans, which differ in their modes too, and whose costs can change. */
final class PlanPool {
  private final Population population;
  private final Plan[] plans;
  private final int[][] lists;
  private final boolean[] listed;
  private final double[] rates;

  /** Each activity's start plus its finish, so that a distance sees a change of mode too. */
  private final int[] traits;

  /** Takes the penalty rates, which the caller may change if it then calls {@link #reprice}. */
  PlanPool(int capacity, Network network, double[] rates) {
    this.rates = rates;
    traits = new int[network.size()];
    population = new Population(capacity, traits.length);
    plans = new Plan[capacity];
    Arrays.setAll(plans, member -> new Plan(network.size(), rates.length));
    lists = new int[capacity][network.size()];
    listed = new boolean[capacity];
  }

  double spread() {
    return population.spread();
  }

  int size() {
    return population.size();
  }

  Plan plan(int member) {
    return plans[member];
  }

  int select(SplittableRandom random) {
    return population.select(random);
  }

  /** Returns the nearest to a member of some others drawn at random. */
  int selectNear(int member, int draws, SplittableRandom random) {
    int nearest = member;
    long least = Long.MAX_VALUE;
    for (int draw = 0; draw < draws; draw++) {
      int other = random.nextInt(size());
      long distance = Population.distance(plans[member].starts, plans[other].starts, least);
      if (other != member && distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** Returns a member as a list, sorted once. It must always be asked for the same direction. */
  int[] list(int member, ListSorter sorter, Direction direction) {
    if (!listed[member]) {
      sorter.listOf(plans[member].starts, plans[member].finishes, direction, lists[member]);
      listed[member] = true;
    }
    return lists[member];
  }

  void offer(Plan plan, long radius) {
    double cost = plan.cost(rates);
    if (cost > population.entryCost()) {
      return;
    }
    for (int activity = 0; activity < traits.length; activity++) {
      traits[activity] = plan.starts[activity] + plan.finishes[activity] - 2 * plan.slack;
    }
    int slot = population.admit(traits, cost, radius);
    if (slot >= 0) {
      plans[slot].copy(plan);
      listed[slot] = false;
    }
  }

  void reprice() {
    population.reprice(member -> plans[member].cost(rates));
  }
}
