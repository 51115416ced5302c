package dev.pincer.hybrid;

import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.heuristic.repacking.Repacking;
import dev.pincer.search.Budget;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.search.Workers;

/**
 * The default method. After a quick genetic search, half of the threads push the makespan down and
 * the others push the bound up.
 */
final class Hybrid {
  private final double schedulesPerSecond;

  private Hybrid(double schedulesPerSecond) {
    this.schedulesPerSecond = schedulesPerSecond;
  }

  static void run(Search search) {
    Budget budget = search.budget();
    double begin = budget.elapsedSeconds();
    GeneticSearch.runFor(search.share(Tuning.QUICK_SHARE), Tuning.QUICK_SCHEDULES);
    double rate = budget.schedulesSpent() / (budget.elapsedSeconds() - begin);
    if (!search.finished()) {
      try (Workers workers = new Workers(search.withThreads(1))) {
        new Hybrid(Tuning.WARM_UP_FACTOR * rate).startLanes(workers, search.threads());
        workers.await();
      }
    }
  }

  private void startLanes(Workers workers, int threads) {
    if (threads == 1) {
      start(workers, 0, Hybrid::aloneFirst);
      return;
    }
    int cpSatThreads = (threads - 1) / Tuning.THREADS_PER_CP_SAT_THREAD;
    start(workers, 0, own -> {});
    start(workers, 1, Hybrid::lowerWhileItGains);
    for (int lane = 2; lane < threads - cpSatThreads; lane++) {
      start(workers, lane, lane % 2 == 0 ? new Provers()::assist : own -> {});
    }
    if (cpSatThreads > 0) {
      start(workers, threads, own -> cpSat(own, cpSatThreads));
    }
  }

  /** Starts a lane with a seed of its own. Time that its task leaves goes into schedules. */
  private void start(Workers workers, int lane, Method task) {
    workers.start(
        "lane-" + lane,
        own -> {
          Search seeded = own.withSeed(own.seed() + lane);
          Workers.runGuarded("the search for bounds", task, seeded);
          upper(seeded);
        });
  }

  private void upper(Search search) {
    new UpperLane(schedulesPerSecond).run(search);
  }

  /** Refutes the easy makespans, looks for a weighting, and then refutes the hard ones with it. */
  private static Provers lower(Search search, double share) {
    Provers provers = new Provers();
    provers.ascendBriefly(search.share(Tuning.QUICK_SHARE).slice(Tuning.FIRST_ASCENT_SECONDS));
    Strategies.weigh(search);
    provers.ascend(search.share(share));
    return provers;
  }

  /**
   * On a large and deep project, a search that has added nothing to the other bounds seldom does
   * later, and the time goes to repacking. With orders it may still find a schedule at the bound.
   */
  private static void lowerWhileItGains(Search search) {
    boolean mayYield = UpperLane.isDeep(search) && !LearningEngine.isDecidedByOrders(search);
    Provers provers = lower(search, mayYield ? smallness(search) : 1);
    if (!mayYield || provers.holdsLowerBound(search)) {
      provers.ascend(search);
    } else {
      Repacking.anneal(search);
    }
  }

  private static double smallness(Search search) {
    return Math.pow(Math.min(1, Tuning.SMALL_SIZE / search.network().size()), 2);
  }

  private static void aloneFirst(Search search) {
    GeneticSearch.runFor(search.share(Tuning.QUICK_SHARE), Tuning.ALONE_FIRST_SCHEDULES);
    lower(search.share(Tuning.ALONE_LOWER_SHARE), smallness(search));
  }

  private void cpSat(Search search, int threads) {
    upper(search.share(Tuning.CP_SAT_DELAY_SHARE));
    Provers.general(search.withThreads(threads), "bound");
  }
}
