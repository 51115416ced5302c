package dev.pincer.heuristic.lags;

import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.CycleStructures;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Makes forward lists from the latest starts, with noise. */
final class FirstLists {
  private final LagNetwork lags;
  private final Network network;
  private final CycleStructures structures;
  private final SplittableRandom random;

  FirstLists(LagNetwork lags, SplittableRandom random) {
    this.lags = lags;
    this.random = random;
    network = lags.network();
    structures = lags.structures();
  }

  /**
   * Fills a list.
   *
   * @param noise the most that is added to the latest starts of a whole structure
   * @param ownNoise the most that is added to each besides
   * @param together whether each cycle structure is listed in one piece, so that it can be pushed
   *     past all before it and is then as easy to place as it would be alone
   */
  void draw(double noise, double ownNoise, boolean together, int[] list) {
    double[] keys = new double[list.length];
    double[] structureKeys = new double[structures.count()];
    Arrays.setAll(structureKeys, structure -> noise * random.nextDouble());
    int[] order = network.order();
    for (int rank = order.length - 1; rank >= 0; rank--) {
      int activity = order[rank];
      keys[activity] =
          lags.latestStart(activity)
              + structureKeys[structures.of(activity)]
              + ownNoise * random.nextDouble();
      Arcs arcs = network.successors();
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        keys[activity] = Math.min(keys[activity], keys[arcs.other()[arc]]);
      }
    }
    Comparator<Integer> byKey = Comparator.comparingDouble(activity -> keys[activity]);
    if (together) {
      findEarliest(keys, structureKeys);
      byKey =
          Comparator.<Integer>comparingDouble(activity -> structureKeys[structures.of(activity)])
              .thenComparingInt(structures::of)
              .thenComparing(byKey);
    }
    Integer[] sorted = Arrays.stream(order).boxed().sorted(byKey).toArray(Integer[]::new);
    Arrays.setAll(list, position -> sorted[position]);
  }

  /** Gives each structure the least key among its members and all that they lead to. */
  private void findEarliest(double[] keys, double[] structureKeys) {
    Arcs arcs = network.allSuccessors();
    for (int structure = structures.count() - 1; structure >= 0; structure--) {
      structureKeys[structure] = Double.MAX_VALUE;
      for (int member : structures.members(structure)) {
        double least = Math.min(structureKeys[structure], keys[member]);
        for (int arc = arcs.first()[member]; arc < arcs.first()[member + 1]; arc++) {
          least = Math.min(least, structureKeys[structures.of(arcs.other()[arc])]);
        }
        structureKeys[structure] = least;
      }
    }
  }
}
