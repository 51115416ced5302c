package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;

/** Reads the data of the MiniZinc benchmark model, or of the one with modes and maximum lags. */
public final class MiniZincReader {
  private MiniZincReader() {}

  public static Project read(Source source) throws InputException {
    MiniZincData data = new MiniZincData(source);
    if (data.has("n_modes")) {
      return new MiniZincModesReader(data).read();
    }
    data.requireOnly(MiniZincData.TEXTBOOK_NAMES);
    int activities = data.numbers("n_tasks", 1)[0];
    int resources = data.numbers("n_res", 1)[0];
    NumberedProject project = new NumberedProject(data.tokens, activities, resources, 0);
    System.arraycopy(data.numbers("rc", resources), 0, project.columns.capacities, 0, resources);
    int[] durations = data.numbers("d", activities);
    int[] demands = data.matrix("rr", resources, activities, "demands for each resource");
    for (int activity = 0; activity < activities; activity++) {
      int task = activity;
      project.addMode(task, durations[task], resource -> demands[resource * activities + task]);
    }
    MiniZincData.Value successors = data.value("suc");
    if (successors.rows().size() != activities) {
      throw source.error(
          successors.line(),
          "suc has " + successors.rows().size() + " sets, but there are " + activities + " tasks");
    }
    for (int activity = 0; activity < activities; activity++) {
      project.setSuccessors(
          activity, successors.rows().get(activity), successors.lines().get(activity));
    }
    return project.build(source, 0);
  }
}
