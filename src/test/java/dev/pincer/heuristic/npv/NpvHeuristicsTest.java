package dev.pincer.heuristic.npv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pincer.Contracts;
import dev.pincer.io.ProjectFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.cash.Valuation;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.ValueBounds;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NpvHeuristicsTest {
  private static final Map<String, List<Valuation>> SETS = new HashMap<>();

  private static List<Valuation> read(String set) throws IOException {
    if (!SETS.containsKey(set)) {
      List<Valuation> valuations = new ArrayList<>();
      try (Stream<Path> files = Files.list(SharedData.path("data/" + set))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".sm")).toList()) {
          valuations.add(new Valuation(Contracts.withPaperStages(ProjectFiles.read(file))));
        }
      }
      SETS.put(set, valuations);
    }
    return SETS.get(set);
  }

  private static Search start(Valuation valuation) {
    Budget budget = Budget.of(600, Budget.UNLIMITED, () -> false);
    return new Search(
        new ValueBounds(valuation, new Journal(budget, progress -> {})), budget, 1, 1);
  }

  private static ToDoubleFunction<Valuation> value(String name) {
    MethodEntry found =
        NpvHeuristics.entries().stream()
            .filter(entry -> entry.name().equals(name))
            .findFirst()
            .orElseThrow();
    return valuation -> {
      Search search = start(valuation);
      found.method().run(search);
      return ValueBounds.of(search).value();
    };
  }

  @ParameterizedTest
  @CsvSource({
    "j30,forward:list:rj,75.39", "j30,forward:list:rj-lj-rj,75.87", "j30,forward:r2:rj,74.76",
        "j30,forward:r2:rj-lj-rj,75.62",
    "j90,forward:list:rj,50.60", "j90,forward:list:rj-lj-rj,51.32", "j90,forward:r2:rj,50.11",
        "j90,forward:r2:rj-lj-rj,51.16"
  })
  void singlePassesMatchAnIndependentImplementation(String set, String method, double mean)
      throws IOException {
    assertThat(read(set)).hasSize(480);
    assertThat(read(set).stream().mapToDouble(value(method)).average().orElseThrow())
        .isCloseTo(mean, within(0.1));
  }

  @Test
  void rightJustificationKeepsEachCompletionAndMovesNothingLeft() {
    for (long seed = 0; seed < 100; seed++) {
      Valuation valuation =
          new Valuation(Contracts.withPaperStages(RandomProjects.create(seed, 20, false)));
      StagePasses passes = new StagePasses(start(valuation), "test");
      int[] early = new int[20];
      passes.forward(valuation.network().order(), early);
      int[] late = early.clone();
      passes.justifyRight(late);
      assertThat(passes.completions(late)).isEqualTo(passes.completions(early));
      assertThat(IntStream.range(0, 20)).allMatch(activity -> late[activity] >= early[activity]);
    }
  }

  @Test
  void stageShiftingCompletesAheadOfLooseDeadlines() {
    Project project =
        Project.builder()
            .activity(Activity.builder("a").duration(2).cost(1).build())
            .activity(Activity.builder("b").duration(3).cost(1).build())
            .link("a", "b")
            .contract(
                Contract.builder()
                    .discountRate(0.01)
                    .stage(Stage.builder("1").activity("a").deadline(6).payment(40).build())
                    .stage(Stage.builder("2").activity("b").deadline(12).payment(40).build())
                    .build())
            .build();
    assertThat(value("backward:r1").applyAsDouble(new Valuation(project)))
        .isCloseTo(CashFlow.of(Schedule.of(project, 0, 2)).npv(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"forward:r0:rj", "forward:r3:rj-lj-rj", "backward:r4", "backward:r5:lj-rj"})
  void insertionImprovesOnItsSinglePass(String name) {
    Valuation valuation =
        new Valuation(Contracts.withPaperStages(RandomProjects.create(5, 25, false)));
    double single = value(name).applyAsDouble(valuation);
    for (String algorithm : List.of("alg1:", "alg2:", "alg3:")) {
      assertThat(value(algorithm + name).applyAsDouble(valuation))
          .as(algorithm)
          .isGreaterThan(single);
    }
  }
}
