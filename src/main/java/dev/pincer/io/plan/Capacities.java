package dev.pincer.io.plan;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.InvalidProjectException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives every resource of a draft its capacity. */
final class Capacities {
  private static final Pattern AND = Pattern.compile("[&/+|]| (?:and|und|et|y|e|en) ");

  private Capacities() {}

  static void complete(DraftProject plan) throws InputException {
    boolean people = looksLikePeople(plan);
    try {
      List<Object> all = new ArrayList<>(plan.supplies);
      all.addAll(plan.budgets);
      GivenOptions.capacities(plan.source.options(), all, Capacities::nameOf)
          .forEach(Capacities::set);
    } catch (InvalidProjectException e) {
      throw plan.source.error(0, String.valueOf(e.getMessage()));
    }
    for (PlanBudget budget : plan.budgets) {
      if (budget.amount == null) {
        throw plan.source.error(
            budget.line, "no amount is given for the budget " + Source.quote(budget.name));
      }
    }
    List<Supply> missing =
        plan.supplies.stream().filter(supply -> supply.capacity == null).toList();
    if (!missing.isEmpty() && !people) {
      throw plan.source.error(
          0,
          "no capacity is given for "
              + Spelling.list(missing.stream().map(supply -> supply.name).toList())
              + "; give --capacity NAME=N for each, or add a table with the columns Resource and Capacity");
    }
    Set<String> seen = new HashSet<>();
    for (Supply supply : missing) {
      requireOnePerson(supply, seen, plan);
      supply.capacity = Fraction.ONE;
      plan.notes.add(
          "the file gives no capacity, so each of these counts as one unit (--capacity NAME=N gives more)",
          supply.name);
    }
  }

  private static String nameOf(Object owner) {
    return owner instanceof Supply supply ? supply.name : ((PlanBudget) owner).name;
  }

  private static void set(Object owner, int amount) {
    if (owner instanceof Supply supply) {
      supply.capacity = Fraction.of(amount);
    } else {
      ((PlanBudget) owner).amount = Fraction.of(amount);
    }
  }

  /** As resources of their own, "Ann & Bob" or "Ann." would let Ann do two things at once. */
  private static void requireOnePerson(Supply supply, Set<String> seen, DraftProject plan)
      throws InputException {
    String[] parts = AND.split(supply.name, -1);
    boolean several =
        parts.length > 1 && Arrays.stream(parts).anyMatch(part -> plan.knowsSupply(part.strip()));
    if (several || !seen.add(Spelling.keyword(supply.name))) {
      throw plan.source.error(
          0,
          "no capacity is given for "
              + Source.quote(supply.name)
              + ", which seems to repeat another resource; spell each one way and separate them with ; or give --capacity NAME=N");
    }
  }

  /** Where some resources have a capacity, one that has none is more likely a misspelt name. */
  private static boolean looksLikePeople(DraftProject plan) {
    return plan.supplies.stream()
            .allMatch(supply -> supply.capacity == null && !supply.isChanged(Fraction.ZERO, null))
        && plan.tasks.stream()
            .flatMap(task -> task.modes.stream())
            .flatMap(mode -> mode.demands.values().stream())
            .allMatch(amount -> amount.compareTo(Fraction.ONE) <= 0);
  }
}
