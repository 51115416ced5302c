package dev.pincer.io.json;

import dev.pincer.io.InputException;
import dev.pincer.io.ResultMismatchException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.derived.Subject;
import dev.pincer.model.network.Limits;
import dev.pincer.model.network.Periods;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reads a result, Pincer's or another program's. Only the activities' ids and starts are required,
 * with a mode where there is a choice, and a time to resume for work that is under way.
 */
public final class ResultReader {
  /** How far from a whole step a time in periods may lie, through rounding of its decimals. */
  private static final double ROUNDING = 1e-6;

  private final Source source;
  private final Project project;

  private ResultReader(Source source, Project project) {
    this.source = source;
    this.project = project;
  }

  public static Result read(Source source, Project project) throws InputException {
    return read(source, project, null);
  }

  /** Reads a result whose proof, if it has one, may lie beside the given file. */
  public static Result read(Source source, Project project, @Nullable Path file)
      throws InputException {
    return read(JsonNode.parse(source), source, project, file);
  }

  static Result read(JsonNode root, Source source, Project project, @Nullable Path file)
      throws InputException {
    return new ResultReader(source, project).read(root, file);
  }

  private Result read(JsonNode root, @Nullable Path file) throws InputException {
    root.requireFormat(ResultWriter.FORMAT);
    if (!root.has("status") && !root.has("activities")) {
      throw root.error("this is not a result: it has neither 'status' nor 'activities'");
    }
    Objective objective =
        choice(root, "objective", root.has("npv") ? Objective.NPV : Objective.MAKESPAN);
    Result.Builder result =
        Result.builder(project)
            .objective(objective)
            .status(choice(root, "status", Status.FEASIBLE))
            .lowerBound(root.has("lowerBound") ? steps(root.get("lowerBound")) : 0)
            .certifiedLowerBound(
                root.has("certifiedLowerBound") ? steps(root.get("certifiedLowerBound")) : 0)
            .lowerBoundSource(root.text("lowerBoundSource", ""))
            .method(root.text("method", ""))
            .seed(root.has("seed") ? root.get("seed").longValue() : 0)
            .schedules(root.has("schedules") ? root.get("schedules").longValue() : 0)
            .seconds(root.number("seconds", 0))
            .confirmedBy(root.texts("confirmedBy"))
            .conflict(root.texts("conflict"))
            .notes(root.texts("notes"))
            .history(history(root, objective == Objective.NPV ? 1 : project.stepsPerPeriod()));
    optional(root, "npv", 1).ifPresent(result::npv);
    optional(root, "npvUpperBound", 1).ifPresent(result::npvUpperBound);
    if (root.has("horizon")) {
      result.horizon(steps(root.get("horizon")));
    }
    if (!root.items("activities").isEmpty() || root.has("makespan")) {
      result.schedule(schedule(root));
    }
    readRelaxed(root, result);
    List<WhatIf> whatIf = new ArrayList<>();
    for (JsonNode entry : root.items("whatIf")) {
      whatIf.add(whatIf(entry));
    }
    Project subject = Subject.of(result.whatIf(whatIf).build());
    return result.certificates(CertificateJson.readAll(root, source, subject, file)).build();
  }

  private void readRelaxed(JsonNode root, Result.Builder result) throws InputException {
    if (!root.has("relaxed")) {
      return;
    }
    List<Breach> breaches = new ArrayList<>();
    for (JsonNode entry : root.items("relaxed")) {
      String activity = entry.get("activity").text();
      JsonNode amount = entry.get("amount");
      breaches.add(
          switch (choice(entry.get("constraint"), "constraint", Breach.Kind.class)) {
            case DEADLINE -> Breach.deadline(activity, steps(amount));
            case FIXED_START -> Breach.fixedStart(activity, steps(amount));
            case CAPACITY ->
                Breach.capacity(activity, entry.get("resource").text(), amount.intValue());
          });
    }
    result.relaxed(breaches);
    result.latenessBound(root.has("latenessBound") ? total(root.get("latenessBound")) : 0);
    if (root.has("lateness") && total(root.get("lateness")) != result.build().lateness()) {
      throw mismatch(root.get("lateness"), "the lateness is not the sum of what is listed");
    }
  }

  private WhatIf whatIf(JsonNode entry) throws InputException {
    OptionalInt makespan =
        entry.has("makespan") ? OptionalInt.of(steps(entry.get("makespan"))) : OptionalInt.empty();
    return WhatIf.of(
        entry.get("resource").text(),
        entry.get("capacity").intValue(),
        choice(entry, "status", makespan.isPresent() ? Status.FEASIBLE : Status.UNKNOWN),
        makespan,
        entry.has("lowerBound") ? steps(entry.get("lowerBound")) : 0);
  }

  /** Returns the entry of each activity, in the project's order. */
  private JsonNode[] entries(JsonNode root) throws InputException {
    JsonNode[] entries = new JsonNode[project.activities().size()];
    BitSet seen = new BitSet();
    for (JsonNode entry : root.items("activities")) {
      String id = entry.get("id").text();
      int index = project.indexOf(id);
      if (index < 0 || seen.get(index)) {
        throw mismatch(
            entry,
            "activity "
                + Source.quote(id)
                + (index < 0 ? " is not in the project" : " is listed twice"));
      }
      seen.set(index);
      entries[index] = entry;
    }
    if (seen.cardinality() < entries.length) {
      throw mismatch(
          root,
          "activity " + project.activities().get(seen.nextClearBit(0)).id() + " has no start");
    }
    return entries;
  }

  /** Returns the position of an activity's mode, which the file counts from 1. */
  private int mode(JsonNode entry, Activity activity) throws InputException {
    int count = activity.modes().size();
    if (!entry.has("mode") && count == 1) {
      return 0;
    }
    double number =
        entry.has("mode") && entry.get("mode").isNumber() ? entry.get("mode").number() : 0;
    if (number < 1 || number > count || number != Math.rint(number)) {
      throw mismatch(
          entry, "activity " + activity.id() + " needs a 'mode', as a number from 1 to " + count);
    }
    return (int) number - 1;
  }

  private Schedule decisions(JsonNode root, JsonNode[] entries) throws InputException {
    int[] starts = new int[entries.length];
    int[] modes = new int[entries.length];
    int[] resumes = new int[entries.length];
    for (int index = 0; index < entries.length; index++) {
      Activity activity = project.activities().get(index);
      starts[index] = steps(entries[index].get("start"));
      modes[index] = mode(entries[index], activity);
      if (ResultDates.isUnderWay(activity)) {
        if (!entries[index].has("resume")) {
          throw mismatch(
              entries[index], "activity " + activity.id() + " is under way, but has no 'resume'");
        }
        resumes[index] = steps(entries[index].get("resume"));
      }
    }
    try {
      return Schedule.of(project, starts).withModes(modes).withResumes(resumes);
    } catch (IllegalArgumentException tooLate) {
      throw mismatch(root, String.valueOf(tooLate.getMessage()));
    }
  }

  private Schedule schedule(JsonNode root) throws InputException {
    JsonNode[] entries = entries(root);
    Schedule schedule = decisions(root, entries);
    for (int index = 0; index < entries.length; index++) {
      JsonNode entry = entries[index];
      if (entry.has("finish") && steps(entry.get("finish")) != schedule.finish(index)) {
        throw mismatch(
            entry,
            "the finish of activity "
                + project.activities().get(index).id()
                + " is not its start plus its duration, which is "
                + Periods.format(project, schedule.finish(index)));
      }
    }
    if (root.has("makespan") && steps(root.get("makespan")) != schedule.makespan()) {
      throw mismatch(
          root.get("makespan"),
          "the makespan is not the latest finish, which is "
              + Periods.format(project, schedule.makespan()));
    }
    return schedule;
  }

  private static List<Progress> history(JsonNode root, int scale) throws InputException {
    List<Progress> history = new ArrayList<>();
    for (JsonNode event : root.items("history")) {
      history.add(
          Progress.of(
              event.number("seconds", 0),
              optional(event, "best", scale),
              optional(event, "bound", scale),
              event.text("source", "")));
    }
    return history;
  }

  private static OptionalDouble optional(JsonNode node, String name, int scale)
      throws InputException {
    return node.has(name)
        ? OptionalDouble.of(node.get(name).number() * scale)
        : OptionalDouble.empty();
  }

  private int steps(JsonNode node) throws InputException {
    return (int) wholeSteps(node, 2.0 * Limits.HORIZON);
  }

  /** Reads a sum of times. */
  private long total(JsonNode node) throws InputException {
    return wholeSteps(node, 2.0 * Limits.HORIZON * Limits.ACTIVITIES);
  }

  private long wholeSteps(JsonNode node, double limit) throws InputException {
    double steps = node.number() * project.stepsPerPeriod();
    if (Math.abs(steps - Math.rint(steps)) > ROUNDING || Math.abs(steps) > limit) {
      throw mismatch(
          node,
          "the time "
              + node.number()
              + " is too large or not a whole number of the project's steps");
    }
    return (long) Math.rint(steps);
  }

  private static <T extends Enum<T>> T choice(JsonNode root, String name, T fallback)
      throws InputException {
    return root.has(name) ? choice(root.get(name), name, fallback.getDeclaringClass()) : fallback;
  }

  private static <T extends Enum<T>> T choice(JsonNode node, String name, Class<T> type)
      throws InputException {
    for (T constant : type.getEnumConstants()) {
      if (ResultWriter.word(constant).equalsIgnoreCase(node.text())) {
        return constant;
      }
    }
    throw node.error("unknown " + name + " " + Source.quote(node.text()));
  }

  private InputException mismatch(JsonNode node, String cause) {
    return new ResultMismatchException(source.name(), node.line(), cause);
  }
}
