package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the data of {@code models/mrcpsp-max.mzn}, which says what each name means. */
final class MiniZincModesReader {
  /** The predecessor and its end, the successor and its end, and the lag. */
  static final int LINK_COLUMNS = 5;

  private final MiniZincData data;
  private final int activities;

  MiniZincModesReader(MiniZincData data) throws InputException {
    this.data = data;
    data.requireOnly(MiniZincData.GENERAL_NAMES);
    activities = count("n_tasks");
  }

  Project read() throws InputException {
    int resources = count("n_res");
    int budgets = count("n_budgets");
    ResourceColumns columns = new ResourceColumns(data.tokens, resources, budgets);
    System.arraycopy(data.numbers("rc", resources), 0, columns.capacities, 0, resources);
    System.arraycopy(data.numbers("budget", budgets), 0, columns.capacities, resources, budgets);
    int[] pinned = data.numbers("pinned", activities);
    try {
      List<List<Mode>> modes = modes(columns, resources, budgets);
      Project.Builder project = columns.newProject();
      for (int index = 0; index < activities; index++) {
        if (modes.get(index).isEmpty()) {
          throw error("task", "task " + (index + 1) + " has no mode");
        }
        Activity.Builder activity =
            Activity.builder(Integer.toString(index + 1)).modes(modes.get(index));
        project.activity(
            (flag("pinned", pinned[index]) ? activity.fixedStart(0) : activity).build());
      }
      links("link", count("n_links")).forEach(project::link);
      links("maximum", count("n_maxima")).forEach(project::maximumLag);
      return project.build();
    } catch (InvalidProjectException e) {
      throw data.source.error(0, String.valueOf(e.getMessage()));
    }
  }

  private List<List<Mode>> modes(ResourceColumns columns, int resources, int budgets)
      throws InputException {
    int count = count("n_modes");
    columns.requireRoomFor(count);
    int[] tasks = data.numbers("task", count);
    int[] durations = data.numbers("d", count);
    int[] demands = data.matrix("rr", resources, count, "demands for each resource");
    int[] uses = data.matrix("use", budgets, count, "uses for each budget");
    List<List<Mode>> modes = new ArrayList<>();
    while (modes.size() < activities) {
      modes.add(new ArrayList<>(1));
    }
    for (int index = 0; index < count; index++) {
      int mode = index;
      modes
          .get(task("task", tasks[mode]) - 1)
          .add(
              columns.mode(
                  durations[mode],
                  column ->
                      column < resources
                          ? demands[column * count + mode]
                          : uses[(column - resources) * count + mode]));
    }
    return modes;
  }

  private List<Link> links(String name, int count) throws InputException {
    int[] cells = data.matrix(name, count, LINK_COLUMNS, "numbers for each link");
    List<Link> links = new ArrayList<>();
    for (int first = 0; first < cells.length; first += LINK_COLUMNS) {
      boolean fromFinish = flag(name, cells[first + 1]);
      boolean toFinish = flag(name, cells[first + 3]);
      links.add(
          Link.of(
              Integer.toString(task(name, cells[first])),
              Integer.toString(task(name, cells[first + 2])),
              Arrays.stream(Link.Type.values())
                  .filter(type -> type.fromFinish() == fromFinish && type.toFinish() == toFinish)
                  .findFirst()
                  .orElseThrow(),
              cells[first + 4]));
    }
    return links;
  }

  private int count(String name) throws InputException {
    return data.numbers(name, 1)[0];
  }

  private int task(String name, int number) throws InputException {
    if (number < 1 || number > activities) {
      throw error(name, name + " has the unknown task " + number);
    }
    return number;
  }

  private boolean flag(String name, int number) throws InputException {
    if (number != 0 && number != 1) {
      throw error(name, name + " has " + number + " where there must be 0 or 1");
    }
    return number == 1;
  }

  private InputException error(String name, String cause) throws InputException {
    return data.source.error(data.value(name).line(), cause);
  }
}
