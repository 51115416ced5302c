package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Closes the modes that a ledger cannot afford beside the cheapest open modes of all others. */
public final class TotalSpending implements Reason {
  private static final int NOBODY = -1;

  private final Trail trail;
  private final Ledger ledger;
  private final int end;
  private final long limit;

  /** The activities, and for each the Booleans of its modes from the cheapest up. */
  private final int[] activities;

  private final int[][] booleans;

  /** What each of those modes costs more than the cheapest. */
  private final long[][] extras;

  private final int[] cheapest;
  private final long[] latestFirst;

  /** Prepares for work that finishes by a time. Only at the root, once that has settled. */
  public TotalSpending(Ledger ledger, ModeVariables variables, Trail trail, int end) {
    this.trail = trail;
    this.ledger = ledger;
    this.end = end;
    Network network = variables.network;
    long left = ledger.limit(network, end);
    int[][] ownBooleans = new int[network.size()][];
    long[][] ownExtras = new long[network.size()][];
    for (int activity = 0; activity < network.size(); activity++) {
      int owner = activity;
      int[] open =
          IntStream.range(0, network.modes(owner).length)
              .filter(position -> variables.isOpen(trail, owner, position))
              .boxed()
              .sorted(Comparator.comparingLong(position -> ledger.charge(network, owner, position)))
              .mapToInt(position -> position)
              .toArray();
      long least = ledger.charge(network, owner, open[0]);
      left -= least;
      ownBooleans[owner] =
          IntStream.of(open).map(position -> variables.mode(owner, position)).toArray();
      ownExtras[owner] =
          IntStream.of(open)
              .mapToLong(position -> ledger.charge(network, owner, position) - least)
              .toArray();
    }
    limit = left;
    activities =
        IntStream.range(0, network.size())
            .filter(activity -> dearest(ownExtras[activity]) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(activity -> -dearest(ownExtras[activity])))
            .mapToInt(activity -> activity)
            .toArray();
    booleans =
        IntStream.of(activities).mapToObj(activity -> ownBooleans[activity]).toArray(int[][]::new);
    extras =
        IntStream.of(activities).mapToObj(activity -> ownExtras[activity]).toArray(long[][]::new);
    cheapest = new int[activities.length];
    latestFirst = new long[activities.length];
  }

  private static long dearest(long[] ascending) {
    return ascending[ascending.length - 1];
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Returns the share of what the dearest modes would add that it can afford; from 1 on, all. */
  public double looseness() {
    long most = Arrays.stream(extras).mapToLong(TotalSpending::dearest).sum();
    return most == 0 ? (limit < 0 ? -1 : 1) : (double) limit / most;
  }

  /** Returns the Booleans of the cheapest modes. */
  public int[] favourites() {
    return Arrays.stream(booleans).mapToInt(own -> own[0]).toArray();
  }

  /** Needs an open mode for every activity; returns false on a conflict. */
  public boolean propagate() {
    long slack = limit;
    for (int index = 0; index < activities.length; index++) {
      int rank = 0;
      while (trail.highest(booleans[index][rank]) == 0) {
        rank++;
      }
      cheapest[index] = rank;
      slack -= extras[index][rank];
    }
    if (slack < 0) {
      trail.conflict.clear();
      blame(NOBODY, 0, trail.size, trail.conflict);
      return false;
    }
    for (int index = 0; index < activities.length && dearest(extras[index]) > slack; index++) {
      long affordable = slack + extras[index][cheapest[index]];
      for (int rank = extras[index].length - 1; extras[index][rank] > affordable; rank--) {
        long data = ((long) index << Integer.SIZE) | rank;
        if (!trail.set(Literal.atMost(booleans[index][rank], 0), this, data)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int index = (int) (data >> Integer.SIZE);
    blame(index, extras[index][(int) data], entry, why);
  }

  /** Names the closed modes that leave too little for an amount, but for the latest to spare. */
  private void blame(int skipped, long amount, int entry, Explanation why) {
    long surplus = amount - limit - 1;
    int count = 0;
    for (int index = 0; index < activities.length; index++) {
      int rank = 0;
      int latest = Trail.ROOT;
      for (; index != skipped && trail.highest(booleans[index][rank]) == 0; rank++) {
        int since = trail.entryOf(Literal.atMost(booleans[index][rank], 0));
        if (since >= entry) {
          break;
        }
        latest = Math.max(latest, since);
      }
      cheapest[index] = rank;
      surplus += extras[index][rank];
      if (latest != Trail.ROOT) {
        latestFirst[count++] = ((long) -latest << Integer.SIZE) | index;
      }
    }
    Arrays.sort(latestFirst, 0, count);
    for (int i = 0; i < count; i++) {
      int index = (int) latestFirst[i];
      long counted = extras[index][cheapest[index]];
      int rank = 0;
      for (; extras[index][rank] < counted - surplus; rank++) {
        why.because(Literal.atMost(booleans[index][rank], 0));
      }
      surplus -= counted - extras[index][rank];
    }
    why.step(Rule.LEDGER, ledger.number(), skipped == NOBODY ? 0 : activities[skipped], 0, end);
  }

  @Override
  public boolean isCostly() {
    return true;
  }
}
