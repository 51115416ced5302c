package dev.pincer.decode.lags;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.List;

/**
 * The ties and calendars as one direction sees them. Backward, time runs from an anchor towards 0
 * and an activity starts where it really finishes, so one scheme serves both directions.
 */
final class TieTimeline {
  /** A time so early that no lag from it matters. */
  static final int NEVER = -2 * Limits.HORIZON;

  final boolean forward;

  /** The ties that hold each point back. */
  final PointArcs incoming;

  final PointArcs outgoing;
  private final boolean paused;

  /** The true time at which a backward pass begins. */
  int anchor;

  TieTimeline(Network network, List<Tie> ties, Direction direction) {
    forward = direction == Direction.FORWARD;
    paused = network.hasPauses();
    incoming = PointArcs.group(2 * network.size(), ties, this::target, this::source);
    outgoing = PointArcs.group(2 * network.size(), ties, this::source, this::target);
  }

  /** Returns the other end of the same activity. */
  static int mirror(int point) {
    return point ^ 1;
  }

  private int source(Tie tie) {
    return forward ? tie.from() : mirror(tie.to());
  }

  private int target(Tie tie) {
    return forward ? tie.to() : mirror(tie.from());
  }

  /** Returns the earliest time of a tie's target when its source is at a time. */
  int reach(PointArcs arcs, int arc, int time) {
    if (!paused || time == NEVER) {
      return time + arcs.lag()[arc];
    }
    Tie tie = arcs.ties()[arc];
    return forward ? tie.earliest(time) : anchor - tie.latest(anchor - time);
  }

  /** Returns the earliest time, from a given one on, that the times of other points leave. */
  int earliest(int point, int from, int[] times) {
    int[] other = incoming.other();
    int earliest = from;
    for (int arc = incoming.first()[point], end = incoming.first()[point + 1]; arc < end; arc++) {
      earliest = Math.max(earliest, reach(incoming, arc, times[other[arc]]));
    }
    return earliest;
  }

  /** Returns a mode's first start from a time on at which it finishes no sooner than another. */
  int start(IndexedMode mode, int startFrom, int finishFrom) {
    if (!paused || mode.duration() == 0) {
      return Math.max(startFrom, finishFrom - mode.duration());
    }
    if (forward) {
      return mode.nextStart(startFrom, finishFrom);
    }
    int lastWorkingStep = mode.time().lastStart(anchor - finishFrom + 1, 1);
    return anchor - mode.finish(Math.min(lastWorkingStep, mode.lastStart(anchor - startFrom)));
  }

  /** Returns the finish that goes with one of a mode's starts. */
  int finish(IndexedMode mode, int start) {
    if (!paused) {
      return start + mode.duration();
    }
    return forward ? mode.finish(start) : anchor - mode.lastStart(anchor - start);
  }
}
