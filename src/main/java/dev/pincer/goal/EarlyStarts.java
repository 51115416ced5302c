package dev.pincer.goal;

import dev.pincer.decode.Decoder;
import dev.pincer.decode.Direction;
import dev.pincer.decode.ModeDecoder;
import dev.pincer.decode.lags.LagDecoder;
import dev.pincer.model.network.Network;
import dev.pincer.search.Solution;
import java.util.Arrays;

/** Starts everything as early as it can, as planners expect. The modes stay as they are. */
final class EarlyStarts {
  /** A link to a finish can hold an activity back for one that a pass moves only after it. */
  private static final int MOST_PASSES = 20;

  private EarlyStarts() {}

  /** Takes a feasible solution and returns one. Only a classic network's can get longer. */
  static Solution of(Network network, Solution solution) {
    int[] modes = solution.modes();
    int[] moved = solution.starts().clone();
    if (network.isClassic()) {
      Decoder decoder = new Decoder(network);
      decoder.justify(Direction.FORWARD, moved);
      return decoder.violation(moved) == 0 ? new Solution(moved) : solution;
    }
    if (network.hasPlainLinks() && !network.hasMaximumLags()) {
      ModeDecoder decoder = new ModeDecoder(network);
      decoder.justify(Direction.FORWARD, modes, moved);
      return decoder.violation(modes, moved) == 0 ? new Solution(moved, modes) : solution;
    }
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int[] before = moved;
      moved = LagDecoder.early(network, before, modes);
      if (Arrays.equals(before, moved)) {
        break;
      }
    }
    return new Solution(moved, modes);
  }
}
