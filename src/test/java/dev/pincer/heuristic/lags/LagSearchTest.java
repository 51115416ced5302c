package dev.pincer.heuristic.lags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.model.Project;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class LagSearchTest {
  private static final Feature[][] MIXES = {
    {Feature.MAXIMUM_LAGS},
    {Feature.MAXIMUM_LAGS, Feature.MODES},
    {Feature.MAXIMUM_LAGS, Feature.CALENDARS},
    Feature.values()
  };

  private static Search search(Project project, long schedules, long seed) {
    Budget budget = Budget.of(Double.POSITIVE_INFINITY, schedules, () -> false);
    return Search.start(Network.of(project), budget, progress -> {}, seed, 1);
  }

  @Test
  void agreesWithEnumeration() {
    int feasible = 0;
    List<Integer> missed = new ArrayList<>();
    for (int seed = 0; seed < 300; seed++) {
      Project project = MixedProjects.with(seed, MIXES[seed % MIXES.length]);
      OptionalInt optimum = Enumeration.optimum(project);
      Search search = search(project, 300, seed);
      LagSearch.run(search);
      Solution best = search.bounds().best();
      if (best != null) {
        assertThat(Checker.check(best.toSchedule(search.network())).problems())
            .as("seed %d", seed)
            .isEmpty();
      }
      if (optimum.isPresent()) {
        feasible++;
        if (best == null || best.toSchedule(search.network()).makespan() != optimum.getAsInt()) {
          missed.add(seed);
        }
      }
    }
    assertThat(feasible).isGreaterThan(150);
    assertThat(missed).hasSizeLessThan(2);
  }
}
