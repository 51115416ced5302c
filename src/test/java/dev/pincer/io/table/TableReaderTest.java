package dev.pincer.io.table;

import static dev.pincer.io.table.TableFiles.activity;
import static dev.pincer.io.table.TableFiles.durations;
import static dev.pincer.io.table.TableFiles.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.network.Limits;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private final TableFiles files = new TableFiles();

  @Test
  void halfDaysMakeTheStepFiner() throws InputException {
    Project project = files.read("Nr;Dauer;Release\n1;1,5 Tage;\n2;2 Std.;0,5\n3;1 Woche?;");
    assertThat(project.stepsPerPeriod()).isEqualTo(4);
    assertThat(durations(project)).containsExactly(6, 1, 20);
    assertThat(activity(project, "2").release()).isEqualTo(2);
    assertThat(files.notes)
        .anyMatch(note -> note.contains("1/4 day"))
        .anyMatch(note -> note.contains("8 hours"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Duration (weeks)\n1,2",
        "ID,duration_weeks\n1,2",
        "ID,Weeks\n1,2",
        "ID,Duration\n,(weeks)\n1,2",
        "ID,Duration in hours\n1,80"
      })
  void aHeadingCanGiveTheUnit(String text) throws InputException {
    assertThat(durations(files.read(text))).containsExactly(10);
  }

  @Test
  void otherNumbersSettleThousands() throws InputException {
    assertThat(activity(files.read("ID;Duration;Cost\n1;1;1.250 €\n2;1,5;"), "1").cost())
        .isEqualTo(1250);
    assertThat(activity(files.read("ID;Duration;Cost\n1;1;1.250\n2;1;$1,000.50"), "1").cost())
        .isEqualTo(1.25);
  }

  @Test
  void sharesAreCountedInPartsAndTheOptionInWholeUnits() throws InputException {
    files.options.capacity("crew", 3);
    Project project = files.read("ID,Duration,Resources\n1,1,Crew[50%]\n2,1,Crew[200%]");
    assertThat(project.resources()).containsExactly(Resource.of("Crew (1/2 units)", 6));
    assertThat(activity(project, "2").demands()).containsValue(4);
  }

  @Test
  void aColumnIsAResourceOnlyWithACapacity() throws InputException {
    files.options.capacity("Crew", 3);
    Project project = files.read("ID,Duration,Crew,Floor,Notes\n1,1,2,7,wet");
    assertThat(activity(project, "1").demands()).isEqualTo(Map.of("Crew", 2));
    assertThat(files.notes)
        .anyMatch(note -> note.contains("--capacity") && note.contains("Floor"))
        .anyMatch(note -> note.endsWith("columns not used: 'Notes'"));
  }

  @Test
  void readsAGanttProjectExport() throws InputException {
    Project project =
        files.read(
            """
        ID,Name,Begin date,End date,Duration,Completion,Cost,Coordinator,Predecessors,Outline number,Resources,Assignments
        0,Walls,1/4/27,1/8/27,5,0,0,,,1,,
        1,Bricks,1/4/27,1/6/27,3,0,0,Ann,,1.1,Ann;Bob,0:100.00;1:50.00
        2,Lintels,1/6/27,1/8/27,3,0,0,,1-FS=P-1D,1.2,Ann,0:100.00
        3,Roof,1/11/27,1/12/27,2,0,0,,0,2,,


        ID,Name,Default role,e-mail,Phone
        0,Ann,Default:0,,
        1,Bob,Default:0,,
        """);
    assertThat(links(project)).containsExactly("1>2 FS-1", "1>3", "2>3");
    assertThat(project.resources())
        .containsExactly(Resource.of("Ann", 1), Resource.of("Bob (1/2 units)", 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Name,Duration,Predecessors,Outline level/a,A,1,,1/s,S,9,a,1/b,B,1,,2/c,C,1,,2/d,D,1,s,1",
        "ID,Name,Duration,Predecessors,Parent/a,A,1,,/s,S,,a,/b,B,1,,s/c,C,1,,S/d,D,1,s,",
        "ID,Name,Duration,Predecessors,WBS/a,A,1,,1/s,S,9,a,2.0/b,B,1,,2.1/c,C,1,,2.2/d,D,1,s,3",
        "ID,Name,Duration,Predecessors/a,A,1,/s,S,9,a/b,   B,1,/c,   C,1,/d,D,1,s"
      })
  void aSummaryPassesItsLinksDown(String rows) throws InputException {
    Project project = files.read(rows.replace('/', '\n'));
    assertThat(project.indexOf("s")).isNegative();
    assertThat(links(project)).containsExactly("a>b", "a>c", "b>d", "c>d");
  }

  @Test
  void aSummaryStartsWithItsOnlyFirstTask() throws InputException {
    String text = "ID,Duration,Predecessors,Deadline\n1,,,9\n1.1,1,,\n1.2,1,1.1,7\n2,1,1SS+1d,";
    Project project = files.read(text);
    assertThat(links(project)).containsExactly("1.1>1.2", "1.1>2 SS1");
    assertThat(activity(project, "1.1").deadline()).hasValue(9);
    assertThat(activity(project, "1.2").deadline()).hasValue(7);
    assertThat(links(files.read(text.replace("1.1,7", ",7")))).containsExactly("1.1>2 SS1");
  }

  @Test
  void aSummaryThatLostItsOutlineIsPointedOut() throws InputException {
    files.read(
        "ID,Name,Duration,Start,Finish\n1,Walls,2,1.3.27,2.3.27\n2,A,1,1.3.27,1.3.27\n3,B,1,2.3.27,2.3.27");
    assertThat(files.notes)
        .anyMatch(note -> note.contains("Outline level") && note.endsWith("'Walls'"));
  }

  @Test
  void inactiveTasksAreLeftOut() throws InputException {
    Project project = files.read("ID,Active,Duration,Predecessors\n1,No,1,\n2,Yes,2,1");
    assertThat(durations(project)).containsExactly(2);
    assertThat(project.links()).isEmpty();
  }

  @Test
  void datesBecomeWorkingDays() throws InputException {
    Project project = ProjectFiles.read(Path.of("instances/footbridge.csv"));
    assertThat(activity(project, "1").fixedStart()).hasValue(0);
    assertThat(activity(project, "6").release()).isEqualTo(7);
    assertThat(activity(project, "9").deadline()).hasValue(23);
    assertThat(project.resources()).contains(Resource.of("Crane", 1).withCapacityDuring(15, 19, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-04",
        "2027/3/4",
        "4.3.27",
        "Thu 3/4/27",
        "Do 04/03/27",
        "4 March 2027",
        "4-Mar-27",
        "March 4, 2027",
        "4. März 2027",
        "jeu. 4 mars 2027",
        "2027-03-04T17:00:00",
        "4"
      })
  void readsTheSpellingsOfADate(String date) throws InputException {
    files.options.startDate(LocalDate.of(2027, 3, 1));
    assertThat(activity(files.read("ID;Duration;Deadline\n1;1;" + date), "1").deadline())
        .hasValue(4);
  }

  @Test
  void anAmbiguousDateNeedsEvidenceOrTheOption() throws InputException {
    files.options.startDate(LocalDate.of(2027, 3, 1));
    String text = "ID,Duration,Release\n1,1,3/4/27";
    assertThatThrownBy(() -> files.read(text)).hasMessageContainingAll("line 2", "--date-order");
    assertThat(activity(files.read(text + "\n2,1,3/25/27"), "1").release()).isEqualTo(3);
    files.options.dateOrder(ReadOptions.DateOrder.DAY_FIRST);
    assertThat(activity(files.read(text), "1").release()).isEqualTo(25);
  }

  @ParameterizedTest
  @CsvSource({
    "Start No Earlier Than,3,,",
    "Ende nicht früher als,2,,",
    "Début au plus tard le,0,5,",
    "Finish No Later Than,0,4,",
    "Must Start On,0,,3",
    "Must Finish On,0,,2"
  })
  void constraintsBecomeReleasesDeadlinesAndFixedStarts(
      String type, int release, Integer deadline, Integer fixedStart) throws InputException {
    files.options.startDate(LocalDate.of(2027, 3, 1));
    Activity task =
        activity(
            files.read("ID,Duration,Constraint Type,Constraint Date\n1,2," + type + ",2027-03-04"),
            "1");
    assertThat(task.release()).isEqualTo(release);
    assertThat(task.deadline())
        .isEqualTo(deadline == null ? OptionalInt.empty() : OptionalInt.of(deadline));
    assertThat(task.fixedStart())
        .isEqualTo(fixedStart == null ? OptionalInt.empty() : OptionalInt.of(fixedStart));
  }

  @Test
  void aChangeWithNoEndLastsForGood() throws InputException {
    assertThat(
            files.read("ID,Duration\n1,1\nResource,Capacity,From,To\nCrew,2\nCrew,5,3").resources())
        .containsExactly(Resource.of("Crew", 5).withCapacityDuring(0, 3, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ID,Duration~1,about 3                         | line 2 | is not a time
      ID,Duration,Cost~1,,5                         | line 2 | has no duration
      ID,Duration~1,-3                              | line 2 | negative
      ID,Duration~1,3 m                             | line 2 | unknown unit
      ID,Duration (years)~1,3                       | line 1 | unknown unit
      ID,Duration~1,0.333333                        | line 2 | finer than
      ID,Duration~1,1.250                           | line 2 | decimal or thousands
      ID,Duration~1,1e99                            | line 2 | limit
      ID,Duration~1,1~1,2                           | line 3 | already used on line 2
      ID,Duration~1,1~1.1,2                         | line 2 | may be a summary
      ID,Duration,Predecessors~1,1,~2,1,~3,1,1,2    | line 4 | more cells
      ID,Duration~1,"1~2,1                          | line 2 | not closed
      ID,Duration,Duration~1,1,2                    | line 1 | mean the same
      ID,Duration,Task depends upon~1,1,~2,1,1      | line 1 | seems to hold links
      ID,Duration,Predecessors,Lag~1,1,,~2,1,1,3    | line 1 | 3SS+2d
      ID,Duration,Resources~1,1,Sand[3 t]           | line 2 | materials
      ID,Duration,Release~1,1,2027-03-01            | line 2 | --start-date
      ID,Duration,Release~1,1,46447                 | line 2 | lost its format
      ID,Duration,Parent~1,1,2~2,1,1                | line 2 | its own parent
      ID,Duration,Summary~1,1,Yes~2,1,No            | line 2 | Outline level
      ID,Duration~1,1~Resource,Capacity~A,1~A,2     | line 5 | second capacity
      ID,Duration~1,1~Resource,Capacity,From,To~A,1,0,4~A,2,3,5 | line 5 | overlaps
      ID,Duration,Cranes~1,1,2~Resource,Capacity~Crane,1 | line 1 | 'Cranes' is not read
      ID,Duration,Who~1,1,Ann[2]~Resource,Capacity~Ann,2 | line 1 | 'Who' is not read
      ID,Length~1,1                                 | plan   | no task table
      ID,Duration                                   | plan   | no tasks
      """)
  void namesThePlaceAndTheCause(String rows, String place, String cause) {
    assertThatThrownBy(() -> files.read(rows.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }

  @Test
  void refusesWhatIsBeyondTheLimits() {
    assertThatThrownBy(() -> files.linked(Limits.ACTIVITIES, ',', ""))
        .hasMessageContaining("tasks is above the limit");
    assertThatThrownBy(() -> files.read("ID,Duration\n" + ",".repeat(4_000_000)))
        .hasMessageContaining("cells is above the limit");
    StringBuilder text = new StringBuilder("ID,Duration,Predecessors,Parent\na\nb,,a\n");
    IntStream.range(0, 3_000)
        .forEach(id -> text.append(id).append(id % 2 == 0 ? ",1,,a\n" : ",1,,b\n"));
    assertThatThrownBy(() -> files.read(text.toString()))
        .hasMessageContaining("links is above the limit");
  }
}
