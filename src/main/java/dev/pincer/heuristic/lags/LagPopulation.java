package dev.pincer.heuristic.lags;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Good candidates that keep a distance from each other. It grows until it is given a limit. */
final class LagPopulation {
  private final List<Candidate> members = new ArrayList<>();
  private int capacity = Integer.MAX_VALUE;
  private int worst;

  boolean isEmpty() {
    return members.isEmpty();
  }

  void limit(int most) {
    capacity = most;
  }

  double bestCost() {
    return members.stream().mapToDouble(member -> member.cost).min().orElse(Double.MAX_VALUE);
  }

  /** Returns the highest cost with which a candidate may still enter. */
  double entryCost() {
    return members.size() >= capacity ? members.get(worst).cost : Double.MAX_VALUE;
  }

  Candidate any(SplittableRandom random) {
    return members.get(random.nextInt(members.size()));
  }

  /** Returns the better of two members drawn at random. */
  Candidate select(SplittableRandom random) {
    Candidate first = any(random);
    Candidate second = any(random);
    return first.cost <= second.cost ? first : second;
  }

  /**
   * Copies a candidate over the closest member within the radius, or else the worst, unless a
   * member within the radius is better. Returns the copy.
   */
  @Nullable Candidate offer(Candidate candidate, long radius) {
    if (candidate.cost > entryCost()) {
      return null;
    }
    int slot = members.size() >= capacity ? worst : members.size();
    long closest = Long.MAX_VALUE;
    for (int index = 0; index < members.size(); index++) {
      Candidate member = members.get(index);
      long distance = candidate.distanceTo(member, radius);
      if (distance == 0 || (distance <= radius && member.cost < candidate.cost)) {
        return null;
      }
      if (distance <= radius && distance < closest) {
        closest = distance;
        slot = index;
      }
    }
    if (slot == members.size()) {
      members.add(new Candidate(candidate.starts.length));
    }
    members.get(slot).copy(candidate);
    for (int index = 0; index < members.size(); index++) {
      worst = members.get(index).cost > members.get(worst).cost ? index : worst;
    }
    return members.get(slot);
  }

  /** Returns the mean distance from each member to the next. */
  double spread() {
    double total = 0;
    for (int index = 1; index < members.size(); index++) {
      total += members.get(index - 1).distanceTo(members.get(index), Long.MAX_VALUE);
    }
    return total / Math.max(1, members.size() - 1);
  }
}
