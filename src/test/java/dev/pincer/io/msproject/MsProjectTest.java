package dev.pincer.io.msproject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MsProjectTest {
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions.Builder options = ReadOptions.builder().notes(notes::add);

  private Project read(String body) throws InputException {
    return XmlPlans.read(body, options.build());
  }

  private Project read(byte[] bytes) throws InputException {
    return MsProjectReader.read(new Source("plan.xml", bytes, options.build()));
  }

  private Activity task(String fields) throws InputException {
    return read("<Tasks><Task>UID=1 Name=Dig Duration=PT16H0M0S " + fields + "</Task></Tasks>")
        .activities()
        .get(0);
  }

  @Test
  void readsAnOutlineWithLinksAndAssignments() throws InputException {
    Project project =
        read(
            """
        <Tasks>
        <Task>UID=0 ID=0 OutlineLevel=0 Summary=1 Duration=PT99H0M0S</Task>
        <Task>UID=7 ID=1 OutlineLevel=1 Summary=1 Duration=PT40H0M0S</Task>
        <Task>UID=5 ID=2 OutlineLevel=2 Duration=PT12H0M0S Cost=125050</Task>
        <Task>UID=6 ID=3 OutlineLevel=2 Duration=PT8H0M0S
          <PredecessorLink>PredecessorUID=5 Type=3 LinkLag=-4800 LagFormat=7</PredecessorLink></Task>
        <Task>UID=8 ID=4 IsNull=1</Task>
        <Task>UID=9 ID=5 OutlineLevel=1 Duration=PT0H0M0S
          <PredecessorLink>PredecessorUID=7 Type=1</PredecessorLink>
          <PredecessorLink>PredecessorUID=6 Type=0 LinkLag=50 LagFormat=19</PredecessorLink></Task>
        <Task>UID=10 ID=6 OutlineLevel=1 Active=0 Duration=PT8H0M0S</Task>
        </Tasks>
        <Resources><Resource>UID=0</Resource><Resource>UID=1 Name=Crew Type=1 MaxUnits=3.00</Resource>
        <Resource>UID=2 Name=Sand Type=0</Resource></Resources>
        <Assignments><Assignment>TaskUID=5 ResourceUID=1 Units=2</Assignment>
        <Assignment>TaskUID=5 ResourceUID=2 Units=40</Assignment>
        <Assignment>TaskUID=6 ResourceUID=-65535</Assignment></Assignments>
        """);
    assertThat(project)
        .isEqualTo(
            Project.builder()
                .stepsPerPeriod(2)
                .calendar(WorkCalendar.startingOn(LocalDate.of(2027, 3, 1)))
                .resource("Crew", 3)
                .activity(Activity.builder("2").duration(3).demand("Crew", 2).cost(1250.5).build())
                .activity(Activity.builder("3").duration(2).build())
                .activity(Activity.builder("5").build())
                .link(Link.of("2", "3", Link.Type.START_START, -2))
                .link("2", "5")
                .link("3", "5")
                .link(Link.of("3", "5", Link.Type.FINISH_FINISH, 1))
                .build());
  }

  @Test
  void datesCountInWorkingTime() throws InputException {
    assertThat(task("ConstraintType=4 ConstraintDate=2027-03-06T08:00:00").release()).isEqualTo(5);
    assertThat(task("ConstraintType=3 ConstraintDate=2027-03-04T17:00:00").fixedStart())
        .hasValue(2);
    assertThat(task("Deadline=2027-03-04T12:00:00").deadline()).hasValue(7);
    assertThat(task("ActualStart=2027-03-02T08:00:00").actuals()).contains(Actuals.begun(1, 2));
    assertThat(task("Start=2027-03-09T08:00:00").release()).isZero();
    options.holiday(LocalDate.of(2027, 3, 2));
    assertThat(task("Deadline=2027-03-04T17:00:00").deadline()).hasValue(3);
  }

  @Test
  void availabilityChangesTheCapacityAndLeaveDoesNot() throws InputException {
    Project project =
        read(
            """
        <Calendars><Calendar>UID=1 IsBaseCalendar=1 <Exceptions><Exception>DayWorking=0 Type=1
          <TimePeriod>FromDate=2027-03-02T00:00:00 ToDate=2027-03-02T23:59:00</TimePeriod></Exception></Exceptions></Calendar>
        <Calendar>UID=2 BaseCalendarUID=1 <WeekDays><WeekDay>DayType=0 DayWorking=0
          <TimePeriod>FromDate=2027-03-05T00:00:00 ToDate=2027-03-05T23:59:00</TimePeriod></WeekDay></WeekDays></Calendar></Calendars>
        <Tasks><Task>UID=1 Duration=PT8H0M0S</Task></Tasks>
        <Resources><Resource>UID=1 Name=Crew MaxUnits=2 CalendarUID=2 <AvailabilityPeriods>
          <AvailabilityPeriod>AvailableFrom=2027-03-03T00:00:00 AvailableTo=2027-03-09T23:59:00 AvailableUnits=2</AvailabilityPeriod>
          <AvailabilityPeriod>AvailableFrom=2027-03-10T00:00:00 AvailableTo=2049-12-31T23:59:00 AvailableUnits=4</AvailabilityPeriod>
        </AvailabilityPeriods></Resource></Resources>
        """);
    assertThat(IntStream.range(0, 8).map(project.resources().get(0)::capacityAt))
        .containsExactly(0, 2, 2, 2, 2, 2, 4, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "IsSubproject=1,other files",
    "<PredecessorLink>CrossProject=1</PredecessorLink>,other projects",
    "ActualStart=2027-03-01T08:00:00 Stop=2027-03-01T17:00:00 Resume=2027-03-04T08:00:00,no work is recorded"
  })
  void namesWhatItCannotHonour(String fields, String feature) throws InputException {
    task(fields);
    assertThat(notes)
        .anyMatch(
            note ->
                note.contains("not honoured") && note.contains(feature) && note.endsWith("'Dig'"));
  }

  @ParameterizedTest
  @CsvSource({
    "<PredecessorLink>PredecessorUID=9</PredecessorLink>,UID of a task",
    "ConstraintType=9,0 to 7",
    "Deadline=4/3/27,a date",
    "Cost=1e99999,a number",
    "<a>,well-formed"
  })
  void namesWhatIsWrong(String fields, String cause) {
    assertThatThrownBy(() -> task(fields))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 1", cause);
  }

  @Test
  void loadsNoOtherFileAndLimitsNesting(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "PT8H0M0S");
    String xml =
        "<!DOCTYPE Project [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><Project>&e;</Project>";
    assertThatThrownBy(() -> read(xml.getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> read("<a>".repeat(100_000))).hasMessageContaining("nesting");
  }

  @Test
  void heedsADeclaredCodePage() throws InputException {
    String xml =
        "<?xml version='1.0' encoding='windows-1251'?><Project><StartDate>2027-03-01</StartDate>"
            + "<Tasks><Task><UID>1</UID><Name>Стена</Name><Milestone>1</Milestone></Task></Tasks></Project>";
    assertThat(read(xml.getBytes(Charset.forName("windows-1251"))).activities().get(0).name())
        .isEqualTo("Стена");
  }

  @Test
  void aScheduleKeepsItsDates() throws InputException {
    Project project =
        Project.builder()
            .stepsPerPeriod(2)
            .calendar(WorkCalendar.startingOn(LocalDate.of(2027, 3, 5)))
            .activity(Activity.builder("a").duration(1).build())
            .activity(Activity.builder("b").duration(3).build())
            .build();
    byte[] xml = MsProjectWriter.write(Schedule.of(project, 0, 1), note -> {});
    assertThat(new String(xml, StandardCharsets.UTF_8))
        .containsSubsequence(
            "<Start>2027-03-05T08:00:00",
            "<Finish>2027-03-05T12:00:00",
            "<Start>2027-03-05T13:00:00",
            "<Finish>2027-03-08T17:00:00");
    assertThat(read(xml).activities()).extracting(Activity::release).containsExactly(0, 1);
  }
}
