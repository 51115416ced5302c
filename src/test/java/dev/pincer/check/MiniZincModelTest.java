package dev.pincer.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.ProjectFiles;
import dev.pincer.io.benchmark.Numbering;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.testing.Claims;
import dev.pincer.testing.Enumeration;
import dev.pincer.testing.MixedProjects;
import dev.pincer.testing.MixedProjects.Feature;
import dev.pincer.testing.RandomProjects;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiniZincModelTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void agreesWithEnumeration(int seed) throws Exception {
    Project project = numbered(RandomProjects.create(seed, 6, false));
    String output = solve(project);
    assertThat(output).contains("makespan = " + Enumeration.optimum(project).getAsInt() + ";");
    assertThat(output).contains("==========");
    int[] starts = lastArray(output, "start");
    assertThat(Checker.check(Schedule.of(project, starts)).problems()).isEmpty();
  }

  @Test
  void findsNoScheduleWhenADemandIsAboveCapacity() throws Exception {
    Project project = Claims.crowded().toBuilder().replace(Resource.of("crew", 1)).build();
    assertThat(solve(numbered(project))).contains("UNSATISFIABLE");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theModelWithModesAndMaximumLagsAgreesWithEnumeration(int seed) throws Exception {
    Set<Feature> features =
        List.of(
                Set.of(Feature.MODES),
                Set.of(Feature.MAXIMUM_LAGS),
                Set.of(Feature.MODES, Feature.MAXIMUM_LAGS))
            .get(seed % 3);
    Project project = Numbering.apply(timeless(MixedProjects.create(seed, 5, features)), false);
    String output = solve(project, "models/mrcpsp-max.mzn");
    assertThat(ProjectFiles.read(folder.resolve("project.dzn"))).isEqualTo(project);
    OptionalInt optimum = Enumeration.optimum(project);
    if (optimum.isEmpty()) {
      assertThat(output).contains("UNSATISFIABLE");
      return;
    }
    assertThat(output).contains("makespan = " + optimum.getAsInt() + ";", "==========");
    int[] modes = Arrays.stream(lastArray(output, "mode")).map(mode -> mode - 1).toArray();
    Schedule schedule = Schedule.of(project, lastArray(output, "start")).withModes(modes);
    assertThat(Checker.check(schedule).problems()).isEmpty();
  }

  private static int[] lastArray(String output, String name) {
    int begin = output.lastIndexOf(name + " = [") + name.length() + 4;
    String list = output.substring(begin, output.indexOf(']', begin));
    return Arrays.stream(list.split(", ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  /** Leaves out the dates, changes of capacity and costs, which the format does not hold. */
  private static Project timeless(Project project) {
    Project.Builder kept = Project.builder();
    project.resources().forEach(resource -> kept.resource(resource.id(), resource.capacity()));
    project.budgets().forEach(kept::budget);
    for (Activity activity : project.activities()) {
      List<Mode> modes =
          activity.modes().stream().map(own -> own.toBuilder().cost(0).build()).toList();
      kept.activity(Activity.builder(activity.id()).modes(modes).build());
    }
    project.links().forEach(kept::link);
    project.maximumLags().forEach(kept::maximumLag);
    return kept.build();
  }

  private String solve(Project project) throws IOException, InterruptedException {
    return solve(project, "models/rcpsp.mzn");
  }

  private String solve(Project project, String model) throws IOException, InterruptedException {
    String program = SharedData.program("minizinc").toString();
    Path data = folder.resolve("project.dzn");
    ProjectFiles.write(project, data);
    Process process =
        new ProcessBuilder(program, "--time-limit", "60000", model, data.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** The format has no names, and its writer refuses to drop them. */
  private static Project numbered(Project project) {
    Project.Builder numbered = Project.builder();
    List<Resource> resources = project.resources();
    for (int index = 0; index < resources.size(); index++) {
      numbered.resource("R" + (index + 1), resources.get(index).capacity());
    }
    for (Activity activity : project.activities()) {
      Activity.Builder copy =
          Activity.builder(number(project, activity.id())).duration(activity.duration());
      for (int index = 0; index < resources.size(); index++) {
        copy.demand("R" + (index + 1), activity.demand(resources.get(index).id()));
      }
      numbered.activity(copy.build());
    }
    for (Link link : project.links()) {
      numbered.link(number(project, link.predecessor()), number(project, link.successor()));
    }
    return numbered.build();
  }

  private static String number(Project project, String id) {
    return String.valueOf(project.indexOf(id) + 1);
  }
}
