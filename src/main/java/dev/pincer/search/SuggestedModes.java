package dev.pincer.search;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Choices of modes that keep every budget and look good in a relaxation, for a heuristic to start
 * from. Safe for use by several threads.
 */
public final class SuggestedModes {
  private final List<int[]> choices = new CopyOnWriteArrayList<>();

  private SuggestedModes() {}

  public static SuggestedModes of(Search search) {
    return search.standing().shared(SuggestedModes.class, SuggestedModes::new);
  }

  /** Takes the position of each activity's mode. */
  public void add(int[] modes) {
    choices.add(0, modes.clone());
  }

  /** Returns the choices, the latest and best first. They are shared: never write to them. */
  public List<int[]> all() {
    return List.copyOf(choices);
  }
}
