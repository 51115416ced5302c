package dev.pincer.exact.choco;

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
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** The variables of a Choco model's activities, and how modes and pauses tie them together. */
final class ChocoActivities {
  /**
   * An enumerated domain explains better, but has two literals for each value. Above this many
   * values in all, the domains are bounded and get their literals by need.
   */
  static final long MOST_ENUMERATED_VALUES = 100_000;

  /** Cumulative asks for a literal of a span that only an enumerated domain has. */
  private static final long MOST_SPAN_VALUES = 500_000;

  /** Above this range, one demand's domain is bounded. */
  private static final int MOST_ENUMERATED_AMOUNTS = 100;

  private final Model model;
  private final Alternatives alternatives;
  private final boolean bounded;
  private final IntVar[] starts;

  /** These three are filled only for a flexible network. */
  private final IntVar[] spans;

  private final IntVar[] finishes;
  private final BoolVar[][] modes;

  ChocoActivities(Model model, Alternatives alternatives) {
    this.model = model;
    this.alternatives = alternatives;
    int size = alternatives.network().size();
    boolean flexible = alternatives.network().isFlexible();
    bounded =
        IntStream.range(0, 2 * size)
                .filter(point -> flexible || !Tie.isFinish(point))
                .mapToLong(point -> alternatives.latest(point) - alternatives.earliest(point))
                .sum()
            > MOST_ENUMERATED_VALUES;
    starts = new IntVar[size];
    spans = new IntVar[size];
    finishes = new IntVar[size];
    modes = new BoolVar[size][0];
    Arrays.setAll(starts, activity -> newPoint(Tie.startOf(activity)));
    for (int activity = 0; flexible && activity < size; activity++) {
      addTimes(activity);
      addModes(activity);
    }
  }

  /** Tells whether the spans' literals, two for each value within their ranges, are too many. */
  static boolean spansTooWide(Alternatives alternatives) {
    return IntStream.range(0, alternatives.network().size())
            .mapToObj(alternatives::spans)
            .mapToLong(spans -> spans[spans.length - 1] - spans[0])
            .sum()
        > MOST_SPAN_VALUES;
  }

  private void addTimes(int activity) {
    spans[activity] = model.intVar(alternatives.spans(activity));
    finishes[activity] = newPoint(Tie.finishOf(activity));
    model.arithm(starts[activity], "+", spans[activity], "=", finishes[activity]).post();
  }

  private void addModes(int activity) {
    List<Alternative> own = alternatives.of(activity);
    if (own.size() > 1) {
      modes[activity] = model.boolVarArray(own.size());
      model.sum(modes[activity], "=", 1).post();
    }
    if (own.size() > 1 || own.get(0).pieces().size() > 1) {
      for (int index = 0; index < own.size(); index++) {
        postFinish(activity, own.get(index).pieces(), chosen(activity, index));
      }
    }
  }

  /** Pauses also get bounds on the finish, which hold before the start's piece is known. */
  private void postFinish(int activity, List<TimePiece> pieces, BoolVar chosen) {
    BoolVar[] reaches = newThresholds(starts[activity], pieces);
    for (int index = 0; index < pieces.size(); index++) {
      TimePiece piece = pieces.get(index);
      BoolVar from = both(chosen, reaches[index]);
      BoolVar until = both(chosen, reaches[index + 1].not());
      fix(spans[activity], piece.shift(), both(from, until));
      model.impXrelC(starts[activity], ">=", piece.first(), from);
      model.impXrelC(starts[activity], "<=", piece.last(), until);
      if (pieces.size() > 1) {
        model.impXrelC(finishes[activity], ">=", piece.image(), from);
        model.impXrelC(finishes[activity], "<=", piece.lastImage(), until);
      }
    }
  }

  /** Returns for each piece whether a time is past all earlier ones, and then false. */
  BoolVar[] newThresholds(IntVar time, List<TimePiece> pieces) {
    BoolVar[] reaches = new BoolVar[pieces.size() + 1];
    reaches[0] = model.boolVar(true);
    reaches[pieces.size()] = model.boolVar(false);
    for (int index = 1; index < pieces.size(); index++) {
      int passed = pieces.get(index - 1).last();
      reaches[index] = model.boolVar();
      model.impXrelC(time, ">=", passed + 1, reaches[index]);
      model.impXrelC(time, "<=", passed, reaches[index].not());
    }
    return reaches;
  }

  /** Choco's implications take a single condition. */
  BoolVar both(BoolVar one, BoolVar other) {
    if (one.isInstantiatedTo(1) || one == other) {
      return other;
    } else if (other.isInstantiatedTo(1)) {
      return one;
    }
    BoolVar both = model.boolVar();
    model.addClausesBoolAndEqVar(one, other, both);
    return both;
  }

  /** Returns what takes, for each of an activity's alternatives, the value at its place. */
  IntVar newByMode(int activity, int[] values) {
    IntVar variable = newOneOf(values);
    for (int index = 0; index < values.length && !variable.isInstantiated(); index++) {
      fix(variable, values[index], modes[activity][index]);
    }
    return variable;
  }

  private void fix(IntVar variable, int value, BoolVar condition) {
    model.impXrelC(variable, ">=", value, condition);
    model.impXrelC(variable, "<=", value, condition);
  }

  private IntVar newOneOf(int[] values) {
    int[] sorted = IntStream.of(values).distinct().sorted().toArray();
    int highest = sorted[sorted.length - 1];
    return highest - sorted[0] > MOST_ENUMERATED_AMOUNTS
        ? model.intVar(sorted[0], highest, true)
        : model.intVar(sorted);
  }

  private IntVar newPoint(int point) {
    return model.intVar(alternatives.earliest(point), alternatives.latest(point), bounded);
  }

  /** Posts a sum as the amounts above the least ones. Its makespan counts only at a rate. */
  void post(ModeSum sum, IntVar makespan) {
    List<IntVar> variables = new ArrayList<>(List.of(makespan));
    IntStream.Builder factors = IntStream.builder().add(Math.toIntExact(-sum.rate()));
    for (int activity = 0; activity < modes.length; activity++) {
      long least = sum.least(activity);
      for (int index = 0; index < modes[activity].length; index++) {
        variables.add(modes[activity][index]);
        factors.add(Math.toIntExact(sum.amounts()[activity][index] - least));
      }
    }
    int slack = Math.toIntExact(sum.slack());
    model.scalar(variables.toArray(IntVar[]::new), factors.build().toArray(), "<=", slack).post();
  }

  boolean isBounded() {
    return bounded;
  }

  IntVar[] starts() {
    return starts;
  }

  IntVar finish(int activity) {
    return alternatives.network().isFlexible()
        ? finishes[activity]
        : model.offset(starts[activity], alternatives.network().durations()[activity]);
  }

  /** Returns the time of a {@link Tie point}. */
  IntVar point(int point) {
    return Tie.isFinish(point) ? finish(Tie.activityOf(point)) : starts[Tie.activityOf(point)];
  }

  /** Returns a new task of a flexible network's activity. */
  Task newTask(int activity) {
    return new Task(starts[activity], spans[activity], finishes[activity]);
  }

  /** Returns whether an activity takes the one of its {@link Alternatives} at a place. */
  BoolVar chosen(int activity, int index) {
    return modes[activity].length == 0 ? model.boolVar(true) : modes[activity][index];
  }

  /** Returns the literals of all modes among which there is a choice. */
  BoolVar[] modes() {
    return Arrays.stream(modes).flatMap(Arrays::stream).toArray(BoolVar[]::new);
  }

  /** Returns those of the {@link #modes()} that a solution takes. */
  BoolVar[] modesOf(Solution solution) {
    List<BoolVar> taken = new ArrayList<>();
    for (int activity = 0; activity < modes.length; activity++) {
      for (int index = 0; index < modes[activity].length; index++) {
        if (alternatives.of(activity).get(index).position() == solution.modes()[activity]) {
          taken.add(modes[activity][index]);
        }
      }
    }
    return taken.toArray(BoolVar[]::new);
  }

  /** Reads the solver's current solution, in the units of the model's network. */
  Solution solution() {
    int[] positions = new int[starts.length];
    for (int activity = 0; activity < starts.length; activity++) {
      int taken = 0;
      for (int index = 0; index < modes[activity].length; index++) {
        taken += index * modes[activity][index].getValue();
      }
      positions[activity] = alternatives.of(activity).get(taken).position();
    }
    return new Solution(Arrays.stream(starts).mapToInt(IntVar::getValue).toArray(), positions);
  }
}
