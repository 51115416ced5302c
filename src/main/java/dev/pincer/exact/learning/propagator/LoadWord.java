package dev.pincer.exact.learning.propagator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** As many loads as fit in one word, each as a bit field under a guard bit. */
public final class LoadWord {
  /** Past this mean duration, or this many words in all, stretches are quicker than steps. */
  private static final int LONGEST_MEAN_FOR_STEPS = 40;

  private static final long MOST_STEP_WORDS = 1 << 16;

  final Load[] loads;
  final long[] demands;
  final int[] users;
  private final int[] shifts;
  private long guards;
  private long full;

  private LoadWord(List<Load> members) {
    loads = members.toArray(new Load[0]);
    demands = new long[loads[0].weights().length];
    shifts = new int[loads.length];
    int shift = 0;
    for (int index = 0; index < loads.length; index++) {
      shifts[index] = shift;
      for (int activity = 0; activity < demands.length; activity++) {
        demands[activity] |= (long) loads[index].weights()[activity] << shift;
      }
      full |= (long) loads[index].capacities()[0] << shift;
      shift += width(loads[index]);
      guards |= 1L << (shift - 1);
    }
    users = IntStream.range(0, demands.length).filter(activity -> demands[activity] != 0).toArray();
  }

  /** Packs loads, none of which has a weight above its peak. */
  public static List<LoadWord> pack(List<Load> loads) {
    List<LoadWord> words = new ArrayList<>();
    for (int first = 0, next = 0; first < loads.size(); first = next) {
      int used = 0;
      while (next < loads.size() && used + width(loads.get(next)) <= Long.SIZE) {
        used += width(loads.get(next++));
      }
      words.add(new LoadWord(loads.subList(first, next)));
    }
    return words;
  }

  /** Packs amounts by resource, for loads that are resources. */
  long pack(int[] amounts) {
    long packed = 0;
    for (int index = 0; index < loads.length; index++) {
      packed |= (long) amounts[loads[index].number()] << shifts[index];
    }
    return packed;
  }

  /** Returns the lower of two packed amounts of each load. */
  long least(long one, long other) {
    long packed = 0;
    for (int index = 0; index < loads.length; index++) {
      long below = index + 1 < loads.length ? (1L << shifts[index + 1]) - 1 : Long.MAX_VALUE;
      long field = below >> shifts[index] << shifts[index];
      packed |= Math.min(one & field, other & field);
    }
    return packed;
  }

  private static int width(Load load) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(load.peak()) + 1;
  }

  /** Returns bookings with nothing booked, for work that finishes by a time. */
  Bookings emptyBookings(int[] durations, int end) {
    long work = IntStream.of(users).mapToLong(activity -> durations[activity]).sum();
    int changes = 0;
    for (Load load : loads) {
      changes += load.times().length - 1;
    }
    Bookings bookings =
        work <= (long) LONGEST_MEAN_FOR_STEPS * users.length
                && end * (2L + durations.length / Long.SIZE) <= MOST_STEP_WORDS
            ? new StepBookings(full | guards, guards, durations.length, end)
            : new StretchBookings(full | guards, guards, users, changes);
    for (int index = 0; index < loads.length; index++) {
      int[] times = loads[index].times();
      int[] capacities = loads[index].capacities();
      for (int piece = 1; piece < times.length && times[piece] < end; piece++) {
        long fall = (long) capacities[piece - 1] - capacities[piece];
        bookings.withhold(fall << shifts[index], times[piece]);
      }
    }
    return bookings;
  }
}
