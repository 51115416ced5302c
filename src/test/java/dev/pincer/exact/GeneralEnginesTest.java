package dev.pincer.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.exact.choco.ChocoEngine;
import dev.pincer.exact.cpsat.CpSatEngine;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.Searches;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** CP-SAT and Choco, each alone, on modes, budgets, maximum lags and calendars. */
class GeneralEnginesTest {
  private static final int SEEDS = Integer.getInteger("pincer.seeds", 100);
  private static final Map<String, Method> ENGINES =
      Map.of(
          "choco", new ChocoEngine(),
          "choco-intervals", ChocoEngine.withoutClauses(),
          "steps", new CpSatEngine("steps"),
          "bound", new CpSatEngine("bound"),
          "plain", CpSatEngine::runPlain);

  @BeforeAll
  static void loadCpSat() {
    assertThat(NativeLibrary.load()).isEmpty();
  }

  private static OptionalInt solve(Method engine, Search search) {
    engine.run(search);
    assertThat(search.bounds().lower()).isEqualTo(search.bounds().upper());
    if (search.bounds().best() == null) {
      return OptionalInt.empty();
    }
    assertThat(Checker.check(search.bounds().best().toSchedule(search.network())).problems())
        .isEmpty();
    return OptionalInt.of(search.bounds().upper() * search.network().grain());
  }

  @Test
  void agreeWithEnumeration() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = MixedProjects.any(seed);
      if (Conflicts.obvious(Network.of(project)).isEmpty()) {
        OptionalInt optimum = Enumeration.optimum(project);
        feasible += optimum.isPresent() ? 1 : 0;
        for (Map.Entry<String, Method> engine : ENGINES.entrySet()) {
          assertThat(solve(engine.getValue(), Searches.of(project)))
              .as("%s, seed %d", engine.getKey(), seed)
              .isEqualTo(optimum);
        }
      }
    }
    assertThat(feasible).isGreaterThan(SEEDS / 4);
  }

  /** Only projects of this size make the engines learn, so that a wrong explanation would show. */
  @Test
  void agreeOnProjectsTooLargeToEnumerate() {
    List<Set<Feature>> kinds =
        List.of(
            Set.of(Feature.MODES),
            Set.of(Feature.MODES, Feature.CALENDARS),
            Set.of(Feature.MAXIMUM_LAGS),
            EnumSet.allOf(Feature.class));
    for (int seed = 0; seed < SEEDS / 8; seed++) {
      Project project = MixedProjects.create(seed, 11, kinds.get(seed % kinds.size()));
      if (Conflicts.obvious(Network.of(project)).isEmpty()) {
        assertThat(solve(new ChocoEngine(), Searches.of(project)))
            .as("seed %d", seed)
            .isEqualTo(solve(new CpSatEngine("light"), Searches.of(project)));
      }
    }
  }

  /** A change of capacity far ahead lengthens every window, so that Choco's domains are bounded. */
  @Test
  void chocoAgreesWithEnumerationOnBoundedDomains() {
    Resource idle = Resource.of("Idle", 1).withCapacityDuring(60_000, 60_001, 0);
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Project project = MixedProjects.with(seed, Feature.MODES);
      if (Conflicts.obvious(Network.of(project)).isEmpty()) {
        assertThat(
                solve(new ChocoEngine(), Searches.of(project.toBuilder().resource(idle).build())))
            .as("seed %d", seed)
            .isEqualTo(Enumeration.optimum(project));
      }
    }
  }

  private static Project quickOrSlow(int slow) {
    Project.Builder project = Project.builder().resource("crew", 1_000).budget("coins", 1);
    Mode hurried = Mode.builder().duration(1).demand("crew", 900).use("coins", 1).build();
    Mode steady = Mode.builder().duration(slow).demand("crew", 200).build();
    for (String id : List.of("a", "b")) {
      project.activity(Activity.builder(id).modes(List.of(hurried, steady)).build());
    }
    return project.build();
  }

  /** Its cumulative constraint throws on a duration whose domain is bounded. */
  @Test
  void chocoTakesModesThatLieFarApartOrDeclinesThem() {
    assertThat(solve(new ChocoEngine(), Searches.of(quickOrSlow(500)))).hasValue(500);
    assertThat(new ChocoEngine().unavailable(Network.of(quickOrSlow(300_000))))
        .get()
        .asString()
        .contains("too widely");
  }

  @Test
  void declineLongCalendarsUntilAScheduleShortensThem() {
    WorkCalendar weekdays = WorkCalendar.startingOn(LocalDate.of(2027, 3, 1));
    Project.Builder project =
        Project.builder()
            .calendar(weekdays)
            .calendar("always", weekdays.withWorkingDays(EnumSet.allOf(DayOfWeek.class)))
            .activity(Activity.builder("cure").duration(1).calendar("always").build());
    for (int index = 0; index < 200; index++) {
      project.activity(Activity.builder("a" + index).duration(6).build());
    }
    for (Engine engine : List.of(new CpSatEngine("light"), new ChocoEngine())) {
      Search search = Searches.of(project.build());
      assertThat(engine.unavailable(search)).get().asString().contains("too large");
      search.bounds().lookOnlyBelow(20);
      assertThat(engine.unavailable(search)).isEmpty();
      assertThat(solve(engine, search)).hasValue(8);
    }
  }
}
