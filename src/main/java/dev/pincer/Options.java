package dev.pincer;

import dev.pincer.model.Objective;
import dev.pincer.model.Progress;
import dev.pincer.model.Schedule;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** How to solve: the method, its budgets and what to prove. Immutable. */
public final class Options {
  /** The method that runs unless another is chosen. */
  public static final String DEFAULT_METHOD = "hybrid";

  private static final int MOST_THREADS = 1024;

  private final Builder values;

  private Options(Builder builder) {
    values = builder.copy();
  }

  /** Returns the hybrid method for 10 seconds on all processors, with the seed 1. */
  public static Options defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the method's name. */
  public String method() {
    return values.method;
  }

  /** Returns the heuristic that runs in the place of a method from the catalogue. */
  public Optional<Heuristic> heuristic() {
    return values.heuristic;
  }

  /** Returns what is optimised. */
  public Objective objective() {
    return values.objective;
  }

  /** Returns how long the search may take. */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** Returns how many schedules the heuristics may build. */
  public OptionalLong schedules() {
    return values.schedules;
  }

  /** Returns how many threads the search may keep busy. */
  public int threads() {
    return values.threads;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return values.seed;
  }

  /** Returns the schedule that the search starts from. */
  public Optional<Schedule> warmStart() {
    return values.warmStart;
  }

  /** Returns the heuristic that runs first and gives the method its starting schedule. */
  public Optional<String> warmStartMethod() {
    return values.warmStartMethod;
  }

  /** Tells whether the lower bound gets a proof that the checker can confirm. */
  public boolean certify() {
    return values.certify || values.satProof;
  }

  /** Tells whether that proof comes from a SAT solver. */
  public boolean satProof() {
    return values.satProof;
  }

  /** Tells whether another engine tries to prove the bound again. */
  public boolean crossCheck() {
    return values.crossCheck;
  }

  /** Tells whether the plan may break dates and capacities that cannot hold. */
  public boolean relax() {
    return values.relax;
  }

  /** Tells whether other capacities are tried afterwards. */
  public boolean whatIf() {
    return values.whatIf;
  }

  /** Returns what hears of each improvement. */
  public Consumer<Progress> listener() {
    return values.listener;
  }

  /** Returns what ends the search early. */
  public Optional<Cancellation> cancellation() {
    return values.cancellation;
  }

  /** Collects options. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private String method = DEFAULT_METHOD;
    private Optional<Heuristic> heuristic = Optional.empty();
    private Objective objective = Objective.MAKESPAN;
    private Duration timeLimit = Duration.ofSeconds(10);
    private OptionalLong schedules = OptionalLong.empty();
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private long seed = 1;
    private Optional<Schedule> warmStart = Optional.empty();
    private Optional<String> warmStartMethod = Optional.empty();
    private boolean certify;
    private boolean satProof;
    private boolean crossCheck;
    private boolean relax;
    private boolean whatIf;
    private Consumer<Progress> listener = progress -> {};
    private Optional<Cancellation> cancellation = Optional.empty();

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.method = method;
      copy.heuristic = heuristic;
      copy.objective = objective;
      copy.timeLimit = timeLimit;
      copy.schedules = schedules;
      copy.threads = threads;
      copy.seed = seed;
      copy.warmStart = warmStart;
      copy.warmStartMethod = warmStartMethod;
      copy.certify = certify;
      copy.satProof = satProof;
      copy.crossCheck = crossCheck;
      copy.relax = relax;
      copy.whatIf = whatIf;
      copy.listener = listener;
      copy.cancellation = cancellation;
      return copy;
    }

    /** Chooses a method from {@link Pincer#methods}. */
    public Builder method(String name) {
      method = Objects.requireNonNull(name);
      heuristic = Optional.empty();
      return this;
    }

    /** Runs a heuristic of your own, which results then call by the given name. */
    public Builder method(String name, Heuristic heuristic) {
      method(name);
      this.heuristic = Optional.of(heuristic);
      return this;
    }

    /** Sets what is optimised. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective);
      return this;
    }

    /** Sets how long the search may take. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("the time limit must be positive");
      }
      timeLimit = limit;
      return this;
    }

    /**
     * Sets how many schedules the heuristics may build; each justification pass counts as one. A
     * heuristic that spends them before the time limit gives the same result for the same seed.
     */
    public Builder schedules(long count) {
      if (count < 1) {
        throw new IllegalArgumentException("the number of schedules must be at least 1");
      }
      schedules = OptionalLong.of(count);
      return this;
    }

    /** Sets how many threads the search may keep busy, from 1 to 1,024. */
    public Builder threads(int count) {
      if (count < 1 || count > MOST_THREADS) {
        throw new IllegalArgumentException(
            "the number of threads must be from 1 to " + MOST_THREADS);
      }
      threads = count;
      return this;
    }

    /** Sets the seed of all random choices. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Starts from a feasible schedule of the same project. The result is never worse. */
    public Builder warmStart(Schedule schedule) {
      warmStart = Optional.of(schedule);
      return this;
    }

    /**
     * Runs the named heuristic first, for at most half of the time, and starts from its schedule.
     */
    public Builder warmStartMethod(String name) {
      warmStartMethod = Optional.of(name);
      return this;
    }

    /** Asks for a proof of the lower bound, which the search writes down as it goes. */
    public Builder certify(boolean certify) {
      this.certify = certify;
      return this;
    }

    /**
     * Certifies the bound with a SAT solver instead, whose proof outside checkers can read. It gets
     * the time limit once more, and reaches less far.
     */
    public Builder satProof(boolean satProof) {
      this.satProof = satProof;
      return this;
    }

    /** Asks other engines to prove the bound again; they get the time limit once more. */
    public Builder crossCheck(boolean crossCheck) {
      this.crossCheck = crossCheck;
      return this;
    }

    /**
     * Asks, where no schedule exists, for the plan with the least total lateness and then the
     * shortest. An activity that asks for more than exists takes all there is. Links, maximum lags
     * and budgets still hold.
     */
    public Builder relax(boolean relax) {
      this.relax = relax;
      return this;
    }

    /**
     * Asks for the makespan with one unit more and one fewer of each resource. These searches share
     * the time limit once more.
     */
    public Builder whatIf(boolean whatIf) {
      this.whatIf = whatIf;
      return this;
    }

    /** Sets what hears of each improvement. It is called on the search's threads, one at a time. */
    public Builder listener(Consumer<Progress> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /** Sets what ends the search early. Interrupting the calling thread has the same effect. */
    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = Optional.of(cancellation);
      return this;
    }

    /** Returns the options. */
    public Options build() {
      return new Options(this);
    }
  }
}
