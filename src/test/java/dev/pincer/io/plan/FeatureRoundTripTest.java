package dev.pincer.io.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.msproject.MsProjectWriter;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.testing.MixedProjects;
import java.io.IOException;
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

/** Modes, budgets, maximum lags, calendars and progress, through the planners' formats. */
class FeatureRoundTripTest {
  private static final String LIVE =
      """
      ID,Duration,After,Resources,Calendar,Priority,Splits,Constraint type,Actual start,Actual finish,Remaining duration
      a,2,,Ann,,,,,2027-02-25,2027-03-01,
      b,4,a,Ann,,,,,2027-03-02,,3
      c,5,b FS+2 edays,Ann;Crane for 1d after 3d,,900,1d after 2d,,,,
      d,4h,c SS+1,,24 hours,,,ALAP,,,
      e,3 edays,c,Bob,,,,,,,
      f,2,,,,,2d after 1d,,,,

      Resource,Capacity,Working days,Days off
      Ann,1,,2027-03-10
      Bob,1,Mon-Thu 7-17,
      Crane,1,,

      Setting,Value
      Start date,2027-03-01
      Status date,2027-03-04
      Working hours,Mon-Thu 8-12 13-18; Fri 8-12
      Holiday,2027-03-26
      Extra working day,2027-03-13 09:00-12:00
      """;

  @TempDir Path folder;

  private Project through(Project project, String extension) throws IOException {
    Path file = folder.resolve("copy." + extension);
    ProjectFiles.write(project, file);
    return ProjectFiles.read(file);
  }

  private Project live() throws IOException {
    return ProjectFiles.read(Files.writeString(folder.resolve("live.csv"), LIVE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aTableHoldsEveryFeature(String extension) throws IOException {
    for (String name : List.of("bathroom", "shop-refit")) {
      Project project = ProjectFiles.read(Path.of("instances", name + ".csv"));
      assertThat(through(project, extension)).isEqualTo(project);
    }
    Project live = live();
    Project copy = through(live, extension);
    assertThat(copy.activities()).isEqualTo(live.activities());
    assertThat(copy.links()).isEqualTo(live.links());
    assertThat(copy.calendar()).isEqualTo(live.calendar());
    assertThat(copy.endOfStep(1000)).isEqualTo(live.endOfStep(1000));
  }

  @Test
  void storedTablesKeepOpening() throws IOException {
    Path stored = Path.of("src/test/resources/format-2");
    Project modes = ProjectFiles.read(stored.resolve("modes.csv"));
    assertThat(modes.activities().get(4).modes())
        .extracting(mode -> mode.use("Cost"))
        .containsExactly(2200, 1800);
    assertThat(modes.budgets()).isEqualTo(Map.of("Cost", 7700));
    assertThat(modes.maximumLags()).containsExactly(Link.of("3", "4", Link.Type.FINISH_START, 2));
    Project progress = ProjectFiles.read(stored.resolve("progress.csv"));
    assertThat(progress.activities()).isEqualTo(live().activities());
    assertThat(progress.links()).isEqualTo(live().links());
    assertThat(progress.startOfStep(progress.statusTime())).isEqualTo("2027-03-04T00:00");
  }

  @Test
  void modesBudgetsAndMaximumLagsAlwaysComeBack() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Project project =
          MixedProjects.with(seed, MixedProjects.Feature.MODES, MixedProjects.Feature.MAXIMUM_LAGS);
      Project copy = through(project, "csv");
      assertThat(copy.activities()).isEqualTo(project.activities());
      assertThat(copy.budgets()).isEqualTo(project.budgets());
      assertThat(copy.maximumLags()).hasSameElementsAs(project.maximumLags());
    }
  }

  /** A calendar that nothing uses may have steps of its own, and a reader leaves those out. */
  @ParameterizedTest
  @CsvSource({"csv,35", "xml,28"})
  void calendarsComeBackOrAreRefused(String extension, int least) throws IOException {
    int written = 0;
    for (int seed = 0; seed < 60; seed++) {
      Project project = MixedProjects.with(seed, MixedProjects.Feature.CALENDARS);
      Project copy;
      try {
        copy = through(project, extension);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("use .json");

        continue;
      }
      written++;
      int[] starts =
          IntStream.range(0, project.activities().size()).map(index -> 2 * index).toArray();
      Schedule one = Schedule.of(project, starts);
      Schedule other = Schedule.of(copy, starts);
      assertThat(copy.endOfStep(other.makespan())).isEqualTo(project.endOfStep(one.makespan()));
      assertThat(Checker.check(other).problems()).hasSameSizeAs(Checker.check(one).problems());
    }
    assertThat(written).isGreaterThanOrEqualTo(least);
  }

  @Test
  void xmlHoldsCalendarsProgressAndPriorities() throws IOException {
    Project project = live();
    Project copy = through(project, "xml");
    assertThat(copy.statusTime()).isEqualTo(project.statusTime()).isPositive();
    assertThat(copy.calendar()).isEqualTo(project.calendar());
    assertThat(copy.activities())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields(
            "calendar", "ignoresResourceCalendars")
        .isEqualTo(project.activities());
  }

  @Test
  void aScheduleIsWrittenInItsModes() throws IOException {
    Project project = ProjectFiles.read(Path.of("instances/bathroom.csv"));
    assertThatThrownBy(() -> through(project, "xml"))
        .hasMessageContaining("a choice of modes or budgets or maximum lags");
    List<String> notes = new ArrayList<>();
    Schedule schedule = Schedule.of(project, 0, 2, 5, 5, 5, 8, 11).withModes(1, 0, 0, 0, 1, 1, 0);
    Path file =
        Files.write(folder.resolve("plan.xml"), MsProjectWriter.write(schedule, notes::add));
    assertThat(ProjectFiles.read(file).activities())
        .extracting(Activity::duration)
        .containsExactly(2, 3, 0, 1, 6, 1, 2);
    assertThat(file).content().contains("Mode: Tiling firm");
    assertThat(notes).singleElement().asString().contains("cannot hold a choice of modes");
  }

  @Test
  void aScheduleOfAPlanUnderWayKeepsItsDates() throws IOException {
    Project project = ProjectFiles.read(Path.of("instances/shop-refit.csv"));
    Schedule schedule =
        Pincer.solve(project, Options.builder().threads(1).build()).schedule().orElseThrow();
    Project copy =
        ProjectFiles.read(
            Files.write(folder.resolve("plan.xml"), MsProjectWriter.write(schedule, note -> {})));
    Schedule again =
        Pincer.solve(copy, Options.builder().threads(1).build()).schedule().orElseThrow();
    assertThat(again.starts()).isEqualTo(schedule.starts());
    assertThat(again.resumes()).isEqualTo(schedule.resumes());
    assertThat(again.makespan()).isEqualTo(schedule.makespan());
  }
}
