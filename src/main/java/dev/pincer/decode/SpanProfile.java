package dev.pincer.decode;

/**
 * Free capacity over time, for modes whose span may depend on their start. A mode is known by its
 * number in a {@link ModeTable}. Times are never negative.
 */
interface SpanProfile {
  /** Frees all capacity, up to each resource's peak. */
  void clear();

  /** Takes an amount of one resource away from {@code from} until just before {@code to}. */
  void block(int resource, int amount, int from, int to);

  /**
   * Returns {@code from} if a mode fits from then until just before {@code to}. Otherwise returns a
   * later time, before which no span can start that ends at {@code to} or later.
   */
  int blockedUntil(int mode, int from, int to);

  /** Returns the first start, not before {@code from}, at which a mode fits without a pause. */
  int earliestFit(int mode, int from);

  /** Takes a mode's demands away from {@code from} until just before {@code to}. They must fit. */
  void reserve(int mode, int from, int to);
}
