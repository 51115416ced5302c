package dev.pincer;

import dev.pincer.check.Checker;
import dev.pincer.heuristic.placing.Placer;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Headcount;
import dev.pincer.model.derived.Rations;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Solves a project again with one unit more and one fewer of each resource, within one more time
 * limit. With more, the best schedule still fits; with fewer, the bound still holds.
 */
final class CapacityTrials {
  /** The first round leaves half of the time to the trials that it cannot close. */
  private static final double[] ROUND_SHARES = {0.5, 1};

  private final Planning planning;
  private final Result base;
  private final List<Trial> trials = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** For a relaxed plan, the project that asks just what the plan achieves. */
  private final Project project;

  private static final class Trial {
    final Resource resource;
    final boolean fewer;
    Optional<Schedule> best = Optional.empty();
    int bound;
    boolean infeasible;

    Trial(Resource resource, boolean fewer) {
      this.resource = resource;
      this.fewer = fewer;
    }

    boolean isOpen() {
      return !infeasible && best.map(own -> own.makespan() > bound).orElse(true);
    }

    WhatIf toEntry() {
      Status found = isOpen() ? Status.FEASIBLE : Status.OPTIMAL;
      Status none = infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
      return WhatIf.of(
          resource.id(),
          resource.capacity(),
          best.isPresent() ? found : none,
          best.map(own -> OptionalInt.of(own.makespan())).orElse(OptionalInt.empty()),
          bound);
    }
  }

  CapacityTrials(Planning planning, Result base) {
    this.planning = planning;
    this.base = base;
    project =
        base.schedule()
            .filter(plan -> !base.relaxed().isEmpty())
            .map(
                plan -> Due.metBy(Rations.listed(plan, base.relaxed()).apply(plan.project()), plan))
            .orElse(base.project());
  }

  Result addToResult() {
    if (base.latenessBound().isPresent() && base.schedule().isEmpty()) {
      return Planning.withNotes(
          base, List.of("other capacities were not tried, as there is no plan"));
    }
    Budget budget = Pipeline.budget(planning.options);
    Network network = Network.of(Reduction.coreOf(project));
    // With more capacity a faster mode may fit, so the path is then no bound.
    int path = network.hasModes() ? 0 : Math.min(network.horizon(), network.criticalPath());
    base.project().resources().forEach(resource -> addTrials(resource, path * network.grain()));
    for (double share : ROUND_SHARES) {
      List<Trial> open = trials.stream().filter(Trial::isOpen).toList();
      for (int done = 0; done < open.size() && !budget.expired(); done++) {
        run(open.get(done), planning.portion(budget, share / (open.size() - done)));
      }
    }
    Result result = base.relaxed().isEmpty() ? withBestOfFewer() : base;
    List<WhatIf> entries = trials.stream().map(Trial::toEntry).toList();
    return Planning.withNotes(result.toBuilder().whatIf(entries).build(), notes);
  }

  private void addTrials(Resource resource, int criticalPath) {
    if (base.relaxed().stream()
        .anyMatch(own -> own.resource().equals(Optional.of(resource.id())))) {
      notes.add("no other capacity was tried for " + resource.id() + ", which is over capacity");
      return;
    }
    for (int capacity : Headcount.alternatives(resource)) {
      Trial trial = new Trial(Headcount.with(resource, capacity), capacity < resource.capacity());
      trial.best = base.schedule().filter(schedule -> !trial.fewer);
      trial.bound = trial.fewer ? base.lowerBound() : criticalPath;
      trial.infeasible =
          trial.fewer && (base.status() == Status.INFEASIBLE || isTooSmall(trial.resource));
      trials.add(trial);
    }
  }

  /** Tells whether some activity needs more in every mode, as is usual with one person fewer. */
  private boolean isTooSmall(Resource resource) {
    int peak = resource.peakCapacity();
    return project.activities().stream()
        .anyMatch(
            own ->
                own.modes().stream()
                    .allMatch(mode -> Rations.need(own, mode, resource.id()) > peak));
  }

  private void run(Trial trial, Budget budget) {
    Reduction other = Reduction.of(project.toBuilder().replace(trial.resource).build());
    Options options = planning.serving().build();
    Pipeline pipeline = new Pipeline(other.core(), options, budget).onlyForSchedules();
    trial.best.or(base::schedule).flatMap(own -> fitted(other, own)).ifPresent(pipeline::startFrom);
    Result result = Planning.checked(pipeline.startAbove(trial.bound, "what-if").solve());
    trial.best = result.schedule().map(other::toProject);
    trial.bound = result.lowerBound();
    trial.infeasible = result.status() == Status.INFEASIBLE;
  }

  private static Optional<Schedule> fitted(Reduction other, Schedule schedule) {
    Schedule ofCore = other.toCore(schedule);
    return Checker.check(ofCore).accepted() ? Optional.of(ofCore) : Placer.level(other, ofCore);
  }

  /** A schedule that needs less is one of the project too, and the search may have missed it. */
  private Result withBestOfFewer() {
    int length = base.schedule().map(Schedule::makespan).orElse(Integer.MAX_VALUE);
    Optional<Schedule> shorter =
        trials.stream()
            .filter(trial -> trial.fewer)
            .flatMap(trial -> trial.best.stream())
            .filter(schedule -> schedule.makespan() < length)
            .min(Comparator.comparingInt(Schedule::makespan));
    if (shorter.isEmpty()) {
      return base;
    }
    Reduction reduction = Reduction.of(project);
    Schedule best =
        planning.finish(reduction, reduction.toCore(Subject.move(shorter.get(), project)));
    for (Trial trial : trials) {
      if (!trial.fewer && trial.best.map(own -> own.makespan() > best.makespan()).orElse(true)) {
        trial.best = Optional.of(best);
      }
    }
    return Planning.withSchedule(base, best);
  }
}
