package dev.pincer.check.evidence;

import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.network.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Assumes that a schedule beats the bound, and follows a derivation's records to a contradiction.
 * Throughout, every such schedule lies within the kept ranges and satisfies every stored clause.
 */
final class DerivationCheck {
  private static final int FIRST_CLAUSE_TAG = 16;
  private static final int RULES = 16;
  private static final int TIMES = Limits.HORIZON + 1;
  private static final int MOST_DEFINITIONS = 1 << 20;
  private static final int MOST_SLOTS = 1 << 22;
  private static final int MOST_WEIGHTINGS = 2_000;
  private static final long MOST_STORED_LITERALS = 1 << 25;
  private static final long MOST_LEDGER_CELLS = 1 << 26;
  private static final long FREE_VISITS = 10_000_000;
  private static final long VISITS_PER_BYTE = 10_000;

  private final DerivationInput in;
  private final Instance instance;
  private final Premises premises;
  private final Ranges ranges;
  private final Inferences infer;
  private final CompatibleSets sets;
  private final List<Pool> resources;
  private final Map<Integer, Pool> weightings = new HashMap<>();

  /** What each variable past the starts means: a pair of activities, a division or a choice. */
  private final List<Object> definitions = new ArrayList<>();

  private final int end;
  private final int activities;
  private final Map<Integer, Account> accounts = new HashMap<>();
  private @Nullable Choices choices;
  private long cells;
  private int[][] slots = new int[0][];
  private long stored;
  private long visitsLeft;

  private DerivationCheck(
      Instance instance, DerivationCertificate certificate, DerivationInput in) {
    this.in = in;
    this.instance = instance;
    activities = instance.size;
    premises = new Premises(instance);
    end = instance.endBelow(certificate.bound());
    visitsLeft = FREE_VISITS + VISITS_PER_BYTE * certificate.proof().size();
    ranges = premises.windows(end);
    infer = new Inferences(ranges, premises.durations);
    sets = new CompatibleSets(instance);
    resources = premises.resources();
  }

  static void confirm(Instance instance, DerivationCertificate certificate) throws Rejection {
    try (DerivationInput in = new DerivationInput(certificate.proof())) {
      in.readHeader();
      new DerivationCheck(instance, certificate, in).readRecords();
    } catch (IOException e) {
      throw new Rejection("its proof is damaged, or is for another project: " + e.getMessage());
    }
  }

  private void readRecords() throws IOException, Rejection {
    for (long record = 1; !in.atEnd(); record++) {
      int tag = in.number();
      if (tag == 0) {
        declareOrder();
      } else if (tag == 1) {
        declareWeighting();
      } else if (tag == 2) {
        declareDivision();
      } else if (tag == 3) {
        declareModes();
      } else if (tag == 4) {
        declareLedger();
      } else if (tag >= FIRST_CLAUSE_TAG) {
        derive(DerivationInput.below(tag - FIRST_CLAUSE_TAG, MOST_SLOTS, "slot"), record);
      } else {
        throw new IOException("record " + record + " is of the unknown kind " + tag);
      }
    }
    if (!ranges.contradiction) {
      throw new Rejection("its proof ends with no contradiction");
    }
  }

  private void declareOrder() throws IOException, Rejection {
    int[] pair = {activity(), activity()};
    premises.requireCompeting(pair[0], pair[1]);
    define(pair, 0, 1);
  }

  private void declareDivision() throws IOException {
    Pool pool = pool(in.number());
    int pivot = in.numberBelow(TIMES, "time");
    int quantum = in.number();
    long total = 0;
    for (int i = 0; i < pool.members().length; i++) {
      total += (long) pool.weights()[i] * premises.durations[pool.members()[i]];
    }
    if (quantum == 0 || total / quantum >= TIMES) {
      throw new IOException("the quantum " + quantum + " is too small");
    }
    long least = Math.max(0, total - pool.supply(0, pivot));
    long most = Math.min(total, pool.supply(pivot, Math.max(pivot, end)));
    define(new Division(pool, pivot, quantum, total), least / quantum, most / quantum);
  }

  private void declareModes() throws IOException {
    int[] order = new int[activities];
    for (int i = 0; i < activities; i++) {
      order[i] = activity();
    }
    if (choices != null || Arrays.stream(order).distinct().count() < activities) {
      throw new IOException("the modes of an activity are declared twice");
    }
    choices = new Choices(premises, ranges, order, end);
    definitions.addAll(
        Collections.nCopies(ranges.count - activities - definitions.size(), choices));
  }

  private void declareLedger() throws IOException, Rejection {
    int number = in.number();
    cells += (long) ranges.count * (1 + resources.size() + instance.budgets.size());
    if (choices == null || accounts.containsKey(number) || cells > MOST_LEDGER_CELLS) {
      throw new IOException("ledger " + number + " is too early, is not new, or is one too many");
    }
    accounts.put(number, Account.read(in, instance, premises, sets, end));
  }

  private void define(Object definition, long lowest, long highest) throws IOException {
    DerivationInput.below(definitions.size(), MOST_DEFINITIONS, "declared variable");
    definitions.add(definition);
    ranges.add((int) lowest, (int) highest);
  }

  private void declareWeighting() throws IOException, Rejection {
    int number = in.number();
    int capacity = in.number();
    int[] members = new int[in.numberBelow(CliqueCertificate.MOST_ACTIVITIES + 1, "size")];
    int[] weights = new int[members.length];
    int[] indices = new int[members.length];
    long[] byIndex = new long[activities];
    for (int i = 0; i < members.length; i++) {
      members[i] = activity();
      weights[i] = in.number();
      indices[i] = premises.indices[members[i]];
      if (byIndex[indices[i]] > 0 || weights[i] == 0 || premises.durations[members[i]] == 0) {
        throw new IOException("a member of a weighting is repeated, or has no weight or duration");
      }
      byIndex[indices[i]] = weights[i];
    }
    Pool pool = new Pool(members, weights, new int[] {0}, new int[] {capacity});
    if (number < resources.size()
        || weightings.put(number, pool) != null
        || weightings.size() > MOST_WEIGHTINGS) {
      throw new IOException("weighting " + number + " is not new, or is one too many");
    }
    sets.requireAtMost(capacity, indices, byIndex);
  }

  /** Denies each literal of a clause, and requires the steps to reach a contradiction. */
  private void derive(int slot, long record) throws IOException, Rejection {
    int[] literals = new int[2 * in.numberBelow(2 * ranges.count + 1, "length")];
    for (int i = 0; i < literals.length; i += 2) {
      literals[i] = in.numberBelow(2 * ranges.count, "literal");
      literals[i + 1] = in.numberBelow(TIMES, "value");
      ranges.deny(literals[i], literals[i + 1]);
    }
    for (int step = in.number(); step != 0; step = in.number()) {
      apply(step % RULES, step / RULES);
    }
    if (!ranges.contradiction) {
      throw new Rejection("the clause in record " + record + " does not follow from its steps");
    }
    ranges.undo();
    infer.endWalk();
    if (literals.length <= 2) {
      infer.clause(literals);
      ranges.keep();
    }
    if (slot >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * slot + 1);
    }
    stored += (literals.length - (slots[slot] == null ? 0 : slots[slot].length)) / 2;
    if (stored > MOST_STORED_LITERALS) {
      throw new Rejection("its proof holds too many clauses at once");
    }
    slots[slot] = literals;
  }

  private void apply(int rule, int subject) throws IOException, Rejection {
    switch (rule) {
      case 1 -> {
        if (subject >= slots.length || slots[subject] == null) {
          throw new IOException("slot " + subject + " is empty");
        }
        visit(slots[subject].length / 2);
        infer.clause(slots[subject]);
      }
      case 2 -> {
        int predecessor = DerivationInput.below(subject, activities, "activity");
        int successor = activity();
        infer.link(predecessor, successor, premises.distance(predecessor, successor));
      }
      case 3, 4 -> {
        int activity = DerivationInput.below(subject, activities, "activity");
        Pool pool = pool(in.number());
        int from = in.numberBelow(TIMES, "time");
        int to = from + in.numberBelow(TIMES, "length");
        if (rule == 3) {
          infer.block(pool, activity, from, to);
        } else {
          infer.work(pool, activity, from, to);
        }
      }
      case 5 -> {
        int[] pair = definition(subject, int[].class);
        if (choices == null) {
          infer.order(subject, pair[0], pair[1]);
        } else {
          infer.order(
              subject, pair[0], pair[1], choices.finish(pair[0]), 0, choices.finish(pair[1]), 0);
        }
      }
      case 6 -> {
        Division division = definition(subject, Division.class);
        infer.split(subject, division, activity(), in.numberBelow(TIMES, "time"));
      }
      case 7, 8, 9, 10 -> applyToModes(rule, subject);
      case 11 -> walk(DerivationInput.below(subject, activities, "activity"));
      default -> throw new IOException("rule " + rule + " is unknown");
    }
  }

  private void applyToModes(int rule, int subject) throws IOException, Rejection {
    if (choices == null) {
      throw new IOException("rule " + rule + " comes before the modes are declared");
    }
    int activity = DerivationInput.below(rule == 8 ? subject / 2 : subject, activities, "activity");
    if (rule == 7) {
      choices.span(activity);
    } else if (rule == 8) {
      int point = in.numberBelow(2 * activities, "point");
      for (Lag lag : premises.lags(subject, point)) {
        visit(1);
        choices.tie(activity, point / 2, lag);
      }
    } else if (rule == 9) {
      int resource = in.numberBelow(resources.size(), "resource");
      int from = in.numberBelow(TIMES, "time");
      int to = from + in.numberBelow(TIMES, "length");
      choices.crowd(
          resources.get(resource), premises.resourceIndices[resource], activity, from, to);
    } else {
      Account account = accounts.get(in.number());
      if (account == null) {
        throw new IOException("a step names a ledger that is not declared");
      }
      int from = in.numberBelow(TIMES, "time");
      choices.afford(account, activity, from, from + in.numberBelow(TIMES, "length"));
    }
  }

  /** An order that is not decided in this direction gives no arc, and ends the walk. */
  private void walk(int from) throws IOException, Rejection {
    int to = activity();
    int variable = in.number();
    boolean anew = in.numberBelow(2, "flag") == 1;
    if (variable == 0) {
      infer.walk(from, to, premises.distance(from, to), anew);
      return;
    }
    int[] pair = definition(variable, int[].class);
    if ((pair[0] == from && pair[1] == to && ranges.low[variable] == 1)
        || (pair[1] == from && pair[0] == to && ranges.high[variable] == 0)) {
      infer.walk(from, to, premises.durations[from], anew);
    } else {
      infer.endWalk();
    }
  }

  private void visit(int count) throws Rejection {
    visitsLeft -= count;
    if (visitsLeft < 0) {
      throw new Rejection("its proof cites too many literals for its size");
    }
  }

  private <T> T definition(int variable, Class<T> kind) throws IOException {
    if (variable < activities
        || variable >= ranges.count
        || !kind.isInstance(definitions.get(variable - activities))) {
      throw new IOException("variable " + variable + " is not of the kind that its step needs");
    }
    return kind.cast(definitions.get(variable - activities));
  }

  private int activity() throws IOException {
    return in.numberBelow(activities, "activity");
  }

  private Pool pool(int number) throws IOException {
    Pool pool = number < resources.size() ? resources.get(number) : weightings.get(number);
    if (pool == null) {
      throw new IOException("there is no resource or weighting " + number);
    }
    return pool;
  }
}
