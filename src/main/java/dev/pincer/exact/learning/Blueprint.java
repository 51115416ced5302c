package dev.pincer.exact.learning;

import dev.pincer.bound.modes.Succession;
import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.exact.learning.propagator.Load;
import dev.pincer.exact.learning.propagator.LoadWord;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.exact.learning.propagator.OrderPairs;
import dev.pincer.model.network.CycleStructures;
import dev.pincer.model.network.Exclusions;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Which propagators a network gets. All solvers of a search share one, and so share their literals.
 *
 * <p>A <em>machine</em> is a resource that no two of its users can share, such as a named person.
 * Its users get order variables and edge finding; any other resource gets a timetable.
 */
final class Blueprint {
  /** Each costs time at every decision and every move of its two activities. */
  private static final int MOST_PAIRS = 30_000;

  /** Edge finding takes time quadratic in a machine's users. */
  private static final int MOST_USERS_FOR_EDGES = 60;

  private static final int FEWEST_USERS_FOR_EDGES = 3;

  /** Finding the pairs that links already order takes memory quadratic in the activities. */
  private static final int MOST_ACTIVITIES_FOR_PAIRS = 5_000;

  final Network network;
  final OrderPairs pairs;
  final List<LoadWord> words;

  /** The machines that get edge finding, as loads whose weights and capacity are 1. */
  final List<Load> machines = new ArrayList<>();

  /** The other resources that can be overloaded at all. */
  final List<Load> resources = new ArrayList<>();

  /** Whether every resource that can be overloaded is a machine with order variables. */
  final boolean allPaired;

  /** The further variables, if the network is flexible. */
  final @Nullable ModeVariables flexible;

  final Ledgers ledgers;

  /** The variable after the starts and the orders. */
  final int firstMode;

  /** The variable after the further ones too. */
  final int firstSplit;

  private final AtomicInteger nextLoadNumber;
  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();

  /** For each activity, those that are ordered with it by a variable, or follow it by links. */
  private BitSet[] ordered = new BitSet[0];

  Blueprint(Network network) {
    this.network = network;
    nextLoadNumber = new AtomicInteger(network.capacities().length);
    boolean everyOne = true;
    List<Load> timetabled = new ArrayList<>();
    for (int resource = 0; resource < network.capacities().length; resource++) {
      Load load = loadOf(resource);
      Load heaviest = network.hasModes() ? inHeaviestModes(load) : load;
      boolean constant = load.times().length == 1;
      if (constant && Arrays.stream(heaviest.weights()).asLongStream().sum() <= load.peak()) {
        continue;
      }
      int[] users = load.users();
      boolean paired = isMachine(load) && pairUp(users);
      boolean covered = paired && heaviest.users().length == users.length;
      everyOne &= covered;
      if (!covered || !constant) {
        timetabled.add(heaviest);
      }
      if (paired
          && users.length >= FEWEST_USERS_FOR_EDGES
          && users.length <= MOST_USERS_FOR_EDGES) {
        machines.add(constant && load.peak() == 1 ? load : clique(load));
      }
      if (!paired || !constant || users.length > MOST_USERS_FOR_EDGES) {
        resources.add(load);
      }
    }
    allPaired = everyOne;
    if (network.hasMaximumLags() && network.size() <= MOST_ACTIVITIES_FOR_PAIRS) {
      pairUpRivals();
    }
    pairs = new OrderPairs(network.size(), firsts.toArray(), seconds.toArray());
    words = LoadWord.pack(timetabled);
    ledgers = new Ledgers(network);
    firstMode = network.size() + pairs.count();
    flexible = network.isFlexible() ? new ModeVariables(network, firstMode) : null;
    firstSplit = flexible == null ? firstMode : flexible.end();
  }

  private Load inHeaviestModes(Load load) {
    int[] weights = new int[network.size()];
    Arrays.setAll(
        weights,
        activity ->
            Arrays.stream(network.modes(activity))
                .filter(IndexedMode::fits)
                .mapToInt(mode -> mode.demands()[load.number()])
                .max()
                .orElse(0));
    return new Load(load.number(), weights, load.times(), load.capacities());
  }

  /**
   * Under maximum lags an order can fail wherever in time it lies, which only its variable learns.
   */
  private void pairUpRivals() {
    CycleStructures cycles = new CycleStructures(network);
    for (int second = 0; second < network.size(); second++) {
      for (int first = 0; first < second; first++) {
        if (cycles.of(first) == cycles.of(second) && Exclusions.compete(network, first, second)) {
          pairUp(new int[] {first, second});
        }
      }
    }
  }

  /** Returns a number that no load has yet. */
  int newLoadNumber() {
    return nextLoadNumber.getAndIncrement();
  }

  private Load loadOf(int resource) {
    int peak = network.capacities()[resource];
    TreeMap<Integer, Integer> capacities = new TreeMap<>();
    capacities.put(0, peak);
    for (Outage outage : network.outages()) {
      if (outage.resource() == resource) {
        capacities.put(outage.from(), peak - outage.amount());
        capacities.putIfAbsent(outage.to(), peak);
      }
    }
    return new Load(
        resource,
        Arrays.stream(network.demands()).mapToInt(demands -> demands[resource]).toArray(),
        capacities.keySet().stream().mapToInt(time -> time).toArray(),
        capacities.values().stream().mapToInt(capacity -> capacity).toArray());
  }

  private static boolean isMachine(Load load) {
    int[] least = Arrays.stream(load.weights()).filter(weight -> weight > 0).sorted().toArray();
    return least.length >= 2 && least[0] + least[1] > load.peak();
  }

  private Load clique(Load machine) {
    return Load.constant(
        newLoadNumber(), Arrays.stream(machine.weights()).map(Integer::signum).toArray(), 1);
  }

  /** Gives every two users an order, unless that could make too many; tells whether it did. */
  private boolean pairUp(int[] users) {
    if (network.size() > MOST_ACTIVITIES_FOR_PAIRS
        || firsts.size + users.length * (users.length - 1L) / 2 > MOST_PAIRS) {
      return false;
    }
    if (ordered.length == 0) {
      // An arc that outlasts the shortest mode need not outlast the one that is chosen, or a pause.
      ordered =
          network.isFlexible()
              ? new Succession(network).followers()
              : Exclusions.followers(network);
    }
    for (int i = 0; i < users.length; i++) {
      for (int j = i + 1; j < users.length; j++) {
        if (!ordered[users[i]].get(users[j]) && !ordered[users[j]].get(users[i])) {
          ordered[users[i]].set(users[j]);
          firsts.add(users[i]);
          seconds.add(users[j]);
        }
      }
    }
    return true;
  }
}
