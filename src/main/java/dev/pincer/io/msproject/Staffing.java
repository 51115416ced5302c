package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Moment;
import dev.pincer.io.plan.Supply;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads resources, when they are available, and their assignments to tasks. */
final class Staffing {
  private static final int WORK_RESOURCE = 1;

  private final DraftProject plan;
  private final Calendars calendars;
  private final Map<Integer, Optional<Supply>> supplies = new HashMap<>();
  private final Map<Supply, Element> elements = new HashMap<>();
  private final Set<Supply> neverLevelled = new HashSet<>();

  Staffing(DraftProject plan, Calendars calendars) {
    this.plan = plan;
    this.calendars = calendars;
  }

  void readResource(Element resource) throws InputException {
    int uid = resource.integer("UID", 0);
    if (supplies.put(uid, Optional.empty()) != null) {
      throw resource.error("two resources have the UID " + uid);
    }
    // The nameless resource 0 stands for "unassigned".
    if (resource.flag("IsNull", false) || (uid == 0 && !resource.has("Name"))) {
      return;
    }
    String name = resource.has("Name") ? resource.text("Name") : "Resource " + uid;
    if (resource.integer("Type", WORK_RESOURCE) != WORK_RESOURCE
        || resource.flag("IsCostResource", false)) {
      plan.notes.add("materials and cost resources do not limit the schedule", name);
      return;
    }
    Supply supply =
        plan.addSupply(
            plan.supplyNames().hasExactly(name) ? name + " (" + uid + ")" : name, resource.line);
    supplies.put(uid, Optional.of(supply));
    supply.capacity = resource.units("MaxUnits");
    if (!resource.has("MaxUnits")) {
      plan.notes.add("resources with no MaxUnits count as one unit each", name);
    }
    readAvailability(resource, supply, supply.capacity);
    if (Set.of("0", "false").contains(resource.text("CanLevel"))) {
      neverLevelled.add(supply);
    }
    elements.put(supply, resource);
  }

  /** Outside the periods that it lists, a resource is not available at all. */
  private void readAvailability(Element resource, Supply supply, Fraction usual)
      throws InputException {
    List<Element> periods = resource.all("AvailabilityPeriods", "AvailabilityPeriod");
    boolean listed = !periods.isEmpty();
    NavigableMap<LocalDateTime, Element> byStart = new TreeMap<>();
    for (Element period : listed ? periods : List.of(resource)) {
      if (byStart.put(
              period.has("AvailableFrom") ? period.moment("AvailableFrom") : Marks.DAWN, period)
          != null) {
        throw period.error("two periods of availability start together");
      }
    }
    LocalDateTime covered = Marks.DAWN;
    for (Map.Entry<LocalDateTime, Element> entry : byStart.entrySet()) {
      Element period = entry.getValue();
      LocalDateTime to = end(period.has("AvailableTo") ? period.moment("AvailableTo") : Marks.DUSK);
      change(supply, covered, entry.getKey(), Fraction.ZERO, period.line);
      Fraction units = listed ? period.units("AvailableUnits") : usual;
      if (!units.equals(usual)) {
        change(supply, entry.getKey(), to, units, period.line);
      }
      covered = to.isAfter(covered) ? to : covered;
    }
    change(supply, covered, LocalDateTime.MAX, Fraction.ZERO, resource.line);
  }

  private void change(Supply supply, LocalDateTime from, LocalDateTime to, Fraction units, int line)
      throws InputException {
    if (from.isBefore(to)) {
      plan.change(
          supply,
          from.isAfter(Marks.DAWN) ? calendars.moment(from) : Moment.after(Fraction.ZERO),
          to.equals(LocalDateTime.MAX) ? null : calendars.moment(to),
          units,
          line);
    }
  }

  private static LocalDateTime end(LocalDateTime moment) {
    LocalDate date = moment.toLocalDate();
    if (date.equals(Marks.DUSK.toLocalDate())
        || !date.isBefore(Marks.DUSK.toLocalDate().plusYears(100))) {
      return LocalDateTime.MAX;
    }
    // A day's last minute is written as 23:59, which matters in a calendar of 24 hours.
    return moment.getHour() == 23 && moment.getMinute() == 59
        ? date.plusDays(1).atStartOfDay()
        : moment;
  }

  /** Gives a summary its demand. What an activity holds, and when, is for {@link WorkPattern}. */
  void readAssignment(Element assignment, SavedTask saved) throws InputException {
    int uid = assignment.integer("ResourceUID", -1);
    if (uid > 0 && !supplies.containsKey(uid)) {
      throw assignment.invalid("ResourceUID", "the UID of a resource");
    }
    Supply supply = supplies.getOrDefault(uid, Optional.empty()).orElse(null);
    Element resource = elements.get(supply);
    Fraction units = supply == null ? Fraction.ZERO : assignment.units("Units");
    if (supply == null || resource == null || units.signum() == 0) {
      saved.assignments.add(new SavedTask.Assignment(assignment, null, Optional.empty()));
      return;
    }
    if (saved.task.active && neverLevelled.contains(supply)) {
      plan.notes.add(
          "not honoured: 'can level' is off, but the capacity is kept for the resources",
          supply.name);
    }
    Optional<Calendars.Saved> calendar = calendars.of(resource);
    supply.calendar = calendar.map(Calendars.Saved::planned).orElse(null);
    saved.assignments.add(new SavedTask.Assignment(assignment, supply, calendar));
    if (saved.task.isSummary()) {
      saved.task.demands.merge(supply, units, Fraction::plus);
    }
  }
}
