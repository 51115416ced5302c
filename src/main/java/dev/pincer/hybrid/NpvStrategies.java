package dev.pincer.hybrid;

import dev.pincer.bound.npv.StageMakespans;
import dev.pincer.bound.quick.QuickBounds;
import dev.pincer.bound.weighting.WeightingBound;
import dev.pincer.exact.cpsat.NpvEngine;
import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.heuristic.npv.NpvGenetic;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import dev.pincer.search.Workers;
import java.util.List;

/** The catalogue's methods that prove bounds on the net present value. */
public final class NpvStrategies {
  /** Up to this size a whole proof is likely, so it gets most of the time. */
  private static final int SMALL_PROJECT = 50;

  private static final int FIRST_LISTS = 200;
  private static final int WARM_START_LISTS = 10_000;

  /** Stands in for an unlimited time when a phase is given a share of it. */
  private static final double LONGEST_PHASE_SECONDS = 3_600;

  private NpvStrategies() {}

  public static List<MethodEntry> entries() {
    return List.of(
        MethodEntry.prover(
            "hybrid",
            "The population search, stage bounds and CP-SAT, sharing their bounds",
            NpvStrategies::hybrid),
        MethodEntry.prover(
            "cp-sat",
            "OR-Tools CP-SAT, warm-started by the population search",
            NpvStrategies::cpSat));
  }

  private static void hybrid(Search search) {
    findFirstSchedule(search);
    int threads = search.threads();
    boolean small = isSmall(search);
    if (threads == 1) {
      NpvGenetic.run(share(search, 0.5), small ? WARM_START_LISTS : Long.MAX_VALUE);
      Strategies.supervise(search, "prover", own -> prove(own, 0.85));
      NpvGenetic.run(search);
      return;
    }
    int proverThreads = threads / 2;
    try (Workers workers = new Workers(search)) {
      workers.start(
          "prover",
          own -> {
            prove(own.withThreads(proverThreads), 1);
            NpvGenetic.run(own);
          });
      for (int index = 1; index <= threads - proverThreads; index++) {
        long seed = search.seed() + index;
        // A small project's prover may never let go of its proof, so another thread descends.
        boolean descends = small && index == 1;
        workers.start("genetic", own -> improve(own.withSeed(seed).withThreads(1), descends));
      }
      workers.await();
    }
  }

  private static void cpSat(Search search) {
    if (search.standing().best() == null) {
      NpvGenetic.run(share(search, 0.2), WARM_START_LISTS);
    }
    StageMakespans.raise(share(search, 0.1), QuickBounds::run);
    if (usable(search)) {
      Strategies.supervise(search, NpvEngine.NAME, own -> runEngine(own, 0.7));
    }
    // Time that the engine could not use still goes into a better schedule.
    NpvGenetic.run(search);
  }

  /**
   * Where deadlines or budgets defeat the heuristic, the makespan's engines find a schedule or
   * refute one.
   */
  private static void findFirstSchedule(Search search) {
    NpvGenetic.run(share(search, 0.1), FIRST_LISTS);
    if (search.standing().best() != null || search.finished()) {
      return;
    }
    Network network = Network.of(search.network().project());
    Search inner =
        Search.start(network, search.budget(), progress -> {}, search.seed(), search.threads());
    Bounds bounds = inner.bounds();
    bounds.lookOnlyBelow(search.network().horizon() / network.grain() + 1);
    Strategies.decide(
        inner.with(search.budget().slice(Double.POSITIVE_INFINITY, () -> bounds.best() != null)));
    Solution found = bounds.best();
    if (found != null) {
      int[] steps = found.toSchedule(network).starts();
      search.standing().offer(new Solution(steps, found.modes()), "makespan-search");
    } else if (bounds.closed()) {
      ValueBounds.of(search).cap(Double.NEGATIVE_INFINITY, bounds.lowerSource());
    }
  }

  private static void improve(Search search, boolean descends) {
    if (descends) {
      NpvGenetic.run(share(search, 0.4));
      if (usable(search)) {
        Workers.runGuarded(NpvEngine.NAME, new NpvEngine()::descend, search);
      }
    }
    NpvGenetic.run(search.withSeed(~search.seed()));
  }

  private static void prove(Search search, double proofShare) {
    // Where no proof is in reach, most of the bound comes from the stages' earliest completions.
    double stageShare = isSmall(search) ? 0.05 : 0.25;
    StageMakespans.raise(share(search, stageShare), QuickBounds::run);
    StageMakespans.raise(share(search, stageShare), NpvStrategies::refuteMakespans);
    StageMakespans.raise(
        share(search, stageShare),
        part -> {
          WeightingBound.run(part.slice(part.budget().secondsLeft() / 2));
          refuteMakespans(part);
        });
    if (usable(search)) {
      Workers.runGuarded(NpvEngine.NAME, own -> runEngine(own, proofShare), search);
    } else {
      StageMakespans.raise(share(search, 0.5), NpvStrategies::refuteMakespans);
    }
  }

  private static void runEngine(Search search, double proofShare) {
    NpvEngine engine = new NpvEngine();
    if (isSmall(search)) {
      engine.prove(share(search, proofShare));
    }
    engine.descend(search);
  }

  private static void refuteMakespans(Search search) {
    new LearningEngine().ascend(search);
  }

  private static boolean isSmall(Search search) {
    return search.network().size() <= SMALL_PROJECT;
  }

  private static boolean usable(Search search) {
    return !search.finished() && Strategies.usable(search, new NpvEngine());
  }

  private static Search share(Search search, double fraction) {
    return search.slice(fraction * Math.min(LONGEST_PHASE_SECONDS, search.budget().secondsLeft()));
  }
}
