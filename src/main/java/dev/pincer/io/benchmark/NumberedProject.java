package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Collects a project whose activities are 1..n and whose links are plain precedences. */
final class NumberedProject {
  final ResourceColumns columns;

  private final Tokens tokens;
  private final List<List<Mode>> modes = new ArrayList<>();
  private final int[][] successors;
  private final int[] lines;
  private int links;

  NumberedProject(Tokens tokens, int activities, int resources, int budgets) throws InputException {
    this.tokens = tokens;
    columns = new ResourceColumns(tokens, resources, budgets);
    columns.requireRoomFor(activities);
    while (modes.size() < activities) {
      modes.add(new ArrayList<>(1));
    }
    successors = new int[activities][0];
    lines = new int[activities];
  }

  /** Reads the duration and the demands of an activity's next mode. */
  void readMode(int activity) throws InputException {
    modes.get(activity).add(columns.readMode(Integer.toString(activity + 1)));
  }

  void addMode(int activity, int duration, IntUnaryOperator amountInColumn) {
    modes.get(activity).add(columns.mode(duration, amountInColumn));
  }

  /** Reads a count and then that many successors. */
  void readSuccessors(int activity) throws InputException {
    int[] list =
        new int
            [tokens.number("the number of successors of activity " + (activity + 1), Limits.LINKS)];
    String what = "a successor of activity " + (activity + 1);
    int line = tokens.line();
    for (int i = 0; i < list.length; i++) {
      list[i] = tokens.number(what, Integer.MAX_VALUE);
      if (list[i] < 1 || list[i] > lines.length) {
        throw tokens.error("activity " + (activity + 1) + " has the unknown successor " + list[i]);
      }
    }
    setSuccessors(activity, list, line);
  }

  void setSuccessors(int activity, int[] list, int line) throws InputException {
    links += list.length;
    if (links > Limits.LINKS) {
      throw tokens.error("the number of links is above the limit of " + Limits.LINKS);
    }
    successors[activity] = list;
    lines[activity] = line;
  }

  /** Returns the project, in which no activity starts before the release time. */
  Project build(Source source, int release) throws InputException {
    String[] ids = new String[lines.length];
    Arrays.setAll(ids, activity -> Integer.toString(activity + 1));
    try {
      Project.Builder project = columns.newProject();
      for (int index = 0; index < ids.length; index++) {
        project.activity(
            Activity.builder(ids[index]).modes(modes.get(index)).release(release).build());
        for (int successor : successors[index]) {
          project.link(
              ids[index],
              successor >= 1 && successor <= ids.length
                  ? ids[successor - 1]
                  : Integer.toString(successor));
        }
      }
      return project.build();
    } catch (InvalidProjectException e) {
      throw source.error(
          e.activityId().map(id -> lines[Integer.parseInt(id) - 1]).orElse(0),
          String.valueOf(e.getMessage()));
    }
  }
}
