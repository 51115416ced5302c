package dev.pincer.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.model.Activity;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextReportTest {
  private static final Project ONE =
      Project.builder().activity(Activity.builder("a").duration(9).build()).build();

  @Test
  void showsPeriodsDatesStagesAndBounds() {
    assertThat(Reports.text(Samples.dated(), "slab"))
        .isEqualTo(
            """
        slab: 4 activities, 3 links, 1 resource

        ID  Activity     Start  Finish  Start date        Finish date
        3   Order steel      0       1  2027-01-08 08:00  2027-01-08 17:00
        1   Dig              0     1.5  2027-01-08 08:00  2027-01-12 12:00
        2   Pour           1.5       3  2027-01-12 13:00  2027-01-13 17:00
        4   Done             3       3  2027-01-13 17:00  2027-01-13 17:00

        Stage   Deadline  Completion  Lateness  Payment  Penalty  Present value  Completed on
        Ground         2         1.5         0    30.00     0.00          25.82  2027-01-12
        Base         2.5           3       0.5    50.00     4.00          34.08  2027-01-13

        Totals         Payments  Penalties  Costs    Net
        As paid           80.00       4.00  30.00  46.00
        Present value     62.86       2.96  27.21  32.68

        Makespan         3 working days
        Finish date      2027-01-13 17:00
        Lower bound      2.5 (cp-sat)
        Certified bound  2
        Gap              16.67%
        Status           feasible

        A shorter schedule may exist, but none is shorter than 2.5 working days, as proved by \
        cp-sat; a bound of 2 can be checked without a solver.
        """);
  }

  @Test
  void saysOnWhoseWordAScheduleIsOptimal() {
    Result.Builder result =
        Samples.of(ONE, 0).toBuilder()
            .status(Status.OPTIMAL)
            .lowerBound(9)
            .lowerBoundSource("cp-sat");
    assertThat(text(result))
        .endsWith(
            "This schedule is optimal: none is shorter than 9 periods, as proved by cp-sat.\n");
    assertThat(text(result.confirmedBy(List.of("cp-sat", "choco"))))
        .contains("Engines that agree  cp-sat, choco", "as proved by cp-sat and choco.");
    assertThat(text(result.certifiedLowerBound(9)))
        .endsWith("9 periods, which can be checked without a solver.\n");
  }

  @Test
  void anOpenGapIsNeverRoundedToZero() {
    Result.Builder result = Samples.of(ONE, 1_000_000).toBuilder().lowerBound(1_000_008);
    assertThat(text(result)).contains("under 0.01%").doesNotContain("optimal");
  }

  @Test
  void showsTheValueItsBoundAndTheHorizon() {
    Result.Builder result =
        Samples.dated().toBuilder().objective(Objective.NPV).npv(32.68).horizon(21);
    assertThat(text(result)).contains("no bound on the value was proved");
    assertThat(text(result.npvUpperBound(33)))
        .contains(
            "Net present value  32.6800",
            "Upper bound        33.0000",
            "Gap                0.3200",
            "Horizon            10.5 working days",
            "none that finishes within 10.5 working days is worth more than 33.0000.")
        .doesNotContain("Lower bound", "optimal");
    assertThat(text(result.confirmedBy(List.of("cp-sat", "choco"))))
        .contains("is worth more than 33.0000, as proved by cp-sat and choco.");
  }

  @Test
  void tellsNoneFoundFromNoneExists() {
    assertThat(text(Result.builder(ONE).lowerBound(9)))
        .contains("unknown", "one may exist")
        .doesNotContain("Makespan");
    Result.Builder infeasible =
        Result.builder(ONE)
            .status(Status.INFEASIBLE)
            .lowerBound(99)
            .conflict(List.of("the deadline of a"));
    assertThat(text(infeasible))
        .contains("  - the deadline of a\n", "No schedule meets all the constraints.")
        .doesNotContain("99");
  }

  @Test
  void namesCannotSteerTheTerminalOrSkewTheColumns() {
    Project project =
        Project.builder()
            .activity(Activity.builder("\033[2J\n" + (char) 0x202E + (char) 0x9B).build())
            .activity(Activity.builder("基礎").build())
            .activity(Activity.builder("e" + (char) 0x301).build())
            .build();
    assertThat(Reports.text(Samples.of(project, 0, 0, 0), "\007").lines().limit(6))
        .containsExactly(
            "\uFFFD: 3 activities, 0 links, 0 resources",
            "",
            "Activity  Start  Finish",
            "\uFFFD[2J \uFFFD\uFFFD       0       0",
            "基礎          0       0",
            "e" + (char) 0x301 + "             0       0");
  }

  @Test
  void aMilestoneWithADateOfItsOwnKeepsIt() {
    Project project =
        Project.builder()
            .calendar(WorkCalendar.startingOn(LocalDate.of(2027, 1, 4)))
            .activity(Activity.builder("ends").build())
            .activity(Activity.builder("held").release(5).build())
            .build();
    assertThat(text(Samples.of(project, 5, 5).toBuilder()))
        .containsPattern("ends .* 2027-01-08\n")
        .containsPattern("held .* 2027-01-11\n")
        .containsPattern("Finish date +2027-01-11");
  }

  private static String text(Result.Builder result) {
    return Reports.text(result.build(), "test");
  }
}
