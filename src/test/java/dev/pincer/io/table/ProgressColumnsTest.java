package dev.pincer.io.table;

import static dev.pincer.io.table.TableFiles.activity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.NotedProject;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressColumnsTest {
  private static final String START = "~~Setting,Value~Start date,2027-03-01";

  private final TableFiles files = new TableFiles();

  private Project read(String text) throws InputException {
    return files.read(text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Actual start,% Complete~1,4,2027-03-02,25%             | 1 | 3
      Actual start,% Complete~1,4,2027-03-02,25              | 1 | 3
      Actual start,% Complete~1,4,2027-03-02,0.25            | 1 | 3
      Actual start,% Complete~1,3,2027-03-02,33%             | 1 | 2
      Actual start,Remaining duration~1,4,2027-03-02,2 days  | 1 | 2
      Actual start,Actual duration~1,4,2027-03-02,3          | 1 | 1
      Actual start,Actual finish~1,4,2027-03-02,NA           | 1 | 4
      Start,% Complete~1,4,2027-03-03,50%                    | 2 | 2
      Comienzo real,% completado~1,4,2027-03-02,75 %         | 1 | 1
      """)
  void begunWorkKeepsItsStart(String rest, int start, int remaining) throws InputException {
    assertThat(activity(read("ID,Duration," + rest + START), "1").actuals())
        .hasValue(Actuals.begun(start, remaining));
  }

  @Test
  void finishedWorkMayLieBeforeTheProject() throws InputException {
    Project project =
        read(
            "ID,Duration,Actual start,Actual finish~1,2,2027-02-24,2027-02-26~2,1,,"
                + START
                + "~Status date,2027-03-03");
    assertThat(project.startOfStep(0)).isEqualTo("2027-02-24T08:00");
    assertThat(activity(project, "1").actuals()).hasValue(Actuals.finished(0, 3));
    assertThat(activity(project, "2").release()).isEqualTo(3);
    assertThat(project.statusTime()).isEqualTo(5);
  }

  @Test
  void progressShowsWhenAProjectStarted() throws InputException {
    Project project = read("ID,Duration,Actual start~1,2,2027-03-02~2,1,");
    assertThat(project.startOfStep(0)).isEqualTo("2027-03-02T08:00");
    assertThat(files.notes).anyMatch(note -> note.contains("no start date is given"));
  }

  @Test
  void startAndFinishAreTheOldPlan(@TempDir Path folder) throws IOException {
    String text = "ID,Duration,Start,Finish~1,2,2027-03-08,2027-03-09~2,1,TBD,";
    Path file = Files.writeString(folder.resolve("plan.csv"), (text + START).replace('~', '\n'));
    NotedProject read =
        NotedProject.read(file, notes -> ReadOptions.builder().notes(notes).build());
    assertThat(read.project()).isEqualTo(read("ID,Duration~1,2~2,1" + START));
    assertThat(read.oldPlan().starts()).containsOnlyKeys("1");
    assertThat(read.oldPlan().finish()).hasValue(LocalDateTime.parse("2027-03-09T17:00"));
    assertThat(read.notes()).anyMatch(note -> note.endsWith("'TBD'"));
    assertThat(read(text).calendar()).isEmpty();
  }

  @Test
  void aManualTaskStaysAtItsStart() throws InputException {
    Project project =
        read(
            "ID,Duration,Task Mode,Start~1,2,Manually Scheduled,2027-03-03~2,1,Auto Scheduled,2027-03-03"
                + START);
    assertThat(activity(project, "1").fixedStart()).hasValue(2);
    assertThat(activity(project, "2").fixedStart()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Priority,900,100,900,100",
    "Priority,1,2,899,898",
    "Priority,P2,'',898,500",
    "Priority (0-1000),1,2,1,2",
    "Priority,High,low,700,300",
    "Priorität,Niedrig,Hoch,300,700",
    "Priority,High,High,500,500"
  })
  void prioritiesAreNumbersRanksOrWords(
      String heading, String one, String two, int first, int second) throws InputException {
    assertThat(read("ID,Duration," + heading + "~1,1," + one + "~2,1," + two).activities())
        .extracting(Activity::priority)
        .containsExactly(first, second);
  }

  @Test
  void splitsAndPartsAreWrittenInWords() throws InputException {
    Activity task =
        activity(
            read(
                "ID,Duration,Splits,Resources~1,5,2d after 1d;1 after 3,Crane for 2d after 3d;Room for 2"),
            "1");
    assertThat(task.splits()).containsExactly(new Activity.Split(1, 2), new Activity.Split(3, 1));
    assertThat(task.partialDemands()).containsExactly(new Activity.PartialDemand("Crane", 1, 3, 5));
    assertThat(task.demands()).containsOnlyKeys("Room for 2");
  }

  @ParameterizedTest
  @CsvSource({
    "2,2027-03-02 08:30,2027-03-02T08:00",
    "2,2027-03-02 1:00 PM,2027-03-02T13:00",
    "2h,2027-03-02 08:30,2027-03-02T08:30",
    "2,2027-02-24,2027-02-24T08:00"
  })
  void aFixedStartMayHaveATimeOrComeEarly(String duration, String cell, String start)
      throws InputException {
    Project project = read("ID,Duration,Fixed start~1," + duration + "," + cell + START);
    assertThat(project.startOfStep(activity(project, "1").fixedStart().orElseThrow()))
        .isEqualTo(start);
  }

  @Test
  void onlyMicrosoftProjectsConstraintPullsATaskBeforeTheStart() throws InputException {
    String constrained = "ID,Duration,Constraint type,Constraint date~1,2,SNET,2027-02-15" + START;
    assertThat(read("ID,Duration,Release~1,2,2027-02-15" + START).startOfStep(0))
        .isEqualTo("2027-03-01T08:00");
    assertThat(read(constrained).startOfStep(0)).isEqualTo("2027-02-15T08:00");
    files.options.startDate(LocalDate.of(2027, 3, 8));
    assertThat(read(constrained).startOfStep(0)).isEqualTo("2027-03-08T08:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      % Complete~1,4,1                                     | could be 1% or 100%
      % Complete~1,4,120%                                  | more than 100%
      Actual start~1,4,soon                                | neither a date
      Actual start~1,4,2027-03-02 25:00                    | time of day
      Actual start,Actual finish~1,4,2027-03-04,2027-03-02 | before its actual start
      Remaining duration~1,4,2 edays                       | must be in working time
      Splits~1,4,1d after 4d                               | not inside its duration
      """)
  void whatIsUnclearIsRefused(String rest, String cause) {
    assertThatThrownBy(() -> read("ID,Duration," + rest + START)).hasMessageContaining(cause);
  }
}
