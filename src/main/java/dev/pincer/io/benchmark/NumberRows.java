package dev.pincer.io.benchmark;

import dev.pincer.io.support.ProjectFeature;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A project as the rows of numbers that the writers of all benchmark formats need. */
final class NumberRows {
  private final Project project;

  /**
   * Takes a project, or refuses one of which a format would drop something.
   *
   * @param held what the format holds beyond the textbook problem
   * @param numbered whether the project has the ids that the format gives when it is read
   */
  NumberRows(Project project, Set<ProjectFeature> held, boolean numbered) {
    List<String> lost = new ArrayList<>(ProjectFeature.lostFrom(project, held));
    if (!numbered) {
      lost.add("ids and names (convert --drop-names allows that)");
    }
    if (!lost.isEmpty()) {
      throw new IllegalArgumentException(
          "this format would drop " + String.join(", ", lost) + "; .json holds everything");
    }
    this.project = project;
  }

  /** Returns the capacities and then the budgets. */
  IntStream capacities() {
    return IntStream.concat(
        project.resources().stream().mapToInt(resource -> resource.capacity()),
        project.budgets().values().stream().mapToInt(Integer::intValue));
  }

  /** Returns the duration, the demands and then the uses. */
  IntStream of(Mode mode) {
    return IntStream.concat(
        IntStream.of(mode.duration()),
        IntStream.concat(
            project.resources().stream().mapToInt(resource -> mode.demand(resource.id())),
            project.budgets().keySet().stream().mapToInt(mode::use)));
  }

  /** Returns one line of numbers in columns. */
  static String row(IntStream... parts) {
    return Arrays.stream(parts)
        .flatMapToInt(part -> part)
        .mapToObj(Integer::toString)
        .map(number -> " ".repeat(Math.max(1, 5 - number.length())) + number)
        .collect(Collectors.joining("", "", "\n"));
  }

  static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
