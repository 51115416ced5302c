package dev.pincer.hybrid;

import dev.pincer.exact.Engine;
import dev.pincer.exact.choco.ChocoEngine;
import dev.pincer.exact.cpsat.CpSatEngine;
import dev.pincer.exact.learning.LearningEngine;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.search.Workers;
import java.util.List;

/** One thread's exact engine: the learning engine, and where that is stuck CP-SAT, else Choco. */
final class Provers {
  private final LearningEngine learning = new LearningEngine();

  /** Raises the lower bound, if that can be done with no native code. */
  void ascendBriefly(Search search) {
    learn(learning::ascend, search);
  }

  /** Raises the lower bound. */
  void ascend(Search search) {
    if (!learn(learning::ascend, search)) {
      general(search, "bound");
    }
  }

  /** Tells whether the lower bound is the learning engine's. */
  boolean holdsLowerBound(Search search) {
    return search.bounds().lowerSource().equals(learning.name());
  }

  /** Helps the thread that raises the lower bound. */
  void assist(Search search) {
    learn(learning::assist, search);
  }

  /** Tries to beat the best schedule, or to prove that nothing does. */
  void descend(Search search) {
    if (!learn(learning::descend, search)) {
      general(search, "light");
    }
  }

  /** Tells whether the learning engine could use the time. */
  private boolean learn(Method method, Search search) {
    if (Part.LEARNING.isOn()) {
      method.run(search);
    }
    return Part.LEARNING.isOn() && !learning.isStuck();
  }

  /** Runs a general engine, unless the project is too large and already has a schedule. */
  static void general(Search search, String profile) {
    if (search.finished()
        || (search.network().size() > Tuning.MOST_ACTIVITIES_FOR_CP_SAT
            && search.bounds().best() != null)) {
      return;
    }
    for (Engine engine : List.of(new CpSatEngine(profile), new ChocoEngine())) {
      if (Strategies.usable(search, engine) && Workers.runGuarded(engine.name(), engine, search)) {
        return;
      }
    }
  }
}
