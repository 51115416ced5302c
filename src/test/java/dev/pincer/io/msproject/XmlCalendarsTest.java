package dev.pincer.io.msproject;

import static dev.pincer.io.msproject.SolvedXml.assignments;
import static dev.pincer.io.msproject.SolvedXml.calendars;
import static dev.pincer.io.msproject.SolvedXml.exception;
import static dev.pincer.io.msproject.SolvedXml.period;
import static dev.pincer.io.msproject.SolvedXml.resources;
import static dev.pincer.io.msproject.SolvedXml.tasks;
import static dev.pincer.io.msproject.SolvedXml.week;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calendars and elapsed time. The project starts on Monday 1 March. */
class XmlCalendarsTest {
  private static final String ANN_AND_BOB =
      resources("Name=Ann CalendarUID=2", "Name=Bob CalendarUID=3");
  private static final String ANN = assignments("TaskUID=1 ResourceUID=1");
  private static final String BOTH =
      assignments("TaskUID=1 ResourceUID=1 Work=40h", "TaskUID=1 ResourceUID=2 Work=40h");
  private static final String TUESDAY_OFF = "BaseCalendarUID=1 " + exception("03-02", "03-02", "");
  private static final String EVERY_DAY = week("17", "08-12", "13-17");

  private final SolvedXml xml = new SolvedXml();

  @Test
  void aDayOffPausesATaskInWholeDays() throws InputException {
    Project project =
        xml.read(calendars("", TUESDAY_OFF) + tasks("Duration=40h") + ANN_AND_BOB + ANN);
    assertThat(SolvedXml.dates(project)).containsExactly("1/3 08:00 - 8/3 17:00");
    assertThat(project.stepsPerPeriod()).isOne();
    assertThat(project.resources().get(0).changes()).isEmpty();
  }

  @Test
  void calendarsThatMakeNoDifferenceAreLeftOut() throws InputException {
    String past = "BaseCalendarUID=1 " + exception("02-02", "02-05", "");
    Project project =
        xml.read(
            calendars(week("23456", "08-17"), past, TUESDAY_OFF)
                + tasks("Duration=18h CalendarUID=1")
                + ANN_AND_BOB
                + ANN);
    assertThat(project.calendars()).isEmpty();
    assertThat(project.calendar()).contains(WorkCalendar.startingOn(LocalDate.of(2027, 3, 1)));
  }

  @Test
  void exceptionsComeBeforeWorkWeeksAndThoseBeforeTheWeek() throws InputException {
    String mornings =
        "<WorkWeeks><WorkWeek>"
            + period("03-01", "03-03")
            + week("23456", "08-12")
            + "</WorkWeek></WorkWeeks>";
    String saturday = exception("03-06", "03-06", "", "10-12");
    assertThat(
            xml.dates(
                calendars(
                        exception("03-02", "03-02", ""), "BaseCalendarUID=1 " + mornings + saturday)
                    + tasks("Duration=26h")
                    + ANN_AND_BOB
                    + ANN))
        .containsExactly("1/3 08:00 - 6/3 12:00");
  }

  @ParameterizedTest
  @CsvSource({
    "Type=7 Period=40,03-01 04-10 05-20",
    "Type=6 Period=5 DaysOfWeek=34,03-01 03-05 04-05 04-09 05-10 05-14",
    "Type=6 DaysOfWeek=32 EnteredByOccurrences=1 Occurrences=2,03-05 03-12",
    "Type=4 MonthDay=31,03-31 04-30 05-31",
    "Type=5 Period=2 MonthItem=5 MonthPosition=1,03-09 05-11",
    "Type=5 MonthItem=1 MonthPosition=4,03-31 04-30 05-31",
    "Type=2 Month=4 MonthDay=3,05-03",
    "Type=3 Month=3 MonthItem=4 MonthPosition=4,04-26"
  })
  void exceptionsRecur(String fields, String days) throws InputException {
    Project project =
        xml.read(calendars(exception("03-01", "05-31", fields)) + tasks("Duration=8h"));
    assertThat(
            project.calendar().orElseThrow().holidays().stream()
                .map(day -> day.toString().substring(5))
                .collect(Collectors.joining(" ")))
        .isEqualTo(days);
  }

  @Test
  void endlessExceptionsAreRefusedBeforeTheyAreListed() {
    String yearly = exception("03-01", "03-01", "Type=2").replace("ToDate=2027", "ToDate=9000");
    assertThatThrownBy(() -> xml.read(calendars(yearly + yearly) + tasks("Duration=8h")))
        .hasMessageContaining("limit of 3000000");
  }

  @Test
  void aNightShiftRunsPastMidnight() throws InputException {
    assertThat(
            xml.dates(
                calendars("", week("23456", "22-06"))
                    + tasks(
                        "Duration=8h",
                        "Duration=12h CalendarUID=2 after:1",
                        "Duration=2h after:2")))
        .containsExactly("1/3 08:00 - 1/3 17:00", "1/3 22:00 - 3/3 02:00", "3/3 08:00 - 3/3 10:00");
  }

  @ParameterizedTest
  @CsvSource({"0,9/3", "1,7/3"})
  void aTaskWorksWhenItsResourceDoesUnlessItIgnoresThat(int ignore, String end)
      throws InputException {
    assertThat(
            xml.dates(
                calendars("", "BaseCalendarUID=1", EVERY_DAY)
                    + tasks("Duration=56h CalendarUID=3 IgnoreResourceCalendar=" + ignore)
                    + ANN_AND_BOB
                    + ANN))
        .containsExactly("1/3 08:00 - " + end + " 17:00");
  }

  @Test
  void aDurationThatCountsOnePersonsDayOffIsNotCountedTwice() throws InputException {
    assertThat(
            xml.dates(
                calendars("", TUESDAY_OFF, "BaseCalendarUID=1")
                    + tasks("Duration=48h Start=03-01T08 Finish=03-08T17")
                    + ANN_AND_BOB
                    + BOTH))
        .containsExactly("1/3 08:00 - 8/3 17:00");
  }

  @Test
  void peopleOnOtherShiftsTakeTurns() throws InputException {
    assertThat(
            xml.dates(
                calendars("", week("23456", "06-14"), week("23456", "14-22"))
                    + tasks("Duration=78h")
                    + ANN_AND_BOB
                    + BOTH))
        .containsExactly("1/3 08:00 - 5/3 22:00");
    assertThat(xml.notes).anyMatch(note -> note.contains("work at different times"));
  }

  @ParameterizedTest
  @CsvSource({
    "LinkLag=57600 LagFormat=8,1,9/3 08:00 - 9/3 17:00",
    "LinkLag=10800 LagFormat=6,8,5/3 11:00 - 8/3 11:00",
    "LinkLag=50 LagFormat=19,1,9/3 08:00 - 9/3 17:00",
    "LinkLag=50 LagFormat=20,8,5/3 09:00 - 8/3 09:00"
  })
  void lagsMayBeElapsedOrInPercent(String lag, int steps, String dates) throws InputException {
    Project project =
        xml.read(
            tasks(
                "Duration=32h",
                "Duration=8h <PredecessorLink>PredecessorUID=1 " + lag + "</PredecessorLink>"));
    assertThat(project.stepsPerPeriod()).isEqualTo(steps);
    assertThat(SolvedXml.dates(project).get(1)).isEqualTo(dates);
  }

  @Test
  void anElapsedDurationRunsThroughTheWeekend() throws InputException {
    assertThat(
            xml.dates(
                tasks(
                    "Duration=40h",
                    "Duration=48h DurationFormat=8 after:1",
                    "Duration=8h after:2")))
        .containsExactly("1/3 08:00 - 5/3 17:00", "5/3 17:00 - 7/3 17:00", "8/3 08:00 - 8/3 17:00");
  }

  @Test
  void aHolidayFromTheOptionsHoldsForResourcesButNotForElapsedTime() throws InputException {
    xml.options.holiday(LocalDate.of(2027, 3, 3));
    assertThat(
            xml.dates(
                calendars("", TUESDAY_OFF)
                    + tasks("Duration=16h", "Duration=72h DurationFormat=8")
                    + ANN_AND_BOB
                    + ANN))
        .containsExactly("1/3 08:00 - 4/3 17:00", "1/3 08:00 - 4/3 08:00");
  }

  @Test
  void aProjectMayStartDuringTheDay() throws InputException {
    assertThat(xml.dates(calendars(week("23456", "06-14")) + tasks("Duration=8h")))
        .containsExactly("1/3 08:00 - 2/3 08:00");
  }
}
