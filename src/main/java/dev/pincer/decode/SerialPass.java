package dev.pincer.decode;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Outage;
import dev.pincer.model.network.Tie;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The serial scheme with modes and pauses, one activity at a time, so that its caller can choose
 * each mode on the way: {@link #open} the activity, {@link #fit} some modes, and {@link #place}
 * one. It ignores budgets and maximum lags, and every mode that it is given must {@link
 * IndexedMode#fits() fit}.
 *
 * <p>It counts in <em>pass time</em>, in which an activity has a begin and an end. Forward, those
 * are its start and finish. Backward, time runs from an anchor towards 0, and an activity begins
 * where it really finishes.
 */
public final class SerialPass {
  private static final int NOT_RESERVED = -1;

  private final Network network;
  private final ModeTable table;
  private final SpanProfile profile;
  private final Waits predecessors;
  private final Waits successors;
  private final Outage[] outages;
  private final int[] dues;
  private final int[] lastStarts;

  /** The activities that can start only at their heads. */
  private final int[] pinned;

  private final int[] reservedBegins;
  private final int[] begins;
  private final int[] ends;
  private final int[] leastBegins;
  private final int[] leastEnds;
  private Waits waits;
  private boolean forward;
  private int anchor;
  private int current;
  private int readyToBegin;
  private int readyToEnd;

  public SerialPass(Network network) {
    this(network, WordRows.suits(network));
  }

  SerialPass(Network network, boolean inWords) {
    this.network = network;
    table = new ModeTable(network);
    profile = inWords ? new WordRows(network, table) : new SegmentRows(network, table);
    predecessors = new Waits(network, Direction.FORWARD);
    successors = new Waits(network, Direction.BACKWARD);
    waits = predecessors;
    outages = network.outages().toArray(new Outage[0]);
    int size = network.size();
    dues = IntStream.range(0, size).map(network::due).toArray();
    lastStarts = IntStream.range(0, size).map(network::lastStart).toArray();
    pinned = IntStream.range(0, network.isTimeBound() ? size : 0).filter(this::isPinned).toArray();
    reservedBegins = new int[size];
    Arrays.fill(reservedBegins, NOT_RESERVED);
    begins = new int[size];
    ends = new int[size];
    leastBegins = new int[size];
    leastEnds = new int[size];
  }

  private boolean isPinned(int activity) {
    int latest = -1;
    for (IndexedMode mode : network.modes(activity)) {
      latest = Math.max(latest, mode.lastStart(dues[activity]));
    }
    int relaxed = network.latestFinishes()[activity] - network.durations()[activity];
    return Math.min(latest, relaxed) == network.heads()[activity];
  }

  /** Returns each activity's latest finish by its own deadline. Never write to it. */
  public int[] dues() {
    return dues;
  }

  /**
   * Begins a forward pass.
   *
   * @param modes says in which mode each activity that cannot move is reserved
   * @param releases the earliest starts, none before the network's
   */
  public void beginForward(int[] modes, int[] releases) {
    forward = true;
    waits = predecessors;
    profile.clear();
    for (Outage outage : outages) {
      profile.block(outage.resource(), outage.amount(), outage.from(), outage.to());
    }
    System.arraycopy(releases, 0, leastBegins, 0, releases.length);
    Arrays.fill(leastEnds, 0);
    reservePinned(modes);
  }

  /**
   * Begins a backward pass from an anchor.
   *
   * @param modes says in which mode each activity that cannot move is reserved
   * @param latestFinishes what holds besides the anchor and the activities' own deadlines
   */
  public void beginBackward(int[] modes, int end, int[] latestFinishes) {
    forward = false;
    waits = successors;
    anchor = end;
    profile.clear();
    for (int index = outages.length - 1; index >= 0; index--) {
      Outage outage = outages[index];
      if (outage.from() < end) {
        int from = Math.max(0, end - outage.to());
        profile.block(outage.resource(), outage.amount(), from, end - outage.from());
      }
    }
    for (int activity = 0; activity < dues.length; activity++) {
      leastBegins[activity] = Math.max(0, end - Math.min(latestFinishes[activity], dues[activity]));
      leastEnds[activity] = end - lastStarts[activity];
    }
    reservePinned(modes);
  }

  /** Reserves the activities that cannot move first, so that no other takes their place. */
  private void reservePinned(int[] modes) {
    for (int activity : pinned) {
      int number = table.first[activity] + modes[activity];
      int start = network.heads()[activity];
      int finish = table.modes[number].finish(start);
      int begin = forward ? start : anchor - finish;
      int end = begin + finish - start;
      boolean free =
          begin >= 0
              && table.modes[number].nextStart(start) == start
              && profile.blockedUntil(number, begin, end) == begin;
      reservedBegins[activity] = free ? begin : NOT_RESERVED;
      if (free) {
        begins[activity] = begin;
        ends[activity] = end;
        profile.reserve(number, begin, end);
      }
    }
  }

  /**
   * Turns to the next activity of a list. Returns false if it already has its reserved place, so
   * that nothing is left to do for it.
   */
  public boolean open(int activity) {
    current = activity;
    int begin = leastBegins[activity];
    int[] plain = waits.plain;
    int last = waits.firstPlain[activity + 1];
    for (int link = waits.firstPlain[activity]; link != last; link += Waits.GROUP) {
      int one = Math.max(ends[plain[link + 3]], ends[plain[link]]);
      int other = Math.max(ends[plain[link + 1]], ends[plain[link + 2]]);
      begin = Math.max(begin, Math.max(one, other));
    }
    readyToBegin = begin;
    readyToEnd = leastEnds[activity];
    if (waits.ties.length > 0) {
      waitForTies(activity);
    }
    // One that is pushed on leaves its reservation unused; it misses its window in any case.
    return reservedBegins[activity] < readyToBegin || ends[activity] < readyToEnd;
  }

  private void waitForTies(int activity) {
    for (int link = waits.firstTie[activity]; link < waits.firstTie[activity + 1]; link++) {
      Tie tie = waits.ties[link];
      int time =
          forward
              ? tie.earliest(timeOf(tie.from()))
              : anchor - tie.latest(anchor - timeOf(tie.to()));
      if (isEnd(forward ? tie.to() : tie.from())) {
        readyToEnd = Math.max(readyToEnd, time);
      } else {
        readyToBegin = Math.max(readyToBegin, time);
      }
    }
  }

  private boolean isEnd(int point) {
    return Tie.isFinish(point) == forward;
  }

  private int timeOf(int point) {
    return isEnd(point) ? ends[Tie.activityOf(point)] : begins[Tie.activityOf(point)];
  }

  /** Returns a time before which the open activity begins in no mode. */
  public int ready() {
    return readyToBegin;
  }

  /** Returns the first begin of the open activity in a mode. */
  public int fit(int mode) {
    int number = table.first[current] + mode;
    return table.pauses[number]
        ? fitWithPauses(number)
        : profile.earliestFit(number, Math.max(readyToBegin, readyToEnd - table.durations[number]));
  }

  private int fitWithPauses(int number) {
    IndexedMode mode = table.modes[number];
    int from = readyToBegin;
    while (true) {
      int start =
          forward
              ? mode.nextStart(from, readyToEnd)
              : Math.min(
                  mode.lastStart(anchor - from), mode.time().lastStart(anchor - readyToEnd + 1, 1));
      int finish = mode.finish(start);
      int begin = forward ? start : anchor - finish;
      from = profile.blockedUntil(number, begin, begin + finish - start);
      if (from == begin) {
        return begin;
      }
    }
  }

  /** Returns the end of the open activity in a mode, from a begin that {@link #fit} gave. */
  public int endOf(int mode, int begin) {
    int number = table.first[current] + mode;
    if (!table.pauses[number]) {
      return begin + table.durations[number];
    }
    return forward
        ? table.modes[number].finish(begin)
        : anchor - table.modes[number].lastStart(anchor - begin);
  }

  /** Places the open activity in a mode, from a begin that {@link #fit} gave. */
  public void place(int mode, int begin) {
    int end = endOf(mode, begin);
    begins[current] = begin;
    ends[current] = end;
    profile.reserve(table.first[current] + mode, begin, end);
  }

  /**
   * Writes the real times of a complete pass, and returns the latest finish.
   *
   * @param toZero whether a backward pass is moved to start at 0, which suits only a network that
   *     is not time bound
   */
  public int finish(boolean toZero, int[] starts, int[] finishes) {
    int lastEnd = 0;
    for (int end : ends) {
      lastEnd = Math.max(lastEnd, end);
    }
    if (forward) {
      System.arraycopy(begins, 0, starts, 0, begins.length);
      System.arraycopy(ends, 0, finishes, 0, ends.length);
      return lastEnd;
    }
    int origin = toZero ? lastEnd : anchor;
    int latest = 0;
    for (int activity = 0; activity < begins.length; activity++) {
      starts[activity] = origin - ends[activity];
      finishes[activity] = origin - begins[activity];
      latest = Math.max(latest, finishes[activity]);
    }
    return latest;
  }

  /** Returns the total time by which a schedule misses its releases, deadlines and fixed starts. */
  public long violation(int[] starts, int[] finishes) {
    long total = 0;
    for (int activity = 0; activity < starts.length && network.isTimeBound(); activity++) {
      total += Math.max(0, network.releases()[activity] - starts[activity]);
      total +=
          Math.max(
              0,
              Math.max(
                  starts[activity] - lastStarts[activity], finishes[activity] - dues[activity]));
    }
    return total;
  }
}
