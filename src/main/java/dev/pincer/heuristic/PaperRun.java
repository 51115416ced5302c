package dev.pincer.heuristic;

import dev.pincer.decode.Scheme;
import dev.pincer.model.network.Network;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * What one run of a paper's heuristic works with.
 *
 * @param justified whether every schedule is justified right and then left
 */
public record PaperRun(Search search, Passes passes, SplittableRandom random, boolean justified) {

  public static PaperRun of(Search search, String name, boolean justified) {
    return new PaperRun(
        search, new Passes(search, name), new SplittableRandom(search.seed()), justified);
  }

  /** Lists a heuristic twice: as it is, and with {@code :dj} for double justification. */
  public static List<MethodEntry> withAndWithoutJustification(
      String name, String description, boolean plainOnly, Consumer<PaperRun> body) {
    return List.of(
        new MethodEntry(
            name,
            description,
            true,
            plainOnly,
            true,
            search -> body.accept(of(search, name, false))),
        new MethodEntry(
            name + ":dj",
            description + ", with double justification",
            true,
            plainOnly,
            true,
            search -> body.accept(of(search, name + ":dj", true))));
  }

  public Network network() {
    return search.network();
  }

  public ListEvaluator evaluator(Scheme scheme) {
    return passes.evaluator(scheme, justified);
  }

  /**
   * Counts a schedule that was built without the decoder, perhaps justifies it, and returns its
   * cost.
   */
  public double submit(int[] starts) {
    double cost = passes.submit(starts);
    return justified ? passes.doubleJustify(cost, starts) : cost;
  }
}
