package dev.pincer.model;

import dev.pincer.model.network.Limits;
import java.util.ArrayList;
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
  private final String id;
  private final String name;
  private final List<Mode> modes;
  private final int release;
  private final OptionalInt deadline;
  private final OptionalInt fixedStart;
  private final Optional<String> calendar;
  private final boolean ignoresResourceCalendars;

  private Activity(Builder builder) {
    id = Require.id(builder.id, "an activity");
    name = builder.name;
    List<Mode> all = new ArrayList<>(List.of(new Mode(builder.first, id)));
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
    return builder;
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

  private List<Object> values() {
    return List.of(
        id, name, modes, release, deadline, fixedStart, calendar, ignoresResourceCalendars);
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

    /**
     * Returns the activity.
     *
     * @throws InvalidProjectException if a value is negative or too large
     */
    public Activity build() {
      return new Activity(this);
    }
  }
}
