package dev.pincer.exact.learning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class LedgersTest {
  private static final int END = 60;

  /**
   * Tells for each chosen ledger whether it counts work. The first resource and the budget bind.
   */
  private static List<Boolean> chosenAmong(int resources) {
    Project.Builder builder = Project.builder().budget("coins", 20);
    for (int resource = 0; resource < resources; resource++) {
      builder.resource("r" + resource, 1);
    }
    Mode slow = Mode.builder().duration(10).demand("r0", 1).build();
    Mode quick = slow.toBuilder().duration(1).use("coins", 1).build();
    for (int activity = 0; activity < 30; activity++) {
      builder.activity(Activity.builder("a" + activity).modes(List.of(slow, quick)).build());
    }
    Network network = Network.of(builder.build());
    ModeVariables variables = new ModeVariables(network, network.size());
    int[] lowest = new int[variables.end()];
    int[] highest = new int[variables.end()];
    variables.setWindows(lowest, highest, END);
    return new Ledgers(network)
        .choose(variables, new Trail(lowest, highest, null), END).stream()
            .map(each -> each.ledger().countsWork())
            .toList();
  }

  @Test
  void manyResourcesGetNoLedgersButTheBudgetsKeepTheirs() {
    assertThat(chosenAmong(2)).contains(true, false);
    assertThat(chosenAmong(1_000)).containsExactly(false);
  }
}
