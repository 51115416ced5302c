package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.IntList;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.IndexedMode;
import java.util.stream.IntStream;

/**
 * What {@link Timetable} is for a flexible network. An activity books the least demands of its open
 * modes from its latest start until its earliest finish, and a mode closes when it has no room.
 */
public final class ModeTimetable implements Propagator {
  private final Trail trail;
  private final ModeVariables variables;
  private final LoadWord word;
  private final Bookings bookings;
  private final Crowding crowding;

  /** The packed demands, by activity and mode. */
  private final long[][] demands;

  /** The least demands of each activity's open modes, when it was last looked at. */
  private final long[] least;

  private final long[] booked;
  private final int[] bookedFrom;
  private final int[] bookedTo;
  private final boolean[] changed;
  private final IntList changes = new IntList();

  /** Takes loads whose weights are the highest demands of any mode that fits. */
  public ModeTimetable(LoadWord word, ModeVariables variables, Trail trail, int end) {
    this.trail = trail;
    this.variables = variables;
    this.word = word;
    int size = variables.network.size();
    bookings = word.emptyBookings(variables.network.durations(), end);
    crowding = new Crowding(word, bookings, variables, trail);
    demands = new long[size][];
    for (int activity : word.users) {
      IndexedMode[] modes = variables.network.modes(activity);
      demands[activity] = new long[modes.length];
      for (int position = 0; position < modes.length; position++) {
        demands[activity][position] =
            modes[position].fits() ? word.pack(modes[position].demands()) : 0;
      }
    }
    least = new long[size];
    booked = new long[size];
    bookedFrom = new int[size];
    bookedTo = new int[size];
    changed = new boolean[size];
  }

  @Override
  public int[] users() {
    return IntStream.of(word.users)
        .flatMap(
            activity ->
                IntStream.concat(
                    IntStream.of(activity, variables.finish(activity)),
                    IntStream.range(0, demands[activity].length)
                        .map(position -> variables.mode(activity, position))))
        .toArray();
  }

  @Override
  public void narrowed(int side) {
    int activity = variables.owner(side >> 1);
    if (!changed[activity]) {
      changed[activity] = true;
      changes.add(activity);
    }
  }

  /** Goes back to what was compulsory in the settled state, which is part of what is booked. */
  @Override
  public void widened(int variable) {
    int activity = variables.owner(variable);
    if (variables.isMode(variable)) {
      least[activity] = leastOf(activity);
    }
    if (bookedFrom[activity] < bookedTo[activity]) {
      book(activity, trail.highest(activity), trail.lowest(variables.finish(activity)));
    }
  }

  private long leastOf(int activity) {
    long found = -1;
    for (int position = 0; position < demands[activity].length; position++) {
      if (variables.isOpen(trail, activity, position)) {
        long own = demands[activity][position];
        found = found < 0 ? own : word.least(found, own);
      }
    }
    return Math.max(0, found);
  }

  private void book(int activity, int from, int to) {
    if (booked[activity] != least[activity]) {
      bookings.rebook(activity, booked[activity], bookedFrom[activity], bookedTo[activity], 0, 0);
      booked[activity] = least[activity];
      bookedTo[activity] = bookedFrom[activity];
    }
    if (from != bookedFrom[activity] || to != bookedTo[activity]) {
      bookings.rebook(
          activity, booked[activity], bookedFrom[activity], bookedTo[activity], from, to);
      bookedFrom[activity] = from;
      bookedTo[activity] = to;
    }
  }

  @Override
  public void settle() {
    while (changes.size > 0) {
      changed[changes.items[--changes.size]] = false;
    }
  }

  @Override
  public boolean propagate() {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (int i = 0; i < changes.size; i++) {
      int activity = changes.items[i];
      least[activity] = leastOf(activity);
      int from = trail.highest(activity);
      int to = trail.lowest(variables.finish(activity));
      boolean grown =
          from != bookedFrom[activity]
              || to != bookedTo[activity]
              || least[activity] != booked[activity];
      if (from < to && least[activity] != 0 && grown) {
        int time = firstBlocked(activity, least[activity], from, to);
        if (time != Bookings.NOWHERE) {
          crowding.overloaded(activity, (time + Math.min(to, bookings.stretchEnd(time)) - 1) / 2);
          return false;
        }
        book(activity, from, to);
        first = Math.min(first, from);
        last = Math.max(last, to);
      }
    }
    for (int i = 0; i < changes.size; i++) {
      if (!narrow(changes.items[i], 0, Integer.MAX_VALUE)) {
        return false;
      }
    }
    for (int i = 0; first < last && i < word.users.length; i++) {
      if (!changed[word.users[i]] && !narrow(word.users[i], first, last)) {
        return false;
      }
    }
    settle();
    return true;
  }

  /** Returns the first time in an interval at which a demand cannot replace the own booking. */
  private int firstBlocked(int activity, long demand, int from, int to) {
    int ownFrom = bookedFrom[activity];
    int ownTo = bookedTo[activity];
    if (ownFrom >= ownTo) {
      return bookings.firstBlocked(demand, from, to);
    }
    int time = bookings.firstBlocked(demand, from, Math.min(to, ownFrom));
    if (time == Bookings.NOWHERE && demand != booked[activity]) {
      time =
          bookings.firstBlocked(
              demand - booked[activity], Math.max(from, ownFrom), Math.min(to, ownTo));
    }
    return time == Bookings.NOWHERE
        ? bookings.firstBlocked(demand, Math.max(from, ownTo), to)
        : time;
  }

  /** Tests an activity against what is booked between two times. */
  private boolean narrow(int activity, int first, int last) {
    int finish = variables.finish(activity);
    if (trail.lowest(activity) >= last || trail.highest(finish) <= first) {
      return true;
    }
    return closeModes(activity, first, last)
        && (least[activity] == 0 || push(activity, first, last));
  }

  private boolean closeModes(int activity, int first, int last) {
    int finish = variables.finish(activity);
    IndexedMode[] modes = variables.network.modes(activity);
    for (int position = 0; position < modes.length; position++) {
      if (!trail.isFixed(variables.mode(activity, position))) {
        int from =
            Math.min(trail.highest(activity), modes[position].lastStart(trail.highest(finish)));
        int to = Math.max(trail.lowest(finish), modes[position].finish(trail.lowest(activity)));
        int time =
            firstBlocked(
                activity, demands[activity][position], Math.max(from, first), Math.min(to, last));
        if (time != Bookings.NOWHERE
            && !trail.set(
                variables.closed(activity, position), crowding, Crowding.blocked(time, time))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean push(int activity, int first, int last) {
    int finish = variables.finish(activity);
    int ownFrom = trail.highest(activity);
    int ownTo = trail.lowest(finish);
    long demand = least[activity];
    int time =
        bookings.lastBlocked(
            demand,
            Math.max(trail.lowest(activity), first),
            Math.min(Math.min(ownFrom, ownTo), last));
    if (time != Bookings.NOWHERE) {
      long pushed = Literal.atLeast(activity, bookings.stretchEnd(time));
      if (!trail.set(pushed, crowding, Crowding.blocked(bookings.stretchStart(time), time))) {
        return false;
      }
    }
    time =
        bookings.firstBlocked(
            demand,
            Math.max(Math.max(ownFrom, ownTo), first),
            Math.min(trail.highest(finish), last));
    return time == Bookings.NOWHERE
        || trail.set(
            Literal.atMost(finish, bookings.stretchStart(time)),
            crowding,
            Crowding.blocked(time, bookings.stretchEnd(time) - 1));
  }
}
