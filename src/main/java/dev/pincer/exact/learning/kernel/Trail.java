package dev.pincer.exact.learning.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The variables' windows, and the order in which they narrowed. */
public final class Trail {
  /** The entry of a literal that holds before any decision. */
  public static final int ROOT = -1;

  /** Only entries from here on get {@link Shortcuts}, so that usual searches pay nothing. */
  private static final int FIRST_WITH_SHORTCUT = 1 << 14;

  /** The lower bound of each side. Only the trail writes to it. */
  public final int[] bounds;

  /** Literals that are all true and cannot be, after a failure. */
  public final Explanation conflict;

  public int size;
  public int level;

  long[] literals = new long[256];
  int[] previousBounds = new int[256];
  int[] levels = new int[256];
  Reason[] reasons = new Reason[256];
  long[] data = new long[256];

  private final int[] rootBounds;

  /** Each side's entries form a chain, from the latest back. */
  private final int[] latestEntries;

  private int[] previousEntries = new int[256];
  private final Shortcuts shortcuts = new Shortcuts(FIRST_WITH_SHORTCUT);
  private final IntList levelStarts = new IntList();
  private final @Nullable Witness witness;
  private final Explanation rootChange;
  private final LongList unit = new LongList();

  public Trail(int[] lowest, int[] highest, @Nullable Witness witness) {
    this.witness = witness;
    bounds = new int[2 * lowest.length];
    for (int variable = 0; variable < lowest.length; variable++) {
      bounds[2 * variable] = lowest[variable];
      bounds[2 * variable + 1] = -highest[variable];
    }
    rootBounds = bounds.clone();
    latestEntries = new int[bounds.length];
    Arrays.fill(latestEntries, ROOT);
    conflict = new Explanation(witness);
    rootChange = new Explanation(witness);
  }

  public int variables() {
    return bounds.length / 2;
  }

  public int lowest(int variable) {
    return bounds[2 * variable];
  }

  public int highest(int variable) {
    return -bounds[2 * variable + 1];
  }

  public boolean isFixed(int variable) {
    return bounds[2 * variable] + bounds[2 * variable + 1] == 0;
  }

  /** Returns the side that an entry narrowed. After backtracking it is still there to be read. */
  public int sideAt(int entry) {
    return Literal.side(literals[entry]);
  }

  public long literalAt(int entry) {
    return literals[entry];
  }

  public Reason reasonAt(int entry) {
    return reasons[entry];
  }

  public long dataAt(int entry) {
    return data[entry];
  }

  /** Returns the entry before this one on the same side, or {@link #ROOT}. */
  public int previousEntry(int entry) {
    return previousEntries[entry];
  }

  /** Returns a side's bound before any decision. */
  public int rootBound(int side) {
    return rootBounds[side];
  }

  public boolean holdsAtRoot(long literal) {
    return Literal.holds(literal, rootBounds);
  }

  /** Returns the entry at which a true literal became so, or {@link #ROOT}. */
  public int entryOf(long literal) {
    if (holdsAtRoot(literal)) {
      return ROOT;
    }
    int entry = latestEntries[Literal.side(literal)];
    while (previousBounds[entry] > (int) literal) {
      int far = entry < FIRST_WITH_SHORTCUT ? entry : shortcuts.from(entry);
      entry = far < entry && previousBounds[far] > (int) literal ? far : previousEntries[entry];
    }
    return entry;
  }

  /** Returns a side's bound as it was just before an entry. */
  public int boundBefore(int side, int entry) {
    int bound = bounds[side];
    for (int later = latestEntries[side]; later >= entry; later = previousEntries[later]) {
      bound = previousBounds[later];
    }
    return bound;
  }

  /** Makes a literal true; if it is false, fills the conflict and returns false. */
  public boolean set(long literal, Reason reason, long reasonData) {
    int side = Literal.side(literal);
    int value = Literal.value(literal);
    if (value <= bounds[side]) {
      return true;
    }
    if (value + bounds[side ^ 1] > 0) {
      fail(Literal.of(side, 1 - bounds[side ^ 1]), reason, reasonData);
      return false;
    }
    if (size == literals.length) {
      grow();
    }
    literals[size] = literal;
    previousBounds[size] = bounds[side];
    previousEntries[size] = latestEntries[side];
    if (size >= FIRST_WITH_SHORTCUT) {
      shortcuts.add(size, latestEntries[side]);
    }
    levels[size] = level;
    reasons[size] = reason;
    data[size] = reasonData;
    latestEntries[side] = size++;
    bounds[side] = value;
    return true;
  }

  /** Fills the conflict for a false literal that a reason implies. */
  void fail(long literal, Reason reason, long reasonData) {
    conflict.clear();
    if (reason != Reason.NONE) {
      reason.explain(literal, reasonData, size, conflict);
    }
    conflict.because(Literal.not(literal));
  }

  private void grow() {
    literals = Arrays.copyOf(literals, 2 * size);
    previousBounds = Arrays.copyOf(previousBounds, 2 * size);
    previousEntries = Arrays.copyOf(previousEntries, 2 * size);
    levels = Arrays.copyOf(levels, 2 * size);
    reasons = Arrays.copyOf(reasons, 2 * size);
    data = Arrays.copyOf(data, 2 * size);
  }

  public void decide(long literal) {
    level++;
    levelStarts.add(size);
    set(literal, Reason.NONE, 0);
  }

  /** Returns how many entries remain after going back to a lower level. */
  public int sizeAt(int lowerLevel) {
    return levelStarts.items[lowerLevel];
  }

  public void backtrack(int lowerLevel) {
    for (int kept = sizeAt(lowerLevel); size > kept; ) {
      int side = sideAt(--size);
      bounds[side] = previousBounds[size];
      latestEntries[side] = previousEntries[size];
    }
    level = lowerLevel;
    levelStarts.size = lowerLevel;
  }

  /** With no decision made, turns the entries into facts, has each witnessed and forgets them. */
  public void settleRoot() {
    for (int entry = 0; entry < size; entry++) {
      if (witness != null && reasons[entry] != Reason.NONE) {
        rootChange.clear();
        reasons[entry].explain(literals[entry], data[entry], entry, rootChange);
        unit.clear();
        unit.add(literals[entry]);
        witness.derived(unit, rootChange);
      }
      rootBounds[sideAt(entry)] = Literal.value(literals[entry]);
    }
    while (size > 0) {
      latestEntries[sideAt(--size)] = ROOT;
    }
  }
}
