package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.IndexedMode;
import java.util.Arrays;

/** Explains what a {@link ModeTimetable} finds: who leaves an activity no room, in which modes. */
final class Crowding implements Reason {
  private static final int EVERY_OPEN_MODE = -1;

  private final Trail trail;
  private final ModeVariables variables;
  private final Load[] loads;
  private final Bookings bookings;
  private final int[] occupants;
  private final long[] blamed;

  Crowding(LoadWord word, Bookings bookings, ModeVariables variables, Trail trail) {
    this.trail = trail;
    this.variables = variables;
    this.bookings = bookings;
    loads = word.loads;
    occupants = new int[word.users.length];
    blamed = new long[occupants.length];
  }

  /** Packs the first and last time from which an explanation may choose. */
  static long blocked(int first, int last) {
    return ((long) first << Integer.SIZE) | last;
  }

  /** Fills the conflict for an activity that is sure to run at a time when it has no room. */
  void overloaded(int activity, int time) {
    trail.conflict.clear();
    blame(activity, EVERY_OPEN_MODE, time, time + 1, trail.size, trail.conflict);
    covers(activity, time, time + 1, trail.conflict);
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int variable = Literal.side(literal) >> 1;
    int activity = variables.owner(variable);
    if (variables.isMode(variable)) {
      explainMode(activity, variable - variables.mode(activity, 0), (int) data, entry, why);
      return;
    }
    boolean pushed = variable == activity;
    int edge = pushed ? Literal.value(literal) - 1 : -Literal.value(literal);
    int time = Math.max((int) (data >> Integer.SIZE), Math.min((int) data, edge));
    if (pushed) {
      blame(activity, EVERY_OPEN_MODE, time, Math.max(time, edge) + 1, entry, why);
      why.because(Literal.atLeast(variables.finish(activity), time + 1));
    } else {
      blame(activity, EVERY_OPEN_MODE, Math.min(time, edge), time + 1, entry, why);
      why.because(Literal.atMost(activity, time));
    }
  }

  /** Prefers the bounds that hold the activity there in any mode, since they say less of it. */
  private void explainMode(int activity, int position, int time, int entry, Explanation why) {
    IndexedMode mode = variables.network.modes(activity)[position];
    int finish = variables.finish(activity);
    blame(activity, position, time, time + 1, entry, why);
    why.because(
        trail.boundBefore(2 * finish, entry) > time
            ? Literal.atLeast(finish, time + 1)
            : Literal.atLeast(activity, mode.lastStart(time) + 1));
    why.because(
        -trail.boundBefore(2 * activity + 1, entry) <= time
            ? Literal.atMost(activity, time)
            : Literal.atMost(finish, mode.finish(time + 1) - 1));
  }

  /** Names the earliest bookings that leave an activity no room throughout an interval. */
  private void blame(int activity, int position, int from, int to, int entry, Explanation why) {
    int count = listCovering(activity, from, to, entry);
    int resource = loads[0].number();
    int needed = count + 1;
    int excess = 0;
    for (Load load : loads) {
      int own = demand(activity, position, load.number(), entry);
      int over = own - load.capacityAt(from);
      int taken = 0;
      while (own > 0 && over <= 0 && taken < Math.min(count, needed)) {
        over += demand((int) blamed[taken++], EVERY_OPEN_MODE, load.number(), entry);
      }
      if (over > 0 && taken < needed) {
        resource = load.number();
        needed = taken;
        excess = over;
      }
    }
    for (int i = needed - 1; i >= 0; i--) {
      int other = (int) blamed[i];
      int demand = demand(other, EVERY_OPEN_MODE, resource, entry);
      if (demand < excess) {
        excess -= demand;
        blamed[i] = -1;
      }
    }
    if (position == EVERY_OPEN_MODE) {
      excess = needs(activity, resource, excess, entry, why);
    }
    for (int i = needed - 1; i >= 0; i--) {
      if (blamed[i] != -1) {
        covers((int) blamed[i], from, to, why);
        excess = needs((int) blamed[i], resource, excess, entry, why);
      }
    }
    why.step(Rule.CROWD, resource, activity, from, to);
  }

  /** Returns the demand of one mode, or the least of those that were open before an entry. */
  private int demand(int activity, int position, int resource, int entry) {
    IndexedMode[] modes = variables.network.modes(activity);
    if (position != EVERY_OPEN_MODE) {
      return modes[position].demands()[resource];
    }
    int least = Integer.MAX_VALUE;
    for (int other = 0; other < modes.length; other++) {
      int own = modes[other].demands()[resource];
      least = own < least && variables.wasOpen(trail, activity, other, entry) ? own : least;
    }
    return least;
  }

  /** Names the closed modes whose demand is too low, and returns the excess that is left. */
  private int needs(int activity, int resource, int excess, int entry, Explanation why) {
    IndexedMode[] modes = variables.network.modes(activity);
    int least = demand(activity, EVERY_OPEN_MODE, resource, entry);
    int counted = least;
    for (int position = 0; position < modes.length; position++) {
      int own = modes[position].demands()[resource];
      long closed = variables.closed(activity, position);
      if (own <= Math.max(0, least - excess) || trail.holdsAtRoot(closed)) {
        if (own < least) {
          why.because(closed);
        }
      } else {
        counted = Math.min(counted, own);
      }
    }
    return excess - (least - counted);
  }

  /** Sorts the others that covered an interval before an entry by how long they have done so. */
  private int listCovering(int activity, int from, int to, int entry) {
    int count = 0;
    for (int i = 0, candidates = bookings.listOccupants(from, occupants); i < candidates; i++) {
      int other = occupants[i];
      long begun = Literal.atMost(other, from);
      long running = Literal.atLeast(variables.finish(other), to);
      if (other != activity
          && Literal.holds(begun, trail.bounds)
          && Literal.holds(running, trail.bounds)) {
        int since = Math.max(trail.entryOf(begun), trail.entryOf(running));
        if (since < entry) {
          blamed[count++] = ((since + 1L) << Integer.SIZE) | other;
        }
      }
    }
    Arrays.sort(blamed, 0, count);
    return count;
  }

  private void covers(int activity, int from, int to, Explanation why) {
    why.because(Literal.atLeast(variables.finish(activity), to));
    why.because(Literal.atMost(activity, from));
  }
}
