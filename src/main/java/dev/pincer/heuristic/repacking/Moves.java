package dev.pincer.heuristic.repacking;

import dev.pincer.model.network.Network;
import java.util.SplittableRandom;

/** Draws the exchanges that a {@link Sequence} tries: shifts and swaps of activities and blocks. */
final class Moves {
  private static final int BLOCK_PERCENT = 40;
  private static final int LONGEST_BLOCK = 6;
  private static final int SWAP_PERCENT = 55;
  private static final int BLOCK_SWAP_PERCENT = 40;
  private static final int NEAR_PERCENT = 40;
  private static final int NEAR_REACH = 8;
  private static final int FAR_REACH = 100;

  /** A swap of equally long activities disturbs the least, so some look this far for a partner. */
  private static final int TWIN_PERCENT = 60;

  private static final int TWIN_REACH = 12;

  private final Sequence sequence;
  private final Order order;
  private final int[] list;
  private final int[] durations;
  private final SplittableRandom random;
  private boolean block;
  private boolean swap;

  Moves(Network network, Sequence sequence, SplittableRandom random) {
    this.sequence = sequence;
    this.random = random;
    order = sequence.order;
    list = order.list;
    durations = network.durations();
  }

  /** Tries one exchange that may raise the energy by a threshold, and tells whether it was made. */
  boolean tryOne(double threshold) {
    block = chance(BLOCK_PERCENT);
    swap = chance(block ? BLOCK_SWAP_PERCENT : SWAP_PERCENT);
    int from = boundary(0, list.length);
    int to = blockEnd(from, list.length);
    int reach = chance(NEAR_PERCENT) ? NEAR_REACH : FAR_REACH;
    return random.nextBoolean()
        ? tryLater(from, to, Math.min(to + reach, order.highest(from, to)), threshold)
        : tryEarlier(from, to, Math.max(from - reach, order.lowest(from, to)), threshold);
  }

  private boolean tryLater(int from, int to, int highest, double threshold) {
    if (highest == to) {
      return false;
    }
    int other =
        swap ? twin(from, boundary(to, highest), highest - 1) : boundary(to + 1, highest + 1);
    int otherEnd = swap ? blockEnd(other, highest) : other;
    return order.lowest(other, otherEnd) <= from
        && sequence.tryExchange(from, to, other, otherEnd, threshold);
  }

  private boolean tryEarlier(int from, int to, int lowest, double threshold) {
    if (lowest == from) {
      return false;
    }
    int other = swap ? twin(from, boundary(lowest, from), lowest) : boundary(lowest, from);
    int otherEnd = swap ? blockEnd(other, from) : other;
    return order.highest(other, otherEnd) >= to
        && sequence.tryExchange(other, otherEnd, from, to, threshold);
  }

  /** May walk from a position towards a limit, to an activity as long as the moving one. */
  private int twin(int moving, int position, int limit) {
    if (block || !chance(TWIN_PERCENT)) {
      return position;
    }
    int step = Integer.signum(limit - position);
    int last = position + step * Math.min(TWIN_REACH, Math.abs(limit - position));
    int found = position;
    while (found != last && durations[list[found]] != durations[list[moving]]) {
      found += step;
    }
    return found;
  }

  private int blockEnd(int from, int limit) {
    return block ? boundary(from + 1, Math.min(from + LONGEST_BLOCK, limit) + 1) : from + 1;
  }

  /** Draws a position in a range. A block prefers to be cut where little runs across. */
  private int boundary(int from, int to) {
    int one = from + below(to - from);
    if (!block) {
      return one;
    }
    int other = from + below(to - from);
    return sequence.overhang(other) < sequence.overhang(one) ? other : one;
  }

  private boolean chance(int percent) {
    return below(100) < percent;
  }

  /** Avoids the division in the generator's own method, which would be much of a trial's time. */
  private int below(int bound) {
    return (int) ((Integer.toUnsignedLong(random.nextInt()) * bound) >>> Integer.SIZE);
  }
}
