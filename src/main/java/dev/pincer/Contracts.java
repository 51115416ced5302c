package dev.pincer;

import dev.pincer.decode.Decoder;
import dev.pincer.decode.ModeDecoder;
import dev.pincer.decode.Scheme;
import dev.pincer.exact.Conflicts;
import dev.pincer.model.Activity;
import dev.pincer.model.Contract;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import dev.pincer.model.network.IndexedMode;
import dev.pincer.model.network.Network;
import dev.pincer.model.progress.Reduction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Derives contracts for projects that come without one. */
public final class Contracts {
  private static final double[] PAYMENTS = {60, 60, 120};
  private static final double[] PENALTIES = {1.5, 1.5, 3};
  private static final double TOTAL_COST = 100;
  private static final double DISCOUNT_RATE = 0.01;

  private Contracts() {}

  /**
   * Returns the project with the three-stage contract of Klimek's experiments, in place of any
   * contract and costs that it had.
   *
   * <p>The serial scheme schedules the activities in their own order. The deadlines are one, two
   * and three thirds of that makespan, rounded down, and an activity belongs to the first stage
   * whose deadline it meets. The stages pay 60, 60 and 120, less 1.5, 1.5 and 3 for each period of
   * lateness. Costs are proportional to duration times total demand and add up to 100. The discount
   * rate is 0.01. A stage that would be empty hands its payment and penalty to the next.
   *
   * <p>That schedule takes each activity's shortest mode that fits, and ignores budgets and maximum
   * lags. The costs of those modes add up to 100, and other modes are priced at the same rate.
   */
  public static Project withPaperStages(Project project) {
    Reduction reduction = Reduction.of(project);
    Schedule baseline = reduction.toProject(baseline(reduction.core()));
    Project.Builder result = project.toBuilder().contract(paperContract(baseline));
    ToDoubleFunction<Mode> share = costShare(baseline);
    double total = total(baseline, share);
    for (Activity activity : project.activities()) {
      List<Mode> priced =
          activity.modes().stream()
              .map(m -> m.toBuilder().cost(TOTAL_COST * share.applyAsDouble(m) / total).build())
              .toList();
      result.replace(activity.toBuilder().modes(priced).build());
    }
    return result.build();
  }

  private static Contract paperContract(Schedule baseline) {
    Project project = baseline.project();
    // Whole periods where the project has nothing finer, so that the size of a step does not
    // matter.
    int perPeriod = project.stepsPerPeriod();
    int unit = Network.of(Reduction.coreOf(project)).grain() % perPeriod == 0 ? perPeriod : 1;
    Contract.Builder contract = Contract.builder().discountRate(DISCOUNT_RATE);
    double payment = 0;
    double penalty = 0;
    int previous = -1;
    for (int third = 1; third <= PAYMENTS.length; third++) {
      int deadline = (int) ((long) baseline.makespan() * third / PAYMENTS.length / unit * unit);
      payment += PAYMENTS[third - 1];
      penalty += PENALTIES[third - 1];
      Stage.Builder stage = Stage.builder(Integer.toString(third)).deadline(deadline);
      boolean any = false;
      for (Activity activity : project.activities()) {
        int finish = baseline.finish(activity.id());
        if (finish > previous && finish <= deadline) {
          stage.activity(activity.id());
          any = true;
        }
      }
      // With a makespan of 0 the last stage takes everything, so that no payment is lost.
      if (any && (deadline < baseline.makespan() || third == PAYMENTS.length)) {
        contract.stage(stage.payment(payment).penalty(penalty).build());
        payment = 0;
        penalty = 0;
        previous = deadline;
      }
    }
    return contract.build();
  }

  /** An infeasible project still gets a contract, so that solving it can say what is wrong. */
  private static Schedule baseline(Project project) {
    Network network = Network.of(project);
    int[] starts = network.heads().clone();
    int[] modes = new int[starts.length];
    if (!Conflicts.obvious(network).isEmpty()) {
      return network.toSchedule(starts);
    }
    if (network.isClassic()) {
      new Decoder(network).forward(Scheme.SERIAL, network.order(), starts);
    } else {
      Arrays.setAll(modes, activity -> shortest(network.modes(activity)));
      new ModeDecoder(network).forward(network.order(), modes, starts);
    }
    return network.toSchedule(starts).withModes(modes);
  }

  private static int shortest(IndexedMode[] modes) {
    return IntStream.range(0, modes.length)
        .filter(position -> modes[position].fits())
        .boxed()
        .min(Comparator.comparingInt(position -> modes[position].duration()))
        .orElseThrow();
  }

  /** Where no activity uses a resource, costs follow the durations, or failing that are equal. */
  private static ToDoubleFunction<Mode> costShare(Schedule baseline) {
    List<ToDoubleFunction<Mode>> measures =
        List.of(
            mode ->
                mode.duration()
                    * mode.demands().values().stream().mapToDouble(amount -> amount).sum(),
            Mode::duration,
            mode -> 1);
    return measures.stream().filter(own -> total(baseline, own) > 0).findFirst().orElseThrow();
  }

  private static double total(Schedule baseline, ToDoubleFunction<Mode> measure) {
    return IntStream.range(0, baseline.project().activities().size())
        .mapToObj(baseline::mode)
        .mapToDouble(measure)
        .sum();
  }
}
