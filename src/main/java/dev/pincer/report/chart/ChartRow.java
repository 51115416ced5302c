package dev.pincer.report.chart;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.report.analysis.StartOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of a Gantt chart: an activity, or a summary of several.
 *
 * @param depth how many summaries lie above it
 * @param first the position of the activity that it starts with
 * @param last the position of the activity that it finishes with
 */
public record ChartRow(String id, String name, int depth, boolean summary, int first, int last) {
  /** Returns the rows in the order of the outline, or by start if there is none. */
  static List<ChartRow> of(Schedule schedule, List<OldPlan.SummaryRow> summaries) {
    Project project = schedule.project();
    if (summaries.isEmpty()) {
      return StartOrder.of(schedule).stream().map(index -> of(project, index, 0)).toList();
    }
    int[] depths = new int[project.activities().size()];
    Map<Integer, List<ChartRow>> above = new HashMap<>();
    for (OldPlan.SummaryRow summary : summaries) {
      List<Integer> members =
          summary.members().stream().map(project::indexOf).filter(index -> index >= 0).toList();
      if (!members.isEmpty()) {
        members.forEach(index -> depths[index] = Math.max(depths[index], summary.depth() + 1));
        int first = Collections.min(members, Comparator.comparingInt(schedule::start));
        int last = Collections.max(members, Comparator.comparingInt(schedule::finish));
        above
            .computeIfAbsent(Collections.min(members), index -> new ArrayList<>())
            .add(new ChartRow(summary.id(), summary.name(), summary.depth(), true, first, last));
      }
    }
    List<ChartRow> rows = new ArrayList<>();
    for (int index = 0; index < depths.length; index++) {
      rows.addAll(above.getOrDefault(index, List.of()));
      rows.add(of(project, index, depths[index]));
    }
    return rows;
  }

  private static ChartRow of(Project project, int index, int depth) {
    Activity activity = project.activities().get(index);
    return new ChartRow(activity.id(), activity.name(), depth, false, index, index);
  }
}
