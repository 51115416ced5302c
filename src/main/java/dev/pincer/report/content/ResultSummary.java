package dev.pincer.report.content;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a result says about its own quality, in the words that every format uses. */
public final class ResultSummary {
  private static final int VALUE_DECIMALS = 4;

  private final Result result;
  private final OldPlan oldPlan;
  private final Clock clock;
  private final Lengths lengths;
  private final BrokenConstraints broken;
  private final Optional<Movement> movement;

  public ResultSummary(Result result) {
    this(result, OldPlan.NONE);
  }

  public ResultSummary(Result result, OldPlan oldPlan) {
    this.result = result;
    this.oldPlan = oldPlan;
    clock = new Clock(result.project());
    lengths = new Lengths(clock);
    broken = new BrokenConstraints(result, clock);
    movement =
        result.schedule().isEmpty()
            ? Optional.empty()
            : Movement.of(result.schedule().get(), oldPlan, clock);
  }

  public Result result() {
    return result;
  }

  public OldPlan oldPlan() {
    return oldPlan;
  }

  public Clock clock() {
    return clock;
  }

  public BrokenConstraints broken() {
    return broken;
  }

  public Optional<Movement> movement() {
    return movement;
  }

  /** Returns a sentence for each resource of which other capacities were tried. */
  public List<String> whatIf() {
    return new WhatIfSentences(result, lengths).all();
  }

  public String status() {
    return result.status().name().toLowerCase(Locale.ROOT);
  }

  /** Returns the size of the project. */
  public String size() {
    Project project = result.project();
    return DisplayText.count(project.activities().size(), "activity", "activities")
        + ", "
        + DisplayText.count(project.links().size(), "link", "links")
        + ifAny(project.maximumLags().size(), "maximum lag")
        + ", "
        + DisplayText.count(project.resources().size(), "resource", "resources")
        + ifAny(project.budgets().size(), "budget");
  }

  private static String ifAny(int count, String noun) {
    return count == 0 ? "" : ", " + DisplayText.count(count, noun, noun + "s");
  }

  /** Returns the figures by label, in reading order. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (result.schedule().isPresent()) {
      int makespan = result.schedule().get().makespan();
      facts.put("Makespan", lengths.until(makespan) + lengths.dayIfUneven());
      if (clock.hasDates()) {
        facts.put("Finish date", clock.show(clock.finish(result.schedule().get())));
      }
    }
    if (movement.isPresent()) {
      movement.get().addFacts(facts);
    }
    int statusTime = result.project().statusTime();
    if (statusTime > 0) {
      facts.put(clock.hasDates() ? "Status date" : "Status time", clock.showBeginning(statusTime));
    }
    if (result.objective() == Objective.NPV) {
      addValueFacts(facts);
    } else if (result.status() != Status.INFEASIBLE) {
      addBoundFacts(facts);
    }
    facts.put("Status", status());
    if (!result.confirmedBy().isEmpty()) {
      facts.put("Engines that agree", String.join(", ", result.confirmedBy()));
    }
    if (!result.method().isEmpty()) {
      facts.put("Method", result.method() + " (" + DisplayText.fixed(result.seconds(), 2) + " s)");
    }
    return facts;
  }

  /** Where steps count time off, two makespans can have the same working days, but not dates. */
  private String bound(int steps) {
    if (clock.countsTimeOff()) {
      return clock.showEnding(steps);
    }
    return lengths.isInPeriods(steps) ? clock.periods(steps).toPlainString() : lengths.of(steps);
  }

  private void addBoundFacts(Map<String, String> facts) {
    String source = result.lowerBoundSource();
    facts.put(
        "Lower bound", bound(result.lowerBound()) + (source.isEmpty() ? "" : " (" + source + ")"));
    facts.put("Certified bound", bound(result.certifiedLowerBound()));
    if (result.schedule().isPresent()) {
      int makespan = result.schedule().get().makespan();
      facts.put("Gap", gap(makespan - result.lowerBound(), makespan));
    }
  }

  private void addValueFacts(Map<String, String> facts) {
    if (result.npv().isPresent()) {
      facts.put("Net present value", value(result.npv().getAsDouble()));
    }
    if (result.npvUpperBound().isPresent() && result.status() != Status.INFEASIBLE) {
      double bound = result.npvUpperBound().getAsDouble();
      facts.put("Upper bound", value(bound));
      if (result.npv().isPresent()) {
        // A value may be zero or negative, so a percentage would mislead.
        facts.put("Gap", value(bound - result.npv().getAsDouble()));
      }
    }
    if (result.horizon().isPresent()) {
      facts.put("Horizon", lengths.until(result.horizon().getAsInt()));
    }
  }

  /** An open gap is never rounded to zero, which would read as a proof. */
  private static String gap(int difference, int base) {
    if (difference == 0) {
      return "0%";
    }
    double percent = 100.0 * difference / base;
    return percent < 0.01 ? "under 0.01%" : DisplayText.fixed(percent, 2) + "%";
  }

  private static String value(double amount) {
    return DisplayText.fixed(amount, VALUE_DECIMALS);
  }

  /** Returns one sentence on what is proved, and on whose word. */
  public String sentence() {
    if (result.status() == Status.INFEASIBLE) {
      return "No schedule"
          + withinHorizon()
          + " meets all the constraints"
          + (result.lowerBoundSource().isEmpty() ? "." : ", as proved by " + provers() + ".");
    }
    boolean value = result.objective() == Objective.NPV;
    if (result.schedule().isEmpty()) {
      return "No schedule was found in time, though one may exist; "
          + (value ? valueClaim() : boundClaim());
    }
    if (!result.relaxed().isEmpty()) {
      return relaxedSentence();
    }
    if (result.status() == Status.OPTIMAL) {
      return value
          ? "This schedule is optimal within the solver's tolerance: " + valueClaim()
          : "This schedule is optimal: " + boundClaim();
    }
    return value
        ? "A more valuable schedule may exist; " + valueClaim()
        : "A shorter schedule may exist, but " + boundClaim();
  }

  private String relaxedSentence() {
    String lateness =
        result.latenessBound().orElse(0) < result.lateness()
            ? ", and one that is less late may exist"
            : ", and none is less late";
    return "This plan breaks "
        + DisplayText.count(result.relaxed().size(), "constraint", "constraints")
        + (result.lateness() == 0 ? "" : lateness)
        + (result.lowerBound() < result.schedule().orElseThrow().makespan()
            ? ". A shorter one that breaks no more may exist, but "
            : ". Of those that break no more, ")
        + boundClaim();
  }

  private String boundClaim() {
    String claim =
        clock.countsTimeOff()
            ? "none finishes before " + bound(result.lowerBound())
            : "none is shorter than " + lengths.of(result.lowerBound());
    if (result.certifiedLowerBound() >= result.lowerBound()) {
      return claim + ", which can be checked without a solver.";
    }
    claim += ", as proved by " + provers();
    return result.certifiedLowerBound() == 0
        ? claim + "."
        : claim
            + "; a bound of "
            + bound(result.certifiedLowerBound())
            + " can be checked without a solver.";
  }

  private String valueClaim() {
    return result.npvUpperBound().isEmpty()
        ? "no bound on the value was proved."
        : "none"
            + withinHorizon()
            + " is worth more than "
            + value(result.npvUpperBound().getAsDouble())
            + (result.confirmedBy().isEmpty() ? "." : ", as proved by " + provers() + ".");
  }

  private String withinHorizon() {
    return result.horizon().isEmpty()
        ? ""
        : " that finishes within " + lengths.until(result.horizon().getAsInt());
  }

  private String provers() {
    if (!result.confirmedBy().isEmpty()) {
      return String.join(" and ", result.confirmedBy());
    }
    return result.lowerBoundSource().isEmpty() ? "the solver" : result.lowerBoundSource();
  }
}
