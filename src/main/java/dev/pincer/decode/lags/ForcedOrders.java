package dev.pincer.decode.lags;

import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.CycleStructures;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Finds the pairs in a cycle structure that cannot run together, and for which the lags leave only
 * one order. Each such order shortens other distances, and so may force more. It works on the
 * network's relaxation, so what it finds holds in all modes.
 */
final class ForcedOrders {
  /** The distances take quadratic memory, so larger structures go without. */
  private static final int LARGEST_STRUCTURE = 1_024;

  private static final int NO_PATH = -2 * Limits.HORIZON;

  private final Network network;
  private final int[] members;
  private final int[] rankOf;
  private final BooleanSupplier stop;

  /** The least time from each member's start to each other's. */
  private final int[][] distances;

  private final List<Tie> orders = new ArrayList<>();

  private ForcedOrders(Network network, int[] members, int[] rankOf, BooleanSupplier stop) {
    this.network = network;
    this.members = members;
    this.rankOf = rankOf;
    this.stop = stop;
    distances = new int[members.length][members.length];
  }

  /**
   * Returns ties that allow the same schedules as the network's own, but show dead ends sooner; or
   * nothing if some pair has no order at all.
   */
  static Optional<List<Tie>> tighten(
      Network network, CycleStructures structures, BooleanSupplier stop) {
    List<List<Tie>> inner = new ArrayList<>();
    for (int structure = 0; structure < structures.count(); structure++) {
      inner.add(new ArrayList<>());
    }
    List<Tie> ties = new ArrayList<>();
    for (Tie tie : network.ties()) {
      int structure = structures.of(Tie.activityOf(tie.from()));
      (structure == structures.of(Tie.activityOf(tie.to())) ? inner.get(structure) : ties).add(tie);
    }
    int[] rankOf = new int[network.size()];
    for (int structure = 0; structure < structures.count(); structure++) {
      int[] members = structures.members(structure);
      List<Tie> own = inner.get(structure);
      if (members.length > 1 && members.length <= LARGEST_STRUCTURE) {
        for (int rank = 0; rank < members.length; rank++) {
          rankOf[members[rank]] = rank;
        }
        if (!new ForcedOrders(network, members, rankOf, stop).tighten(own)) {
          return Optional.empty();
        }
      }
      ties.addAll(own);
    }
    return Optional.of(ties);
  }

  /** Changes the structure's ties in place, and tells whether each pair has some order. */
  private boolean tighten(List<Tie> ties) {
    if (!measure()) {
      return true;
    }
    if (!close()) {
      return false;
    }
    orders.removeIf(this::isSlack);
    if (!network.isFlexible()) {
      ties.removeIf(this::isSlack);
    }
    ties.addAll(orders);
    return true;
  }

  /** Tells whether some path asks for more than a tie, with each activity at its shortest. */
  private boolean isSlack(Tie tie) {
    int from = Tie.activityOf(tie.from());
    int to = Tie.activityOf(tie.to());
    int lag =
        tie.lag()
            + (Tie.isFinish(tie.from()) ? network.durations()[from] : 0)
            - (Tie.isFinish(tie.to()) ? network.durations()[to] : 0);
    return distances[rankOf[from]][rankOf[to]] > lag;
  }

  /** Finds the longest paths, after Floyd and Warshall, unless it is stopped. */
  private boolean measure() {
    Arcs arcs = network.allSuccessors();
    for (int from = 0; from < members.length; from++) {
      Arrays.fill(distances[from], NO_PATH);
      for (int arc = arcs.first()[members[from]]; arc < arcs.first()[members[from] + 1]; arc++) {
        int to = rankOf[arcs.other()[arc]];
        if (to < members.length && members[to] == arcs.other()[arc]) {
          distances[from][to] = Math.max(NO_PATH, arcs.lag()[arc]);
        }
      }
      distances[from][from] = 0;
    }
    for (int via = 0; via < members.length; via++) {
      for (int[] row : distances) {
        if (row[via] > -Limits.HORIZON) {
          raise(row, row[via], distances[via]);
        }
      }
      if (stop.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  private static void raise(int[] row, int distance, int[] onward) {
    for (int to = 0; to < row.length; to++) {
      row[to] = Math.max(row[to], distance + onward[to]);
    }
  }

  /** Adds forced orders until none is left. It fails on a pair that has no order at all. */
  private boolean close() {
    int[] durations = network.durations();
    int known = -1;
    while (known < orders.size()) {
      known = orders.size();
      for (int first = 0; first < members.length; first++) {
        int duration = durations[members[first]];
        for (int second = 0; second < members.length; second++) {
          int distance = distances[first][second];
          if (distance < duration
              && distance > -durations[members[second]]
              && first != second
              && compete(members[first], members[second])) {
            if (duration + distances[second][first] > 0) {
              return false;
            }
            order(first, second, duration);
          }
        }
        if (stop.getAsBoolean()) {
          return true;
        }
      }
    }
    return true;
  }

  private boolean compete(int one, int other) {
    int[] capacities = network.capacities();
    for (int resource = 0; resource < capacities.length; resource++) {
      if (network.demands()[one][resource] + network.demands()[other][resource]
          > capacities[resource]) {
        return true;
      }
    }
    return false;
  }

  private void order(int first, int second, int duration) {
    orders.add(
        new Tie(Tie.finishOf(members[first]), Tie.startOf(members[second]), 0, WorkingTime.ALWAYS));
    for (int[] row : distances) {
      if (row[first] > -Limits.HORIZON && row[first] + duration > row[second]) {
        raise(row, row[first] + duration, distances[second]);
      }
    }
  }
}
