package dev.pincer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pincer.bound.npv.StageBound;
import dev.pincer.bound.npv.StageMakespans;
import dev.pincer.check.Checker;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.CrossCheck;
import dev.pincer.exact.Engine;
import dev.pincer.exact.choco.ValueRefuter;
import dev.pincer.exact.cpsat.NpvEngine;
import dev.pincer.goal.Goal;
import dev.pincer.hybrid.Strategies;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Contract;
import dev.pincer.model.Mode;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import dev.pincer.model.Status;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.RandomContracts;
import dev.pincer.testing.SharedData;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The net present value with modes, budgets, maximum lags and calendars, against enumeration. */
class MixedValueTest {
  private static final int SEEDS = Integer.getInteger("pincer.contracts", 80);
  private static final double CLOSE = 1e-6;

  /** Where discounting leaves next to nothing paid, rounding can keep a gap this small open. */
  private static final double UNPROVABLE = 1e-12;

  private static final Map<Long, OptionalDouble> OPTIMA = new HashMap<>();
  private static final WorkCalendar WEEK = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));

  private interface Case {
    void check(Project project, double optimum, String seed);
  }

  /** An infeasible project's optimum is negative infinity. */
  private static void forEachProject(Case test) {
    for (long seed = 0; seed < SEEDS; seed++) {
      Project project = RandomContracts.mixed(seed);
      OptionalDouble optimum =
          OPTIMA.computeIfAbsent(seed, key -> RandomContracts.optimum(project));
      if (Conflicts.obvious(Network.of(project)).isEmpty()) {
        test.check(project, optimum.orElse(Double.NEGATIVE_INFINITY), "seed " + seed);
      }
    }
  }

  private static Search blank(Project project) {
    Budget budget = Budget.of(600, Budget.UNLIMITED, () -> false);
    Journal journal = new Journal(budget, progress -> {});
    return new Search(new ValueBounds(new Valuation(project), journal), budget, 1, 1);
  }

  private static Options.Builder options(String method) {
    return Options.builder().objective(Objective.NPV).method(method).threads(1);
  }

  private static void requireCpSat() {
    SharedData.require(NativeLibrary.load().isEmpty(), "the OR-Tools library");
  }

  @Test
  void theStageBoundsHoldForEverySchedule() {
    forEachProject(
        (project, optimum, seed) -> {
          Search search = blank(project);
          ValueBounds bounds = ValueBounds.of(search);
          Valuation valuation = bounds.valuation();
          Goal.of(Objective.NPV).quickBounds(search);
          StageMakespans.raise(search, Strategies::decide);
          assertThat(bounds.upper()).as(seed).isGreaterThanOrEqualTo(optimum);
          int[] earliest = bounds.earliestCompletions();
          Enumeration.forEach(
              project,
              project.activities().size() < 3 ? search.network().horizon() : 0,
              schedule -> {
                int[] completions = valuation.completions(schedule.starts(), schedule.modes());
                StageBound bound = new StageBound(valuation, earliest, completions);
                double value = CashFlow.of(schedule).npv();
                assertThat(bound.value()).as(seed).isGreaterThanOrEqualTo(value);
                for (int stage = 0; stage < completions.length; stage++) {
                  assertThat(completions[stage])
                      .as(seed)
                      .isBetween(earliest[stage], bound.latestCompletion(stage, value));
                }
              });
        });
  }

  @Test
  void cpSatAloneFindsAndProvesTheOptimum() {
    requireCpSat();
    forEachProject(
        (project, optimum, seed) -> {
          Search search = blank(project);
          ValueBounds bounds = ValueBounds.of(search);
          Goal.of(Objective.NPV).quickBounds(search);
          new NpvEngine().prove(search);
          assertThat(bounds.closed() || bounds.upper() < optimum + UNPROVABLE).as(seed).isTrue();
          assertThat(bounds.value()).as(seed).isCloseTo(optimum, within(CLOSE));
          assertThat(bounds.upper()).as(seed).isGreaterThanOrEqualTo(optimum);
          if (bounds.best() != null) {
            Schedule best = bounds.best().toSchedule(search.network());
            assertThat(Checker.check(best).problems()).as(seed).isEmpty();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "choco"})
  void aSecondOpinionConfirmsTheOptimumAndNothingLess(String name) {
    requireCpSat();
    Engine engine = name.equals("choco") ? new ValueRefuter() : new NpvEngine();
    forEachProject(
        (project, optimum, seed) -> {
          assertThat(crossCheck(project, optimum + CLOSE, engine).agreeing())
              .as(seed)
              .containsExactly("claim", name);
          if (Double.isFinite(optimum)) {
            Solution found =
                crossCheck(project, optimum - CLOSE, engine).counterexample().orElseThrow();
            Schedule better = found.toSchedule(new Valuation(project).network());
            assertThat(Checker.check(better).problems()).as(seed).isEmpty();
            assertThat(CashFlow.of(better).npv()).as(seed).isCloseTo(optimum, within(CLOSE));
          }
        });
  }

  private static CrossCheck crossCheck(Project project, double bound, Engine engine) {
    Search search = blank(project);
    ValueBounds.of(search).cap(bound, "claim");
    CrossCheck check = CrossCheck.of(search, search.budget(), List.of(engine));
    assertThat(search.journal().notes()).isEmpty();
    return check;
  }

  @Test
  void theHybridAgreesWithEnumerationAndItsConflictsAreConfirmed() {
    requireCpSat();
    forEachProject(
        (project, optimum, seed) -> {
          Options options =
              options("hybrid").schedules(300).timeLimit(Duration.ofMinutes(5)).build();
          Result result = Pincer.solve(project, options);
          assertThat(result.notes()).as(seed).isEmpty();
          if (Double.isFinite(optimum)) {
            double gap = result.npvUpperBound().orElseThrow() - optimum;
            assertThat(result.status() == Status.OPTIMAL || gap < UNPROVABLE).as(seed).isTrue();
            assertThat(result.npv().orElseThrow()).as(seed).isCloseTo(optimum, within(CLOSE));
          } else {
            assertThat(result.status()).as(seed).isEqualTo(Status.INFEASIBLE);
            assertThat(Checker.check(result).unconfirmed()).as(seed).isEmpty();
          }
        });
  }

  @Test
  void theGeneticSearchMostlyFindsTheOptimum() {
    List<Boolean> found = new ArrayList<>();
    forEachProject(
        (project, optimum, seed) -> {
          if (Double.isFinite(optimum)) {
            Result result = Pincer.solve(project, options("genetic").schedules(1000).build());
            assertThat(result.npv().orElseThrow()).as(seed).isLessThan(optimum + CLOSE);
            found.add(result.npv().orElseThrow() > optimum - CLOSE);
          }
        });
    assertThat(Collections.frequency(found, true)).isGreaterThan(found.size() * 4 / 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward:r2:rj-lj-rj", "backward:r1:lj-rj", "alg3:backward:r5"})
  void aPaperHeuristicHonoursAllButModes(String method) {
    List<Status> outcomes = new ArrayList<>();
    forEachProject(
        (project, optimum, seed) -> {
          if (!Network.of(project).hasModes()) {
            Result result = Pincer.solve(project, options(method).build());
            result.npv().ifPresent(value -> assertThat(value).as(seed).isLessThan(optimum + CLOSE));
            outcomes.add(result.status());
          } else if (Double.isFinite(optimum)) {
            assertThatThrownBy(() -> Pincer.solve(project, options(method).build()))
                .hasMessage("method " + method + " cannot choose modes; use hybrid or genetic");
          }
        });
    assertThat(outcomes).contains(Status.FEASIBLE, Status.OPTIMAL);
  }

  /** These two made CP-SAT refute a feasible model, until a step of its loading was turned off. */
  @ParameterizedTest
  @ValueSource(longs = {0, 33})
  void largeLossesThatDependOnAModeAreNotRefuted(long seed) {
    requireCpSat();
    Project project = RandomContracts.mixed(seed);
    Search search = blank(project).withThreads(2);
    new NpvEngine().run(search);
    assertThat(ValueBounds.of(search).value())
        .isCloseTo(RandomContracts.optimum(project).orElseThrow(), within(CLOSE));
  }

  @Test
  void aUsersListsGetModesThatMeetTheBudgets() {
    Mode cheap = Mode.builder().duration(1).use("steel", 2).cost(1).build();
    Mode lean = Mode.builder().duration(3).use("steel", 1).cost(5).build();
    Activity work = Activity.builder("a").modes(List.of(cheap, lean)).build();
    Project project = paidFor(Project.builder().budget("steel", 1).activity(work), "a");
    Heuristic once = (own, context) -> context.decode(new int[] {0}, true);
    Result result = Pincer.solve(project, options("genetic").method("once", once).build());
    assertThat(result.schedule().orElseThrow().modes()).containsExactly(1);
  }

  @Test
  void aPlanUnderWayGetsThePapersContractAndAConfirmedHorizon() {
    Project project =
        Contracts.withPaperStages(
            Project.builder()
                .statusTime(4)
                .activity(Activity.builder("a").duration(5).actuals(Actuals.begun(0, 3)).build())
                .activity(Activity.builder("b").duration(2).build())
                .link("a", "b")
                .build());
    Result result = Pincer.solve(project, options("genetic").schedules(100).build());
    assertThat(result.schedule().orElseThrow().makespan()).isEqualTo(9);
    assertThat(Checker.check(result).unconfirmed()).noneMatch(line -> line.contains("default"));
  }

  private static Project paidFor(Project.Builder project, String activity) {
    Stage stage = Stage.builder("all").activity(activity).deadline(9).payment(100).build();
    return project.contract(Contract.builder().discountRate(0.01).stage(stage).build()).build();
  }

  @Test
  void aModeThatIsSlowerAndNeedsMoreIsChosenIfItIsCheaper() {
    List<Mode> modes =
        List.of(
            Mode.builder().duration(1).demand("crew", 1).cost(50).build(),
            Mode.builder().duration(4).demand("crew", 2).cost(10).build());
    Activity work = Activity.builder("a").modes(modes).build();
    Project project = paidFor(Project.builder().resource("crew", 2).activity(work), "a");
    Result result = Pincer.solve(project, options("genetic").schedules(100).build());
    assertThat(result.schedule().orElseThrow().modes()).containsExactly(1);
    assertThat(result.npv().orElseThrow()).isCloseTo(100 * Math.exp(-0.04) - 10, within(CLOSE));
  }

  @Test
  void theDefaultHorizonWalksThroughTheCalendarsAndIgnoresFarHolidays() {
    Project.Builder builder =
        Project.builder()
            .calendar(WEEK.withHolidays(List.of(LocalDate.of(2049, 12, 24))))
            .calendar("always", WEEK.withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .activity(Activity.builder("a").duration(6).build())
            .activity(Activity.builder("b").duration(2).calendar("always").build());
    Result result = Pincer.solve(paidFor(builder, "a"), options("genetic").schedules(20).build());
    // Eight days for a, two for b and a week to spare.
    assertThat(result.horizon()).hasValue(17);
    assertThat(Checker.check(result).unconfirmed()).noneMatch(line -> line.contains("default"));
    // The weekend is discounted too, since the steps count it.
    assertThat(result.npv().orElseThrow()).isCloseTo(100 * Math.exp(-0.08), within(CLOSE));
  }

  @Test
  void thePapersContractPricesEveryModeAndLeavesRoomForASchedule() {
    for (long seed = 0; seed < SEEDS / 2; seed++) {
      Project bare = MixedProjects.any(seed);
      Project project = Contracts.withPaperStages(bare);
      int horizon = new Valuation(project).network().horizon();
      assertThat(Enumeration.exists(project, horizon))
          .as("seed " + seed)
          .isEqualTo(Enumeration.exists(bare, bare.horizon()));
    }
    Mode quick = Mode.builder().duration(2).demand("crew", 2).build();
    Mode slow = Mode.builder().duration(6).demand("crew", 1).build();
    Activity work = Activity.builder("a").modes(List.of(slow, quick)).build();
    Project priced =
        Contracts.withPaperStages(Project.builder().resource("crew", 2).activity(work).build());
    assertThat(priced.activities().get(0).modes())
        .extracting(Mode::cost)
        .containsExactly(150.0, 100.0);
    assertThat(priced.contract().orElseThrow().stages())
        .extracting(Stage::deadline)
        .containsExactly(2);
  }
}
