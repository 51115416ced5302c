package dev.pincer.report.chart;

import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import dev.pincer.report.analysis.ScheduleAnalysis;
import dev.pincer.report.analysis.Usage;
import dev.pincer.report.content.Clock;
import dev.pincer.report.content.DisplayText;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The charts of resource use and of the search. */
public final class Figures {
  private static final int MOST_DOTS = 300;

  private Figures() {}

  /** Returns each resource's use against its capacity. */
  public static List<Figure> resources(ScheduleAnalysis plan, TimeAxis axis) {
    ProjectTimes times = new ProjectTimes(plan.schedule().project());
    return plan.usage().stream()
        .map(usage -> resource(usage, axis, workingSteps(usage.resource(), times)))
        .toList();
  }

  /** Returns when a resource works. Hours that fall inside steps cannot be told apart. */
  private static WorkingTime workingSteps(Resource resource, ProjectTimes times) {
    Activity user = Activity.builder(resource.id()).duration(1).demand(resource.id(), 1).build();
    try {
      return times.of(user, user.modes().get(0));
    } catch (InvalidProjectException insideSteps) {
      return WorkingTime.ALWAYS;
    }
  }

  private static Figure resource(Usage usage, TimeAxis axis, WorkingTime time) {
    List<Plot.Step> used = new ArrayList<>();
    List<Plot.Step> full = new ArrayList<>();
    List<Plot.Step> over = new ArrayList<>();
    List<Plot.Step> capacity = new ArrayList<>();
    long peak = 0;
    int least = usage.resource().capacityAt(0);
    int most = least;
    double work = 0;
    double available = 0;
    for (int piece = 0; piece < usage.pieces(); piece++) {
      double share = axis.share(usage.from(piece));
      long level = usage.used(piece);
      used.add(new Plot.Step(share, (double) level));
      full.add(new Plot.Step(share, level >= usage.capacity(piece) ? usage.capacity(piece) : 0));
      over.add(new Plot.Step(share, level > usage.capacity(piece) ? (double) level : 0));
      capacity.add(new Plot.Step(share, usage.capacity(piece)));
      peak = Math.max(peak, level);
      least = Math.min(least, usage.capacity(piece));
      most = Math.max(most, usage.capacity(piece));
      double length = time.workBefore(usage.to(piece)) - time.workBefore(usage.from(piece));
      work += length * level;
      available += length * usage.capacity(piece);
    }
    if (usage.pieces() > 0 && usage.to(usage.pieces() - 1) < axis.span()) {
      Plot.Step end = new Plot.Step(axis.share(usage.to(usage.pieces() - 1)), 0);
      List.of(used, full, over).forEach(steps -> steps.add(end));
    }
    boolean overloaded = over.stream().anyMatch(step -> step.value() > 0);
    Plot plot = new Plot(44, 0, (double) Math.max(most, peak));
    plot.level(0, "0");
    if (most > 0) {
      plot.level(most, Integer.toString(most));
    }
    axis.addTo(plot);
    plot.area("use", used);
    plot.area("use over", overloaded ? over : List.of());
    plot.area("use full", full);
    plot.line("capacity", capacity);
    String range = least == most ? Integer.toString(most) : least + " to " + most;
    String share =
        available > 0 ? ", " + DisplayText.fixed(100 * work / available, 0) + "% used" : "";
    List<String> captions =
        new ArrayList<>(List.of("Capacity " + range + ", peak " + peak + share));
    if (overloaded) {
      captions.add("Red parts are over capacity.");
    }
    return new Figure(usage.resource().id(), captions, plot);
  }

  /** Returns the best schedule's value and the bound over the time of the search, if recorded. */
  public static Optional<Figure> bounds(Result result) {
    boolean value = result.objective() == Objective.NPV;
    double unit = value ? 1 : result.project().stepsPerPeriod();
    List<Progress> history = result.history();
    DoubleSummaryStatistics range =
        history.stream()
            .flatMapToDouble(
                event -> DoubleStream.concat(event.best().stream(), event.bound().stream()))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0 || result.status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    Plot plot = Plot.scaled(130, range.getMin() / unit, range.getMax() / unit, value ? 0.01 : 1);
    // Most improvements come in the first moments, which only a logarithmic scale shows.
    double first = Math.floor(Math.log10(Math.max(0.001, history.get(0).seconds())));
    double end = Math.max(result.seconds(), history.get(history.size() - 1).seconds());
    double decades = Math.max(0.4, Math.log10(Math.max(0.001, end)) - first);
    DoubleUnaryOperator share = seconds -> Math.max(0, (Math.log10(seconds) - first) / decades);
    for (int decade = 0; decade <= decades; decade++) {
      for (int factor : decades > 3 ? List.of(1) : List.of(1, 2, 5)) {
        double seconds = factor * Math.pow(10, first + decade);
        if (share.applyAsDouble(seconds) <= 1) {
          plot.tick(share.applyAsDouble(seconds), DisplayText.number(seconds, 3) + " s");
        }
      }
    }
    for (boolean best : List.of(false, true)) {
      String style = best ? "best" : "bound";
      List<Plot.Step> steps = new ArrayList<>();
      for (Progress event : history) {
        double level = (best ? event.best() : event.bound()).orElse(Double.NaN) / unit;
        if (Double.isFinite(level)
            && (steps.isEmpty() || steps.get(steps.size() - 1).value() != level)) {
          Plot.Step step = new Plot.Step(share.applyAsDouble(event.seconds()), level);
          steps.add(step);
          if (history.size() <= MOST_DOTS) {
            plot.dot(
                style,
                step,
                DisplayText.number(level, 4)
                    + " by "
                    + event.source()
                    + " after "
                    + DisplayText.number(event.seconds(), 3)
                    + " s");
          }
        }
      }
      plot.line(style, steps);
    }
    List<String> captions =
        List.of(
            "Blue: the best schedule so far.",
            "Green: the " + (value ? "upper" : "lower") + " bound, which none can beat.",
            "Time is on a logarithmic scale.");
    String length =
        new Clock(result.project()).countsTimeOff() ? "Makespan, with time off" : "Makespan";
    return Optional.of(new Figure(value ? "Net present value" : length, captions, plot));
  }
}
