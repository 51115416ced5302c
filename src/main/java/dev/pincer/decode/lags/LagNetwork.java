package dev.pincer.decode.lags;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.CycleStructures;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** What can be known about a network with maximum lags before any pass. Threads may share it. */
public final class LagNetwork {
  /** Windows hold after any number of sweeps, and calendars can make them narrow for very long. */
  private static final int MOST_SWEEPS = 32;

  final Network network;
  final List<Tie> ties;

  /** The window of each start and finish, whatever the modes. */
  final int[] earliest;

  final int[] latest;

  /** The activities whose window has a single start. */
  final int[] fixed;

  /** A pass that gets past this time is lost. */
  final int lastTime;

  private final CycleStructures structures;
  private boolean hopeless;

  private LagNetwork(Network network, CycleStructures structures, List<Tie> ties, boolean refuted) {
    this.network = network;
    this.structures = structures;
    this.ties = ties;
    int size = network.size();
    int horizon = network.horizon();
    lastTime =
        Math.min(
            Limits.HORIZON, 2 * Math.max(horizon, network.project().horizon() / network.grain()));
    earliest = new int[2 * size];
    int[] mirrored = new int[2 * size];
    hopeless = refuted || !network.positiveCycle().isEmpty();
    for (int activity = 0; activity < size; activity++) {
      int lastStart = network.latestFinishes()[activity] - network.durations()[activity];
      earliest[Tie.startOf(activity)] = network.heads()[activity];
      mirrored[Tie.startOf(activity)] = horizon - network.due(activity);
      mirrored[Tie.finishOf(activity)] = horizon - Math.min(network.lastStart(activity), lastStart);
      hopeless |= Arrays.stream(network.modes(activity)).noneMatch(IndexedMode::fits);
    }
    narrow(Direction.FORWARD, earliest);
    narrow(Direction.BACKWARD, mirrored);
    latest = new int[2 * size];
    Arrays.setAll(latest, point -> horizon - mirrored[TieTimeline.mirror(point)]);
    hopeless |= IntStream.range(0, 2 * size).anyMatch(point -> earliest[point] > latest[point]);
    fixed =
        IntStream.range(0, size)
            .filter(each -> network.isTimeBound() && earliestStart(each) == latestStart(each))
            .toArray();
  }

  /** Takes the network as it is, in about linear time. */
  public static LagNetwork of(Network network) {
    return new LagNetwork(network, new CycleStructures(network), network.ties(), false);
  }

  /**
   * Adds the orders that the resources force, which makes passes much faster and surer. It takes
   * cubic time in the size of a cycle structure, and does less if it is stopped.
   */
  public LagNetwork tightened(BooleanSupplier stop) {
    if (hopeless) {
      return this;
    }
    Optional<List<Tie>> tighter = ForcedOrders.tighten(network, structures, stop);
    return new LagNetwork(network, structures, tighter.orElse(ties), tighter.isEmpty());
  }

  private void narrow(Direction direction, int[] times) {
    TieTimeline timeline = new TieTimeline(network, ties, direction);
    timeline.anchor = network.horizon();
    int[] order = network.order();
    boolean changed = true;
    for (int sweep = 0; changed && !hopeless && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      boolean ascending = timeline.forward == (sweep % 2 == 0);
      for (int position = 0; position < order.length; position++) {
        changed |=
            raise(timeline, order[ascending ? position : order.length - 1 - position], times);
      }
    }
  }

  private boolean raise(TieTimeline timeline, int activity, int[] times) {
    int startPoint = Tie.startOf(activity);
    int finishPoint = Tie.finishOf(activity);
    int tooLate = network.horizon() + 1;
    int startFrom = Math.min(tooLate, timeline.earliest(startPoint, times[startPoint], times));
    int finishFrom = Math.min(tooLate, timeline.earliest(finishPoint, times[finishPoint], times));
    int start = tooLate;
    int finish = tooLate;
    for (IndexedMode mode : network.modes(activity)) {
      if (mode.fits()) {
        int own = timeline.start(mode, startFrom, finishFrom);
        start = Math.min(start, own);
        finish = Math.min(finish, timeline.finish(mode, own));
      }
    }
    boolean changed = start > times[startPoint] || finish > times[finishPoint];
    times[startPoint] = start;
    times[finishPoint] = finish;
    return changed;
  }

  public Network network() {
    return network;
  }

  public CycleStructures structures() {
    return structures;
  }

  /** Tells whether it is already plain that there is no schedule. */
  public boolean isHopeless() {
    return hopeless;
  }

  public int earliestStart(int activity) {
    return earliest[Tie.startOf(activity)];
  }

  /** Returns the last start that the deadlines and the horizon allow. */
  public int latestStart(int activity) {
    return latest[Tie.startOf(activity)];
  }
}
