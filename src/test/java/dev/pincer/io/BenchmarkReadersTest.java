package dev.pincer.io;

import static dev.pincer.model.Link.Type.START_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats for modes, maximum lags and several projects. */
class BenchmarkReadersTest {
  static final Map<String, String> SAMPLES =
      Map.of(
          "mm",
          """
          jobs (incl. supersource/sink ): 3
          - renewable : 1 R
          - nonrenewable : 2 N
          - doubly constrained : 0 D
          PRECEDENCE RELATIONS:
          1 1 1 2
          2 3 1 3
          3 1 0
          REQUESTS/DURATIONS
          jobnr. mode dur R1 N1 N2
          1 1 0 0 0 0
          2 1 2 9 5 0
            2 4 2 0 6
            3 7 1 1 1
          3 1 0 0 0 0
          RESOURCE AVAILABILITIES
          4 8 12
          """,
          "sch",
          """
          3 1 0 0
          0 1 2 1 2 [0] [0]
          1 1 2 2 4 [0] [3]
          2 1 2 1 3 [0] [2]
          3 1 2 1 4 [-6] [1]
          4 1 0
          0 1 0 0
          1 1 3 4
          2 1 2 5
          3 1 1 6
          4 1 0 0
          12
          """,
          "rcmp",
          """
          2
          1
          10

          2 0
          1
          3 4 2 1:2 2:1
          1 2 0

          1 5
          1
          2 7 0
          """);

  private final List<String> notes = new ArrayList<>();

  private Project read(String extension, String text) throws InputException {
    ReadOptions options = ReadOptions.builder().notes(notes::add).build();
    return ProjectFiles.read(
        new Source("p." + extension, text.getBytes(StandardCharsets.UTF_8), options), extension);
  }

  @Test
  void modesKeepTheirNumbersEvenAboveACapacity() throws InputException {
    Project project = read("mm", SAMPLES.get("mm"));
    assertThat(project.budgets()).isEqualTo(Map.of("N1", 8, "N2", 12));
    assertThat(project.activities().get(1).modes())
        .containsExactly(
            Mode.builder().duration(2).demand("R1", 9).use("N1", 5).build(),
            Mode.builder().duration(4).demand("R1", 2).use("N2", 6).build(),
            Mode.builder().duration(7).demand("R1", 1).use("N1", 1).use("N2", 1).build());
    assertThat(read("sm", SAMPLES.get("mm").replace("\n  ", "\n2 ")))
        .as("every row may have the job's number")
        .isEqualTo(project);
  }

  @Test
  void arcsThatAreNegativeOrCloseACycleAreMaximumLags() throws InputException {
    Project project = read("sch", SAMPLES.get("sch"));
    assertThat(project.activities())
        .extracting(Activity::id)
        .containsExactly("0", "1", "2", "3", "4");
    assertThat(project.links()).hasSize(6).contains(Link.of("2", "3", START_START, 2));
    assertThat(project.maximumLags())
        .containsExactly(Link.of("1", "2", START_START, 0), Link.of("1", "3", START_START, 6));
    assertThat(read("rcp", SAMPLES.get("sch"))).isEqualTo(project);
  }

  @Test
  void aLagBackToTheSourceCannotMoveIt() throws InputException {
    String text = SAMPLES.get("sch");
    assertThat(read("sch", text).activities().get(0).fixedStart()).isEmpty();
    assertThat(
            read("sch", text.replace("4 1 0\n", "4 1 1 0 [-9]\n")).activities().get(0).fixedStart())
        .hasValue(0);
  }

  @Test
  void lastCapacityWithNoLineEndIsReadWithANote() throws InputException {
    assertThat(read("sch", SAMPLES.get("sch").strip())).isEqualTo(read("sch", SAMPLES.get("sch")));
    assertThat(notes).singleElement().asString().contains("last capacity, 12");
  }

  @Test
  void severalProjectsBecomeOne() throws InputException {
    Project project = read("rcmp", SAMPLES.get("rcmp"));
    assertThat(project.activities()).extracting(Activity::id).containsExactly("1:1", "1:2", "2:1");
    assertThat(project.activities()).extracting(Activity::release).containsExactly(0, 0, 5);
    assertThat(project.links()).containsExactly(Link.of("1:1", "1:2"), Link.of("1:1", "2:1"));
    assertThat(notes).isEmpty();
    assertThat(read("rcmp", SAMPLES.get("rcmp").replace("1 5\n1", "1 5\n0"))).isEqualTo(project);
    assertThat(notes).singleElement().asString().contains("2:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "mm # 2 3 1 3 # 2 4 1 3 # line 15: expected the row of mode 4 of activity 2",
        "mm # 2 3 1 3 # 2 2 1 3 # line 14: expected the row of mode 1 of activity 3",
        "mm # 2 3 1 3 # 2 0 1 3 # line 7: activity 2 has no mode",
        "mm # 2 4 2 0 6 # 3 4 2 0 6 # line 13: expected the row of mode 2",
        "mm # 2 4 2 0 6 # 2 4 2 0 # line 14: this row is too long, or the one above",
        "mm # : 0 D # : 1 D # line 4: doubly constrained",
        "mm # R1 N1 N2 # N1 N2 R1 # line 10: the renewable resources (R) must come before",
        "mm # 4 8 12 # 4 8 # line 17: the file ends before the capacity of resource N2",
        "sch # 3 1 0 0 # 4 1 0 0 # line 7: expected the successors of activity 5",
        "sch # 3 1 0 0 # 3 1 0 1 # line 1: doubly constrained",
        "sch # 1 3 [0] [2] # 1 5 [0] [2] # line 4: activity 2 has the unknown successor 5",
        "sch # [0] [2] # [0] # line 5: expected '['",
        "sch # [-6] # [-6 2] # line 5: expected ']'",
        "sch # [-6] # [--6] # line 5: expected a whole number for a lag of activity 3",
        "sch # 2 1 2 1 3 # 2 2 2 1 3 # line 4: activity 2 has 2 modes",
        "sch # 12 # 12 7 # line 12: '7' follows the capacities",
        "rcmp # 2:1 # 2:2 # line 7: activity 1:1 has the unknown successor 2:2",
        "rcmp # 2:1 # 2 # line 7: expected project:job",
        "rcmp # 1 2 0 # 1 2 1 1:1 # line 7: the links form a cycle",
        "rcmp # 2 7 0 # 2 7 0 1 # line 12: this row is too long"
      })
  void inconsistentFilesNameTheLine(String extension, String right, String wrong, String message) {
    assertThatThrownBy(() -> read(extension, SAMPLES.get(extension).replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm", "sch", "rcmp"})
  void everyTruncationIsRefused(String extension) {
    String text = SAMPLES.get(extension).strip();
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> read(extension, cut)).as(cut).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "modes/mm-j10/j1010_1.mm, 12, 32, 2, 0",
    "modes/mmlibplus/Jall100_1.mm, 52, 152, 4, 0",
    "lags/max-j10/PSP1.SCH, 12, 12, 0, 2",
    "mplib/MPLIB1_Set3_0.rcmp, 1488, 1488, 0, 0"
  })
  void publishedFilesAreRead(String name, int activities, int modes, int budgets, int maximumLags)
      throws IOException {
    Project project = ProjectFiles.read(SharedData.path("data/" + name));
    assertThat(project.activities()).hasSize(activities);
    assertThat(project.activities()).flatExtracting(Activity::modes).hasSize(modes);
    assertThat(project.budgets()).hasSize(budgets);
    assertThat(project.maximumLags()).hasSize(maximumLags);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Jall1_1.mm", "m11_1.mm", "UBO10_01.sch"})
  void contentDecidesUnderAnOlderExtension(String name) throws IOException {
    Project project = ProjectFiles.read(SharedData.path("data/formats/" + name));
    String text = Files.readString(SharedData.path("data/formats/" + name));
    assertThat(read("sm", text)).isEqualTo(project);
    assertThat(read("rcp", text)).isEqualTo(project);
  }
}
