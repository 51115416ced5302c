package dev.pincer.io.table;

import static dev.pincer.io.table.TableFiles.durations;
import static dev.pincer.io.table.TableFiles.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headings that are unknown or missing, and what is assumed or left out. ~ ends a line. */
class HeadingsAndNotesTest {
  private final TableFiles files = new TableFiles();

  private Project read(String rows) throws InputException {
    return files.read(rows.replace('~', '\n'));
  }

  @Test
  void aRefusalListsTheHeadingsAndTheOptionMapsThem() throws InputException {
    String text = "Vårt kök~Uppgift;Tid;Efter;Lag~a;2;;röd~b;3;a;blå";
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll(
            "no task table", "line 2 has 'Uppgift', 'Tid', 'Efter'", "--column");
    files
        .options
        .column("uppgift", "Name")
        .column("Tid", "Duration")
        .column("Efter", "Predecessors")
        .column("Lag", "ignore");
    Project project = read(text);
    assertThat(durations(project)).containsExactly(2, 3);
    assertThat(links(project)).containsExactly("a>b");
  }

  @ParameterizedTest
  @CsvSource({
    "Effort,Duration,16",
    "Effort,Duration (hours),2",
    "Effort,Hours,2",
    "Effort (h),Duration,2",
    "Hours needed,Duration,2"
  })
  void aMappedHeadingKeepsItsUnitAndBeatsTheUsualOne(String heading, String meaning, int days)
      throws InputException {
    files.options.column(heading, meaning);
    assertThat(durations(read("ID,Duration," + heading + "~1,7,16"))).containsExactly(days);
  }

  @Test
  void aSlipInTheOptionIsRefused() {
    assertThatThrownBy(() -> files.options.column("Effort", "Durration"))
        .hasMessageContaining("'Durration' is not a column");
    files.options.column("Efter", "Predecessors");
    assertThatThrownBy(() -> files.options.column("efter", "Name")).hasMessageContaining("both");
    assertThatThrownBy(() -> read("ID,Duration,Eftr~1,1,"))
        .hasMessageContainingAll("'Efter'", "'Eftr'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Resource,,From,To~Crew,,,         | Capacity
      Resource,Headcount~Crew,3         | Capacity
      Resource~Crew~Crane               | Capacity
      Resource,Size,a,b,c,d~Crew,3      | Capacity
      ,Capacity~,3                      | Resource
      Setting,~Start date,              | Value
      Stage,Deadline,,Penalty~Shell,4,, | Payment
      """)
  void aSecondTableThatLacksAColumnIsNamed(String rows, String missing) {
    assertThatThrownBy(
            () ->
                read(
                    "ID,Name,Duration,Resources,Release~1,a,1,Crew,"
                        + (missing.equals("Value") ? "2027-03-01" : "")
                        + "~~"
                        + rows))
        .hasMessageContainingAll("line 4", "column " + missing + " is missing");
  }

  @Test
  void peopleWithNoCapacityCountAsOneEach() throws InputException {
    files.options.capacity("Bob", 2);
    assertThat(read("ID,Duration,Resources~1,2,Ann~2,1,ann;Bob[100%]").resources())
        .containsExactly(Resource.of("Ann", 1), Resource.of("Bob", 2));
    assertThat(files.notes).anyMatch(note -> note.contains("one unit") && note.endsWith(": 'Ann'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2,Ann;Crew[2]                           | no capacity is given for 'Ann', 'Crew'
      1,2,Ann;Bbo~Resource,Capacity~Ann,1~Bob,1 | no capacity is given for 'Bbo'
      1,2,Ann~Resource,Capacity,From~Ann,0,5    | no capacity is given for 'Ann'
      1,2,"Smith, Jo;Lee, Al"                   | in quotes
      1,2,Ann~2,1,Ann & Bob                     | 'Ann & Bob', which seems to repeat
      1,2,J. Lee~2,1,J Lee                      | 'J Lee', which seems to repeat
      """)
  void noCapacityIsAssumedInDoubt(String rows, String cause) {
    assertThatThrownBy(() -> read("ID,Duration,Resources~" + rows)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1000000000000000055511151231257827021181583404541015625,1,10",
    "2.9999999999999996,3,1",
    "0.30000000000000004,3,10",
    "0.333333333,1,3",
    "1.66666666666667,5,3",
    "2.0833333333333332E-3,1,480"
  })
  void aLongDecimalIsTheNumberItStandsFor(String text, int steps, int perDay)
      throws InputException {
    Project project = read("ID,Duration~1," + text);
    assertThat(durations(project)).containsExactly(steps);
    assertThat(project.stepsPerPeriod()).isEqualTo(perDay);
    assertThatThrownBy(() -> read("ID,Duration~1,3.14159265358979"))
        .hasMessageContaining("decimals");
  }

  @ParameterizedTest
  @CsvSource({
    "Priority,500,Soon,priorities",
    "Prioridad,,,",
    "Priority,500,500,",
    "Split,No,Yes,splits",
    "Task Mode,Auto Scheduled,Manually Scheduled,manual scheduling",
    "Modo de tarea,Programada automáticamente,Programada automáticamente,",
    "% Complete,0%,half,progress",
    "% Complete,0%,0%,",
    "Actual Start,NA,2027-03-02,",
    "Status,Not started,Done,progress",
    "Remaining Duration,2,1,",
    "Task Calendar,None,Nights,calendars",
    "Due date,,2027-03-02,due dates",
    "Units,100%,300%,units",
    "Waits on (predecessor),,1,further links",
    "Finish by,,2,mean the same",
    "Release,,2027-02-01,",
    "Release,,2027-03-02 08:00,"
  })
  void whatIsStatedAndNotKeptGetsANote(String heading, String first, String second, String note)
      throws InputException {
    files.options.startDate(LocalDate.of(2027, 3, 1));
    read(
        ("ID,Name,Duration,Predecessors,Deadline,"
                + heading
                + "~1,a,2,,,"
                + first
                + "~2,b,2,,,"
                + second)
            .replace("null", ""));
    List<String> unhonoured =
        files.notes.stream().filter(text -> text.startsWith("plan: not honoured: ")).toList();
    if (note == null) {
      assertThat(unhonoured).isEmpty();
    } else {
      assertThat(unhonoured).singleElement().asString().contains(note);
    }
  }

  @Test
  void aCostThatOnlyASummaryHasGetsANote() throws InputException {
    String rows =
        "ID,Name,Duration,Cost,Stage~1,Shed,,30,S~1.1,a,1,10,~1.2,b,1,20,~Stage,Deadline,Payment~S,5,99";
    read(rows);
    assertThat(files.notes).noneMatch(note -> note.contains("not honoured"));
    read(rows.replace("30", "35"));
    assertThat(files.notes)
        .anyMatch(note -> note.contains("not honoured: costs") && note.endsWith("'Shed'"));
  }
}
