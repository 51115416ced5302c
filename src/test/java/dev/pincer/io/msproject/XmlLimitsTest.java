package dev.pincer.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long numbers, control codes and large files. */
class XmlLimitsTest {
  @TempDir private Path folder;

  private static Project named(int count, String name) {
    Project.Builder project = Project.builder();
    for (int index = 1; index <= count; index++) {
      project.activity(Activity.builder("" + index).name(name).duration(1).build());
    }
    return project.build();
  }

  private static Project plan(String units, String duration, String lag) throws InputException {
    return XmlPlans.read(
        """
        <Tasks><Task>UID=1 Duration=%2$s</Task><Task>UID=2 Duration=PT8H
        <PredecessorLink>PredecessorUID=1 LinkLag=%3$s</PredecessorLink></Task></Tasks>
        <Resources><Resource>UID=1 MaxUnits=%1$s</Resource></Resources>
        <Assignments><Assignment>TaskUID=1 ResourceUID=1 Units=%1$s Work=%2$s</Assignment></Assignments>
        """
            .formatted(units, duration, lag),
        ReadOptions.defaults());
  }

  @Test
  void controlCodesAreWrittenAsReferences() throws IOException {
    String name = "a\u009Bb\u202Ec\u2066d<\uD83D\uDE00";
    Path file = folder.resolve("plan.xml");
    ProjectFiles.write(named(1, name), file);
    assertThat(Files.readString(file)).contains("a&#155;b&#8238;c&#8294;d&lt;\uD83D\uDE00");
    assertThat(ProjectFiles.read(file).activities().get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1000000000000000055511151231257827021181583404541015625,PT4H0M0S,4800",
    "0.09999999999999999,PT3H59M59.999999999998181S,4799.9999999999991",
    "1.0000000000000001E-1,PT4.0H0M0.000S,4800.000000000000000000000000000000000000000000000",
    "0.1,PT3.5H30M,4.8e3"
  })
  void longDecimalsMeanTheShortOnes(String units, String duration, String lag)
      throws InputException {
    assertThat(plan(units, duration, lag)).isEqualTo(plan("0.1", "PT4H0M0S", "4800"));
  }

  @Test
  void aRepeatingDecimalIsItsFraction() throws InputException {
    assertThat(plan("0.6666666666666666", "PT8H", "0").resources())
        .containsExactly(Resource.of("Resource 1 (1/3 units)", 2));
    assertThatThrownBy(() -> plan("0.123456", "PT8H", "0")).hasMessageContaining("0.01%");
  }

  @Test
  void aRealFractionIsNotRoundedAway() {
    assertThatThrownBy(() -> plan("1", "PT4H0M0.5S", "0")).hasMessageContaining("whole seconds");
    assertThatThrownBy(() -> plan("1", "PT4H", "0.5")).hasMessageContaining("whole number");
  }

  @Test
  void theLowerLimitsOfNewJdksRefuseNoValidFile() throws IOException, InterruptedException {
    String xml =
        new String(MsProjectWriter.write(named(4000, "R&D ".repeat(30))), StandardCharsets.UTF_8);
    Path file = Files.writeString(folder.resolve("plan.xml"), xml);
    List<String> limits =
        List.of(
            "-Djdk.xml.entityExpansionLimit=2500",
            "-Djdk.xml.totalEntitySizeLimit=100000",
            "-Djdk.xml.maxGeneralEntitySizeLimit=100000",
            "-Djdk.xml.entityReplacementLimit=100000");
    Path copy = folder.resolve("plan.json");
    Outcome outcome =
        Outcome.of(
            new ProcessBuilder(Outcome.java(limits, "dev.pincer.cli.Main", "convert", file, copy)));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(ProjectFiles.read(copy).activities()).hasSize(4000);
  }

  @Test
  void aPlanThatCouldNotBeReadAgainIsNotWritten() {
    Schedule large = Schedule.of(named(1200, "x".repeat(30_000)), new int[1200]);
    assertThatThrownBy(() -> MsProjectWriter.write(large, note -> {}))
        .hasMessageContaining("32 MB");
    Schedule wordy = Schedule.of(named(1, "x".repeat(40_000)), 0);
    assertThatThrownBy(() -> MsProjectWriter.write(wordy, note -> {}))
        .hasMessageContaining("limit of 32767");
  }

  @Test
  void norIsJsonWithMoreValuesThanAreRead() {
    Project.Builder dense = named(800, "").toBuilder();
    for (int to = 2; to <= 800; to++) {
      for (int from = 1; from < to; from++) {
        dense.link(Link.of("" + from, "" + to, Link.Type.START_START, 1));
      }
    }
    Path file = folder.resolve("dense.json");
    assertThatThrownBy(() -> ProjectFiles.write(dense.build(), file))
        .hasMessageContaining("number of values");
    assertThat(file).doesNotExist();
  }
}
