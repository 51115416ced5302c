package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.Arrays;

/**
 * The variables that a flexible network adds: a Boolean for each mode, and then each activity's
 * finish. A mode is <em>open</em> while its Boolean may still be 1.
 */
public final class ModeVariables {
  final Network network;

  /** Each activity's first Boolean, and then the first finish. */
  private final int[] firsts;

  private final int[] owners;

  public ModeVariables(Network network, int firstVariable) {
    this.network = network;
    int size = network.size();
    firsts = new int[size + 1];
    firsts[0] = firstVariable;
    for (int activity = 0; activity < size; activity++) {
      firsts[activity + 1] = firsts[activity] + network.modes(activity).length;
    }
    owners = new int[end()];
    for (int activity = 0; activity < size; activity++) {
      owners[activity] = activity;
      owners[finish(activity)] = activity;
      Arrays.fill(owners, firsts[activity], firsts[activity + 1], activity);
    }
  }

  public int mode(int activity, int position) {
    return firsts[activity] + position;
  }

  public int finish(int activity) {
    return firsts[firsts.length - 1] + activity;
  }

  /** Returns the variable after the last of these. */
  public int end() {
    return finish(firsts.length - 1);
  }

  /** Returns the activity of a start, a mode or a finish. */
  public int owner(int variable) {
    return owners[variable];
  }

  int variableOf(int point) {
    return Tie.isFinish(point) ? finish(Tie.activityOf(point)) : Tie.activityOf(point);
  }

  public boolean isMode(int variable) {
    return variable >= firsts[0] && variable < finish(0);
  }

  /** Returns the literal that rules a mode out. */
  long closed(int activity, int position) {
    return Literal.atMost(mode(activity, position), 0);
  }

  boolean isOpen(Trail trail, int activity, int position) {
    return trail.highest(firsts[activity] + position) == 1;
  }

  /** Tells whether a mode was open just before an entry of the trail. */
  boolean wasOpen(Trail trail, int activity, int position, int entry) {
    return trail.boundBefore(2 * mode(activity, position) + 1, entry) < 0;
  }

  /** Fills in the first windows, for work that finishes by a time. */
  public void setWindows(int[] lowest, int[] highest, int end) {
    for (int activity = 0; activity < network.size(); activity++) {
      IndexedMode[] modes = network.modes(activity);
      for (int position = 0; position < modes.length; position++) {
        highest[mode(activity, position)] = modes[position].fits() ? 1 : 0;
      }
      lowest[finish(activity)] = network.heads()[activity] + network.durations()[activity];
      highest[finish(activity)] = Math.min(end, network.due(activity));
    }
  }

  /** Returns the position of each activity's first open mode. */
  public int[] chosen(Trail trail) {
    int[] chosen = new int[network.size()];
    for (int activity = 0; activity < chosen.length; activity++) {
      while (!isOpen(trail, activity, chosen[activity])) {
        chosen[activity]++;
      }
    }
    return chosen;
  }
}
