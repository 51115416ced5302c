package dev.pincer.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.Checker;
import dev.pincer.exact.learning.proof.DerivationLog;
import dev.pincer.exact.learning.propagator.Split;
import dev.pincer.generate.Generator;
import dev.pincer.model.Project;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.search.Weighting;
import dev.pincer.testing.Claims;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.HardProjects;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.Searches;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs solvers alone, and has the checker confirm every schedule and every refutation. */
public class RefutationTest {
  private static final int MOST_CONFLICTS = 200_000;
  private static final int MOST_POLLS = 1_000_000;
  private static final int SEEDS = Integer.getInteger("pincer.seeds", 120);

  /** Solvers of one project that write to one log and trade clauses. */
  private static final class Team {
    final Network network;
    final Commons commons;
    final DerivationLog log = new DerivationLog();

    Team(Project project) {
      network = Network.of(project);
      commons = Commons.of(Searches.of(project));
      commons.logTo(log);
    }

    Solver solverFor(int end) {
      return solverFor(end, commons.splits(thirds(), end));
    }

    Solver solverFor(int end, List<Split> splits) {
      Solver solver = commons.solverFor(end, splits);
      if (solver != null) {
        solver.useEnergyOf(commons.loads(thirds()));
      }
      return solver;
    }

    /** No three activities run at once that each need more than a third of a resource. */
    private List<Weighting> thirds() {
      List<Weighting> weightings = new ArrayList<>();
      for (int index = 0; index < Math.min(2, network.capacities().length); index++) {
        int resource = index;
        int[] weights =
            Arrays.stream(network.demands())
                .mapToInt(row -> 3 * row[resource] > network.capacities()[resource] ? 1 : 0)
                .toArray();
        weightings.add(new Weighting(weights, 2));
      }
      return weightings;
    }

    /** Returns the makespan of a schedule that finishes by the end, if there is one. */
    OptionalInt decide(Solver solver, int end) {
      int[] polls = {0};
      Solver.Answer answer =
          solver == null
              ? Solver.Answer.NONE
              : solver.solve(() -> solver.conflicts() > MOST_CONFLICTS || ++polls[0] > MOST_POLLS);
      if (answer == Solver.Answer.NONE) {
        requireProofOf(end + 1);
        return OptionalInt.empty();
      }
      assertThat(answer).isEqualTo(Solver.Answer.SCHEDULE);
      assertThat(Checker.check(solver.solution().toSchedule(network)).problems()).isEmpty();
      assertThat(solver.solution().makespan(network)).isLessThanOrEqualTo(end);
      return OptionalInt.of(solver.solution().makespan(network));
    }

    void requireProofOf(int bound) {
      if (bound > 0) {
        assertThat(log.bound()).isEqualTo(bound);
        try {
          DerivationCertificate proof =
              new DerivationCertificate(bound * network.grain(), log.toProof());
          assertThat(Claims.verdict(network.project(), proof).problems()).isEmpty();
        } catch (IOException e) {
          throw new AssertionError(e);
        }
      }
    }
  }

  /** Bisects with a new solver each time, and returns the optimum or the horizon plus one. */
  static int bisect(Project project) {
    int lower = 0;
    int upper = Network.of(project).horizon() + 1;
    while (lower < upper) {
      int end = (lower + upper) / 2;
      Team team = new Team(project);
      OptionalInt found = team.decide(team.solverFor(end), end);
      upper = found.orElse(upper);
      lower = found.isPresent() ? lower : end + 1;
    }
    return upper;
  }

  /** Lowers the end of one solver until it refutes it. */
  static int descend(Project project) {
    Team team = new Team(project);
    int end = team.network.horizon();
    Solver solver = team.solverFor(end, List.of());
    for (OptionalInt found = team.decide(solver, end);
        found.isPresent();
        found = team.decide(solver, end)) {
      end = found.getAsInt() - 1;
      solver.guideBy(solver.solution());
      solver.finishBy(end);
    }
    return end + 1;
  }

  static boolean fits(Project project) {
    Network network = Network.of(project);
    return IntStream.range(0, network.size())
        .allMatch(activity -> Arrays.stream(network.modes(activity)).anyMatch(IndexedMode::fits));
  }

  @Test
  public void projectsThatNeedSearchAreRefutedWithProof() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Project project = HardProjects.any(seed);
      if (fits(project)) {
        assertThat(descend(project)).as("seed %d", seed).isEqualTo(bisect(project));
      }
    }
  }

  @Test
  void smallProjectsAgreeWithEnumeration() {
    int infeasible = 0;
    for (int seed = 0; seed < 8 * SEEDS; seed++) {
      Project project =
          seed % 2 == 0 ? RandomProjects.general(seed / 2) : MixedProjects.any(seed / 2);
      if (fits(project)) {
        Network network = Network.of(project);
        OptionalInt optimum = Enumeration.optimum(project);
        infeasible += optimum.isEmpty() ? 1 : 0;
        assertThat(bisect(project))
            .as("seed %d", seed)
            .isEqualTo(descend(project))
            .isEqualTo(
                optimum.isEmpty() ? network.horizon() + 1 : optimum.getAsInt() / network.grain());
      }
    }
    assertThat(infeasible).isPositive();
  }

  /** The solver with the earlier end must keep its clauses to itself. */
  @Test
  public void solversThatTradeClausesMakeOneProof() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Project project = HardProjects.any(seed);
      if (fits(project)) {
        int end = descend(project) - 1;
        Team team = new Team(project);
        for (int offset : new int[] {-1, 1, 0}) {
          Solver other = team.solverFor(Math.min(end + offset, team.network.horizon()));
          if (other != null) {
            other.vary(seed);
            other.solve(() -> other.conflicts() > 30);
          }
        }
        assertThat(team.decide(team.solverFor(end), end)).as("seed %d", seed).isEmpty();
      }
    }
  }

  @Test
  void proofSurvivesTheForgettingOfClauses() {
    Project project = new Generator(26, 4, 1.5, 1, 0.2, 10).generate(4);
    int end = descend(project) - 1;
    Team team = new Team(project);
    Solver solver = team.solverFor(end);
    assertThat(team.decide(solver, end)).isEmpty();
    assertThat(solver.conflicts()).isGreaterThan(6_000);
  }
}
