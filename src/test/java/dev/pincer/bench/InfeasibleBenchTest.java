package dev.pincer.bench;

import static dev.pincer.bench.Campaigns.pincer;
import static dev.pincer.bench.Campaigns.succeed;
import static dev.pincer.bench.Campaigns.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on instances with modes or maximum lags, of which some have no schedule. */
class InfeasibleBenchTest {
  private static final String LAGS =
      "1 1 0 0\n0 1 1 1 [0]\n1 1 1 2 [3]\n2 1 1 1 [%d]\n0 1 0 0\n1 1 3 1\n2 1 0 0\n1\n";

  @TempDir Path folder;
  private Path set;
  private Path out;

  @BeforeEach
  void writeInstances() throws IOException {
    set = Files.createDirectories(folder.resolve("max"));
    out = folder.resolve("out");
    Files.writeString(set.resolve("fits.SCH"), LAGS.formatted(-3));
    Files.writeString(set.resolve("tight.sch"), LAGS.formatted(-2));
  }

  private Path reference(String rows) throws IOException {
    return Files.writeString(
        folder.resolve("best.csv"), "set,instance,lower,upper,infeasible\n" + rows);
  }

  @Test
  void proofsOfInfeasibilityAreCounted() throws IOException {
    Path best = reference("max,fits,3,3,no\nmax,tight,,,yes\nother,fits,,,yes\n");
    assertThat(succeed("bench", set, "--threads 1 --out", out, "--reference", best).out())
        .contains("the reference is proved for 2 of 2 instances (1 infeasible)");
    assertThat(table(out.resolve("summary.csv")).get(0))
        .containsEntry("optima_proved", "1")
        .containsEntry("infeasible_proved", "1")
        .containsEntry("decided", "2")
        .containsEntry("no_answer", "0");
  }

  @Test
  void disagreementOnFeasibilityIsAContradiction() throws IOException {
    Path best = reference("max,fits,,,yes\nmax,tight,3,9,no\n");
    Campaigns.Output output = pincer("bench", set, "--threads 1 --out", out, "--reference", best);
    assertThat(output.code()).isEqualTo(1);
    assertThat(output.out())
        .contains("infeasible (the reference), but makespan 3 (hybrid, seed 1)")
        .contains("infeasible (hybrid, seed 1), but makespan 9 (the reference)");
  }

  @Test
  void scoredTableGivesTheModes() throws IOException {
    Path project =
        Files.writeString(
            set.resolve("p.json"),
            "{\"activities\": [{\"id\": \"a\", \"modes\": [{\"duration\": 2}, {\"duration\": 5}]}]}");
    Path starts =
        Files.writeString(folder.resolve("s.csv"), "instance,activity,start,mode\np,a,0,2\n");
    succeed("bench", project, "--out", out, "--score", starts);
    assertThat(table(out.resolve("results.csv")).get(0)).containsEntry("makespan", "5");
    Files.writeString(starts, "instance,activity,start\np,a,0\n");
    assertThat(pincer("bench", project, "--out", out, "--score", starts).out())
        .contains("needs a number from 1 to 2 in the column mode");
  }
}
