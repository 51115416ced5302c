package dev.pincer.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.analysis.Usage;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Slack, stuck activities and usage with modes, maximum lags, calendars and progress. */
class MixedAnalysisTest {
  private static final List<ScheduleAnalysis> PLANS =
      IntStream.range(0, 400)
          .mapToObj(seed -> Samples.solved(MixedProjects.any(seed)))
          .flatMap(result -> ScheduleAnalysis.of(result).stream())
          .toList();

  @Test
  void freeSlackIsHowManyWorkingStepsAnActivitySlidesAlone() {
    int sliding = 0;
    for (ScheduleAnalysis plan : PLANS) {
      Schedule schedule = plan.schedule();
      ProjectTimes times = new ProjectTimes(schedule.project());
      for (int index = 0; index < schedule.starts().length; index++) {
        if (!plan.hasFreeSlack(index)) {
          continue;
        }
        WorkingTime time =
            times.of(schedule.project().activities().get(index), schedule.mode(index));
        int[] starts = schedule.starts();
        int slack = -1;
        for (; holds(schedule, starts); slack++) {
          starts[index] = time.nextStart(starts[index] + 1, 1);
        }
        assertThat(plan.freeSlack(index))
            .as("%d in %s of %s", index, schedule, schedule.project())
            .isEqualTo(slack);
        sliding += slack > 0 && plan.pauses() ? 1 : 0;
      }
    }
    assertThat(sliding).isGreaterThan(30);
  }

  @Test
  void withoutPausesAnActivityIsStuckExactlyWhenNoSetHoldingItCanSlip() {
    for (ScheduleAnalysis plan : PLANS.stream().filter(own -> !own.pauses()).toList()) {
      int size = plan.schedule().starts().length;
      int movable = 0;
      for (int set = 1; set < 1 << size; set++) {
        int[] starts = plan.schedule().starts();
        for (int index = 0; index < size; index++) {
          starts[index] += set >> index & 1;
        }
        movable |= holds(plan.schedule(), starts) ? set : 0;
      }
      for (int index = 0; index < size; index++) {
        assertThat(plan.cannotSlip(index)).isEqualTo((movable >> index & 1) == 0);
      }
    }
  }

  @Test
  void withPausesAStuckActivityStartsNoLaterInAnyScheduleOfTheSameOrder() {
    int stuck = 0;
    for (ScheduleAnalysis plan : PLANS.stream().filter(ScheduleAnalysis::pauses).toList()) {
      Schedule schedule = plan.schedule();
      Project.Builder chosen = schedule.project().toBuilder();
      for (Activity activity : schedule.project().activities()) {
        int start = schedule.start(activity.id());
        chosen.replace(
            activity.toBuilder()
                .modes(List.of(schedule.mode(activity.id())))
                .release(start)
                .build());
      }
      int[] marked =
          IntStream.range(0, schedule.starts().length)
              .filter(index -> plan.cannotSlip(index) && schedule.mode(index).duration() > 0)
              .toArray();
      stuck += marked.length;
      Enumeration.forEach(
          chosen.build(),
          schedule.makespan(),
          other -> {
            for (int index : keepsOrder(schedule, other) ? marked : new int[0]) {
              assertThat(other.start(index)).isEqualTo(schedule.start(index));
            }
          });
    }
    assertThat(stuck).isGreaterThan(50);
  }

  @Test
  void onlyTheWorkThatIsLeftCanBeStuck() {
    Project project =
        Project.builder()
            .statusTime(4)
            .resource("R", 1)
            .activity(
                Activity.builder("done")
                    .duration(2)
                    .demand("R", 1)
                    .actuals(Actuals.finished(0, 2))
                    .build())
            .activity(
                Activity.builder("begun")
                    .duration(3)
                    .demand("R", 1)
                    .actuals(Actuals.begun(1, 2))
                    .build())
            .activity(Activity.builder("split").duration(2).demand("R", 1).split(1, 2).build())
            .build();
    Result result = Samples.of(project, 0, 1, 6);
    ScheduleAnalysis plan = ScheduleAnalysis.of(result).orElseThrow();
    assertThat(IntStream.range(0, 3).filter(plan::cannotSlip)).containsExactly(1, 2);
    assertThat(IntStream.range(0, 3).filter(plan::hasFreeSlack)).containsExactly(1);
    Usage usage = plan.usage().iterator().next();
    assertThat(
            IntStream.range(0, usage.pieces())
                .mapToObj(own -> usage.from(own) + ":" + usage.used(own)))
        .containsExactly("0:1", "1:2", "2:0", "4:1", "6:1", "7:0", "9:1");
  }

  private static boolean keepsOrder(Schedule schedule, Schedule other) {
    int size = schedule.starts().length;
    return IntStream.range(0, size * size)
        .allMatch(
            pair ->
                schedule.finish(pair / size) > schedule.start(pair % size)
                    || other.finish(pair / size) <= other.start(pair % size));
  }

  private static boolean holds(Schedule schedule, int[] starts) {
    Schedule later = Schedule.of(schedule.project(), starts).withModes(schedule.modes());
    return later.makespan() <= schedule.makespan() && Checker.check(later).accepted();
  }
}
