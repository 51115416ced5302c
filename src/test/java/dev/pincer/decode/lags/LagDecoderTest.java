package dev.pincer.decode.lags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.decode.Direction;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Network;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LagDecoderTest {
  private static Project.Builder crew(int... durations) {
    Project.Builder builder = Project.builder().resource(Resource.of("crew", 1));
    for (int index = 0; index < durations.length; index++) {
      builder.activity(
          Activity.builder("a" + index).duration(durations[index]).demand("crew", 1).build());
    }
    return builder;
  }

  private static LagDecoder decoder(Network network) {
    return new LagDecoder(LagNetwork.of(network), 1, () -> true);
  }

  private static List<String> problems(Network network, int[] starts, int[] modes) {
    return Checker.check(network.toSchedule(starts).withModes(modes)).problems();
  }

  @Test
  void pushesWhatIsTooEarlyForAMaximumLag() {
    Network network =
        Network.of(
            crew(5, 2)
                .activity(Activity.builder("mix").duration(1).build())
                .link(Link.of("mix", "a1"))
                .maximumLag(Link.of("mix", "a1", Link.Type.START_START, 2))
                .build());
    int[] starts = new int[3];
    assertThat(decoder(network).forward(new int[] {0, 2, 1}, new int[3], new int[3], starts))
        .isZero();
    assertThat(starts).containsExactly(0, 5, 3);
  }

  @Test
  void changesAnOrderThatPushingCannotMend() {
    Network network =
        Network.of(
            crew(2, 5, 1)
                .link(Link.of("a0", "a1"))
                .link(Link.of("a0", "a2"))
                .maximumLag(Link.of("a0", "a2", Link.Type.FINISH_START, 1))
                .build());
    int[] list = {0, 1, 2};
    int[] starts = new int[3];
    assertThat(decoder(network).forward(list, new int[3], new int[3], starts)).isZero();
    assertThat(list).containsExactly(0, 2, 1);
    assertThat(starts).containsExactly(0, 3, 2);
  }

  @Test
  void carriesTheCallersReleasesBackAlongMaximumLags() {
    Network network =
        Network.inSteps(
            crew(2, 3)
                .link(Link.of("a0", "a1"))
                .maximumLag(Link.of("a0", "a1", Link.Type.FINISH_START, 1))
                .build(),
            1_000);
    int[] starts = new int[2];
    assertThat(decoder(network).forward(new int[] {0, 1}, new int[2], new int[] {0, 500}, starts))
        .isZero();
    assertThat(starts).containsExactly(497, 500);
  }

  @Test
  void failsWhereNoOrderWorks() {
    Network network =
        Network.of(
            crew(3, 2)
                .link(Link.of("a0", "a1", Link.Type.START_START, 0))
                .maximumLag(Link.of("a0", "a1", Link.Type.START_START, 1))
                .build());
    assertThat(decoder(network).forward(new int[] {0, 1}, new int[2], new int[2], new int[2]))
        .isEqualTo(LagDecoder.FAILED);
    assertThat(LagNetwork.of(network).tightened(() -> false).isHopeless()).isTrue();
  }

  @Test
  void justifiesEveryFeasibleScheduleBothWays() {
    int justified = 0;
    for (int seed = 0; seed < 150; seed++) {
      Project project = MixedProjects.any(seed);
      Network network = Network.inSteps(project, project.horizon());
      LagNetwork lags = LagNetwork.of(network).tightened(() -> false);
      for (Schedule schedule : someSchedules(project, seed)) {
        assertThat(lags.isHopeless()).as("seed %d", seed).isFalse();
        int[] modes = schedule.modes();
        int[] right = schedule.starts();
        assertThat(new LagDecoder(lags, 1, () -> true).justify(Direction.BACKWARD, modes, right))
            .as("seed %d", seed)
            .isZero();
        assertThat(problems(network, right, modes)).as("seed %d", seed).isEmpty();
        assertThat(network.makespan(right, modes)).isLessThanOrEqualTo(schedule.makespan());
        int[] left = schedule.starts();
        assertThat(new LagDecoder(lags, 1, () -> true).justify(Direction.FORWARD, modes, left))
            .isZero();
        assertThat(problems(network, left, modes)).as("seed %d", seed).isEmpty();
        assertThat(LagDecoder.early(network, schedule.starts(), modes)).hasSameSizeAs(left);
        for (int activity = 0; activity < left.length; activity++) {
          assertThat(left[activity]).isLessThanOrEqualTo(schedule.start(activity));
        }
        justified++;
      }
    }
    assertThat(justified).isGreaterThan(200);
  }

  private static List<Schedule> someSchedules(Project project, int seed) {
    List<Schedule> all = new ArrayList<>();
    Enumeration.optimum(project)
        .ifPresent(
            best -> Enumeration.forEach(project, Math.min(project.horizon(), best + 1), all::add));
    return all.size() <= 5
        ? all
        : new SplittableRandom(seed).ints(5, 0, all.size()).mapToObj(all::get).toList();
  }
}
