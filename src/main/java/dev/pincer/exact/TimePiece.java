package dev.pincer.exact;

import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Tie;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.List;

/**
 * A straight part of a rising function of time: of a finish as a function of the start, or of a
 * lag's end as one of its beginning. Three days of work from Monday to Friday finish 3 days after a
 * start from Monday to Wednesday and 5 days after a later one, so each week has two pieces however
 * short the steps are.
 *
 * @param image the value at {@code first}
 * @param rising whether the value rises with the time; otherwise it stays the same
 */
public record TimePiece(int first, int last, int image, boolean rising) {

  /** Returns how far the value lies after the time, on a rising piece. */
  public int shift() {
    return image - first;
  }

  public int lastImage() {
    return rising ? last + shift() : image;
  }

  /** Returns a mode's finishes over those of some starts that it can take, or the first few. */
  static List<TimePiece> of(IndexedMode mode, int earliest, int latest, int most) {
    List<TimePiece> pieces = new ArrayList<>();
    for (int start = mode.nextStart(earliest); start <= latest && pieces.size() <= most; ) {
      int finish = mode.finish(start);
      int length = unchanged(mode.time(), start, latest - start + 1);
      length = unchanged(mode.time(), finish - 1, length);
      pieces.add(new TimePiece(start, start + length - 1, finish, true));
      start = mode.nextStart(start + length);
    }
    return pieces;
  }

  /**
   * Returns the earliest times of a tie's second point over some of its first, or the first few.
   */
  static List<TimePiece> of(Tie tie, int earliest, int latest, int most) {
    List<TimePiece> pieces = new ArrayList<>();
    for (int time = earliest; time <= latest && pieces.size() <= most; ) {
      int image = tie.earliest(time);
      boolean rising = tie.time().works(time);
      int length = unchanged(tie.time(), time, latest - time + 1);
      length = rising ? unchanged(tie.time(), image - 1, length) : length;
      pieces.add(new TimePiece(time, time + length - 1, image, rising));
      time += length;
    }
    return pieces;
  }

  /** Returns how many steps from one on all work or all pause, up to a limit. */
  private static int unchanged(WorkingTime time, int step, int most) {
    if (time.isContinuous()) {
      return most;
    }
    int perStep = time.works(step) ? 1 : 0;
    int before = time.workBefore(step);
    int low = 1;
    int high = most;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (time.workBefore(step + middle) - before == perStep * middle) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
