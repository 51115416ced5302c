package dev.pincer.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Breach;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.WorkCalendar;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.Lengths;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.testing.MixedProjects;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reports say of modes, calendars, progress, relaxed plans and other capacities. */
class LivePlanReportTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final WorkCalendar WEEK = WorkCalendar.startingOn(MONDAY);

  private static Project.Builder dated() {
    return Project.builder().calendar(WEEK);
  }

  private static Activity.Builder task(String id, int duration) {
    return Activity.builder(id).duration(duration);
  }

  private static String render(Result result, OldPlan old, String extension) {
    return new String(Reports.render(result, old, "test", extension), StandardCharsets.UTF_8);
  }

  private static String render(Result result, String extension) {
    return render(result, OldPlan.NONE, extension);
  }

  @Test
  void theChosenModeGivesTheDurationTheDemandsAndTheBudget() {
    Mode fast = Mode.builder().duration(3).demand("Fitter", 2).use("Money", 90).build();
    Mode slow =
        Mode.builder().name("<alone>").duration(6).demand("Fitter", 1).use("Money", 60).build();
    Project project =
        Project.builder()
            .resource("Fitter", 2)
            .budget("Money", 70)
            .activity(Activity.builder("fit").modes(List.of(fast, slow)).build())
            .build();
    Result result = Result.builder(project).schedule(Schedule.of(project, 0).withModes(1)).build();
    assertThat(render(result, "txt"))
        .containsPattern("fit +0 +6 +2 \\(<alone>\\)")
        .containsPattern("Money +70 +60 +10");
    assertThat(render(result, "csv")).endsWith("fit,fit,6,Fitter:1,0,6,0,yes,2,<alone>,Money:60\n");
    assertThat(render(result, "html"))
        .contains("mode 2 (&lt;alone&gt;)", "peak 1", "id=\"budgets\"");
    assertThat(render(result, "svg")).contains("Money: 60 of 70 used");
    assertThat(render(Result.builder(project).build(), "csv")).endsWith("fit,fit,,,,,,,,,\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 working days",
    "20, 20 minutes",
    "210, 3.5 hours",
    "200, 3 hours 20 minutes",
    "480, 1 working day",
    "540, 1 working day 1 hour",
    "1200, 2.5 working days"
  })
  void lengthsAreInAPlannersWords(int minutes, String words) {
    Project project = dated().stepsPerPeriod(480).activity(task("a", 1).build()).build();
    assertThat(new Lengths(new Clock(project)).of(minutes)).isEqualTo(words);
  }

  @Test
  void partsOfDaysHaveClockTimes() {
    Result result =
        Samples.of(dated().stepsPerPeriod(16).activity(task("a", 7).build()).build(), 0).toBuilder()
            .lowerBound(7)
            .build();
    assertThat(render(result, "txt"))
        .contains("2027-03-01 08:00  2027-03-01 11:30")
        .containsPattern("Makespan +3.5 hours")
        .containsPattern("Lower bound +3.5 hours");
    assertThat(render(result, "svg")).contains(">08:30<");
  }

  @Test
  void aDayIsNotAlwaysAPeriod() {
    List<WorkCalendar.Shift> morning = WEEK.hours(DayOfWeek.MONDAY).subList(0, 1);
    WorkCalendar halfDays =
        WEEK.withWeek(Map.of(DayOfWeek.MONDAY, morning)).withWorkingDays(WEEK.workingDays());
    Project project = Project.builder().calendar(halfDays).activity(task("a", 2).build()).build();
    assertThat(render(Samples.of(project, 0), "txt"))
        .contains("2 working days (a day is 8 hours)")
        .containsPattern("Finish date +2027-03-04 12:00");
  }

  @Test
  void nightsAndWeekendsAreNoWorkingDays() {
    List<WorkCalendar.Shift> allDay =
        List.of(new WorkCalendar.Shift(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT));
    Project project =
        dated()
            .stepsPerPeriod(8)
            .calendar(
                "elapsed",
                WEEK.withWeek(Map.of(DayOfWeek.MONDAY, allDay))
                    .withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .activity(task("cure", 48).calendar("elapsed").build())
            .activity(task("build", 48).build())
            .build();
    Result result = Samples.of(project, 0, 8).toBuilder().lowerBound(185).build();
    assertThat(render(result, "txt"))
        .contains("2027-03-02 24:00", "none finishes before 2027-03-08 17:00")
        .containsPattern("Makespan +6 working days");
    String page = render(result, "html");
    assertThat(page).contains("2 elapsed days");
    assertThat(page.split("class=\"pause\"", -1)).as("the legend and the weekend").hasSize(3);
  }

  @Test
  void aPlanUnderWayShowsProgressSummariesAndWhatMoved() {
    Project project =
        dated()
            .statusTime(3)
            .activity(task("a", 1).actuals(Actuals.finished(0, 1)).build())
            .activity(task("b", 4).actuals(Actuals.begun(1, 3)).build())
            .activity(task("c", 1).build())
            .activity(task("end", 0).build())
            .link(Link.of("b", "c"))
            .build();
    OldPlan old =
        new OldPlan(
            List.of(new OldPlan.SummaryRow("s", "Phase <1>", 0, List.of("b", "c"))),
            Map.of(
                "a", MONDAY.atTime(8, 0),
                "b", MONDAY.plusDays(1).atTime(8, 0),
                "c", MONDAY.plusDays(7).atTime(8, 0),
                "end", MONDAY.plusDays(7).atTime(8, 0)),
            Map.of(
                "a", MONDAY.atTime(17, 0),
                "b", MONDAY.plusDays(4).atTime(17, 0),
                "c", MONDAY.plusDays(7).atTime(17, 0)),
            Optional.empty(),
            Optional.empty());
    Result result = Samples.of(project, 0, 1, 6, 5);
    assertThat(render(result, old, "txt"))
        .contains("25% done, goes on 2027-03-04", "2027-03-08 (now 1 working day later)")
        .containsPattern("Status date +2027-03-04")
        .containsPattern("Moved +2 of 4 activities")
        .containsPattern(
            "b +b +2027-03-02 +2027-03-02 +2027-03-05 +2027-03-08 +ends 1 working day later");
    assertThat(render(result, old, "csv")).contains(",2027-03-08,2027-03-08,1 working day later\n");
    for (String extension : List.of("html", "svg")) {
      assertThat(render(result, old, extension))
          .contains("Phase &lt;1&gt; · summary, 2027-03-02 to 2027-03-09")
          .contains("\"bar done\"", "\"gap\"", "\"old\"", "\"status-date\"");
    }
  }

  @Test
  void brokenConstraintsAreListedAndMarked() {
    Project project =
        dated()
            .resource("Roofer", 1)
            .activity(task("t", 3).name("Tile").demand("Roofer", 2).deadline(2).build())
            .build();
    Result result =
        Samples.of(project, 0).toBuilder()
            .lowerBound(3)
            .latenessBound(1)
            .relaxed(List.of(Breach.deadline("t", 1), Breach.capacity("t", "Roofer", 1)))
            .build();
    for (String extension : List.of("txt", "html", "svg")) {
      assertThat(render(result, extension))
          .contains(
              "Tile (t) finishes 1 working day late: its deadline is 2027-03-02",
              "Roofer is over capacity during Tile (t), which asks for 2 and gets 1",
              "This plan breaks 2 constraints, and none is less late.");
    }
    assertThat(render(result, "csv")).contains("finishes 1 working day late; Roofer over capacity");
    assertThat(render(result, "html")).contains("⚠ Tile", "\"use over\"");
    assertThat(render(result.toBuilder().latenessBound(0).build(), "txt"))
        .contains("one that is less late may exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 | 2 | 3 | 7 | 7 | One more Fitter saves 3 working days, proved",
        "10 | 1 | 2 | 10 | 10 | A second Fitter saves none, proved",
        "10 | 2 | 3 | 10 | 8 | One more Fitter saves none so far, and at most 2 working days",
        "9 | 2 | 3 | 7 | 7 | One more Fitter saves 3 working days on this schedule, which may itself not be the shortest",
        "10 | 2 | 1 | 12 | 12 | One Fitter fewer costs 2 working days, proved",
        "10 | 2 | 1 | 14 | 11 | One Fitter fewer costs 4 working days so far, and at least 1 working day",
        "10 | 2 | 1 | 12 | 10 | One Fitter fewer costs 2 working days so far, but may cost nothing",
        "10 | 1 | 0 | | 99 | One Fitter fewer leaves no schedule, proved"
      })
  void whatIfSaysProvedOnlyOfWhatIs(
      int baseBound, int capacity, int tried, Integer makespan, int bound, String sentence) {
    Project project = dated().resource("Fitter", capacity).activity(task("a", 10).build()).build();
    WhatIf entry =
        makespan == null
            ? WhatIf.of("Fitter", tried, Status.INFEASIBLE, OptionalInt.empty(), bound)
            : WhatIf.of("Fitter", tried, Status.FEASIBLE, OptionalInt.of(makespan), bound);
    Result result =
        Samples.of(project, 0).toBuilder().lowerBound(baseBound).whatIf(List.of(entry)).build();
    assertThat(new ResultSummary(result).whatIf()).containsExactly(sentence);
    assertThat(render(result, "html")).contains(sentence);
  }

  @Test
  void aResourceThatIsCountedInPartsIsShownInPercent() {
    String id = "Clerk (1/4 units)";
    Project project = dated().resource(id, 4).activity(task("a", 1).demand(id, 5).build()).build();
    Result result =
        Samples.of(project, 0).toBuilder().relaxed(List.of(Breach.capacity("a", id, 1))).build();
    assertThat(render(result, "txt"))
        .contains("Clerk is over capacity during Activity a, which asks for 125% and gets 100%");
  }

  @Test
  void oldDatesWithoutClockTimesSayNothingAboutTheHours() {
    Project project = dated().stepsPerPeriod(8).activity(task("a", 2).build()).build();
    OldPlan old =
        new OldPlan(
            List.of(),
            Map.of("a", MONDAY.atTime(8, 0)),
            Map.of("a", MONDAY.atTime(17, 0)),
            Optional.empty(),
            Optional.empty());
    assertThat(render(Samples.of(project, 3), old, "txt"))
        .contains("2027-03-01 (unchanged)", "0 of 1");
    assertThat(render(Samples.of(project, 9), old, "txt")).contains("1 of 1");
  }

  @Test
  void thePageDoesNotRepeatTheFilesNameInEachNote() {
    Result result =
        Samples.dated().toBuilder().notes(List.of("plans/test.csv: one", "other.csv: two")).build();
    assertThat(render(result, "html")).contains(">one</li>", "<li>other.csv: two</li>");
  }

  @Test
  void everyFormatTakesMixedProjects() {
    for (int seed = 0; seed < 20; seed++) {
      Result result = Samples.solved(MixedProjects.any(seed));
      for (String extension : List.of("csv", "svg", "html", "txt")) {
        assertThat(render(result, extension)).doesNotContain("NaN", "Infinity", "width=\"-");
      }
      assertThat(Reports.render(result, "test", "xlsx")).startsWith('P', 'K');
    }
  }
}
