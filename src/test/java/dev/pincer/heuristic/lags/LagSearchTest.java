package dev.pincer.heuristic.lags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.SharedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void repeatsExactlyAndSpendsItsSchedules() {
    Project plan = SplitPlans.create(1, 60, 8, true);
    Search first = search(plan, 200, 7);
    Search second = search(plan, 200, 7);
    LagSearch.run(first);
    LagSearch.run(second);
    assertThat(second.bounds().best().starts()).isEqualTo(first.bounds().best().starts());
    assertThat(first.budget().schedulesSpent()).isEqualTo(200);
  }

  @Test
  void schedulesALargePlanInMinutesInOnePass() {
    Search search = search(SplitPlans.create(1, 2_000, 480, true), 1, 1);
    LagSearch.run(search);
    assertFeasible(search);
  }

  @Test
  void getsActivitiesThatMustOverlapPastAThird() {
    Project project =
        team(2, 40, 7, 7)
            .replace(Activity.builder("a0").duration(40).demand("team", 1).fixedStart(0).build())
            .maximumLag(Link.of("a1", "a2", Link.Type.START_START, 2))
            .maximumLag(Link.of("a2", "a1", Link.Type.START_START, 2))
            .build();
    Search search = search(project, 20, 1);
    LagSearch.run(search);
    assertFeasible(search);
    assertThat(search.bounds().upper()).isEqualTo(47);
  }

  @Test
  void stopsWhenCancelledThoughItHasNoSchedule() {
    Project.Builder builder = team(2, 5, 5, 5);
    for (int index = 0; index < 3; index++) {
      builder.maximumLag(Link.of("a" + index, "a" + ((index + 1) % 3), Link.Type.START_START, 1));
    }
    AtomicInteger polls = new AtomicInteger();
    Budget budget =
        Budget.of(Double.POSITIVE_INFINITY, Budget.UNLIMITED, () -> polls.incrementAndGet() > 500);
    Search search = Search.start(Network.of(builder.build()), budget, progress -> {}, 1, 1);
    LagSearch.run(search);
    assertThat(search.bounds().best()).isNull();
    assertThat(polls.get()).isBetween(501, 505);
  }

  @Test
  void returnsAtOnceFromAPositiveCycle() {
    Project project =
        team(2, 3, 3)
            .link(Link.of("a0", "a1"))
            .maximumLag(Link.of("a0", "a1", Link.Type.START_START, 2))
            .build();
    Search search = search(project, Budget.UNLIMITED, 1);
    LagSearch.run(search);
    assertThat(search.budget().schedulesSpent()).isZero();
    assertThat(search.bounds().best()).isNull();
  }

  @Test
  void improvesOnABetterScheduleFromElsewhere() throws InputException {
    Project project = ProjectFiles.read(SharedData.path("data/lags/max-ubo200/psp3.sch"));
    Search longer = search(project, 2_000, 2);
    LagSearch.run(longer);
    Search alone = search(project, 20, 1);
    LagSearch.run(alone);
    int good = longer.bounds().upper();
    assertThat(alone.bounds().upper()).isGreaterThan(good + 2);
    Search helped = search(project, 20, 1);
    int[] delayed =
        Arrays.stream(longer.bounds().best().starts()).map(start -> start + 1).toArray();
    helped.bounds().offer(new Solution(delayed), "elsewhere");
    LagSearch.run(helped);
    assertThat(helped.bounds().upper()).isLessThanOrEqualTo(good);
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-j30/PSP166.SCH", "max-ubo200/psp35.sch", "max-ubo1000/PSP5.sch"})
  void findsSchedulesForTightBenchmarks(String file) throws InputException {
    Search search = search(ProjectFiles.read(SharedData.path("data/lags/" + file)), 30, 1);
    LagSearch.run(search);
    assertFeasible(search);
  }

  private static Project.Builder team(int capacity, int... durations) {
    Project.Builder builder = Project.builder().resource(Resource.of("team", capacity));
    for (int index = 0; index < durations.length; index++) {
      builder.activity(
          Activity.builder("a" + index).duration(durations[index]).demand("team", 1).build());
    }
    return builder;
  }

  private static void assertFeasible(Search search) {
    Solution best = search.bounds().best();
    assertThat(best).isNotNull();
    assertThat(Checker.check(best.toSchedule(search.network())).problems()).isEmpty();
  }
}
