package dev.pincer.model;

import dev.pincer.model.network.Limits;
import dev.pincer.model.progress.Reduction;
import dev.pincer.model.time.ProjectTimes;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Activities, the links between them and the resources that they share. A project is valid once
 * built, though it may have no schedule. It has no name, so that no method can recognise it.
 */
public final class Project {
  private final List<Activity> activities;
  private final List<Resource> resources;
  private final List<Link> links;
  private final List<Link> maximumLags;
  private final Map<String, Integer> budgets;
  private final Map<String, WorkCalendar> calendars;
  private final Optional<Contract> contract;
  private final Optional<WorkCalendar> calendar;
  private final int stepsPerPeriod;
  private final int statusTime;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final ProjectTimes times;
  private final int horizon;

  private Project(Builder builder) {
    activities = List.copyOf(builder.activities.values());
    resources = List.copyOf(builder.resources.values());
    links = List.copyOf(builder.links);
    maximumLags = List.copyOf(builder.maximumLags);
    budgets = Collections.unmodifiableMap(new LinkedHashMap<>(builder.budgets));
    calendars = Collections.unmodifiableMap(new LinkedHashMap<>(builder.calendars));
    contract = builder.contract;
    calendar = builder.calendar;
    stepsPerPeriod = builder.stepsPerPeriod;
    statusTime = builder.statusTime;
    for (Activity activity : activities) {
      indexById.put(activity.id(), indexById.size());
    }
    ProjectRules.validate(this);
    times = new ProjectTimes(this);
    horizon = Reduction.isCore(this) ? Horizon.of(this, times) : Reduction.coreOf(this).horizon;
  }

  /** Starts an empty project. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds this project's values. */
  public Builder toBuilder() {
    Builder builder = new Builder().stepsPerPeriod(stepsPerPeriod).statusTime(statusTime);
    activities.forEach(builder::activity);
    resources.forEach(builder::resource);
    builder.links.addAll(links);
    builder.maximumLags.addAll(maximumLags);
    builder.budgets.putAll(budgets);
    builder.calendars.putAll(calendars);
    builder.contract = contract;
    builder.calendar = calendar;
    return builder;
  }

  /** Returns the activities in the order in which they were added. */
  public List<Activity> activities() {
    return activities;
  }

  /** Returns an activity's position in {@link #activities()}, or -1 if there is no such id. */
  public int indexOf(String activityId) {
    return indexById.getOrDefault(activityId, -1);
  }

  /** Returns the resources in the order in which they were added. */
  public List<Resource> resources() {
    return resources;
  }

  /** Returns the distinct links. They form no cycle. */
  public List<Link> links() {
    return links;
  }

  /** Returns the distinct links whose lag is the most that may lie between their two ends. */
  public List<Link> maximumLags() {
    return maximumLags;
  }

  /** Returns, by id, how much all activities together may use up of each non-renewable resource. */
  public Map<String, Integer> budgets() {
    return budgets;
  }

  /** Returns the payment terms that the net-present-value objective needs. */
  public Optional<Contract> contract() {
    return contract;
  }

  /** Returns the calendar that turns periods into dates. */
  public Optional<WorkCalendar> calendar() {
    return calendar;
  }

  /**
   * Returns the further calendars, by id. The steps count all time in which one of them or the
   * project's own works. An activity works when its own calendar and those of its resources all do,
   * and keeps its resources while it pauses. With none of its own, it follows its resources, and a
   * resource or an activity with none of either follows the project's.
   */
  public Map<String, WorkCalendar> calendars() {
    return calendars;
  }

  /**
   * Returns the date and time at which a step begins.
   *
   * @throws java.util.NoSuchElementException if the project has no calendar
   */
  public LocalDateTime startOfStep(int step) {
    return times.clock().orElseThrow().startOf(step);
  }

  /**
   * Returns the date and time at which a step ends. Work that finishes at t ends with step t - 1.
   *
   * @throws java.util.NoSuchElementException if the project has no calendar
   */
  public LocalDateTime endOfStep(int step) {
    return times.clock().orElseThrow().endBefore(step + 1);
  }

  /**
   * Returns how many whole steps have passed at a date and time; 0 before the project's start.
   *
   * @throws java.util.NoSuchElementException if the project has no calendar
   */
  public long stepsBefore(LocalDateTime moment) {
    return times.clock().orElseThrow().stepsBefore(moment);
  }

  ProjectTimes times() {
    return times;
  }

  /** Returns how many steps make a period: 2 for a plan in half days, and usually 1. */
  public int stepsPerPeriod() {
    return stepsPerPeriod;
  }

  /** Returns the step before which only {@link Activity#actuals()} can lie; usually 0. */
  public int statusTime() {
    return statusTime;
  }

  /**
   * Returns a time by which some schedule finishes, if there is any schedule: the last release
   * time, fixed start or end of a capacity change, plus for each activity the larger of its
   * duration and the longest start-to-start distance that a link from it demands. Modes count at
   * their longest, and pauses add whole weeks. Actual dates count as fixed starts.
   */
  public int horizon() {
    return horizon;
  }

  private List<Object> values() {
    return List.of(
        activities,
        resources,
        new HashSet<>(links),
        contract,
        calendar,
        stepsPerPeriod,
        new HashSet<>(maximumLags),
        budgets,
        calendars,
        statusTime);
  }

  /** Compares content. The order of the links does not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Project project && values().equals(project.values()));
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Project" + values();
  }

  /** Collects a project's parts in any order; {@link #build()} checks that they fit together. */
  public static final class Builder {
    private final Map<String, Activity> activities = new LinkedHashMap<>();
    private final Map<String, Resource> resources = new LinkedHashMap<>();
    private final Set<Link> links = new LinkedHashSet<>();
    private final Set<Link> maximumLags = new LinkedHashSet<>();
    private final Map<String, Integer> budgets = new LinkedHashMap<>();
    private final Map<String, WorkCalendar> calendars = new LinkedHashMap<>();
    private Optional<Contract> contract = Optional.empty();
    private Optional<WorkCalendar> calendar = Optional.empty();
    private int stepsPerPeriod = 1;
    private int statusTime;

    private Builder() {}

    /** Adds an activity whose id is new. */
    public Builder activity(Activity activity) {
      if (activities.putIfAbsent(activity.id(), activity) != null) {
        throw new InvalidProjectException(
            "two activities have the id " + activity.id(), activity.id());
      }
      Require.atMost(activities.size(), Limits.ACTIVITIES, "the number of activities", null);
      return this;
    }

    /** Puts an activity in the place of the one with the same id. */
    public Builder replace(Activity activity) {
      if (activities.replace(activity.id(), activity) == null) {
        throw new InvalidProjectException("there is no activity " + activity.id());
      }
      return this;
    }

    /** Puts a resource in the place of the one with the same id. */
    public Builder replace(Resource resource) {
      if (resources.replace(resource.id(), resource) == null) {
        throw new InvalidProjectException("there is no resource " + resource.id());
      }
      return this;
    }

    /** Adds a resource whose capacity never changes. */
    public Builder resource(String id, int capacity) {
      return resource(Resource.of(id, capacity));
    }

    /** Adds a resource whose id is new. */
    public Builder resource(Resource resource) {
      if (resources.putIfAbsent(resource.id(), resource) != null) {
        throw new InvalidProjectException("two resources have the id " + resource.id());
      }
      Require.atMost(resources.size(), Limits.RESOURCES, "the number of resources", null);
      return this;
    }

    /** Adds a plain precedence: the successor starts after the predecessor finishes. */
    public Builder link(String predecessor, String successor) {
      return link(Link.of(predecessor, successor));
    }

    /** Adds a link. Adding the same one again changes nothing. */
    public Builder link(Link link) {
      links.add(link);
      return withinLinkLimit();
    }

    /**
     * Adds a link whose lag is a maximum: the successor's end comes at most so long after the
     * predecessor's. It sets no minimum, and may close a cycle.
     */
    public Builder maximumLag(Link link) {
      maximumLags.add(link);
      return withinLinkLimit();
    }

    private Builder withinLinkLimit() {
      if (links.size() + maximumLags.size() > Limits.LINKS) {
        throw new InvalidProjectException(
            "the number of links is above the limit of " + Limits.LINKS);
      }
      return this;
    }

    /** Sets how much all activities together may use up of a non-renewable resource. */
    public Builder budget(String id, int amount) {
      budgets.put(Require.id(id, "a budget"), Require.quantity(amount, "budget " + id, null));
      Require.atMost(budgets.size(), Limits.RESOURCES, "the number of budgets", null);
      return this;
    }

    /** Sets the payment terms. */
    public Builder contract(Contract contract) {
      this.contract = Optional.of(contract);
      return this;
    }

    /** Sets the calendar. */
    public Builder calendar(WorkCalendar calendar) {
      this.calendar = Optional.of(calendar);
      return this;
    }

    /** Sets a further calendar. Its start date and the length of its period are not used. */
    public Builder calendar(String id, WorkCalendar calendar) {
      calendars.put(Require.id(id, "a calendar"), Objects.requireNonNull(calendar));
      Require.atMost(calendars.size(), Limits.CALENDARS, "the number of calendars", null);
      return this;
    }

    /** Says how many steps make a period. It does not rescale any time. */
    public Builder stepsPerPeriod(int steps) {
      if (steps < 1) {
        throw new InvalidProjectException("a period needs at least one step, not " + steps);
      }
      stepsPerPeriod = steps;
      return this;
    }

    /** Sets the step before which no work can be planned any more. */
    public Builder statusTime(int time) {
      statusTime = Require.time(time, "the status time", null);
      return this;
    }

    /**
     * Returns the project.
     *
     * @throws InvalidProjectException if it is empty or too large, refers to an unknown activity,
     *     resource, budget or calendar, has a cycle of links, or has working hours that do not fall
     *     on whole steps
     */
    public Project build() {
      return new Project(this);
    }
  }
}
