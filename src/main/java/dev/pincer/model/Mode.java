package dev.pincer.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One way to do an activity, such as "two fitters for three days". */
public final class Mode {
  private final String name;
  private final int duration;
  private final Map<String, Integer> demands;
  private final Map<String, Integer> uses;
  private final double cost;

  /** The activity is the one to name in a message, if it is known yet. */
  Mode(Builder builder, @Nullable String activityId) {
    String owner = activityId == null ? "a mode" : "activity " + activityId;
    name = builder.name;
    duration = Require.time(builder.duration, "the duration of " + owner, activityId);
    cost = Require.amount(builder.cost, "the cost of " + owner, activityId);
    demands = positive(builder.demands, "the demand of " + owner + " for ", activityId);
    uses = positive(builder.uses, "what " + owner + " uses of ", activityId);
  }

  private static Map<String, Integer> positive(
      Map<String, Integer> amounts, String what, @Nullable String activityId) {
    Map<String, Integer> kept = new LinkedHashMap<>();
    amounts.forEach(
        (id, amount) -> {
          if (amount != 0) {
            kept.put(id, Require.quantity(amount, what + id, activityId));
          }
        });
    return kept.isEmpty() ? Map.of() : Collections.unmodifiableMap(kept);
  }

  /** Starts a mode of zero duration that needs nothing and has no name. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds this mode's values. */
  public Builder toBuilder() {
    Builder builder = new Builder().name(name).duration(duration).cost(cost);
    builder.demands.putAll(demands);
    builder.uses.putAll(uses);
    return builder;
  }

  /** Returns the name that people see, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns the duration in working steps. A mode of zero duration holds no resources. */
  public int duration() {
    return duration;
  }

  /** Returns the positive demands by resource id. */
  public Map<String, Integer> demands() {
    return demands;
  }

  /** Returns the demand for one resource, which is 0 if the mode does not use it. */
  public int demand(String resourceId) {
    return demands.getOrDefault(resourceId, 0);
  }

  /** Returns the positive amounts that it uses up, by budget id, whatever its duration is. */
  public Map<String, Integer> uses() {
    return uses;
  }

  /** Returns what it uses up of one budget, which may be 0. */
  public int use(String budgetId) {
    return uses.getOrDefault(budgetId, 0);
  }

  /** Returns what the contractor pays when the activity starts in this mode. */
  public double cost() {
    return cost;
  }

  private List<Object> values() {
    return List.of(name, duration, demands, uses, cost);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mode mode && values().equals(mode.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Mode" + values();
  }

  /** Collects a mode's values; {@link #build()} validates them. */
  public static final class Builder {
    private final Map<String, Integer> demands = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new LinkedHashMap<>();
    private String name = "";
    private int duration;
    private double cost;

    private Builder() {}

    /** Sets the name that people see. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets the duration in working steps. */
    public Builder duration(int duration) {
      this.duration = duration;
      return this;
    }

    /** Sets how much of a resource the activity holds while it runs. */
    public Builder demand(String resourceId, int amount) {
      demands.put(Objects.requireNonNull(resourceId), amount);
      return this;
    }

    /** Sets how much of a budget the activity uses up. */
    public Builder use(String budgetId, int amount) {
      uses.put(Objects.requireNonNull(budgetId), amount);
      return this;
    }

    /** Sets what the contractor pays when the activity starts. */
    public Builder cost(double cost) {
      this.cost = cost;
      return this;
    }

    /**
     * Returns the mode.
     *
     * @throws InvalidProjectException if a value is negative or too large
     */
    public Mode build() {
      return new Mode(this, null);
    }
  }
}
