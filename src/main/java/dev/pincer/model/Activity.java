package dev.pincer.model;

import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work that holds resources from its start until its finish, and pauses only where a
 * calendar says so. It is done in one of its {@link #modes()}. Most have only one, so the duration,
 * demands and cost of the first can be read and set here.
 */
public final class Activity {
  /** The priority of an activity that is given none. */
  public static final int USUAL_PRIORITY = 500;

  private static final int HIGHEST_PRIORITY = 1000;

  private final String id;
  private final String name;
  private final List<Mode> modes;
  private final int release;
  private final OptionalInt deadline;
  private final OptionalInt fixedStart;
  private final Optional<String> calendar;
  private final boolean ignoresResourceCalendars;
  private final Optional<Actuals> actuals;
  private final int priority;
  private final boolean asLateAsPossible;
  private final boolean datedAtEndOfWork;
  private final List<Split> splits;
  private final List<PartialDemand> partialDemands;

  /**
   * A break that is kept as it is, in which the activity holds nothing.
   *
   * @param after how many steps of its duration come before the break
   * @param length the break's working steps, which are no part of the duration
   */
  public record Split(int after, int length) {}

  /**
   * A demand for part of the duration, on top of any for all of it.
   *
   * @param resource the resource's id
   * @param amount how much is held
   * @param from how many steps of the duration come before it
   * @param to how many have passed when it ends
   */
  public record PartialDemand(String resource, int amount, int from, int to) {}

  private Activity(Builder builder) {
    id = Require.id(builder.id, "an activity");
    name = builder.name;
    List<Mode> all = new ArrayList<>(List.of(new Mode(builder.first, id)));
    actuals = builder.actuals;
    int remaining = actuals.map(Actuals::remainingDuration).orElse(0);
    if (remaining > all.get(0).duration()) {
      all.set(0, all.get(0).toBuilder().duration(remaining).build());
    }
    all.addAll(builder.others);
    Require.atMost(all.size(), Limits.MODES, "the number of modes of activity " + id, id);
    modes = List.copyOf(all);
    release = time(builder.release, "release time");
    deadline = builder.deadline;
    deadline.ifPresent(value -> time(value, "deadline"));
    fixedStart = builder.fixedStart;
    fixedStart.ifPresent(value -> time(value, "fixed start"));
    calendar = builder.calendar;
    ignoresResourceCalendars = builder.ignoresResourceCalendars;
    priority =
        Require.atMost(builder.priority, HIGHEST_PRIORITY, "the priority of activity " + id, id);
    asLateAsPossible = builder.asLateAsPossible;
    datedAtEndOfWork = builder.datedAtEndOfWork;
    splits = builder.splits.stream().sorted(Comparator.comparingInt(Split::after)).toList();
    partialDemands = builder.partialDemands.stream().filter(own -> own.amount() != 0).toList();
    ActivityRules.validate(this);
  }

  private int time(int value, String what) {
    return Require.time(value, "the " + what + " of activity " + id, id);
  }

  /** Starts an activity of zero duration that needs nothing and is named after its id. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns a builder that holds this activity's values. */
  public Builder toBuilder() {
    Builder builder = new Builder(id).name(name).modes(modes).release(release);
    builder.calendar = calendar;
    builder.ignoresResourceCalendars = ignoresResourceCalendars;
    builder.deadline = deadline;
    builder.fixedStart = fixedStart;
    builder.actuals = actuals;
    builder.datedAtEndOfWork = datedAtEndOfWork;
    builder.splits.addAll(splits);
    builder.partialDemands.addAll(partialDemands);
    return builder.priority(priority).asLateAsPossible(asLateAsPossible);
  }

  /** Returns the id, which is unique in a project. */
  public String id() {
    return id;
  }

  /** Returns the name that people see. */
  public String name() {
    return name;
  }

  /** Returns the ways to do it, of which there is at least one. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns the duration in steps. An activity of zero duration holds no resources. */
  public int duration() {
    return modes.get(0).duration();
  }

  /** Returns the positive demands by resource id. */
  public Map<String, Integer> demands() {
    return modes.get(0).demands();
  }

  /** Returns the demand for one resource, which is 0 if the activity does not use it. */
  public int demand(String resourceId) {
    return modes.get(0).demand(resourceId);
  }

  /** Returns the earliest allowed start. */
  public int release() {
    return release;
  }

  /** Returns the latest allowed finish. */
  public OptionalInt deadline() {
    return deadline;
  }

  /** Returns the only allowed start. */
  public OptionalInt fixedStart() {
    return fixedStart;
  }

  /** Returns what the contractor pays when the activity starts. */
  public double cost() {
    return modes.get(0).cost();
  }

  /** Returns the id of its own calendar among {@link Project#calendars()}. */
  public Optional<String> calendar() {
    return calendar;
  }

  /** Tells whether it works even when the calendar of one of its resources does not. */
  public boolean ignoresResourceCalendars() {
    return ignoresResourceCalendars;
  }

  /** Returns what has happened, if it has begun. Its release and fixed start then do not count. */
  public Optional<Actuals> actuals() {
    return actuals;
  }

  /** Tells whether it has an actual finish. */
  public boolean isFinished() {
    return actuals.isPresent() && actuals.get().finish().isPresent();
  }

  /** Returns its priority, from 0 to 1,000. Among schedules of one length, the higher go first. */
  public int priority() {
    return priority;
  }

  /** Tells whether it goes as late as the length of the schedule allows. */
  public boolean isAsLateAsPossible() {
    return asLateAsPossible;
  }

  /**
   * Tells whether a milestone's release or fixed start was given as the end of the step before it,
   * such as Friday evening for Monday morning. It decides only which date is shown, so {@link
   * #equals} ignores it.
   */
  public boolean isDatedAtEndOfWork() {
    return datedAtEndOfWork;
  }

  /** Returns its breaks, in order. */
  public List<Split> splits() {
    return splits;
  }

  /** Returns the positive demands that cover only part of it. */
  public List<PartialDemand> partialDemands() {
    return partialDemands;
  }

  /** Tells whether it has neither splits nor partial demands. */
  public boolean isUniform() {
    return splits.isEmpty() && partialDemands.isEmpty();
  }

  private List<Object> values() {
    return List.of(
        id,
        name,
        modes,
        release,
        deadline,
        fixedStart,
        calendar,
        ignoresResourceCalendars,
        actuals,
        priority,
        asLateAsPossible,
        splits,
        partialDemands);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Activity activity && values().equals(activity.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Activity" + values();
  }

  /** Collects an activity's values; {@link #build()} validates them. */
  public static final class Builder {
    private final String id;
    private Mode.Builder first = Mode.builder();
    private List<Mode> others = List.of();
    private String name;
    private int release;
    private OptionalInt deadline = OptionalInt.empty();
    private OptionalInt fixedStart = OptionalInt.empty();
    private Optional<String> calendar = Optional.empty();
    private boolean ignoresResourceCalendars;
    private Optional<Actuals> actuals = Optional.empty();
    private int priority = USUAL_PRIORITY;
    private boolean asLateAsPossible;
    private boolean datedAtEndOfWork;
    private final List<Split> splits = new ArrayList<>();
    private final List<PartialDemand> partialDemands = new ArrayList<>();

    private Builder(String id) {
      this.id = id;
      this.name = id;
    }

    /** Sets the name that people see. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets the duration in steps. */
    public Builder duration(int duration) {
      first.duration(duration);
      return this;
    }

    /** Sets how much of a resource the activity holds while it runs. */
    public Builder demand(String resourceId, int amount) {
      first.demand(resourceId, amount);
      return this;
    }

    /** Sets the earliest allowed start. */
    public Builder release(int time) {
      release = time;
      return this;
    }

    /** Sets the latest allowed finish. */
    public Builder deadline(int time) {
      deadline = OptionalInt.of(time);
      return this;
    }

    /** Sets the only allowed start. */
    public Builder fixedStart(int time) {
      fixedStart = OptionalInt.of(time);
      return this;
    }

    /** Sets what the contractor pays when the activity starts. */
    public Builder cost(double cost) {
      first.cost(cost);
      return this;
    }

    /** Sets how much of a budget the activity uses up. */
    public Builder use(String budgetId, int amount) {
      first.use(budgetId, amount);
      return this;
    }

    /** Replaces the duration, demands, uses and cost with one or more ways to do the activity. */
    public Builder modes(List<Mode> modes) {
      if (modes.isEmpty()) {
        throw new InvalidProjectException("activity " + id + " has no mode", id);
      }
      first = modes.get(0).toBuilder();
      others = List.copyOf(modes.subList(1, modes.size()));
      return this;
    }

    /** Gives it one of {@link Project#calendars()} in place of the project's own. */
    public Builder calendar(String calendarId) {
      calendar = Optional.of(calendarId);
      return this;
    }

    /** Lets it work even when the calendar of one of its resources does not. */
    public Builder ignoreResourceCalendars(boolean ignore) {
      ignoresResourceCalendars = ignore;
      return this;
    }

    /** Records what has happened. A remaining duration above the duration takes its place. */
    public Builder actuals(Actuals actuals) {
      this.actuals = Optional.of(actuals);
      return this;
    }

    /** Sets the priority, from 0 to 1,000. */
    public Builder priority(int priority) {
      this.priority = priority;
      return this;
    }

    /** Lets it go as late as the length of the schedule allows. */
    public Builder asLateAsPossible(boolean late) {
      asLateAsPossible = late;
      return this;
    }

    /** Sets {@link Activity#isDatedAtEndOfWork()}. */
    public Builder datedAtEndOfWork(boolean atEnd) {
      datedAtEndOfWork = atEnd;
      return this;
    }

    /** Adds a {@link Split}. */
    public Builder split(int after, int length) {
      splits.add(new Split(after, length));
      return this;
    }

    /** Adds a {@link PartialDemand}. The resource's calendar counts for the whole activity. */
    public Builder partialDemand(String resourceId, int amount, int from, int to) {
      partialDemands.add(new PartialDemand(Objects.requireNonNull(resourceId), amount, from, to));
      return this;
    }

    /**
     * Returns the activity.
     *
     * @throws InvalidProjectException if a value is negative or too large, a split or partial
     *     demand lies outside the duration, or several modes come with either or with actuals
     */
    public Activity build() {
      return new Activity(this);
    }
  }
}
