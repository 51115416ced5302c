package dev.pincer.exact.learning;

import dev.pincer.exact.learning.kernel.Clauses;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.exact.learning.propagator.Cycles;
import dev.pincer.exact.learning.propagator.EdgeFinder;
import dev.pincer.exact.learning.propagator.Energy;
import dev.pincer.exact.learning.propagator.Flank;
import dev.pincer.exact.learning.propagator.Links;
import dev.pincer.exact.learning.propagator.Load;
import dev.pincer.exact.learning.propagator.LoadWord;
import dev.pincer.exact.learning.propagator.ModeTimetable;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.exact.learning.propagator.Orders;
import dev.pincer.exact.learning.propagator.Propagator;
import dev.pincer.exact.learning.propagator.Split;
import dev.pincer.exact.learning.propagator.Timetable;
import dev.pincer.exact.learning.propagator.TotalSpending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the propagators, the cheapest first, until nothing changes. */
final class Propagation {
  /**
   * A cycle that is a step too long moves its starts a step at a time, and through modes or pauses
   * nothing notices it. That could fill the memory, so the solver gives up at this many entries.
   */
  private static final int MOST_ENTRIES = 1 << 21;

  /** Work is followed only on the few loads that have little to spare, since each costs time. */
  private static final double MOST_SPARE_SHARE = 0.2;

  private static final int MOST_ENERGIES = 4;

  private final Trail trail;
  private final Clauses clauses;
  private final int[] durations;
  private final int end;
  private final int firstMode;
  private final int firstSplit;
  private final Links links;
  private final Orders orders;
  private final @Nullable Cycles cycles;
  private final @Nullable Flexibility flexibility;
  private final Propagator[] propagators;

  /** For each variable, the indices of the propagators that follow it. */
  private final int[][] followers;

  private final boolean[] awake;
  private Energy[] energies = new Energy[0];
  private int propagated;

  Propagation(Blueprint blueprint, List<Split> splits, Trail trail, Clauses clauses, int end) {
    this.trail = trail;
    this.clauses = clauses;
    this.end = end;
    durations = blueprint.network.durations();
    links = new Links(blueprint.network, trail);
    ModeVariables flexible = blueprint.flexible;
    int[] finishes = new int[durations.length];
    Arrays.setAll(finishes, activity -> flexible == null ? activity : flexible.finish(activity));
    int[] offsets = flexible == null ? durations : new int[durations.length];
    orders = new Orders(blueprint.pairs, finishes, offsets, trail);
    boolean canCreep =
        IntStream.of(blueprint.network.allSuccessors().lag()).anyMatch(lag -> lag < 0);
    cycles = flexible == null && canCreep ? new Cycles(links, orders, trail) : null;
    flexibility = flexible == null ? null : new Flexibility(flexible, orders, trail);
    List<Propagator> all = new ArrayList<>();
    for (LoadWord word : blueprint.words) {
      all.add(
          flexible == null
              ? new Timetable(word, durations, trail, end)
              : new ModeTimetable(word, flexible, trail, end));
    }
    blueprint.machines.forEach(machine -> all.add(new EdgeFinder(machine, durations, trail)));
    firstMode = blueprint.firstMode;
    firstSplit = blueprint.firstSplit;
    followers = new int[trail.variables()][0];
    for (int flank = 0; flank < 2 * splits.size(); flank++) {
      int variable = firstSplit + flank / 2;
      follow(variable, all.size());
      all.add(new Flank(splits.get(flank / 2), variable, flank % 2, durations, trail, end));
    }
    propagators = all.toArray(new Propagator[0]);
    awake = new boolean[propagators.length];
    for (int index = 0; index < propagators.length; index++) {
      for (int variable : propagators[index].users()) {
        follow(variable, index);
      }
    }
  }

  private void follow(int variable, int propagator) {
    followers[variable] = Arrays.copyOf(followers[variable], followers[variable].length + 1);
    followers[variable][followers[variable].length - 1] = propagator;
  }

  /** Shows every start to the propagators, as if it had just moved; false on a conflict. */
  boolean begin() {
    for (int side = 0; side < 2 * durations.length; side++) {
      if (!passOn(side)) {
        return false;
      }
    }
    return flexibility == null || flexibility.begin();
  }

  /** Keeps to these ledgers from now on, in place of the earlier ones. */
  void spendBy(List<TotalSpending> spendings, int until) {
    if (flexibility != null) {
      flexibility.spendBy(spendings, until);
    }
  }

  /** Reasons about the work of the tightest of these loads from now on, and returns those. */
  List<Load> useEnergyOf(List<Load> loads) {
    record Candidate(Load load, Energy energy, double spareShare) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Load load : loads) {
      Energy energy = new Energy(load, durations, trail, end);
      candidates.add(new Candidate(load, energy, energy.spareShare()));
    }
    List<Candidate> chosen =
        candidates.stream()
            .filter(candidate -> candidate.spareShare() <= MOST_SPARE_SHARE)
            .sorted(Comparator.comparingDouble(Candidate::spareShare))
            .limit(MOST_ENERGIES)
            .toList();
    energies = chosen.stream().map(Candidate::energy).toArray(Energy[]::new);
    return chosen.stream().map(Candidate::load).toList();
  }

  /** Tells whether propagation was broken off, so that the solver cannot go on. */
  boolean isStuck() {
    return trail.size > MOST_ENTRIES;
  }

  /** Returns false on a conflict. */
  boolean run() {
    int firstEntry = propagated;
    do {
      for (; propagated < trail.size; propagated++) {
        if (isStuck()) {
          return true;
        }
        int side = trail.sideAt(propagated);
        if (cycles != null
            && side >> 1 < durations.length
            && !cycles.test(propagated, firstEntry)) {
          return false;
        }
        if (!passOn(side) || !clauses.propagate(propagated)) {
          return false;
        }
      }
      if (flexibility != null && !flexibility.propagateLedgers()) {
        return false;
      }
      for (int i = 0; i < propagators.length && propagated == trail.size; i++) {
        if (awake[i]) {
          if (!propagators[i].propagate()) {
            return false;
          }
          awake[i] = false;
        }
      }
      for (int i = 0; i < energies.length && propagated == trail.size; i++) {
        if (!energies[i].propagate()) {
          return false;
        }
      }
      if (flexibility != null && propagated == trail.size && !flexibility.propagateIntervals()) {
        return false;
      }
    } while (propagated < trail.size);
    return true;
  }

  private boolean passOn(int side) {
    for (int index : followers[side >> 1]) {
      awake[index] = true;
      propagators[index].narrowed(side);
    }
    int variable = side >> 1;
    if (variable >= durations.length && variable < firstMode) {
      return orders.propagateOrder(side);
    }
    if (variable >= firstSplit) {
      return true;
    }
    return flexibility == null
        ? links.propagate(side) && orders.propagateEnd(variable, side & 1)
        : flexibility.passOn(side);
  }

  /** Follows the trail back to a settled state, from the size that it had. */
  void wentBack(int oldSize) {
    for (int entry = trail.size; entry < oldSize; entry++) {
      int variable = trail.sideAt(entry) >> 1;
      if (variable < durations.length || (variable >= firstMode && variable < firstSplit)) {
        for (int index : followers[variable]) {
          propagators[index].widened(variable);
        }
      }
    }
    for (int i = 0; i < propagators.length; i++) {
      if (awake[i]) {
        awake[i] = false;
        propagators[i].settle();
      }
    }
    propagated = trail.size;
  }

  /** Makes facts of what propagation has found with no decision. */
  void settleRoot() {
    trail.settleRoot();
    propagated = 0;
  }
}
