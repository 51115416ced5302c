package dev.pincer.heuristic;

import dev.pincer.decode.Decoder;
import dev.pincer.decode.Direction;
import dev.pincer.decode.Scheme;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.Arrays;

/**
 * A decoder whose passes count against the budget and offer their schedules to the search. Each
 * returns a cost: the makespan, plus a penalty that ranks missed deadlines behind every feasible
 * schedule, or {@link ListEvaluator#NOT_EVALUATED} if no schedule was left in the budget, in which
 * case the starts are unchanged.
 */
public final class Passes {
  private final Search search;
  private final Decoder decoder;
  private final String source;
  private final int[] spare;
  private long built;

  /** Creates passes for one thread, whose improvements are credited to the source. */
  public Passes(Search search, String source) {
    this(search, source, new Decoder(search.network()));
  }

  public Passes(Search search, String source, Decoder decoder) {
    this.search = search;
    this.source = source;
    this.decoder = decoder;
    spare = new int[search.network().size()];
  }

  /** Returns how many schedules these passes have built, whatever other threads did. */
  public long built() {
    return built;
  }

  public Decoder decoder() {
    return decoder;
  }

  /** Tells whether to stop. It never does before a first schedule, so that a run has an answer. */
  public boolean exhausted() {
    return exhausted(search);
  }

  /** Tells the same for a heuristic that decodes in another way. */
  public static boolean exhausted(Search search) {
    Budget budget = search.budget();
    return budget.schedulesLeft() <= 0
        || search.bounds().closed()
        || (budget.schedulesSpent() > 0 && budget.expired());
  }

  /** Decodes a list with predecessors first. */
  public double forward(Scheme scheme, int[] list, int[] starts) {
    return search.budget().takeSchedule()
        ? score(decoder.forward(scheme, list, starts), starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  /** Decodes a list with successors first; {@code end} matters only to a time-bound network. */
  public double backward(Scheme scheme, int[] list, int end, int[] starts) {
    return search.budget().takeSchedule()
        ? score(decoder.backward(scheme, list, end, starts), starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  /** Justifies a schedule in place: left if the direction is forward, and right otherwise. */
  public double justify(Direction direction, int[] starts) {
    return search.budget().takeSchedule()
        ? score(decoder.justify(direction, starts), starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  /**
   * Justifies a schedule of the given cost right and then left, and keeps it if that makes it
   * worse.
   */
  public double doubleJustify(double cost, int[] starts) {
    System.arraycopy(starts, 0, spare, 0, starts.length);
    justify(Direction.BACKWARD, spare);
    double justified = justify(Direction.FORWARD, spare);
    if (justified > cost) {
      return cost;
    }
    System.arraycopy(spare, 0, starts, 0, starts.length);
    return justified;
  }

  /** Counts and offers a schedule that was built without this decoder. */
  public double submit(int[] starts) {
    return search.budget().takeSchedule()
        ? score(search.network().makespan(starts), starts)
        : ListEvaluator.NOT_EVALUATED;
  }

  /** Returns the evaluator that decodes forward with a scheme, and then perhaps justifies twice. */
  public ListEvaluator evaluator(Scheme scheme, boolean justified) {
    return new ListEvaluator() {
      private final int[] lastDecoded = new int[spare.length];
      private final int[] lastJustified = new int[spare.length];
      private double lastCost = NOT_EVALUATED;

      @Override
      public double evaluate(int[] list, int[] starts) {
        double cost = forward(scheme, list, starts);
        if (!justified || cost == NOT_EVALUATED) {
          return cost;
        }
        // Neighbouring lists often decode alike, and justifying again would only repeat the work.
        if (lastCost == NOT_EVALUATED || !Arrays.equals(starts, lastDecoded)) {
          System.arraycopy(starts, 0, lastDecoded, 0, starts.length);
          System.arraycopy(starts, 0, lastJustified, 0, starts.length);
          lastCost = doubleJustify(cost, lastJustified);
        }
        System.arraycopy(lastJustified, 0, starts, 0, starts.length);
        return lastCost;
      }

      @Override
      public boolean exhausted() {
        return Passes.this.exhausted();
      }
    };
  }

  private double score(int makespan, int[] starts) {
    built++;
    long violation = decoder.violation(starts);
    if (violation == 0 && makespan < search.bounds().upper()) {
      search.bounds().offer(new Solution(starts), source);
    }
    return makespan + violation * (search.network().horizon() + 1.0);
  }
}
