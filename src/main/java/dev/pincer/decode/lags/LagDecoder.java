package dev.pincer.decode.lags;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Decodes and justifies under maximum lags, for any network. Each thread needs its own decoder.
 *
 * <p>A pass may fail, and then leaves the starts alone. Otherwise it returns the total time by
 * which the schedule misses its windows; if that is 0, the schedule is feasible but for the
 * budgets, which are the caller's to keep. All modes must {@link IndexedMode#fits() fit}.
 */
public final class LagDecoder {
  /** What a pass returns if it finds no schedule. */
  public static final long FAILED = Long.MAX_VALUE;

  private static final int FIRST_STAMINA = 20_000;

  private final LagNetwork lags;
  private final Network network;
  private final TieTimeline forward;
  private final TieTimeline backward;
  private final RepairingScheme scheme;
  private final Placement placement;
  private final TimeSorter sorter;
  private final ListShifter shifter;
  private final int[] modes;
  private long stamina = FIRST_STAMINA;

  /**
   * Creates a decoder for a network that is not {@link LagNetwork#isHopeless() hopeless}.
   *
   * @param mayGoOn asked now and then during a long pass, which fails if the answer is no
   */
  public LagDecoder(LagNetwork lags, long seed, BooleanSupplier mayGoOn) {
    this.lags = lags;
    network = lags.network;
    forward = new TieTimeline(network, lags.ties, Direction.FORWARD);
    backward = new TieTimeline(network, lags.ties, Direction.BACKWARD);
    scheme = new RepairingScheme(lags, new SplittableRandom(seed), mayGoOn);
    placement = scheme.placement;
    sorter = new TimeSorter(network);
    shifter = new ListShifter(placement.chosen);
    modes = new int[network.size()];
    Arrays.fill(modes, -1);
  }

  /**
   * Returns a feasible schedule's starts with everything as early as one pass can put it. Nothing
   * starts later than before.
   */
  public static int[] early(Network network, int[] starts, int[] modes) {
    int[] moved = starts.clone();
    LagDecoder decoder = new LagDecoder(LagNetwork.of(network), 0, () -> true);
    decoder.setStamina(FIRST_STAMINA + 100L * starts.length);
    return decoder.justify(Direction.FORWARD, modes, moved) == 0 ? moved : starts.clone();
  }

  /** Sets how many placements a pass may make without getting further in its list. */
  public void setStamina(long placements) {
    stamina = placements;
  }

  /** Makes lists fail early that are likely to give a longer schedule, counted from time 0. */
  public void setLongest(int length) {
    scheme.longest = length;
  }

  /** Returns how many placements all passes have made: a measure of work that repeats. */
  public long placements() {
    return scheme.placements;
  }

  /** Returns the activity that the last failed pass did not get past. */
  public int obstacle() {
    return scheme.obstacle;
  }

  /**
   * Schedules a list as early as possible, and leaves in it the order that it came to. Any order
   * will do, but one with predecessors first is faster.
   *
   * @param releases the caller's own earliest starts; the network's hold as well
   */
  public long forward(int[] list, int[] chosenModes, int[] releases, int[] starts) {
    choose(chosenModes);
    setForwardFloors();
    for (int activity = 0; activity < modes.length; activity++) {
      int point = Tie.startOf(activity);
      scheme.floors[point] = Math.max(scheme.floors[point], releases[activity]);
    }
    return pass(forward, list, false, starts);
  }

  /**
   * Schedules a list, successors first, as late as possible before {@code end}. Unless the network
   * is time bound, the schedule is then moved to start at 0.
   */
  public long backward(int[] list, int[] chosenModes, int end, int[] starts) {
    choose(chosenModes);
    setBackwardFloors(end);
    return pass(backward, list, false, starts);
  }

  /**
   * Schedules backward with the caller's latest finishes too. The schedule is not moved, so starts
   * may be negative.
   */
  public long backward(int[] list, int[] chosenModes, int end, int[] latestFinishes, int[] starts) {
    choose(chosenModes);
    setBackwardFloors(end, latestFinishes);
    return pass(backward, list, false, true, starts);
  }

  /** Moves a schedule that meets the caller's latest finishes as late as they allow, in place. */
  public long justifyRight(int[] chosenModes, int end, int[] latestFinishes, int[] starts) {
    choose(chosenModes);
    setBackwardFloors(end, latestFinishes);
    for (int activity = 0; activity < modes.length; activity++) {
      int finish = placement.chosen[activity].finish(starts[activity]);
      scheme.ceilings[Tie.startOf(activity)] = end - finish;
    }
    listOf(starts, modes, Direction.BACKWARD, placement.list);
    return pass(backward, placement.list, true, true, starts);
  }

  /**
   * Justifies a schedule in place: left if the direction is forward, and right otherwise. A
   * feasible schedule stays so, and gets no longer.
   */
  public long justify(Direction direction, int[] chosenModes, int[] starts) {
    choose(chosenModes);
    int end = network.makespan(starts, modes);
    boolean left = direction == Direction.FORWARD;
    if (left) {
      setForwardFloors();
    } else {
      setBackwardFloors(end);
    }
    for (int activity = 0; activity < modes.length; activity++) {
      scheme.ceilings[Tie.startOf(activity)] =
          left ? starts[activity] : end - placement.chosen[activity].finish(starts[activity]);
    }
    listOf(starts, modes, direction, placement.list);
    return pass(left ? forward : backward, placement.list, true, starts);
  }

  /** Lists a schedule by rising start for a forward pass, or by falling finish. */
  public void listOf(int[] starts, int[] chosenModes, Direction direction, int[] list) {
    sorter.sort(starts, chosenModes, direction, list);
  }

  /**
   * Moves the activity at a position of a list towards another position. It takes along those on
   * the way that it is tied to follow or precede, in the modes of the last pass.
   */
  public void shift(int[] list, Direction direction, int from, int towards) {
    shifter.gather(direction == Direction.FORWARD ? forward : backward, list, from, towards);
    shifter.move(list, from, towards);
  }

  private void choose(int[] chosenModes) {
    for (int activity = 0; activity < modes.length; activity++) {
      if (modes[activity] != chosenModes[activity]) {
        modes[activity] = chosenModes[activity];
        scheme.choose(activity, network.modes(activity)[modes[activity]]);
      }
    }
  }

  private void setForwardFloors() {
    System.arraycopy(lags.earliest, 0, scheme.floors, 0, lags.earliest.length);
  }

  private void setBackwardFloors(int end) {
    backward.anchor = end;
    for (int point = 0; point < scheme.floors.length; point++) {
      int latest = lags.latest[TieTimeline.mirror(point)];
      // Off the clock, the distance to the end is the same wherever the end is.
      scheme.floors[point] =
          Math.max(0, (network.isTimeBound() ? end : network.horizon()) - latest);
    }
    for (int activity = 0; activity < modes.length; activity++) {
      int point = Tie.finishOf(activity);
      scheme.floors[point] = Math.max(scheme.floors[point], network.tails()[activity]);
    }
  }

  private void setBackwardFloors(int end, int[] latestFinishes) {
    setBackwardFloors(end);
    for (int activity = 0; activity < modes.length; activity++) {
      int point = Tie.startOf(activity);
      scheme.floors[point] = Math.max(scheme.floors[point], end - latestFinishes[activity]);
    }
  }

  private long pass(TieTimeline timeline, int[] list, boolean justifying, int[] starts) {
    return pass(timeline, list, justifying, network.isTimeBound(), starts);
  }

  private long pass(
      TieTimeline timeline, int[] list, boolean justifying, boolean anchored, int[] starts) {
    for (int position = 0; position < list.length; position++) {
      placement.put(list[position], position);
    }
    boolean done = scheme.run(timeline, justifying, stamina);
    System.arraycopy(placement.list, 0, list, 0, list.length);
    if (!done) {
      return FAILED;
    }
    int end = timeline.anchor;
    if (!timeline.forward && !anchored) {
      end = Arrays.stream(placement.times).max().orElse(0);
    }
    long missed = 0;
    for (int activity = 0; activity < modes.length; activity++) {
      int start = timeline.forward ? placement.start(activity) : end - placement.finish(activity);
      int finish = timeline.forward ? placement.finish(activity) : end - placement.start(activity);
      starts[activity] = start;
      missed +=
          Math.max(
              missedBy(Tie.startOf(activity), start), missedBy(Tie.finishOf(activity), finish));
    }
    return missed;
  }

  private int missedBy(int point, int time) {
    return Math.max(0, Math.max(lags.earliest[point] - time, time - lags.latest[point]));
  }
}
