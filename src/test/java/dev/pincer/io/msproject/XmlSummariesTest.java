package dev.pincer.io.msproject;

import static dev.pincer.io.msproject.SolvedXml.assignments;
import static dev.pincer.io.msproject.SolvedXml.resources;
import static dev.pincer.io.msproject.SolvedXml.tasks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links, dates and resources on summaries, which the model does not have. */
class XmlSummariesTest {
  private static final String BELOW = "OutlineLevel=2 Duration=";
  private static final String WITH_ITS_START =
      "Duration=8h <PredecessorLink>PredecessorUID=1 Type=3 LinkLag=4800</PredecessorLink>";

  private final SolvedXml xml = new SolvedXml();

  private void assertRestricted(boolean restricted) {
    assertThat(xml.notes.stream().anyMatch(note -> note.contains("shorter plan may exist")))
        .isEqualTo(restricted);
    assertThat(xml.unhonoured()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "after:3,'',3,false",
    "'',ActualStart=03-01T08,3,false",
    "Start=03-03T08,Start=03-01T08,3,true",
    "'','',2,true"
  })
  void aLinkFromTheStartLeavesOneTask(String one, String other, String first, boolean restricted)
      throws InputException {
    Project project =
        xml.read(
            tasks("", BELOW + "8h " + one, BELOW + "16h " + other, WITH_ITS_START)
                + resources("Name=Ann")
                + assignments("TaskUID=2 ResourceUID=1", "TaskUID=3 ResourceUID=1"));
    assertThat(project.links()).contains(Link.of(first, "4", Link.Type.START_START, 1));
    assertRestricted(restricted);
  }

  @Test
  void aManualSummarysOwnDatesDriveItsSuccessors() throws InputException {
    assertThat(
            xml.dates(
                tasks(
                    "Manual=1 Start=03-08T08 Finish=03-12T17",
                    BELOW + "8h",
                    WITH_ITS_START,
                    "Duration=8h after:1")))
        .containsExactly(
            "8/3 08:00 - 8/3 17:00", "9/3 08:00 - 9/3 17:00", "15/3 08:00 - 15/3 17:00");
  }

  @Test
  void aSummarysResourceIsNotThereForItsTasks() throws InputException {
    Project project =
        xml.read(
            tasks("", BELOW + "8h", BELOW + "8h")
                + resources("Name=Crew MaxUnits=2")
                + assignments(
                    "TaskUID=1 ResourceUID=1",
                    "TaskUID=2 ResourceUID=1",
                    "TaskUID=3 ResourceUID=1"));
    assertThat(SolvedXml.dates(project))
        .containsExactlyInAnyOrder("1/3 08:00 - 1/3 17:00", "2/3 08:00 - 2/3 17:00");
    assertRestricted(false);
  }

  @ParameterizedTest
  @CsvSource({"1,4/3 08:00 - 4/3 17:00,true", "2,1/3 08:00 - 1/3 17:00,false"})
  void aTaskOutsideWaitsForTheWholeSummary(int units, String dates, boolean restricted)
      throws InputException {
    String gap = "8h <PredecessorLink>PredecessorUID=2 LinkLag=4800</PredecessorLink>";
    assertThat(
            xml.dates(
                tasks("", BELOW + "8h", BELOW + gap, "Duration=8h")
                    + resources("Name=Foreman MaxUnits=" + units)
                    + assignments("TaskUID=1 ResourceUID=1", "TaskUID=4 ResourceUID=1")))
        .containsExactly("1/3 08:00 - 1/3 17:00", "3/3 08:00 - 3/3 17:00", dates);
    assertRestricted(restricted);
  }

  @Test
  void theOnlyTaskOfASummaryHoldsItsResource() throws InputException {
    Project project =
        xml.read(
            tasks("", BELOW + "8h", "Duration=8h")
                + resources("Name=Foreman")
                + assignments("TaskUID=1 ResourceUID=1", "TaskUID=3 ResourceUID=1"));
    assertThat(project.activities()).allMatch(activity -> activity.demand("Foreman") == 1);
    assertThat(project.links()).isEmpty();
    assertRestricted(false);
  }

  @Test
  void twoSummariesWithOnePersonFollowTheirLinks() throws InputException {
    assertThat(
            xml.dates(
                tasks("", BELOW + "8h after:4", "", BELOW + "8h", BELOW + "24h")
                    + resources("Name=Foreman")
                    + assignments("TaskUID=1 ResourceUID=1", "TaskUID=3 ResourceUID=1")))
        .startsWith("4/3 08:00 - 4/3 17:00");
    assertRestricted(false);
  }

  @Test
  void theProjectsOwnRowIsASummaryToo() throws InputException {
    Project project =
        xml.read(
            "<Tasks><Task>UID=0 OutlineLevel=0 Deadline=03-05T17</Task><Task>UID=1 Duration=8h</Task></Tasks>"
                + resources("Name=Crew MaxUnits=3")
                + assignments("TaskUID=0 ResourceUID=1 Units=2", "TaskUID=1 ResourceUID=1"));
    assertThat(project.activities().get(0).deadline()).hasValue(5);
    assertRestricted(false);
  }

  @Test
  void tasksTakeTheirSummarysPriority() throws InputException {
    Project project =
        xml.read(tasks("Priority=900", BELOW + "8h", BELOW + "8h Priority=100", "Duration=8h"));
    assertThat(project.activities()).extracting(Activity::priority).containsExactly(900, 100, 500);
    project = xml.read(tasks("Duration=8h Priority=0", "Duration=8h Priority=0"));
    assertThat(project.activities()).extracting(Activity::priority).containsOnly(500);
  }
}
