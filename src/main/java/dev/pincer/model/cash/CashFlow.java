package dev.pincer.model.cash;

import dev.pincer.model.Contract;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * A schedule's account, for showing to a user.
 *
 * @param stages what each stage earns, in the contract's order
 * @param costs the sum of the activities' costs, each in its chosen mode
 * @param discountedCosts the sum of the costs, each discounted from its activity's start
 */
public record CashFlow(List<StageFlow> stages, double costs, double discountedCosts) {
  /**
   * Draws up the account of a schedule.
   *
   * @throws IllegalArgumentException if the project has no contract
   */
  public static CashFlow of(Schedule schedule) {
    Project project = schedule.project();
    Contract contract = contractOf(project);
    double rate = contract.discountRate() / project.stepsPerPeriod();
    List<StageFlow> stages = new ArrayList<>();
    for (Stage stage : contract.stages()) {
      int completion = stage.activities().stream().mapToInt(schedule::finish).max().orElseThrow();
      int lateness = Math.max(0, completion - stage.deadline());
      double penalty = stage.penalty() * lateness / project.stepsPerPeriod();
      double presentValue = (stage.payment() - penalty) * StrictMath.exp(-rate * completion);
      stages.add(
          new StageFlow(stage, completion, lateness, stage.payment(), penalty, presentValue));
    }
    double costs = 0;
    double discountedCosts = 0;
    for (int index = 0; index < project.activities().size(); index++) {
      double cost = schedule.mode(index).cost();
      costs += cost;
      discountedCosts += cost * StrictMath.exp(-rate * schedule.start(index));
    }
    return new CashFlow(List.copyOf(stages), costs, discountedCosts);
  }

  static Contract contractOf(Project project) {
    return project
        .contract()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the net present value needs a contract, and the project has none: give its stages in a"
                        + " JSON project, or derive them with --stages paper"));
  }

  /** Returns the net present value. */
  public double npv() {
    return stages.stream().mapToDouble(StageFlow::presentValue).sum() - discountedCosts;
  }
}
