package dev.pincer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.check.Checker;
import dev.pincer.generate.Generator;
import dev.pincer.goal.Goal;
import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.network.Network;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.RandomProjects;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every method in the catalogue must do. */
class MethodContractTest {
  private static final Project PROJECT = new Generator(25, 3, 1.2, 1, 0.3, 8).generate(4);

  private static Stream<String> heuristics() {
    return Pincer.methods(Objective.MAKESPAN).stream()
        .filter(MethodInfo::isHeuristic)
        .map(MethodInfo::name);
  }

  private static Stream<String> provers() {
    return Pincer.methods(Objective.MAKESPAN).stream()
        .filter(method -> !method.isHeuristic())
        .map(MethodInfo::name);
  }

  private static Options.Builder options(String method) {
    return Options.builder().method(method).timeLimit(Duration.ofMinutes(5)).threads(2);
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void heuristicKeepsItsBudgetAndRepeats(String method) {
    for (int budget : new int[] {1, 2, 400}) {
      Result first = Pincer.solve(PROJECT, options(method).schedules(budget).seed(7).build());
      Result second =
          Pincer.solve(PROJECT, options(method).schedules(budget).seed(7).threads(1).build());
      assertThat(first.schedules()).isBetween(1L, (long) budget).isEqualTo(second.schedules());
      assertThat(first.schedule()).isPresent().isEqualTo(second.schedule());
    }
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void heuristicHonoursEveryConstraintOrRefuses(String method) {
    for (int seed = 0; seed < 25; seed++) {
      Project project = seed % 2 == 0 ? RandomProjects.plain(seed) : RandomProjects.general(seed);
      Options options = options(method).schedules(60).build();
      if (Pipeline.catalogue(Goal.of(Objective.MAKESPAN))
              .anyMatch(entry -> entry.name().equals(method) && entry.plainOnly())
          && !Network.of(project).isPlain()) {
        assertThatThrownBy(() -> Pincer.solve(project, options))
            .hasMessageContaining("cannot honour");
      } else {
        Result result = Pincer.solve(project, options);
        assertThat(result.schedule().isPresent() || seed % 2 == 1).isTrue();
        assertThat(Checker.check(result).problems()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void heuristicHonoursModesLagsAndCalendarsOrRefuses(String method) {
    boolean honours = method.equals("genetic");
    int schedules = 0;
    for (int seed = 0; seed < (honours ? 300 : 7); seed++) {
      Project project = MixedProjects.any(seed);
      Options options = options(method).schedules(60).build();
      if (honours) {
        Result result = Pincer.solve(project, options);
        assertThat(Checker.check(result).problems()).isEmpty();
        schedules += result.schedule().isPresent() ? 1 : 0;
      } else if (!Network.of(project).isClassic()) {
        assertThatThrownBy(() -> Pincer.solve(project, options))
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageContainingAll("cannot honour", "modes", "genetic");
      }
    }
    assertThat(schedules).isGreaterThanOrEqualTo(honours ? 100 : 0);
  }

  @Test
  void usersHeuristicDecodesWhateverTheFeatures() {
    int[] decoded = {0};
    for (int seed = 0; seed < 200; seed++) {
      boolean justify = seed % 2 == 0;
      Heuristic heuristic =
          (project, context) ->
              context
                  .decode(Network.of(project).order(), justify)
                  .ifPresent(
                      schedule -> {
                        decoded[0]++;
                        assertThat(Checker.check(schedule).problems()).isEmpty();
                        context.offer(schedule);
                      });
      Result result =
          Pincer.solve(
              MixedProjects.any(seed),
              Options.builder().method("own", heuristic).schedules(10).build());
      assertThat(Checker.check(result).problems()).isEmpty();
    }
    assertThat(decoded[0]).isGreaterThan(60);
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void heuristicAnswersEvenWhenCancelledAtOnce(String method) {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    Result result = Pincer.solve(PROJECT, options(method).cancellation(cancellation).build());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.schedules()).isLessThan(10);
  }

  @ParameterizedTest
  @MethodSource("provers")
  void proverAgreesWithEnumeration(String method) {
    for (int seed = 1000; seed < 1150; seed++) {
      Project project = seed % 3 == 0 ? RandomProjects.plain(seed) : RandomProjects.general(seed);
      Result result = Pincer.solve(project, options(method).threads(1 + seed % 4).build());
      OptionalInt optimum = Enumeration.optimum(project);
      assertThat(result.status())
          .as("seed %d", seed)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(result.schedule().map(Schedule::makespan).orElse(-1))
          .as("seed %d", seed)
          .isEqualTo(optimum.orElse(-1));
      assertThat(result.conflict().isEmpty()).isEqualTo(optimum.isPresent());
      assertThat(result.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"choco", "cp-sat"})
  void heuristicWarmStartsAnEngine(String engine) {
    Project project = new Generator(14, 3, 1, 1, 0.3, 8).generate(2);
    Result result = Pincer.solve(project, options(engine).warmStartMethod("any-order:d").build());
    assertThat(result.history())
        .extracting(Progress::source)
        .contains("any-order:d", engine)
        .doesNotContain("genetic");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void contractNamesAreInTheCatalogueOnce() {
    assertThat(Pincer.methods(Objective.MAKESPAN))
        .extracting(MethodInfo::name)
        .doesNotHaveDuplicates()
        .contains(
            "hybrid",
            "cp-sat",
            "choco",
            "cp-sat:plain",
            "genetic",
            "serial:lft",
            "serial:lft:dj",
            "alg1:parallel:lft:dj",
            "any-order:d");
  }
}
