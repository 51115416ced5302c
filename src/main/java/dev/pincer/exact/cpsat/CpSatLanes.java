package dev.pincer.exact.cpsat;

import dev.pincer.exact.Engine;
import dev.pincer.model.network.Network;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import dev.pincer.search.Workers;
import java.util.Optional;

/**
 * All that CP-SAT can do for a bound: a short try that closes easy projects, and then a search from
 * above for a proof and one from below for a bound. Two threads run these side by side.
 */
public final class CpSatLanes implements Engine {
  private static final double QUICK_SHARE = 0.1;

  /** On one thread, the share of the time for the search from above. */
  private static final double ABOVE_SHARE = 0.5;

  private final Engine quick = new CpSatEngine("quick");
  private final Engine above = new CpSatEngine("steps");
  private final Method beforeAbove;
  private final Method beforeBelow;

  /** Creates lanes that get no help. */
  public CpSatLanes() {
    this(search -> {}, search -> {});
  }

  /** Creates lanes with help that is worth its time only if the short try fails. */
  public CpSatLanes(Method beforeAbove, Method beforeBelow) {
    this.beforeAbove = beforeAbove;
    this.beforeBelow = beforeBelow;
  }

  @Override
  public String name() {
    return quick.name();
  }

  @Override
  public Optional<String> unavailable(Network network) {
    return quick.unavailable(network);
  }

  @Override
  public Optional<String> unavailable(Search search) {
    return quick.unavailable(search);
  }

  @Override
  public void run(Search search) {
    quick.run(search.withThreads(1).slice(QUICK_SHARE * search.budget().secondsLeft()));
    if (!search.finished()) {
      beforeAbove.run(search);
    }
    if (search.finished()) {
      return;
    }
    if (search.threads() == 1) {
      above.run(search.slice(ABOVE_SHARE * search.budget().secondsLeft()));
      fromBelow(search);
      return;
    }
    try (Workers workers = new Workers(search)) {
      workers.start(name(), own -> above.run(own.withThreads(1)));
      fromBelow(search.withThreads(search.threads() - 1));
      workers.await();
    }
  }

  private void fromBelow(Search search) {
    beforeBelow.run(search);
    if (!search.finished()) {
      new CpSatEngine("bound").run(search);
    }
  }
}
