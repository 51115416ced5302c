package dev.pincer.exact;

import dev.pincer.model.network.IndexedMode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mode that a model offers for an activity.
 *
 * @param position its place among the activity's modes
 * @param pieces its finish over all starts that it can take; there is at least one
 */
public record Alternative(int position, IndexedMode mode, List<TimePiece> pieces) {

  /** Returns the times from start to finish that it can take, pauses included. */
  public IntStream spans() {
    return pieces.stream().mapToInt(TimePiece::shift);
  }

  TimePiece firstPiece() {
    return pieces.get(0);
  }

  TimePiece lastPiece() {
    return pieces.get(pieces.size() - 1);
  }
}
