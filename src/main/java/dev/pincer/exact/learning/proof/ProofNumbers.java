package dev.pincer.exact.learning.proof;

import dev.pincer.model.Resource;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers by which a proof names activities and resources, whatever their order in a file. */
public final class ProofNumbers {
  private final int[] activities;
  private final int[] resources;
  private final int[] budgets;

  public ProofNumbers(Network network) {
    List<String> ids = network.project().activities().stream().map(each -> each.id()).toList();
    int[] byId =
        sorted(
            ids.size(),
            Comparator.comparing(
                ids::get, Comparator.comparingInt(String::length).thenComparing(id -> id)));
    activities = inverse(byId);
    int[][] keys = new int[network.capacities().length][];
    Arrays.setAll(keys, resource -> key(network, resource, byId));
    resources = inverse(sorted(keys.length, (a, b) -> Arrays.compare(keys[a], keys[b])));
    int[][] uses = new int[network.budgets().length][];
    Arrays.setAll(uses, budget -> budgetKey(network, budget, byId));
    budgets = inverse(sorted(uses.length, (a, b) -> Arrays.compare(uses[a], uses[b])));
  }

  private static int[] budgetKey(Network network, int index, int[] byId) {
    IntStream.Builder key = IntStream.builder().add(network.budgets()[index]);
    for (int activity : byId) {
      Arrays.stream(network.modes(activity)).forEach(mode -> key.add(mode.uses()[index]));
    }
    return key.build().toArray();
  }

  private static int[] key(Network network, int index, int[] byId) {
    Resource resource = network.project().resources().get(index);
    IntStream.Builder key = IntStream.builder().add(resource.capacity());
    for (int activity : byId) {
      Arrays.stream(network.modes(activity)).forEach(mode -> key.add(mode.demands()[index]));
    }
    resource.changes().forEach(each -> key.add(each.from()).add(each.to()).add(each.capacity()));
    return key.build().toArray();
  }

  private static int[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToInt(index -> index).toArray();
  }

  private static int[] inverse(int[] order) {
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  /** The variables past the starts keep their numbers. */
  int variable(int variable) {
    return variable < activities.length ? activities[variable] : variable;
  }

  int activities() {
    return activities.length;
  }

  int point(int point) {
    return 2 * activities[point >> 1] + (point & 1);
  }

  /** Puts a value for each resource in the proof's order. */
  int[] byResource(int[] values) {
    return Arrays.stream(inverse(resources)).map(index -> values[index]).toArray();
  }

  int[] byBudget(int[] values) {
    return Arrays.stream(inverse(budgets)).map(index -> values[index]).toArray();
  }

  /** The loads past the resources keep their numbers. */
  int load(int load) {
    return load < resources.length ? resources[load] : load;
  }

  boolean isResource(int load) {
    return load < resources.length;
  }
}
