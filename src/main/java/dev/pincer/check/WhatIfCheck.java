package dev.pincer.check;

import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.derived.Headcount;
import dev.pincer.model.network.Periods;
import dev.pincer.model.time.ProjectTimes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Checks the entries for other capacities. They have neither schedules nor certificates, so only
 * what follows from the result's own can be confirmed.
 */
final class WhatIfCheck {
  private final Result result;
  private final Project project;
  private final Findings findings;
  private final int shown;
  private final IntPredicate pathReaches;
  private final Optional<LoadCheck> load;
  private int confirmed;

  /**
   * Takes a result that has passed the other checks.
   *
   * @param shown the lower bound that the checker has confirmed
   * @param pathReaches tells whether the critical path shows a bound
   */
  WhatIfCheck(Result result, int shown, IntPredicate pathReaches, Findings findings) {
    this.result = result;
    this.findings = findings;
    this.shown = shown;
    project = result.project();
    // More capacity can make a faster mode fit, which shortens the critical path.
    boolean modes = project.activities().stream().anyMatch(own -> own.modes().size() > 1);
    this.pathReaches = bound -> !modes && pathReaches.test(bound);
    load =
        result
            .schedule()
            .map(own -> result.relaxed().isEmpty() ? own : BreachCheck.excused(result, own))
            .map(own -> new LoadCheck(own, new ProjectTimes(own.project())));
  }

  void check() {
    Set<List<Object>> seen = new HashSet<>();
    for (WhatIf entry : result.whatIf()) {
      String with = "with a capacity of " + entry.capacity() + " for " + entry.resource() + ", ";
      Optional<Resource> resource =
          project.resources().stream().filter(own -> own.id().equals(entry.resource())).findAny();
      if (result.objective() != Objective.MAKESPAN
          || resource.isEmpty()
          || !Headcount.alternatives(resource.get()).contains(entry.capacity())
          || !seen.add(List.of(entry.resource(), entry.capacity()))) {
        findings.problems.add(
            with + "there is an entry that is repeated, or not for one unit more or fewer");
      } else if (!isConsistent(entry)) {
        findings.problems.add(with + "the status, the makespan and the bound do not agree");
      } else {
        checkClaims(entry, resource.get(), with);
      }
    }
    if (confirmed > 0) {
      findings.confirmed.add(
          confirmed + " of the " + result.whatIf().size() + " entries for other capacities");
    }
  }

  private static boolean isConsistent(WhatIf entry) {
    int gap = entry.makespan().orElse(0) - entry.lowerBound();
    return entry.lowerBound() >= 0
        && switch (entry.status()) {
          case OPTIMAL -> entry.makespan().isPresent() && gap == 0;
          case FEASIBLE -> entry.makespan().isPresent() && gap >= 0;
          case INFEASIBLE, UNKNOWN -> entry.makespan().isEmpty();
        };
  }

  private void checkClaims(WhatIf entry, Resource resource, String with) {
    boolean fewer = entry.capacity() < resource.capacity();
    boolean infeasible = entry.status() == Status.INFEASIBLE;
    Resource other = Headcount.with(resource, entry.capacity());
    boolean stillFits = load.isPresent() && load.get().overload(other).isEmpty();
    int length = result.schedule().map(Schedule::makespan).orElse(0);
    int makespan = entry.makespan().orElse(Integer.MAX_VALUE);
    if (stillFits && (infeasible || entry.lowerBound() > length)) {
      findings.problems.add(with + "the result's own schedule beats the bound");
      return;
    }
    if (entry.makespan().isPresent()
        && ((fewer && makespan < shown) || pathReaches.test(makespan + 1))) {
      findings.problems.add(with + "no schedule is as short as " + time(makespan));
      return;
    }
    int before = findings.unconfirmed.size();
    if (entry.makespan().isPresent() && !(stillFits && makespan == length)) {
      doubt(with + "a schedule takes " + time(makespan));
    }
    if (infeasible) {
      doubt(with + "no schedule exists, or none shorter than " + time(entry.lowerBound()) + ",");
    } else if (!(fewer && entry.lowerBound() <= shown) && !pathReaches.test(entry.lowerBound())) {
      doubt(with + "no schedule is shorter than " + time(entry.lowerBound()));
    }
    confirmed += findings.unconfirmed.size() == before ? 1 : 0;
  }

  private void doubt(String claim) {
    findings.unconfirmed.add("that, " + claim + " rests on the word of the search");
  }

  private String time(int steps) {
    return Periods.format(project, steps);
  }
}
