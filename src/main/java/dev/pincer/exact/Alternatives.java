package dev.pincer.exact;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a general engine chooses from: each activity's modes with their starts and finishes, and
 * where each lag ends. Both engines build their models from it.
 */
public final class Alternatives {
  /** Each piece beyond a mode's or a lag's first costs a literal and a few constraints. */
  private static final int MOST_PIECES = 50_000;

  private final Network network;
  private final List<List<Alternative>> byActivity = new ArrayList<>();
  private final List<List<TimePiece>> byTie = new ArrayList<>();
  private int piecesLeft = MOST_PIECES;
  private boolean anyEmpty;

  private Alternatives(
      Network network,
      IntUnaryOperator earliestStart,
      IntUnaryOperator latestStart,
      int end,
      BiPredicate<Integer, Integer> offered) {
    this.network = network;
    anyEmpty = !network.positiveCycle().isEmpty();
    for (int activity = 0; activity < network.size(); activity++) {
      int earliest = earliestStart.applyAsInt(activity);
      int latest = latestStart.applyAsInt(activity);
      List<Alternative> own =
          network.isFlexible() ? find(activity, earliest, latest, end, offered) : List.of();
      anyEmpty |= earliest > latest || (network.isFlexible() && own.isEmpty());
      byActivity.add(own.isEmpty() ? List.of(unpaused(activity, earliest, latest)) : own);
    }
    for (Tie tie : network.isFlexible() ? network.ties() : List.<Tie>of()) {
      byTie.add(count(TimePiece.of(tie, earliest(tie.from()), latest(tie.from()), room())));
    }
  }

  /** Offers every mode that fits, within some start windows. */
  public static Alternatives all(
      Network network, IntUnaryOperator earliestStart, IntUnaryOperator latestStart) {
    return new Alternatives(
        network, earliestStart, latestStart, network.horizon(), (activity, position) -> true);
  }

  /** Offers every mode that fits, over windows of which none is empty. */
  public static Alternatives all(Windows windows) {
    return of(windows, (activity, position) -> true);
  }

  /** Offers the modes that the shortest schedule needs, over windows of which none is empty. */
  public static Alternatives forMakespan(Windows windows) {
    if (!windows.network().hasModes()) {
      return all(windows);
    }
    ModeReduction reduction = ModeReduction.of(windows.network());
    return of(
        windows,
        (activity, position) ->
            !reduction.isInfeasible()
                && Arrays.binarySearch(reduction.modes(activity), position) >= 0);
  }

  private static Alternatives of(Windows windows, BiPredicate<Integer, Integer> offered) {
    return new Alternatives(
        windows.network(), windows::earliestStart, windows::latestStart, windows.end(), offered);
  }

  /** Returns why an engine cannot hold the schedules within some windows, if it cannot. */
  public static Optional<String> refusal(String engine, Windows windows) {
    return windows.network().hasPauses() && !windows.anyEmpty() && all(windows).isTooLarge()
        ? Optional.of(engine + " is not used, because the calendars make its model too large")
        : Optional.empty();
  }

  private List<Alternative> find(
      int activity, int earliest, int latest, int end, BiPredicate<Integer, Integer> offered) {
    List<Alternative> found = new ArrayList<>();
    IndexedMode[] modes = network.modes(activity);
    for (int position = 0; position < modes.length; position++) {
      IndexedMode mode = modes[position];
      if (mode.fits() && offered.test(activity, position)) {
        int last = Math.min(latest, mode.lastStart(Math.min(end, network.due(activity))));
        List<TimePiece> pieces = count(TimePiece.of(mode, earliest, last, room()));
        if (!pieces.isEmpty()) {
          found.add(new Alternative(position, mode, pieces));
        }
      }
    }
    return found;
  }

  /** This is exact unless the network is flexible, and then it stands in for a missing mode. */
  private Alternative unpaused(int activity, int earliest, int latest) {
    IndexedMode mode = network.modes(activity)[0];
    return new Alternative(
        0,
        mode,
        List.of(
            new TimePiece(earliest, Math.max(earliest, latest), earliest + mode.duration(), true)));
  }

  private int room() {
    return Math.max(0, piecesLeft + 1);
  }

  private List<TimePiece> count(List<TimePiece> pieces) {
    piecesLeft -= Math.max(0, pieces.size() - 1);
    return pieces;
  }

  public Network network() {
    return network;
  }

  /** Tells whether pieces are missing, because there are too many. No model may then be built. */
  public boolean isTooLarge() {
    return piecesLeft < 0;
  }

  /** Tells whether it is already clear that there is no schedule. A model must say so too. */
  public boolean anyEmpty() {
    return anyEmpty;
  }

  /** Returns at least one. */
  public List<Alternative> of(int activity) {
    if (isTooLarge()) {
      throw new IllegalStateException("the calendars make the model too large");
    }
    return byActivity.get(activity);
  }

  /** Returns the pieces of one of a flexible network's ties, by its place among them. */
  public List<TimePiece> ofTie(int index) {
    return byTie.get(index);
  }

  /** Returns the different times from start to finish that an activity can take, ascending. */
  public int[] spans(int activity) {
    return of(activity).stream().flatMapToInt(Alternative::spans).distinct().sorted().toArray();
  }

  /** Returns the demand for a resource of each of an activity's alternatives. */
  public int[] demands(int activity, int resource) {
    return of(activity).stream().mapToInt(own -> own.mode().demands()[resource]).toArray();
  }

  /** Returns the resources that can be overloaded at all. */
  public int[] scarceResources() {
    return IntStream.range(0, network.capacities().length).filter(this::isScarce).toArray();
  }

  private boolean isScarce(int resource) {
    long total = 0;
    for (int activity = 0; activity < network.size(); activity++) {
      total += IntStream.of(demands(activity, resource)).max().orElseThrow();
    }
    return total > network.capacities()[resource]
        || network.outages().stream().anyMatch(outage -> outage.resource() == resource);
  }

  /** Returns the earliest time of a {@link Tie point}. */
  public int earliest(int point) {
    return byActivity.get(Tie.activityOf(point)).stream()
        .map(Alternative::firstPiece)
        .mapToInt(piece -> Tie.isFinish(point) ? piece.image() : piece.first())
        .min()
        .orElseThrow();
  }

  /** Returns the latest time of a {@link Tie point}. */
  public int latest(int point) {
    return byActivity.get(Tie.activityOf(point)).stream()
        .map(Alternative::lastPiece)
        .mapToInt(piece -> Tie.isFinish(point) ? piece.lastImage() : piece.last())
        .max()
        .orElseThrow();
  }
}
