package dev.pincer.exact.learning;

import dev.pincer.exact.learning.kernel.Analysis;
import dev.pincer.exact.learning.kernel.Branching;
import dev.pincer.exact.learning.kernel.Buckets;
import dev.pincer.exact.learning.kernel.Clauses;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.LongList;
import dev.pincer.exact.learning.kernel.Reason;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Trail;
import dev.pincer.exact.learning.kernel.Witness;
import dev.pincer.exact.learning.proof.Recorder;
import dev.pincer.exact.learning.propagator.Load;
import dev.pincer.exact.learning.propagator.ModeVariables;
import dev.pincer.exact.learning.propagator.Split;
import dev.pincer.exact.learning.propagator.TotalSpending;
import dev.pincer.model.network.Network;
import dev.pincer.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the project can finish by a time. It can be paused, and the time can be lowered.
 */
final class Solver {
  /** How a search ended. */
  enum Answer {
    SCHEDULE,
    NONE,
    PAUSED,
    /** It cannot go on, and has proved nothing. */
    STUCK
  }

  private static final int CONFLICTS_PER_RESTART = 100;
  private static final int FIRST_CLAUSE_LIMIT = 4_000;
  private static final int CLAUSE_LIMIT_STEP = 100;

  /** A large project's clauses are long, and the checker must hold those of all threads at once. */
  private static final int MOST_CLAUSE_WORDS = 1 << 21;

  private static final int MOST_SHARED_GLUE = 12;
  private static final int LONGEST_SHARED = 100;

  /** Scores can trap a search at one end of a project when the other has a short refutation. */
  private static final int RESTARTS_PER_VARIATION = 4;

  private final Blueprint blueprint;
  private final Network network;
  private final @Nullable Recorder recorder;
  private final Trail trail;
  private final Clauses clauses;
  private final Propagation propagation;
  private final Branching branching;
  private final Analysis analysis;
  private final LongList received = new LongList();

  /** Signs shared clauses without keeping the solver in memory. */
  private final Object signature = new Object();

  private @Nullable Exchange exchange;
  private Exchange.@Nullable Subscription subscription;
  private int end;
  private long seed;
  private boolean guided;
  private int clauseLimit = FIRST_CLAUSE_LIMIT;
  private int restarts;
  private long conflicts;
  private boolean refuted;
  private boolean ledgersChosen;

  /** Builds a solver over start windows, none of which may be empty or pass the end. */
  Solver(
      Blueprint blueprint,
      List<Split> splits,
      int[] earliest,
      int[] latest,
      int end,
      @Nullable Recorder recorder) {
    this.blueprint = blueprint;
    this.recorder = recorder;
    this.end = end;
    network = blueprint.network;
    int firstSplit = blueprint.firstSplit;
    ModeVariables flexible = blueprint.flexible;
    int[] lowest = Arrays.copyOf(earliest, firstSplit + splits.size());
    int[] highest = Arrays.copyOf(latest, lowest.length);
    Arrays.fill(highest, network.size(), firstSplit, 1);
    if (flexible != null) {
      flexible.setWindows(lowest, highest, end);
    }
    for (int index = 0; index < splits.size(); index++) {
      lowest[firstSplit + index] = splits.get(index).lowest(end);
      highest[firstSplit + index] = splits.get(index).highest(end);
    }
    trail = new Trail(lowest, highest, recorder);
    Buckets buckets = new Buckets(trail);
    clauses = new Clauses(trail, buckets);
    propagation = new Propagation(blueprint, splits, trail, clauses, end);
    int firstFinish = flexible == null ? firstSplit : flexible.finish(0);
    branching =
        new Branching(trail, buckets, network.size(), blueprint.firstMode, firstFinish, firstSplit);
    analysis = new Analysis(trail, branching);
    if (recorder != null) {
      recorder.declare(blueprint.pairs);
      if (flexible != null) {
        recorder.declareModes();
      }
      blueprint.machines.forEach(recorder::declare);
      splits.forEach(recorder::declare);
    }
    if (!propagation.begin() || !propagation.run()) {
      refute();
    }
  }

  /** Chooses ledgers for the present end and the modes that are still open. */
  private void chooseLedgers(Ledgers ledgers, ModeVariables flexible) {
    List<TotalSpending> chosen = ledgers.choose(flexible, trail, end);
    if (recorder != null) {
      chosen.forEach(each -> recorder.declare(each.ledger()));
    }
    propagation.spendBy(chosen, end);
    if (conflicts == 0 && !chosen.isEmpty()) {
      IntStream.of(chosen.get(0).favourites()).forEach(branching::prefer);
    }
  }

  /** Trades short clauses with the other solvers there, which must have the same blueprint. */
  void shareThrough(Exchange shared) {
    exchange = shared;
    subscription = shared.subscribe();
  }

  /** Reasons about the work of the tightest of these loads from now on. */
  void useEnergyOf(List<Load> loads) {
    List<Load> chosen = propagation.useEnergyOf(loads);
    if (recorder != null) {
      chosen.forEach(recorder::declare);
    }
  }

  /** Has it choose its ledgers again, before the next decision. */
  void reviewLedgers() {
    backtrack(0);
    ledgersChosen = false;
  }

  /** Makes the first decisions differ from those of solvers with other seeds. */
  void vary(long seed) {
    this.seed = seed << Integer.SIZE;
    branching.vary(this.seed);
  }

  /** Makes the search stay near a schedule. */
  void guideBy(Solution solution) {
    int[] starts = solution.starts();
    int[] values = Arrays.copyOf(starts, trail.variables());
    for (int pair = 0; pair < blueprint.pairs.count(); pair++) {
      values[starts.length + pair] =
          starts[blueprint.pairs.first(pair)] < starts[blueprint.pairs.second(pair)] ? 1 : 0;
    }
    ModeVariables flexible = blueprint.flexible;
    for (int activity = 0; flexible != null && activity < starts.length; activity++) {
      int position = solution.modes()[activity];
      values[flexible.mode(activity, position)] = 1;
      values[flexible.finish(activity)] =
          network.modes(activity)[position].finish(starts[activity]);
    }
    branching.guideBy(values);
    guided = true;
  }

  /** Requires all work to finish by an earlier time. What has been learnt still holds. */
  void finishBy(int time) {
    reviewLedgers();
    end = time;
    for (int activity = 0; activity < network.size(); activity++) {
      assume(Literal.atMost(activity, time - network.durations()[activity]));
      if (blueprint.flexible != null) {
        assume(Literal.atMost(blueprint.flexible.finish(activity), time));
      }
    }
  }

  /** Sets, at the root, a literal that the checker knows already. */
  private void assume(long literal) {
    if (!refuted && !trail.set(literal, Reason.NONE, 0)) {
      refute();
    }
  }

  /** Returns the schedule after {@link Answer#SCHEDULE}. */
  Solution solution() {
    int[] starts = IntStream.range(0, network.size()).map(trail::lowest).toArray();
    ModeVariables flexible = blueprint.flexible;
    return flexible == null ? new Solution(starts) : new Solution(starts, flexible.chosen(trail));
  }

  long conflicts() {
    return conflicts;
  }

  /** Searches until it knows, or until the stop condition holds; it is tested now and then. */
  Answer solve(BooleanSupplier stop) {
    long restartAt = conflicts;
    long polledAt = conflicts;
    for (int step = 1; !refuted; step++) {
      if (!propagation.run()) {
        conflicts++;
        if (trail.level > 0 && analysis.run()) {
          learn();
        } else {
          refute();
        }
      } else if (propagation.isStuck()) {
        return Answer.STUCK;
      } else if (trail.level == 0 && trail.size > 0) {
        propagation.settleRoot();
      } else if (!ledgersChosen && blueprint.flexible != null) {
        ledgersChosen = true;
        chooseLedgers(blueprint.ledgers, blueprint.flexible);
      } else if (conflicts >= restartAt || clauses.size() > MOST_CLAUSE_WORDS) {
        restart();
        restartAt = conflicts + CONFLICTS_PER_RESTART * luby(++restarts);
      } else if ((conflicts > polledAt || (step & 31) == 0) && stop.getAsBoolean()) {
        backtrack(0);
        return Answer.PAUSED;
      } else {
        polledAt = conflicts;
        long decision = branching.next();
        if (decision == Branching.DONE) {
          return Answer.SCHEDULE;
        }
        trail.decide(decision);
      }
    }
    return Answer.NONE;
  }

  /** Ends on the trail's conflict, which needs no decision. */
  private void refute() {
    refuted = true;
    if (recorder != null) {
      backtrack(0);
      propagation.settleRoot();
      recorder.refuted(end + 1, trail.conflict);
    }
  }

  private void learn() {
    LongList clause = analysis.clause;
    int number = recorder == null ? Witness.UNRECORDED : recorder.derived(clause, trail.conflict);
    if (exchange != null && analysis.glue <= MOST_SHARED_GLUE && clause.size <= LONGEST_SHARED) {
      long[] literals = clause.toArray();
      exchange.publish(new Exchange.Shared(signature, end, literals, analysis.glue, number));
    }
    backtrack(analysis.backjumpLevel);
    branching.decay();
    if (clause.size == 1) {
      assume(clause.items[0]);
    } else {
      trail.set(clause.items[0], clauses, clauses.add(clause, analysis.glue, number));
    }
  }

  private void restart() {
    backtrack(0);
    if (clauses.count() > clauseLimit || clauses.size() > MOST_CLAUSE_WORDS) {
      clauses.reduce();
      clauseLimit += CLAUSE_LIMIT_STEP;
    }
    if (!guided && (restarts + 1) % RESTARTS_PER_VARIATION == 0) {
      branching.vary(seed + restarts);
    }
    if (subscription != null) {
      subscription.collect(signature, end).forEach(this::receive);
    }
  }

  /** Adds another solver's clause at the root, without the literals that are false here. */
  private void receive(Exchange.Shared clause) {
    received.clear();
    for (long literal : clause.literals()) {
      // Its author may have splits that this solver lacks.
      boolean known = Literal.side(literal) < trail.bounds.length;
      if (refuted || !known || Literal.holds(literal, trail.bounds)) {
        return;
      }
      if (!Literal.fails(literal, trail.bounds)) {
        received.add(literal);
      }
    }
    if (received.size > 1) {
      clauses.add(received, clause.glue(), clause.number());
      return;
    }
    trail.conflict.clear();
    trail.conflict.step(Rule.CLAUSE, clause.number());
    if (received.size == 0) {
      refute();
    } else {
      if (recorder != null) {
        recorder.derived(received, trail.conflict);
      }
      assume(received.items[0]);
    }
  }

  private void backtrack(int level) {
    if (level < trail.level) {
      int oldSize = trail.size;
      for (int entry = trail.sizeAt(level); entry < oldSize; entry++) {
        branching.leaving(trail.sideAt(entry) >> 1);
      }
      trail.backtrack(level);
      propagation.wentBack(oldSize);
    }
  }

  /** Returns a term of the sequence 1, 1, 2, 1, 1, 2, 4, ..., counted from 1. */
  private static long luby(int index) {
    int power = Integer.highestOneBit(index);
    return index == 2 * power - 1 ? power : luby(index - power + 1);
  }
}
