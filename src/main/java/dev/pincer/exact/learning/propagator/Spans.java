package dev.pincer.exact.learning.propagator;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.model.network.IndexedMode;

/**
 * Gives each activity exactly one mode, and keeps its start and finish as far apart as an open mode
 * needs. Each bound of one end passes to the other in one of four <em>directions</em>: bit 0 is set
 * for latest times, and bit 1 if it passes from the finish to the start.
 */
public final class Spans implements Reason {
  private static final int DIRECTIONS = 4;
  private static final int FROM_FINISH = 2;

  /** The data of the literals that one mode's Boolean gives another's. */
  private static final int EXCLUSION = DIRECTIONS;

  private final Trail trail;
  private final ModeVariables variables;

  public Spans(ModeVariables variables, Trail trail) {
    this.variables = variables;
    this.trail = trail;
  }

  /** Passes on the side of a start, a mode or a finish; returns false on a conflict. */
  public boolean propagate(int side) {
    int variable = side >> 1;
    int activity = variables.owner(variable);
    if (!variables.isMode(variable)) {
      return pass(activity, (variable == activity ? 0 : FROM_FINISH) | (side & 1));
    }
    if ((side & 1) == 0) {
      return closeOthers(activity, variable - variables.mode(activity, 0));
    }
    return choose(activity)
        && pass(activity, 0)
        && pass(activity, 1)
        && pass(activity, FROM_FINISH)
        && pass(activity, FROM_FINISH | 1);
  }

  private boolean closeOthers(int activity, int chosen) {
    for (int position = 0; position < modes(activity).length; position++) {
      if (position != chosen
          && !trail.set(variables.closed(activity, position), this, data(EXCLUSION, chosen))) {
        return false;
      }
    }
    return true;
  }

  /** Chooses the only open mode, if it has come to that; returns false if there is none. */
  public boolean choose(int activity) {
    int last = 0;
    int open = 0;
    for (int position = 0; position < modes(activity).length; position++) {
      if (variables.isOpen(trail, activity, position)) {
        last = position;
        open++;
      }
    }
    return open > 1
        || trail.set(Literal.not(variables.closed(activity, last)), this, data(EXCLUSION, last));
  }

  private boolean pass(int activity, int direction) {
    IndexedMode[] modes = modes(activity);
    int source = trail.bounds[sourceOf(activity, direction)];
    int target = sourceOf(activity, direction ^ FROM_FINISH);
    int least = Integer.MAX_VALUE;
    for (int position = 0; position < modes.length; position++) {
      if (variables.isOpen(trail, activity, position)) {
        int value = across(modes[position], direction, source);
        if (value + trail.bounds[target ^ 1] <= 0) {
          least = Math.min(least, value);
        } else if (!trail.set(
            variables.closed(activity, position), this, data(direction, position))) {
          return false;
        }
      }
    }
    // With no mode left, the last one to close brings the conflict.
    return least == Integer.MAX_VALUE || trail.set(Literal.of(target, least), this, direction);
  }

  /** Returns the bound that a side's bound gives the same side of the other end. */
  private static int across(IndexedMode mode, int direction, int bound) {
    return switch (direction) {
      case 0 -> mode.finish(bound);
      case 1 -> -lastFinish(mode, -bound);
      case FROM_FINISH -> mode.nextStart(mode.lastStart(bound - 1) + 1);
      default -> -mode.lastStart(-bound);
    };
  }

  /** Returns the last finish of a start that is no later than a time. */
  private static int lastFinish(IndexedMode mode, int startBy) {
    int duration = mode.duration();
    return duration == 0
        ? startBy
        : mode.time().timeOf(mode.time().workBefore(startBy + 1) - 1 + duration);
  }

  /** Returns the weakest bound from which a value follows: the opposite direction says so. */
  private static int needed(IndexedMode mode, int direction, int value) {
    return 1 - across(mode, direction ^ (DIRECTIONS - 1), 1 - value);
  }

  private int sourceOf(int activity, int direction) {
    return 2 * (direction < FROM_FINISH ? activity : variables.finish(activity)) + (direction & 1);
  }

  private IndexedMode[] modes(int activity) {
    return variables.network.modes(activity);
  }

  private static long data(int kind, int position) {
    return ((long) position << Integer.SIZE) | kind;
  }

  @Override
  public void explain(long literal, long data, int entry, Explanation why) {
    int side = Literal.side(literal);
    int activity = variables.owner(side >> 1);
    int direction = (int) data;
    int position = (int) (data >> Integer.SIZE);
    if (direction == EXCLUSION) {
      explainExclusion(activity, position, (side & 1) == 0, why);
    } else if (variables.isMode(side >> 1)) {
      int opposite = sourceOf(activity, direction ^ (DIRECTIONS - 1));
      int bound = trail.boundBefore(opposite, entry);
      int source = needed(modes(activity)[position], direction, 1 - bound);
      why.because(Literal.of(opposite, bound));
      why.because(Literal.of(sourceOf(activity, direction), source));
    } else {
      explainEnd(activity, direction, Literal.value(literal), entry, why);
    }
    why.step(Rule.SPAN, activity);
  }

  private void explainExclusion(int activity, int chosen, boolean asLast, Explanation why) {
    if (!asLast) {
      why.because(Literal.not(variables.closed(activity, chosen)));
    }
    for (int position = 0; asLast && position < modes(activity).length; position++) {
      if (position != chosen) {
        why.because(variables.closed(activity, position));
      }
    }
  }

  /** Names the bound that the open modes need, and the closed modes that would need more. */
  private void explainEnd(int activity, int direction, int value, int entry, Explanation why) {
    IndexedMode[] modes = modes(activity);
    int bound = Integer.MIN_VALUE;
    for (int position = 0; position < modes.length; position++) {
      if (variables.wasOpen(trail, activity, position, entry)) {
        bound = Math.max(bound, needed(modes[position], direction, value));
      }
    }
    why.because(Literal.of(sourceOf(activity, direction), bound));
    for (int position = 0; position < modes.length; position++) {
      if (needed(modes[position], direction, value) > bound) {
        why.because(variables.closed(activity, position));
      }
    }
  }
}
