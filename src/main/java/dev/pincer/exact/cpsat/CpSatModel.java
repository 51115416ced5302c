package dev.pincer.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.pincer.exact.Alternatives;
import dev.pincer.exact.ModeSum;
import dev.pincer.exact.TimePiece;
import dev.pincer.exact.Windows;
import dev.pincer.model.network.Arcs;
import dev.pincer.model.network.Network;
import dev.pincer.model.network.Tie;
import dev.pincer.search.ModeWeighting;
import dev.pincer.search.Weighting;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The constraints of a network as a CP-SAT model, with no objective. */
public final class CpSatModel {
  /** CP-SAT refuses a linear constraint that might overflow a long. */
  static final long LARGEST_SUM = 1L << 60;

  private final Network network;
  private final Alternatives alternatives;
  private final CpModel model = new CpModel();
  private final CpSatActivities activities;

  /**
   * Builds the textbook model, with every mode that fits, over start windows of which none is
   * empty. It throws if they are {@link Alternatives#isTooLarge() too large}.
   */
  public CpSatModel(
      Network network,
      IntUnaryOperator earliestStart,
      IntUnaryOperator latestStart,
      List<Weighting> weightings) {
    this(Alternatives.all(network, earliestStart, latestStart));
    new CpSatResources(model, alternatives, activities).postTextbook(weightings);
  }

  /** Builds the tuned model over some alternatives within the windows. */
  CpSatModel(Windows windows, Alternatives alternatives, List<Weighting> weightings) {
    this(alternatives);
    new CpSatResources(model, alternatives, activities).postTuned(windows, weightings);
  }

  private CpSatModel(Alternatives alternatives) {
    this.alternatives = alternatives;
    network = alternatives.network();
    activities = new CpSatActivities(model, alternatives);
    if (alternatives.anyEmpty()) {
      model.addBoolOr(List.of());
    }
    if (network.isFlexible()) {
      postTies();
    } else {
      postArcs();
    }
    postBudgets();
  }

  public CpModel model() {
    return model;
  }

  public Alternatives alternatives() {
    return alternatives;
  }

  public CpSatActivities activities() {
    return activities;
  }

  public IntVar[] starts() {
    return activities.starts();
  }

  /** Adds a variable that no finish exceeds. */
  public IntVar newMakespan(int lowest, int highest) {
    IntVar makespan = model.newIntVar(lowest, highest, "");
    for (int activity : Windows.lastActivities(network)) {
      model.addGreaterOrEqual(makespan, activities.finish(activity));
    }
    return makespan;
  }

  /** Adds what the work of the chosen modes says of a makespan, which is at most the end. */
  void postWork(IntVar makespan, int end, List<ModeWeighting> weightings) {
    for (ModeSum sum : ModeSum.work(alternatives, weightings, end, LARGEST_SUM)) {
      model.addLessOrEqual(activities.excess(sum).addTerm(makespan, -sum.rate()), sum.slack());
    }
  }

  private void postBudgets() {
    for (ModeSum sum : ModeSum.budgets(alternatives)) {
      model.addLessOrEqual(activities.excess(sum), sum.slack());
    }
  }

  private void postArcs() {
    Arcs successors = network.allSuccessors();
    IntVar[] starts = starts();
    for (int activity = 0; activity < starts.length; activity++) {
      for (int arc = successors.first()[activity]; arc < successors.first()[activity + 1]; arc++) {
        model.addGreaterOrEqual(
            starts[successors.other()[arc]],
            LinearExpr.affine(starts[activity], 1, successors.lag()[arc]));
      }
    }
  }

  private void postTies() {
    for (int index = 0; index < network.ties().size(); index++) {
      Tie tie = network.ties().get(index);
      LinearArgument from = activities.point(tie.from());
      LinearArgument to = activities.point(tie.to());
      if (tie.time().isContinuous()) {
        model.addGreaterOrEqual(to, LinearExpr.affine(from, 1, tie.lag()));
      } else {
        postPausedTie(from, to, alternatives.ofTie(index));
      }
    }
  }

  private void postPausedTie(LinearArgument from, LinearArgument to, List<TimePiece> pieces) {
    Literal[] reaches = activities.newThresholds(from, pieces);
    for (int index = 0; index < pieces.size(); index++) {
      TimePiece piece = pieces.get(index);
      model.addGreaterOrEqual(to, piece.image()).onlyEnforceIf(reaches[index]);
      if (piece.lastImage() > piece.image()) {
        model
            .addGreaterOrEqual(to, LinearExpr.affine(from, 1, piece.shift()))
            .onlyEnforceIf(new Literal[] {reaches[index], reaches[index + 1].not()});
      }
    }
  }
}
