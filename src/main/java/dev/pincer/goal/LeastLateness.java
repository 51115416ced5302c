package dev.pincer.goal;

import dev.pincer.heuristic.placing.LatenessSearch;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Allowance;
import dev.pincer.model.derived.Due;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Reduction;
import dev.pincer.search.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;

/**
 * Closes in on the least total lateness: a local search lowers it, and then the engines are asked
 * for plans within an {@link Allowance}.
 */
public final class LeastLateness {
  private static final double LOCAL_SHARE = 0.5;

  private final Reduction undated;
  private final List<Due> dues;
  private final ObjLongConsumer<Schedule> listener;
  private final long forced;
  private Schedule best;
  private long bound;

  /**
   * Takes a schedule of the core of a project without its dates.
   *
   * @param dues the dates, for the activities of that core
   * @param bound a lateness that no plan is known to go below
   * @param listener hears of each better plan, with its lateness
   */
  public LeastLateness(
      Reduction undated,
      List<Due> dues,
      Schedule first,
      long bound,
      ObjLongConsumer<Schedule> listener) {
    this.undated = undated;
    this.dues = dues;
    this.listener = listener;
    best = first;
    Network network = Network.inSteps(undated.core(), undated.core().horizon());
    forced = dues.stream().mapToLong(due -> Math.max(0, earliest(network, due) - due.time())).sum();
    this.bound = Math.max(bound, forced);
  }

  private static int earliest(Network network, Due due) {
    int head = network.heads()[due.activity()];
    return due.finish()
        ? Arrays.stream(network.modes(due.activity()))
            .filter(IndexedMode::fits)
            .mapToInt(mode -> mode.finish(head))
            .min()
            .orElse(head)
        : head;
  }

  public void search(Budget budget, long seed) {
    keep(best);
    boolean provable = Allowance.of(undated, dues, lateness()).isPresent();
    new LatenessSearch(undated, dues, best, seed, this::keep)
        .run(budget.slice((provable ? LOCAL_SHARE : 1) * budget.secondsLeft()), bound);
    // Where the local search was right, one question proves it. Otherwise the range is halved.
    long total = lateness() - 1;
    long undecided = lateness();
    while (bound <= total && !budget.expired()) {
      Optional<Allowance> allowance = Allowance.of(undated, dues, total);
      if (allowance.isEmpty()) {
        return;
      }
      Inquiry answer =
          Inquiry.of(allowance.get().project(), budget.slice(budget.secondsLeft() / 2), seed);
      answer.schedule().map(own -> Subject.cut(own, undated.core())).ifPresent(this::keep);
      if (answer.refuted()) {
        bound = total + 1;
      } else if (answer.schedule().isEmpty()) {
        undecided = total;
      }
      total = Math.floorDiv(bound + Math.min(undecided, lateness()) - 1, 2);
    }
  }

  private void keep(Schedule better) {
    best = better;
    listener.accept(better, lateness());
  }

  public Schedule best() {
    return best;
  }

  public long lateness() {
    return dues.stream().mapToLong(due -> due.lateness(best)).sum();
  }

  /** Returns a lateness that no plan goes below. */
  public long bound() {
    return bound;
  }

  /** Tells whether every plan that is no later in all is no later for any one date either. */
  public boolean leavesNoChoice() {
    return lateness() == forced || (dues.size() == 1 && dues.get(0).finish());
  }
}
