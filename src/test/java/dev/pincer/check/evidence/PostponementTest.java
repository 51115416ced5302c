package dev.pincer.check.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.RandomProjects;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostponementTest {
  private static Project dueBy(Project project, int end) {
    Project.Builder due = project.toBuilder();
    for (Activity activity : project.activities()) {
      due.replace(
          activity.toBuilder().deadline(Math.min(end, activity.deadline().orElse(end))).build());
    }
    return due.build();
  }

  @Test
  void refutesNothingFeasibleAndNearlyAllElse() {
    List<Boolean> refuted = new ArrayList<>();
    for (int seed = 0; seed < 600; seed++) {
      Project project = RandomProjects.general(seed);
      int optimum = Enumeration.optimum(project).orElse(-1);
      if (optimum < 0) {
        refuted.add(Postponement.refutes(project));
      } else if (optimum > 0) {
        assertThat(Postponement.refutes(project)).as("seed " + seed).isFalse();
        assertThat(Postponement.refutes(dueBy(project, optimum))).as("seed " + seed).isFalse();
        refuted.add(Postponement.refutes(dueBy(project, optimum - 1)));
      }
    }
    assertThat(refuted).hasSizeGreaterThan(500).filteredOn(done -> !done).hasSizeLessThan(4);
  }

  @Test
  void givesUpOnTooManyCasesWithoutClaimingAnything() {
    Project.Builder queue = Project.builder().resource("crew", 1);
    int work = 0;
    for (int index = 0; index < 30; index++) {
      queue.activity(Activity.builder("a" + index).duration(9 + index).demand("crew", 1).build());
      work += 9 + index;
    }
    assertThat(Postponement.refutes(dueBy(queue.build(), work - 1))).isFalse();
  }
}
