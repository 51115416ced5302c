package dev.pincer.exact;

import dev.pincer.bound.modes.Succession;
import dev.pincer.model.network.Network;
import java.util.stream.IntStream;

/**
 * The starts that links, releases and deadlines leave when all work must finish by a time.
 *
 * @param end the time by which all work must finish
 */
public record Windows(Network network, int end) {

  public int earliestStart(int activity) {
    return network.heads()[activity];
  }

  public int latestStart(int activity) {
    return Math.min(
        end - network.tails()[activity],
        network.latestFinishes()[activity] - network.durations()[activity]);
  }

  /** Returns the activities that the makespan must wait for; the links hold back all others. */
  public static int[] lastActivities(Network network) {
    IntStream all = IntStream.range(0, network.size());
    if (!network.isFlexible()) {
      return all.filter(own -> network.tails()[own] == network.durations()[own]).toArray();
    }
    Succession succession = new Succession(network);
    return all.filter(own -> succession.tail(own) == 0).toArray();
  }

  /** Tells whether some activity has no start left, so that no schedule finishes by the end. */
  public boolean anyEmpty() {
    return !network.positiveCycle().isEmpty()
        || IntStream.range(0, network.size())
            .anyMatch(activity -> earliestStart(activity) > latestStart(activity));
  }
}
