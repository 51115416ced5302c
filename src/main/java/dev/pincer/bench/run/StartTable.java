package dev.pincer.bench.run;

import dev.pincer.bench.csv.CsvRow;
import dev.pincer.bench.plan.InstanceId;
import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Another program's schedules, as a table of instance, activity and start. An activity with several
 * modes needs its mode, counted from 1, and one that is under way may say when it resumes.
 */
final class StartTable {
  private static final double ROUNDING = 1e-6;

  private final Source source;
  private final Map<InstanceId, List<Start>> starts = new HashMap<>();

  private record Start(String activity, double time, double mode, double resume, int line) {}

  StartTable(Path file) throws InputException {
    source = Source.of(file, ReadOptions.defaults());
    CsvRow.readAll(
        source,
        List.of("instance", "activity", "start"),
        row ->
            starts
                .computeIfAbsent(
                    new InstanceId(row.text("set"), row.text("instance")), id -> new ArrayList<>())
                .add(
                    new Start(
                        row.text("activity"),
                        row.number("start"),
                        row.number("mode"),
                        row.number("resume"),
                        row.line())));
  }

  /** Returns an instance's schedule, which is complete but may be infeasible. */
  Schedule schedule(InstanceId instance, Project project) throws InputException {
    List<Start> rows =
        starts.getOrDefault(
            instance, starts.getOrDefault(new InstanceId("", instance.name()), List.of()));
    if (rows.isEmpty()) {
      throw source.error(0, "there is no schedule for this instance");
    }
    int[] steps = new int[project.activities().size()];
    int[] modes = new int[steps.length];
    Map<Integer, Integer> resumes = new HashMap<>();
    BitSet seen = new BitSet();
    for (Start row : rows) {
      String activity = "activity " + Source.quote(row.activity);
      int index = project.indexOf(row.activity);
      if (index < 0 || seen.get(index)) {
        throw source.error(
            row.line, activity + (index < 0 ? " is not in the project" : " is listed twice"));
      }
      seen.set(index);
      steps[index] = step(row, "start", row.time * project.stepsPerPeriod());
      modes[index] = mode(row, project.activities().get(index).modes().size());
      if (!Double.isNaN(row.resume)) {
        resumes.put(index, step(row, "resume", row.resume * project.stepsPerPeriod()));
      }
    }
    if (seen.cardinality() < steps.length) {
      String id = project.activities().get(seen.nextClearBit(0)).id();
      throw source.error(rows.get(0).line, "activity " + Source.quote(id) + " has no start");
    }
    Schedule schedule = Schedule.of(project, steps).withModes(modes);
    int[] resumed = schedule.resumes();
    resumes.forEach((index, time) -> resumed[index] = time);
    return schedule.withResumes(resumed);
  }

  private int step(Start row, String column, double time) throws InputException {
    if (Double.isNaN(time) || Math.abs(time - (int) Math.rint(time)) > ROUNDING) {
      throw source.error(
          row.line,
          "the "
              + column
              + " of activity "
              + Source.quote(row.activity)
              + " is missing, too large or between two steps");
    }
    return (int) Math.rint(time);
  }

  private int mode(Start row, int count) throws InputException {
    double mode = count == 1 && Double.isNaN(row.mode) ? 1 : row.mode;
    if (!(mode >= 1 && mode <= count && mode == Math.rint(mode))) {
      throw source.error(
          row.line,
          "activity "
              + Source.quote(row.activity)
              + " needs a number from 1 to "
              + count
              + " in the column mode");
    }
    return (int) mode - 1;
  }
}
