package dev.pincer.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.hybrid.Strategies;
import dev.pincer.io.ProjectFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.conflict.Constraint;
import dev.pincer.model.conflict.Constraints;
import dev.pincer.model.conflict.Sentences;
import dev.pincer.model.conflict.Subproject;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conflicts among modes, budgets, maximum lags and calendars, against enumeration. */
class MixedConflictsTest {
  private static final int SEEDS = Integer.getInteger("pincer.conflicts", 220);
  private static final String CONFIRMED = "the constraints in the conflict cannot all hold";

  private static Project dueBy(Project project, int end) {
    Project.Builder due = project.toBuilder();
    for (Activity activity : project.activities()) {
      due.replace(
          activity.toBuilder().deadline(Math.min(end, activity.deadline().orElse(end))).build());
    }
    return due.build();
  }

  private static boolean hasSchedule(Project project) {
    return Enumeration.exists(project, project.horizon());
  }

  private static boolean isConfirmed(Project project, List<String> conflict) {
    Result claim =
        Result.builder(project)
            .status(Status.INFEASIBLE)
            .lowerBound(project.horizon() + 1)
            .conflict(conflict)
            .build();
    return Checker.check(claim).confirmed().contains(CONFIRMED);
  }

  private static List<Constraint> all(Project project) {
    return Constraints.of(project, OptionalInt.empty());
  }

  @Test
  void noPartOfAFeasibleProjectLosesItsBestScheduleOrPassesAsAConflict() {
    int tried = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project loose = MixedProjects.any(seed);
      OptionalInt optimum = Enumeration.optimum(loose);
      SplittableRandom random = new SplittableRandom(seed);
      for (int round = 0; round < 4 && optimum.isPresent(); round++) {
        Project project = dueBy(loose, optimum.getAsInt());
        List<Constraint> some = new ArrayList<>(all(project));
        int odds = round;
        some.removeIf(constraint -> random.nextInt(8) < odds);
        Optional<Project> part = Subproject.of(project, some);
        if (part.isPresent()) {
          tried++;
          assertThat(Enumeration.exists(part.get(), optimum.getAsInt())).as("" + seed).isTrue();
          assertThat(Sentences.headline(part.get())).as("" + seed).isEmpty();
          assertThat(isConfirmed(project, some.stream().map(Constraint::sentence).toList()))
              .as("" + seed)
              .isFalse();
        }
      }
    }
    assertThat(tried).isGreaterThan(SEEDS);
  }

  @Test
  void whatIsNamedIsConfirmedAndFailsWithAnyConstraintLeftOut() {
    StringBuilder words = new StringBuilder();
    for (int seed = 0; seed < SEEDS; seed++) {
      Project loose = MixedProjects.any(seed);
      int optimum = Enumeration.optimum(loose).orElse(-1);
      Project project = optimum > 0 ? dueBy(loose, optimum - 1) : loose;
      if (optimum == 0) {
        continue;
      }
      List<String> obvious = Conflicts.obvious(Network.of(project));
      List<String> conflict =
          obvious.isEmpty()
              ? Conflicts.explain(
                  project, Budget.of(6000, Budget.UNLIMITED, () -> false), Strategies::decide)
              : obvious;
      String context = seed + ": " + conflict;
      words.append(context);
      List<Constraint> named = new ArrayList<>(all(project));
      named.removeIf(constraint -> !conflict.contains(constraint.sentence()));
      assertThat(hasSchedule(Subproject.of(project, named).orElseThrow())).as(context).isFalse();
      assertThat(isConfirmed(project, conflict)).as(context).isTrue();
      for (Constraint gone : obvious.isEmpty() ? named : List.<Constraint>of()) {
        if (gone.kind() != Constraint.Kind.DURATION) {
          List<String> rest =
              named.stream().filter(each -> !each.equals(gone)).map(Constraint::sentence).toList();
          assertThat(isConfirmed(project, rest)).as(context + " less " + gone.sentence()).isFalse();
        }
      }
    }
    assertThat(words.toString())
        .contains("too long by", "budget cannot hold", "by its mode", "cannot use mode")
        .contains("on calendar", "at most", "at least");
  }

  private static List<String> conflict(Project project) {
    Result result = Pincer.solve(project, Options.builder().threads(1).build());
    assertThat(Checker.check(result).unconfirmed()).as(result.conflict().toString()).isEmpty();
    return result.conflict();
  }

  private static Mode using(int cash, int steel) {
    return Mode.builder().duration(2).use("cash", cash).use("steel", steel).build();
  }

  @Test
  void twoBudgetsThatEachHoldAloneAreNamedWithWhatIsMissing() {
    Project.Builder builder = Project.builder().budget("cash", 7).budget("steel", 7);
    for (String id : List.of("a", "b", "c")) {
      builder.activity(Activity.builder(id).modes(List.of(using(4, 1), using(1, 4))).build());
    }
    Project project = builder.link("a", "b").build();
    List<String> conflict = conflict(project);
    assertThat(conflict)
        .containsExactly(
            "these two budgets cannot both hold: any choice of modes within budget cash uses at"
                + " least 9 of budget steel",
            "all activities together may use at most 7 of budget cash",
            "all activities together may use at most 7 of budget steel");
    assertThat(isConfirmed(project, changed(conflict, "least 9", "least 10"))).isFalse();
    assertThat(isConfirmed(project, conflict.subList(0, 2))).isFalse();
    Project richer = project.toBuilder().budget("steel", 9).build();
    assertThat(isConfirmed(richer, changed(conflict, "7 of budget s", "9 of budget s"))).isFalse();
  }

  private static List<String> changed(List<String> conflict, String old, String text) {
    return conflict.stream().map(line -> line.replace(old, text)).toList();
  }

  @Test
  void anActivityWithNoModeThatFitsSaysWhatEachLacks() {
    List<Mode> modes =
        List.of(
            Mode.builder().name("by hand").duration(6).demand("crew", 5).build(),
            Mode.builder().duration(1).demand("crew", 1).demand("crane", 1).build());
    Project project =
        Project.builder()
            .resource("crew", 4)
            .resource("crane", 0)
            .activity(Activity.builder("lift").modes(modes).build())
            .build();
    assertThat(conflict(project))
        .containsExactly(
            "no mode of activity lift fits: mode 1 (by hand) needs 5 of resource crew, whose"
                + " capacity is 4; mode 2 needs 1 of resource crane, whose capacity is 0");
  }

  @Test
  void aPlanUnderWayIsExplainedByWhatIsLeftOfIt() {
    Project project =
        Project.builder()
            .statusTime(4)
            .activity(Activity.builder("dig").duration(5).actuals(Actuals.begun(0, 3)).build())
            .activity(Activity.builder("pour").duration(2).deadline(8).build())
            .link("dig", "pour")
            .build();
    assertThat(conflict(project))
        .containsExactly(
            "activity dig lasts 3",
            "activity dig cannot start before 4",
            "activity pour lasts 2",
            "activity pour has its deadline at 8",
            "activity pour cannot start until activity dig finishes");
  }

  @ParameterizedTest
  @CsvSource({
    "modes/mm-j30/j301_1.mm, these two budgets cannot both hold",
    "lags/max-j10/PSP2.SCH, resource"
  })
  void aBenchmarkFileGetsAShortConflict(String file, String beginning) throws IOException {
    Project project = ProjectFiles.read(SharedData.path("data/" + file));
    List<String> conflict =
        Conflicts.explain(
            project, Budget.of(6000, Budget.UNLIMITED, () -> false), Strategies::decide);
    assertThat(conflict).hasSizeLessThan(10).first().asString().startsWith(beginning);
    assertThat(isConfirmed(project, conflict)).isTrue();
  }

  private static Project.Builder pour(int scale) {
    return Project.builder()
        .activity(Activity.builder("deliver").duration(scale).build())
        .activity(Activity.builder("form").duration(4 * scale).build())
        .activity(Activity.builder("pour").duration(1).build())
        .link("deliver", "form")
        .link("form", "pour");
  }

  @Test
  void aCycleSaysByHowMuchItIsTooLongWithNoSearch() {
    Project project =
        pour(1).maximumLag(Link.of("deliver", "pour", Link.Type.FINISH_START, 2)).build();
    List<String> conflict =
        Conflicts.explain(project, Budget.of(0, Budget.UNLIMITED, () -> true), search -> {});
    assertThat(conflict)
        .containsExactly(
            "this cycle of lags is too long by 2: deliver -> form -> pour -> deliver",
            "activity deliver lasts 1",
            "activity form lasts 4",
            "activity form cannot start until activity deliver finishes",
            "activity pour cannot start until activity form finishes",
            "activity pour must start at most 2 after activity deliver finishes");
    assertThat(isConfirmed(project, conflict)).isTrue();
    assertThat(isConfirmed(project, changed(conflict, "by 2", "by 3"))).isFalse();
  }

  @Test
  void aLongCycleOnACalendarThatPausesIsNotFollowedToTheHorizon() {
    WorkCalendar week = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));
    Project project =
        pour(10_000_000)
            .calendar(week)
            .calendar("always", week.withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .maximumLag(Link.of("deliver", "pour", Link.Type.FINISH_START, 39_999_999))
            .build();
    List<String> conflict =
        Conflicts.explain(project, Budget.of(0, Budget.UNLIMITED, () -> true), search -> {});
    assertThat(conflict.get(0)).startsWith("this cycle of lags is too long by 1:");
    assertThat(isConfirmed(project, conflict)).isTrue();
  }

  @Test
  void anActivityKeepsTheCalendarOfAResourceThatIsNotNamed() {
    WorkCalendar week = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));
    Project.Builder builder =
        Project.builder()
            .calendar(week)
            .calendar("always", week.withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .resource(Resource.of("kiln", 1).withCalendar("always"));
    Activity.Builder fire = Activity.builder("fire").duration(7).demand("kiln", 1);
    Project late = builder.activity(fire.deadline(6).build()).build();
    List<String> conflict = conflict(late);
    assertThat(conflict)
        .containsExactly(
            "activity fire lasts 7 on calendar always",
            "activity fire has its deadline at 6 (2027-03-06)");
    // On the project's calendar, it would finish at 9.
    Project inTime = builder.replace(fire.deadline(7).build()).build();
    assertThat(isConfirmed(inTime, changed(conflict, "6 (2027-03-06", "7 (2027-03-07"))).isFalse();
  }
}
