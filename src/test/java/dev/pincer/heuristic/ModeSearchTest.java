package dev.pincer.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.Searches;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The genetic search alone, on projects with modes, budgets and pauses. */
class ModeSearchTest {
  private static final List<Set<Feature>> FEATURES =
      List.of(
          Set.of(Feature.MODES),
          Set.of(Feature.CALENDARS),
          Set.of(Feature.MODES, Feature.CALENDARS));

  private static Optional<Schedule> best(Search search) {
    Optional<Schedule> best =
        Optional.ofNullable(search.bounds().best()).map(own -> own.toSchedule(search.network()));
    best.ifPresent(schedule -> assertThat(Checker.check(schedule).problems()).isEmpty());
    return best;
  }

  private static Optional<Schedule> search(Project project, int schedules) {
    Search search = Searches.of(project, schedules);
    if (search.network().isFlexible()) {
      GeneticSearch.run(search);
    }
    return best(search);
  }

  @Test
  void findsTheOptimumOfNearlyEverySmallProject() {
    int feasible = 0;
    int missed = 0;
    for (int seed = 0; seed < 240; seed++) {
      Project project = MixedProjects.create(seed, 2 + seed % 4, FEATURES.get(seed % 3));
      Search search = Searches.of(project, 600);
      if (search.network().isFlexible()) {
        GeneticSearch.run(search);
        OptionalInt optimum = Enumeration.optimum(project);
        int found = best(search).map(Schedule::makespan).orElse(-1);
        assertThat(search.bounds().closed() && optimum.isPresent() && found != 0).isFalse();
        feasible += optimum.isPresent() ? 1 : 0;
        missed += found == optimum.orElse(-1) ? 0 : 1;
      }
    }
    assertThat(feasible).isGreaterThan(100);
    assertThat(missed).isLessThanOrEqualTo(0);
  }

  @Test
  void repeatsUnderAScheduleBudget() {
    int found = 0;
    for (int seed = 0; seed < 30; seed++) {
      Project project = MixedProjects.create(seed, 25, FEATURES.get(seed % 3));
      Optional<Schedule> first = search(project, 300);
      assertThat(search(project, 300)).isEqualTo(first);
      found += first.isPresent() ? 1 : 0;
    }
    assertThat(found).isGreaterThan(8);
  }
}
