package dev.pincer.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.io.ProjectFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.LargePlans;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.Searches;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
    if (!search.network().isClassic()) {
      GeneticSearch.run(search);
    }
    return best(search);
  }

  @Test
  void findsTheOptimumOfSmallProjects() {
    int feasible = 0;
    for (int seed = 0; seed < 120; seed++) {
      Project project = MixedProjects.create(seed, 2 + seed % 4, FEATURES.get(seed % 3));
      Search search = Searches.of(project, 600);
      if (search.network().isFlexible()) {
        GeneticSearch.run(search);
        OptionalInt optimum = Enumeration.optimum(project);
        int found = best(search).map(Schedule::makespan).orElse(-1);
        assertThat(found).as("seed %d", seed).isEqualTo(optimum.orElse(-1));
        assertThat(optimum.isEmpty() || search.bounds().lower() == 0).isTrue();
        feasible += optimum.isPresent() ? 1 : 0;
      }
    }
    assertThat(feasible).isGreaterThan(45);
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

  @Test
  void meetsBudgetsThatPullAgainstEachOther() {
    for (int seed = 0; seed < 10; seed++) {
      assertThat(search(withTightBudgets(seed, 30), 2_000)).as("seed %d", seed).isPresent();
    }
  }

  /** Each budget is what a hidden choice uses: the modes that use the least of all together. */
  private static Project withTightBudgets(int seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    Project.Builder project = Project.builder().resource("crew", 12);
    int[] amounts = new int[3];
    for (int index = 0; index < size; index++) {
      List<Mode> modes = new ArrayList<>();
      int[] thriftiest = {99};
      while (modes.size() < 3) {
        int[] uses = random.ints(amounts.length, 0, 10).toArray();
        Mode.Builder mode = Mode.builder().duration(random.nextInt(1, 10));
        IntStream.range(0, uses.length).forEach(budget -> mode.use("N" + budget, uses[budget]));
        modes.add(mode.demand("crew", random.nextInt(8)).build());
        thriftiest = IntStream.of(uses).sum() < IntStream.of(thriftiest).sum() ? uses : thriftiest;
      }
      int[] hidden = thriftiest;
      Arrays.setAll(amounts, budget -> amounts[budget] + hidden[budget]);
      project.activity(Activity.builder("a" + index).modes(modes).build());
    }
    IntStream.range(0, amounts.length)
        .forEach(each -> project.budget("N" + each, amounts[each] + 1));
    return project.build();
  }

  @Test
  void improvesOnAScheduleFromElsewhere() {
    Project project = withTightBudgets(3, 80);
    Search thorough = Searches.of(project, 10_000);
    GeneticSearch.run(thorough);
    int known = thorough.bounds().upper();
    Solution solution = thorough.bounds().best();
    int[] delayed = IntStream.of(solution.starts()).map(start -> start + 1).toArray();
    assertThat(search(project, 60).map(Schedule::makespan).orElse(999)).isGreaterThan(known);
    Search brief = Searches.of(project, 60);
    brief.bounds().offer(new Solution(delayed, solution.modes()), "elsewhere");
    GeneticSearch.run(brief);
    assertThat(best(brief).orElseThrow().makespan()).isLessThanOrEqualTo(known);
  }

  @Test
  void meetsDeadlinesAndFixedStartsOnCalendars() {
    for (int seed = 0; seed < 2; seed++) {
      Project free = LargePlans.onCalendars(seed, 200, 15);
      Schedule known = search(free, 300).orElseThrow();
      Project.Builder tied = free.toBuilder();
      for (int task = 0; task < 200; task += 5) {
        Activity.Builder own = free.activities().get(task).toBuilder();
        tied.replace(
            (task % 20 == 0 ? own.fixedStart(known.start(task)) : own.deadline(known.finish(task)))
                .build());
      }
      assertThat(search(tied.build(), 600)).as("seed %d", seed).isPresent();
    }
  }

  @Test
  void firstPassSchedulesALargePlanOnCalendars() {
    assertThat(search(LargePlans.onCalendars(1, 1_000, 50), 1)).isPresent();
  }

  @Test
  void reachesNearlyAllPublishedOptima() throws IOException {
    Path data = SharedData.path("data");
    int solved = 0;
    for (String row : Files.readAllLines(data.resolve("best-known-other.csv"))) {
      String[] cells = row.split(",", -1);
      if (cells[0].equals("mm-j10") && cells[1].endsWith("_1")) {
        Project project = ProjectFiles.read(data.resolve("modes/mm-j10/" + cells[1] + ".mm"));
        int excess = search(project, 3_000).orElseThrow().makespan() - Integer.parseInt(cells[3]);
        assertThat(excess).as(cells[1]).isBetween(0, 2);
        solved += excess == 0 ? 1 : 0;
      }
    }
    assertThat(solved).isGreaterThan(48);
  }
}
