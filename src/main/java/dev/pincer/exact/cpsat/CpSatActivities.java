package dev.pincer.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.pincer.exact.Alternative;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.ModeSum;
import dev.pincer.exact.TimePiece;
import dev.pincer.model.network.Tie;
import dev.pincer.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The variables of a CP-SAT model's activities, and how modes and pauses tie them together. */
public final class CpSatActivities {
  private final CpModel model;
  private final Alternatives alternatives;
  private final IntVar[] starts;
  private final LinearArgument[] spans;
  private final LinearArgument[] finishes;
  private final IntervalVar[] intervals;

  /** A literal for each alternative, or none where there is only one. */
  private final BoolVar[][] modes;

  CpSatActivities(CpModel model, Alternatives alternatives) {
    this.model = model;
    this.alternatives = alternatives;
    int size = alternatives.network().size();
    starts = new IntVar[size];
    spans = new LinearArgument[size];
    finishes = new LinearArgument[size];
    intervals = new IntervalVar[size];
    modes = new BoolVar[size][];
    for (int activity = 0; activity < size; activity++) {
      addTimes(activity);
      addModes(activity);
    }
  }

  private void addTimes(int activity) {
    starts[activity] = newPoint(Tie.startOf(activity));
    int[] possible = alternatives.spans(activity);
    if (possible.length == 1) {
      spans[activity] = LinearExpr.constant(possible[0]);
      finishes[activity] = LinearExpr.affine(starts[activity], 1, possible[0]);
      intervals[activity] = model.newFixedSizeIntervalVar(starts[activity], possible[0], "");
    } else {
      spans[activity] = newOneOf(possible);
      finishes[activity] = newPoint(Tie.finishOf(activity));
      intervals[activity] =
          model.newIntervalVar(starts[activity], spans[activity], finishes[activity], "");
    }
  }

  private void addModes(int activity) {
    List<Alternative> own = alternatives.of(activity);
    modes[activity] = new BoolVar[own.size() == 1 ? 0 : own.size()];
    Arrays.setAll(modes[activity], index -> model.newBoolVar(""));
    if (own.size() > 1) {
      model.addExactlyOne(modes[activity]);
    }
    if (own.size() > 1 || own.get(0).pieces().size() > 1) {
      for (int index = 0; index < own.size(); index++) {
        postFinish(activity, own.get(index).pieces(), chosen(activity, index));
      }
    }
  }

  /** Pauses also get bounds on the finish, which hold before the start's piece is known. */
  private void postFinish(int activity, List<TimePiece> pieces, Literal chosen) {
    Literal[] reaches = newThresholds(starts[activity], pieces);
    for (int index = 0; index < pieces.size(); index++) {
      TimePiece piece = pieces.get(index);
      Literal[] from = {chosen, reaches[index]};
      Literal[] until = {chosen, reaches[index + 1].not()};
      model
          .addEquality(spans[activity], piece.shift())
          .onlyEnforceIf(new Literal[] {chosen, from[1], until[1]});
      model.addGreaterOrEqual(starts[activity], piece.first()).onlyEnforceIf(from);
      model.addLessOrEqual(starts[activity], piece.last()).onlyEnforceIf(until);
      if (pieces.size() > 1) {
        model.addGreaterOrEqual(finishes[activity], piece.image()).onlyEnforceIf(from);
        model.addLessOrEqual(finishes[activity], piece.lastImage()).onlyEnforceIf(until);
      }
    }
  }

  /** Returns for each piece whether a time is past all earlier ones, and then false. */
  Literal[] newThresholds(LinearArgument time, List<TimePiece> pieces) {
    Literal[] reaches = new Literal[pieces.size() + 1];
    reaches[0] = model.trueLiteral();
    reaches[pieces.size()] = model.falseLiteral();
    for (int index = 1; index < pieces.size(); index++) {
      int passed = pieces.get(index - 1).last();
      reaches[index] = model.newBoolVar("");
      model.addGreaterThan(time, passed).onlyEnforceIf(reaches[index]);
      model.addLessOrEqual(time, passed).onlyEnforceIf(reaches[index].not());
    }
    return reaches;
  }

  /** Returns what takes, for each of an activity's alternatives, the value at its place. */
  LinearArgument newByMode(int activity, int[] values) {
    if (IntStream.of(values).allMatch(value -> value == values[0])) {
      return LinearExpr.constant(values[0]);
    }
    IntVar variable = newOneOf(values);
    for (int index = 0; index < values.length; index++) {
      model.addEquality(variable, values[index]).onlyEnforceIf(modes[activity][index]);
    }
    return variable;
  }

  private IntVar newOneOf(int[] values) {
    return model.newIntVarFromDomain(
        Domain.fromValues(IntStream.of(values).asLongStream().toArray()), "");
  }

  private IntVar newPoint(int point) {
    return model.newIntVar(alternatives.earliest(point), alternatives.latest(point), "");
  }

  /** Returns by how much the chosen amounts pass the least ones. */
  LinearExprBuilder excess(ModeSum sum) {
    return excess(sum, modes);
  }

  /** Returns by how much the amounts of the literals that are true pass the least ones. */
  static LinearExprBuilder excess(ModeSum sum, BoolVar[][] literals) {
    LinearExprBuilder excess = LinearExpr.newBuilder();
    for (int activity = 0; activity < literals.length; activity++) {
      long least = sum.least(activity);
      for (int index = 0; index < literals[activity].length; index++) {
        excess.addTerm(literals[activity][index], sum.amounts()[activity][index] - least);
      }
    }
    return excess;
  }

  public IntVar[] starts() {
    return starts;
  }

  /** Returns the time from an activity's start to its finish, pauses included. */
  LinearArgument span(int activity) {
    return spans[activity];
  }

  public LinearArgument finish(int activity) {
    return finishes[activity];
  }

  /** Returns the time of a {@link Tie point}. */
  LinearArgument point(int point) {
    return Tie.isFinish(point) ? finishes[Tie.activityOf(point)] : starts[Tie.activityOf(point)];
  }

  IntervalVar interval(int activity) {
    return intervals[activity];
  }

  /** Returns whether an activity takes the one of its {@link Alternatives} at a place. */
  public Literal chosen(int activity, int index) {
    return modes[activity].length == 0 ? model.trueLiteral() : modes[activity][index];
  }

  /** Makes the search try a solution's modes first. */
  public void prefer(Solution solution) {
    for (int activity = 0; activity < modes.length; activity++) {
      for (int index = 0; index < modes[activity].length; index++) {
        int position = alternatives.of(activity).get(index).position();
        model.addHint((Literal) modes[activity][index], position == solution.modes()[activity]);
      }
    }
  }

  /** Returns the variables whose values make a {@link #solution}. */
  public IntVar[] decisions() {
    List<IntVar> all = new ArrayList<>(List.of(starts));
    Arrays.stream(modes).forEach(own -> all.addAll(List.of(own)));
    return all.toArray(IntVar[]::new);
  }

  /** Reads the values of the {@link #decisions()}, in the units of the model's network. */
  public Solution solution(int[] values) {
    int[] positions = new int[starts.length];
    int next = starts.length;
    for (int activity = 0; activity < starts.length; activity++) {
      int taken = 0;
      for (int index = 0; index < modes[activity].length; index++) {
        taken += index * values[next++];
      }
      positions[activity] = alternatives.of(activity).get(taken).position();
    }
    return new Solution(Arrays.copyOf(values, starts.length), positions);
  }
}
