package dev.pincer.decode;

import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import java.util.Arrays;
import java.util.List;

/**
 * The links that each activity waits for in one direction. Most are finish to start with no lag and
 * need only the other activity, so they are kept apart. Both kinds are grouped like arcs.
 */
final class Waits {
  /**
   * Plain links are padded to groups by repeating one: fewer loop lengths, fewer mispredictions.
   */
  static final int GROUP = 4;

  final int[] firstPlain;
  final int[] plain;
  final int[] firstTie;
  final Tie[] ties;

  Waits(Network network, Direction direction) {
    List<Tie> links = network.ties().subList(0, network.project().links().size());
    boolean forward = direction == Direction.FORWARD;
    int size = network.size();
    firstPlain = new int[size + 1];
    firstTie = new int[size + 1];
    for (Tie tie : links) {
      int[] first = isPlain(tie) ? firstPlain : firstTie;
      first[Tie.activityOf(forward ? tie.to() : tie.from())]++;
    }
    int[] padding = new int[size];
    for (int activity = 0; activity < size; activity++) {
      padding[activity] = Math.floorMod(-firstPlain[activity], GROUP);
      firstPlain[activity] += padding[activity];
    }
    for (int activity = 0; activity < size; activity++) {
      firstPlain[activity + 1] += firstPlain[activity];
      firstTie[activity + 1] += firstTie[activity];
    }
    plain = new int[firstPlain[size]];
    ties = new Tie[firstTie[size]];
    for (Tie tie : links) {
      int owner = Tie.activityOf(forward ? tie.to() : tie.from());
      if (isPlain(tie)) {
        int end = firstPlain[owner];
        firstPlain[owner] -= 1 + padding[owner];
        padding[owner] = 0;
        Arrays.fill(plain, firstPlain[owner], end, Tie.activityOf(forward ? tie.from() : tie.to()));
      } else {
        ties[--firstTie[owner]] = tie;
      }
    }
  }

  private static boolean isPlain(Tie tie) {
    return tie.lag() == 0 && Tie.isFinish(tie.from()) && !Tie.isFinish(tie.to());
  }
}
