package dev.pincer.decode.lags;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.model.network.Network;
import dev.pincer.model.network.Packing;
import dev.pincer.testing.RandomProjects;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class UndoProfileTest {
  @Test
  void bothProfilesFindTheSameFitsAsAPlainCount() {
    for (int seed = 0; seed < 50; seed++) {
      Network network = Network.of(RandomProjects.create(seed, 12, false));
      for (UndoProfile profile :
          List.of(
              new SparseUndoProfile(network), new StepUndoProfile(network, new Packing(network)))) {
        placeAndTakeBack(network, profile, new SplittableRandom(seed));
      }
    }
  }

  private static void placeAndTakeBack(
      Network network, UndoProfile profile, SplittableRandom random) {
    int[] starts = new int[network.size()];
    Arrays.fill(starts, -1);
    for (int move = 0; move < 100; move++) {
      int activity = random.nextInt(starts.length);
      int duration = network.durations()[activity];
      if (starts[activity] >= 0) {
        profile.release(activity, starts[activity], starts[activity] + duration);
        starts[activity] = -1;
        continue;
      }
      profile.choose(activity, network.modes(activity)[0]);
      int start = random.nextInt(10);
      int expected = start;
      while (!fits(network, starts, activity, expected)) {
        expected++;
      }
      while (profile.nextTry(activity, start, start + duration) != start) {
        start = profile.nextTry(activity, start, start + duration);
      }
      assertThat(start).isEqualTo(expected);
      profile.reserve(activity, start, start + duration);
      starts[activity] = start;
    }
  }

  private static boolean fits(Network network, int[] starts, int activity, int start) {
    for (int time = start; time < start + network.durations()[activity]; time++) {
      for (int resource = 0; resource < network.capacities().length; resource++) {
        int used = network.demands()[activity][resource];
        for (int other = 0; other < starts.length; other++) {
          int since = time - starts[other];
          if (starts[other] >= 0 && since >= 0 && since < network.durations()[other]) {
            used += network.demands()[other][resource];
          }
        }
        if (used > network.capacities()[resource]) {
          return false;
        }
      }
    }
    return true;
  }
}
