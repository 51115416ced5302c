package dev.pincer.io.msproject;

import static dev.pincer.io.msproject.SolvedXml.assignments;
import static dev.pincer.io.msproject.SolvedXml.resources;
import static dev.pincer.io.msproject.SolvedXml.tasks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Progress, early dates, splits and partial assignments. The project starts on Monday 1 March. */
class XmlProgressTest {
  private static final String ANN = resources("Name=Ann MaxUnits=1");

  private final SolvedXml xml = new SolvedXml();

  @ParameterizedTest
  @CsvSource({
    "ActualStart=03-01T08 RemainingDuration=16h PercentComplete=60,1/3 08:00 - 11/3 17:00",
    "ActualStart=03-01T08 PercentComplete=80,1/3 08:00 - 10/3 17:00",
    "ActualStart=03-01T08 PercentComplete=80 RemainingDuration=40h,1/3 08:00 - 10/3 17:00",
    "ActualStart=03-01T08 ActualDuration=8h,1/3 08:00 - 15/3 17:00",
    "ActualStart=03-02T08 ActualFinish=03-03T17,2/3 08:00 - 3/3 17:00",
    "Start=03-02T08 PercentComplete=100,2/3 08:00 - 8/3 17:00",
    "ActualStart=02-22T08 ActualFinish=02-23T12 Deadline=02-01T17,22/2 08:00 - 23/2 12:00",
    "ActualStart=03-06T08 ActualFinish=03-07T17,6/3 08:00 - 7/3 17:00",
    "ActualStart=03-01T08 RemainingDuration=8h Resume=03-15T08,1/3 08:00 - 15/3 17:00",
    "Start=03-01T08,10/3 08:00 - 16/3 17:00"
  })
  void onlyWhatRemainsIsPlannedAfterTheStatusDate(String fields, String dates)
      throws InputException {
    assertThat(xml.dates("StatusDate=03-09T17 " + tasks("Duration=40h " + fields)))
        .containsExactly(dates);
    assertThat(xml.unhonoured()).isEmpty();
  }

  @Test
  void theOptionOverridesTheStatusDate() throws InputException {
    xml.options.statusDate(LocalDate.of(2027, 3, 3));
    assertThat(xml.dates("StatusDate=03-09T17 " + tasks("Duration=8h")))
        .containsExactly("3/3 08:00 - 3/3 17:00");
  }

  @Test
  void workRecordedOnASaturdayDoesNotOpenItToOthers() throws InputException {
    assertThat(
            xml.dates(
                tasks("Duration=8h ActualStart=03-06T08 ActualFinish=03-06T17", "Duration=48h")))
        .containsExactly("6/3 08:00 - 6/3 17:00", "1/3 08:00 - 8/3 17:00");
  }

  @ParameterizedTest
  @CsvSource({
    "ConstraintType=2 ConstraintDate=02-15T08,15/2 08:00 - 16/2 17:00",
    "ConstraintType=3 ConstraintDate=03-01T17,26/2 08:00 - 1/3 17:00",
    "ConstraintType=4 ConstraintDate=02-13T08,15/2 08:00 - 16/2 17:00",
    "ConstraintType=5 ConstraintDate=02-15T08,15/2 08:00 - 16/2 17:00",
    "ConstraintType=6 ConstraintDate=02-16T17,15/2 08:00 - 16/2 17:00",
    "ConstraintType=7 ConstraintDate=02-16T17,15/2 08:00 - 16/2 17:00",
    "ConstraintType=4 ConstraintDate=02-15T08 Start=03-01T08,1/3 08:00 - 2/3 17:00",
    "ConstraintType=4 ConstraintDate=02-15T08 Start=03-01T08 LevelingDelay=9,15/2 08:00 - 16/2 17:00",
    "ConstraintType=2 ConstraintDate=03-07T08,8/3 08:00 - 9/3 17:00",
    "Manual=1 Start=02-15T08,15/2 08:00 - 16/2 17:00",
    "Manual=1 Start=03-06T08 Finish=03-08T17,6/3 08:00 - 8/3 17:00"
  })
  void aDateMovesItsOwnTaskAlone(String fields, String dates) throws InputException {
    assertThat(xml.dates(tasks("Duration=16h " + fields, "Duration=8h")))
        .containsExactly(dates, "1/3 08:00 - 1/3 17:00");
  }

  @Test
  void aStartDateFromTheOptionsHoldsEveryTask() throws InputException {
    xml.options.startDate(LocalDate.of(2027, 4, 1));
    assertThat(
            xml.dates(
                tasks(
                    "Duration=8h ConstraintType=4 ConstraintDate=02-15T08",
                    "Duration=8h Manual=1 Start=03-02T08")))
        .containsOnly("1/4 08:00 - 1/4 17:00");
  }

  @Test
  void aManualDateOverridesALink() throws InputException {
    assertThat(xml.dates(tasks("Duration=40h", "Duration=8h Manual=1 Start=03-02T08 after:1")))
        .containsExactly("1/3 08:00 - 5/3 17:00", "2/3 08:00 - 2/3 17:00");
  }

  @Test
  void manualTasksMoveOnlyForEachOther() throws InputException {
    String manual = "Duration=8h Manual=1 Start=03-02T08";
    assertThat(
            xml.dates(
                tasks(manual, manual, "Duration=8h Manual=1 Start=03-03T08 after:2", "Duration=16h")
                    + ANN
                    + assignments(
                        "TaskUID=1 ResourceUID=1",
                        "TaskUID=2 ResourceUID=1",
                        "TaskUID=4 ResourceUID=1")))
        .containsExactly(
            "2/3 08:00 - 2/3 17:00",
            "3/3 08:00 - 3/3 17:00",
            "4/3 08:00 - 4/3 17:00",
            "4/3 08:00 - 5/3 17:00");
    assertThat(xml.notes)
        .anyMatch(note -> note.contains("may go later") && note.endsWith("'2', '3'"));
  }

  private static String worked(String from, String to) {
    return "<TimephasedData>Type=1 Start=%sT08 Finish=%sT17 Value=8h</TimephasedData>"
        .formatted(from, to);
  }

  @Test
  void anotherTaskFitsIntoASplit() throws InputException {
    String work = "WorkContour=8 " + worked("03-01", "03-01") + worked("03-04", "03-04");
    assertThat(
            xml.dates(
                tasks("Duration=16h Start=03-01T08 Finish=03-04T17", "Duration=16h")
                    + ANN
                    + assignments("TaskUID=1 ResourceUID=1 " + work, "TaskUID=2 ResourceUID=1")))
        .containsExactly("1/3 08:00 - 4/3 17:00", "2/3 08:00 - 3/3 17:00");
    assertThat(xml.unhonoured()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Work=16h,0,2",
    "Work=8h Units=0.5 Delay=4800,1,3",
    "Work=8h Start=03-05T08 Finish=03-05T17,4,5",
    "Work=8h Start=03-01T08 Finish=03-05T17,,",
    "Work=40h Start=02-01T08 Finish=02-02T17,,",
    "Work=0h,,"
  })
  void anAssignmentMayCoverPartOfATask(String fields, Integer from, Integer to)
      throws InputException {
    Project project =
        xml.read(
            tasks("Duration=40h Start=03-01T08 Finish=03-05T17")
                + ANN
                + assignments("TaskUID=1 ResourceUID=1 " + fields));
    Activity activity = project.activities().get(0);
    if (from == null) {
      assertThat(activity.demand("Ann")).isOne();
      assertThat(activity.partialDemands()).isEmpty();
    } else {
      assertThat(activity.demands()).isEmpty();
      assertThat(activity.partialDemands())
          .containsExactly(
              new Activity.PartialDemand(project.resources().get(0).id(), 1, from, to));
    }
  }

  @Test
  void aPlanFromItsFinishEndsOnItAndGoesLate() throws InputException {
    assertThat(
            xml.dates(
                "ScheduleFromStart=0 FinishDate=03-19T17 "
                    + tasks("Duration=24h", "Duration=8h", "Duration=8h ConstraintType=0")))
        .containsExactly(
            "17/3 08:00 - 19/3 17:00", "19/3 08:00 - 19/3 17:00", "17/3 08:00 - 17/3 17:00");
  }

  @ParameterizedTest
  @CsvSource({
    "'',LevelingDelay=4800,levelling delays",
    "'','',saved dates are not used",
    "StatusDate=03-05T17,'',status date moves"
  })
  void anotherEndThanTheSavedOneIsExplained(String project, String task, String cause)
      throws InputException {
    xml.read(
        project
            + tasks(
                "Duration=8h Start=03-02T08 Finish=03-02T17 " + task,
                "Duration=8h Start=03-03T08 Finish=03-03T17 after:1"));
    assertThat(xml.notes).anyMatch(note -> note.contains(cause) && note.endsWith(": '1'"));
  }
}
