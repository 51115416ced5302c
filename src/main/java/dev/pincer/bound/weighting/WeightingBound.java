package dev.pincer.bound.weighting;

import static dev.pincer.bound.weighting.Weighable.SCALE;

import dev.pincer.bound.modes.PricedWork;
import dev.pincer.bound.modes.WorkProgram;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Finds a good weighting by column generation, certifies its bound and shares it with the engines.
 */
public final class WeightingBound {
  private static final int MOST_MEMBERS = 1_200;

  /** The largest exact search: the checker repeats it before the result is returned. */
  private static final long PROOF_WORK = 25_000_000;

  private static final long FIRST_SAMPLE_WORK = 1_000;
  private static final long LAST_SAMPLE_WORK = 300_000;

  /** Modes are many, and sampling from each for longer would cost more than the exact search. */
  private static final long LAST_SAMPLE_WORK_ON_MODES = 16_000;

  private static final int COLUMNS_PER_ROUND = 100;
  private static final double SHARE_FOR_LAST_PROOF = 0.2;

  /** A weighting this far below the bound no longer helps an engine. */
  private static final double USEFUL_SHARE_OF_BOUND = 0.8;

  private final Search search;
  private final Weighable subject;
  private final Pricing pricing;
  private final SplittableRandom random;
  private double bestValue;

  private WeightingBound(Search search, Weighable subject) {
    this.search = search;
    this.subject = subject;
    pricing = subject.pricing();
    random = new SplittableRandom(search.seed());
    bestValue = subject.baseline();
  }

  /** Works until the weighting is the best possible or the budget expires. */
  public static void run(Search search) {
    Network network = search.network();
    if (network.hasModes() || network.budgets().length > 0) {
      addUpResources(search);
    }
    if (search.finished() || network.size() > MOST_MEMBERS || !isLoaded(search)) {
      return;
    }
    if (!network.hasModes()) {
      weigh(search, new WeighableActivities(network, search.bounds()));
      return;
    }
    WeighableModes modes = new WeighableModes(network, search.bounds(), new PricedWork(network));
    if (modes.size() > 0 && modes.size() <= MOST_MEMBERS) {
      weigh(search, modes);
    }
  }

  /**
   * Certifies what the resources' work and the budgets alone show of a project with modes, which
   * takes milliseconds once the native library is loaded. It does nothing a second time.
   */
  public static void addUpResources(Search search) {
    if (!search.finished() && search.bounds().modeWeightings().isEmpty() && isLoaded(search)) {
      WorkProgram.run(search, new PricedWork(search.network())).ifPresent(search.bounds()::add);
    }
  }

  private static boolean isLoaded(Search search) {
    Optional<String> failure = NativeLibrary.load();
    failure.ifPresent(search.journal()::note);
    return failure.isEmpty();
  }

  private static void weigh(Search search, Weighable subject) {
    try (CoverProgram program = new CoverProgram()) {
      subject.state(program);
      new WeightingBound(search, subject).generateColumns(program);
    }
    subject.share();
  }

  private void generateColumns(CoverProgram program) {
    subject.firstSets().forEach(set -> program.add(pricing.filled(set, random)));
    Budget budget =
        search
            .budget()
            .slice(
                (1 - SHARE_FOR_LAST_PROOF) * search.budget().secondsLeft(),
                search.bounds()::closed);
    int[] weights = new int[0];
    boolean onModes = search.network().hasModes();
    long lastSampleWork = onModes ? LAST_SAMPLE_WORK_ON_MODES : LAST_SAMPLE_WORK;
    long sampleWork = FIRST_SAMPLE_WORK;
    while (!budget.expired() && program.solve(budget.secondsLeft())) {
      if (program.value() < bestValue + 0.01
          || program.value() < USEFUL_SHARE_OF_BOUND * search.bounds().lower()) {
        return;
      }
      if (onModes
          && sampleWork >= lastSampleWork
          && program.value() <= search.bounds().lower() - 1) {
        // It would be slow to prove, and cannot reach what the relaxation without time has shown.
        return;
      }
      weights = subject.weights(program);
      pricing.setWeights(weights);
      List<BitSet> found =
          pricing.sample(SCALE + 10, sampleWork, COLUMNS_PER_ROUND, random, budget);
      while (found.size() < 5 && sampleWork < lastSampleWork) {
        sampleWork *= 4;
        found = pricing.sample(SCALE + 10, sampleWork, COLUMNS_PER_ROUND, random, budget);
      }
      if (found.size() < 5) {
        long heaviest = pricing.heaviest(SCALE, PROOF_WORK, found, budget);
        if (heaviest != Pricing.UNKNOWN) {
          record(weights, heaviest);
        }
      }
      if (found.stream().filter(set -> program.add(pricing.filled(set, random))).count() == 0) {
        break;
      }
    }
    if (weights.length > 0) {
      proveWithSlack(weights);
    }
  }

  /** A looser capacity prunes more, so there is always one that can be proved in the time left. */
  private void proveWithSlack(int[] weights) {
    pricing.setWeights(weights);
    long ceiling = pricing.relaxedHeaviest();
    record(weights, ceiling);
    for (double slack = 0.08; slack > 0.001 && !search.finished(); slack /= 3) {
      long floor = (long) (SCALE * (1 + slack));
      if (floor < ceiling && subject.work(weights) / (double) floor > bestValue) {
        long heaviest = pricing.heaviest(floor, PROOF_WORK, new ArrayList<>(), search.budget());
        if (heaviest == Pricing.UNKNOWN) {
          return;
        }
        record(weights, heaviest);
        ceiling = heaviest > floor ? 0 : floor;
      }
    }
  }

  private void record(int[] weights, long capacity) {
    long work = subject.work(weights);
    if (capacity <= 0 || capacity > Limits.QUANTITY || (double) work / capacity <= bestValue) {
      return;
    }
    bestValue = (double) work / capacity;
    subject.certify(weights, (int) capacity);
  }
}
