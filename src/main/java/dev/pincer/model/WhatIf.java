package dev.pincer.model;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How long the project would take with another capacity of one resource. */
public final class WhatIf {
  private final String resource;
  private final int capacity;
  private final Status status;
  private final OptionalInt makespan;
  private final int lowerBound;

  private WhatIf(
      String resource, int capacity, Status status, OptionalInt makespan, int lowerBound) {
    this.resource = Objects.requireNonNull(resource);
    this.capacity = capacity;
    this.status = Objects.requireNonNull(status);
    this.makespan = Objects.requireNonNull(makespan);
    this.lowerBound = lowerBound;
  }

  /** Returns an entry with these values. It is not checked. */
  public static WhatIf of(
      String resourceId, int capacity, Status status, OptionalInt makespan, int lowerBound) {
    return new WhatIf(resourceId, capacity, status, makespan, lowerBound);
  }

  /** Returns the id of the resource. */
  public String resource() {
    return resource;
  }

  /** Returns the capacity that was tried in the place of {@link Resource#capacity()}. */
  public int capacity() {
    return capacity;
  }

  /** Returns what the search established with that capacity. */
  public Status status() {
    return status;
  }

  /** Returns the makespan of the best schedule that was found, in steps. */
  public OptionalInt makespan() {
    return makespan;
  }

  /** Returns a makespan that no schedule with that capacity beats. */
  public int lowerBound() {
    return lowerBound;
  }

  private List<Object> values() {
    return List.of(resource, capacity, status, makespan, lowerBound);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WhatIf entry && values().equals(entry.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "WhatIf" + values();
  }
}
