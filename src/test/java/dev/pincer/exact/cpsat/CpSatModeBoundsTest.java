package dev.pincer.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.bound.weighting.WeightingBound;
import dev.pincer.check.evidence.CertificateCheck;
import dev.pincer.check.evidence.Rejection;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.choco.ChocoEngine;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Network;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.search.SuggestedModes;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.Searches;
import java.util.List;
import org.junit.jupiter.api.Test;

class CpSatModeBoundsTest {
  private static final int SEEDS = Integer.getInteger("pincer.seeds", 50);

  private static Project mixed(int seed) {
    return seed % 2 == 0 ? MixedProjects.with(seed, Feature.MODES) : MixedProjects.any(seed);
  }

  /** Returns three activities in a row, each with one of two modes. */
  private static Project.Builder chain(Mode.Builder one, Mode.Builder other) {
    Project.Builder project = Project.builder();
    for (String id : List.of("a", "b", "c")) {
      project.activity(Activity.builder(id).modes(List.of(one.build(), other.build())).build());
    }
    return project.link("a", "b").link("b", "c");
  }

  /** A mix of the modes could hurry one and a half activities. */
  @Test
  void theRelaxationChoosesWholeModesAndSuggestsThem() {
    Search search =
        Searches.of(
            chain(Mode.builder().duration(1).use("coins", 2), Mode.builder().duration(5))
                .budget("coins", 3)
                .build());
    assertThat(CpSatModeBounds.relax(search)).isTrue();
    assertThat(search.bounds().lower()).isEqualTo(11);
    assertThat(SuggestedModes.of(search).all().get(0)).containsExactlyInAnyOrder(0, 1, 1);
  }

  @Test
  void provesBudgetsInfeasibleThatAMixOfModesWouldKeep() {
    Search search =
        Searches.of(
            chain(
                    Mode.builder().duration(1).use("gold", 2),
                    Mode.builder().duration(1).use("silver", 2))
                .budget("gold", 3)
                .budget("silver", 3)
                .build());
    WeightingBound.run(search);
    assertThat(search.bounds().closed()).isFalse();
    CpSatModeBounds.run(search);
    assertThat(search.bounds().closed()).isTrue();
  }

  /** At most two run at once, and one can be hurried, so the optimum is one of each duration. */
  @Test
  void theLargestNumbersOverflowNothing() throws Rejection {
    int quick = 60_000_001;
    int slow = 100_000_000;
    Project.Builder builder =
        Project.builder().resource("crew", 1_000_000_000).budget("coins", 999_999_999);
    Mode.Builder mode = Mode.builder().demand("crew", 400_000_000).duration(slow);
    List<Mode> modes =
        List.of(mode.build(), mode.duration(quick).use("coins", 999_999_999).build());
    for (String id : List.of("a", "b", "c")) {
      builder.activity(Activity.builder(id).modes(modes).build());
    }
    Project project = builder.build();
    Search search = Searches.of(project);
    CpSatModeBounds.run(search);
    assertThat(search.bounds().certified()).isBetween(slow + quick / 3, slow + quick);
    new CertificateCheck(project).confirm(search.bounds().certificate().orElseThrow());
    new CpSatEngine("light").run(search);
    assertThat(search.bounds().lower()).isEqualTo(search.bounds().upper()).isEqualTo(slow + quick);
    assertThat(new ChocoEngine().unavailable(search)).get().asString().contains("overflow");
  }

  /** The engines then post the weightings, which must cut off no schedule. */
  @Test
  void noScheduleBeatsTheBoundOrTheWeightings() {
    int reached = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = mixed(seed);
      Network network = Network.of(project);
      if (Conflicts.obvious(network).isEmpty()) {
        int optimum =
            Enumeration.optimum(project).stream()
                .map(steps -> steps / network.grain())
                .findAny()
                .orElse(network.horizon() + 1);
        Search search = Searches.of(project);
        CpSatModeBounds.run(search);
        assertThat(search.bounds().lower()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
        reached += search.bounds().lower() == optimum ? 1 : 0;
        for (Method engine : List.of(new CpSatEngine("bound"), new ChocoEngine())) {
          Search helped = Searches.of(project);
          search.bounds().modeWeightings().forEach(helped.bounds()::add);
          search.bounds().weightings().forEach(helped.bounds()::add);
          engine.run(helped);
          assertThat(helped.bounds().lower()).as("seed %d", seed).isEqualTo(optimum);
        }
      }
    }
    assertThat(reached).isGreaterThan(SEEDS / 4);
  }
}
