package dev.pincer.bound.weighting;

import java.util.BitSet;
import java.util.List;

/**
 * What column generation weighs: activities, or each of their modes. These <em>members</em> count
 * from 0, and the weights are for a capacity of about {@link #SCALE}.
 */
interface Weighable {
  /** Divisible by every number up to 16, so that the duals of most optima are exact. */
  int SCALE = 720_720;

  Pricing pricing();

  /** Gives an empty program a row for each member. */
  void state(CoverProgram program);

  /** Returns sets that can run at once, and together have every member that has a duration. */
  List<BitSet> firstSets();

  /** Returns the weights that the solved program suggests. */
  int[] weights(CoverProgram program);

  /** Returns the least weighted work of any schedule, for the last weights. */
  long work(int[] weights);

  /** Returns the work over capacity that a weighting must pass to be of use. */
  double baseline();

  /** Certifies the last weights, of which no set that can run at once passes the capacity. */
  void certify(int[] weights, int capacity);

  /** Gives the engines the last weighting that was certified, if there is one. */
  void share();
}
