package dev.pincer.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.pincer.exact.Alternative;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.ModeSum;
import dev.pincer.exact.Windows;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import dev.pincer.search.ModeWeighting;
import java.util.Arrays;
import java.util.List;

/**
 * A relaxation that keeps the modes, links and budgets, and limits only each resource's total work.
 * It is purely linear, which makes CP-SAT's linear program several times smaller than that of a
 * {@link CpSatModel} with no capacities.
 */
final class CpSatTimelessModel {
  private final CpModel model = new CpModel();
  private final Alternatives alternatives;
  private final BoolVar[][] modes;

  /** Builds the choice of modes within the budgets, and nothing else. */
  CpSatTimelessModel(Alternatives alternatives) {
    this.alternatives = alternatives;
    modes = new BoolVar[alternatives.network().size()][];
    for (int activity = 0; activity < modes.length; activity++) {
      modes[activity] = new BoolVar[alternatives.of(activity).size()];
      Arrays.setAll(modes[activity], index -> model.newBoolVar(""));
      model.addExactlyOne(modes[activity]);
    }
    for (ModeSum sum : ModeSum.budgets(alternatives)) {
      model.addLessOrEqual(CpSatActivities.excess(sum, modes), sum.slack());
    }
  }

  /** Adds the links and the work, and asks for the least makespan within a range. */
  void minimiseMakespan(int lowest, int highest, List<ModeWeighting> weightings) {
    Network network = alternatives.network();
    IntVar[] points = new IntVar[2 * modes.length];
    Arrays.setAll(
        points,
        point -> model.newIntVar(alternatives.earliest(point), alternatives.latest(point), ""));
    for (int activity = 0; activity < modes.length; activity++) {
      postSpan(activity, points[Tie.startOf(activity)], points[Tie.finishOf(activity)]);
    }
    for (Tie tie : network.ties()) {
      // A pause lengthens a lag that asks for working time, and can make up any other distance.
      if (tie.time().isContinuous() || tie.lag() > 0) {
        model.addGreaterOrEqual(
            points[tie.to()], LinearExpr.affine(points[tie.from()], 1, tie.lag()));
      }
    }
    IntVar makespan = model.newIntVar(lowest, highest, "");
    for (int activity : Windows.lastActivities(network)) {
      model.addGreaterOrEqual(makespan, points[Tie.finishOf(activity)]);
    }
    for (ModeSum sum : ModeSum.work(alternatives, weightings, highest, CpSatModel.LARGEST_SUM)) {
      model.addLessOrEqual(
          CpSatActivities.excess(sum, modes).addTerm(makespan, -sum.rate()), sum.slack());
    }
    model.minimize(makespan);
  }

  private void postSpan(int activity, IntVar start, IntVar finish) {
    int shortest = alternatives.spans(activity)[0];
    LinearExprBuilder earliestFinish = LinearExpr.newBuilder().add(start).add(shortest);
    boolean exact = true;
    for (int index = 0; index < modes[activity].length; index++) {
      Alternative own = alternatives.of(activity).get(index);
      earliestFinish.addTerm(modes[activity][index], own.spans().min().orElseThrow() - shortest);
      exact &= own.pieces().size() == 1;
    }
    if (exact) {
      model.addEquality(finish, earliestFinish);
    } else {
      model.addGreaterOrEqual(finish, earliestFinish);
    }
  }

  CpModel model() {
    return model;
  }

  IntVar[] literals() {
    return Arrays.stream(modes).flatMap(Arrays::stream).toArray(IntVar[]::new);
  }

  /** Returns the position of each activity's mode, given the values of the {@link #literals()}. */
  int[] positions(int[] values) {
    int[] positions = new int[modes.length];
    int next = 0;
    for (int activity = 0; activity < modes.length; activity++) {
      for (Alternative own : alternatives.of(activity)) {
        positions[activity] += own.position() * values[next++];
      }
    }
    return positions;
  }
}
