package dev.pincer.exact.learning.proof;

import dev.pincer.exact.learning.kernel.Explanation;
import dev.pincer.exact.learning.kernel.Literal;
import dev.pincer.exact.learning.kernel.LongList;
import dev.pincer.exact.learning.kernel.Rule;
import dev.pincer.exact.learning.kernel.Witness;
import dev.pincer.exact.learning.propagator.Ledger;
import dev.pincer.exact.learning.propagator.Load;
import dev.pincer.exact.learning.propagator.OrderPairs;
import dev.pincer.exact.learning.propagator.Split;
import java.util.stream.IntStream;

/**
 * Writes one solver's clauses to the log, in the format of docs/certificates.md.
 *
 * <p>Steps use facts and declarations without naming them. So these form a chain, in which each
 * relies on the one before, and every clause relies on the latest link.
 */
public final class Recorder implements Witness {
  static final int FIRST_CLAUSE_TAG = 16;
  private static final int ORDER_TAG = 0;
  private static final int WEIGHTING_TAG = 1;
  private static final int SPLIT_TAG = 2;
  private static final int MODES_TAG = 3;
  private static final int LEDGER_TAG = 4;
  private static final int RULE_BITS = 4;
  private static final int END_OF_STEPS = 0;
  private static final int KEY_OF_ORDERS = -1;
  private static final int KEY_OF_MODES = Integer.MIN_VALUE;

  private final DerivationLog log;
  private final ProofNumbers numbers;
  private final NumberBuffer head = new NumberBuffer();
  private final NumberBuffer citations = new NumberBuffer();
  private final NumberBuffer body = new NumberBuffer();
  private int latestFact = UNRECORDED;

  public Recorder(DerivationLog log, ProofNumbers numbers) {
    this.log = log;
    this.numbers = numbers;
  }

  /** Declares the order variables, which are the same for all solvers of a log. */
  public void declare(OrderPairs pairs) {
    relyOn(
        log.declare(
            KEY_OF_ORDERS,
            out -> {
              for (int pair = 0; pair < pairs.count(); pair++) {
                out.put(ORDER_TAG);
                out.put(numbers.variable(pairs.first(pair)));
                out.put(numbers.variable(pairs.second(pair)));
              }
            }));
  }

  /** Declares a load, unless it is a resource. */
  public void declare(Load load) {
    if (!numbers.isResource(load.number())) {
      relyOn(log.declare(load.number(), out -> writeWeighting(load, out)));
    }
  }

  /** Declares a split. All solvers of a log declare theirs in one order, before any clause. */
  public void declare(Split split) {
    declare(split.load());
    relyOn(
        log.declare(
            KEY_OF_ORDERS - 1 - split.load().number(),
            out -> {
              out.put(SPLIT_TAG);
              out.put(numbers.load(split.load().number()));
              out.put(split.pivot());
              out.put(split.quantum());
            }));
  }

  /** Declares the Booleans of the modes and then the finishes, after the orders. */
  public void declareModes() {
    relyOn(
        log.declare(
            KEY_OF_MODES,
            out -> {
              out.put(MODES_TAG);
              for (int activity = 0; activity < numbers.activities(); activity++) {
                out.put(numbers.variable(activity));
              }
            }));
  }

  public void declare(Ledger ledger) {
    relyOn(log.declare(KEY_OF_MODES + 1 + ledger.number(), out -> writeLedger(ledger, out)));
  }

  private void writeLedger(Ledger ledger, NumberBuffer out) {
    out.put(LEDGER_TAG);
    out.put(ledger.number());
    IntStream.of(numbers.byResource(ledger.rates())).forEach(out::put);
    IntStream.of(numbers.byBudget(ledger.prices())).forEach(out::put);
    out.put(ledger.capacity());
    out.put(ledger.weights().length);
    for (int activity = 0; activity < ledger.weights().length; activity++) {
      out.put(numbers.variable(activity));
      IntStream.of(ledger.weights()[activity]).forEach(out::put);
    }
  }

  private void writeWeighting(Load load, NumberBuffer out) {
    int[] users = load.users();
    out.put(WEIGHTING_TAG);
    out.put(load.number());
    out.put(load.peak());
    out.put(users.length);
    for (int activity : users) {
      out.put(numbers.variable(activity));
      out.put(load.weights()[activity]);
    }
  }

  @Override
  public void relyOn(int number) {
    body.size = 0;
    latestFact = append(DerivationLog.PLAIN, number, 0);
  }

  @Override
  public int derived(LongList clause, Explanation why) {
    body.size = 0;
    body.put(clause.size);
    for (int i = 0; i < clause.size; i++) {
      int side = Literal.side(clause.items[i]);
      int value = Literal.value(clause.items[i]);
      body.put(2 * numbers.variable(side >> 1) + (side & 1));
      body.put((side & 1) == 0 ? value : -value);
    }
    int cited = 0;
    int citedAt = 0;
    for (int step = why.stepCount() - 1; step >= 0; step--) {
      if (why.rule(step) == Rule.CLAUSE) {
        citations.put(body.size - citedAt);
        citations.put(why.operand(step, 0));
        citedAt = body.size;
        cited++;
      } else {
        writeStep(why, step);
      }
    }
    body.put(END_OF_STEPS);
    int number = append(DerivationLog.CLAUSE, UNRECORDED, cited);
    if (clause.size == 1) {
      latestFact = number;
    }
    return number;
  }

  /** Writes the empty clause, which shows that no schedule is shorter than the bound. */
  public void refuted(int bound, Explanation why) {
    log.refuted(bound, derived(new LongList(), why));
  }

  static int clauseStep(int slot) {
    return slot << RULE_BITS | 1;
  }

  private void writeStep(Explanation why, int step) {
    int first = why.operand(step, 0);
    int second = why.operand(step, 1);
    int third = why.operand(step, 2);
    int fourth = why.operand(step, 3);
    switch (why.rule(step)) {
      case LINK -> put(2, numbers.variable(first), numbers.variable(second));
      case BLOCK -> putInterval(3, second, first, third, fourth);
      case WORK -> putInterval(4, second, first, third, fourth);
      case ORDER -> put(5, first);
      case SPLIT -> put(6, first, numbers.variable(second), third);
      case SPAN -> put(7, numbers.variable(first));
      case TIE -> put(8, numbers.point(first), numbers.point(second));
      case CROWD -> putInterval(9, second, first, third, fourth);
      case LEDGER -> put(10, numbers.variable(second), first, third, fourth - third);
      default -> put(11, numbers.variable(first), numbers.variable(second), third, fourth);
    }
  }

  private void putInterval(int rule, int activity, int load, int from, int to) {
    put(rule, numbers.variable(activity), numbers.load(load), from, to - from);
  }

  private void put(int rule, int subject, int... operands) {
    body.put((subject << RULE_BITS) | rule);
    for (int operand : operands) {
      body.put(operand);
    }
  }

  private int append(int kind, int alsoReliedOn, int cited) {
    head.size = 0;
    head.put(kind);
    head.put(latestFact + 1);
    head.put(alsoReliedOn + 1);
    head.put(cited);
    head.put(citations, 0, citations.size);
    citations.size = 0;
    return log.append(head, body);
  }
}
