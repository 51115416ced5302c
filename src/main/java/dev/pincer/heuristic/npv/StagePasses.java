package dev.pincer.heuristic.npv;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.heuristic.ListEvaluator;
import dev.pincer.model.cash.Valuation;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.ValueBounds;
import java.util.Arrays;

/**
 * The decoder's passes with the stages in mind. Each counts as one schedule, offers its result if
 * that is feasible, and returns a cost: the negated value, or more than any such if a time window
 * is missed or a budget overspent. A pass that fails, or that the search's budget does not allow,
 * leaves the starts alone.
 */
final class StagePasses {
  private final Search search;
  private final Valuation valuation;
  private final Network network;
  private final String source;
  private final StageScheme scheme;
  private final ListSorter sorter;
  private final int[] modes;
  private final int[] finishes;
  private final int[] order;
  private final int[] latestFinishes;
  private long overspent;
  private boolean triedForward;

  StagePasses(Search search, String source) {
    this.search = search;
    this.source = source;
    valuation = ValueBounds.of(search).valuation();
    network = search.network();
    scheme = StageScheme.of(search);
    sorter = new ListSorter(network);
    modes = new int[network.size()];
    finishes = new int[network.size()];
    order = new int[network.size()];
    latestFinishes = new int[network.size()];
    choose(modes);
  }

  Valuation valuation() {
    return valuation;
  }

  /** Sets the modes of the passes that follow, which must fit. They are the first ones at first. */
  void choose(int[] chosen) {
    System.arraycopy(chosen, 0, modes, 0, modes.length);
    overspent = ModeChoices.excess(ModeChoices.left(network, modes));
  }

  /** Returns the stages' completions in the chosen modes. */
  int[] completions(int[] starts) {
    return valuation.completions(starts, modes);
  }

  /** Returns the cost of a feasible schedule in the chosen modes. */
  double costOf(int[] starts) {
    return -valuation.value(starts, modes);
  }

  /**
   * The clock waits for a schedule or a forward pass, so that the shortest limit gets an answer.
   */
  boolean exhausted() {
    return search.budget().schedulesLeft() == 0
        || (search.finished() && (triedForward || search.standing().best() != null));
  }

  long schedulesLeft() {
    return search.budget().schedulesLeft();
  }

  /** Tells whether a cost belongs to a schedule that meets every constraint. */
  boolean isFeasible(double cost) {
    return cost < valuation.ceiling();
  }

  double forward(int[] list, int[] starts) {
    if (!take()) {
      return ListEvaluator.NOT_EVALUATED;
    }
    triedForward = true;
    return submit(scheme.forward(list, modes, starts), starts);
  }

  /** Schedules a list, successors first, as late as the stages' due times allow. */
  double backward(int[] list, int[] dueTimes, int[] starts) {
    return take()
        ? submit(
            scheme.backward(list, modes, setLatestFinishes(dueTimes), latestFinishes, starts),
            starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  /** Returns the last of them. */
  private int setLatestFinishes(int[] dueTimes) {
    int end = 0;
    for (int activity = 0; activity < latestFinishes.length; activity++) {
      latestFinishes[activity] = valuation.ownLatestFinish(activity, dueTimes);
      end = Math.max(end, latestFinishes[activity]);
    }
    return end;
  }

  double justifyLeft(int[] starts) {
    listOf(starts, Direction.FORWARD, order);
    return forward(order, starts);
  }

  /** Moves every activity as late as it can go with no stage completing later. */
  double justifyRight(int[] starts) {
    listOf(starts, Direction.BACKWARD, order);
    int end = setLatestFinishes(completions(starts));
    return take()
        ? submit(scheme.justifyRight(order, modes, end, latestFinishes, starts), starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  void listOf(int[] starts, Direction direction, int[] list) {
    if (network.isFlexible()) {
      Arrays.setAll(finishes, activity -> finish(activity, starts[activity]));
      sorter.listOf(starts, finishes, direction, list);
    } else {
      sorter.listOf(starts, direction, sorter.numberOrder(direction), list);
    }
  }

  private int finish(int activity, int start) {
    return network.modes(activity)[modes[activity]].finish(start);
  }

  private boolean take() {
    return !exhausted() && search.budget().takeSchedule();
  }

  /** Unlike the decoder's own measure, this one also sees starts before 0 in a plain network. */
  private double submit(long missed, int[] starts) {
    if (missed == StageScheme.FAILED) {
      return ListEvaluator.NOT_EVALUATED;
    }
    long violation = missed + overspent;
    for (int activity = 0; activity < starts.length; activity++) {
      violation += Math.max(0, network.releases()[activity] - starts[activity]);
      violation += Math.max(0, lateness(activity, starts[activity]));
    }
    if (violation > 0) {
      return valuation.ceiling() * violation;
    }
    double cost = costOf(starts);
    if (cost < search.standing().cost()) {
      search.standing().offer(new Solution(starts, modes), source);
    }
    return cost;
  }

  private int lateness(int activity, int start) {
    return network.isFlexible()
        ? Math.max(
            start - network.lastStart(activity), finish(activity, start) - network.due(activity))
        : start + network.durations()[activity] - network.deadlines()[activity];
  }
}
