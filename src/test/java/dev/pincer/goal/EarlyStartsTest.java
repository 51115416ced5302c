package dev.pincer.goal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.network.Network;
import dev.pincer.search.Solution;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarlyStartsTest {
  private static boolean isFeasible(Network network, int[] starts, int[] modes) {
    return Checker.check(new Solution(starts, modes).toSchedule(network)).problems().isEmpty();
  }

  @Test
  void nothingStartsLaterAndNothingCouldStartSooner() {
    int tested = 0;
    for (int seed = 0; seed < 300; seed++) {
      Project project = MixedProjects.any(seed);
      Network network = Network.of(project);
      List<Schedule> all = new ArrayList<>();
      if (!network.isClassic() && network.size() <= 4) {
        Enumeration.forEach(project, Math.min(project.horizon(), 9), all::add);
      }
      for (int index = all.size() - 1; index >= 0; index -= 1 + all.size() / 4) {
        Solution late = new Solution(network.toStarts(all.get(index)), all.get(index).modes());
        Solution early = EarlyStarts.of(network, late);
        assertThat(isFeasible(network, early.starts(), early.modes())).isTrue();
        for (int activity = 0; activity < network.size(); activity++) {
          int[] moved = early.starts().clone();
          assertThat(moved[activity]).isLessThanOrEqualTo(late.starts()[activity]);
          while (--moved[activity] >= 0) {
            assertThat(isFeasible(network, moved, early.modes())).as("seed %d", seed).isFalse();
          }
        }
        tested++;
      }
    }
    assertThat(tested).isGreaterThan(200);
  }

  @Test
  void scheduleThatGetsShorterCountsForTheStatus() {
    Project project =
        Project.builder()
            .activity(Activity.builder("deliver").duration(1).build())
            .activity(Activity.builder("pour").duration(2).build())
            .activity(Activity.builder("sweep").duration(2).build())
            .link(Link.of("deliver", "pour"))
            .maximumLag(Link.of("deliver", "pour", Link.Type.FINISH_START, 0))
            .build();
    Options options =
        Options.builder()
            .method("late", (own, context) -> context.offer(Schedule.of(own, new int[] {2, 3, 1})))
            .build();
    Result result = Pincer.solve(project, options);
    assertThat(result.schedule().orElseThrow().starts()).containsExactly(0, 1, 0);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }
}
