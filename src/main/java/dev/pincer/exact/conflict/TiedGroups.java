package dev.pincer.exact.conflict;

import dev.pincer.model.network.CycleStructures;
import dev.pincer.model.network.Network;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the cycle structures: the groups in which links and maximum lags lead from each activity to
 * every other. Where no date or budget binds, the groups can run one after another, so a project
 * has a schedule if each of them has.
 */
public final class TiedGroups {
  private TiedGroups() {}

  /** Returns the groups of two or more activities, the smallest first. */
  public static List<List<Integer>> of(Network network) {
    CycleStructures structures = new CycleStructures(network);
    return IntStream.range(0, structures.count())
        .mapToObj(structure -> IntStream.of(structures.members(structure)).boxed().toList())
        .filter(group -> group.size() > 1)
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }
}
