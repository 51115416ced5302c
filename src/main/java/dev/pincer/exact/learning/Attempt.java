package dev.pincer.exact.learning;

import dev.pincer.exact.learning.propagator.Split;
import dev.pincer.search.Bounds;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One solver at work on a search's bounds. It may be paused, and its end may fall but not rise. */
final class Attempt {
  private final Commons commons;
  private final @Nullable Solver solver;
  private final int splits;
  private int end;
  private int weightings = -1;

  Attempt(Commons commons, int end, List<Split> splits) {
    this.commons = commons;
    this.end = end;
    this.splits = splits.size();
    solver = commons.solverFor(end, splits);
  }

  int end() {
    return end;
  }

  int splits() {
    return splits;
  }

  long conflicts() {
    return solver == null ? 0 : solver.conflicts();
  }

  /** Keeps what has been learnt, which holds for shorter schedules too. */
  void lowerEndTo(int time) {
    if (time < end && solver != null) {
      end = time;
      solver.finishBy(time);
      // Other loads may be the tightest now.
      weightings = -1;
    }
  }

  void vary(long seed) {
    if (solver != null) {
      solver.vary(seed);
    }
  }

  void guideBy(Solution solution) {
    if (solver != null) {
      solver.guideBy(solution);
    }
  }

  /** Searches until it has moved a bound, someone else has settled its end, or it is to pause. */
  Solver.Answer run(Search search, BooleanSupplier pause) {
    Bounds bounds = search.bounds();
    Solver.Answer answer = Solver.Answer.NONE;
    if (solver != null) {
      int known = bounds.weightings().size() + bounds.modeWeightings().size();
      if (weightings != known) {
        weightings = known;
        commons.blueprint().ledgers.include(bounds.modeWeightings());
        solver.reviewLedgers();
        solver.useEnergyOf(commons.loads(bounds.weightings()));
      }
      answer =
          solver.solve(
              () ->
                  search.finished()
                      || bounds.lower() > end
                      || bounds.upper() <= end
                      || pause.getAsBoolean());
      if (answer == Solver.Answer.SCHEDULE) {
        bounds.offer(solver.solution(), LearningEngine.NAME);
      }
    }
    if (answer == Solver.Answer.NONE) {
      bounds.raise(end + 1, LearningEngine.NAME);
    }
    return answer;
  }
}
