package dev.pincer.model.derived;

import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Reduction;
import java.util.Arrays;
import java.util.List;

/** The core project that a result's lower bound, certificates and conflict are about. */
public final class Subject {
  private Subject() {}

  /** Returns it. For a relaxed plan, it holds every plan that is no later in all. */
  public static Project of(Result result) {
    Project project = result.project();
    if (result.latenessBound().isEmpty() && result.relaxed().isEmpty()) {
      return Reduction.coreOf(project);
    }
    if (result.schedule().isEmpty()) {
      return Reduction.coreOf(Due.without(Rations.atUsual(project).apply(project)));
    }
    Schedule schedule = result.schedule().get();
    Project rationed = Rations.listed(schedule, result.relaxed()).apply(schedule.project());
    if (result.lateness() <= 0) {
      return Reduction.coreOf(rationed);
    }
    Reduction undated = Reduction.of(Due.without(rationed));
    List<Due> dues = Due.allOf(rationed).stream().map(due -> due.inCore(undated)).toList();
    return Allowance.of(undated, dues, result.lateness())
        .map(Allowance::project)
        .orElse(undated.core());
  }

  /** Returns the same decisions as a schedule of a project with the same activities. */
  public static Schedule move(Schedule schedule, Project project) {
    return Schedule.of(project, schedule.starts())
        .withModes(schedule.modes())
        .withResumes(schedule.resumes());
  }

  /** Returns a core's part of a schedule of a project that begins with the core's activities. */
  public static Schedule cut(Schedule longer, Project core) {
    int size = core.activities().size();
    return Schedule.of(core, Arrays.copyOf(longer.starts(), size))
        .withModes(Arrays.copyOf(longer.modes(), size));
  }

  /** Starts a result for another project that says the same of the search, but has no schedule. */
  public static Result.Builder restate(Result result, Project project) {
    Result.Builder copy =
        Result.builder(project)
            .objective(result.objective())
            .status(result.status())
            .lowerBound(result.lowerBound())
            .lowerBoundSource(result.lowerBoundSource())
            .certifiedLowerBound(result.certifiedLowerBound())
            .certificates(result.certificates())
            .confirmedBy(result.confirmedBy())
            .conflict(result.conflict())
            .method(result.method())
            .seed(result.seed())
            .seconds(result.seconds())
            .schedules(result.schedules())
            .history(result.history())
            .notes(result.notes());
    result.npv().ifPresent(copy::npv);
    result.npvUpperBound().ifPresent(copy::npvUpperBound);
    result.horizon().ifPresent(copy::horizon);
    return copy;
  }
}
