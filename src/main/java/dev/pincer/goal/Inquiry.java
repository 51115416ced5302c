package dev.pincer.goal;

import dev.pincer.bound.quick.QuickBounds;
import dev.pincer.hybrid.Strategies;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.Budget;
import dev.pincer.search.Search;
import java.util.Optional;

/**
 * What the engines say on whether a core project has a schedule. They may say neither.
 *
 * @param refuted whether they proved that there is none
 */
public record Inquiry(Optional<Schedule> schedule, boolean refuted) {
  /** Asks for any schedule, on the caller's thread. */
  public static Inquiry of(Project core, Budget budget, long seed) {
    return of(core, Limits.HORIZON, budget, seed);
  }

  /** Asks for a schedule that finishes by a time. */
  static Inquiry of(Project core, int end, Budget budget, long seed) {
    Search search = start(core, budget, seed);
    Network network = search.network();
    Bounds bounds = search.bounds();
    bounds.lookOnlyBelow(end / network.grain() + 1);
    QuickBounds.run(search);
    if (!bounds.closed()) {
      Budget untilFound =
          search.budget().slice(Double.POSITIVE_INFINITY, () -> bounds.best() != null);
      Strategies.decide(search.with(untilFound));
    }
    Optional<Schedule> found =
        Optional.ofNullable(bounds.best()).map(own -> own.toSchedule(network));
    return new Inquiry(found, found.isEmpty() && bounds.closed());
  }

  /** Returns the best certificate that needs no search. */
  public static Optional<Certificate> quickCertificate(Project core, Budget budget) {
    Search search = start(core, budget, 1);
    QuickBounds.run(search);
    return search.bounds().certificate();
  }

  private static Search start(Project core, Budget budget, long seed) {
    Budget uncounted = Budget.of(budget.secondsLeft(), Budget.UNLIMITED, budget::expired);
    return Search.start(Network.of(core), uncounted, progress -> {}, seed, 1);
  }
}
