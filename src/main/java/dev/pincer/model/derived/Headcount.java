package dev.pincer.model.derived;

import dev.pincer.model.Resource;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A resource with one unit more, or one fewer. */
public final class Headcount {
  /** How the readers name a resource that they count in parts. */
  private static final Pattern IN_PARTS = Pattern.compile(" \\(1/([1-9]\\d{0,5}) units\\)$");

  private Headcount() {}

  /** Returns how much of the capacity makes one whole unit, such as one person. */
  public static int unit(Resource resource) {
    return unit(resource.id());
  }

  /** Returns how many parts make one unit of the resource or budget with this id. */
  public static int unit(String id) {
    Matcher parts = IN_PARTS.matcher(id);
    return parts.find() ? Integer.parseInt(parts.group(1)) : 1;
  }

  /** Returns the id of a resource or budget without the parts that it is counted in. */
  public static String name(String id) {
    return unit(id) == 1 ? id : id.substring(0, id.lastIndexOf(" ("));
  }

  /** Returns the usual capacity with one unit more, and then with one fewer unless it is 0. */
  public static List<Integer> alternatives(Resource resource) {
    List<Integer> capacities = new ArrayList<>();
    if (resource.peakCapacity() + unit(resource) <= Limits.QUANTITY) {
      capacities.add(resource.capacity() + unit(resource));
    }
    if (resource.capacity() > 0) {
      capacities.add(Math.max(0, resource.capacity() - unit(resource)));
    }
    return capacities;
  }

  /** Returns the resource with another usual capacity, and its changes moved by as much. */
  public static Resource with(Resource resource, int capacity) {
    Resource other = Resource.of(resource.id(), capacity);
    for (Resource.CapacityChange change : resource.changes()) {
      int meanwhile = Math.max(0, change.capacity() + capacity - resource.capacity());
      other = other.withCapacityDuring(change.from(), change.to(), meanwhile);
    }
    return resource.calendar().map(other::withCalendar).orElse(other);
  }
}
