package dev.pincer.decode.lags;

import dev.pincer.model.network.Tie;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The ties on one side of each start and finish. Those of point {@code p} have the positions {@code
 * first[p]} until {@code first[p + 1]}, so those of one activity lie together.
 *
 * @param other the point at each tie's other end
 */
record PointArcs(int[] first, int[] other, int[] lag, Tie[] ties) {

  static PointArcs group(
      int points, List<Tie> all, ToIntFunction<Tie> owner, ToIntFunction<Tie> otherEnd) {
    int[] first = new int[points + 1];
    for (Tie tie : all) {
      first[owner.applyAsInt(tie) + 1]++;
    }
    for (int point = 0; point < points; point++) {
      first[point + 1] += first[point];
    }
    PointArcs arcs =
        new PointArcs(first, new int[all.size()], new int[all.size()], new Tie[all.size()]);
    int[] next = first.clone();
    for (Tie tie : all) {
      int arc = next[owner.applyAsInt(tie)]++;
      arcs.other[arc] = otherEnd.applyAsInt(tie);
      arcs.lag[arc] = tie.lag();
      arcs.ties[arc] = tie;
    }
    return arcs;
  }

  /** Returns the position of an activity's first tie, which is one past its forerunner's last. */
  int begin(int activity) {
    return first[Tie.startOf(activity)];
  }
}
