package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.SplittableRandom;

/** Crossover and mutation of activity lists. Both keep a list valid for its direction. */
public final class Variation {
  private final Network network;
  private final SplittableRandom random;
  private final int[] positions;

  public Variation(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
    positions = new int[network.size()];
  }

  /**
   * Keeps the father's list, but puts positions {@code from} until {@code to} in the mother's
   * order.
   */
  void keepOutside(int[] father, int[] mother, int from, int to, int[] child) {
    index(father);
    int inside = from;
    for (int activity : mother) {
      int position = positions[activity];
      child[position >= from && position < to ? inside++ : position] = activity;
    }
  }

  /**
   * The textbook two-point crossover: the father, then what is new in the mother, then the father.
   */
  public void twoPoint(int[] father, int[] mother, int from, int to, int[] child) {
    index(father);
    System.arraycopy(father, 0, child, 0, from);
    int count = from;
    for (int i = 0; count < to; i++) {
      if (positions[mother[i]] >= from) {
        child[count++] = mother[i];
        positions[mother[i]] = -1;
      }
    }
    for (int i = from; i < father.length; i++) {
      if (positions[father[i]] >= 0) {
        child[count++] = father[i];
      }
    }
  }

  /** Moves random activities to random positions between their predecessors and successors. */
  public void shift(int[] list, Direction direction, int moves, int reach) {
    if (moves == 0) {
      return;
    }
    boolean forward = direction == Direction.FORWARD;
    Arcs before = forward ? network.predecessors() : network.successors();
    Arcs after = forward ? network.successors() : network.predecessors();
    index(list);
    for (int move = 0; move < moves; move++) {
      int from = random.nextInt(list.length);
      int activity = list[from];
      int lowest = Math.max(0, from - reach);
      int highest = Math.min(list.length - 1, from + reach);
      for (int arc = before.first()[activity]; arc < before.first()[activity + 1]; arc++) {
        lowest = Math.max(lowest, positions[before.other()[arc]] + 1);
      }
      for (int arc = after.first()[activity]; arc < after.first()[activity + 1]; arc++) {
        highest = Math.min(highest, positions[after.other()[arc]] - 1);
      }
      int to = random.nextInt(lowest, highest + 1);
      int step = to > from ? 1 : -1;
      for (int position = from; position != to; position += step) {
        list[position] = list[position + step];
        positions[list[position]] = position;
      }
      list[to] = activity;
      positions[activity] = to;
    }
  }

  private void index(int[] list) {
    for (int position = 0; position < list.length; position++) {
      positions[list[position]] = position;
    }
  }
}
