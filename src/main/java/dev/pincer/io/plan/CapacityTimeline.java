package dev.pincer.io.plan;

import dev.pincer.model.Resource;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The capacity of a resource through time, from 0 on. A null end means for good. */
final class CapacityTimeline {
  /** Each entry holds until the next. An empty one stands for the usual capacity. */
  private final NavigableMap<Fraction, Optional<Fraction>> entries =
      new TreeMap<>(Map.of(Fraction.ZERO, Optional.empty()));

  /** Tells whether an earlier change covers part of an interval. */
  boolean isChanged(Fraction from, @Nullable Fraction to) {
    Fraction first = from.max(Fraction.ZERO);
    return (to == null || first.compareTo(to) < 0)
        && (at(first).isPresent()
            || within(first, to).values().stream().anyMatch(Optional::isPresent));
  }

  /** Sets the capacity during an interval, over any earlier change. */
  void change(Fraction from, @Nullable Fraction to, Fraction amount) {
    Fraction first = from.max(Fraction.ZERO);
    if (to != null) {
      if (first.compareTo(to) >= 0) {
        return;
      }
      entries.put(to, at(to));
    }
    within(first, to).clear();
    entries.put(first, Optional.of(amount));
  }

  Set<Fraction> times() {
    return entries.keySet();
  }

  List<Fraction> amounts() {
    return entries.values().stream().flatMap(Optional::stream).toList();
  }

  private Optional<Fraction> at(Fraction time) {
    return entries.floorEntry(time).getValue();
  }

  private Map<Fraction, Optional<Fraction>> within(Fraction from, @Nullable Fraction to) {
    return to == null ? entries.tailMap(from) : entries.subMap(from, to);
  }

  /** Builds the resource. A change that never ends becomes its usual capacity. */
  Resource toResource(String id, Fraction usual, ToIntFunction<Fraction> units, long steps) {
    Fraction last = entries.lastEntry().getValue().orElse(usual);
    Resource resource = Resource.of(id, units.applyAsInt(last));
    for (Map.Entry<Fraction, Optional<Fraction>> entry : entries.entrySet()) {
      Fraction to = entries.higherKey(entry.getKey());
      if (to != null && (entry.getValue().isPresent() || !usual.equals(last))) {
        resource =
            resource.withCapacityDuring(
                entry.getKey().scaled(steps),
                to.scaled(steps),
                units.applyAsInt(entry.getValue().orElse(usual)));
      }
    }
    return resource;
  }
}
