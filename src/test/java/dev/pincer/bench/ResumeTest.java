package dev.pincer.bench;

import static dev.pincer.bench.Campaigns.pincer;
import static dev.pincer.bench.Campaigns.succeed;
import static dev.pincer.bench.Campaigns.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.bench.plan.RunKey;
import dev.pincer.bench.store.CampaignJournal;
import dev.pincer.bench.store.Folder;
import dev.pincer.bench.store.Manifest;
import dev.pincer.io.ResultFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final String LFT = "--method serial:lft";

  @TempDir Path temp;
  private Path set;
  private Path out;

  @BeforeEach
  void writeInstances() throws IOException {
    set = Campaigns.instances(temp.resolve("set"), 2, 30);
    out = temp.resolve("out");
  }

  private void assertRefused(String message, Object... arguments) throws IOException {
    String journal = Campaigns.journal(out);
    Campaigns.Output output = pincer(arguments);
    assertThat(output.code()).isEqualTo(2);
    assertThat(output.err()).contains(message).hasLineCount(1);
    assertThat(Campaigns.journal(out)).isEqualTo(journal);
  }

  @Test
  void proofThatIsTooLargeToEmbedIsKeptAndMerged() throws IOException {
    assertThat(pincer("bench", set, "--out", out, LFT).code()).isZero();
    int size = 13 << 20;
    String file;
    Project project = Project.builder().activity(Activity.builder("a").build()).build();
    try (Folder folder = Folder.open(out, Manifest.read(out), note -> {})) {
      RunKey key = folder.plan().runs().get(0);
      file = key.file();
      Certificate large = new DerivationCertificate(1, ProofBytes.of(new byte[size]));
      Result result = Result.builder(project).certificates(List.of(large)).build();
      Files.write(out.resolve(file), folder.textOf(key, result));
    }
    Path merged = temp.resolve("merged");
    assertThat(pincer("merge", out, "--out", merged).code()).isZero();
    Certificate read = ResultFiles.read(merged.resolve(file), project).certificates().get(0);
    assertThat(((DerivationCertificate) read).proof().size()).isEqualTo(size);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void signalLosesNoFinishedRunAndRecordsNoUnfinishedOne(boolean kill) throws Exception {
    String options = "--seeds 4 --jobs 1 --time-limit 600s --heuristic " + Gated.class.getName();
    Path gate = Files.createFile(temp.resolve("gate"));
    List<String> command = new ArrayList<>(Campaigns.javaCommand());
    command.addAll(Campaigns.words("bench", set, "--out", out, options));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(temp.resolve("log").toFile());
    builder.environment().put(Gated.VARIABLE, gate.toString());
    Process process = builder.start();
    try {
      Campaigns.await("the third run", () -> Files.size(gate) > 0 || !process.isAlive());
      assertRefused("another campaign is running", "bench", set, "--out", out, options);
      if (kill) {
        process.destroyForcibly();
      } else {
        process.destroy();
      }
      assertThat(process.waitFor()).isEqualTo(kill ? 137 : 130);
    } finally {
      process.destroyForcibly();
    }
    String saved = Campaigns.journal(out);
    assertThat(saved).hasLineCount(1 + 2);
    assertThat(succeed("bench", set, "--out", out, options).err()).contains("2 of 8 runs");
    assertThat(Campaigns.journal(out)).startsWith(saved).hasLineCount(1 + 8);
    Path whole = temp.resolve("whole");
    succeed("bench", set, "--out", whole, options);
    assertThat(Campaigns.repeatableResults(out)).isEqualTo(Campaigns.repeatableResults(whole));
  }

  @Test
  void journalCutAtAnyByteKeepsItsCompleteLines() throws IOException {
    succeed("bench", set, "--out", out, LFT);
    List<Map<String, String>> expected = Campaigns.repeatableResults(out);
    String journal = Campaigns.journal(out);
    for (int length = 0; length < journal.length(); length++) {
      String cut = journal.substring(0, length);
      Files.writeString(out.resolve(CampaignJournal.FILE), cut);
      long lines = cut.chars().filter(next -> next == '\n').count();
      assertThat(CampaignJournal.read(out).finished()).hasSize((int) Math.max(0, lines - 1));
      if (length % 70 == 0) {
        succeed("bench", set, "--out", out, LFT);
        assertThat(CampaignJournal.read(out).finished()).hasSize(2);
        assertThat(Campaigns.repeatableResults(out)).isEqualTo(expected);
      }
    }
  }

  @Test
  void campaignGrowsWithoutRepeatingARun() throws IOException {
    succeed("bench", set.resolve("p2.json"), "--out", out, LFT);
    String first = Campaigns.journal(out);
    succeed("bench", set, "--out", out, LFT, "--method serial:lft:dj --seeds 2");
    assertThat(Campaigns.journal(out)).startsWith(first).hasLineCount(1 + 8);
  }

  @ParameterizedTest
  @CsvSource({
    "--method serial:lft --time-limit 5s, '--time-limit 10s, not 5s'",
    "--method serial:lft --schedules 9, '--schedules unset, not 9'",
    "--method serial:lft --certify, --certify",
    "--method serial:lft --capacity R0=99, --capacity",
    "--method serial:lft --column Effort=Duration, --column",
    "--method serial:lft --stages paper, --stages",
    "--method serial:lft --shard 1/2, --shard",
    "--method serial:lft --seed 2, leaves out",
    "--method serial:lft:dj, leaves out"
  })
  void otherOptionsAreRefused(String options, String message) throws IOException {
    succeed("bench", set, "--out", out, LFT);
    assertRefused(message, "bench", set, "--out", out, options);
    succeed("bench", set, "--out", out, LFT, "--time-limit 10000ms --jobs 1");
  }

  @Test
  void editedInstanceIsRefused() throws IOException {
    succeed("bench", set, "--out", out, LFT);
    Campaigns.pair(set.resolve("p1.json"));
    assertRefused("set/p1 has changed", "bench", set, "--out", out, LFT);
  }

  @Test
  void damagedLineIsNamed() throws IOException {
    succeed("bench", set, "--out", out, LFT);
    Files.writeString(out.resolve(CampaignJournal.FILE), "noise\n", StandardOpenOption.APPEND);
    assertRefused("journal.csv, line 4", "bench", set, "--out", out, LFT);
  }

  @Test
  void strangersTablesAreNotReplaced() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("results.csv"), "mine");
    assertRefused("is no campaign", "bench", set, "--out", out, LFT);
    assertThat(out.resolve("results.csv")).hasContent("mine");
  }

  @Test
  void runThatCannotBeSavedEndsTheCampaignUnrecorded() throws IOException {
    Path obstacle = Files.createFile(Files.createDirectory(out).resolve("runs"));
    Campaigns.Output output = pincer("bench", set, "--out", out, LFT);
    assertThat(output.code()).isEqualTo(2);
    assertThat(output.err()).contains("cannot save a run");
    assertThat(CampaignJournal.read(out).finished()).isEmpty();
    Files.delete(obstacle);
    succeed("bench", set, "--out", out, LFT);
  }

  @Test
  void newerFormatIsRefusedEverywhere() throws IOException {
    succeed("bench", set, "--out", out, LFT);
    Path manifest = out.resolve(Manifest.FILE);
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\": 1", "\"format\": 2"));
    Path other = temp.resolve("other");
    assertRefused("newer Pincer", "bench", set, "--out", out, LFT);
    assertRefused("newer Pincer", "bench", set, "--out", other, "--reference", out);
    assertRefused("newer Pincer", "merge", out, "--out", other);
  }

  /** The fixture was written by the first release, and must never be regenerated. */
  @Test
  void formatOneFolderResumesMergesAndVerifies() throws IOException {
    Path fixture = Path.of("src/test/resources/format-1/bench");
    Path instances = fixture.resolve("tiny");
    try (Stream<Path> files = Files.walk(fixture.resolve("campaign"))) {
      for (Path file : files.toList()) {
        Files.copy(file, out.resolve(fixture.resolve("campaign").relativize(file)));
      }
    }
    String journal = Campaigns.journal(out);
    succeed("bench", instances, "--out", out, LFT, "--seeds 2 --schedules 100");
    assertThat(Campaigns.journal(out)).startsWith(journal).hasLineCount(1 + 2);
    Path merged = temp.resolve("merged");
    succeed("merge", fixture.resolve("campaign"), "--out", merged, "--reference", out);
    Map<String, String> row = table(merged.resolve("results.csv")).get(0);
    assertThat(row).containsEntry("makespan", "8").containsEntry("reference_upper", "8");
    succeed("verify", instances.resolve("pair.rcp"), merged.resolve(row.get("file")));
  }
}
