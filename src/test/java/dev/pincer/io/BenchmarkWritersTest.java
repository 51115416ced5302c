package dev.pincer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.generate.Complications;
import dev.pincer.generate.Generator;
import dev.pincer.io.benchmark.Numbering;
import dev.pincer.io.json.ProjectWriter;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkWritersTest {
  @TempDir Path folder;

  private Project roundTrip(Project project, String extension) throws IOException {
    ProjectFiles.write(project, folder.resolve("p." + extension));
    return ProjectFiles.read(folder.resolve("p." + extension));
  }

  private Project sample(String extension) throws IOException {
    return ProjectFiles.read(
        Files.writeString(
            folder.resolve("sample." + extension), BenchmarkReadersTest.SAMPLES.get(extension)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm", "sch", "rcmp"})
  void eachFormatHoldsWhatItRead(String extension) throws IOException {
    assertThat(roundTrip(sample(extension), extension)).isEqualTo(sample(extension));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm", "sch"})
  void miniZincDataHoldsModesAndLags(String extension) throws IOException {
    Project project = Numbering.apply(sample(extension), false, "dzn");
    assertThat(roundTrip(project, "dzn")).isEqualTo(project);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "n_modes = 3; # '' # does not go with the other names",
        "n_modes = 3; # n_modes = 3; suc = []; # suc does not go with the other names",
        "task = [1, 1, 2] # task = [1, 1, 3] # the unknown task 3",
        "task = [1, 1, 2] # task = [1, 1, 1] # task 2 has no mode",
        "pinned = [1, 0] # pinned = [2, 0] # must be 0 or 1",
        "1, 1, 2, 0, -1 # 1, 2, 2, 0, -1 # must be 0 or 1",
        "1, 1, 2, 0, -1 # 1, 1, 7, 0, -1 # the unknown task 7",
        "1, 1, 2, 0, -1 # 1, 1, 1, 0, -1 # p.dzn"
      })
  void faultyMiniZincDataIsRefused(String right, String wrong, String message) throws IOException {
    Path fixture = Path.of("src/test/resources/format-2/modes.dzn");
    assertThat(ProjectFiles.read(fixture).maximumLags()).hasSize(1);
    Path file =
        Files.writeString(folder.resolve("p.dzn"), Files.readString(fixture).replace(right, wrong));
    assertThatThrownBy(() -> ProjectFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void linksOfEveryTypeKeepTheOptimumAsStartLags() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Project mixed = MixedProjects.with(seed, MixedProjects.Feature.MAXIMUM_LAGS);
      Project.Builder links = Project.builder();
      mixed.resources().forEach(own -> links.resource(own.id(), own.capacity()));
      mixed
          .activities()
          .forEach(
              own -> links.activity(Activity.builder(own.id()).modes(own.modes()).cost(0).build()));
      mixed.links().forEach(links::link);
      mixed.maximumLags().forEach(links::maximumLag);
      Project again = roundTrip(Numbering.apply(links.build(), true, "sch"), "sch");
      assertThat(Enumeration.optimum(again)).isEqualTo(Enumeration.optimum(links.build()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sm", "rcp", "dzn", "mm", "sch", "rcmp"})
  void nothingIsDropped(String extension) throws IOException {
    Project project = Numbering.apply(ProjectFiles.read(ProjectJsonTest.MIXED), false, extension);
    assertThatThrownBy(() -> roundTrip(project, extension))
        .hasMessageContainingAll(
            "working hours",
            "calendars of tasks",
            "progress",
            "status date",
            "priorities",
            "as-late-as-possible",
            "splits",
            "part of a task");
  }

  @ParameterizedTest
  @CsvSource({
    "mm, sm, 'drop modes, budgets;'",
    "mm, rcp, 'drop modes, budgets;'",
    "rcmp, dzn, drop release times;",
    "mm, sch, drop modes;",
    "sch, mm, maximum lags;",
    "rcmp, rcmp, drop release times;"
  })
  void refusalNamesOnlyWhatIsLost(String from, String to, String message) throws IOException {
    Project project = Numbering.apply(sample(from), false, to);
    assertThatThrownBy(() -> roundTrip(project, to)).hasMessageContaining(message);
  }

  @Test
  void numberingChangesOnlyIdsAndNames() throws IOException {
    String expected =
        Files.readString(ProjectJsonTest.MIXED).replace("\"name\": \"Two fitters\", ", "");
    String[] ids = "survey 1 strip 2 fit 3 dry 4 bill 5 Fitter R1 Dryer R2 Money N1".split(" ", -1);
    for (int index = 0; index < ids.length; index += 2) {
      expected = expected.replace('"' + ids[index] + '"', '"' + ids[index + 1] + '"');
    }
    Project numbered = Numbering.apply(ProjectFiles.read(ProjectJsonTest.MIXED), false);
    assertThat(new String(ProjectWriter.write(numbered), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(expected);
  }

  @Test
  void generatedProjectsStayFeasibleWithTheLeastBudgets() throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      Project plain = new Generator(4, 2, 1.5, 1, 0.1, 3).generate(seed);
      assertThat(new Complications(1, 0, 0.5, 0).apply(plain, 3, seed)).isEqualTo(plain);
      Project modes = new Complications(2, 2, 0, 0).apply(plain, 3, seed);
      assertThat(modes.activities().get(1).modes()).hasSize(2);
      assertThat(roundTrip(modes, "mm")).isEqualTo(modes);
      Project mixed = new Complications(2, 2, 0, 1).apply(plain, 3, seed);
      assertThat(mixed.maximumLags()).isNotEmpty();
      assertThat(Enumeration.optimum(mixed)).isPresent();
    }
  }
}
