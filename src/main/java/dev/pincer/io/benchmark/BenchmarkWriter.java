package dev.pincer.io.benchmark;

import static dev.pincer.io.benchmark.NumberRows.bytes;
import static dev.pincer.io.benchmark.NumberRows.row;

import dev.pincer.io.support.ProjectFeature;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the benchmark formats whose links are plain precedences between activities 1..n. */
public final class BenchmarkWriter {
  private static final String RULE = "*".repeat(72) + "\n";

  private final Project project;
  private final NumberRows rows;
  private final int size;
  private final int resources;
  private final int criticalPath;
  private final Arcs successors;

  /** Takes a project, or refuses one that is more than the textbook problem. */
  public BenchmarkWriter(Project project) {
    this(project, Set.of());
  }

  private BenchmarkWriter(Project project, Set<ProjectFeature> held) {
    this.project = project;
    rows = new NumberRows(project, held, Numbering.fits(project, Numbering.ids("sm")));
    resources = project.resources().size();
    Network network = Network.inSteps(project, project.horizon());
    size = network.size();
    criticalPath = network.criticalPath();
    successors = network.successors();
  }

  /** Returns PSPLIB's multi-mode file, or refuses a project of which it would drop something. */
  public static byte[] multiMode(Project project) {
    return new BenchmarkWriter(project, Set.of(ProjectFeature.MODES, ProjectFeature.BUDGETS))
        .psplib();
  }

  public byte[] psplib() {
    String captions = captions("R", resources) + captions("N", project.budgets().size());
    StringBuilder text =
        new StringBuilder(RULE)
            .append("file with basedata            : none\ninitial value random generator: 0\n")
            .append(RULE)
            .append("projects                      :  1\njobs (incl. supersource/sink ):  ")
            .append(size)
            .append("\nhorizon                       :  ")
            .append(project.horizon())
            .append("\nRESOURCES\n  - renewable                 :  ")
            .append(resources)
            .append("   R\n  - nonrenewable              :  ")
            .append(project.budgets().size())
            .append("   N\n  - doubly constrained        :  0   D\n")
            .append(RULE)
            .append("PROJECT INFORMATION:\npronr.  #jobs rel.date duedate tardcost  MPM-Time\n")
            .append(row(IntStream.of(1, Math.max(0, size - 2), 0, criticalPath, 0, criticalPath)))
            .append(RULE)
            .append("PRECEDENCE RELATIONS:\njobnr.    #modes  #successors   successors\n");
    for (int activity = 0; activity < size; activity++) {
      text.append(
          row(
              IntStream.of(activity + 1, modesOf(activity).size(), successors.count(activity)),
              successorsOf(activity)));
    }
    text.append(RULE)
        .append("REQUESTS/DURATIONS:\njobnr. mode duration")
        .append(captions)
        .append('\n')
        .append("-".repeat(72))
        .append('\n');
    for (int activity = 0; activity < size; activity++) {
      List<Mode> modes = modesOf(activity);
      text.append(row(IntStream.of(activity + 1, 1), rows.of(modes.get(0))));
      for (int mode = 1; mode < modes.size(); mode++) {
        text.append("     ").append(row(IntStream.of(mode + 1), rows.of(modes.get(mode))));
      }
    }
    text.append(RULE)
        .append("RESOURCEAVAILABILITIES:\n")
        .append(captions)
        .append('\n')
        .append(row(rows.capacities()))
        .append(RULE);
    return bytes(text);
  }

  public byte[] patterson() {
    StringBuilder text =
        new StringBuilder(row(IntStream.of(size, resources))).append(row(rows.capacities()));
    for (int activity = 0; activity < size; activity++) {
      text.append(
          row(
              rows.of(modesOf(activity).get(0)),
              IntStream.of(successors.count(activity)),
              successorsOf(activity)));
    }
    return bytes(text);
  }

  public byte[] miniZinc() {
    String demands =
        project.resources().stream()
            .map(
                resource ->
                    list(
                        project.activities().stream()
                            .mapToInt(activity -> activity.demand(resource.id()))))
            .collect(Collectors.joining("\n      | ", "[| ", " |]"));
    return bytes(
        "n_res = "
            + resources
            + ";\nrc = ["
            + list(rows.capacities())
            + "];\nn_tasks = "
            + size
            + ";\nd = ["
            + list(project.activities().stream().mapToInt(activity -> activity.duration()))
            + "];\nrr = "
            + (resources == 0 ? "array2d(1..0, 1.." + size + ", [])" : demands)
            + IntStream.range(0, size)
                .mapToObj(activity -> "{" + list(successorsOf(activity)) + "}")
                .collect(Collectors.joining(",\n       ", ";\nsuc = [", "];\n")));
  }

  private IntStream successorsOf(int activity) {
    return Arrays.stream(
            successors.other(), successors.first()[activity], successors.first()[activity + 1])
        .map(index -> index + 1);
  }

  private List<Mode> modesOf(int activity) {
    return project.activities().get(activity).modes();
  }

  private static String captions(String kind, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> "  " + kind + " " + number)
        .collect(Collectors.joining());
  }

  private static String list(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }
}
