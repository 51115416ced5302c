package dev.pincer.hybrid;

import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.heuristic.repacking.Repacking;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import java.util.SplittableRandom;

/**
 * One thread's work on the upper bound: ever longer genetic searches, which race against repacking
 * on deep projects, and exact search from above where those have nothing to give.
 */
final class UpperLane {
  private final Provers provers = new Provers();
  private long planned = Tuning.FIRST_SCHEDULES;
  private double schedulesPerSecond;

  /** Whether repacking failed to improve on the last genetic search. */
  private boolean geneticLeads;

  UpperLane(double schedulesPerSecond) {
    this.schedulesPerSecond = schedulesPerSecond;
  }

  void run(Search search) {
    Budget budget = search.budget();
    SplittableRandom seeds = new SplittableRandom(search.seed());
    if (search.network().size() <= Tuning.MOST_ACTIVITIES_FOR_ORDERS
        && LearningEngine.isDecidedByOrders(search)) {
      GeneticSearch.runFor(search.share(Tuning.QUICK_SHARE), planned);
      provers.descend(search);
    }
    while (!search.finished() && budget.schedulesLeft() > 0 && planned < Tuning.MOST_SCHEDULES) {
      boolean spent =
          search.bounds().best() == null || planned > Math.pow(search.network().size(), 3);
      double share = spent ? Tuning.EXACT_SHARE : 0;
      double left = budget.secondsLeft();
      Search seeded = search.withSeed(seeds.nextLong());
      if (Tuning.GROWTH * planned > schedulesPerSecond * left) {
        runLast(seeded.share(1 - share), (long) (schedulesPerSecond * left));
        break;
      }
      GeneticSearch.runFor(seeded.slice(left / 2), planned);
      double took = left - budget.secondsLeft();
      schedulesPerSecond = planned / took;
      geneticLeads = !isDeep(search) || !Repacking.anneal(seeded.slice(Tuning.RACE_SHARE * took));
      provers.descend(search.slice(took * share / (1 - share)));
      planned *= Tuning.GROWTH;
    }
    provers.descend(search);
  }

  /** Tells whether the project is long and narrow enough for repacking to be of use. */
  static boolean isDeep(Search search) {
    double needed = Math.max(Tuning.LEAST_DEPTH, search.network().size() / Tuning.MOST_AT_ONCE);
    return Part.REPACKING.isOn() && Repacking.depth(search) >= needed;
  }

  private void runLast(Search search, long expectedSchedules) {
    if (!isDeep(search)) {
      GeneticSearch.runForTime(search, expectedSchedules);
    } else if (geneticLeads) {
      GeneticSearch.runForTime(search.share(1 - Tuning.POLISH_SHARE), expectedSchedules);
      Repacking.polish(search);
    } else {
      Repacking.anneal(search);
    }
  }
}
