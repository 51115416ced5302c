package dev.pincer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.check.Checker;
import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Contract;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Stage;
import dev.pincer.model.WorkCalendar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a release saved. They must open in every later one, so never write them again. */
class StoredDataTest {
  private static final Path FIXTURES = ParserFuzzer.FIXTURES;

  @ParameterizedTest
  @ValueSource(
      strings = {"critical-path", "resource-work", "clique", "weighting", "refutation", "misfit"})
  void eachKindOfCertificateStillVerifies(String kind) throws IOException {
    Result result =
        ResultFiles.read(
            FIXTURES.resolve(kind + ".result.json"),
            ProjectFiles.read(FIXTURES.resolve(kind + ".json")));
    assertThat(result.certificates()).extracting(Certificate::kind).containsExactly(kind);
    assertThat(result.certifiedLowerBound()).isPositive().isEqualTo(result.lowerBound());
    assertThat(Checker.check(result).problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void projectAndResultOpenWhole(String extension) throws IOException {
    Project project = ProjectFiles.read(FIXTURES.resolve("project." + extension));
    assertThat(project)
        .isEqualTo(
            Project.builder()
                .stepsPerPeriod(2)
                .calendar(
                    WorkCalendar.startingOn(LocalDate.of(2027, 1, 4))
                        .withHolidays(List.of(LocalDate.of(2027, 1, 6))))
                .resource(Resource.of("Crane", 2).withCapacityDuring(4, 6, 0))
                .activity(
                    Activity.builder("a")
                        .name("Büro, \"Süd\"")
                        .duration(3)
                        .demand("Crane", 2)
                        .release(1)
                        .cost(4.5)
                        .build())
                .activity(Activity.builder("b").duration(2).demand("Crane", 1).deadline(12).build())
                .activity(Activity.builder("c").duration(2).fixedStart(2).build())
                .link(Link.of("a", "b", Link.Type.START_START, -1))
                .contract(
                    Contract.builder()
                        .discountRate(0.01)
                        .horizon(20)
                        .stage(
                            Stage.builder("all")
                                .activity("a")
                                .activity("b")
                                .deadline(6)
                                .payment(10)
                                .penalty(1)
                                .build())
                        .build())
                .build());
    Result result = ResultFiles.read(FIXTURES.resolve("project.result.json"), project);
    assertThat(result.npv()).isPresent();
    assertThat(result.history()).isNotEmpty();
    assertThat(Checker.check(result).problems()).isEmpty();
  }

  /** Its proof has every kind of record and of step. */
  @Test
  void derivationStillVerifies() throws IOException {
    Result result =
        ResultFiles.read(
            ParserFuzzer.DERIVED.resolve("derivation.result.json"),
            ProjectFiles.read(ParserFuzzer.DERIVED.resolve("derivation.json")));
    assertThat(result.certificates()).extracting(Certificate::kind).containsExactly("derivation");
    assertThat(Checker.check(result).confirmed()).contains("the schedule is optimal");
  }

  @Test
  void derivationsWithModesAndCyclesStillProveTheirBounds() throws IOException {
    for (String name : List.of("ledger", "cycle")) {
      Result result =
          ResultFiles.read(
              ParserFuzzer.DERIVED.resolve(name + ".result.json"),
              ProjectFiles.read(ParserFuzzer.DERIVED.resolve(name + ".json")));
      assertThat(result.certificates()).extracting(Certificate::kind).containsExactly("derivation");
      assertThat(result.certifiedLowerBound()).isEqualTo(result.lowerBound());
      assertThat(Checker.check(result).problems()).isEmpty();
    }
  }

  @Test
  void newerResultIsRefused(@TempDir Path folder) throws IOException {
    Path newer =
        Files.writeString(
            folder.resolve("r.json"),
            Files.readString(FIXTURES.resolve("clique.result.json"))
                .replace("\"format\": 1", "\"format\": 3"));
    assertThatThrownBy(
            () -> ResultFiles.read(newer, ProjectFiles.read(FIXTURES.resolve("clique.json"))))
        .hasMessageContaining("format 3")
        .hasMessageContaining("newer Pincer");
  }
}
