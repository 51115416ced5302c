package dev.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ResultFiles;
import dev.pincer.model.Breach;
import dev.pincer.model.Result;
import dev.pincer.testing.Outcome;
import dev.pincer.testing.SitePlans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relaxed plans and plans under way, through the commands and their saved files. */
class RelaxCommandTest {
  private static final Path SAVED = Path.of("src/test/resources/format-2");
  private static final Path LATE = SAVED.resolve("late.json");
  private static final Path UNDER_WAY = SAVED.resolve("under-way.json");
  private static final Path UNDER_WAY_RESULT = SAVED.resolve("under-way.result.json");

  @TempDir private Path folder;

  @Test
  void aLatePlanNeedsTheOptionInBothCommands() {
    Outcome strict = Outcome.run("solve", LATE);
    assertThat(strict.code()).isEqualTo(3);
    assertThat(strict.err()).contains("--relax");
    Path result = folder.resolve("r.json");
    assertThat(Outcome.run("solve", LATE, "--relax", "--out", result).code()).isZero();
    assertThat(Outcome.run("verify", LATE, result, "--relax", "--require-proof").code()).isZero();
    Outcome refused = Outcome.run("verify", LATE, result);
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.out()).contains("Print finishes 1 after its deadline", "--relax");
  }

  @Test
  void savedResultsKeepTheirMeaning() throws IOException {
    assertThat(ProjectFiles.read(LATE)).isEqualTo(SitePlans.late());
    assertThat(ProjectFiles.read(UNDER_WAY)).isEqualTo(SitePlans.underWay());
    assertThat(ResultFiles.read(SAVED.resolve("late.result.json"), SitePlans.late()).relaxed())
        .containsExactly(
            Breach.deadline("Print", 1),
            Breach.fixedStart("Bind", 2),
            Breach.capacity("Bind", "Fitter", 1));
    Result result = ResultFiles.read(UNDER_WAY_RESULT, SitePlans.underWay());
    assertThat(result.schedule().orElseThrow().resume(1)).isEqualTo(4);
    assertThat(result.whatIf()).hasSize(4);
    assertThat(Outcome.run("verify", UNDER_WAY, UNDER_WAY_RESULT).code()).isZero();
    Outcome again = Outcome.run("solve", UNDER_WAY, "--warm-start", UNDER_WAY_RESULT, "--json");
    assertThat(again.out()).contains("warm-start", "\"format\": 2", "\"finishTime\": \"12:00\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"mode\": \\d+,||needs a 'mode'",
        "\"mode\": \\d+,|\"mode\": 3,|from 1 to 2",
        "\"resume\": \\d+,||has no 'resume'"
      })
  void aDecisionThatIsMissingOrUnknownIsRejected(String field, String other, String cause)
      throws IOException {
    Path result = folder.resolve("r.json");
    Files.writeString(
        result, Files.readString(UNDER_WAY_RESULT).replaceAll(field, other == null ? "" : other));
    Outcome outcome = Outcome.run("verify", UNDER_WAY, result);
    assertThat(outcome.out()).contains("Rejected", cause);
    assertThat(outcome.code()).isEqualTo(1);
  }
}
