package dev.pincer.exact;

import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import dev.pincer.search.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A capacity constraint as an engine posts it: a real resource or a weighting. It holds for the
 * network's own durations, which in a flexible one are the shortest.
 *
 * @param demands a demand for each activity; 0 where the duration is 0
 */
public record Cumulative(int[] demands, int capacity, List<Outage> outages) {

  /** Returns the resources that can be overloaded at all, and then the weightings. */
  public static List<Cumulative> of(Network network, List<Weighting> weightings) {
    List<Cumulative> all = new ArrayList<>();
    IntStream.range(0, network.capacities().length)
        .forEach(
            resource ->
                all.add(
                    new Cumulative(
                        Arrays.stream(network.demands())
                            .mapToInt(demands -> demands[resource])
                            .toArray(),
                        network.capacities()[resource],
                        outagesOf(network, resource))));
    all.removeIf(Cumulative::isAmple);
    all.addAll(implied(weightings));
    return all;
  }

  /** Returns the weightings that can be overloaded at all. */
  public static List<Cumulative> implied(List<Weighting> weightings) {
    return weightings.stream()
        .map(weighting -> new Cumulative(weighting.weights(), weighting.capacity(), List.of()))
        .filter(each -> !each.isAmple())
        .toList();
  }

  public static List<Outage> outagesOf(Network network, int resource) {
    return network.outages().stream().filter(outage -> outage.resource() == resource).toList();
  }

  private boolean isAmple() {
    return outages.isEmpty() && Arrays.stream(demands).asLongStream().sum() <= capacity;
  }

  /** Returns the activities that have a demand. */
  public int[] users() {
    return IntStream.range(0, demands.length).filter(activity -> demands[activity] > 0).toArray();
  }

  /** Tells whether no two of the users fit at once, as with a person or a machine. */
  public boolean isExclusive() {
    return Arrays.stream(demands).filter(demand -> demand > 0).sorted().limit(2).sum() > capacity;
  }
}
