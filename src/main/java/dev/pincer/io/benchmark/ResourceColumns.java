package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The resources R1..Rk and then the budgets N1..Nk, in which order all formats list them. */
final class ResourceColumns {
  final int[] capacities;

  private final Tokens tokens;
  private final int resources;
  private final String[] ids;

  ResourceColumns(Tokens tokens, int resources, int budgets) {
    this.tokens = tokens;
    this.resources = resources;
    capacities = new int[resources + budgets];
    ids = new String[capacities.length];
    Arrays.setAll(
        ids, column -> column < resources ? "R" + (column + 1) : "N" + (column - resources + 1));
  }

  int count() {
    return ids.length;
  }

  /** Refuses a table of so many rows of demands, if it is too large. */
  void requireRoomFor(long rows) throws InputException {
    if (rows * ids.length > Limits.DEMAND_CELLS) {
      throw tokens.error(
          "the number of activities times the number of resources is above the limit of "
              + Limits.DEMAND_CELLS);
    }
  }

  void readCapacities() throws InputException {
    for (int column = 0; column < ids.length; column++) {
      capacities[column] =
          tokens.number("the capacity of resource " + ids[column], Limits.QUANTITY);
    }
  }

  /** Reads a duration, and then an amount for each column. */
  Mode readMode(String activityId) throws InputException {
    int duration = tokens.number("the duration of activity " + activityId, Limits.HORIZON);
    String what = "a demand of activity " + activityId;
    int[] amounts = new int[ids.length];
    for (int column = 0; column < ids.length; column++) {
      amounts[column] = tokens.number(what, Limits.QUANTITY);
    }
    return mode(duration, column -> amounts[column]);
  }

  Mode mode(int duration, IntUnaryOperator amountInColumn) {
    Mode.Builder mode = Mode.builder().duration(duration);
    for (int column = 0; column < ids.length; column++) {
      if (column < resources) {
        mode.demand(ids[column], amountInColumn.applyAsInt(column));
      } else {
        mode.use(ids[column], amountInColumn.applyAsInt(column));
      }
    }
    return mode.build();
  }

  int amount(Mode mode, int column) {
    return column < resources ? mode.demand(ids[column]) : mode.use(ids[column]);
  }

  /** Starts a project that has these resources and budgets. */
  Project.Builder newProject() {
    Project.Builder project = Project.builder();
    for (int column = 0; column < ids.length; column++) {
      if (column < resources) {
        project.resource(ids[column], capacities[column]);
      } else {
        project.budget(ids[column], capacities[column]);
      }
    }
    return project;
  }
}
