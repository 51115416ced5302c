package dev.pincer.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ModeReductionTest {
  private static Mode mode(int duration, int crew, int money) {
    return Mode.builder().duration(duration).demand("crew", crew).use("money", money).build();
  }

  private static Activity activity(String id, Mode... modes) {
    return Activity.builder(id).modes(List.of(modes)).build();
  }

  private static Project.Builder project(int money) {
    return Project.builder().resource("crew", 2).budget("money", money);
  }

  @Test
  void everyShortScheduleHasAStandIn() {
    int[] replaced = {0};
    for (int seed = 0; seed < 300; seed++) {
      Project project = MixedProjects.any(seed);
      Network network = Network.of(project);
      ModeReduction reduction = ModeReduction.of(network);
      ModeReduction lossless = ModeReduction.withoutDominance(network);
      OptionalInt optimum = network.hasModes() ? Enumeration.optimum(project) : OptionalInt.empty();
      if (optimum.isEmpty()) {
        continue;
      }
      assertThat(reduction.isInfeasible() || lossless.isInfeasible()).as("seed %d", seed).isFalse();
      int[] seen = {0};
      String label = "seed " + seed;
      Enumeration.forEach(
          project,
          optimum.getAsInt(),
          schedule -> {
            if (seen[0]++ < 20 || seen[0] % 499 == 0) {
              Schedule other = schedule.withModes(reduction.standIns(schedule.modes()));
              assertThat(Checker.check(other).problems()).as(label).isEmpty();
              assertThat(other.makespan()).as(label).isEqualTo(schedule.makespan());
              for (int activity = 0; activity < network.size(); activity++) {
                assertThat(reduction.modes(activity)).contains(other.modes()[activity]);
                assertThat(lossless.modes(activity)).contains(schedule.modes()[activity]);
              }
              replaced[0] += Arrays.equals(other.modes(), schedule.modes()) ? 0 : 1;
            }
          });
    }
    assertThat(replaced[0]).isGreaterThan(50);
  }

  @Test
  void oneRemovalLeadsToTheNext() {
    Project project =
        project(9)
            .activity(activity("a", mode(1, 3, 0), mode(4, 1, 5)))
            .activity(activity("b", mode(1, 1, 5), mode(2, 1, 4), mode(3, 1, 1)))
            .build();
    ModeReduction reduction = ModeReduction.of(Network.of(project));
    assertThat(reduction.modes(0)).containsExactly(1);
    assertThat(reduction.modes(1)).containsExactly(1);
    assertThat(reduction.budgets()).isEmpty();
    assertThat(ModeReduction.withoutDominance(Network.of(project)).modes(1)).containsExactly(1, 2);
  }

  @Test
  void longerModeStaysWhereItsFinishIsHeldBack() {
    Project project =
        project(9)
            .activity(activity("a", mode(5, 1, 0)))
            .activity(activity("b", mode(1, 1, 0), mode(5, 1, 0)))
            .link(Link.of("a", "b", Link.Type.FINISH_FINISH, 0))
            .build();
    assertThat(ModeReduction.of(Network.of(project)).modes(1)).containsExactly(0, 1);
  }

  @Test
  void overspentBudgetIsInfeasible() {
    Project project = project(3).activity(activity("a", mode(1, 1, 5), mode(2, 1, 4))).build();
    assertThat(ModeReduction.of(Network.of(project)).isInfeasible()).isTrue();
  }
}
