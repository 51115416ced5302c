package dev.pincer.io.benchmark;

import dev.pincer.model.Link;
import dev.pincer.model.Project;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Arcs "j starts at least l after i starts" between activities numbered from 0, of any sign and
 * with any cycles. Links must form no cycle, so an arc that is negative or would close one becomes
 * the maximum lag that says the same: "i starts at most -l after j starts".
 */
final class StartLags {
  private final int[][] successors;
  private final int[][] lengths;
  private int count;

  StartLags(int activities) {
    successors = new int[activities][0];
    lengths = new int[activities][0];
  }

  void set(int activity, int[] itsSuccessors, int[] itsLengths) {
    successors[activity] = itsSuccessors;
    lengths[activity] = itsLengths;
    count += itsSuccessors.length;
  }

  int count() {
    return count;
  }

  boolean leadTo(int activity) {
    return Arrays.stream(successors).flatMapToInt(Arrays::stream).anyMatch(to -> to == activity);
  }

  void addTo(Project.Builder project) {
    BitSet[] closing = closingArcs();
    for (int from = 0; from < successors.length; from++) {
      String earlier = Integer.toString(from);
      for (int arc = 0; arc < successors[from].length; arc++) {
        String later = Integer.toString(successors[from][arc]);
        int length = lengths[from][arc];
        if (length < 0 || closing[from].get(arc)) {
          project.maximumLag(Link.of(later, earlier, Link.Type.START_START, -length));
        } else {
          project.link(Link.of(earlier, later, Link.Type.START_START, length));
        }
      }
    }
  }

  /** Finds the back arcs of a depth-first search over the arcs that are not negative. */
  private BitSet[] closingArcs() {
    BitSet[] closing = new BitSet[successors.length];
    Arrays.setAll(closing, activity -> new BitSet(0));
    int[] nextArc = new int[successors.length];
    int[] path = new int[successors.length];
    BitSet onPath = new BitSet();
    for (int root = 0; root < successors.length; root++) {
      int depth = 0;
      path[depth++] = root;
      while (depth > 0) {
        int from = path[depth - 1];
        onPath.set(from);
        if (nextArc[from] == successors[from].length) {
          onPath.clear(from);
          depth--;
          continue;
        }
        int arc = nextArc[from]++;
        if (lengths[from][arc] >= 0 && onPath.get(successors[from][arc])) {
          closing[from].set(arc);
        } else if (lengths[from][arc] >= 0) {
          path[depth++] = successors[from][arc];
        }
      }
    }
    return closing;
  }
}
