package dev.pincer.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A schedule with what is known about its quality. A result from {@code Pincer.solve} has passed
 * the checker; one that was built or read from a file is only a claim until it does.
 */
public final class Result {
  private final Builder values;

  private Result(Builder builder) {
    values = builder.copy();
  }

  /** Starts a result that knows nothing: no schedule and a lower bound of 0. */
  public static Builder builder(Project project) {
    return new Builder(project);
  }

  /** Returns a builder that holds this result's values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the project that was solved. */
  public Project project() {
    return values.project;
  }

  /** Returns what was optimised; the status refers to it. */
  public Objective objective() {
    return values.objective;
  }

  /** Returns what the search established. */
  public Status status() {
    return values.status;
  }

  /** Returns the best schedule, which is present when the status is optimal or feasible. */
  public Optional<Schedule> schedule() {
    return values.schedule;
  }

  /** Returns a makespan, in steps, that no schedule beats. It may rest on an engine's word. */
  public int lowerBound() {
    return values.lowerBound;
  }

  /** Returns the name of the technique or engine that proved the bound, or the infeasibility. */
  public String lowerBoundSource() {
    return values.lowerBoundSource;
  }

  /** Returns the part of the lower bound that the checker confirms with no solver. */
  public int certifiedLowerBound() {
    return values.certifiedLowerBound;
  }

  /** Returns the evidence for the certified lower bound. */
  public List<Certificate> certificates() {
    return values.certificates;
  }

  /** Returns the engines that each proved the lower bound, when a cross-check was asked for. */
  public List<String> confirmedBy() {
    return values.confirmedBy;
  }

  /** Returns, for an infeasible project, constraints that cannot all hold, in words. */
  public List<String> conflict() {
    return values.conflict;
  }

  /** Returns the schedule's net present value, under that objective. */
  public OptionalDouble npv() {
    return values.npv;
  }

  /** Returns a net present value that no schedule within the horizon exceeds. */
  public OptionalDouble npvUpperBound() {
    return values.npvUpperBound;
  }

  /** Returns the step by which all work had to finish, under the net-present-value objective. */
  public OptionalInt horizon() {
    return values.horizon;
  }

  /** Returns the constraints that the schedule breaks, which only a relaxed solve allows. */
  public List<Breach> relaxed() {
    return values.relaxed;
  }

  /** Returns the steps by which deadlines and fixed starts are missed, in all. */
  public long lateness() {
    return relaxed().stream()
        .filter(breach -> breach.kind() != Breach.Kind.CAPACITY)
        .mapToLong(Breach::amount)
        .sum();
  }

  /**
   * Returns a total lateness that no plan goes below. It is present if and only if the solve was
   * relaxed. {@link #lowerBound()} is then about the plans that are no later than this one in all,
   * and the status is optimal only if both bounds are met.
   */
  public OptionalLong latenessBound() {
    return values.latenessBound;
  }

  /** Returns the makespans with one unit more and one fewer of each resource, if asked for. */
  public List<WhatIf> whatIf() {
    return values.whatIf;
  }

  /** Returns the name of the method that ran. */
  public String method() {
    return values.method;
  }

  /** Returns the seed of the method's random choices. */
  public long seed() {
    return values.seed;
  }

  /** Returns the elapsed time. */
  public double seconds() {
    return values.seconds;
  }

  /** Returns how many schedules the heuristics built; each justification pass counts as one. */
  public long schedules() {
    return values.schedules;
  }

  /** Returns the improvements in time order. */
  public List<Progress> history() {
    return values.history;
  }

  /** Returns what a user should know about the run, such as an engine that could not load. */
  public List<String> notes() {
    return values.notes;
  }

  @Override
  public String toString() {
    return "Result" + List.of(status(), schedule().map(Schedule::makespan), lowerBound(), notes());
  }

  /** Collects a result's values. Each setter matches the getter of the same name. */
  public static final class Builder {
    private final Project project;
    private Objective objective = Objective.MAKESPAN;
    private Status status = Status.UNKNOWN;
    private Optional<Schedule> schedule = Optional.empty();
    private int lowerBound;
    private String lowerBoundSource = "";
    private int certifiedLowerBound;
    private List<Certificate> certificates = List.of();
    private List<String> confirmedBy = List.of();
    private List<String> conflict = List.of();
    private OptionalDouble npv = OptionalDouble.empty();
    private OptionalDouble npvUpperBound = OptionalDouble.empty();
    private OptionalInt horizon = OptionalInt.empty();
    private List<Breach> relaxed = List.of();
    private OptionalLong latenessBound = OptionalLong.empty();
    private List<WhatIf> whatIf = List.of();
    private String method = "";
    private long seed;
    private double seconds;
    private long schedules;
    private List<Progress> history = List.of();
    private List<String> notes = List.of();

    private Builder(Project project) {
      this.project = project;
    }

    private Builder copy() {
      Builder copy = new Builder(project);
      copy.relaxed = relaxed;
      copy.latenessBound = latenessBound;
      copy.whatIf = whatIf;
      copy.objective = objective;
      copy.status = status;
      copy.schedule = schedule;
      copy.lowerBound = lowerBound;
      copy.lowerBoundSource = lowerBoundSource;
      copy.certifiedLowerBound = certifiedLowerBound;
      copy.certificates = certificates;
      copy.confirmedBy = confirmedBy;
      copy.conflict = conflict;
      copy.npv = npv;
      copy.npvUpperBound = npvUpperBound;
      copy.horizon = horizon;
      copy.method = method;
      copy.seed = seed;
      copy.seconds = seconds;
      copy.schedules = schedules;
      copy.history = history;
      copy.notes = notes;
      return copy;
    }

    /** Sets {@link Result#objective()}. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective);
      return this;
    }

    /** Sets {@link Result#status()}. */
    public Builder status(Status status) {
      this.status = Objects.requireNonNull(status);
      return this;
    }

    /** Sets {@link Result#schedule()}. */
    public Builder schedule(Schedule schedule) {
      this.schedule = Optional.of(schedule);
      return this;
    }

    /** Sets {@link Result#lowerBound()}. */
    public Builder lowerBound(int lowerBound) {
      this.lowerBound = lowerBound;
      return this;
    }

    /** Sets {@link Result#lowerBoundSource()}. */
    public Builder lowerBoundSource(String lowerBoundSource) {
      this.lowerBoundSource = Objects.requireNonNull(lowerBoundSource);
      return this;
    }

    /** Sets {@link Result#certifiedLowerBound()}. */
    public Builder certifiedLowerBound(int certifiedLowerBound) {
      this.certifiedLowerBound = certifiedLowerBound;
      return this;
    }

    /** Sets {@link Result#certificates()}. */
    public Builder certificates(List<Certificate> certificates) {
      this.certificates = List.copyOf(certificates);
      return this;
    }

    /** Sets {@link Result#confirmedBy()}. */
    public Builder confirmedBy(List<String> confirmedBy) {
      this.confirmedBy = List.copyOf(confirmedBy);
      return this;
    }

    /** Sets {@link Result#conflict()}. */
    public Builder conflict(List<String> conflict) {
      this.conflict = List.copyOf(conflict);
      return this;
    }

    /** Sets {@link Result#npv()}. */
    public Builder npv(double npv) {
      this.npv = OptionalDouble.of(npv);
      return this;
    }

    /** Sets {@link Result#npvUpperBound()}. */
    public Builder npvUpperBound(double npvUpperBound) {
      this.npvUpperBound = OptionalDouble.of(npvUpperBound);
      return this;
    }

    /** Sets {@link Result#horizon()}. */
    public Builder horizon(int horizon) {
      this.horizon = OptionalInt.of(horizon);
      return this;
    }

    /** Sets {@link Result#relaxed()}. */
    public Builder relaxed(List<Breach> relaxed) {
      this.relaxed = List.copyOf(relaxed);
      return this;
    }

    /** Sets {@link Result#latenessBound()}. */
    public Builder latenessBound(long latenessBound) {
      this.latenessBound = OptionalLong.of(latenessBound);
      return this;
    }

    /** Sets {@link Result#whatIf()}. */
    public Builder whatIf(List<WhatIf> whatIf) {
      this.whatIf = List.copyOf(whatIf);
      return this;
    }

    /** Sets {@link Result#method()}. */
    public Builder method(String method) {
      this.method = Objects.requireNonNull(method);
      return this;
    }

    /** Sets {@link Result#seed()}. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets {@link Result#seconds()}. */
    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    /** Sets {@link Result#schedules()}. */
    public Builder schedules(long schedules) {
      this.schedules = schedules;
      return this;
    }

    /** Sets {@link Result#history()}. */
    public Builder history(List<Progress> history) {
      this.history = List.copyOf(history);
      return this;
    }

    /** Sets {@link Result#notes()}. */
    public Builder notes(List<String> notes) {
      this.notes = List.copyOf(notes);
      return this;
    }

    /** Returns the result. It is not checked. */
    public Result build() {
      return new Result(this);
    }
  }
}
