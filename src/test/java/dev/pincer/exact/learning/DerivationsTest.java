package dev.pincer.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Cancellation;
import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.exact.learning.proof.DerivationLog;
import dev.pincer.generate.Generator;
import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.testing.Claims;
import dev.pincer.testing.HardProjects;
import dev.pincer.testing.Searches;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --certify} promises. */
class DerivationsTest {
  private static final Project HARD = new Generator(26, 4, 1.5, 1, 0.2, 10).generate(4);

  @TempDir Path folder;

  private static Options.Builder certified() {
    return Options.builder().certify(true).timeLimit(Duration.ofMinutes(1));
  }

  @ParameterizedTest
  @CsvSource({"hybrid, 1", "hybrid, 2", "hybrid, 8", "learning, 1", "cp-sat, 1", "choco, 1"})
  void everyReportedBoundIsCertified(String method, int threads) {
    int derived = 0;
    for (int seed = 0; seed < 24; seed++) {
      if (seed % 8 == 3 || seed % 8 == 5 ? method.matches("hybrid|learning") : true) {
        Result result =
            Pincer.solve(
                HardProjects.any(seed), certified().method(method).threads(threads).build());
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(result.certifiedLowerBound()).as("seed %d", seed).isEqualTo(result.lowerBound());
        derived += result.certificates().get(0).kind().equals("derivation") ? 1 : 0;
      }
    }
    assertThat(derived).isGreaterThan(5);
  }

  @Test
  void eightThreadsMakeOneProof() {
    Result result = Pincer.solve(HARD, certified().threads(8).build());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Checker.check(result).unconfirmed()).isEmpty();
  }

  @Test
  void cancellingKeepsTheScheduleAndTheBestFinishedProof() {
    Cancellation cancellation = new Cancellation();
    Options options =
        certified()
            .threads(2)
            .cancellation(cancellation)
            .listener(
                progress -> {
                  if (progress.source().equals("learning")) {
                    cancellation.cancel();
                  }
                })
            .build();
    Result result = Pincer.solve(new Generator(90, 4, 1.5, 1, 0.2, 10).generate(1), options);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.certificates()).extracting(Certificate::kind).containsExactly("derivation");
    assertThat(result.certifiedLowerBound()).isEqualTo(result.lowerBound());
  }

  private Search solveHard(DerivationLog log) {
    Search search = Searches.of(HARD);
    Derivations derivations = new Derivations(log);
    derivations.prepare(search);
    new LearningEngine().ascend(search);
    derivations.certify(search, search.budget());
    assertThat(search.bounds().closed()).isTrue();
    assertThat(Claims.verdict(HARD, search.bounds().certificate().orElseThrow()).problems())
        .isEmpty();
    return search;
  }

  @Test
  void logOnDiskGivesTheWholeProofAndLeavesNoFile() {
    Search search = solveHard(new DerivationLog(folder, Long.MAX_VALUE));
    assertThat(search.bounds().certified()).isEqualTo(search.bounds().lower());
    assertThat(search.journal().notes()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"., 300000", "missing, 1000000000"})
  void fullDiskKeepsTheScheduleAndTheBestFinishedProof(String name, long room) {
    Search search = solveHard(new DerivationLog(folder.resolve(name), room));
    assertThat(search.bounds().best()).isNotNull();
    assertThat(search.bounds().certified())
        .isGreaterThan(search.network().criticalPath())
        .isLessThan(search.bounds().lower());
    assertThat(search.journal().notes())
        .singleElement()
        .asString()
        .startsWith("only " + search.bounds().certified() + " of the lower bound")
        .contains("could not grow");
  }

  @Test
  void anotherEnginesBoundIsProvedAsFarAsTheTimeAllows() {
    Search search = Searches.of(Claims.crowded());
    Derivations derivations = new Derivations();
    derivations.prepare(search);
    search.bounds().raise(8, "other");
    derivations.certify(search, Budget.of(600, Budget.UNLIMITED, () -> true));
    assertThat(search.journal().notes())
        .containsExactly("only 0 of the lower bound 8 is certified: the time for a proof ran out");
  }

  @Test
  void anotherEnginesFalseBoundIsExposed() {
    Search search = Searches.of(Claims.crowded());
    Derivations derivations = new Derivations();
    derivations.prepare(search);
    search.bounds().raise(9, "other");
    derivations.certify(search, search.budget());
    assertThat(search.bounds().upper()).isEqualTo(8);
    assertThat(search.bounds().certified()).isLessThan(9);
  }

  @Test
  void veryLargeProjectIsLeftToOthers() {
    Search search = Searches.of(new Generator(5_001, 2, 1.5, 1, 0.2, 10).generate(1));
    LearningEngine engine = new LearningEngine();
    engine.run(search);
    assertThat(engine.isStuck()).isTrue();
    assertThat(engine.unavailable(search.network())).isPresent();
  }

  /** The lags contradict each other, which the arcs between the starts do not show. */
  @Test
  void creepingCycleThroughModesNeitherFillsTheMemoryNorProvesAnything() {
    Mode.Builder mode = Mode.builder();
    Project project =
        Project.builder()
            .activity(Activity.builder("a").build())
            .activity(
                Activity.builder("b")
                    .modes(List.of(mode.duration(2).build(), mode.duration(3).build()))
                    .build())
            .activity(Activity.builder("c").duration(100_000_001).build())
            .link(Link.of("b", "a", Link.Type.FINISH_START, 0))
            .maximumLag(Link.of("b", "a", Link.Type.FINISH_START, -1))
            .build();
    Search search = Searches.of(project);
    LearningEngine engine = new LearningEngine();
    engine.run(search);
    assertThat(engine.isStuck()).isTrue();
    assertThat(search.bounds().closed()).isFalse();
  }
}
