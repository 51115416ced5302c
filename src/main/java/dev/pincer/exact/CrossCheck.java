package dev.pincer.exact;

import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import dev.pincer.search.Standing;
import dev.pincer.search.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A second opinion on a bound, under any objective.
 *
 * @param agreeing the engines that proved the bound
 * @param counterexample a solution that beats the bound, which shows that a prover is wrong
 */
public record CrossCheck(List<String> agreeing, Optional<Solution> counterexample) {

  /** Once an engine agrees, the others get as long again as it took, and at least this long. */
  private static final double LEAST_PATIENCE_SECONDS = 3;

  /**
   * Lets each engine that did not prove a finished search's bound try, with no help from it. They
   * run side by side if the search had a thread for each, and otherwise share the time.
   */
  public static CrossCheck of(Search finished, Budget budget, List<Engine> engines) {
    List<String> agreeing = new ArrayList<>(List.of(finished.standing().lowerSource()));
    List<Engine> others =
        engines.stream().filter(engine -> !agreeing.contains(engine.name())).toList();
    if (others.isEmpty()) {
      finished
          .journal()
          .note(
              "the bound is not cross-checked, because only "
                  + agreeing.get(0)
                  + " can prove such a bound");
    }
    AtomicReference<Budget> patience = new AtomicReference<>(budget);
    Budget shared =
        budget.slice(
            Double.POSITIVE_INFINITY, () -> Objects.requireNonNull(patience.get()).expired());
    Runnable onAgreement =
        () ->
            patience.compareAndSet(
                budget, budget.slice(Math.max(LEAST_PATIENCE_SECONDS, budget.elapsedSeconds())));
    int atOnce = finished.threads() >= others.size() ? others.size() : 1;
    for (int next = 0; next < others.size(); next += atOnce) {
      Budget share = shared.slice(shared.secondsLeft() * atOnce / (others.size() - next));
      List<Attempt> attempts =
          others.subList(next, next + atOnce).stream()
              .map(engine -> new Attempt(engine, finished, share, onAgreement))
              .toList();
      List<Standing> outcomes = attempts.stream().map(Attempt::await).toList();
      for (int index = 0; index < atOnce; index++) {
        Solution below = outcomes.get(index).best();
        if (below != null) {
          return new CrossCheck(agreeing, Optional.of(below));
        }
        if (outcomes.get(index).closed()) {
          agreeing.add(others.get(next + index).name());
        }
      }
    }
    return new CrossCheck(agreeing, Optional.empty());
  }

  /** One engine at work on a thread of its own, which knows the project and the bound to beat. */
  private static final class Attempt {
    private final Search search;
    private final Workers workers;
    private final Journal report;
    private final String excuse;

    Attempt(Engine engine, Search finished, Budget share, Runnable onAgreement) {
      Standing challenge = finished.standing().challenge(new Journal(share, progress -> {}));
      search = new Search(challenge, share, finished.seed(), 1);
      workers = new Workers(search);
      report = finished.journal();
      Optional<String> unavailable = engine.unavailable(search);
      excuse =
          unavailable.orElse(engine.name() + " neither confirmed nor refuted the bound in time");
      if (unavailable.isEmpty()) {
        workers.start(
            engine.name(),
            own -> {
              engine.run(own);
              if (challenge.closed()) {
                onAgreement.run();
              }
            });
      }
    }

    /** Returns where the engine stands at its end, and passes on what the user should know. */
    Standing await() {
      try (workers) {
        workers.await();
      }
      Standing outcome = search.withoutStragglers().standing();
      search.journal().notes().forEach(report::note);
      if (outcome.best() == null && !outcome.closed()) {
        report.note(excuse);
      }
      return outcome;
    }
  }
}
