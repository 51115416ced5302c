package dev.pincer.decode.lags;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Packing;

/** The free capacity over time, for a scheme that takes reservations back. No time is negative. */
interface UndoProfile {
  /** Frees all capacity, up to each resource's peak. */
  void clear();

  /** Takes an amount of one resource away from {@code from} until just before {@code to}. */
  void block(int resource, int amount, int from, int to);

  /** Sets the mode of an activity that is not reserved. No demand may be above its capacity. */
  void choose(int activity, IndexedMode mode);

  /**
   * Returns {@code from} if an activity fits until just before {@code to}. Otherwise it returns a
   * later time, just before which it does not fit, nor from any start in between.
   */
  int nextTry(int activity, int from, int to);

  /** Takes an activity's demands away. It must fit. */
  void reserve(int activity, int from, int to);

  /** Gives a reservation back. */
  void release(int activity, int from, int to);

  /** Returns the faster profile for a network in which each activity has a mode that fits. */
  static UndoProfile of(Network network) {
    if (StepUndoProfile.suits(network)) {
      Packing packing = new Packing(network);
      if (packing.words() == 1) {
        return new StepUndoProfile(network, packing);
      }
    }
    return new SparseUndoProfile(network);
  }
}
