package dev.pincer;

import static dev.pincer.testing.SitePlans.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Breach;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Reduction;
import dev.pincer.testing.SitePlans;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** What a planner expects of progress, priorities, relaxed plans and other capacities. */
class LivePlanTest {
  private static Project.Builder onePerson(Activity.Builder... activities) {
    Project.Builder project = Project.builder().resource("Fitter", 1);
    for (Activity.Builder activity : activities) {
      project.activity(activity.build());
    }
    return project;
  }

  private static Options.Builder options() {
    return Options.builder().threads(1).timeLimit(Duration.ofMinutes(1));
  }

  private static Result solve(Project.Builder project, Options.Builder options) {
    return Pincer.solve(project.build(), options.build());
  }

  private static Schedule schedule(Project.Builder project) {
    return solve(project, options()).schedule().orElseThrow();
  }

  @Test
  void twoBegunTasksOnOnePersonGoOnInTurnAndBeforeNewWork() {
    Project.Builder project =
        onePerson(
                task("new", 1),
                task("a", 4).actuals(Actuals.begun(0, 2)),
                task("b", 4).actuals(Actuals.begun(0, 2)))
            .statusTime(3);
    Schedule schedule = schedule(project);
    assertThat(schedule.starts()).containsExactly(7, 0, 0);
    assertThat(schedule.resumes()).containsExactlyInAnyOrder(7, 3, 5);
    assertThat(Reduction.coreOf(project.build()).maximumLags()).isEmpty();
  }

  @Test
  void newWorkKeepsClearOfPastWorkWhereThereIsNoStatusDate() {
    assertThat(
            schedule(onePerson(task("a", 3).actuals(Actuals.finished(0, 3)), task("b", 1)))
                .start("b"))
        .isEqualTo(3);
  }

  @Test
  void whatHistoryHasOvertakenGivesWayWithANote() {
    Result result =
        solve(
            onePerson(
                    task("Deliver", 1).actuals(Actuals.finished(0, 1)),
                    task("Pour", 1).fixedStart(2))
                .maximumLag(Link.of("Deliver", "Pour", Link.Type.FINISH_START, 2))
                .statusTime(6),
            options());
    assertThat(result.schedule().orElseThrow().start("Pour")).isEqualTo(6);
    assertThat(result.notes()).anyMatch(note -> note.endsWith("can move: Pour"));
    assertThat(result.notes()).anyMatch(note -> note.endsWith("Deliver -> Pour"));
  }

  @Test
  void otherWorkFitsIntoASplit() {
    assertThat(schedule(onePerson(task("a", 2).split(1, 3), task("b", 3))).starts())
        .containsExactly(0, 1);
  }

  @Test
  void prioritiesOrderAPlanThatIsTooLargeForTheEngines() {
    Project.Builder project = onePerson();
    for (int index = 0; index < 202; index++) {
      project.activity(task("t" + index, 1).priority(index).asLateAsPossible(index == 201).build());
    }
    Schedule schedule = schedule(project);
    assertThat(schedule.start("t201")).isEqualTo(201);
    for (int index = 0; index < 201; index++) {
      assertThat(schedule.start(index)).isEqualTo(200 - index);
    }
  }

  @Test
  void aFeasibleProjectBreaksNothing() {
    Result result = solve(onePerson(task("a", 2), task("b", 1).deadline(1)), options().relax(true));
    assertThat(result.relaxed()).isEmpty();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.latenessBound()).hasValue(0);
  }

  @Test
  void theLowerPriorityIsTheOneToBeLate() {
    Result result =
        solve(
            onePerson(task("a", 2).deadline(2), task("b", 2).deadline(2).priority(900)),
            options().relax(true));
    assertThat(result.relaxed()).containsExactly(Breach.deadline("a", 2));
  }

  @Test
  void onlyTheTaskThatALeaverHasNoTimeForGoesWithout() {
    Project.Builder project =
        onePerson(task("a", 4), task("b", 3))
            .link("a", "b")
            .replace(Resource.of("Fitter", 0).withCapacityDuring(0, 5, 1));
    assertThat(solve(project, options().relax(true)).relaxed())
        .containsExactly(Breach.capacity("b", "Fitter", 1));
  }

  @Test
  void aLateWarmStartIsNotGivenUpForAShorterPlan() {
    Project project =
        onePerson(task("a", 5), task("b", 1).release(1).deadline(1), task("c", 1).deadline(0))
            .build();
    Cancellation cancelled = new Cancellation();
    cancelled.cancel();
    Options options =
        options()
            .relax(true)
            .warmStart(Schedule.of(project, 9, 1, 0))
            .cancellation(cancelled)
            .build();
    assertThat(Pincer.solve(project, options).lateness()).isEqualTo(2);
  }

  /** Saved certificates name these activities by id and position. */
  @Test
  void theProjectsThatCertificatesAreAboutKeepTheirForm() {
    assertThat(Reduction.coreOf(SitePlans.underWay()).activities())
        .extracting(Activity::id)
        .containsExactly("Survey", "Frame", "Roof", "Wire", "Roof, part 2", "Roof, part 3");
    Project allowance = Subject.of(Pincer.solve(SitePlans.late(), options().relax(true).build()));
    assertThat(allowance.activities())
        .extracting(Activity::id)
        .containsExactly("Print", "Bind", "late 0.0", "late 0.1", "late 1.0", "late 1.1");
    assertThat(allowance.budgets()).containsEntry("lateness", 3);
  }

  @Test
  void aBudgetDoesNotGiveWay() {
    Result result =
        solve(
            onePerson(task("a", 2).use("Cash", 3).deadline(1)).budget("Cash", 2),
            options().relax(true));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.conflict())
        .anyMatch(line -> line.contains("Cash"))
        .noneMatch(line -> line.contains("deadline"));
  }

  @Test
  void oneMoreIsAWholeUnitAndWorksThroughTheOthersLeave() {
    String id = "Ann (1/2 units)";
    Project.Builder project =
        Project.builder()
            .resource(Resource.of(id, 2).withCapacityDuring(0, 3, 0))
            .activity(Activity.builder("a").duration(2).demand(id, 2).build());
    assertThat(solve(project, options().whatIf(true)).whatIf())
        .satisfiesExactly(
            more ->
                assertThat(more).isEqualTo(WhatIf.of(id, 4, Status.OPTIMAL, OptionalInt.of(2), 2)),
            fewer -> assertThat(fewer.status()).isEqualTo(Status.INFEASIBLE));
  }

  @Test
  void otherCapacitiesForALatePlanKeepToItsDates() {
    Result result =
        solve(
            onePerson(task("a", 2).deadline(1), task("b", 3)), options().relax(true).whatIf(true));
    assertThat(result.whatIf().get(0))
        .isEqualTo(WhatIf.of("Fitter", 2, Status.OPTIMAL, OptionalInt.of(3), 3));
  }

  @Test
  void aUsersHeuristicGetsTheCore() {
    Options.Builder own =
        options().method("own", (core, context) -> context.offer(Schedule.of(core, 5)));
    Schedule schedule =
        solve(onePerson(task("a", 3).actuals(Actuals.begun(1, 2))).statusTime(5), own)
            .schedule()
            .orElseThrow();
    assertThat(List.of(schedule.start(0), schedule.resume(0), schedule.finish(0)))
        .containsExactly(1, 5, 7);
  }

  @Test
  void paperStagesCoverAPlanUnderWay() {
    Result result =
        Pincer.solve(
            Contracts.withPaperStages(SitePlans.underWay()),
            options().objective(Objective.NPV).method("genetic").schedules(200).build());
    assertThat(result.schedule().orElseThrow().start("Frame")).isEqualTo(2);
  }

  @Test
  void whatCannotBeHonouredIsRefused() {
    Mode mode = Mode.builder().duration(2).build();
    assertThatThrownBy(
            () -> task("a", 2).modes(List.of(mode, mode)).actuals(Actuals.begun(0, 1)).build())
        .isInstanceOf(InvalidProjectException.class)
        .hasMessageContaining("keep only the mode");
    assertThatThrownBy(() -> task("a", 2).split(2, 1).build()).hasMessageContaining("not inside");
    assertThatThrownBy(() -> task("a", 2).partialDemand("Fitter", 1, 1, 3).build())
        .hasMessageContaining("no part of");
    assertThatThrownBy(() -> task("a", 2).priority(1001).build()).hasMessageContaining("priority");
    assertThatThrownBy(() -> Actuals.finished(2, 1))
        .hasMessageContaining("before its actual start");
    assertThatThrownBy(() -> Network.of(SitePlans.underWay())).hasMessageContaining("progress");
    assertThatThrownBy(
            () -> solve(onePerson(task("a", 1)), options().relax(true).objective(Objective.NPV)))
        .hasMessageContaining("makespan only");
  }
}
