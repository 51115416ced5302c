package dev.pincer.exact.conflict;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Starts everything as early as links, maximum lags and calendars allow, whatever the resources and
 * budgets, and finds the activities that make one of them late. It takes no search, so the
 * commonest conflict is found in the largest project.
 */
public final class LateChain {
  /** Looks at a tie. A cycle that is too long would otherwise be followed to the horizon. */
  private static final long MOST_WORK = 3_000_000;

  private static final int NOBODY = -1;

  private final Network network;
  private final List<List<Tie>> entering = new ArrayList<>();
  private final int[] times;

  /** By point, the activity that last moved it. With one mode the start stands for both points. */
  private final int[] drivers;

  private int late = NOBODY;
  private int moving = NOBODY;

  public LateChain(Network network) {
    this.network = network;
    times = new int[2 * network.size()];
    drivers = new int[times.length];
    Arrays.fill(drivers, NOBODY);
    for (int activity = 0; activity < network.size(); activity++) {
      entering.add(new ArrayList<>());
      times[Tie.startOf(activity)] = network.releases()[activity];
      settle(activity);
    }
    network.ties().forEach(tie -> entering.get(Tie.activityOf(tie.to())).add(tie));
    long work = 0;
    do {
      moving = NOBODY;
      Arrays.stream(network.order()).forEach(this::place);
      work += network.size() + network.ties().size();
    } while (moving != NOBODY && late == NOBODY && network.hasMaximumLags() && work < MOST_WORK);
  }

  /** Tells whether some activity misses its own dates or the horizon in every mode. */
  public boolean isLate() {
    return late != NOBODY;
  }

  /** Tells whether these times meet every date and lag, if no activity has a choice of modes. */
  public boolean isSettled() {
    return late == NOBODY && (moving == NOBODY || !network.hasMaximumLags());
  }

  /** Returns an activity that is late or never came to rest, with all that drove it; or none. */
  public List<Integer> members() {
    Set<Integer> found = new LinkedHashSet<>();
    Deque<Integer> pending = new ArrayDeque<>();
    pending.add(isLate() || isSettled() ? late : moving);
    while (!pending.isEmpty()) {
      int activity = pending.pop();
      if (activity != NOBODY && found.add(activity)) {
        pending.push(drivers[Tie.startOf(activity)]);
        pending.push(drivers[Tie.finishOf(activity)]);
      }
    }
    return List.copyOf(found);
  }

  private void place(int activity) {
    int start = Tie.startOf(activity);
    for (Tie tie : entering.get(activity)) {
      int least = tie.earliest(times[tie.from()]);
      if (least > times[tie.to()]) {
        times[tie.to()] = least;
        drivers[network.modes(activity).length == 1 ? start : tie.to()] =
            Tie.activityOf(tie.from());
        moving = activity;
        settle(activity);
      }
    }
    boolean misses =
        times[start] > network.lastStart(activity)
            || times[Tie.finishOf(activity)] > network.due(activity);
    if (misses && (late == NOBODY || isBefore(activity, late))) {
      late = activity;
    }
  }

  private boolean isBefore(int one, int other) {
    int gap = times[Tie.startOf(one)] - times[Tie.startOf(other)];
    return gap < 0 || (gap == 0 && one < other);
  }

  /** Raises both points to those of whichever mode is the earliest for each. */
  private void settle(int activity) {
    int beyond = Limits.HORIZON + 1;
    int from = Math.min(beyond, times[Tie.startOf(activity)]);
    int until = Math.min(beyond, times[Tie.finishOf(activity)]);
    int start = beyond;
    int finish = beyond;
    for (IndexedMode mode : network.modes(activity)) {
      if (mode.fits()) {
        int own = Math.min(beyond, mode.nextStart(from, until));
        start = Math.min(start, own);
        finish = Math.min(finish, mode.finish(own));
      }
    }
    times[Tie.startOf(activity)] = start;
    times[Tie.finishOf(activity)] = finish;
  }
}
