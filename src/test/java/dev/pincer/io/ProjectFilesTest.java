package dev.pincer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.pincer.generate.Generator;
import dev.pincer.io.benchmark.Numbering;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  @TempDir Path folder;

  private static Project read(String extension, String text) throws InputException {
    return ProjectFiles.read(
        new Source(
            "p." + extension,
            text.replace("~", "\n").getBytes(StandardCharsets.UTF_8),
            ReadOptions.defaults()),
        extension);
  }

  private Project roundTrip(Project project, String extension) throws IOException {
    ProjectFiles.write(project, folder.resolve("p." + extension));
    return ProjectFiles.read(folder.resolve("p." + extension));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sm", "rcp", "dzn"})
  void textbookProjectsRoundTrip(String extension) throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Project project = Numbering.apply(RandomProjects.plain(seed), seed % 2 == 0);
      assertThat(roundTrip(project, extension)).isEqualTo(project);
    }
  }

  @Test
  void jsonHoldsEverythingAndFollowsItsSchema() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("models/project.schema.json")));
    List<Project> projects =
        new ArrayList<>(
            List.of(
                ProjectFiles.read(Path.of("instances/warehouse.json")),
                ProjectFiles.read(Path.of("instances/footbridge.csv"))));
    IntStream.range(0, 60).mapToObj(RandomProjects::general).forEach(projects::add);
    for (Project project : projects) {
      assertThat(roundTrip(project, "json")).isEqualTo(project);
      assertThat(schema.validate(Files.readString(folder.resolve("p.json")), InputFormat.JSON))
          .isEmpty();
    }
    assertThat(schema.validate("{\"activities\": [{\"id\": \"a\"}]}", InputFormat.JSON))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "rcp # 2 1~5~3 1 1 2~4 # line 4: the file ends before a demand of activity 2",
        "rcp # 2 1~5~3 1 1 7~4 1 0 # line 3: activity 1 has the unknown successor 7",
        "rcp # 2 1~5~3 1 1 2~-4 1 0 # line 4: the duration of activity 2 is negative",
        "rcp # 3 0~1 1 2~1 1 3~1 1 2 # line 3: the links form a cycle: 2 -> 3 -> 2",
        "rcp # 1 1~99999999999999999999~1 1 0 # line 2: the capacity of resource R1 is '99999999999999999999', above the limit",
        "rcp # 2 0~400000000 0~400000000 0 # add up to 800000000 steps",
        "rcp # 1 1~5~1.5 1 0 # line 3: expected a whole number",
        "rcp # 1 1~5~1 1 0~2 1 0 # line 4: '2' follows the last",
        "rcp # 2 1 1~5 5~1 1 0 # line 1: a header of three numbers",
        "dzn # n_res=0;rc=[];n_tasks=2;~d=[1];rr=[||];suc=[{},{}]; # line 2: d has 1 numbers, but needs 2",
        "dzn # n_res=0;rc=[];n_tasks=1;d=[1];rr=[||];~suc=[{4}]; # line 2: activity 1 has the unknown successor 4",
        "dzn # n_res=1;~n_opt=3; # line 2: unknown name 'n_opt'",
        "json # {\"format\":3} # use a newer Pincer",
        "json # {\"activities\":[~{\"id\":\"a\",\"duration\":1,\"dedline\":3}]} # line 2: unknown field 'dedline'",
        "json # {\"activities\":[~{\"id\":\"a\",\"duration\":1.5}]} # line 2: 'duration' must be a whole number",
        "json # {\"activities\":[~{\"id\":\"a\",\"duration\":-1}]} # line 2: the duration of activity a is negative",
        "json # {\"activities\":[~{\"id\" # line 2: this is not valid JSON",
        "pdf # anything # not a known format"
      })
  void badInputNamesFileLineAndCause(String extension, String text, String message) {
    assertThatThrownBy(() -> read(extension, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p." + extension)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sm", "rcp", "dzn"})
  void everyTruncationIsRefusedOrLosesNothing(String extension) throws IOException {
    Project project = roundTrip(new Generator(9, 2, 1, 1, 0.6, 10).generate(3), extension);
    String text = Files.readString(folder.resolve("p." + extension));
    int refused = 0;
    for (int length = 0; length < text.length(); length++) {
      try {
        assertThat(read(extension, text.substring(0, length))).isEqualTo(project);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(text.length() / 2);
  }

  @Test
  void publishedFilesAreReadExactly() throws IOException {
    Project project = ProjectFiles.read(SharedData.path("data/j30/j301_1.sm"));
    assertThat(project.resources()).extracting(Resource::capacity).containsExactly(12, 13, 4, 12);
    assertThat(project.activities())
        .hasSize(32)
        .as("the due date is no deadline")
        .allMatch(activity -> activity.deadline().isEmpty());
    assertThat(
            ProjectFiles.read(SharedData.path("data/formats/Pat1.rcp"))
                .activities()
                .get(2)
                .demands())
        .isEqualTo(Map.of("R1", 4, "R2", 1, "R3", 6));
  }

  @Test
  void strayByteInUtf8IsNoCodePage() {
    Source source =
        new Source(
            "p.csv",
            new byte[] {'\n', (byte) 0xFC, (byte) 0xC3, (byte) 0xBC},
            ReadOptions.defaults());
    assertThatThrownBy(source::text).hasMessageContaining("line 2: this line is not valid UTF-8");
  }

  @Test
  void layoutAndCommentsDoNotMatter() throws InputException {
    Project expected = read("rcp", "3 2~4 5~1 0 2 2 2 3~2 3 0 0~7 1 1 0");
    assertThat(read("rcp", "\r\n3\t2\r\n\r\n4\u00a05\r1 0 2 2\r\n 2\r\n3 2 3 0 0 7 1 1 0"))
        .isEqualTo(expected);
    assertThat(
            read(
                "dzn",
                "% d = [9];~suc=[2..3,{ },1..0]; /* rc = [1,1]; */ rr=array2d(1..2,1..3,[0,3,1,2,0,1]);d=[1,2,7,];n_tasks=3;rc=[4,5];n_res=2"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void encodingDoesNotMatter(String charset) throws IOException {
    Path original = Path.of("instances/generated-30.sm");
    for (String mark : charset.contains("32") ? List.of("\uFEFF") : List.of("\uFEFF", "")) {
      Path file =
          Files.writeString(
              folder.resolve("P.SM"),
              mark + Files.readString(original).replace("\n", "\r\n"),
              Charset.forName(charset));
      assertThat(ProjectFiles.read(file)).isEqualTo(ProjectFiles.read(original));
    }
  }
}
