package dev.pincer;

import dev.pincer.goal.Goal;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import java.util.List;

/**
 * Solves projects. It prints nothing, leaves no thread behind and may run several solves at once.
 */
public final class Pincer {
  private Pincer() {}

  /** Solves a project with {@link Options#defaults()}. */
  public static Result solve(Project project) {
    return solve(project, Options.defaults());
  }

  /**
   * Solves a project, and returns a result that has passed the independent checker.
   *
   * @throws IllegalArgumentException if the options do not suit the project: an unknown method, one
   *     that cannot honour a constraint, a missing contract, an infeasible warm start, or relaxing
   *     or other capacities for the net present value
   * @throws SolverException if Pincer or an engine is at fault
   */
  public static Result solve(Project project, Options options) {
    return Planning.checked(new Planning(project, options).solve());
  }

  /** Lists the methods for an objective. */
  public static List<MethodInfo> methods(Objective objective) {
    return Pipeline.catalogue(Goal.of(objective))
        .map(entry -> new MethodInfo(entry.name(), entry.description(), entry.heuristic()))
        .toList();
  }
}
