package dev.pincer.exact.choco;

import dev.pincer.exact.Alternatives;
import dev.pincer.exact.Cumulative;
import dev.pincer.exact.ModeSum;
import dev.pincer.exact.TimePiece;
import dev.pincer.exact.Windows;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Exclusions;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import dev.pincer.model.network.Tie;
import dev.pincer.search.ModeWeighting;
import dev.pincer.search.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** The constraints of a network as a Choco model with clause learning, with no objective. */
final class ChocoModel {
  /** Choco adds up a linear constraint in ints. */
  static final long LARGEST_SUM = 1_000_000_000;

  private static final int MOST_ORDERS = 5_000;
  private static final int RECURSIVE_MINIMISATION = 2;

  private final Network network;
  private final Model model = newModel();
  private final Alternatives alternatives;
  private final ChocoActivities activities;
  private final IntVar[] starts;

  /**
   * Builds the model, with every mode that fits, over windows of which none is empty. It throws if
   * they are {@link Alternatives#isTooLarge() too large}.
   */
  ChocoModel(Windows windows, List<Weighting> weightings) {
    this(Alternatives.all(windows), weightings);
  }

  ChocoModel(Alternatives alternatives, List<Weighting> weightings) {
    this.alternatives = alternatives;
    network = alternatives.network();
    activities = new ChocoActivities(model, alternatives);
    starts = activities.starts();
    if (alternatives.anyEmpty()) {
      model.falseConstraint().post();
    }
    List<Weighting> shrunk = weightings.stream().map(this::shrink).toList();
    if (network.isFlexible()) {
      postTies();
      postBudgets();
      IntStream.of(alternatives.scarceResources()).forEach(this::postVariable);
      Cumulative.implied(shrunk).forEach(this::post);
    } else {
      postArcs();
      Cumulative.of(network, shrunk).forEach(this::post);
    }
  }

  static Model newModel() {
    return new Model(
        SettingsBuilder.init()
            .setLCG(true)
            .setSatCCMinMode(RECURSIVE_MINIMISATION)
            .setWarnUser(false));
  }

  /**
   * Returns the largest capacity at which Choco's overload check, which multiplies ints, is right.
   */
  static long largestCapacity(Network network) {
    long longest = 2L * network.horizon();
    for (int activity = 0; activity < network.size(); activity++) {
      longest +=
          Arrays.stream(network.modes(activity))
              .mapToLong(mode -> mode.time().isContinuous() ? mode.duration() : network.horizon())
              .max()
              .orElseThrow();
    }
    return Integer.MAX_VALUE / (longest + 1);
  }

  /** Dividing every weight and the capacity, and rounding down, keeps a weighting valid. */
  private Weighting shrink(Weighting weighting) {
    int divisor = 1 + (int) (weighting.capacity() / Math.max(1, largestCapacity(network)));
    return new Weighting(
        Arrays.stream(weighting.weights()).map(weight -> weight / divisor).toArray(),
        weighting.capacity() / divisor);
  }

  Model model() {
    return model;
  }

  Alternatives alternatives() {
    return alternatives;
  }

  ChocoActivities activities() {
    return activities;
  }

  IntVar[] starts() {
    return starts;
  }

  /** Adds a variable that no finish exceeds. */
  IntVar newMakespan(int lowest, int highest) {
    boolean wide = highest - lowest > ChocoActivities.MOST_ENUMERATED_VALUES;
    IntVar makespan = model.intVar(lowest, highest, activities.isBounded() || wide);
    for (int activity : Windows.lastActivities(network)) {
      model.arithm(makespan, "-", finishBase(activity), ">=", finishOffset(activity)).post();
    }
    return makespan;
  }

  /** A finish is this variable plus its {@link #finishOffset}, which spares Choco a view. */
  private IntVar finishBase(int activity) {
    return network.isFlexible() ? activities.finish(activity) : starts[activity];
  }

  private int finishOffset(int activity) {
    return network.isFlexible() ? 0 : network.durations()[activity];
  }

  /** Adds what the work of the chosen modes says of a makespan. */
  void postWork(IntVar makespan, List<ModeWeighting> weightings) {
    for (ModeSum sum : ModeSum.work(alternatives, weightings, makespan.getUB(), LARGEST_SUM)) {
      activities.post(sum, makespan);
    }
  }

  private void postBudgets() {
    for (ModeSum sum : ModeSum.budgets(alternatives)) {
      activities.post(sum, model.intVar(0));
    }
  }

  /**
   * Adds a choice of order for each unlinked pair of activities that share a person or a machine,
   * unless there are too many. Choco has no no-overlap constraint that explains itself, and these
   * do.
   */
  IntVar[] newOrders() {
    BitSet[] followers = Exclusions.followers(network);
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    for (Cumulative resource : Cumulative.of(network, List.of())) {
      int[] users = resource.isExclusive() ? resource.users() : new int[0];
      for (int later = 0; later < users.length; later++) {
        for (int earlier = 0; earlier < later; earlier++) {
          int one = users[earlier];
          int other = users[later];
          if (!followers[one].get(other) && !followers[other].get(one)) {
            pairs.add(List.of(one, other));
          }
        }
        if (pairs.size() > MOST_ORDERS) {
          return new IntVar[0];
        }
      }
    }
    return pairs.stream().map(pair -> newOrder(pair.get(0), pair.get(1))).toArray(IntVar[]::new);
  }

  private BoolVar newOrder(int one, int other) {
    BoolVar oneFirst = model.boolVar();
    model.impXrelYC(starts[other], ">=", finishBase(one), finishOffset(one), oneFirst);
    model.impXrelYC(starts[one], ">=", finishBase(other), finishOffset(other), oneFirst.not());
    return oneFirst;
  }

  private void postArcs() {
    Arcs successors = network.allSuccessors();
    for (int activity = 0; activity < starts.length; activity++) {
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        postDistance(starts[activity], starts[successors.other()[arc]], successors.lag()[arc]);
      }
    }
  }

  private void postTies() {
    for (int index = 0; index < network.ties().size(); index++) {
      Tie tie = network.ties().get(index);
      IntVar from = activities.point(tie.from());
      IntVar to = activities.point(tie.to());
      if (tie.time().isContinuous() || tie.from() == tie.to()) {
        postDistance(from, to, tie.lag());
      } else {
        postPausedTie(from, to, alternatives.ofTie(index));
      }
    }
  }

  /** A maximum lag may join a point to itself, and Choco wants two variables. */
  private void postDistance(IntVar from, IntVar to, int lag) {
    if (from != to) {
      model.arithm(to, "-", from, ">=", lag).post();
    } else if (lag > 0) {
      model.falseConstraint().post();
    }
  }

  private void postPausedTie(IntVar from, IntVar to, List<TimePiece> pieces) {
    BoolVar[] reaches = activities.newThresholds(from, pieces);
    for (int index = 0; index < pieces.size(); index++) {
      TimePiece piece = pieces.get(index);
      model.impXrelC(to, ">=", piece.image(), reaches[index]);
      if (piece.lastImage() > piece.image()) {
        BoolVar within = activities.both(reaches[index], reaches[index + 1].not());
        model.impXrelYC(to, ">=", from, piece.shift(), within);
      }
    }
  }

  private void postVariable(int resource) {
    List<Task> tasks = new ArrayList<>();
    List<IntVar> heights = new ArrayList<>();
    for (int activity = 0; activity < starts.length; activity++) {
      int[] demands = alternatives.demands(activity, resource);
      if (IntStream.of(demands).anyMatch(demand -> demand > 0)) {
        tasks.add(activities.newTask(activity));
        heights.add(activities.newByMode(activity, demands));
      }
    }
    post(tasks, heights, network.capacities()[resource], Cumulative.outagesOf(network, resource));
  }

  void post(Cumulative resource) {
    List<Task> tasks = new ArrayList<>();
    List<IntVar> heights = new ArrayList<>();
    for (int activity = 0; activity < starts.length; activity++) {
      if (resource.demands()[activity] > 0) {
        // A task is a propagator that belongs to one constraint, so each resource gets its own.
        tasks.add(new Task(starts[activity], network.durations()[activity]));
        heights.add(model.intVar(resource.demands()[activity]));
      }
    }
    post(tasks, heights, resource.capacity(), resource.outages());
  }

  private void post(List<Task> tasks, List<IntVar> heights, int capacity, List<Outage> outages) {
    for (Outage outage : outages) {
      tasks.add(new Task(model.intVar(outage.from()), outage.to() - outage.from()));
      heights.add(model.intVar(outage.amount()));
    }
    model.cumulative(tasks, heights, model.intVar(capacity)).post();
  }
}
