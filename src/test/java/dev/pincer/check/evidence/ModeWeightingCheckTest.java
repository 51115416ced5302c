package dev.pincer.check.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.bound.weighting.WeightingBound;
import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.certificate.ModeWeightingCertificate;
import dev.pincer.search.ModeWeighting;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.Searches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ModeWeightingCheckTest {
  private static final int SEEDS = Integer.getInteger("pincer.seeds", 120);
  private static final List<List<Integer>> ONES = Collections.nCopies(3, List.of(1, 1));

  /** At most two of three activities run at once, and there is a coin to hurry only one. */
  private static Project hurried() {
    Project.Builder project = Project.builder().resource("crew", 5).budget("coins", 1);
    Mode quick = Mode.builder().duration(3).demand("crew", 2).use("coins", 1).build();
    Mode slow = Mode.builder().duration(5).demand("crew", 2).build();
    for (String id : List.of("a", "b", "c")) {
      project.activity(Activity.builder(id).modes(List.of(quick, slow)).build());
    }
    return project.build();
  }

  private static boolean accepts(Project project, Certificate certificate) {
    try {
      new CertificateCheck(project).confirm(certificate);
      return true;
    } catch (Rejection rejection) {
      return false;
    }
  }

  private static Project mixed(int seed) {
    return seed % 2 == 0 ? MixedProjects.with(seed, Feature.MODES) : MixedProjects.any(seed);
  }

  @Test
  void columnGenerationFindsWhatTheResourceAloneDoesNotShow() {
    Search search = Searches.of(hurried());
    WeightingBound.addUpResources(search);
    assertThat(search.bounds().certified()).isEqualTo(6);
    WeightingBound.run(search);
    assertThat(search.bounds().certified()).isEqualTo(7);
    assertThat(accepts(hurried(), search.bounds().certificate().orElseThrow())).isTrue();
  }

  @Test
  void tamperedCertificatesAreRejected() {
    assertThat(accepts(hurried(), new ModeWeightingCertificate(7, ONES, 2, List.of(2L)))).isTrue();
    List<Integer> ones = List.of(1, 1);
    assertThat(
            List.of(
                new ModeWeightingCertificate(8, ONES, 2, List.of(2L)),
                new ModeWeightingCertificate(7, ONES, 1, List.of(2L)),
                new ModeWeightingCertificate(7, ONES, -2, List.of(2L)),
                new ModeWeightingCertificate(7, ONES, 2, List.of(0L)),
                new ModeWeightingCertificate(7, ONES, 2, List.of(-9L)),
                new ModeWeightingCertificate(7, ONES, 2, List.of(Long.MAX_VALUE)),
                new ModeWeightingCertificate(7, ONES, 2, List.of()),
                new ModeWeightingCertificate(7, ONES.subList(0, 2), 2, List.of(2L)),
                new ModeWeightingCertificate(7, List.of(ones, ones, List.of(1)), 2, List.of(2L)),
                new ModeWeightingCertificate(7, List.of(ones, ones, List.of(2, 2)), 2, List.of(2L)),
                new ModeWeightingCertificate(
                    1, List.of(ones, ones, List.of(-1, 1)), 2, List.of(2L))))
        .allSatisfy(tampered -> assertThat(accepts(hurried(), tampered)).isFalse());
    Project richer = hurried().toBuilder().budget("coins", 2).build();
    assertThat(accepts(richer, new ModeWeightingCertificate(7, ONES, 2, List.of(2L)))).isFalse();
  }

  /** The link outlasts the short mode, which keeps the two apart only in the relaxation. */
  @Test
  void aLinkFromTheStartDoesNotKeepALongModeApart() {
    List<Mode> modes =
        List.of(Mode.builder().duration(1).build(), Mode.builder().duration(9).build());
    Project project =
        Project.builder()
            .activity(Activity.builder("a").modes(modes).build())
            .activity(Activity.builder("b").duration(3).build())
            .link(Link.of("a", "b", Link.Type.START_START, 1))
            .build();
    assertThatThrownBy(
            () ->
                new CompatibleSets(new Instance(project))
                    .requireAtMost(1, new int[][] {{1, 1}, {1}}))
        .hasMessageContaining("weigh more than 1");
  }

  @Test
  void pricesAloneShowThatTwoBudgetsCannotBothHold() {
    Project.Builder builder = Project.builder().budget("gold", 1).budget("silver", 1);
    Mode gold = Mode.builder().duration(1).use("gold", 1).build();
    Mode silver = Mode.builder().duration(1).use("silver", 1).build();
    for (String id : List.of("a", "b", "c")) {
      builder.activity(Activity.builder(id).modes(List.of(gold, silver)).build());
    }
    Project project = builder.build();
    Search search = Searches.of(project);
    WeightingBound.addUpResources(search);
    assertThat(search.bounds().certified()).isGreaterThan(project.horizon());
    assertThat(accepts(project, search.bounds().certificate().orElseThrow())).isTrue();
  }

  /** Sets of fifty out of six hundred modes come close to the capacity, so no search would end. */
  @Test
  void aSumOfResourcesIsConfirmedWithNoSearch() throws Rejection {
    SplittableRandom random = new SplittableRandom(1);
    Project.Builder project = Project.builder().budget("N", 2_000);
    List<String> resources = List.of("P", "Q", "R", "S");
    resources.forEach(id -> project.resource(id, 1_001));
    for (int index = 0; index < 200; index++) {
      List<Mode> modes = new ArrayList<>();
      while (modes.size() < 3) {
        Mode.Builder mode = Mode.builder().duration(random.nextInt(4, 7));
        resources.forEach(id -> mode.demand(id, 2 * random.nextInt(1, 20)));
        modes.add(mode.use("N", random.nextInt(25)).build());
      }
      project.activity(Activity.builder("a" + index).modes(modes).build());
    }
    Search search = Searches.of(project.build());
    WeightingBound.addUpResources(search);
    assertThat(search.bounds().certified()).isGreaterThan(10);
    new CertificateCheck(project.build()).confirm(search.bounds().certificate().orElseThrow());
  }

  @Test
  void theBoundIsAcceptedAndNoScheduleBeatsIt() throws Rejection {
    int certified = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = mixed(seed);
      Search search = Searches.of(project);
      WeightingBound.run(search);
      for (ModeWeighting weighting : search.bounds().modeWeightings()) {
        new CompatibleSets(new Instance(project))
            .requireAtMost(weighting.capacity(), weighting.weights());
      }
      for (Certificate certificate : search.bounds().certificate().stream().toList()) {
        certified++;
        assertThat(accepts(project, certificate)).as("seed %d", seed).isTrue();
        assertThat(Enumeration.exists(project, certificate.bound() - 1))
            .as("seed %d", seed)
            .isFalse();
      }
    }
    assertThat(certified).isGreaterThan(SEEDS / 2);
  }

  @Test
  void noMadeUpCertificateShowsMoreThanTheOptimum() {
    int exact = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = mixed(seed);
      SplittableRandom random = new SplittableRandom(seed);
      for (int optimum : Enumeration.optimum(project).stream().toArray()) {
        for (int trial = 0; trial < 30; trial++) {
          List<List<Integer>> weights =
              project.activities().stream()
                  .map(each -> random.ints(each.modes().size(), 0, 3).boxed().toList())
                  .toList();
          List<Long> prices = random.longs(project.budgets().size(), 0, 4).boxed().toList();
          int capacity = random.nextInt(5);
          assertThat(
                  accepts(
                      project,
                      new ModeWeightingCertificate(optimum + 1, weights, capacity, prices)))
              .as("seed %d", seed)
              .isFalse();
          exact +=
              accepts(project, new ModeWeightingCertificate(optimum, weights, capacity, prices))
                  ? 1
                  : 0;
        }
      }
    }
    assertThat(exact).isGreaterThan(SEEDS);
  }
}
