package dev.pincer.heuristic.npv;

import dev.pincer.decode.Decoder;
import dev.pincer.decode.ModeDecoder;
import dev.pincer.decode.Scheme;
import dev.pincer.decode.lags.LagDecoder;
import dev.pincer.decode.lags.LagNetwork;
import dev.pincer.model.network.Network;
import dev.pincer.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * The serial scheme that suits a network, for given modes. A pass honours links, maximum lags,
 * calendars and capacities, but may miss a time window and knows no budgets. It returns by how much
 * it misses windows that the caller cannot see. Lists are not changed.
 */
interface StageScheme {
  /** What a pass returns if it finds no schedule. It then leaves the starts alone. */
  long FAILED = LagDecoder.FAILED;

  static StageScheme of(Search search) {
    Network network = search.network();
    if (network.hasMaximumLags()) {
      return new UnderMaximumLags(search);
    }
    return network.isFlexible()
        ? new WithModes(new ModeDecoder(network))
        : new Classic(new Decoder(network));
  }

  long forward(int[] list, int[] modes, int[] starts);

  /**
   * Schedules a list, successors first, as late as the latest finishes allow. None passes the end.
   */
  long backward(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts);

  /** Does the same for the list of a schedule that meets the latest finishes already. */
  default long justifyRight(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
    return backward(list, modes, end, latestFinishes, starts);
  }

  /** For one mode each, and no pauses. */
  record Classic(Decoder decoder) implements StageScheme {
    @Override
    public long forward(int[] list, int[] modes, int[] starts) {
      decoder.forward(Scheme.SERIAL, list, starts);
      return 0;
    }

    @Override
    public long backward(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
      decoder.backward(Scheme.SERIAL, list, end, latestFinishes, starts);
      return 0;
    }
  }

  /** For modes and pauses. */
  record WithModes(ModeDecoder decoder) implements StageScheme {
    @Override
    public long forward(int[] list, int[] modes, int[] starts) {
      decoder.forward(list, modes, starts);
      return 0;
    }

    @Override
    public long backward(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
      decoder.backward(list, modes, end, latestFinishes, starts);
      return 0;
    }
  }

  /** For any network. A pass that takes much back counts as several schedules. */
  final class UnderMaximumLags implements StageScheme {
    private final int[] releases;
    private final int[] repaired;
    private final @Nullable LagDecoder decoder;

    private UnderMaximumLags(Search search) {
      releases = search.network().releases();
      repaired = new int[releases.length];
      LagNetwork lags = LagNetwork.of(search.network()).tightened(search::finished);
      decoder =
          lags.isHopeless()
              ? null
              : new LagDecoder(
                  lags, search.seed(), () -> !search.finished() && search.budget().takeSchedule());
    }

    @Override
    public long forward(int[] list, int[] modes, int[] starts) {
      return decoder == null ? FAILED : decoder.forward(copy(list), modes, releases, starts);
    }

    @Override
    public long backward(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
      return decoder == null
          ? FAILED
          : decoder.backward(copy(list), modes, end, latestFinishes, starts);
    }

    @Override
    public long justifyRight(int[] list, int[] modes, int end, int[] latestFinishes, int[] starts) {
      return decoder == null ? FAILED : decoder.justifyRight(modes, end, latestFinishes, starts);
    }

    private int[] copy(int[] list) {
      System.arraycopy(list, 0, repaired, 0, list.length);
      return repaired;
    }
  }
}
