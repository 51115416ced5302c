package dev.pincer.goal;

import dev.pincer.bound.quick.QuickBounds;
import dev.pincer.exact.Certifier;
import dev.pincer.exact.Engine;
import dev.pincer.exact.learning.Derivations;
import dev.pincer.exact.sat.Refuter;
import dev.pincer.heuristic.Heuristics;
import dev.pincer.heuristic.ListDecoder;
import dev.pincer.hybrid.Strategies;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.List;
import java.util.function.Supplier;

/** The shortest makespan. */
final class MakespanGoal implements Goal {
  @Override
  public List<Supplier<List<MethodEntry>>> catalogue() {
    return List.of(Strategies::entries, Heuristics::entries);
  }

  @Override
  public Bounds standing(Project project, Journal journal) {
    return new Bounds(Network.of(project), journal);
  }

  @Override
  public void quickBounds(Search search) {
    QuickBounds.run(search);
  }

  /**
   * Where the network is not classic, an engine that ran out of time can leave a schedule that gets
   * shorter by merely starting everything early. That pass is free unless schedules are counted.
   */
  @Override
  public void afterSearch(Search search) {
    Solution best = search.bounds().best();
    if (best != null
        && !search.bounds().closed()
        && !search.network().isClassic()
        && search.budget().scheduleLimit() == Budget.UNLIMITED) {
      search.bounds().offer(EarlyStarts.of(search.network(), best), "justification");
    }
  }

  @Override
  public Certifier certifier(boolean bySat) {
    return bySat ? Refuter::certify : new Derivations();
  }

  @Override
  public ListDecoder decoder(Search search, String name) {
    return Heuristics.decoder(search, name);
  }

  @Override
  public List<Engine> secondOpinions() {
    return Strategies.secondOpinions();
  }

  @Override
  public void describe(Search search, Result.Builder result) {
    Bounds bounds = search.bounds();
    result.lowerBound(bounds.lower() * search.network().grain());
    bounds
        .certificate()
        .ifPresent(own -> result.certificates(List.of(own)).certifiedLowerBound(own.bound()));
    Solution best = bounds.best();
    if (best != null) {
      // A pass that changes the makespan here was not counted against the method's budget.
      Solution early = EarlyStarts.of(search.network(), best);
      boolean sameLength = early.makespan(search.network()) == best.makespan(search.network());
      result.schedule((sameLength ? early : best).toSchedule(search.network()));
    }
  }
}
