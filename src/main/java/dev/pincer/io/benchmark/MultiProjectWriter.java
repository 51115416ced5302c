package dev.pincer.io.benchmark;

import dev.pincer.io.support.ProjectFeature;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes MPLIB's format. The ids, {@code project:job}, say where each project begins. */
public final class MultiProjectWriter {
  private MultiProjectWriter() {}

  /**
   * Returns a project's file.
   *
   * @throws IllegalArgumentException if the format would drop something
   */
  public static byte[] write(Project project) {
    List<List<Activity>> parts = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (Activity activity : project.activities()) {
      if (parts.isEmpty() || activity.id().endsWith(":1")) {
        parts.add(new ArrayList<>());
      }
      List<Activity> jobs = parts.get(parts.size() - 1);
      jobs.add(activity);
      ids.add(parts.size() + ":" + jobs.size());
    }
    boolean releasedTogether =
        parts.stream()
            .allMatch(jobs -> jobs.stream().mapToInt(Activity::release).distinct().count() == 1);
    NumberRows rows =
        new NumberRows(
            project,
            releasedTogether ? Set.of(ProjectFeature.RELEASES) : Set.of(),
            Numbering.fits(project, ids::get));
    Map<String, List<Link>> links =
        project.links().stream().collect(Collectors.groupingBy(Link::predecessor));
    StringBuilder text =
        new StringBuilder(NumberRows.row(IntStream.of(parts.size())))
            .append(NumberRows.row(IntStream.of(project.resources().size())))
            .append(NumberRows.row(rows.capacities()));
    for (List<Activity> jobs : parts) {
      IntStream used =
          project.resources().stream()
              .mapToInt(own -> jobs.stream().anyMatch(job -> job.demand(own.id()) > 0) ? 1 : 0);
      text.append('\n').append(NumberRows.row(IntStream.of(jobs.size(), jobs.get(0).release())));
      text.append(NumberRows.row(used)).append('\n');
      for (Activity job : jobs) {
        List<Link> own = links.getOrDefault(job.id(), List.of());
        text.append(
            NumberRows.row(rows.of(job.modes().get(0)), IntStream.of(own.size())).stripTrailing());
        own.forEach(link -> text.append(' ').append(link.successor()));
        text.append('\n');
      }
    }
    return NumberRows.bytes(text);
  }
}
