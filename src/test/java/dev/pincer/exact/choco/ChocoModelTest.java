package dev.pincer.exact.choco;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.exact.Windows;
import dev.pincer.generate.Generator;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.Searches;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size of Choco's model must not follow the length of the windows. */
class ChocoModelTest {
  @ParameterizedTest
  @CsvSource({"1000, 1000, 60000", "2000, 10, 1500", "10, 5000, 60000"})
  void longWindowsCostNoLiterals(int activities, int longest, int end) {
    Project project = new Generator(activities, 4, 1.5, 0.75, 0.2, longest).generate(1);
    Windows windows = new Windows(Network.inSteps(project, end), end);
    assertThat(windows.anyEmpty()).isFalse();
    ChocoProblem problem = ChocoProblem.ofIntervals(windows, 0, Searches.of(project).bounds());
    assertThat(problem.model().getSolver().getSat().nVars()).isLessThan(20 * activities);
  }

  @Test
  void aMachineWithManyTasksGetsNoOrders() {
    Project.Builder project = Project.builder().resource("Lathe", 1);
    for (int index = 0; index < 1_000; index++) {
      project.activity(Activity.builder("a" + index).duration(1).demand("Lathe", 1).build());
    }
    Windows windows = new Windows(Network.of(project.build()), 1_000);
    assertThat(new ChocoModel(windows, List.of()).newOrders()).isEmpty();
  }

  /** A change of capacity far ahead lengthens every window, so that the domains are bounded. */
  @Test
  void boundedDomainsAgreeWithEnumeration() {
    Resource idle = Resource.of("Idle", 1).withCapacityDuring(20_000, 20_001, 0);
    for (int seed = 0; seed < Integer.getInteger("pincer.seeds", 40); seed++) {
      Project project = RandomProjects.create(seed, 6, false);
      Search search = Searches.of(project.toBuilder().resource(idle).build());
      assertThat(search.network().horizon()).isGreaterThan(20_000);
      new ChocoEngine().run(search);
      assertThat(search.bounds().lower())
          .as("seed %d", seed)
          .isEqualTo(search.bounds().upper())
          .isEqualTo(Enumeration.optimum(project).orElseThrow());
      assertThat(Checker.check(search.bounds().best().toSchedule(search.network())).problems())
          .isEmpty();
    }
  }
}
