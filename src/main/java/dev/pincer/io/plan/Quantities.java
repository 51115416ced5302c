package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Picks the largest part of each resource and budget in which its amounts are whole. */
final class Quantities {
  private static final int MOST_PARTS = 10_000;

  private final DraftProject plan;

  /** By resource or budget. */
  private final Map<Object, Long> parts = new HashMap<>();

  Quantities(DraftProject plan, List<Task> activities, PlanTimes times) throws InputException {
    this.plan = plan;
    for (Task task : activities) {
      for (TaskMode mode : task.modes) {
        for (Map.Entry<Supply, Fraction> demand : mode.demands.entrySet()) {
          divide(demand.getKey(), demand.getKey().name, demand.getValue(), mode.line);
        }
        for (Map.Entry<PlanBudget, Fraction> use : mode.uses.entrySet()) {
          divide(use.getKey(), use.getKey().name, use.getValue(), mode.line);
        }
      }
      for (Task.Stint stint : task.partialDemands) {
        divide(stint.supply(), stint.supply().name, stint.amount(), task.line);
      }
    }
    for (Supply supply : plan.supplies) {
      divide(supply, supply.name, Objects.requireNonNull(supply.capacity), 0);
      divide(supply, supply.name, supply.reserved, 0);
      for (Fraction amount : times.timelineOf(supply).amounts()) {
        divide(supply, supply.name, amount, 0);
      }
      if (partsOf(supply) > 1) {
        plan.notes.add("resources that are shared out are counted in parts", idOf(supply));
      }
    }
    plan.budgets.stream()
        .filter(budget -> partsOf(budget) > 1)
        .forEach(
            budget ->
                plan.notes.add(
                    "budgets that are used in fractions are counted in parts", idOf(budget)));
  }

  private void divide(Object owner, String name, Fraction amount, int line) throws InputException {
    if (amount.denominator() > MOST_PARTS || amount.wholeAt(partsOf(owner)) > MOST_PARTS) {
      throw plan.source.error(
          line, "a share of " + Source.quote(name) + " is finer than the limit of 0.01%; round it");
    }
    parts.put(owner, amount.wholeAt(partsOf(owner)));
  }

  private long partsOf(Object owner) {
    return parts.getOrDefault(owner, 1L);
  }

  String idOf(Supply supply) {
    return withUnit(supply.name, partsOf(supply));
  }

  String idOf(PlanBudget budget) {
    return withUnit(budget.name, partsOf(budget));
  }

  /** The unit goes in the name, so that no chart or saved copy shows six halves as six people. */
  private static String withUnit(String name, long count) {
    return count == 1 ? name : name + " (1/" + count + " units)";
  }

  int units(Supply supply, Fraction amount) {
    return amount.scaled(partsOf(supply));
  }

  /** Rounds down, which loses nothing: the uses are whole, so a part of a unit buys none. */
  int units(PlanBudget budget, Fraction amount) {
    Fraction exact = amount.times(Fraction.of(partsOf(budget)));
    return Math.toIntExact(Math.floorDiv(exact.numerator(), exact.denominator()));
  }
}
