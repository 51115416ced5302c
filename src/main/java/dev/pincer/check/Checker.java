package dev.pincer.check;

import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.derived.BreachText;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Periods;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The checker's entry points. */
public final class Checker {
  private static final List<String> CROSS_CHECKERS = List.of("cp-sat", "choco");

  /** A makespan in a history was saved in periods, so it may be this far from its step. */
  private static final double STEP_ROUNDING = 1e-6;

  private final Result result;
  private final Findings findings = new Findings();

  private Checker(Result result) {
    this.result = result;
  }

  /** Checks a schedule against every constraint of its project. */
  public static Verdict check(Schedule schedule) {
    List<String> problems = ScheduleCheck.problems(schedule);
    return new Verdict(
        problems, problems.isEmpty() ? List.of("the schedule is feasible") : List.of(), List.of());
  }

  /**
   * Checks a result's schedule, certificates, bounds, values, status, conflict and history. It
   * rejects a plan that breaks a constraint, even if the result lists that.
   */
  public static Verdict check(Result result) {
    if (result.relaxed().isEmpty()) {
      return checkRelaxed(result);
    }
    List<String> problems = new ArrayList<>();
    result.relaxed().forEach(breach -> problems.add(BreachText.of(result.project(), breach)));
    problems.add("the plan is relaxed: give --relax to accept the constraints that it lists");
    return new Verdict(problems, List.of(), List.of());
  }

  /** Checks a result whose plan may break the constraints in {@link Result#relaxed()}. */
  public static Verdict checkRelaxed(Result result) {
    return new Checker(result).checkAll();
  }

  private Verdict checkAll() {
    checkSchedule();
    boolean leastLate = BreachCheck.checkBound(result, findings);
    Project subject = Subject.of(result);
    boolean refuted = ConflictCheck.check(Subject.restate(result, subject).build(), findings);
    BoundCheck bounds = new BoundCheck(result, subject, findings);
    int shown = bounds.check(refuted, leastLate);
    int end = Math.min(subject.horizon(), result.horizon().orElse(Integer.MAX_VALUE));
    double allowance = ValueCheck.check(result, refuted || shown > end, findings);
    if (findings.problems.isEmpty()) {
      HistoryCheck.check(
          result, result.objective() == Objective.NPV ? allowance : STEP_ROUNDING, findings);
      checkWitnesses();
      if (!result.whatIf().isEmpty()) {
        new WhatIfCheck(result, shown, bounds::criticalPathReaches, findings).check();
      }
    }
    return findings.verdict();
  }

  private void checkSchedule() {
    boolean expected = result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE;
    if (result.schedule().isPresent() != expected) {
      findings.problems.add(
          "the status is "
              + result.status().name().toLowerCase(Locale.ROOT)
              + (expected ? ", but there is no schedule" : ", but there is a schedule"));
    }
    if (result.schedule().isEmpty()) {
      return;
    }
    Schedule schedule = result.schedule().get();
    if (!schedule.project().equals(result.project())) {
      findings.problems.add("the schedule belongs to another project");
      return;
    }
    boolean relaxed = !result.relaxed().isEmpty();
    List<String> violations =
        ScheduleCheck.problems(relaxed ? BreachCheck.excused(result, schedule) : schedule);
    if (relaxed) {
      violations.addAll(BreachCheck.problems(result, schedule));
    }
    findings.problems.addAll(violations);
    if (violations.isEmpty()) {
      findings.confirmed.add(
          (relaxed ? "the schedule breaks just what is listed" : "the schedule is feasible")
              + ", with makespan "
              + Periods.format(result.project(), schedule.makespan()));
    }
  }

  /**
   * Nothing can show that an engine ran. Once the checker has confirmed the bound itself, the
   * record of a cross-check adds no claim about the project; any other list of names stays a claim.
   */
  private void checkWitnesses() {
    if (result.confirmedBy().isEmpty() || findings.enginesListed) {
      return;
    }
    String names = String.join(" and ", result.confirmedBy());
    List<String> others = new ArrayList<>(result.confirmedBy());
    boolean hasSource = others.remove(result.lowerBoundSource());
    CROSS_CHECKERS.forEach(others::remove);
    boolean hasBound = result.objective() != Objective.NPV || result.status() == Status.INFEASIBLE;
    if (hasBound && hasSource && others.isEmpty()) {
      findings.confirmed.add("the bound holds without the word of " + names);
    } else {
      findings.unconfirmed.add(
          "that " + names + " proved the bound: a cross-check would not list these in confirmedBy");
    }
  }
}
