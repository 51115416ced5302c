package dev.pincer.exact.learning.propagator;

/** Reasons about several activities at once, after the cheaper propagation has come to rest. */
public interface Propagator {
  /** Returns the variables whose windows it follows. */
  int[] users();

  /** Notes that the side of a variable that it follows has risen. */
  void narrowed(int side);

  /** Notes that the window of such a variable has widened, by backtracking. */
  default void widened(int variable) {}

  /** Forgets the pending changes, because the search has gone back to a settled state. */
  void settle();

  /** Works off the pending changes, if there are any; returns false on a conflict. */
  boolean propagate();
}
