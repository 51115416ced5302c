package dev.pincer;

import dev.pincer.check.Checker;
import dev.pincer.goal.Inquiry;
import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Rations;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A solve in which constraints give way, and no more of them than must. Demands that nothing can
 * meet are cut first. Then the dates go, for a {@link LatePlan}. If even that leaves no schedule,
 * demands that only a passing rise in capacity could meet are cut too.
 */
final class RelaxedSolve {
  /** A search for a schedule that meets the dates is given up after this share of the time. */
  private static final double PATIENCE = 0.25;

  /** Only the modes and the bound of the shortest plan without dates are of use later. */
  private static final double UNDATED_SHARE = 0.05;

  private final Planning planning;
  private final Project project;
  private final Options options;
  private final Budget budget;
  private final Rations atPeak;
  private final Rations atUsual;
  private Optional<Schedule> known;

  RelaxedSolve(Planning planning) {
    this.planning = planning;
    project = planning.project;
    options = planning.options;
    budget = planning.budget;
    atPeak = Rations.atPeak(project);
    atUsual = Rations.atUsual(project);
    known = options.warmStart().map(own -> Planning.requireFeasible(own, undated(atUsual)));
  }

  private Project undated(Rations rations) {
    return Due.without(rations.apply(project));
  }

  Result solve() {
    Result result = solveWith(atPeak);
    if (result.status() == Status.INFEASIBLE && !atUsual.equals(atPeak)) {
      Reduction loosest = Reduction.of(undated(atUsual));
      result = attempt(loosest, servingOptions(), 1, 0);
      if (result.schedule().isPresent()) {
        known = result.schedule().map(loosest::toProject);
        result = solveWith(fewestRations());
      }
    }
    if (result.status() == Status.INFEASIBLE) {
      return explain(result);
    }
    return result.schedule().isPresent() ? result : withoutPlan(result);
  }

  /** Returns a result for the project if there is a plan, and otherwise one for some core. */
  private Result solveWith(Rations rations) {
    Project rationed = rations.apply(project);
    boolean dated = !Due.allOf(rationed).isEmpty();
    Reduction strict = Reduction.of(rationed);
    Result onTime = attempt(strict, options, dated ? PATIENCE : 1, 1);
    if (onTime.schedule().isPresent()) {
      Result plan = planning.fromCore(strict, onTime).toBuilder().latenessBound(0).build();
      return rations.ceilings().isEmpty() ? plan : withBreaches(plan, rations, strict.core());
    }
    if (!dated) {
      return onTime;
    }
    Reduction undated = Reduction.of(Due.without(rationed));
    Result first = Planning.checked(attempt(undated, servingOptions(), 1, UNDATED_SHARE));
    if (first.schedule().isEmpty()) {
      return first;
    }
    LatePlan late = new LatePlan(planning, rationed, undated, first);
    knownFor(undated).ifPresent(late::offer);
    Result plan = late.solve(onTime.status() == Status.INFEASIBLE ? 1 : 0);
    return withBreaches(plan, rations, late.boundedProject());
  }

  private Options servingOptions() {
    return planning.serving().method(Options.DEFAULT_METHOD).build();
  }

  /** Searches for one share of the time while it has no schedule, and for another once it has. */
  private Result attempt(Reduction reduction, Options own, double unfound, double found) {
    AtomicBoolean any = new AtomicBoolean();
    Options watched =
        own.toBuilder()
            .listener(own.listener().andThen(event -> any.set(event.best().isPresent())))
            .build();
    Budget whole = planning.portion(budget, 1);
    double seconds = whole.secondsLeft();
    Budget limited =
        whole.slice(
            seconds, () -> whole.elapsedSeconds() > seconds * (any.get() ? found : unfound));
    Pipeline pipeline = new Pipeline(reduction.core(), watched, limited).onlyForSchedules();
    knownFor(reduction).map(reduction::toCore).ifPresent(pipeline::startFrom);
    return pipeline.solve();
  }

  private Optional<Schedule> knownFor(Reduction reduction) {
    return known
        .map(schedule -> Subject.move(schedule, reduction.project()))
        .filter(schedule -> Checker.check(schedule).accepted());
  }

  /** Gives back to one activity after another what it can have while a schedule remains. */
  private Rations fewestRations() {
    Rations kept = atUsual;
    Budget half = budget.slice(budget.secondsLeft() / 2);
    for (Activity activity : project.activities()) {
      Map<String, Map<String, Integer>> ceilings = new HashMap<>(kept.ceilings());
      ceilings.remove(activity.id());
      Optional.ofNullable(atPeak.ceilings().get(activity.id()))
          .ifPresent(own -> ceilings.put(activity.id(), own));
      if (!ceilings.equals(kept.ceilings()) && !half.expired()) {
        Reduction more = Reduction.of(undated(new Rations(ceilings)));
        Optional<Schedule> found =
            Inquiry.of(more.core(), half.slice(half.secondsLeft() / 2), options.seed()).schedule();
        if (found.isPresent()) {
          kept = new Rations(ceilings);
          known = found.map(more::toProject);
        }
      }
    }
    return kept;
  }

  /** Lists what a plan breaks. Evidence about a project other than its subject is made afresh. */
  private Result withBreaches(Result plan, Rations rations, Project bounded) {
    Schedule schedule = plan.schedule().orElseThrow();
    List<Breach> breaches = new ArrayList<>(Due.missed(project, schedule));
    breaches.addAll(rations.shortfalls(schedule));
    Result.Builder result = plan.toBuilder().relaxed(breaches);
    Project subject = Subject.of(result.build());
    if (!subject.equals(bounded)) {
      Optional<Certificate> quick = Inquiry.quickCertificate(subject, Pipeline.budget(options));
      int certified = quick.map(Certificate::bound).orElse(0);
      result
          .certificates(quick.stream().toList())
          .certifiedLowerBound(certified)
          .confirmedBy(List.of());
      if (certified > plan.lowerBound()) {
        result.lowerBound(certified).lowerBoundSource(quick.orElseThrow().kind());
      }
    }
    return Planning.withSchedule(result.build(), schedule);
  }

  /** Says why not even the loosest project has a schedule. */
  private Result explain(Result refuted) {
    Project loosest = Reduction.coreOf(undated(atUsual));
    Options own = options.toBuilder().listener(progress -> {}).build();
    Pipeline pipeline = new Pipeline(loosest, own, planning.portion(budget, 1));
    if (!options.certify()) {
      pipeline.startAbove(loosest.horizon() + 1, refuted.lowerBoundSource());
    }
    Result result = pipeline.solve();
    return result.status() == Status.INFEASIBLE
        ? Planning.withNotes(
            Subject.restate(result, project).latenessBound(0).build(),
            List.of(
                "no plan exists even without deadlines and fixed starts: links, maximum lags and"
                    + " budgets do not give way"))
        : withoutPlan(result);
  }

  private Result withoutPlan(Result last) {
    return Result.builder(project)
        .latenessBound(0)
        .method(options.method())
        .seed(options.seed())
        .schedules(last.schedules())
        .notes(last.notes())
        .build();
  }
}
