package dev.pincer.io.benchmark;

import dev.pincer.io.support.ProjectFeature;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes ProGen/max's format. Every link becomes the start-to-start lag that says the same. */
public final class ProGenWriter {
  private ProGenWriter() {}

  /**
   * Returns a project's file.
   *
   * @throws IllegalArgumentException if the format would drop or change something
   */
  public static byte[] write(Project project) {
    List<Activity> activities = project.activities();
    List<Map<Integer, Integer>> lags = startLags(project);
    boolean leadToSource = lags.stream().anyMatch(own -> own.containsKey(0));
    boolean sourceHeld = activities.get(0).fixedStart().equals(OptionalInt.of(0));
    Set<ProjectFeature> held =
        EnumSet.of(ProjectFeature.LAGS, ProjectFeature.MAXIMUM_LAGS, ProjectFeature.BUDGETS);
    if (leadToSource
        && sourceHeld
        && activities.stream().skip(1).allMatch(own -> own.fixedStart().isEmpty())) {
      held.add(ProjectFeature.FIXED_STARTS);
    }
    NumberRows rows = new NumberRows(project, held, Numbering.fits(project, Numbering.ids("sch")));
    if (activities.size() < 2
        || activities.get(0).duration() + activities.get(activities.size() - 1).duration() > 0
        || (leadToSource && !sourceHeld)) {
      throw new IllegalArgumentException(
          "this format needs a dummy source at time 0 and a dummy sink; convert --drop-names"
              + " --add-dummies adds them");
    }
    StringBuilder text = new StringBuilder();
    text.append(
        line(
            IntStream.of(
                activities.size() - 2, project.resources().size(), project.budgets().size(), 0)));
    for (int index = 0; index < activities.size(); index++) {
      Map<Integer, Integer> own = lags.get(index);
      text.append(index).append("\t1\t").append(own.size());
      own.keySet().forEach(successor -> text.append('\t').append(successor));
      own.values().forEach(lag -> text.append("\t[").append(lag).append(']'));
      text.append('\n');
    }
    for (int index = 0; index < activities.size(); index++) {
      text.append(index)
          .append("\t1\t")
          .append(line(rows.of(activities.get(index).modes().get(0))));
    }
    return NumberRows.bytes(text.append(line(rows.capacities())));
  }

  /** Returns, for each activity, the least distance from its start to those of others. */
  private static List<Map<Integer, Integer>> startLags(Project project) {
    List<Map<Integer, Integer>> lags =
        Stream.<Map<Integer, Integer>>generate(LinkedHashMap::new)
            .limit(project.activities().size())
            .toList();
    for (Link link : project.links()) {
      lags.get(project.indexOf(link.predecessor()))
          .merge(project.indexOf(link.successor()), betweenStarts(project, link), Math::max);
    }
    for (Link link : project.maximumLags()) {
      lags.get(project.indexOf(link.successor()))
          .merge(project.indexOf(link.predecessor()), -betweenStarts(project, link), Math::max);
    }
    return lags;
  }

  private static int betweenStarts(Project project, Link link) {
    int before = project.activities().get(project.indexOf(link.predecessor())).duration();
    int after = project.activities().get(project.indexOf(link.successor())).duration();
    int lag =
        link.lag() + (link.type().fromFinish() ? before : 0) - (link.type().toFinish() ? after : 0);
    if (Math.abs(lag) > Limits.HORIZON) {
      throw new IllegalArgumentException(
          "in this format the lag from " + link.predecessor() + " would be too long to read again");
    }
    return lag;
  }

  private static String line(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining("\t", "", "\n"));
  }
}
