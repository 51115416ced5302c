package dev.pincer.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.bound.npv.StageBound;
import dev.pincer.bound.npv.StageMakespans;
import dev.pincer.check.Checker;
import dev.pincer.decode.Decoder;
import dev.pincer.decode.Scheme;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.Windows;
import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.model.Project;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.RandomContracts;
import dev.pincer.testing.SharedData;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The engine alone, with no schedule to start from, against enumeration. */
class NpvEngineTest {
  private static final int SEEDS = 300;
  private static final Map<Long, OptionalDouble> OPTIMA = new HashMap<>();

  @BeforeAll
  static void loadLibrary() {
    SharedData.require(NativeLibrary.load().isEmpty(), "the OR-Tools library");
  }

  private static void forEachProject(BiConsumer<Search, OptionalDouble> test) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.project(seed, seed % 3 != 0);
      Valuation valuation = new Valuation(project);
      Network network = valuation.network();
      if (Conflicts.obvious(network).isEmpty()
          && !new Windows(network, network.horizon()).anyEmpty()) {
        Budget budget = Budget.of(600, Budget.UNLIMITED, () -> false);
        Search search =
            new Search(
                new ValueBounds(valuation, new Journal(budget, progress -> {})), budget, seed, 1);
        StageBound.apply(search);
        test.accept(search, OPTIMA.computeIfAbsent(seed, key -> RandomContracts.optimum(project)));
      }
    }
  }

  private static void assertSolved(Search search, OptionalDouble optimum) {
    ValueBounds bounds = ValueBounds.of(search);
    String seed = "seed " + search.seed();
    assertThat(bounds.closed()).as(seed).isTrue();
    assertThat(bounds.best() != null).as(seed).isEqualTo(optimum.isPresent());
    if (optimum.isPresent()) {
      assertThat(bounds.upper()).as(seed).isGreaterThanOrEqualTo(optimum.getAsDouble());
      assertThat(Checker.check(bounds.best().toSchedule(search.network())).problems())
          .as(seed)
          .isEmpty();
    }
  }

  @Test
  void proofAgreesWithEnumeration() {
    forEachProject(
        (search, optimum) -> {
          new NpvEngine().prove(search);
          assertSolved(search, optimum);
        });
  }

  @Test
  void descentFromAHeuristicScheduleAgreesWithEnumeration() {
    forEachProject(
        (search, optimum) -> {
          int[] starts = new int[search.network().size()];
          Decoder decoder = new Decoder(search.network());
          decoder.forward(Scheme.SERIAL, search.network().order(), starts);
          if (decoder.violation(starts) == 0) {
            ValueBounds.of(search).offer(new Solution(starts), "test");
          }
          new NpvEngine().descend(search);
          assertSolved(search, optimum);
        });
  }

  @Test
  void coarseLaddersNeverBoundBelowTheOptimum() {
    AtomicInteger leftOpen = new AtomicInteger();
    forEachProject(
        (search, optimum) -> {
          new NpvEngine(6).prove(search);
          assertThat(ValueBounds.of(search).upper())
              .isGreaterThanOrEqualTo(optimum.orElse(Double.NEGATIVE_INFINITY));
          leftOpen.addAndGet(ValueBounds.of(search).closed() ? 0 : 1);
        });
    assertThat(leftOpen.get()).as("projects on which the ladder was coarse").isGreaterThan(10);
  }

  @Test
  void stageWindowsKeepEveryScheduleThatReachesTheFloor() {
    forEachProject(
        (search, optimum) -> {
          Valuation valuation = ValueBounds.of(search).valuation();
          StageMakespans.raise(search, part -> new LearningEngine().run(part));
          assertThat(ValueBounds.of(search).upper())
              .isGreaterThanOrEqualTo(optimum.orElse(Double.NEGATIVE_INFINITY));
          if (optimum.isPresent() && search.network().size() <= 3) {
            int[] earliest = ValueBounds.of(search).earliestCompletions();
            Enumeration.forEach(
                search.network().project(),
                search.network().horizon(),
                schedule -> {
                  int[] completions = valuation.completions(schedule.starts(), schedule.modes());
                  StageBound bound = new StageBound(valuation, earliest, completions);
                  for (int stage = 0; stage < completions.length; stage++) {
                    assertThat(completions[stage])
                        .isBetween(
                            earliest[stage],
                            bound.latestCompletion(
                                stage, valuation.value(schedule.starts(), schedule.modes())));
                  }
                });
          }
        });
  }
}
