package dev.pincer.io.table;

import static dev.pincer.io.table.TableFiles.activity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import dev.pincer.model.time.Hours;
import dev.pincer.model.time.ProjectTimes;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** 1 March 2027 is a Monday. */
class TableCalendarsTest {
  private static final String START = "~~Setting,Value~Start date,2027-03-01";

  private final TableFiles files = new TableFiles();

  private Project read(String text) throws InputException {
    return files.read(text.replace('~', '\n'));
  }

  private static WorkCalendar calendarOfFirst(Project project) {
    Activity first = project.activities().get(0);
    return new ProjectTimes(project).calendarOf(first, first.modes().get(0));
  }

  private static String hoursByDay(WorkCalendar calendar) {
    return Stream.of(DayOfWeek.values())
        .map(day -> String.valueOf(Hours.minutesOf(calendar.hours(day)).cardinality() / 60))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7 days                          | 8 8 8 8 8 8 8
      7-day week                      | 8 8 8 8 8 8 8
      6 Tage                          | 8 8 8 8 8 8 0
      24 Hours                        | 24 24 24 24 24 24 24
      24/7                            | 24 24 24 24 24 24 24
      Mon-Sat                         | 8 8 8 8 8 8 0
      Tuesday to Thursday             | 0 8 8 8 0 0 0
      7am-1pm                         | 6 6 6 6 6 0 0
      Mon-Thu 8-12, 13-18; Fri 8-12   | 9 9 9 9 4 0 0
      Mon-Fri 22:00-06:00             | 2 8 8 8 8 6 0
      Standard                        | 8 8 8 8 8 0 0
      """)
  void aCalendarMayBeWrittenInShort(String text, String hours) throws InputException {
    for (String table :
        List.of(
            "ID,Duration,Calendar~1,1,\"?\"",
            "ID,Duration,Resources~1,1,Ann~~Resource,Capacity,Calendar~Ann,1,\"?\"",
            "ID,Duration~1,1~~Setting,Value~Calendar,\"?\"")) {
      assertThat(hoursByDay(calendarOfFirst(read(table.replace("?", text) + START))))
          .as(table)
          .isEqualTo(hours);
    }
    assertThat(files.notes).noneMatch(note -> note.contains("not honoured"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 days", "Nights", "9-5", "8-16 Mon-Sat", "Mon-Fri 8-25"})
  void anUnclearCalendarIsNamed(String text) throws InputException {
    assertThat(read("ID,Duration,Calendar~1,1," + text + START).calendars()).isEmpty();
    assertThat(files.notes).anyMatch(note -> note.contains("not honoured") && note.contains(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2027-03-02                            | 2
      2027-03-02, 4 March 2027              | 2 4
      2027-03-04..2027-03-09; 31.3.2027     | 4 5 8 9 31
      3/3/2027 to 4/3/2027; 30/3/2027       | 3 4 30
      Fridays                               | 5 12 19 26
      every Wed from 2027-03-08 until 2027-03-20 | 10 17
      every other Friday from 2027-03-08    | 12 26
      every 3 weeks from 2027-03-02         | 2 23
      17 March; Mar 18                      | 17 18
      last Friday of the month              | 26
      second Tuesday in March               | 9
      15th of every month                   | 15
      jeden ersten Montag im Monat          | 1
      """)
  void daysOffAreDatesRangesOrRules(String text, String daysOfMarch) throws InputException {
    WorkCalendar calendar =
        calendarOfFirst(
            read("ID,Duration,Resources~1,1,Ann~~Resource,Days off~Ann,\"" + text + "\"" + START));
    assertThat(
            LocalDate.of(2027, 3, 1)
                .datesUntil(LocalDate.of(2027, 4, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5 && !calendar.isWorkingDay(day))
                .map(day -> String.valueOf(day.getDayOfMonth()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(daysOfMarch);
  }

  @Test
  void aNamedCalendarStartsFromTheProjects() throws InputException {
    WorkCalendar shop =
        calendarOfFirst(
            read(
                "ID,Duration,Calendar~1,1,shop~~Calendar,Working days,Hours,Days off,Extra working days"
                    + "~Shop,Mon-Thu,07:00-16:00,2027-03-03,2027-03-06 08:00-10:00~,Fri,7-12,,"
                    + START
                    + "~Holiday,25 December"));
    assertThat(hoursByDay(shop)).isEqualTo("9 9 9 9 5 0 0");
    assertThat(shop.holidays()).contains(LocalDate.of(2027, 3, 3), LocalDate.of(2028, 12, 25));
    assertThat(shop.hoursOn(LocalDate.of(2027, 3, 6)))
        .containsExactly(new Shift(LocalTime.of(8, 0), LocalTime.of(10, 0)));
    assertThat(
            calendarOfFirst(read("ID,Duration,Calendar~1,1,7 days" + START + "~Holiday,2027-03-03"))
                .holidays())
        .isEmpty();
  }

  @Test
  void theProjectsHoursSetTheLengthOfADay() throws InputException {
    Project project = read("ID,Duration~1,1d~2,5h" + START + "~Working hours,07:00-17:00");
    assertThat(project.endOfStep(activity(project, "1").duration() - 1))
        .isEqualTo("2027-03-01T17:00");
    assertThat(project.endOfStep(activity(project, "2").duration() - 1))
        .isEqualTo("2027-03-01T12:00");
  }

  @ParameterizedTest
  @CsvSource({"6 edays,2027-03-06T17:00", "1 ewk,2027-03-07T17:00", "36 ehrs,2027-03-02T12:00"})
  void anElapsedDurationRunsThroughDaysOff(String duration, String finish) throws InputException {
    Project project = read("ID,Duration~1," + duration + START);
    assertThat(project.endOfStep(Schedule.of(project, 0).makespan() - 1)).isEqualTo(finish);
  }

  @Test
  void aLagMayCountOnACalendar() throws InputException {
    Project project = read("ID,Duration,After~1,1,~2,1,1FS+2d..3d [Mon-Sat]" + START);
    assertThat(project.links().get(0).calendar()).hasValue("Mon-Sat");
    assertThat(project.maximumLags().get(0).calendar()).hasValue("Mon-Sat");
  }

  @Test
  void numbersUnderSuchHeadingsAreNoCalendar() throws InputException {
    String tasks = "ID,Duration,Resources~1,1,Ann~~Resource,Capacity";
    assertThat(read(tasks + ",Hours,Holiday~Ann,1,40,25 days" + START))
        .isEqualTo(read(tasks + "~Ann,1" + START));
    assertThat(files.notes)
        .anyMatch(note -> note.contains("not honoured") && note.contains("'Hours'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Resource,Days off~Ann,2027-02-30                  | not a date that exists
      Resource,Days off~Ann,3/4/2027                    | ambiguous
      Resource,Days off~Ann,2027-03-05..2027-03-02      | ends before it begins
      Resource,Days off~Ann,Mon-Fri                     | leaves no working day
      Resource,Calendar~Ann,7 days~Ann,Mon-Sat          | second calendar
      Setting,Value~Holiday,Easter                      | is not a date
      Setting,Value~Working hours,9-5                   | is not a list of hours
      Setting,Value~Hours per day,25                    | up to 24
      """)
  void whatIsUnclearIsRefused(String table, String cause) {
    assertThatThrownBy(() -> read("ID,Duration,Resources~1,1,Ann~~" + table + START))
        .hasMessageContaining(cause);
  }
}
