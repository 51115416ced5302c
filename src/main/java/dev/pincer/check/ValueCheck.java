package dev.pincer.check;

import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import dev.pincer.model.Status;
import dev.pincer.model.network.Periods;
import dev.pincer.model.progress.Reduction;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Recomputes a result's net present value from the contract, and checks what is claimed of it. */
final class ValueCheck {
  /** A value is optimal if its bound is within this share of the money that the schedule pays. */
  private static final double OPTIMALITY = 1e-9;

  /** Two computations of a value may differ by this share of that money. */
  private static final double ROUNDING = 1e-11;

  /** Below this, floating point keeps too few digits for any share to hold. */
  private static final double UNDERFLOW = 1e-300;

  /** A stated amount may be off by this share, so that other programs can print fewer digits. */
  private static final double PRINTING = 1e-8;

  private static final double TENTH_OF_A_CENT = 1e-3;

  private final Result result;
  private final Project project;
  private final Contract contract;
  private final Findings findings;
  private final List<String> problems;
  private final boolean isObjective;

  private ValueCheck(Result result, Contract contract, Findings findings) {
    this.result = result;
    this.contract = contract;
    this.findings = findings;
    problems = findings.problems;
    project = result.project();
    isObjective = result.objective() == Objective.NPV;
  }

  /**
   * Adds its findings on the value, its bound and the horizon, under either objective.
   *
   * @param refuted whether the checker has shown that no schedule finishes by the result's horizon
   * @return by how much two statements of the schedule's value may differ
   */
  static double check(Result result, boolean refuted, Findings findings) {
    Optional<Contract> contract = result.project().contract();
    boolean stated =
        result.npv().isPresent()
            || result.npvUpperBound().isPresent()
            || result.horizon().isPresent();
    if (result.objective() == Objective.NPV && contract.isEmpty()) {
      findings.problems.add(
          "the objective is the net present value, but the project has no contract");
    } else if (result.objective() == Objective.NPV && result.horizon().isEmpty()) {
      findings.problems.add("the result does not state its horizon");
    } else if (stated && contract.isEmpty()) {
      findings.unconfirmed.add(
          "the net present value, its bound or the horizon, since the project has no contract");
    } else if (stated) {
      return new ValueCheck(result, contract.orElseThrow(), findings).check(refuted);
    }
    return 0;
  }

  private double check(boolean refuted) {
    result.horizon().ifPresent(this::checkHorizon);
    Optional<Schedule> schedule = result.schedule().filter(own -> own.project().equals(project));
    double allowance = schedule.map(this::checkValue).orElse(0.0);
    if (schedule.isEmpty() && result.npv().isPresent()) {
      problems.add("there is a net present value, but no schedule");
    }
    if (problems.isEmpty()) {
      sortClaims(refuted);
    }
    return allowance;
  }

  private void sortClaims(boolean refuted) {
    int usual = usualHorizon();
    int horizon = result.horizon().orElse(usual);
    String subject = "no schedule within the horizon of " + time(horizon);
    if (isObjective && result.status() == Status.INFEASIBLE) {
      if (refuted) {
        findings.confirmed.add(subject + " exists");
      } else {
        findings.restsOnEngines(subject + " exists", result);
      }
    }
    if (result.npvUpperBound().isPresent()) {
      findings.restsOnEngines(
          subject
              + " is worth more than "
              + text(result.npvUpperBound().getAsDouble())
              + (isOptimal() ? ", and so that this one is optimal," : ""),
          result);
    }
    if (horizon != usual) {
      findings.unconfirmed.add(
          "the horizon of "
              + time(horizon)
              + ", since the contract sets none and the default is "
              + time(usual)
              + "; repeat any --horizon");
    }
  }

  private int usualHorizon() {
    int lastDeadline = contract.stages().stream().mapToInt(Stage::deadline).max().orElse(0);
    return contract
        .horizon()
        .orElseGet(() -> Math.max(UsualHorizon.of(Reduction.coreOf(project)), lastDeadline));
  }

  /** Where the contract sets no horizon, the claims hold for the one that the result states. */
  private void checkHorizon(int horizon) {
    int agreed = contract.horizon().orElse(horizon);
    if (horizon != agreed) {
      problems.add(
          "the result's horizon is " + time(horizon) + ", but the contract's is " + time(agreed));
    }
    int makespan = result.schedule().map(Schedule::makespan).orElse(0);
    if (horizon < 0) {
      problems.add("the horizon " + time(horizon) + " is negative");
    } else if (makespan > horizon) {
      problems.add(
          "the schedule finishes at " + time(makespan) + ", after the horizon of " + time(horizon));
    }
  }

  /** Returns the error that a stated value may have. */
  private double checkValue(Schedule schedule) {
    double value = 0;
    // Only what changes hands in this schedule, at its present value, may widen a tolerance.
    double paid = 0;
    for (Activity activity : project.activities()) {
      double cost = schedule.mode(activity.id()).cost() * discount(schedule.start(activity.id()));
      value -= cost;
      paid += cost;
    }
    for (Stage stage : contract.stages()) {
      int completion = 0;
      for (String activity : stage.activities()) {
        completion = Math.max(completion, schedule.finish(activity));
      }
      double penalty = stage.penalty() * periods(Math.max(0, completion - stage.deadline()));
      value += (stage.payment() - penalty) * discount(completion);
      paid += (stage.payment() + penalty) * discount(completion);
    }
    double rounding = ROUNDING * paid + UNDERFLOW;
    // Large sums that cancel do not excuse an error that shows in the value.
    double allowance =
        rounding + Math.min(PRINTING * paid, Math.max(PRINTING * Math.abs(value), TENTH_OF_A_CENT));
    if (!Double.isFinite(paid)) {
      problems.add("the payments, penalties and costs are too large to add up");
    } else if (result.npv().isEmpty()) {
      if (isObjective) {
        problems.add("the result does not state its net present value, which is " + text(value));
      }
    } else if (Math.abs(result.npv().getAsDouble() - value) <= allowance) {
      findings.confirmed.add("the net present value is " + text(value));
    } else {
      problems.add("the net present value is " + value + ", not " + result.npv().getAsDouble());
    }
    double bound = result.npvUpperBound().orElse(Double.POSITIVE_INFINITY);
    if (Double.isNaN(bound) || bound < value - rounding) {
      problems.add("the upper bound " + bound + " is below the net present value " + value);
    } else if (isOptimal() && bound > value + OPTIMALITY * paid + allowance) {
      problems.add(
          "the status is optimal, but "
              + (result.npvUpperBound().isEmpty()
                  ? "there is no upper bound"
                  : "the upper bound " + bound + " is above the net present value " + value));
    }
    return allowance;
  }

  private boolean isOptimal() {
    return isObjective && result.status() == Status.OPTIMAL;
  }

  private String time(int steps) {
    return Periods.format(project, steps);
  }

  private double periods(int steps) {
    return (double) steps / project.stepsPerPeriod();
  }

  private double discount(int time) {
    return Math.exp(-contract.discountRate() * periods(time));
  }

  private static String text(double amount) {
    return String.format(Locale.ROOT, "%.4f", amount);
  }
}
