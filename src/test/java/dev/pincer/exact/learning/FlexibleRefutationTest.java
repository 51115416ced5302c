package dev.pincer.exact.learning;

import static dev.pincer.exact.learning.RefutationTest.bisect;
import static dev.pincer.exact.learning.RefutationTest.descend;
import static dev.pincer.exact.learning.RefutationTest.fits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.proof.DerivationLog;
import dev.pincer.exact.learning.proof.ProofNumbers;
import dev.pincer.exact.learning.proof.Recorder;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.network.Network;
import dev.pincer.testing.Claims;
import dev.pincer.testing.HardProjects;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@link RefutationTest} does, with modes, maximum lags and calendars. */
public class FlexibleRefutationTest {
  private static final int SEEDS = 2 * Integer.getInteger("pincer.seeds", 120);

  @Test
  public void projectsThatNeedSearchAreRefutedWithProof() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = HardProjects.mixed(seed);
      if (fits(project)) {
        assertThat(descend(project)).as("seed %d", seed).isEqualTo(bisect(project));
      }
    }
  }

  /** The lag outlasts the quick mode, which the budget rules out, but not the slow one. */
  @Test
  void linkFromAStartDoesNotKeepTwoUsersOfAMachineApart() {
    Mode slow = Mode.builder().duration(5).demand("crane", 1).build();
    Mode quick = slow.toBuilder().duration(2).use("coins", 1).build();
    Project project =
        Project.builder()
            .resource("crane", 1)
            .budget("coins", 0)
            .activity(Activity.builder("a").modes(List.of(slow, quick)).build())
            .activity(Activity.builder("b").duration(3).demand("crane", 1).build())
            .link(Link.of("a", "b", Link.Type.START_START, 2))
            .build();
    assertThat(descend(project)).isEqualTo(bisect(project)).isEqualTo(8);
  }

  /** With a budget nothing notices the cycle, and one conflict has 100,000 laps to explain. */
  @Test
  void cycleThatCreepsThroughAWindowIsExplained() {
    Project project =
        Project.builder()
            .resource("crane", 1)
            .budget("coins", 1)
            .activity(Activity.builder("a").duration(1_000).demand("crane", 1).build())
            .activity(Activity.builder("b").duration(1_000).demand("crane", 1).build())
            .activity(Activity.builder("long").duration(200_001).build())
            .maximumLag(Link.of("a", "b", Link.Type.START_START, 999))
            .maximumLag(Link.of("b", "a", Link.Type.START_START, 999))
            .build();
    assertThat(descend(project)).isEqualTo(project.horizon() + 1);
  }

  @Test
  void clauseOfVeryManyLikeStepsExpandsNoMoreThanTheCheckerAllows() throws IOException {
    Project project =
        Project.builder()
            .activity(Activity.builder("a").duration(1).build())
            .activity(Activity.builder("b").duration(1).build())
            .link("a", "b")
            .build();
    DerivationLog log = new DerivationLog();
    Recorder recorder = new Recorder(log, new ProofNumbers(Network.of(project)));
    Explanation why = new Explanation(recorder);
    for (int lap = 0; lap < 1_000_000; lap++) {
      why.step(Rule.LINK, 0, 1, 0, 0);
    }
    recorder.refuted(2, why);
    assertThat(Claims.verdict(project, new DerivationCertificate(2, log.toProof())).problems())
        .isEmpty();
  }

  @Test
  public void cycleThatIsAStepTooLongFailsAtOnceOnAnyHorizon() {
    Project project =
        Project.builder()
            .resource("crane", 1)
            .activity(Activity.builder("a").duration(1_000).demand("crane", 1).build())
            .activity(Activity.builder("b").duration(1_000).demand("crane", 1).build())
            .activity(Activity.builder("long").duration(400_000_001).build())
            .maximumLag(Link.of("a", "b", Link.Type.START_START, 999))
            .maximumLag(Link.of("b", "a", Link.Type.START_START, 999))
            .build();
    assertThat(descend(project)).isEqualTo(project.horizon() + 1);
  }
}
