package dev.pincer.bench.summary;

import dev.pincer.bench.store.Bracket;
import dev.pincer.bench.store.FinishedRun;
import dev.pincer.model.Objective;
import dev.pincer.model.Status;

/**
 * A run beside what else is known about its instance. Measures are in percent, or NaN where a
 * figure is missing.
 *
 * @param reference the bounds that the run is measured against
 * @param known the tightest bounds from the reference and all of the campaign's runs
 * @param solved whether one of those runs proved its schedule optimal
 */
record Measured(
    FinishedRun run, Objective objective, Bracket reference, Bracket known, boolean solved) {
  double aboveBest() {
    return objective == Objective.NPV
        ? percent(reference.lower() - run.npv(), reference.lower())
        : percent(run.makespan() - reference.upper(), reference.upper());
  }

  double belowBest() {
    return run.status() == Status.INFEASIBLE
        ? Double.NaN
        : percent(reference.lower() - run.lowerBound(), reference.lower());
  }

  /** A heuristic for the value has no bound of its own, so that gap is to the best one known. */
  double gap() {
    return objective == Objective.NPV
        ? percent(valueGap(), known.upper())
        : percent(run.makespan() - run.lowerBound(), run.makespan());
  }

  double valueGap() {
    return known.upper() - run.npv();
  }

  double aboveCriticalPath() {
    return percent(run.makespan() - run.criticalPath(), run.criticalPath());
  }

  boolean proved() {
    return run.status() == Status.OPTIMAL;
  }

  boolean provedInfeasible() {
    return run.status() == Status.INFEASIBLE;
  }

  /** Tells whether the run found no schedule, and did not prove that there is none. */
  boolean unanswered() {
    return !run.hasSchedule() && !provedInfeasible();
  }

  boolean certified() {
    return proved() && run.certifiedLowerBound() >= run.makespan();
  }

  boolean boundCertified() {
    return run.certifiedLowerBound() >= run.lowerBound();
  }

  double certifiedGap() {
    return percent(run.makespan() - run.certifiedLowerBound(), run.makespan());
  }

  /** Tells whether anyone has proved that the run's schedule is optimal. */
  boolean foundOptimum() {
    if (!run.hasSchedule() || known.isEmpty(objective)) {
      return false;
    }
    // A proof leaves its bound above the value by a share of the money paid, which can be far more
    // than the value.
    double mostValue = solved ? known.lower() : known.upper();
    return proved()
        || (objective == Objective.NPV
            ? !new Bracket(run.npv(), mostValue).isOpen()
            : run.makespan() <= known.lower());
  }

  static double percent(double part, double whole) {
    double percent = part == 0 ? 0 : 100 * part / Math.abs(whole);
    return Double.isFinite(percent) ? percent : Double.NaN;
  }
}
