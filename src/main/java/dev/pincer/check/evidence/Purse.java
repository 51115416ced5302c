package dev.pincer.check.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Decides whether some choice of modes keeps within all budgets. It starts from what the budgets
 * have to spare when each is used the least, and keeps, activity by activity, every remainder that
 * no other one beats.
 */
final class Purse {
  private final Instance instance;
  private final Effort effort;
  private final int budgets;
  private final Map<List<List<Way>>, Boolean> answers = new HashMap<>();

  Purse(Instance instance, Effort effort) {
    this.instance = instance;
    this.effort = effort;
    budgets = instance.budgets.size();
  }

  /** Says no only if every choice among these modes overspends. */
  boolean mayAfford(List<List<Way>> ways) {
    return budgets == 0 || answers.computeIfAbsent(ways, this::decide);
  }

  private boolean decide(List<List<Way>> ways) {
    long[] spare = IntStream.range(0, budgets).mapToLong(instance::amount).toArray();
    List<long[]> thrifty = new ArrayList<>();
    for (List<Way> own : ways) {
      long[] least = new long[budgets];
      Arrays.setAll(least, b -> own.stream().mapToInt(way -> way.uses()[b]).min().orElseThrow());
      Arrays.setAll(spare, budget -> spare[budget] - least[budget]);
      thrifty.add(least);
    }
    effort.spend((long) ways.size() * budgets);
    List<long[]> remainders = covers(spare, new long[budgets]) ? List.of(spare) : List.of();
    for (int activity = 0; activity < ways.size() && !remainders.isEmpty(); activity++) {
      remainders = pay(remainders, ways.get(activity), thrifty.get(activity));
      if (!effort.isLeft()) {
        return true;
      }
    }
    return !remainders.isEmpty();
  }

  private List<long[]> pay(List<long[]> remainders, List<Way> ways, long[] least) {
    TreeSet<long[]> richestFirst = new TreeSet<>((one, other) -> Arrays.compare(other, one));
    for (Way way : ways) {
      long[] extra = new long[budgets];
      Arrays.setAll(extra, budget -> way.uses()[budget] - least[budget]);
      for (long[] before : effort.isLeft() ? remainders : List.<long[]>of()) {
        effort.spend(budgets);
        if (covers(before, extra)) {
          long[] after = new long[budgets];
          Arrays.setAll(after, budget -> before[budget] - extra[budget]);
          richestFirst.add(after);
        }
      }
    }
    List<long[]> best = new ArrayList<>();
    for (long[] remainder : richestFirst) {
      if (effort.isLeft() && !isBeaten(remainder, best)) {
        best.add(remainder);
      }
    }
    return best;
  }

  /** In this order, the second budget only grows among the best, so the newest one decides. */
  private boolean isBeaten(long[] remainder, List<long[]> best) {
    int rivals = budgets <= 2 ? Math.min(1, best.size()) : best.size();
    effort.spend(rivals);
    return best.subList(best.size() - rivals, best.size()).stream()
        .anyMatch(rival -> covers(rival, remainder));
  }

  private boolean covers(long[] amounts, long[] needs) {
    int budget = 0;
    while (budget < budgets && amounts[budget] >= needs[budget]) {
      budget++;
    }
    return budget == budgets;
  }
}
