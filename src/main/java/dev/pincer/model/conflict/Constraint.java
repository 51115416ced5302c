package dev.pincer.model.conflict;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One thing that a project asks of every schedule. */
public final class Constraint {
  /** What a constraint is about. */
  public enum Kind {
    HORIZON,
    /** A resource's usual capacity, with the changes that raise it. */
    CAPACITY,
    /** A change that lowers a capacity. */
    SHORTAGE,
    /** A budget, with what every activity uses of it. */
    BUDGET,
    DURATION,
    /** A mode that needs more of a resource than there ever is, or all the modes of an activity. */
    MISFIT,
    DEMAND,
    /** A release time, fixed start or deadline. */
    DATE,
    /** A link or maximum lag. */
    LINK
  }

  private final Kind kind;
  private final String resource;
  private final List<String> activities;
  private final Supplier<String> sentence;
  final Consumer<Subproject> effect;

  Constraint(
      Kind kind,
      String resource,
      List<String> activities,
      Supplier<String> sentence,
      Consumer<Subproject> effect) {
    this.kind = kind;
    this.resource = resource;
    this.activities = activities;
    this.sentence = sentence;
    this.effect = effect;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the id of the resource that it mentions, which is empty if there is none. */
  public String resource() {
    return resource;
  }

  /** Returns the ids of the activities that it mentions. */
  public List<String> activities() {
    return activities;
  }

  /** Returns it in words. Saved results hold these, and the checker goes by them. */
  public String sentence() {
    return sentence.get();
  }
}
