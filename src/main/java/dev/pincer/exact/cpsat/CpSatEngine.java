package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Engine;
import dev.pincer.exact.Windows;
import dev.pincer.exact.steps.StepFormula;
import dev.pincer.model.Project;
import dev.pincer.model.network.Network;
import dev.pincer.ortools.NativeLibrary;
import dev.pincer.search.Bounds;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Minimises the makespan with CP-SAT, below the best schedule so far. */
public final class CpSatEngine implements Engine {
  private static final String NAME = "cp-sat";

  /** The profile whose model is a {@link StepFormula}, where that suits the project. */
  private static final String STEPS = "steps";

  /** The bound on an integer objective arrives as a double. */
  static final double ROUNDING = 1e-6;

  private final String profile;

  /** Creates an engine with the parameters of {@code models/cp-sat-PROFILE.pbtxt}. */
  public CpSatEngine(String profile) {
    this.profile = profile;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> unavailable(Network network) {
    return unavailable(new Windows(network, network.horizon()));
  }

  @Override
  public Optional<String> unavailable(Search search) {
    return unavailable(new Windows(search.network(), search.bounds().upper() - 1));
  }

  private static Optional<String> unavailable(Windows windows) {
    return Alternatives.refusal("CP-SAT", windows).or(NativeLibrary::load);
  }

  @Override
  public void run(Search search) {
    Bounds bounds = search.bounds();
    int upper = bounds.upper();
    int lower = bounds.lower();
    Windows windows = new Windows(search.network(), upper - 1);
    if (lower >= upper || windows.anyEmpty()) {
      bounds.raise(upper, NAME);
      return;
    }
    if (profile.equals(STEPS) && !StepFormula.suits(windows)) {
      new CpSatEngine("light").run(search);
    } else if (profile.equals(STEPS)) {
      CpSatStepModel model = new CpSatStepModel(windows, lower);
      model.model().minimize(model.makespan());
      solve(
          search,
          model.model(),
          model.variables(),
          values -> new Solution(model.starts(values)),
          upper,
          1);
    } else {
      solveOnIntervals(search, windows, lower);
    }
  }

  private void solveOnIntervals(Search search, Windows windows, int lower) {
    Bounds bounds = search.bounds();
    Alternatives alternatives = Alternatives.forMakespan(windows);
    if (alternatives.isTooLarge()) {
      unavailable(windows).ifPresent(search.journal()::note);
      return;
    }
    CpSatModel model = new CpSatModel(windows, alternatives, bounds.weightings());
    IntVar makespan = model.newMakespan(lower, windows.end());
    model.postWork(makespan, windows.end(), bounds.modeWeightings());
    model.model().minimize(makespan);
    CpSatActivities activities = model.activities();
    Optional.ofNullable(bounds.best()).ifPresent(activities::prefer);
    solve(
        search, model.model(), activities.decisions(), activities::solution, windows.end() + 1, 1);
  }

  /**
   * The baseline: the textbook model in the project's own steps, with default parameters and no
   * help.
   */
  public static void runPlain(Search search) {
    Project project = search.network().project();
    Network network = Network.inSteps(project, project.horizon());
    IntUnaryOperator earliest = activity -> network.releases()[activity];
    IntUnaryOperator latest =
        activity -> network.deadlines()[activity] - network.durations()[activity];
    if (network.hasPauses() && Alternatives.all(network, earliest, latest).isTooLarge()) {
      search.journal().note("the calendars make the textbook model too large");
      return;
    }
    CpSatModel model = new CpSatModel(network, earliest, latest, List.of());
    model.model().minimize(model.newMakespan(0, network.horizon()));
    int grain = search.network().grain();
    new CpSatEngine("plain")
        .solve(
            search,
            model.model(),
            model.activities().decisions(),
            values -> inUnits(model.activities().solution(values), grain),
            search.network().horizon() + 1,
            grain);
  }

  /** With modes, a bound needs the linear program that is otherwise a waste of time. */
  private String parameters(Network network) {
    return profile.equals("bound") && network.hasModes() ? "modes" : profile;
  }

  private static Solution inUnits(Solution inSteps, int grain) {
    return new Solution(
        Arrays.stream(inSteps.starts()).map(start -> start / grain).toArray(), inSteps.modes());
  }

  /**
   * Solves a model that holds only the schedules shorter than {@code upper}, so that no bound from
   * it may pass that value.
   *
   * @param toSolution turns the values of the variables into a solution in the search's units
   * @param scale how many of the model's units of time make one of the search's
   */
  private void solve(
      Search search,
      CpModel model,
      IntVar[] variables,
      Function<int[], Solution> toSolution,
      int upper,
      int scale) {
    Bounds bounds = search.bounds();
    DoubleConsumer raise =
        bound -> bounds.raise((int) Math.min(upper, Math.ceil((bound - ROUNDING) / scale)), NAME);
    CpSatRun run = new CpSatRun(parameters(search.network()), search.threads(), search.seed());
    CpSolverStatus status =
        run.solve(
            model,
            search.budget().slice(Double.POSITIVE_INFINITY, bounds::closed),
            variables,
            values -> bounds.offer(toSolution.apply(values), NAME),
            raise);
    // The status "optimal" is never used: only bounds that meet prove it.
    raise.accept(
        status == CpSolverStatus.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : run.solver().bestObjectiveBound());
  }
}
