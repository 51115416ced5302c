package dev.pincer.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A constraint that a relaxed plan breaks, and by how much. */
public final class Breach {
  private final Kind kind;
  private final String activity;
  private final Optional<String> resource;
  private final int amount;

  /** The constraints that can give. */
  public enum Kind {
    /** The activity finishes after its deadline. */
    DEADLINE,
    /** The activity starts after its fixed start. */
    FIXED_START,
    /** The activity asks for more of a resource than exists, and takes all there is. */
    CAPACITY
  }

  private Breach(Kind kind, String activity, Optional<String> resource, int amount) {
    this.kind = kind;
    this.activity = Objects.requireNonNull(activity);
    this.resource = resource;
    this.amount = amount;
  }

  /** Says that an activity finishes so many steps after its deadline. */
  public static Breach deadline(String activityId, int steps) {
    return new Breach(Kind.DEADLINE, activityId, Optional.empty(), steps);
  }

  /** Says that an activity starts so many steps after its fixed start. */
  public static Breach fixedStart(String activityId, int steps) {
    return new Breach(Kind.FIXED_START, activityId, Optional.empty(), steps);
  }

  /** Says that an activity asks for so many units more than it gets. */
  public static Breach capacity(String activityId, String resourceId, int units) {
    return new Breach(Kind.CAPACITY, activityId, Optional.of(resourceId), units);
  }

  /** Returns what is broken. */
  public Kind kind() {
    return kind;
  }

  /** Returns the id of the activity that breaks it. */
  public String activity() {
    return activity;
  }

  /** Returns the id of the resource whose capacity is too small. */
  public Optional<String> resource() {
    return resource;
  }

  /** Returns the steps of lateness, or the units that are missing. */
  public int amount() {
    return amount;
  }

  private List<Object> values() {
    return List.of(kind, activity, resource, amount);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Breach breach && values().equals(breach.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Breach" + values();
  }
}
