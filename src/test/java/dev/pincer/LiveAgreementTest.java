package dev.pincer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.ResultFiles;
import dev.pincer.io.json.ResultReader;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.derived.Headcount;
import dev.pincer.model.derived.Rations;
import dev.pincer.testing.LiveEnumeration;
import dev.pincer.testing.LiveEnumeration.Plan;
import dev.pincer.testing.LiveProjects;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the solver with enumeration on small plans that mix progress with all else. */
class LiveAgreementTest {
  /** How far enumeration looks for a schedule that the solver says does not exist. */
  private static final int FAR = 20;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("pincer.seeds", 48));
  }

  /** Adds one with a task whose own pieces fit only into a passing rise in capacity. */
  static LongStream lateSeeds() {
    return LongStream.concat(seeds(), LongStream.of(394));
  }

  static LongStream fewSeeds() {
    return seeds().filter(seed -> seed % 3 == 0);
  }

  private static Options.Builder options() {
    return Options.builder().threads(1).timeLimit(Duration.ofMinutes(1));
  }

  private static int reach(Result result) {
    return result.schedule().map(Schedule::makespan).orElse(FAR);
  }

  private static OptionalInt shortest(Project project, int end) {
    return new LiveEnumeration(project, end, false).plans().stream().mapToInt(Plan::makespan).min();
  }

  private static void assertSurvivesSaving(Result result) throws IOException {
    byte[] json = ResultFiles.toJson(result, "r").getBytes(StandardCharsets.UTF_8);
    Result read =
        ResultReader.read(new Source("r", json, ReadOptions.defaults()), result.project());
    assertThat(read.schedule()).isEqualTo(result.schedule());
    assertThat(read.relaxed()).isEqualTo(result.relaxed());
    assertThat(read.whatIf()).isEqualTo(result.whatIf());
    assertThat(Checker.checkRelaxed(read).problems()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theCheckerAcceptsJustTheEnumeratedSchedules(long seed) {
    Project project = LiveProjects.any(seed);
    List<Plan> plans = new LiveEnumeration(project, 9, false).plans();
    Set<Schedule> feasible =
        plans.stream().map(plan -> plan.toSchedule(project)).collect(Collectors.toSet());
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < 30 && !plans.isEmpty(); round++) {
      Plan plan = plans.get(random.nextInt(plans.size()));
      Schedule schedule = plan.toSchedule(project);
      assertThat(schedule.makespan()).isEqualTo(plan.makespan());
      int[] starts = schedule.starts();
      int[] resumes = schedule.resumes();
      (random.nextBoolean() ? starts : resumes)[random.nextInt(starts.length)] = random.nextInt(9);
      Schedule moved =
          Schedule.of(project, starts).withModes(schedule.modes()).withResumes(resumes);
      if (moved.makespan() <= 9) {
        assertThat(Checker.check(moved).accepted()).isEqualTo(feasible.contains(moved));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theShortestScheduleIsFoundAndProved(long seed) throws IOException {
    Project project = LiveProjects.any(seed);
    Result result = Pincer.solve(project, options().certify(seed % 4 == 0).build());
    OptionalInt best = shortest(project, reach(result));
    assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(best.orElse(FAR)).isEqualTo(reach(result));
    assertSurvivesSaving(result);
    result
        .schedule()
        .ifPresent(
            own ->
                assertThat(Pincer.solve(project, options().warmStart(own).build()).lowerBound())
                    .isEqualTo(own.makespan()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachPriorityInTurnGetsItsBestStart(long seed) {
    boolean relax = seed % 3 == 0;
    Project project =
        LiveProjects.ranked(relax ? LiveProjects.late(seed) : LiveProjects.any(seed), seed);
    Result result = Pincer.solve(project, options().relax(relax).build());
    if (result.schedule().isEmpty()) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    Schedule schedule = result.schedule().get();
    Project rationed = Rations.listed(schedule, result.relaxed()).apply(project);
    List<Plan> plans = new LiveEnumeration(rationed, schedule.makespan(), relax).plans();
    plans.removeIf(plan -> plan.lateness() > result.lateness());
    List<Activity> ranked = new ArrayList<>(project.activities());
    ranked.removeIf(
        own -> own.actuals().isEmpty() && own.fixedStart().orElse(-1) >= project.statusTime());
    ranked.removeIf(Activity::isFinished);
    ranked.sort(Comparator.comparingInt(own -> -own.priority()));
    for (Activity activity : ranked) {
      int index = project.indexOf(activity.id());
      int sign = activity.isAsLateAsPossible() && activity.actuals().isEmpty() ? -1 : 1;
      if (sign < 0
          || activity.actuals().isPresent()
          || !activity.equals(ranked.get(ranked.size() - 1))) {
        int best =
            sign
                * plans.stream()
                    .mapToInt(plan -> sign * plan.places().get(index).resume())
                    .min()
                    .orElseThrow();
        assertThat(schedule.resume(index)).as(activity.id()).isEqualTo(best);
        plans.removeIf(plan -> plan.places().get(index).resume() != best);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("lateSeeds")
  void aRelaxedPlanIsTheLeastLateAndThenTheShortest(long seed) throws IOException {
    Project project = LiveProjects.late(seed);
    Result result = Pincer.solve(project, options().relax(true).certify(seed % 4 == 0).build());
    assertSurvivesSaving(result);
    Rations rations =
        result
            .schedule()
            .map(own -> Rations.listed(own, result.relaxed()))
            .orElse(Rations.atUsual(project));
    List<Plan> plans = new LiveEnumeration(rations.apply(project), reach(result) + 4, true).plans();
    assertThat(result.status()).isEqualTo(plans.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    plans.stream()
        .min(Comparator.comparingInt(Plan::lateness).thenComparingInt(Plan::makespan))
        .ifPresent(
            best -> {
              assertThat(result.lateness()).isEqualTo(best.lateness());
              assertThat(reach(result)).isEqualTo(best.makespan());
            });
    if (!result.relaxed().isEmpty()) {
      assertThat(shortest(project, reach(result) + 4)).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void eachOtherCapacityGetsItsOptimum(long seed) throws IOException {
    Project project = LiveProjects.any(seed);
    Result result = Pincer.solve(project, options().whatIf(true).build());
    assertThat(result.whatIf()).hasSize(2 * project.resources().size());
    for (WhatIf entry : result.whatIf()) {
      Resource usual =
          project.resources().stream()
              .filter(own -> own.id().equals(entry.resource()))
              .findAny()
              .orElseThrow();
      Project other = project.toBuilder().replace(Headcount.with(usual, entry.capacity())).build();
      assertThat(entry.makespan()).isEqualTo(shortest(other, entry.makespan().orElse(FAR)));
      assertThat(entry.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }
    assertSurvivesSaving(result);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theHighestValueIsFound(long seed) {
    Project project = LiveProjects.paid(seed);
    Result result = Pincer.solve(project, options().objective(Objective.NPV).build());
    OptionalDouble best =
        new LiveEnumeration(project, 12, false)
            .plans().stream()
                .mapToDouble(plan -> CashFlow.of(plan.toSchedule(project)).npv())
                .max();
    assertThat(result.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.npv().orElse(0)).isCloseTo(best.orElse(0), Offset.offset(1e-6));
  }
}
