package dev.pincer.bound.weighting;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Covers each member's duration with the known sets in the least total time. */
final class CoverProgram implements AutoCloseable {
  private final MPSolver solver =
      new MPSolver("cover", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  private final List<MPConstraint> rows = new ArrayList<>();
  private final Set<BitSet> known = new HashSet<>();
  private double unit = 1;
  private double value;

  CoverProgram() {
    // Preprocessing would throw away the basis that each solve starts from.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false");
    solver.objective().setMinimization();
  }

  MPSolver solver() {
    return solver;
  }

  /** Says that the rows count time in multiples of a unit; the {@link #value()} does not. */
  void countIn(double newUnit) {
    unit = newUnit;
  }

  /** Adds the next member's row. */
  MPConstraint addRow(int duration) {
    MPConstraint row = solver.makeConstraint(duration, Double.POSITIVE_INFINITY);
    rows.add(row);
    return row;
  }

  /** Adds a set that can run at once, and tells whether it was new. */
  boolean add(BitSet set) {
    if (!known.add(set)) {
      return false;
    }
    MPVariable time = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    solver.objective().setCoefficient(time, 1);
    set.stream().forEach(member -> rows.get(member).setCoefficient(time, 1));
    return true;
  }

  /** Tells whether it found the least time before its own ran out. */
  boolean solve(double seconds) {
    solver.setTimeLimit((long) Math.max(1, Math.min(1e9, 1000 * seconds)));
    if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
      return false;
    }
    value = unit * solver.objective().value();
    return true;
  }

  double dual(int member) {
    return rows.get(member).dualValue();
  }

  /** Returns the last total time. No weighting can give a higher bound. */
  double value() {
    return value;
  }

  @Override
  public void close() {
    solver.delete();
  }
}
