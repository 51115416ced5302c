package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import dev.pincer.bound.npv.StageBound;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Engine;
import dev.pincer.exact.Windows;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bounds the net present value with CP-SAT, by refuting that any schedule reaches a floor. */
public final class NpvEngine implements Engine {
  /** The name by which results credit it. */
  public static final String NAME = "cp-sat";

  /** Loading a larger model takes CP-SAT seconds in which it does not look at the clock. */
  private static final int MOST_ACTIVITIES = 2_000;

  private static final int MOST_LINKS = 100_000;

  /** The shares of the gap that one refutation of a descent tries to remove. */
  private static final double SMALLEST_STEP = 0.1;

  private static final double LARGEST_STEP = 0.5;

  /** A refutation that took less than this share of the time left was easy. */
  private static final double EASY_SHARE = 0.03;

  private final int mostRungs;

  public NpvEngine() {
    this(NpvModel.MOST_RUNGS);
  }

  NpvEngine(int mostRungs) {
    this.mostRungs = mostRungs;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> unavailable(Network network) {
    if (network.size() > MOST_ACTIVITIES || network.successors().other().length > MOST_LINKS) {
      return Optional.of(
          "CP-SAT is not used for the net present value above "
              + MOST_ACTIVITIES
              + " activities or "
              + MOST_LINKS
              + " links");
    }
    return Alternatives.refusal("CP-SAT", new Windows(network, network.horizon()))
        .or(NativeLibrary::load);
  }

  /** Gives a second opinion, and so takes no windows from the stage bound. */
  @Override
  public void run(Search search) {
    ValueBounds bounds = ValueBounds.of(search);
    Valuation valuation = bounds.valuation();
    int[] earliest = valuation.earliestCompletions();
    if (new Windows(search.network(), search.network().horizon()).anyEmpty()
        || !StageBound.inTime(valuation, earliest)) {
      bounds.cap(Double.NEGATIVE_INFINITY, NAME);
      return;
    }
    int[] latest = valuation.latestCompletions();
    solve(search, new NpvModel(valuation, earliest, latest, mostRungs), justAboveBest(search));
  }

  /** Looks for better schedules until there are none; until then the bound hardly moves. */
  public void prove(Search search) {
    solveAbove(search, justAboveBest(search));
  }

  /**
   * Lowers the bound step by step. A high floor leaves narrow windows and is refuted quickly, so
   * this makes progress where a whole proof is out of reach.
   */
  public void descend(Search search) {
    ValueBounds bounds = ValueBounds.of(search);
    double step = SMALLEST_STEP;
    while (!search.finished()) {
      double before = bounds.upper();
      double gap = before - bounds.value();
      // Each step leaves part of the gap, so the last stretch is taken whole.
      if (step > LARGEST_STEP || !Double.isFinite(gap)) {
        prove(search);
        return;
      }
      double begin = search.budget().elapsedSeconds();
      double floor = Math.max(justAboveBest(search), before - step * gap);
      solveAbove(search, floor);
      if (bounds.upper() > floor + bounds.tolerance()) {
        // Time is up, or the model is too coarse to say more.
        return;
      }
      boolean easy =
          search.budget().elapsedSeconds() - begin < EASY_SHARE * search.budget().secondsLeft();
      step *= easy ? 1.4 : 1;
    }
  }

  private static double justAboveBest(Search search) {
    return ValueBounds.of(search).value() + search.standing().tolerance() / 2;
  }

  /** A better schedule may pay far less than the last, and then needs a finer model to prove it. */
  private void solveAbove(Search search, double lowest) {
    ValueBounds bounds = ValueBounds.of(search);
    while (!search.finished()) {
      double before = bounds.value();
      double floor = Math.max(lowest, justAboveBest(search));
      build(search, floor)
          .ifPresentOrElse(
              model -> solve(search, model, floor), () -> bounds.cap(floor, StageBound.NAME));
      if (bounds.value() == before) {
        return;
      }
    }
  }

  /** The model holds only schedules that reach the floor, so no bound from it may be lower. */
  private static void solve(Search search, NpvModel model, double floor) {
    ValueBounds bounds = ValueBounds.of(search);
    if (!model.postObjective(floor, bounds.tolerance(), search.budget())) {
      return;
    }
    int workers = search.threads();
    CpSatRun run = new CpSatRun(workers == 1 ? "npv" : "npv-parallel", workers, search.seed());
    // With amounts as large as these losses, this step of OR-Tools 9.15 refutes feasible models.
    run.solver().getParameters().setAutoDetectGreaterThanAtLeastOneOf(false);
    CpSolverStatus status =
        run.solve(
            model.model(),
            search.budget().slice(Double.POSITIVE_INFINITY, bounds::closed),
            model.decisions(),
            values -> bounds.offer(model.solution(values), NAME),
            loss -> {});
    // No loss is negative, so the 0 of a run that never began is a valid bound too.
    double bound =
        status == CpSolverStatus.INFEASIBLE
            ? floor
            : model.valueAt(run.solver().bestObjectiveBound());
    bounds.cap(Math.max(floor, bound), NAME);
  }

  /** Returns the model, unless the windows alone show that no schedule reaches the floor. */
  private Optional<NpvModel> build(Search search, double floor) {
    ValueBounds bounds = ValueBounds.of(search);
    Valuation valuation = bounds.valuation();
    int grid = valuation.grid();
    int[] earliest = bounds.earliestCompletions();
    Arrays.setAll(earliest, stage -> -Math.floorDiv(-earliest[stage], grid) * grid);
    if (!StageBound.inTime(valuation, earliest)) {
      return Optional.empty();
    }
    Solution best = bounds.best();
    StageBound bound =
        new StageBound(
            valuation,
            earliest,
            best == null ? earliest : valuation.completions(best.starts(), best.modes()));
    int[] latest =
        IntStream.range(0, earliest.length)
            .map(stage -> bound.latestCompletion(stage, floor) / grid * grid)
            .toArray();
    // No latest completion is before the links' earliest, so every activity has a start left.
    return bound.value() < floor
        ? Optional.empty()
        : Optional.of(new NpvModel(valuation, earliest, latest, mostRungs));
  }
}
