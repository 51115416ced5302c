package dev.pincer.io.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to do a task. A {@link Task} is its own first mode. */
public class TaskMode {
  public final int line;
  public final Map<Supply, Fraction> demands = new LinkedHashMap<>();
  public final Map<PlanBudget, Fraction> uses = new LinkedHashMap<>();
  public String modeName = "";
  public @Nullable Fraction duration;

  /** Whether the duration is in days of 24 hours that run through all days off. */
  public boolean elapsed;

  public double cost;

  TaskMode(int line) {
    this.line = line;
  }

  /** Returns the duration, which a summary need not have. */
  public Fraction length() {
    return duration == null ? Fraction.ZERO : duration;
  }
}
