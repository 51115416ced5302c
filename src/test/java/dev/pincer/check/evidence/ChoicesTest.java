package dev.pincer.check.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.Proofs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever its arguments are, no rule for modes, pauses or cycles removes a true schedule. */
public class ChoicesTest {
  private static final int END = 7;

  /** Ranges that are narrowed at random around one schedule. */
  private static final class Trial {
    final Instance instance;
    final Premises premises;
    final Ranges ranges;
    final Choices choices;
    final Inferences infer;
    final SplittableRandom random;
    final int end;
    final int[] values;

    Trial(Instance instance, Schedule schedule, SplittableRandom random) {
      this.instance = instance;
      this.random = random;
      end = schedule.makespan();
      premises = new Premises(instance);
      ranges = premises.windows(end);
      choices = new Choices(premises, ranges, IntStream.range(0, instance.size).toArray(), end);
      infer = new Inferences(ranges, premises.durations);
      IntStream.Builder all = IntStream.builder();
      IntStream.of(premises.indices).map(schedule::start).forEach(all);
      for (int index : premises.indices) {
        IntStream.range(0, instance.ways.get(index).size())
            .forEach(mode -> all.add(mode == schedule.modes()[index] ? 1 : 0));
      }
      IntStream.of(premises.indices).map(schedule::finish).forEach(all);
      values = all.build().toArray();
      for (int variable = 0; variable < values.length; variable++) {
        ranges.atLeast(variable, values[variable] - random.nextInt(3));
        ranges.atMost(variable, values[variable] + random.nextInt(3));
      }
    }

    void step() throws IOException, Rejection {
      int activity = random.nextInt(instance.size);
      choices.span(activity);
      for (int resource = 0; resource < premises.resourceIndices.length; resource++) {
        int from = random.nextInt(end + 1);
        Pool pool = premises.resources().get(resource);
        int index = premises.resourceIndices[resource];
        choices.crowd(pool, index, activity, from, from + random.nextInt(3));
        infer.work(pool, activity, from, from + random.nextInt(5));
      }
      choices.afford(account(), activity, random.nextInt(3), random.nextInt(3, END + 2));
      // Activities are named so that the proof's numbers are the project's.
      instance.lags.forEach(lag -> choices.tie(lag.from(), lag.to(), lag));
      for (int i = 0; i < 4 && !instance.allArcs.isEmpty(); i++) {
        Instance.Arc arc = instance.allArcs.get(random.nextInt(instance.allArcs.size()));
        infer.walk(arc.from(), arc.to(), arc.distance(), false);
      }
    }

    Account account() throws IOException, Rejection {
      int rows = premises.resourceIndices.length + instance.budgets.size();
      int[] numbers = new int[rows + 2];
      IntStream.range(0, rows).forEach(row -> numbers[row] = Math.max(0, random.nextInt(-2, 3)));
      try (DerivationInput in = new DerivationInput(Proofs.of(1, numbers).proof())) {
        in.readHeader();
        return Account.read(in, instance, premises, new CompatibleSets(instance), end);
      }
    }

    boolean keepsTheSchedule() {
      return !ranges.contradiction
          && IntStream.range(0, values.length)
              .allMatch(
                  each -> ranges.low[each] <= values[each] && values[each] <= ranges.high[each]);
    }
  }

  /**
   * A proof also uses the clauses of searches with later ends. By 10 the slow modes' work of 30 and
   * the price of 9 pass the limit of 20 + 18; cut off at 7, the work would come to only 21.
   */
  @Test
  void ledgerThatFailsByOneEndFailsByEveryEarlierOne() {
    Project.Builder builder = Project.builder().resource("crew", 2).budget("coins", 18);
    Mode slow = Mode.builder().duration(10).demand("crew", 1).use("coins", 3).build();
    Mode quick = slow.toBuilder().duration(1).use("coins", 12).build();
    for (String id : List.of("a", "b", "c")) {
      builder.activity(Activity.builder(id).modes(List.of(slow, quick)).build());
    }
    Premises premises = new Premises(new Instance(builder.build()));
    long[][] weights = {{1, 1}, {1, 1}, {1, 1}};
    long[][] prices = {{3, 12}, {3, 12}, {3, 12}};
    for (int end = 11; end > 0; end--) {
      Ranges ranges = premises.windows(end);
      new Choices(premises, ranges, new int[] {0, 1, 2}, end)
          .afford(new Account(weights, prices, 2, 18), 0, 0, Math.max(10, end));
      assertThat(ranges.contradiction).as("end %d", end).isEqualTo(end <= 10);
    }
  }

  @Test
  public void noStepRemovesASchedule() throws IOException, Rejection {
    int trials = 0;
    for (long seed = 0; seed < 350; seed++) {
      Project project = MixedProjects.any(seed);
      Instance instance = new Instance(project);
      List<Schedule> schedules = new ArrayList<>();
      if (instance.unit == 1 && instance.size < 5) {
        Enumeration.forEach(project, Math.min(END, instance.horizon), schedules::add);
      }
      SplittableRandom random = new SplittableRandom(seed);
      for (int i = 0; i < 10 && !schedules.isEmpty(); i++, trials++) {
        Trial trial = new Trial(instance, schedules.get(random.nextInt(schedules.size())), random);
        for (int step = 0; step < 4; step++) {
          trial.step();
        }
        assertThat(trial.keepsTheSchedule()).as("seed %d", seed).isTrue();
      }
    }
    assertThat(trials).isGreaterThan(1_000);
  }
}
