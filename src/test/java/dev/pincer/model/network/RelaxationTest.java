package dev.pincer.model.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.bound.quick.QuickBounds;
import dev.pincer.check.Checker;
import dev.pincer.check.evidence.CertificateCheck;
import dev.pincer.check.evidence.Rejection;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.search.Search;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.Searches;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Modes, maximum lags and calendars in the model, the network and the checker. */
class RelaxationTest {
  @Test
  void everyScheduleIsOneOfTheRelaxationAndMeetsTheTies() {
    for (long seed = 0; seed < 400; seed++) {
      Project project = MixedProjects.any(seed);
      Network network = Network.inSteps(project, project.horizon());
      int end = Math.min(project.horizon(), 8);
      Enumeration.forEach(project, end, schedule -> requireWithin(network, schedule));
    }
  }

  private static void requireWithin(Network network, Schedule schedule) {
    boolean holds = network.positiveCycle().isEmpty();
    holds &= network.criticalPath() <= schedule.makespan();
    holds &= network.makespan(schedule.starts(), schedule.modes()) == schedule.makespan();
    for (int activity = 0; activity < network.size(); activity++) {
      int start = schedule.start(activity);
      holds &= start >= network.heads()[activity];
      holds &= start + network.tails()[activity] <= schedule.makespan();
      holds &= start + network.durations()[activity] <= network.latestFinishes()[activity];
    }
    for (Tie tie : network.ties()) {
      int from = timeOf(schedule, tie.from());
      int to = timeOf(schedule, tie.to());
      holds &= to >= tie.earliest(from) && from <= tie.latest(to);
    }
    if (!holds) {
      throw new AssertionError(schedule + " of " + network.project());
    }
  }

  private static int timeOf(Schedule schedule, int point) {
    int activity = Tie.activityOf(point);
    return Tie.isFinish(point) ? schedule.finish(activity) : schedule.start(activity);
  }

  @Test
  void checkerAcceptsExactlyTheEnumeratedSchedules() {
    int accepted = 0;
    for (long seed = 0; seed < 300; seed++) {
      Project project = MixedProjects.any(seed);
      Set<Schedule> feasible = new HashSet<>();
      Enumeration.forEach(project, 7, feasible::add);
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 60; trial++) {
        int[] modes =
            project.activities().stream()
                .mapToInt(own -> random.nextInt(own.modes().size()))
                .toArray();
        Schedule schedule =
            Schedule.of(project, random.ints(modes.length, 0, 6).toArray()).withModes(modes);
        if (schedule.makespan() <= 7) {
          assertThat(Checker.check(schedule).accepted())
              .as("seed %d", seed)
              .isEqualTo(feasible.contains(schedule));
          accepted += feasible.contains(schedule) ? 1 : 0;
        }
      }
    }
    assertThat(accepted).isGreaterThan(500);
  }

  @Test
  void quickBoundsAreTrueAndConfirmedAndTheHorizonIsLongEnough() throws Rejection {
    int feasible = 0;
    for (long seed = 0; seed < 600; seed++) {
      Project project = MixedProjects.any(seed);
      Search search = Searches.of(project);
      QuickBounds.run(search);
      new CertificateCheck(project).confirm(search.bounds().certificate().orElseThrow());
      OptionalInt optimum = Enumeration.optimum(project);
      if (optimum.isPresent()) {
        feasible++;
        assertThat(optimum.getAsInt())
            .as("seed %d", seed)
            .isBetween(search.bounds().lower() * search.network().grain(), project.horizon());
      }
    }
    assertThat(feasible).isBetween(200, 550);
  }
}
