package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import dev.pincer.bound.weighting.WeightingBound;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Windows;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Bounds;
import dev.pincer.search.Search;
import dev.pincer.search.SuggestedModes;
import java.util.function.DoubleConsumer;

/**
 * The lower bounds of a project with modes, on one thread. The weighting is far the best where few
 * activities fit at once, and the relaxation without time where the links matter too.
 */
public final class CpSatModeBounds {
  private static final String NAME = "relaxation";
  private static final String PROFILE = "relaxation";

  /** The relaxation has most of its bound early, and the weighting then knows what to beat. */
  private static final double FIRST_SHARE = 0.2;

  /** Of what is left. The weighting needs far less, or else seldom finishes at all. */
  private static final double WEIGHTING_SHARE = 0.65;

  private static final int MOST_ACTIVITIES = 2_000;

  private CpSatModeBounds() {}

  /**
   * Raises the bound, and shares weightings and modes with the other methods. It returns as soon as
   * both bounds are as high as they can be.
   */
  public static void run(Search search) {
    if (!search.network().hasModes()) {
      WeightingBound.run(search);
      return;
    }
    WeightingBound.addUpResources(search);
    boolean solved = relax(search.share(FIRST_SHARE));
    int known = search.bounds().modeWeightings().size();
    WeightingBound.run(search.share(WEIGHTING_SHARE));
    if (!solved || search.bounds().modeWeightings().size() > known) {
      relax(search);
    }
  }

  /** Solves the relaxation without time, and tells whether more time would add nothing. */
  static boolean relax(Search search) {
    Bounds bounds = search.bounds();
    int upper = bounds.upper();
    int lower = bounds.lower();
    if (lower >= upper
        || search.budget().expired()
        || search.network().size() > MOST_ACTIVITIES
        || NativeLibrary.load().isPresent()) {
      return bounds.closed();
    }
    Windows windows = new Windows(search.network(), upper - 1);
    Alternatives alternatives = Alternatives.forMakespan(windows);
    if (alternatives.isTooLarge()) {
      return false;
    } else if (alternatives.anyEmpty()) {
      bounds.raise(upper, NAME);
      return true;
    }
    CpSatTimelessModel model = new CpSatTimelessModel(alternatives);
    // The search from below finds modes only at its end, and a heuristic may be waiting for some.
    if (bounds.best() == null && SuggestedModes.of(search).all().isEmpty()) {
      solve(search, model, upper, bound -> {});
    }
    model.minimiseMakespan(lower, upper - 1, bounds.modeWeightings());
    return search.finished()
        ? bounds.closed()
        : solve(search, model, upper, bound -> raise(bounds, bound, upper));
  }

  private static boolean solve(
      Search search, CpSatTimelessModel model, int upper, DoubleConsumer onBound) {
    CpSatRun run = new CpSatRun(PROFILE, 1, search.seed());
    CpSolverStatus status =
        run.solve(
            model.model(),
            search.budget().slice(Double.POSITIVE_INFINITY, search.bounds()::closed),
            model.literals(),
            values -> SuggestedModes.of(search).add(model.positions(values)),
            onBound);
    if (status == CpSolverStatus.INFEASIBLE) {
      search.bounds().raise(upper, NAME);
    } else {
      onBound.accept(run.solver().bestObjectiveBound());
    }
    return status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.OPTIMAL;
  }

  /** The model holds only the makespans below the upper bound, so it shows no more than that. */
  private static void raise(Bounds bounds, double bound, int upper) {
    bounds.raise((int) Math.min(upper, Math.ceil(bound - CpSatEngine.ROUNDING)), NAME);
  }
}
