package dev.pincer.io.benchmark;

import dev.pincer.io.support.ProjectFeature;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the data of {@code models/rcpsp.mzn}, or of {@code mrcpsp-max.mzn} where that is needed.
 */
public final class MiniZincWriter {
  private final Project project;
  private final StringBuilder text = new StringBuilder("% Data for models/mrcpsp-max.mzn\n");

  private MiniZincWriter(Project project) {
    this.project = project;
  }

  /**
   * Returns a project's file.
   *
   * @throws IllegalArgumentException if the format would drop something
   */
  public static byte[] write(Project project) {
    Set<ProjectFeature> held =
        EnumSet.of(ProjectFeature.MODES, ProjectFeature.BUDGETS, ProjectFeature.MAXIMUM_LAGS);
    if (held.stream().noneMatch(feature -> feature.isIn(project))) {
      return new BenchmarkWriter(project).miniZinc();
    }
    held.add(ProjectFeature.LAGS);
    if (project.activities().stream().allMatch(own -> own.fixedStart().orElse(0) == 0)) {
      held.add(ProjectFeature.FIXED_STARTS);
    }
    NumberRows rows = new NumberRows(project, held, Numbering.fits(project, Numbering.ids("dzn")));
    return NumberRows.bytes(new MiniZincWriter(project).assignAll(rows));
  }

  private StringBuilder assignAll(NumberRows rows) {
    List<Activity> activities = project.activities();
    List<Mode> modes = activities.stream().flatMap(own -> own.modes().stream()).toList();
    int resources = project.resources().size();
    assign("n_res", resources);
    assign("rc", rows.capacities().limit(resources));
    assign("n_budgets", project.budgets().size());
    assign("budget", rows.capacities().skip(resources));
    assign("n_tasks", activities.size());
    assign("pinned", activities.stream().mapToInt(own -> own.fixedStart().isPresent() ? 1 : 0));
    assign("n_modes", modes.size());
    assign(
        "task",
        activities.stream()
            .flatMapToInt(own -> own.modes().stream().mapToInt(mode -> number(own.id()))));
    assign("d", modes.stream().mapToInt(Mode::duration));
    assign(
        "rr",
        modes.size(),
        project.resources().stream()
            .map(own -> modes.stream().mapToInt(mode -> mode.demand(own.id()))));
    assign(
        "use",
        modes.size(),
        project.budgets().keySet().stream()
            .map(id -> modes.stream().mapToInt(mode -> mode.use(id))));
    assign("n_links", project.links().size());
    assign("link", MiniZincModesReader.LINK_COLUMNS, project.links().stream().map(this::row));
    assign("n_maxima", project.maximumLags().size());
    assign(
        "maximum", MiniZincModesReader.LINK_COLUMNS, project.maximumLags().stream().map(this::row));
    return text;
  }

  private IntStream row(Link link) {
    return IntStream.of(
        number(link.predecessor()),
        link.type().fromFinish() ? 1 : 0,
        number(link.successor()),
        link.type().toFinish() ? 1 : 0,
        link.lag());
  }

  private int number(String id) {
    return project.indexOf(id) + 1;
  }

  private void assign(String name, int count) {
    text.append(name).append(" = ").append(count).append(";\n");
  }

  private void assign(String name, IntStream numbers) {
    text.append(name).append(" = [").append(list(numbers)).append("];\n");
  }

  /** This form also serves a matrix with no rows. */
  private void assign(String name, int columns, Stream<IntStream> rows) {
    List<String> lines = rows.map(row -> "\n  " + list(row)).toList();
    text.append(name).append(" = array2d(1..").append(lines.size()).append(", 1..").append(columns);
    text.append(", [").append(columns == 0 ? "" : String.join(",", lines)).append("]);\n");
  }

  private static String list(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }
}
