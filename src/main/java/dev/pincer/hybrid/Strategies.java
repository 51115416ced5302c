package dev.pincer.hybrid;

import dev.pincer.exact.Engine;
import dev.pincer.exact.choco.ChocoEngine;
import dev.pincer.exact.cpsat.CpSatEngine;
import dev.pincer.exact.cpsat.CpSatLanes;
import dev.pincer.exact.cpsat.CpSatModeBounds;
import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Method;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Workers;
import java.util.List;
import java.util.Optional;

/** The catalogue's methods that prove bounds. */
public final class Strategies {
  /** The schedules that warm-start an engine, and the share of the time that they may take. */
  private static final int WARM_START_SCHEDULES = 3_000;

  /**
   * CP-SAT and Choco seldom improve a large project's schedule, so they start from a better one.
   */
  private static final int THOROUGH_SCHEDULES = 50_000;

  private static final double WARM_START_SHARE = 0.2;
  private static final int DECIDING_SCHEDULES = 50;
  private static final double LEAST_USEFUL_SECONDS = 0.2;

  private Strategies() {}

  public static List<MethodEntry> entries() {
    return List.of(
        MethodEntry.prover(
            "hybrid",
            "Heuristics, relaxations and exact engines that share their bounds",
            Hybrid::run),
        MethodEntry.prover(
            "cp-sat", "OR-Tools CP-SAT, warm-started by the genetic search", Strategies::cpSat),
        MethodEntry.prover(
            "choco",
            "Choco with clause learning, warm-started by the genetic search",
            search -> warmStarted(search, new ChocoEngine(), THOROUGH_SCHEDULES)),
        MethodEntry.prover(
            "learning",
            "Pincer's own clause-learning engine, warm-started by the genetic search",
            search -> warmStarted(search, new LearningEngine(), WARM_START_SCHEDULES)),
        MethodEntry.prover(
            "cp-sat:plain",
            "CP-SAT on the textbook model, with default parameters and no help",
            Strategies::plain));
  }

  /** Returns the engines that a cross-check asks. */
  public static List<Engine> secondOpinions() {
    return List.of(new CpSatLanes(), new ChocoEngine());
  }

  /** Decides whether there is any schedule, on the caller's thread. */
  public static void decide(Search search) {
    GeneticSearch.runFor(search.share(WARM_START_SHARE), DECIDING_SCHEDULES);
    LearningEngine learning = new LearningEngine();
    if (!Workers.runGuarded(learning.name(), learning, search) || learning.isStuck()) {
      Provers.general(search, "light");
    }
  }

  private static void cpSat(Search search) {
    boolean given = search.bounds().best() != null;
    Engine lanes =
        new CpSatLanes(
            given ? own -> {} : own -> evolve(own, THOROUGH_SCHEDULES), Strategies::weigh);
    if (warmStart(search, WARM_START_SCHEDULES) && usable(search, lanes)) {
      supervise(search, lanes.name(), lanes);
    }
    if (!search.finished() && search.budget().secondsLeft() > LEAST_USEFUL_SECONDS) {
      warmStarted(search, new ChocoEngine(), THOROUGH_SCHEDULES);
    }
  }

  static void weigh(Search search) {
    if (Part.WEIGHTING.isOn()) {
      Workers.runGuarded(
          "weighting",
          CpSatModeBounds::run,
          search.share(
              search.network().hasModes() ? Tuning.MODE_BOUNDS_SHARE : Tuning.WEIGHTING_SHARE));
    }
  }

  private static void plain(Search search) {
    Optional<String> failure = NativeLibrary.load();
    if (failure.isPresent()) {
      throw new IllegalArgumentException("cp-sat:plain cannot run: " + failure.get());
    }
    supervise(search, "cp-sat", CpSatEngine::runPlain);
  }

  private static void warmStarted(Search search, Engine engine, int schedules) {
    if (warmStart(search, schedules) && usable(search, engine)) {
      supervise(search, engine.name(), engine);
    }
    // Time that the engine could not use still goes into a better schedule.
    if (!search.finished()) {
      GeneticSearch.run(search);
    }
  }

  /** Finds a first schedule unless the caller gave one, and tells whether work remains. */
  private static boolean warmStart(Search search, int schedules) {
    if (search.bounds().best() == null) {
      evolve(search, schedules);
    }
    return !search.finished();
  }

  private static void evolve(Search search, int schedules) {
    GeneticSearch.runFor(search.share(WARM_START_SHARE), schedules);
  }

  static boolean usable(Search search, Engine engine) {
    Optional<String> reason = engine.unavailable(search);
    reason.ifPresent(search.journal()::note);
    return reason.isEmpty();
  }

  /**
   * Runs a method on a thread of its own, so that neither a failure nor an overrun costs the
   * answer.
   */
  static void supervise(Search search, String name, Method method) {
    if (!search.finished()) {
      try (Workers workers = new Workers(search)) {
        workers.start(name, method);
        workers.await();
      }
    }
  }
}
