package dev.pincer.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.heuristic.ActivityLists;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import dev.pincer.search.Solution;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModeDecoderTest {
  private static final List<Set<Feature>> FEATURES =
      List.of(
          Set.of(Feature.MODES),
          Set.of(Feature.CALENDARS),
          Set.of(Feature.MODES, Feature.CALENDARS));

  /** A project, whose budgets hold whatever the modes, with a random list and fitting modes. */
  private record Case(Project project, Network network, int[] list, int[] modes) {
    static List<Case> of(int count, int largest) {
      List<Case> cases = new ArrayList<>();
      for (int seed = 0; seed < count; seed++) {
        SplittableRandom random = new SplittableRandom(seed);
        Project drawn =
            MixedProjects.create(seed, 1 + random.nextInt(largest), FEATURES.get(seed % 3));
        Project.Builder builder = Project.builder();
        drawn.calendar().ifPresent(builder::calendar);
        drawn.calendars().forEach(builder::calendar);
        drawn.resources().forEach(builder::resource);
        drawn.activities().forEach(builder::activity);
        drawn.links().forEach(builder::link);
        drawn.budgets().keySet().forEach(id -> builder.budget(id, 1_000));
        Network network = Network.of(builder.build());
        ModeReduction reduction = ModeReduction.withoutDominance(network);
        if (!reduction.isInfeasible()) {
          int[] modes = new int[network.size()];
          Arrays.setAll(modes, a -> reduction.modes(a)[random.nextInt(reduction.modes(a).length)]);
          int[] list = ActivityLists.byPriority(network, random.doubles(modes.length).toArray());
          cases.add(new Case(network.project(), network, list, modes));
        }
      }
      return cases;
    }

    ModeDecoder decoder(boolean inWords) {
      return new ModeDecoder(network, new SerialPass(network, inWords));
    }

    boolean isFeasible(int[] starts) {
      return Arrays.stream(starts).allMatch(start -> start >= 0)
          && Checker.check(new Solution(starts, modes).toSchedule(network)).problems().isEmpty();
    }

    int[] reversed() {
      return IntStream.range(0, list.length).map(i -> list[list.length - 1 - i]).toArray();
    }
  }

  @Test
  void forwardPassIsFeasibleUnlessItSaysSoAndNothingCanStartSooner() {
    int feasible = 0;
    for (Case each : Case.of(450, 9)) {
      ModeDecoder decoder = each.decoder(true);
      int[] starts = new int[each.list.length];
      int makespan = decoder.forward(each.list, each.modes, starts);
      assertThat(makespan).isEqualTo(each.network.makespan(starts, each.modes));
      assertThat(decoder.violation(each.modes, starts) == 0).isEqualTo(each.isFeasible(starts));
      if (each.isFeasible(starts)) {
        feasible++;
        for (int activity = 0; activity < starts.length; activity++) {
          int[] moved = starts.clone();
          for (int tried = 0; tried < 4 && --moved[activity] >= 0; tried++) {
            assertThat(each.isFeasible(moved)).isFalse();
          }
        }
      }
    }
    assertThat(feasible).isGreaterThan(140);
  }

  @Test
  void backwardPassIsFeasibleUnlessItSaysSoAndNothingCanStartLater() {
    int feasible = 0;
    for (Case each : Case.of(450, 9)) {
      ModeDecoder decoder = each.decoder(false);
      int[] starts = new int[each.list.length];
      int end =
          Math.min(each.network.horizon(), decoder.forward(each.list, each.modes, starts) + 6);
      int[] latest = new int[starts.length];
      Arrays.setAll(latest, activity -> end - activity % 3);
      decoder.backward(each.reversed(), each.modes, end, latest, starts);
      boolean early = Arrays.stream(starts).anyMatch(start -> start < 0);
      if (!early && decoder.violation(each.modes, starts) == 0) {
        feasible++;
        assertThat(each.isFeasible(starts)).isTrue();
        for (int activity = 0; activity < starts.length; activity++) {
          IndexedMode mode = each.network.modes(activity)[each.modes[activity]];
          assertThat(mode.finish(starts[activity])).isLessThanOrEqualTo(latest[activity]);
          int[] moved = starts.clone();
          for (int tried = 0;
              tried < 4 && mode.finish(++moved[activity]) <= latest[activity];
              tried++) {
            assertThat(each.isFeasible(moved)).isFalse();
          }
        }
      } else {
        assertThat(each.isFeasible(starts)).isFalse();
      }
    }
    assertThat(feasible).isGreaterThan(140);
  }

  @Test
  void someListGivesTheOptimumOfItsModes() {
    int decided = 0;
    for (Case each : Case.of(300, 4)) {
      Project.Builder fixed = each.project.toBuilder();
      for (int index = 0; index < each.modes.length; index++) {
        Activity activity = each.project.activities().get(index);
        fixed.replace(
            activity.toBuilder().modes(List.of(activity.modes().get(each.modes[index]))).build());
      }
      if (each.network.hasPlainLinks()) {
        int best = -1;
        ModeDecoder decoder = each.decoder(true);
        int[] starts = new int[each.list.length];
        SplittableRandom random = new SplittableRandom(1);
        for (int tried = 0; tried < 150; tried++) {
          double[] priorities = random.doubles(starts.length).toArray();
          int makespan =
              decoder.forward(
                  ActivityLists.byPriority(each.network, priorities), each.modes, starts);
          if (decoder.violation(each.modes, starts) == 0 && (best < 0 || makespan < best)) {
            best = makespan;
          }
        }
        assertThat(best < 0 ? best : best * each.network.grain())
            .isEqualTo(Enumeration.optimum(fixed.build()).orElse(-1));
        decided++;
      }
    }
    assertThat(decided).isGreaterThan(80);
  }

  @Test
  void bothProfilesAgreeAndJustificationDoesNoHarm() {
    for (Case each : Case.of(150, 40)) {
      int[] starts = new int[each.list.length];
      int[] twin = starts.clone();
      ModeDecoder words = each.decoder(true);
      ModeDecoder segments = each.decoder(false);
      int makespan = words.forward(each.list, each.modes, starts);
      segments.forward(each.list, each.modes, twin);
      assertThat(twin).isEqualTo(starts);
      boolean safe = each.network.hasPlainLinks() && each.isFeasible(starts);
      for (Direction direction : List.of(Direction.BACKWARD, Direction.FORWARD)) {
        int justified = words.justify(direction, each.modes, starts);
        segments.justify(direction, each.modes, twin);
        assertThat(twin).isEqualTo(starts);
        assertThat(!safe || (justified <= makespan && each.isFeasible(starts))).isTrue();
      }
    }
  }

  @Test
  void longSpansFitAsInTheClassicDecoder() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Project.Builder builder = Project.builder().resource("a", 127).resource("b", 5);
      for (int index = 0; index < 40; index++) {
        builder.activity(
            Activity.builder("t" + index)
                .duration(random.nextInt(index % 2 == 0 ? 90 : 28))
                .release(random.nextInt(300))
                .demand("a", random.nextInt(80))
                .demand("b", random.nextInt(4))
                .build());
      }
      Network network = Network.of(builder.build());
      int[] expected = new int[network.size()];
      new Decoder(network).forward(Scheme.SERIAL, network.order(), expected);
      for (boolean inWords : new boolean[] {true, false}) {
        int[] starts = new int[expected.length];
        new ModeDecoder(network, new SerialPass(network, inWords))
            .forward(network.order(), new int[starts.length], starts);
        assertThat(starts).isEqualTo(expected);
      }
    }
  }
}
