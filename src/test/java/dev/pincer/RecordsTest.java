package dev.pincer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.bench.RecordTable;
import dev.pincer.check.Checker;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ResultFiles;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.testing.SharedData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** The schedules and bounds that the project publishes as better than the register's. */
class RecordsTest {
  private static final Path EVIDENCE = Path.of("bench/records");

  private static List<CSVRecord> rows() throws IOException {
    return RecordTable.rows(Path.of("bench/records.csv"));
  }

  private static int number(CSVRecord row, String column, String otherwise) {
    return Integer.parseInt(row.get(row.get(column).isEmpty() ? otherwise : column));
  }

  @Test
  void everyRowBeatsAnOpenEntryOfTheRegister() throws IOException {
    List<String> register = Files.readAllLines(SharedData.path("data/best-known-2026.csv"));
    assertThat(rows()).isNotEmpty();
    for (CSVRecord row : rows()) {
      int oldLower = Integer.parseInt(row.get("register_lower"));
      int oldUpper = Integer.parseInt(row.get("register_upper"));
      int lower = number(row, "new_lower", "register_lower");
      int upper = number(row, "new_upper", "register_upper");
      assertThat(register).contains(row.get("instance") + "," + oldLower + "," + oldUpper + ",");
      assertThat(List.of(oldLower, lower, upper, oldUpper)).isSorted();
      assertThat(upper - lower).as(row.get("instance")).isLessThan(oldUpper - oldLower);
      assertThat(row.get("closed")).isEqualTo(lower == upper ? "yes" : "no");
    }
  }

  @Test
  void keptEvidenceShowsWhatItsRowSays() throws IOException {
    for (CSVRecord row : rows()) {
      String name = row.get("instance");
      boolean bounded = row.get("certificate_kept").equals("yes");
      if (bounded || !row.get("new_upper").isEmpty()) {
        Result result = ResultFiles.read(EVIDENCE.resolve(name + ".json"), instance(name));
        assertThat(Checker.check(result).problems()).as(name).isEmpty();
        assertThat(String.valueOf(result.certifiedLowerBound()))
            .isEqualTo(bounded ? row.get("new_lower") : "0");
        assertThat(result.schedule().map(own -> String.valueOf(own.makespan())).orElse(""))
            .isEqualTo(row.get("new_upper"));
      }
    }
  }

  private static Project instance(String name) throws IOException {
    String set = name.startsWith("j120") ? "j120" : name.substring(0, 3);
    String file = name.startsWith("RG300") ? "rg300/" + name + ".rcp" : set + "/" + name + ".sm";
    return ProjectFiles.read(SharedData.path("data/" + file));
  }

  @Test
  void evidenceTakesAtMostTenMegabytes() {
    assertThat(Stream.of(EVIDENCE.toFile().listFiles()).mapToLong(File::length).sum())
        .isBetween(1L, 10_000_000L);
  }
}
