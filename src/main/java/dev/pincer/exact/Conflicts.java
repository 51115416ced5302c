package dev.pincer.exact;

import dev.pincer.exact.conflict.LateChain;
import dev.pincer.exact.conflict.Listing;
import dev.pincer.exact.conflict.TiedGroups;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.model.conflict.Constraint;
import dev.pincer.model.conflict.Constraint.Kind;
import dev.pincer.model.conflict.Constraints;
import dev.pincer.model.conflict.LagCycle;
import dev.pincer.model.conflict.LeastUse;
import dev.pincer.model.conflict.Sentences;
import dev.pincer.model.conflict.Subproject;
import dev.pincer.model.network.Network;
import dev.pincer.search.Bounds;
import dev.pincer.search.Budget;
import dev.pincer.search.Method;
import dev.pincer.search.Search;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/** Says, by name, which constraints of an infeasible project cannot all hold. */
public final class Conflicts {
  /** A longer chain is not searched for an activity or a link that it could do without. */
  private static final int LONGEST_CHAIN_TO_REDUCE = 200;

  /**
   * With modes, budgets, maximum lags or pauses, a conflict is shortened for this share of the time
   * left, or the least time, plus as long as the solve has taken so far.
   */
  private static final double SHORTENING_SHARE = 0.04;

  private static final double LEAST_SHORTENING_SECONDS = 0.4;

  /** What each cycle structure gets at first, so that a hard one does not hide an easy one. */
  private static final double FIRST_LOOK_SECONDS = 0.05;

  private static final Set<Kind> OF_TIME =
      Set.of(Kind.HORIZON, Kind.DURATION, Kind.MISFIT, Kind.DATE, Kind.LINK);

  private static final Set<Kind> OF_BUDGETS = Set.of(Kind.BUDGET, Kind.DURATION, Kind.MISFIT);

  private final Project project;
  private final Method prover;
  private Budget budget;

  /** Always a conflict: a constraint goes only when the rest is proved infeasible without it. */
  private List<Constraint> kept;

  private Conflicts(Project project, OptionalInt horizon, Budget budget, Method prover) {
    this.project = project;
    this.budget = budget;
    this.prover = prover;
    kept = Constraints.of(project, horizon);
  }

  /**
   * Returns the conflicts that need no search; if there are none, the decoder and engines may run.
   */
  public static List<String> obvious(Network network) {
    Project project = network.project();
    List<String> found = new ArrayList<>();
    Set<String> misfits = new HashSet<>();
    for (int index = 0; index < network.size(); index++) {
      Activity activity = project.activities().get(index);
      for (int resource = 0; resource < network.capacities().length; resource++) {
        if (network.demands()[index][resource] <= network.capacities()[resource]) {
          continue;
        }
        if (activity.modes().size() == 1) {
          found.add(Sentences.excess(activity, project.resources().get(resource)));
        } else {
          misfits.add(activity.id());
        }
      }
    }
    if (!misfits.isEmpty()) {
      Constraints.of(project, OptionalInt.empty()).stream()
          .filter(each -> each.kind() == Kind.MISFIT && misfits.containsAll(each.activities()))
          .forEach(misfit -> found.add(misfit.sentence()));
    }
    return found;
  }

  /** Explains a project that has no schedule of any length. */
  public static List<String> explain(Project project, Budget budget, Method prover) {
    return explain(project, OptionalInt.empty(), budget, prover);
  }

  /**
   * Drops constraints while the project stays infeasible, and returns those that are left: an
   * irreducible set, unless its time ran out first.
   *
   * @param project one that has no schedule within the horizon, and no {@link #obvious} conflict
   * @param horizon the step by which all work must finish, if the objective sets one
   * @param prover a method that can prove infeasibility
   */
  public static List<String> explain(
      Project project, OptionalInt horizon, Budget budget, Method prover) {
    Conflicts conflicts = new Conflicts(project, horizon, budget, prover);
    Network network = Network.inSteps(project, horizon.orElse(project.horizon()));
    int chain = conflicts.narrow(network);
    if (!network.isClassic()) {
      double share = Math.max(LEAST_SHORTENING_SECONDS, SHORTENING_SHARE * budget.secondsLeft());
      conflicts.budget = budget.slice(share + budget.elapsedSeconds());
    }
    // Whole resources and activities go first, since that makes every later question smaller.
    for (Kind kind :
        List.of(
            Kind.HORIZON,
            Kind.CAPACITY,
            Kind.BUDGET,
            Kind.DURATION,
            Kind.DATE,
            Kind.SHORTAGE,
            Kind.LINK,
            Kind.MISFIT,
            Kind.DEMAND)) {
      if (chain <= LONGEST_CHAIN_TO_REDUCE || kind == Kind.HORIZON || kind == Kind.DATE) {
        conflicts.reduce(kind);
      }
    }
    return Listing.of(project, conflicts.kept, network.isClassic());
  }

  /** Tries the usual causes, and returns the length of the chain or cycle if it is one of those. */
  private int narrow(Network network) {
    List<Integer> chain =
        network.positiveCycle().isEmpty()
            ? new LateChain(network).members()
            : network.positiveCycle();
    if (keepIfInfeasible(among(chain, OF_TIME), budget.secondsLeft() / 4)) {
      return chain.size();
    }
    boolean overspent =
        !project.budgets().isEmpty()
            && keepIfInfeasible(select(each -> OF_BUDGETS.contains(each.kind())), 0);
    if (!overspent && network.hasMaximumLags()) {
      narrowToGroup(TiedGroups.of(network));
    }
    return 0;
  }

  /** Gives the groups more time in each round, for as long as one of them used all that it got. */
  private void narrowToGroup(List<List<Integer>> groups) {
    Budget share = budget.slice(budget.secondsLeft() / 2);
    List<List<Integer>> open = new ArrayList<>(groups);
    for (double seconds = FIRST_LOOK_SECONDS; !open.isEmpty() && !share.expired(); seconds *= 4) {
      for (List<Integer> group : List.copyOf(open)) {
        Budget look = share.slice(seconds);
        if (share.expired()
            || keepIfInfeasible(among(group, EnumSet.allOf(Kind.class)), look.secondsLeft())) {
          return;
        }
        if (!look.expired()) {
          open.remove(group);
        }
      }
    }
  }

  private List<Constraint> among(List<Integer> activities, Set<Kind> kinds) {
    Set<String> ids = new HashSet<>();
    activities.forEach(index -> ids.add(project.activities().get(index).id()));
    return select(each -> kinds.contains(each.kind()) && ids.containsAll(each.activities()));
  }

  /** Tries to drop the constraints of one kind, many at a time while that succeeds. */
  private void reduce(Kind kind) {
    List<Constraint> pending = new ArrayList<>(select(constraint -> constraint.kind() == kind));
    int batch = pending.size();
    while (!pending.isEmpty() && !budget.expired()) {
      List<Constraint> tried = pending.subList(0, Math.min(batch, pending.size()));
      if (keepIfInfeasible(without(tried), budget.secondsLeft() / 4)) {
        batch = 2 * tried.size();
        tried.clear();
      } else if (tried.size() == 1) {
        tried.clear();
      } else {
        batch = tried.size() / 2;
      }
    }
  }

  /** An activity or a resource takes with it all that mentions it. */
  private List<Constraint> without(List<Constraint> tried) {
    Set<Constraint> dropped = new HashSet<>(tried);
    Set<String> activities = new HashSet<>();
    Set<String> resources = new HashSet<>();
    for (Constraint constraint : tried) {
      if (constraint.kind() == Kind.DURATION) {
        activities.addAll(constraint.activities());
      } else if (constraint.kind() == Kind.CAPACITY) {
        resources.add(constraint.resource());
      }
    }
    return select(
        constraint ->
            !dropped.contains(constraint)
                && !resources.contains(constraint.resource())
                && constraint.activities().stream().noneMatch(activities::contains));
  }

  /** The seconds are for a search, and what needs none is decided even without them. */
  private boolean keepIfInfeasible(List<Constraint> constraints, double seconds) {
    boolean shared = constraints.stream().anyMatch(each -> each.kind() == Kind.CAPACITY);
    boolean infeasible =
        Subproject.of(project, constraints)
            .filter(part -> isInfeasible(part, shared, seconds))
            .isPresent();
    kept = infeasible ? constraints : kept;
    return infeasible;
  }

  private boolean isInfeasible(Project part, boolean shared, double seconds) {
    OptionalLong least = LeastUse.ofLastBudget(part);
    if (least.isPresent() && least.getAsLong() > LeastUse.lastAmount(part)) {
      return true;
    }
    Network network = Network.of(part);
    if (new Windows(network, network.horizon()).anyEmpty() || LagCycle.of(part).isPresent()) {
      return true;
    }
    LateChain times = new LateChain(network);
    if (times.isLate()) {
      return true;
    }
    boolean modesMatter =
        network.hasModes() && (isTimed(part) || (least.isEmpty() && !part.budgets().isEmpty()));
    if ((!shared && !modesMatter && times.isSettled()) || seconds <= 0) {
      return false;
    }
    Budget share = budget.slice(seconds);
    Search search = Search.start(network, share, progress -> {}, 1, 1);
    Bounds bounds = search.bounds();
    prover.run(search.with(share.slice(Double.POSITIVE_INFINITY, () -> bounds.best() != null)));
    return bounds.closed() && bounds.best() == null;
  }

  /** Without these, any modes can wait for each other. */
  private static boolean isTimed(Project part) {
    return !part.maximumLags().isEmpty()
        || part.activities().stream()
            .anyMatch(each -> each.deadline().isPresent() || each.fixedStart().isPresent());
  }

  private List<Constraint> select(Predicate<Constraint> wanted) {
    return kept.stream().filter(wanted).toList();
  }
}
