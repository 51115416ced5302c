package dev.pincer.model;

import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A renewable resource: what an activity holds is free again when it finishes. */
public final class Resource {
  private final String id;
  private final int capacity;
  private final List<CapacityChange> changes;
  private final Optional<String> calendar;

  /**
   * A capacity that replaces the usual one for a while.
   *
   * @param from the first step that it applies to
   * @param to the first step that it no longer applies to
   * @param capacity the capacity meanwhile
   */
  public record CapacityChange(int from, int to, int capacity) {}

  private Resource(
      String id, int capacity, List<CapacityChange> changes, Optional<String> calendar) {
    this.calendar = calendar;
    this.id = Require.id(id, "a resource");
    this.capacity = Require.quantity(capacity, "the capacity of resource " + id, null);
    this.changes = List.copyOf(changes);
  }

  /** Returns a resource whose capacity never changes. */
  public static Resource of(String id, int capacity) {
    return new Resource(id, capacity, List.of(), Optional.empty());
  }

  /** Returns this resource with another usual capacity and the same changes. */
  public Resource withCapacity(int capacity) {
    return new Resource(id, capacity, changes, calendar);
  }

  /**
   * Returns this resource on one of {@link Project#calendars()}. An activity that uses it pauses
   * when that does not work, whereas it must keep clear of a capacity of 0.
   */
  public Resource withCalendar(String calendarId) {
    return new Resource(id, capacity, changes, Optional.of(calendarId));
  }

  /** Returns the id of its own calendar. */
  public Optional<String> calendar() {
    return calendar;
  }

  /**
   * Returns this resource with another capacity from step {@code from} until just before {@code
   * to}.
   *
   * @throws InvalidProjectException if the interval is empty or overlaps an earlier change
   */
  public Resource withCapacityDuring(int from, int to, int capacity) {
    String what = "a capacity change of resource " + id;
    Require.time(from, "the start of " + what, null);
    Require.time(to, "the end of " + what, null);
    Require.quantity(capacity, "the capacity in " + what, null);
    Require.atMost(
        changes.size() + 1, Limits.CAPACITY_CHANGES, "the number of capacity changes", null);
    if (to <= from) {
      throw new InvalidProjectException(what + " ends at " + to + ", not after its start " + from);
    }
    int position = changesStartedBy(to - 1);
    if (position > 0 && changes.get(position - 1).to() > from) {
      throw new InvalidProjectException(
          what + ", from " + from + " to " + to + ", overlaps another");
    }
    List<CapacityChange> more = new ArrayList<>(changes);
    more.add(position, new CapacityChange(from, to, capacity));
    return new Resource(id, this.capacity, more, calendar);
  }

  /** Returns the id, which is unique in a project. */
  public String id() {
    return id;
  }

  /** Returns the capacity outside the changes. */
  public int capacity() {
    return capacity;
  }

  /** Returns the changes in time order. They do not overlap. */
  public List<CapacityChange> changes() {
    return changes;
  }

  /** Returns the capacity during one step. */
  public int capacityAt(int time) {
    int started = changesStartedBy(time);
    return started > 0 && time < changes.get(started - 1).to()
        ? changes.get(started - 1).capacity()
        : capacity;
  }

  /** Returns the highest of the usual capacity and those of the changes. */
  public int peakCapacity() {
    int peak = capacity;
    for (CapacityChange change : changes) {
      peak = Math.max(peak, change.capacity());
    }
    return peak;
  }

  private int changesStartedBy(int time) {
    int low = 0;
    int high = changes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (changes.get(middle).from() <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private List<Object> values() {
    return List.of(id, capacity, changes, calendar);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resource resource && values().equals(resource.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Resource" + values();
  }
}
