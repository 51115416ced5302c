package dev.pincer.model.cash;

import dev.pincer.model.Contract;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Stage;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A contract as arrays over a network in single steps. Safe for use by several threads. The arrays
 * are shared for speed: never write to them.
 *
 * <p>What takes no mode is for bounds, and counts each activity at its least cost.
 */
public final class Valuation {
  /** The stage of an activity that is in none. */
  public static final int NO_STAGE = -1;

  private static final int LONGEST_TABLE = 1 << 16;

  private final Network network;
  private final List<Stage> stages;
  private final double rate;
  private final double[] costs;
  private final boolean flexible;
  private final int[][] members;
  private final int[] stageOf;
  private final double[] discounts;

  private final double ceiling;
  private final int grid;

  /**
   * Reads a project's contract.
   *
   * @throws IllegalArgumentException if there is none, or its sums overflow
   */
  public Valuation(Project project) {
    Contract contract = CashFlow.contractOf(project);
    stages = contract.stages();
    int lastDeadline = stages.stream().mapToInt(Stage::deadline).max().orElseThrow();
    int horizon =
        contract.horizon().orElseGet(() -> Math.max(SerialWalk.end(project), lastDeadline));
    network = Network.inSteps(project, horizon);
    rate = contract.discountRate() / project.stepsPerPeriod();
    flexible = network.isFlexible();
    costs = new double[network.size()];
    Arrays.setAll(costs, i -> fitting(i).mapToDouble(IndexedMode::cost).min().orElse(0));
    members = new int[stages.size()][];
    stageOf = new int[costs.length];
    Arrays.fill(stageOf, NO_STAGE);
    for (int stage = 0; stage < members.length; stage++) {
      members[stage] = stages.get(stage).activities().stream().mapToInt(project::indexOf).toArray();
      for (int activity : members[stage]) {
        stageOf[activity] = stage;
      }
    }
    discounts = new double[Math.min(LONGEST_TABLE, horizon + 1)];
    Arrays.setAll(discounts, time -> Math.exp(-rate * time));
    double dearest =
        project.activities().stream()
            .mapToDouble(each -> each.modes().stream().mapToDouble(Mode::cost).max().orElseThrow())
            .sum();
    double amounts = dearest + stages.stream().mapToDouble(Stage::payment).sum();
    double penalties = stages.stream().mapToDouble(Stage::penalty).sum();
    ceiling = 2 * (1 + amounts + penalties * (horizon + 1));
    if (!Double.isFinite(ceiling * Long.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the contract's payments, penalties and costs are too large to add up");
    }
    grid = commonDivisor(project, stages, horizon);
  }

  private Stream<IndexedMode> fitting(int activity) {
    return Arrays.stream(network.modes(activity)).filter(IndexedMode::fits);
  }

  private static int commonDivisor(Project project, List<Stage> stages, int horizon) {
    return Stream.of(
            IntStream.of(horizon, Network.of(project).grain()),
            stages.stream().mapToInt(Stage::deadline),
            project.activities().stream().flatMapToInt(activity -> activity.deadline().stream()))
        .flatMapToInt(times -> times)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .intValueExact();
  }

  /** Returns the network, whose horizon is the contract's. */
  public Network network() {
    return network;
  }

  public List<Stage> stages() {
    return stages;
  }

  /** Returns the activities of a stage. */
  public int[] members(int stage) {
    return members[stage];
  }

  /** Returns the stage of an activity, or {@link #NO_STAGE}. */
  public int stageOf(int activity) {
    return stageOf[activity];
  }

  /** Returns the activities' least costs, not discounted. */
  public double[] costs() {
    return costs;
  }

  /** Returns how far below its bound a schedule's value may be and still be called optimal. */
  public double tolerance(int[] starts, int[] modes) {
    double paid = 0;
    for (int stage = 0; stage < members.length; stage++) {
      paid += turnover(stage, completion(stage, starts, modes));
    }
    for (int activity = 0; activity < starts.length; activity++) {
      paid += cost(activity, modes[activity], starts[activity]);
    }
    return Precision.tolerance(paid);
  }

  /** Returns an amount that no schedule's gain or loss reaches. */
  public double ceiling() {
    return ceiling;
  }

  /**
   * Returns a number of steps that divides every time in the project and the contract. Some best
   * schedule starts everything on its multiples: activities that are equally far off this grid can
   * slide together until they meet it or other activities, the value along the way has the form
   * {@code (a - b t) exp(-rate t)} with {@code b >= 0}, and that is highest at one end.
   */
  public int grid() {
    return grid;
  }

  /** Returns the discount rate per step. */
  public double rate() {
    return rate;
  }

  /** Returns the present value of one unit of money at a time that is not negative. */
  public double discount(int time) {
    return time < discounts.length ? discounts[time] : Math.exp(-rate * time);
  }

  /** Returns the present value of an activity's least cost. */
  public double cost(int activity, int start) {
    return costs[activity] * discount(start);
  }

  private double cost(int activity, int mode, int start) {
    return (flexible ? network.modes(activity)[mode].cost() : costs[activity]) * discount(start);
  }

  /** Returns the present value of an amount less its rounding error, for use in a bound. */
  public double costAtLeast(double amount, int start) {
    double cost = amount * discount(start);
    return Math.max(0, cost - Precision.rounding(cost));
  }

  /** Returns the present value of a stage's payment less its penalty. */
  public double income(int stage, int completion) {
    return (stages.get(stage).payment() - penalty(stage, completion)) * discount(completion);
  }

  /** Returns an income with its rounding error added, for use in a bound. */
  public double incomeAtMost(int stage, int completion) {
    double turnover = turnover(stage, completion);
    return turnover == 0 ? 0 : income(stage, completion) + Precision.rounding(turnover);
  }

  private double turnover(int stage, int completion) {
    return (stages.get(stage).payment() + penalty(stage, completion)) * discount(completion);
  }

  private double penalty(int stage, int completion) {
    Stage terms = stages.get(stage);
    double periodsLate =
        Math.max(0, completion - terms.deadline()) / (double) network.project().stepsPerPeriod();
    return terms.penalty() * periodsLate;
  }

  /** Returns the latest finish in a stage. */
  public int completion(int stage, int[] starts, int[] modes) {
    int[] durations = network.durations();
    int latest = Integer.MIN_VALUE;
    for (int activity : members[stage]) {
      int finish =
          flexible
              ? network.modes(activity)[modes[activity]].finish(starts[activity])
              : starts[activity] + durations[activity];
      latest = Math.max(latest, finish);
    }
    return latest;
  }

  public int[] completions(int[] starts, int[] modes) {
    int[] completions = new int[members.length];
    Arrays.setAll(completions, stage -> completion(stage, starts, modes));
    return completions;
  }

  /** Returns the earliest completions that the links allow, whatever the modes. */
  public int[] earliestCompletions() {
    return latestInEachStage(
        activity -> finishes(activity, network.heads()[activity]).min().orElse(0));
  }

  /** Returns the latest completions that hard deadlines and the horizon allow. */
  public int[] latestCompletions() {
    return latestInEachStage(
        activity -> {
          int start = network.latestFinishes()[activity] - network.durations()[activity];
          return Math.min(network.due(activity), finishes(activity, start).max().orElse(0));
        });
  }

  private IntStream finishes(int activity, int start) {
    return fitting(activity).mapToInt(mode -> mode.finish(start));
  }

  private int[] latestInEachStage(IntUnaryOperator finish) {
    return Arrays.stream(members)
        .mapToInt(stage -> Arrays.stream(stage).map(finish).max().orElseThrow())
        .toArray();
  }

  /** Returns the net present value of a schedule with no negative start. */
  public double value(int[] starts, int[] modes) {
    double value = 0;
    for (int stage = 0; stage < members.length; stage++) {
      value += income(stage, completion(stage, starts, modes));
    }
    for (int activity = 0; activity < starts.length; activity++) {
      value -= cost(activity, modes[activity], starts[activity]);
    }
    return value;
  }

  /** Returns the latest finish that an activity's own deadline and its stage's due time allow. */
  public int ownLatestFinish(int activity, int[] dueTimes) {
    int deadline = flexible ? network.due(activity) : network.deadlines()[activity];
    return stageOf[activity] == NO_STAGE
        ? deadline
        : Math.min(deadline, dueTimes[stageOf[activity]]);
  }

  /** Returns the latest starts that links and deadlines allow if each stage has a due time. */
  public int[] latestStarts(int[] dueTimes) {
    Arcs successors = network.successors();
    int[] latest = new int[network.size()];
    for (int position = latest.length - 1; position >= 0; position--) {
      int activity = network.order()[position];
      int finish = Math.min(network.deadlines()[activity], ownLatestFinish(activity, dueTimes));
      int start = finish - network.durations()[activity];
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        start = Math.min(start, latest[successors.other()[arc]] - successors.lag()[arc]);
      }
      latest[activity] = start;
    }
    return latest;
  }
}
