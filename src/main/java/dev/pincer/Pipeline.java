package dev.pincer;

import dev.pincer.exact.Certifier;
import dev.pincer.exact.Conflicts;
import dev.pincer.exact.CrossCheck;
import dev.pincer.goal.Goal;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.network.Network;
import dev.pincer.search.Budget;
import dev.pincer.search.Journal;
import dev.pincer.search.Method;
import dev.pincer.search.MethodEntry;
import dev.pincer.search.Search;
import dev.pincer.search.Standing;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One solve of a core project under any objective, from the options to the result. */
final class Pipeline {
  private final Options options;
  private final Goal goal;
  private Search search;
  private Optional<Schedule> warmStart = Optional.empty();
  private int knownBound;
  private String knownSource = "";
  private boolean explains = true;

  /** Takes no warm start from the options, since that is of another project than the core. */
  Pipeline(Project project, Options options, Budget budget) {
    this.options = options;
    goal = Goal.of(options.objective());
    Standing standing = goal.standing(project, new Journal(budget, options.listener()));
    search = new Search(standing, budget, options.seed(), options.threads());
  }

  static Stream<MethodEntry> catalogue(Goal goal) {
    return goal.catalogue().stream().flatMap(part -> part.get().stream());
  }

  Pipeline startFrom(Schedule schedule) {
    warmStart = Optional.of(schedule);
    return this;
  }

  /** Takes a makespan, in steps, that no schedule is known to beat. */
  Pipeline startAbove(int bound, String source) {
    knownBound = bound;
    knownSource = source;
    return this;
  }

  /** Spends no time on explaining or proving that there is no schedule. */
  Pipeline onlyForSchedules() {
    explains = false;
    return this;
  }

  Result solve() {
    Optional<Certifier> certifier =
        options.certify() ? Optional.of(goal.certifier(options.satProof())) : Optional.empty();
    certifier.ifPresent(own -> own.prepare(search));
    Method method = options.heuristic().map(this::adapt).orElseGet(() -> lookUp(options.method()));
    Optional<Method> first = options.warmStartMethod().map(this::lookUp);
    warmStart
        .map(schedule -> goal.admit(search.network(), schedule, "the warm start"))
        .ifPresent(solution -> search.standing().offer(solution, "warm-start"));
    goal.quickBounds(search);
    if (knownBound > 0) {
      Network network = search.network();
      int units = -Math.floorDiv(-knownBound, network.grain());
      search.bounds().raise(Math.min(units, network.horizon() + 1), knownSource);
    }
    first.ifPresent(own -> runIfOpen(own, search.slice(search.budget().secondsLeft() / 2)));
    runIfOpen(method, search);
    search = search.withoutStragglers();
    goal.afterSearch(search);
    noteIfCutShort();
    if (!explains && search.standing().best() == null) {
      // With no time, the certifier only puts its log away.
      certifier.ifPresent(own -> own.certify(search.slice(0), search.budget().slice(0)));
      return result().build();
    }
    List<String> obvious = Conflicts.obvious(search.network());
    List<String> conflict =
        obvious.isEmpty() && status() == Status.INFEASIBLE ? goal.explain(search) : obvious;
    certifier.ifPresent(own -> own.certify(search, budget(options)));
    List<String> agreeing = options.crossCheck() && obvious.isEmpty() ? crossCheck() : List.of();
    return result().conflict(conflict).confirmedBy(agreeing).build();
  }

  /** Starts the clock. Call it on the thread whose interrupt should cancel. */
  static Budget budget(Options options) {
    Thread caller = Thread.currentThread();
    Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
    Duration limit = options.timeLimit();
    return Budget.of(
        limit.getSeconds() + limit.getNano() / 1e9,
        options.schedules().orElse(Budget.UNLIMITED),
        () -> cancellation.isCancelled() || caller.isInterrupted());
  }

  private Method lookUp(String name) {
    Optional<MethodEntry> entry =
        catalogue(goal).filter(own -> own.name().equals(name)).findFirst();
    if (entry.isEmpty()) {
      String objective = options.objective().name().toLowerCase(Locale.ROOT);
      throw new IllegalArgumentException(
          "there is no " + objective + " method called '" + name + "'");
    }
    if (entry.get().plainOnly() && !search.network().isPlain()) {
      throw new IllegalArgumentException(
          "method "
              + name
              + " cannot honour lags, link types, release times,"
              + " deadlines, fixed starts or varying capacity, nor modes, budgets, maximum lags or"
              + " further calendars; use hybrid or genetic");
    }
    if (entry.get().classicOnly() && !search.network().isClassic()) {
      throw new IllegalArgumentException(
          "method "
              + name
              + " cannot honour modes, budgets, maximum lags or calendars on which work pauses;"
              + " use hybrid or genetic");
    }
    return entry.get().method();
  }

  private Method adapt(Heuristic heuristic) {
    String name = options.method();
    return view ->
        heuristic.search(
            view.network().project(),
            new HeuristicContext(goal, view, name, goal.decoder(view, name)));
  }

  private static void runIfOpen(Method method, Search view) {
    if (!view.standing().closed()) {
      method.run(view);
    }
  }

  private void noteIfCutShort() {
    Budget budget = search.budget();
    if (options.schedules().isPresent()
        && budget.schedulesLeft() > 0
        && budget.secondsLeft() == 0) {
      search
          .journal()
          .note(
              "the time limit came before the schedules were spent, so this run may not repeat exactly");
    }
  }

  /** A solution beyond the bound crosses the bounds, which the final check reports. */
  private List<String> crossCheck() {
    CrossCheck check = CrossCheck.of(search, budget(options), goal.secondOpinions());
    check.counterexample().ifPresent(solution -> search.standing().offer(solution, "cross-check"));
    return check.agreeing();
  }

  private Status status() {
    if (search.standing().best() == null) {
      return search.standing().closed() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return search.standing().closed() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private Result.Builder result() {
    Result.Builder result =
        Result.builder(search.network().project())
            .objective(options.objective())
            .status(status())
            .method(options.method())
            .seed(options.seed())
            .lowerBoundSource(search.standing().lowerSource())
            .schedules(search.budget().schedulesSpent())
            .history(search.journal().history())
            .notes(search.journal().notes());
    goal.describe(search, result);
    return result.seconds(search.budget().elapsedSeconds());
  }
}
