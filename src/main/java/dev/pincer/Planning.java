package dev.pincer;

import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.goal.Finishing;
import dev.pincer.heuristic.placing.Wish;
import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What lies around a {@link Pipeline}: the way to a project's core, and the way back. */
final class Planning {
  /**
   * The finishing step may add this share to the time limit, or use some seconds of what is left.
   */
  private static final double FINISHING_SHARE = 0.2;

  private static final double SPARE_FINISHING_SECONDS = 2;
  private static final double MOST_FINISHING_SECONDS = 30;

  final Project project;
  final Options options;
  final Budget budget;

  Planning(Project project, Options options) {
    this.project = project;
    this.options = options;
    budget = Pipeline.budget(options);
  }

  Result solve() {
    if ((options.relax() || options.whatIf()) && options.objective() != Objective.MAKESPAN) {
      throw new IllegalArgumentException(
          (options.relax() ? "--relax" : "--what-if") + " is available for the makespan only");
    }
    Result result = options.relax() ? new RelaxedSolve(this).solve() : solveStrictly();
    result = withNotes(result, PlanNotes.of(project, options.objective()));
    result = options.whatIf() ? new CapacityTrials(this, result).addToResult() : result;
    return result.toBuilder().seconds(budget.elapsedSeconds()).build();
  }

  private Result solveStrictly() {
    Reduction reduction = Reduction.of(project);
    Pipeline pipeline = new Pipeline(reduction.core(), options, budget);
    options
        .warmStart()
        .map(
            own ->
                Reduction.isCore(project) ? own : reduction.toCore(requireFeasible(own, project)))
        .ifPresent(pipeline::startFrom);
    return fromCore(reduction, pipeline.solve());
  }

  /** Returns a warm start as a schedule of a project, or refuses it with the reason. */
  static Schedule requireFeasible(Schedule warmStart, Project project) {
    Schedule own = Subject.move(warmStart, project);
    List<String> problems = Checker.check(own).problems();
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException("the warm start is not feasible: " + problems.get(0));
    }
    return own;
  }

  /** Turns the result for a core into one for this project, which may ask for more than that. */
  Result fromCore(Reduction reduction, Result ofCore) {
    Result.Builder result = Subject.restate(ofCore, project);
    if (ofCore.schedule().isEmpty()) {
      return result.build();
    }
    Schedule found = ofCore.schedule().get();
    result.schedule(Subject.move(reduction.toProject(found), project));
    boolean finishes =
        options.objective() == Objective.MAKESPAN
            && (!Reduction.isCore(project) || Wish.anyIn(project));
    return finishes ? withSchedule(result.build(), finish(reduction, found)) : result.build();
  }

  /** Takes the finishing step, and returns a schedule of this project. */
  Schedule finish(Reduction reduction, Schedule ofCore) {
    Budget again = Pipeline.budget(options);
    double spare = Math.min(SPARE_FINISHING_SECONDS, budget.secondsLeft());
    double seconds = Math.max(FINISHING_SHARE * again.secondsLeft(), spare);
    Budget own = again.slice(Math.min(MOST_FINISHING_SECONDS, seconds));
    return Subject.move(
        reduction.toProject(Finishing.apply(reduction, ofCore, own, options.seed())), project);
  }

  /** Puts in a schedule that is no longer, and states the status that follows. */
  static Result withSchedule(Result result, Schedule schedule) {
    List<Progress> history = new ArrayList<>(result.history());
    if (schedule.makespan() < result.schedule().map(Schedule::makespan).orElse(Integer.MAX_VALUE)) {
      history.add(
          Progress.of(
              result.seconds(),
              OptionalDouble.of(schedule.makespan()),
              OptionalDouble.of(result.lowerBound()),
              "finishing"));
    }
    boolean proved =
        schedule.makespan() <= result.lowerBound()
            && result.lateness() <= result.latenessBound().orElse(0);
    return result.toBuilder()
        .schedule(schedule)
        .history(history)
        .status(proved ? Status.OPTIMAL : Status.FEASIBLE)
        .build();
  }

  static Result withNotes(Result result, List<String> more) {
    List<String> notes = new ArrayList<>(result.notes());
    more.stream().filter(note -> !notes.contains(note)).forEach(notes::add);
    return result.toBuilder().notes(notes).build();
  }

  /** Returns the options for a solve that only serves another: silent, and with no proofs. */
  Options.Builder serving() {
    return options.toBuilder()
        .listener(progress -> {})
        .certify(false)
        .satProof(false)
        .crossCheck(false);
  }

  /** Returns some of a budget's time, with a count of schedules of its own. */
  Budget portion(Budget whole, double share) {
    return Budget.of(
        share * whole.secondsLeft(), options.schedules().orElse(Budget.UNLIMITED), whole::expired);
  }

  /** Returns a result that the checker accepts. */
  static Result checked(Result result) {
    Verdict verdict = Checker.checkRelaxed(result);
    if (!verdict.accepted()) {
      throw new SolverException(
          "the result failed its check: " + String.join("; ", verdict.problems()), result, null);
    }
    return result;
  }
}
