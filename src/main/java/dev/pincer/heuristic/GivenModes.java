package dev.pincer.heuristic;

import dev.pincer.decode.Direction;
import dev.pincer.decode.ModeDecoder;
import dev.pincer.decode.lags.LagDecoder;
import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.heuristic.modes.ModeMenu;
import dev.pincer.heuristic.modes.ModeSampler;
import dev.pincer.heuristic.modes.Prices;
import dev.pincer.model.network.ModeReduction;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import dev.pincer.search.Solution;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Passes for a user's lists where the network is not classic. A list says nothing about modes, so
 * they are chosen once, by price. Each pass counts against the budget and offers its schedule.
 */
final class GivenModes {
  final int[] modes;
  private final Search search;
  private final Network network;
  private final String source;
  private final int[] spare;
  private final @Nullable Decoding decoding;

  /** A forward pass and justification, which tell whether their schedule is feasible. */
  private interface Decoding {
    boolean forward(int[] list, int[] starts);

    boolean justify(Direction direction, int[] starts);
  }

  GivenModes(Search search, String source) {
    this.search = search;
    this.source = source;
    network = search.network();
    modes = new int[network.size()];
    spare = new int[network.size()];
    if (!chooseModes()) {
      decoding = null;
    } else {
      decoding = network.hasMaximumLags() ? repairing() : serial();
    }
  }

  private boolean chooseModes() {
    ModeReduction reduction = ModeReduction.of(network);
    if (reduction.isInfeasible()) {
      return false;
    }
    ModeMenu menu = new ModeMenu(network, reduction);
    return new ModeSampler(menu, new Prices(menu), new SplittableRandom(search.seed()))
        .draw(0, modes);
  }

  private Decoding serial() {
    ModeDecoder decoder = new ModeDecoder(network);
    return new Decoding() {
      @Override
      public boolean forward(int[] list, int[] starts) {
        decoder.forward(list, modes, starts);
        return decoder.violation(modes, starts) == 0;
      }

      @Override
      public boolean justify(Direction direction, int[] starts) {
        decoder.justify(direction, modes, starts);
        return decoder.violation(modes, starts) == 0;
      }
    };
  }

  private @Nullable Decoding repairing() {
    LagNetwork lags = LagNetwork.of(network);
    if (lags.isHopeless()) {
      return null;
    }
    LagDecoder decoder = new LagDecoder(lags, search.seed(), () -> !search.budget().expired());
    return new Decoding() {
      @Override
      public boolean forward(int[] list, int[] starts) {
        return decoder.forward(list.clone(), modes, network.releases(), starts) == 0;
      }

      @Override
      public boolean justify(Direction direction, int[] starts) {
        return decoder.justify(direction, modes, starts) == 0;
      }
    };
  }

  /** Returns the makespan, or {@link ListEvaluator#NOT_EVALUATED} if it found no schedule. */
  double evaluate(int[] list, int[] starts, boolean justified) {
    if (!search.budget().takeSchedule() || decoding == null || !decoding.forward(list, starts)) {
      return ListEvaluator.NOT_EVALUATED;
    }
    int makespan = offer(starts);
    System.arraycopy(starts, 0, spare, 0, starts.length);
    if (justified
        && search.budget().takeSchedule()
        && decoding.justify(Direction.BACKWARD, spare)
        && search.budget().takeSchedule()
        && decoding.justify(Direction.FORWARD, spare)
        && offer(spare) <= makespan) {
      System.arraycopy(spare, 0, starts, 0, starts.length);
    }
    return network.makespan(starts, modes);
  }

  private int offer(int[] starts) {
    int makespan = network.makespan(starts, modes);
    if (makespan < search.bounds().upper()) {
      search.bounds().offer(new Solution(starts, modes), source);
    }
    return makespan;
  }
}
