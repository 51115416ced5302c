package dev.pincer.heuristic.repacking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.decode.Decoder;
import dev.pincer.decode.Direction;
import dev.pincer.decode.ListSorter;
import dev.pincer.decode.Scheme;
import dev.pincer.generate.Generator;
import dev.pincer.heuristic.genetic.GeneticSearch;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Packing;
import dev.pincer.search.Search;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.Searches;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RepackingTest {
  private static final Project CROWDED = new Generator(200, 4, 1.5, 1, 0.02, 10).generate(1);

  /** Has milestones, long durations and more resources than fit in a word, in turn. */
  private static Project project(int seed) {
    return switch (seed % 4) {
      case 0 -> RandomProjects.create(seed, 30, false);
      case 1 -> new Generator(40, 3, 1, 1, 0.05, 1_000).generate(seed);
      case 2 -> new Generator(40, 30, 1, 0.2, 0.1, 5).generate(seed);
      default -> new Generator(60, 4, 0.5, 0.75, 0.1, 10).generate(seed);
    };
  }

  private static int[] starts(Sequence sequence) {
    int[] starts = new int[sequence.order.list.length];
    sequence.write(starts);
    return starts;
  }

  @Test
  void everyExchangeLeavesTheScheduleOfItsWholeList() {
    int exchanges = 0;
    for (int seed = 0; seed < 24; seed++) {
      Network network = Network.of(project(seed));
      assertThat(seed % 4 != 2 || new Packing(network).words() > 1).isTrue();
      Direction direction = seed % 8 < 4 ? Direction.FORWARD : Direction.BACKWARD;
      double meanDuration = (double) network.horizon() / network.size();
      Sequence sequence = new Sequence(network, network.horizon() / 2, meanDuration);
      Sequence whole = new Sequence(network, network.horizon() / 2, meanDuration);
      sequence.set(new ListSorter(network).numberOrder(direction), direction);
      Moves moves = new Moves(network, sequence, new SplittableRandom(seed));
      for (int move = 0; move < 1_200; move++) {
        if (moves.tryOne(move % 5 == 0 ? meanDuration : 0)) {
          exchanges++;
          whole.set(sequence.order.list, direction);
          assertThat(starts(sequence)).as("seed %d", seed).isEqualTo(starts(whole));
          assertThat(sequence.makespan()).isEqualTo(network.makespan(starts(whole)));
        }
        if (move % 100 == 0) {
          assertThat(Checker.check(network.toSchedule(starts(sequence))).problems()).isEmpty();
        }
      }
    }
    assertThat(exchanges).isGreaterThan(3_000);
  }

  @Test
  void reproducesAJustifiedScheduleWhereActivitiesShareTheirLinkBits() {
    Network network = Network.of(new Generator(2_500, 2, 3, 1, 0.2, 10).generate(1));
    Decoder decoder = new Decoder(network);
    for (Direction direction : Direction.values()) {
      int[] starts = new int[network.size()];
      int[] list = new int[network.size()];
      decoder.forward(Scheme.SERIAL, network.order(), starts);
      int makespan = decoder.justify(direction, starts);
      decoder.sorter().listOf(starts, direction, decoder.sorter().numberOrder(direction), list);
      Sequence sequence = new Sequence(network, makespan, 5);
      sequence.set(list, direction);
      assertThat(starts(sequence)).isEqualTo(starts);
    }
  }

  private static int makespan(String method) {
    Options options =
        Options.builder().method(method).schedules(8_000).timeLimit(Duration.ofMinutes(5)).build();
    return Pincer.solve(CROWDED, options).schedule().orElseThrow().makespan();
  }

  @Test
  void beatsTheGeneticSearchOnALongCrowdedProject() {
    assertThat(makespan("repacking")).isLessThan(makespan("genetic"));
  }

  @Test
  void leavesAloneWhatItCannotHonour() {
    int refused = 0;
    for (int seed = 0; seed < 30; seed++) {
      Search search = Searches.of(RandomProjects.general(seed));
      if (!search.network().isPlain()) {
        GeneticSearch.runFor(search, 20);
        long spent = search.budget().schedulesSpent();
        assertThat(Repacking.anneal(search)).isFalse();
        assertThat(search.budget().schedulesSpent()).isEqualTo(spent);
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }

  @Test
  void hybridAnswersADeepProjectOnAnyNumberOfThreads() {
    for (int threads : new int[] {1, 2, 8}) {
      Options options =
          Options.builder().threads(threads).timeLimit(Duration.ofMillis(700)).build();
      Result result = Pincer.solve(CROWDED, options);
      assertThat(result.schedule()).isPresent();
      assertThat(result.notes()).isEmpty();
      assertThat(Checker.check(result).problems()).isEmpty();
    }
  }
}
