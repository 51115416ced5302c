package dev.pincer;

import dev.pincer.goal.LeastLateness;
import dev.pincer.model.Progress;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Allowance;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Periods;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The search for a plan that misses dates: first the least lateness, and then the shortest. */
final class LatePlan {
  private static final double LATENESS_SHARE = 0.7;

  private final Planning planning;
  private final Options options;
  private final Project project;
  private final Reduction undated;
  private final List<Due> dues;

  /** The best plan, as a schedule of the project without its dates. */
  private Schedule plan;

  /** A result whose bound holds for every plan that is no later in all. */
  private Result bounds;

  private long schedules;

  /** Takes a project, the same without its dates, and a result with a schedule for that. */
  LatePlan(Planning planning, Project project, Reduction undated, Result first) {
    this.planning = planning;
    this.project = project;
    this.undated = undated;
    options = planning.options;
    dues = Due.allOf(project).stream().map(due -> due.inCore(undated)).toList();
    plan = undated.toProject(first.schedule().orElseThrow());
    bounds = first;
    schedules = first.schedules();
  }

  /** Starts from another plan if that is less late, as a warm start may be than a shorter one. */
  void offer(Schedule other) {
    plan = lateness(other) < lateness() ? other : plan;
  }

  /** Returns the result, which does not list yet what it breaks. */
  Result solve(long latenessBound) {
    LeastLateness least =
        new LeastLateness(undated, dues, undated.toCore(plan), latenessBound, this::report);
    Budget first = planning.portion(planning.budget, LATENESS_SHARE);
    least.search(first, options.seed());
    schedules += first.schedulesSpent();
    plan = undated.toProject(least.best());
    shortenWithSameDates(least.leavesNoChoice());
    boolean open = !least.leavesNoChoice() && bounds.lowerBound() < plan.makespan();
    if (open || options.certify() || options.crossCheck()) {
      allowance().ifPresent(this::shortenWithin);
    }
    Schedule finished = finish();
    Progress last =
        Progress.of(
            planning.budget.elapsedSeconds(),
            OptionalDouble.of(finished.makespan()),
            OptionalDouble.of(bounds.lowerBound()),
            "relax");
    Result.Builder result = Subject.restate(bounds, planning.project).schedule(finished);
    result.latenessBound(least.bound()).history(List.of(last)).schedules(schedules);
    return Planning.withNotes(result.method(options.method()).build(), notes());
  }

  /** Returns the core project that the result's certificates are about. */
  Project boundedProject() {
    return bounds.project();
  }

  private void report(Schedule better, long lateness) {
    options
        .listener()
        .accept(
            Progress.of(
                planning.budget.elapsedSeconds(),
                OptionalDouble.of(better.makespan()),
                OptionalDouble.empty(),
                "relax, " + Periods.format(project, lateness) + " late"));
  }

  private long lateness() {
    return lateness(plan);
  }

  private long lateness(Schedule schedule) {
    return Due.allOf(project).stream().mapToLong(due -> due.lateness(schedule)).sum();
  }

  private Optional<Allowance> allowance() {
    return lateness() == 0 ? Optional.empty() : Allowance.of(undated, dues, lateness());
  }

  /** The heuristics do far better with plain deadlines than with an allowance. */
  private void shortenWithSameDates(boolean onlyChoice) {
    Reduction met = Reduction.of(Due.metBy(project, plan));
    double share = onlyChoice || allowance().isEmpty() ? 1 : 0.5;
    Result result = shorten(met.toCore(plan), share, lateness() == 0);
    plan = Subject.move(met.toProject(result.schedule().orElseThrow()), undated.project());
    bounds = onlyChoice ? result : bounds;
  }

  private void shortenWithin(Allowance allowance) {
    Result result = shorten(allowance.extend(undated.toCore(plan)), 1, true);
    plan = undated.toProject(result.schedule().orElseThrow());
    bounds = result.lowerBound() >= bounds.lowerBound() ? result : bounds;
  }

  private Result shorten(Schedule start, double share, boolean withProofs) {
    Options.Builder own =
        withProofs ? options.toBuilder().listener(progress -> {}) : planning.serving();
    Budget budget = planning.portion(planning.budget, share);
    Pipeline pipeline =
        new Pipeline(start.project(), own.method(Options.DEFAULT_METHOD).build(), budget);
    pipeline.startFrom(start).startAbove(bounds.lowerBound(), bounds.lowerBoundSource());
    Result result = Planning.checked(pipeline.solve());
    schedules += result.schedules();
    return result;
  }

  /** Within an allowance, priorities can also decide who is late. */
  private Schedule finish() {
    Optional<Allowance> allowance = allowance();
    if (allowance.isPresent()) {
      return planning.finish(undated, allowance.get().extend(undated.toCore(plan)));
    }
    Reduction met = Reduction.of(Due.metBy(project, plan));
    return planning.finish(met, met.toCore(plan));
  }

  private List<String> notes() {
    return options.method().equals(Options.DEFAULT_METHOD)
        ? List.of()
        : List.of(
            "method "
                + options.method()
                + " found no schedule that meets the dates, so the hybrid made this plan");
  }
}
