package dev.pincer.bound.modes;

import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What must come after each activity's true finish, in every mode. A network's own tails count from
 * the finish of the shortest mode, which a link from the start does not wait for.
 */
public final class Succession {
  private final Network network;
  private final List<List<Integer>> successors = new ArrayList<>();
  private final int[] tails;

  public Succession(Network network) {
    this.network = network;
    tails = new int[network.size()];
    for (int activity = 0; activity < tails.length; activity++) {
      successors.add(new ArrayList<>());
    }
    for (Tie tie : network.ties().subList(0, network.project().links().size())) {
      if (Tie.isFinish(tie.from()) && !Tie.isFinish(tie.to()) && tie.lag() >= 0) {
        int from = Tie.activityOf(tie.from());
        int to = Tie.activityOf(tie.to());
        successors.get(from).add(to);
        tails[from] = Math.max(tails[from], tie.lag() + network.tails()[to]);
      }
    }
  }

  /** Returns the least time from an activity's finish to the end of the project. */
  public int tail(int activity) {
    return tails[activity];
  }

  /** Returns, for each activity, those that start only after it has finished. */
  public BitSet[] followers() {
    BitSet[] followers = new BitSet[tails.length];
    for (int position = tails.length - 1; position >= 0; position--) {
      int activity = network.order()[position];
      followers[activity] = new BitSet();
      for (int successor : successors.get(activity)) {
        followers[activity].set(successor);
        followers[activity].or(followers[successor]);
      }
    }
    return followers;
  }
}
