package dev.pincer.heuristic;

import dev.pincer.decode.Scheme;
import dev.pincer.heuristic.anyorder.AnyOrder;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.heuristic.grasp.Grasp;
import dev.pincer.heuristic.insertion.InsertionMethods;
import dev.pincer.heuristic.repacking.Repacking;
import dev.pincer.heuristic.valls.VallsMethods;
import dev.pincer.model.Schedule;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import java.util.ArrayList;
import java.util.List;

/** The catalogue's heuristics for the makespan. */
public final class Heuristics {
  private Heuristics() {}

  /** Returns the serial scheme and its double justification, for a user's heuristic. */
  public static ListDecoder decoder(Search search, String name) {
    if (!search.network().isClassic()) {
      GivenModes given = new GivenModes(search, name);
      return new ListDecoder(
          search.network(),
          given.modes,
          (list, starts) -> given.evaluate(list, starts, false),
          (list, starts) -> given.evaluate(list, starts, true),
          Schedule::makespan);
    }
    Passes passes = new Passes(search, name);
    return new ListDecoder(
        search.network(),
        passes.evaluator(Scheme.SERIAL, false)::evaluate,
        passes.evaluator(Scheme.SERIAL, true)::evaluate,
        Schedule::makespan);
  }

  public static List<MethodEntry> entries() {
    List<MethodEntry> entries = new ArrayList<>(List.of(GeneticSearch.entry(), Repacking.entry()));
    entries.addAll(InsertionMethods.entries());
    entries.addAll(VallsMethods.entries());
    entries.addAll(AnyOrder.entries());
    entries.addAll(Grasp.entries());
    return entries;
  }
}
