package dev.pincer.report.chart;

import dev.pincer.model.Activity;
import dev.pincer.model.Schedule;
import dev.pincer.model.cash.CashFlow;
import dev.pincer.model.cash.StageFlow;
import dev.pincer.report.content.DisplayText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The contractor's balance over time: costs go out as activities start, and stages bring money in.
 */
public final class CashFigure {
  private CashFigure() {}

  public static Figure of(Schedule schedule, TimeAxis axis) {
    TreeMap<Integer, Double> balance = new TreeMap<>(Map.of(0, 0.0));
    List<Activity> activities = schedule.project().activities();
    for (int index = 0; index < activities.size(); index++) {
      balance.merge(schedule.start(index), -schedule.mode(index).cost(), Double::sum);
    }
    List<StageFlow> stages = CashFlow.of(schedule).stages();
    stages.forEach(
        flow -> balance.merge(flow.completion(), flow.payment() - flow.penalty(), Double::sum));
    List<Plot.Step> steps = new ArrayList<>();
    double level = 0;
    double lowest = 0;
    double highest = 0;
    for (Map.Entry<Integer, Double> change : balance.entrySet()) {
      level += change.getValue();
      change.setValue(level);
      lowest = Math.min(lowest, level);
      highest = Math.max(highest, level);
      steps.add(new Plot.Step(axis.share(change.getKey()), level));
    }
    Plot plot = Plot.scaled(130, lowest, highest, 0.01);
    axis.addTo(plot);
    plot.area("balance", steps);
    plot.line("best", steps);
    for (StageFlow flow : stages) {
      Plot.Step paid =
          new Plot.Step(
              axis.share(flow.completion()), balance.getOrDefault(flow.completion(), 0.0));
      plot.dot(
          "best",
          paid,
          flow.stage().id() + " pays " + DisplayText.fixed(flow.payment() - flow.penalty(), 2));
    }
    List<String> captions =
        List.of(
            "Lowest "
                + DisplayText.fixed(lowest, 2)
                + ", final "
                + DisplayText.fixed(level, 2)
                + ".",
            "Not discounted. Dots mark the stages.");
    return new Figure("Balance", captions, plot);
  }
}
