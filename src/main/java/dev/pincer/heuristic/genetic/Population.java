package dev.pincer.heuristic.genetic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Good schedules that keep a distance from each other. */
final class Population {
  private final int[][] members;
  private final int[][] lists;
  private final boolean[] listed;
  private final double[] costs;
  private int size;
  private int worst;

  Population(int capacity, int activities) {
    members = new int[capacity][activities];
    lists = new int[capacity][activities];
    listed = new boolean[capacity];
    costs = new double[capacity];
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == members.length;
  }

  int[] starts(int member) {
    return members[member];
  }

  /**
   * Returns a member as a list, sorted once. One population must always be asked for the same
   * direction.
   */
  int[] list(int member, ListSorter sorter, Direction direction) {
    if (!listed[member]) {
      sorter.listOf(members[member], direction, sorter.numberOrder(direction), lists[member]);
      listed[member] = true;
    }
    return lists[member];
  }

  double bestCost() {
    return Arrays.stream(costs, 0, size).min().orElse(Double.MAX_VALUE);
  }

  /** Returns the highest cost with which a schedule may still enter. */
  double entryCost() {
    return isFull() ? costs[worst] : Double.MAX_VALUE;
  }

  /** Returns the better of two members drawn at random. */
  int select(SplittableRandom random) {
    int first = random.nextInt(size);
    int second = random.nextInt(size);
    return costs[first] <= costs[second] ? first : second;
  }

  /**
   * Lets a schedule replace the closest member within the radius, or else the worst, unless a
   * member within the radius is better. Tells whether it entered as something new.
   */
  boolean offer(int[] starts, double cost, long radius) {
    return admit(starts, cost, radius) >= 0;
  }

  /** Works like {@link #offer}, and returns the member that it became, or -1. */
  int admit(int[] starts, double cost, long radius) {
    if (cost > entryCost()) {
      return -1;
    }
    int slot = isFull() ? worst : size;
    long closest = Long.MAX_VALUE;
    for (int member = 0; member < size; member++) {
      long distance = distance(starts, members[member], radius);
      if (distance <= radius) {
        if (costs[member] < cost || (distance == 0 && costs[member] == cost)) {
          return -1;
        }
        if (distance < closest) {
          closest = distance;
          slot = member;
        }
      }
    }
    size = Math.max(size, slot + 1);
    System.arraycopy(starts, 0, members[slot], 0, starts.length);
    costs[slot] = cost;
    listed[slot] = false;
    findWorst();
    return slot;
  }

  /** Gives every member a new cost. */
  void reprice(IntToDoubleFunction costOfMember) {
    for (int member = 0; member < size; member++) {
      costs[member] = costOfMember.applyAsDouble(member);
    }
    findWorst();
  }

  private void findWorst() {
    for (int member = 0; member < size; member++) {
      worst = costs[member] > costs[worst] ? member : worst;
    }
  }

  /** Returns the mean distance from each member to the next. */
  double spread() {
    double total = 0;
    for (int member = 1; member < size; member++) {
      total += distance(members[member - 1], members[member], Long.MAX_VALUE);
    }
    return total / Math.max(1, size - 1);
  }

  /** Adds up the differences in start, and gives up once they pass the limit. */
  static long distance(int[] first, int[] second, long limit) {
    long total = 0;
    for (int activity = first.length - 1; activity >= 0 && total <= limit; activity--) {
      total += Math.abs(first[activity] - second[activity]);
    }
    return total;
  }
}
