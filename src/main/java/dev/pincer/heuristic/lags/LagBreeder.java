package dev.pincer.heuristic.lags;

import dev.pincer.decode.Direction;
import dev.pincer.decode.lags.LagDecoder;
import java.util.SplittableRandom;

/** Crossover and mutation of lists with their modes. */
final class LagBreeder {
  private static final double CHANCE_OF_CROSSOVER = 0.5;
  private static final double SHORTEST_WINDOW = 0.1;
  private static final double LONGEST_WINDOW = 0.75;
  private static final int MOST_SHIFTS = 3;
  private static final double CHANCE_OF_LONG_SHIFT = 0.2;
  private static final int SHIFT_REACH = 15;

  private final LagDecoder decoder;
  private final ModeMoves modeMoves;
  private final SplittableRandom random;
  private final int[] positions;

  LagBreeder(int size, LagDecoder decoder, ModeMoves modeMoves, SplittableRandom random) {
    this.decoder = decoder;
    this.modeMoves = modeMoves;
    this.random = random;
    positions = new int[size];
  }

  /** Gives a child a list and modes, from parents whose lists are for the direction. */
  void breed(Candidate father, Candidate mother, Direction direction, Candidate child) {
    child.copy(father);
    if (random.nextDouble() < CHANCE_OF_CROSSOVER) {
      cross(mother, child);
    }
    int size = positions.length;
    for (int shifts = random.nextInt(MOST_SHIFTS + 1); shifts > 0; shifts--) {
      int from = random.nextInt(size);
      int reach = random.nextDouble() < CHANCE_OF_LONG_SHIFT ? size : SHIFT_REACH;
      int towards = random.nextInt(Math.max(0, from - reach), Math.min(size, from + reach + 1));
      decoder.shift(child.list, direction, from, towards);
    }
    modeMoves.mutate(child.modes);
    child.overspent = modeMoves.afford(child.modes);
  }

  /** Gives the activities in a window of the child's list the mother's order and modes. */
  private void cross(Candidate mother, Candidate child) {
    int size = positions.length;
    int length = (int) (size * random.nextDouble(SHORTEST_WINDOW, LONGEST_WINDOW));
    int from = random.nextInt(size - length + 1);
    for (int position = 0; position < size; position++) {
      positions[child.list[position]] = position;
    }
    int inside = from;
    for (int activity : mother.list) {
      if (positions[activity] >= from && positions[activity] < from + length) {
        child.list[inside++] = activity;
        child.modes[activity] = mother.modes[activity];
      }
    }
  }
}
