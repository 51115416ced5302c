package dev.pincer.io.plan;

import org.jspecify.annotations.Nullable;

/** Something that tasks use up, such as money. Its amount may be unknown as yet. */
public final class PlanBudget {
  public final String name;
  public final int line;
  public @Nullable Fraction amount;

  PlanBudget(String name, int line) {
    this.name = name;
    this.line = line;
  }
}
