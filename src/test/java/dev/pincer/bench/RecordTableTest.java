package dev.pincer.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ResultFiles;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordTableTest {
  private static final Path INSTANCE = Path.of("instances/generated-30.sm");

  @TempDir Path folder;

  private String update(String registerRow, String... campaign) throws IOException {
    Path register = folder.resolve("register.csv");
    Files.writeString(register, "instance,lower,upper,closed_at_unknown_value\n" + registerRow);
    if (campaign.length == 0) {
      RecordTable.main(folder.toString(), register.toString());
    } else {
      RecordTable.main(folder.toString(), register.toString(), campaign[0]);
    }
    return Files.readString(folder.resolve("records.csv"));
  }

  @Test
  void keepsWhatBeatsAnOpenEntryAndLosesNothingLater() throws IOException {
    String campaign = folder.resolve("campaign").toString();
    Outcome.run("bench", INSTANCE.toString(), "--certify", "--out", campaign);
    assertThat(update("generated-30,1,999,yes", campaign).lines()).hasSize(1);

    String table = update("generated-30,1,999,", campaign);
    assertThat(update("generated-30,1,999,")).isEqualTo(table);
    Result result =
        ResultFiles.read(folder.resolve("records/generated-30.json"), ProjectFiles.read(INSTANCE));
    int optimum = result.certifiedLowerBound();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Checker.check(result).problems()).isEmpty();
    assertThat(table).contains(",1,999," + optimum + "," + optimum + ",yes,yes,");

    assertThat(update("generated-30," + optimum + "," + optimum + ",").lines()).hasSize(1);
    assertThat(folder.resolve("records")).isEmptyDirectory();
  }
}
