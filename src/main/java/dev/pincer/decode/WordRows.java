package dev.pincer.decode;

import dev.pincer.model.network.Network;
import java.util.Arrays;

/**
 * A row of words for each resource, with a byte for each step. Like {@link ByteProfile} it tests
 * many steps at once and finds a gap by shifts, but it takes spans of any length.
 */
final class WordRows implements SpanProfile {
  /** A byte holds the free capacity under a guard bit. */
  private static final int GUARD = 0x80;

  private static final int MOST_RESOURCES = 8;
  private static final int LONGEST_HORIZON = 1 << 20;
  private static final int LONGEST_MEAN_DURATION = 24;

  /** The steps that are tested at once, from a word's first. */
  private static final int WINDOW = 32;

  /** The longest gap that a window holds, wherever in its first word the gap begins. */
  private static final int LONGEST_GAP = WINDOW - 7;

  /** The steps that are written at once. */
  private static final int STRETCH = 24;

  /** Free words past the last one in use: more than any window reads. */
  private static final int MARGIN = 12;

  private static final int SHIFTS = 5;
  private static final int SHIFT_BITS = 6;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long GUARDS = EACH_BYTE << 7;
  private static final long GATHER_GUARDS = 0x0002040810204081L;

  /** For any eight bits, the word with a full byte for each that is set. */
  private static final long[] BYTES_OF_BITS = new long[256];

  static {
    for (int bits = 1; bits < BYTES_OF_BITS.length; bits++) {
      BYTES_OF_BITS[bits] = (BYTES_OF_BITS[bits >> 1] << 8) | ((bits & 1) * 0xFFL);
    }
  }

  private final int resources;
  private final int[] capacities;
  private final int[] durations;
  private final long[] repeatedDemands;

  /** For each mode, the shifts that leave a bit only where a long enough run of bits begins. */
  private final int[] shifts;

  private long[] free = new long[0];
  private int rowLength;
  private int touchedWords;

  WordRows(Network network, ModeTable table) {
    capacities = network.capacities();
    resources = capacities.length;
    durations = table.durations;
    repeatedDemands = new long[durations.length * resources];
    shifts = new int[durations.length];
    for (int mode = 0; mode < durations.length; mode++) {
      for (int resource = 0; resource < resources && table.modes[mode].fits(); resource++) {
        repeatedDemands[mode * resources + resource] =
            table.modes[mode].demands()[resource] * EACH_BYTE;
      }
      int length = Math.min(LONGEST_GAP, durations[mode]);
      for (int step = 0, run = 1; run < length; step++) {
        int shift = Math.min(run, length - run);
        shifts[mode] |= shift << (SHIFT_BITS * step);
        run += shift;
      }
    }
    touch(0);
  }

  /** Tells whether the steps that each pass must clear and block are few. */
  static boolean suits(Network network) {
    long steps = network.criticalPath();
    steps += network.outages().stream().mapToLong(outage -> outage.to() - outage.from()).sum();
    return network.capacities().length <= MOST_RESOURCES
        && network.horizon() <= LONGEST_HORIZON
        && steps <= (long) LONGEST_MEAN_DURATION * network.size()
        && Arrays.stream(network.capacities()).allMatch(capacity -> capacity < GUARD)
        && Arrays.stream(network.durations()).average().orElse(0) <= LONGEST_MEAN_DURATION;
  }

  private long full(int resource) {
    return (GUARD | capacities[resource]) * EACH_BYTE;
  }

  private void touch(int end) {
    touchedWords = Math.max(touchedWords, (end >> 3) + 1);
    if (touchedWords + MARGIN > rowLength) {
      widen(2 * (touchedWords + MARGIN));
    }
  }

  private void widen(int length) {
    long[] wider = new long[resources * length];
    for (int resource = 0; resource < resources; resource++) {
      Arrays.fill(wider, resource * length, (resource + 1) * length, full(resource));
      System.arraycopy(free, resource * rowLength, wider, resource * length, rowLength);
    }
    free = wider;
    rowLength = length;
  }

  @Override
  public void clear() {
    for (int resource = 0; resource < resources; resource++) {
      Arrays.fill(free, resource * rowLength, resource * rowLength + touchedWords, full(resource));
    }
    touchedWords = 0;
  }

  @Override
  public void block(int resource, int amount, int from, int to) {
    touch(to);
    for (int time = from; time < to; time++) {
      free[resource * rowLength + (time >> 3)] -= (long) amount << (8 * (time & 7));
    }
  }

  @Override
  public int blockedUntil(int mode, int from, int to) {
    int end = Math.min(to, 8 * touchedWords);
    while (end > from) {
      int base = Math.max(from, end - LONGEST_GAP) & ~7;
      long blocked = ~fittingSteps(mode, base >> 3) & ((1L << (end - base)) - 1);
      if (blocked != 0) {
        return Math.max(from, base + Long.SIZE - Long.numberOfLeadingZeros(blocked));
      }
      end = base;
    }
    return from;
  }

  @Override
  public int earliestFit(int mode, int from) {
    int start = firstGap(mode, from);
    int duration = durations[mode];
    while (duration > LONGEST_GAP) {
      int next = blockedUntil(mode, start, start + duration);
      if (next == start) {
        break;
      }
      start = firstGap(mode, next);
    }
    return start;
  }

  /** Returns the first start at which a mode fits, or at least its first steps if it is long. */
  private int firstGap(int mode, int from) {
    int packed = shifts[mode];
    int start = from;
    while ((start >> 3) < touchedWords) {
      long fitting = fittingSteps(mode, start >> 3) & (-1L << (start & 7));
      long gaps = fitting;
      for (int step = 0; step < SHIFTS; step++) {
        gaps &= gaps >>> (packed >>> (SHIFT_BITS * step));
      }
      if (gaps != 0) {
        return (start & ~7) + Long.numberOfTrailingZeros(gaps);
      }
      start = (start & ~7) + WINDOW - Integer.numberOfLeadingZeros(~(int) fitting);
    }
    return start;
  }

  /** Returns a bit for each step of the window from a word on at which a mode's demands fit. */
  private long fittingSteps(int mode, int word) {
    long[] words = free;
    long first = GUARDS;
    long second = GUARDS;
    long third = GUARDS;
    long fourth = GUARDS;
    int end = (mode + 1) * resources;
    for (int cell = mode * resources, at = word; cell != end; cell++, at += rowLength) {
      long demand = repeatedDemands[cell];
      fourth &= words[at + 3] - demand;
      first &= words[at] - demand;
      second &= words[at + 1] - demand;
      third &= words[at + 2] - demand;
    }
    return guardBits(first)
        | (guardBits(second) << 8)
        | (guardBits(third) << 16)
        | (guardBits(fourth) << 24);
  }

  /** Multiplying moves the eight guard bits of a word into its top byte. */
  private static long guardBits(long word) {
    return (word * GATHER_GUARDS) >>> 56;
  }

  @Override
  public void reserve(int mode, int from, int to) {
    touch(to);
    int time = from;
    do {
      int count = Math.min(to - time, STRETCH - (time & 7));
      subtract(mode, time >> 3, ((1 << count) - 1) << (time & 7));
      time += count;
    } while (time < to);
  }

  private void subtract(int mode, int word, int steps) {
    long[] words = free;
    long first = BYTES_OF_BITS[steps & 0xFF];
    long second = BYTES_OF_BITS[(steps >> 8) & 0xFF];
    long third = BYTES_OF_BITS[(steps >> 16) & 0xFF];
    int end = (mode + 1) * resources;
    for (int cell = mode * resources, at = word; cell != end; cell++, at += rowLength) {
      long demand = repeatedDemands[cell];
      words[at + 2] -= demand & third;
      words[at] -= demand & first;
      words[at + 1] -= demand & second;
    }
  }
}
