package dev.pincer.goal;

import dev.pincer.check.Checker;
import dev.pincer.exact.Certifier;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.Engine;
import dev.pincer.heuristic.ListDecoder;
import dev.pincer.hybrid.Strategies;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Network;
import dev.pincer.search.Journal;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.Standing;
import java.util.List;
import java.util.function.Supplier;

/** The steps of a solve that depend on the objective, in the order in which they are taken. */
public interface Goal {
  static Goal of(Objective objective) {
    return switch (objective) {
      case MAKESPAN -> new MakespanGoal();
      case NPV -> new ValueGoal();
    };
  }

  /** Returns the catalogue in parts, so that finding the default method lists no heuristic. */
  List<Supplier<List<MethodEntry>>> catalogue();

  /** Returns a standing that knows nothing yet, over the network that the methods work on. */
  Standing standing(Project project, Journal journal);

  /** Turns a caller's schedule into a solution, or refuses it with the reason. */
  default Solution admit(Network network, Schedule schedule, String what) {
    Schedule own = Schedule.of(network.project(), schedule.starts()).withModes(schedule.modes());
    List<String> problems = Checker.check(own).problems();
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(what + " is not feasible: " + problems.get(0));
    }
    return new Solution(network.toStarts(own), own.modes());
  }

  /** Sets the bounds that need no search, and closes them if the decoder could not run. */
  void quickBounds(Search search);

  /** Returns the decoder for a user's heuristic, whose improvements are credited to the name. */
  ListDecoder decoder(Search search, String name);

  /** Makes any last improvement, once the methods have returned. */
  default void afterSearch(Search search) {}

  /** Says which constraints cannot all hold, where no demand is above its capacity. */
  default List<String> explain(Search search) {
    return Conflicts.explain(search.network().project(), search.budget(), Strategies::decide);
  }

  /** Returns what proves one search's bound to the checker, or refuses if nothing can. */
  default Certifier certifier(boolean bySat) {
    throw new IllegalArgumentException("a certified proof is available for the makespan only");
  }

  /** Returns the engines that a cross-check asks. */
  List<Engine> secondOpinions();

  /** Adds the schedule, its value and the bounds to a result. */
  void describe(Search search, Result.Builder result);
}
