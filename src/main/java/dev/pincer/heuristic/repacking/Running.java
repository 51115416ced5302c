package dev.pincer.heuristic.repacking;

import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Packing;

/**
 * The activities that run at the latest start so far, latest finish first. Nothing starts earlier
 * than that, so the free capacity only grows from there on.
 */
final class Running {
  /** The bits in a row of {@link #linked}; larger projects have several activities to a bit. */
  private static final int ROW_BITS = 1 << 10;

  private static final int ROW_WORDS = ROW_BITS / Long.SIZE;

  private final Network network;
  private final int[] durations;
  private final float[] intensities;
  private final int words;
  private final long[] demands;
  private final long[] guards;
  private final long[] full;

  /** A bit for each pair that a link joins. It has no direction, so it serves mirrored time too. */
  private final long[] linked;

  private final int[] activities;
  private final int[] finishes;

  /** The use of those before each slot, as far as the last placement has added it up. */
  private final float[] uses;

  private int count;
  private int time;
  private int end;
  private float overlap;
  private long effort;

  Running(Network network, float[] intensities) {
    this.network = network;
    this.intensities = intensities;
    durations = network.durations();
    Packing packing = new Packing(network);
    words = packing.words();
    demands = packing.demands();
    guards = packing.guards();
    full = packing.full();
    int size = network.size();
    activities = new int[size];
    finishes = new int[size];
    uses = new float[size];
    linked = new long[size * ROW_WORDS];
    Arcs arcs = network.successors();
    for (int activity = 0; activity < size; activity++) {
      for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
        int other = arcs.other()[arc];
        linked[wordOf(activity, other)] |= 1L << other;
        linked[wordOf(other, activity)] |= 1L << activity;
      }
    }
  }

  /** Begins again with nothing running, at a latest start and a latest finish. */
  void reset(int latestStart, int latestFinish) {
    count = 0;
    time = latestStart;
    end = latestFinish;
  }

  /** Returns the use that others give up before the activity finishes, times how long before. */
  float add(int activity, int finish) {
    float givenUp = 0;
    int slot = count++;
    for (; slot > 0 && finishes[slot - 1] < finish; slot--) {
      finishes[slot] = finishes[slot - 1];
      activities[slot] = activities[slot - 1];
      givenUp += intensities[activities[slot]] * (finish - finishes[slot]);
    }
    finishes[slot] = finish;
    activities[slot] = activity;
    effort += count;
    return givenUp;
  }

  /** Starts an activity as soon as its links and the resources allow, and returns that start. */
  int place(int activity) {
    int kept = companions(activity);
    finishes[count] = 0;
    time = Math.max(time, finishes[kept]);
    int finish = time + durations[activity];
    count = kept;
    float shared = uses[kept] * durations[activity] - add(activity, finish);
    overlap = 2 * intensities[activity] * shared;
    end = Math.max(end, finish);
    return time;
  }

  /** Returns how many of those that finish last can go on beside an activity. */
  private int companions(int activity) {
    long guard = guards[0];
    long free = full[0] - demands[activity * words];
    float use = 0;
    int kept = 0;
    for (; kept < count; kept++) {
      int other = activities[kept];
      free -= demands[other * words];
      // One test of all three reasons is mispredicted less often than three tests.
      long overloaded = ~free & guard;
      long awaited = (linked[wordOf(activity, other)] >>> other) & 1;
      long finished = (finishes[kept] - 1L - time) >>> 63;
      if ((overloaded | awaited | finished) != 0
          && (durations.length <= ROW_BITS
              || (overloaded | finished) != 0
              || isLinked(activity, other))) {
        break;
      }
      use += intensities[other];
      uses[kept + 1] = use;
    }
    for (int word = 1; word < words; word++) {
      kept = fitting(activity, word, kept);
    }
    return kept;
  }

  private static int wordOf(int activity, int other) {
    return activity * ROW_WORDS + ((other & (ROW_BITS - 1)) >>> 6);
  }

  private boolean isLinked(int activity, int other) {
    return leadsTo(network.predecessors(), activity, other)
        || leadsTo(network.successors(), activity, other);
  }

  private boolean leadsTo(Arcs arcs, int activity, int other) {
    for (int arc = arcs.first()[activity]; arc < arcs.first()[activity + 1]; arc++) {
      effort++;
      if (arcs.other()[arc] == other) {
        return true;
      }
    }
    return false;
  }

  private int fitting(int activity, int word, int most) {
    long free = full[word] - demands[activity * words + word];
    effort += most;
    for (int slot = 0; slot < most; slot++) {
      free -= demands[activities[slot] * words + word];
      if ((~free & guards[word]) != 0) {
        return slot;
      }
    }
    return most;
  }

  /** Returns the latest finish so far. */
  int end() {
    return end;
  }

  /** Returns what the last activity placed adds to the squared use by running beside others. */
  float overlap() {
    return overlap;
  }

  /** Returns a count that grows like the time spent here, and is the same in every run. */
  long effort() {
    return effort;
  }
}
