package dev.pincer.check;

import dev.pincer.check.evidence.CertificateCheck;
import dev.pincer.check.evidence.Rejection;
import dev.pincer.model.Certificate;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.network.Periods;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the certificates, the bounds on the makespan, and what the status says of them. */
final class BoundCheck {
  private final Result result;
  private final Project subject;
  private final Findings findings;
  private final List<String> problems;
  private final List<String> confirmed;
  private final boolean forMakespan;
  private @Nullable CertificateCheck evidence;

  /** Takes a result, and the core project that its bounds are about. */
  BoundCheck(Result result, Project subject, Findings findings) {
    this.subject = subject;
    this.result = result;
    this.findings = findings;
    problems = findings.problems;
    confirmed = findings.confirmed;
    forMakespan = result.objective() == Objective.MAKESPAN;
  }

  /**
   * Adds its findings, and returns the highest lower bound that it could confirm.
   *
   * @param refuted whether the conflict has shown that the status infeasible is right
   * @param leastLate whether any bound on lateness is confirmed, which "optimal" needs too
   */
  int check(boolean refuted, boolean leastLate) {
    int shown = checkCertificates();
    checkBounds(shown);
    checkStatus(shown);
    return problems.isEmpty() ? sortClaims(shown, refuted, leastLate) : shown;
  }

  /** Returns the highest bound that a certificate shows. */
  private int checkCertificates() {
    int shown = 0;
    for (Certificate certificate : result.certificates()) {
      String name = "the " + certificate.kind() + " certificate";
      try {
        evidence().confirm(certificate);
      } catch (Rejection rejection) {
        problems.add(
            name + " for " + time(certificate.bound()) + " fails: " + rejection.getMessage());
        continue;
      }
      shown = Math.max(shown, certificate.bound());
      confirmed.add(name + " shows that " + claim(certificate.bound()));
    }
    return shown;
  }

  private void checkBounds(int shown) {
    int certified = result.certifiedLowerBound();
    if (certified < 0) {
      problems.add("the certified lower bound " + time(certified) + " is negative");
    }
    if (certified > shown) {
      problems.add(
          "the certified lower bound is "
              + time(certified)
              + ", but the certificates show only "
              + time(shown));
    }
    if (certified > result.lowerBound()) {
      problems.add(
          "the certified lower bound "
              + time(certified)
              + " is above the lower bound "
              + time(result.lowerBound()));
    }
    int bound = Math.max(shown, result.lowerBound());
    if (result.schedule().isPresent() && bound > result.schedule().get().makespan()) {
      problems.add(
          "the lower bound "
              + time(bound)
              + " is above the makespan "
              + time(result.schedule().get().makespan()));
    }
  }

  private void checkStatus(int shown) {
    int bound = result.lowerBound();
    int horizon = subject.horizon();
    if (isOptimal() && bound < result.schedule().get().makespan()) {
      problems.add(
          "the status is optimal, but the lower bound "
              + time(bound)
              + " is below the makespan "
              + time(result.schedule().get().makespan()));
    }
    if (forMakespan && result.status() == Status.INFEASIBLE && bound <= horizon) {
      problems.add(
          "the status is infeasible, but the lower bound "
              + time(bound)
              + " does not pass the horizon "
              + time(horizon));
    }
    int end = forMakespan ? horizon : result.horizon().orElse(horizon);
    if (result.status() == Status.UNKNOWN && bound > Math.max(end, shown)) {
      problems.add(
          "the lower bound "
              + time(bound)
              + " passes the horizon "
              + time(end)
              + ", but the status is not infeasible");
    }
  }

  private int sortClaims(int shown, boolean refuted, boolean leastLate) {
    int bound = result.lowerBound();
    if (shown < bound && shown <= subject.horizon()) {
      if (refuted && forMakespan) {
        confirmed.add("no schedule exists");
      } else if (criticalPathReaches(bound)) {
        confirmed.add("the critical path shows that " + claim(bound));
      } else {
        findings.restsOnEngines(
            claim(bound) + (isOptimal() ? ", and so that this one is optimal," : ""), result);
        return shown;
      }
    }
    if (isOptimal() && leastLate) {
      confirmed.add("the schedule is optimal");
    }
    return Math.max(shown, bound);
  }

  /** This bound needs no certificate, and a result for the net present value has none. */
  boolean criticalPathReaches(int bound) {
    try {
      evidence().confirm(new CriticalPathCertificate(bound));
      return true;
    } catch (Rejection rejection) {
      return false;
    }
  }

  private CertificateCheck evidence() {
    if (evidence == null) {
      evidence = new CertificateCheck(subject);
    }
    return evidence;
  }

  private boolean isOptimal() {
    return forMakespan && result.status() == Status.OPTIMAL && result.schedule().isPresent();
  }

  private String claim(int bound) {
    return bound > subject.horizon()
        ? "no schedule exists"
        : (result.lateness() > 0 ? "no plan that is as little late" : "no schedule")
            + " is shorter than "
            + time(bound);
  }

  private String time(int steps) {
    return Periods.format(result.project(), steps);
  }
}
