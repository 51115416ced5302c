package dev.pincer.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.testing.SharedData;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnhonouredTest {
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions.Builder options = ReadOptions.builder().notes(notes::add);

  private void assertLost(String feature) {
    List<String> lost = notes.stream().filter(note -> note.contains("not honoured")).toList();
    if (feature == null) {
      assertThat(lost).isEmpty();
    } else {
      assertThat(lost).singleElement().asString().contains(feature);
    }
  }

  /** Reads a project whose rows are itself, a summary, a two-day task below it, and another. */
  private void read(String row, String fields) throws InputException {
    String plan =
        """
        <Tasks><Task>UID=0 OutlineLevel=0 {project}</Task>
        <Task>UID=1 Name=Phase OutlineLevel=1 {summary}</Task>
        <Task>UID=2 Name=Dig OutlineLevel=2 Duration=PT16H0M0S {task} {both}</Task>
        <Task>UID=3 Name=Fill OutlineLevel=1 Duration=PT8H0M0S {both}</Task></Tasks>
        <Resources><Resource>UID=1 Name=Crew MaxUnits=1 {resource}</Resource></Resources>
        <Assignments><Assignment>TaskUID=3 ResourceUID=1</Assignment>
        <Assignment>{assignment} TaskUID=2 ResourceUID=-65535</Assignment></Assignments>
        """;
    XmlPlans.read(
        plan.replace("{" + row + "}", fields).replaceAll("\\{\\w+}", ""), options.build());
  }

  @ParameterizedTest
  @CsvSource({
    "task,Start=2027-03-01T08:00:00 Finish=2027-03-03T12:00:00,splits",
    "task,Start=2027-03-05T08:00:00 Finish=2027-03-08T17:00:00,",
    "task,Start=2027-03-01T08:00:00 Finish=2027-03-03T08:00:00,",
    "task,Start=2027-03-01T08:00:00 Finish=2027-03-05T17:00:00 Active=0,",
    "task,Start=soon Finish=later Priority=high,",
    "assignment,WorkContour=8,",
    "assignment,ResourceUID=1 WorkContour=2,spread unevenly",
    "summary,Manual=1 Start=2027-04-05T08:00:00,",
    "summary,FixedCost=100,fixed costs",
    "summary,ConstraintType=5 ConstraintDate=2027-03-15T08:00:00,latest start",
    "task,Priority=900,",
    "both,Priority=1000,do not level",
    "task,Start=2027-02-25T08:00:00 Finish=2027-02-26T17:00:00,before the project's start",
    "task,ConstraintType=0 ConstraintDate=2027-02-15T08:00:00,",
    "task,PercentComplete=50,",
    "project,Deadline=2027-03-01T17:00:00,",
    "assignment,TaskUID=0 ResourceUID=1 ,on top of that of its own tasks",
    "resource,CanLevel=0,can level",
    "resource,CanLevel=1,"
  })
  void notesWhatIsLostAndNothingElse(String row, String fields, String feature)
      throws InputException {
    read(row, fields);
    assertLost(feature);
  }

  @Test
  void theOldPlansDatesAreJudgedByTheFilesOwnCalendar() throws InputException {
    options.startDate(LocalDate.of(2027, 6, 1)).holiday(LocalDate.of(2027, 3, 2));
    read("task", "Start=2027-03-01T08:00:00 Finish=2027-03-02T17:00:00");
    assertLost(null);
    read("task", "Start=2027-03-01T08:00:00 Finish=2027-03-03T17:00:00");
    assertLost("splits");
  }

  @ParameterizedTest
  @CsvSource({
    "plans/mpxj/mspdisplittask.xml,",
    "plans/mpxj/mspditimephasedsegments.xml,spread unevenly",
    "plans/mpxj/mspdipriority.xml,do not level",
    "plans/mpxj/mspdirelations.xml,"
  })
  void notesOnSavedPlans(String file, String feature) throws InputException {
    ProjectFiles.read(SharedData.path(file), options.build());
    assertLost(feature);
  }
}
