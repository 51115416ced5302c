package dev.pincer.exact.sat;

import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.check.evidence.Encoding;
import dev.pincer.check.evidence.Rejection;
import dev.pincer.exact.Certifier;
import dev.pincer.model.Certificate;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Certifies a search's lower bound, or as much of it as the time allows. */
public final class Refuter {
  private static final String NAME = "refutation";
  private static final String OUT_OF_TIME = "the time for a proof ran out";
  private static final String TOO_LARGE = "the proof grew too large";

  /** The solver's share of the time for the whole bound; trimming takes about as long again. */
  private static final double SHARE_FOR_WHOLE_BOUND = 0.55;

  private static final double SHARE_FOR_LOWER_BOUND = 0.25;

  private final Search search;
  private final Budget budget;
  private final Network network;
  private final Deque<SatSolver> solvers;
  private String obstacle = OUT_OF_TIME;

  private Refuter(Search search, Budget budget, List<SatSolver> solvers) {
    this.search = search;
    this.budget = budget;
    this.solvers = new ArrayDeque<>(solvers);
    network = search.network();
  }

  /**
   * Refutes that a schedule beats the lower bound of a finished search. Whatever stays uncertified
   * is explained in a note.
   */
  public static void certify(Search finished, Budget budget) {
    List<SatSolver> solvers = new ArrayList<>();
    Cadical.find().ifPresent(solvers::add);
    solvers.add(new Sat4j());
    certify(finished, budget, solvers);
  }

  /** Each solver takes over if the one before it fails. */
  static void certify(Search finished, Budget budget, List<SatSolver> solvers) {
    new Refuter(finished, budget, solvers).run();
  }

  private void run() {
    int target = Math.min(search.bounds().lower(), network.horizon() + 1);
    if (certified() >= target || refute(target, SHARE_FOR_WHOLE_BOUND)) {
      return;
    }
    // Proofs get harder quickly as the bound rises, so halving finds about the best within reach.
    int failed = target;
    while (target <= network.horizon() && certified() + 1 < failed && canGoOn()) {
      int bound = (certified() + failed) / 2;
      if (!refute(bound, SHARE_FOR_LOWER_BOUND)) {
        failed = bound;
      }
    }
    Certifier.noteShortfall(search, target, obstacle);
  }

  private boolean canGoOn() {
    return !budget.expired()
        && !solvers.isEmpty()
        && search.bounds().lower() <= search.bounds().upper();
  }

  private int certified() {
    return search.bounds().certified();
  }

  private boolean refute(int bound, double share) {
    while (canGoOn()) {
      SatSolver solver = solvers.element();
      try {
        return refuteWith(solver, bound * network.grain(), share);
      } catch (Rejection tooLarge) {
        obstacle = String.valueOf(tooLarge.getMessage());
        return false;
      } catch (ProofFailure | RuntimeException failure) {
        search.journal().note(solver.name() + " gave no proof: " + failure.getMessage());
        solvers.remove();
        if (solvers.isEmpty()) {
          obstacle = "no SAT solver gave a proof";
        }
      } catch (OutOfMemoryError e) {
        // All that the attempt held is garbage now, and the schedule must not be lost over it.
        obstacle = "the memory for a proof ran out";
        return false;
      }
    }
    return false;
  }

  private boolean refuteWith(SatSolver solver, int steps, double share)
      throws Rejection, ProofFailure {
    Encoding encoding = Encoding.of(network.project(), steps);
    Budget slice = budget.slice(share * budget.secondsLeft());
    Answer answer = solver.solve(encoding.formula(), slice);
    if (answer instanceof Answer.Satisfied && network.isFlexible()) {
      obstacle = "the clauses leave out modes, budgets and pauses";
    } else if (answer instanceof Answer.Satisfied satisfied) {
      Schedule schedule = encoding.decode(satisfied.variables());
      if (!Checker.check(schedule).accepted()) {
        throw new ProofFailure("its solution is not a schedule");
      }
      // The bound was false. Crossed bounds make the final check report it.
      obstacle = solver.name() + " found a shorter schedule";
      search.bounds().offer(new Solution(network.toStarts(schedule)), NAME);
    } else if (answer instanceof Answer.Refuted refuted) {
      Optional<byte[]> proof = Trimmer.trim(encoding.formula(), refuted.log(), budget);
      if (proof.isPresent()) {
        accept(new RefutationCertificate(steps, proof.get()));
        return true;
      }
      obstacle = budget.expired() ? OUT_OF_TIME : TOO_LARGE;
    } else {
      obstacle = slice.expired() ? OUT_OF_TIME : TOO_LARGE;
    }
    return false;
  }

  /** A faulty proof should cost a note here, and not the whole result at the final check. */
  private void accept(Certificate certificate) throws ProofFailure {
    Result claim = Result.builder(network.project()).certificates(List.of(certificate)).build();
    Verdict verdict = Checker.check(claim);
    if (!verdict.accepted()) {
      throw new ProofFailure(verdict.problems().get(0));
    }
    search.bounds().certify(certificate, NAME);
  }
}
