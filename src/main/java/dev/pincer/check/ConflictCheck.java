package dev.pincer.check;

import dev.pincer.check.evidence.Postponement;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.conflict.Constraint;
import dev.pincer.model.conflict.Constraints;
import dev.pincer.model.conflict.Sentences;
import dev.pincer.model.conflict.Subproject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Checks that a conflict names constraints of the project, and that they cannot all hold. It is
 * only words, which another program may choose otherwise, so one that fails is not rejected.
 */
final class ConflictCheck {
  private ConflictCheck() {}

  /** Tells whether the conflict shows that there is no schedule within the result's horizon. */
  static boolean check(Result result, Findings findings) {
    if (result.conflict().isEmpty()) {
      return false;
    }
    if (result.status() != Status.INFEASIBLE) {
      findings.problems.add("there is a conflict, but the status is not infeasible");
      return false;
    }
    OptionalInt horizon =
        result.objective() == Objective.NPV && result.horizon().orElse(-1) >= 0
            ? result.horizon()
            : OptionalInt.empty();
    Set<String> unknown = new LinkedHashSet<>(result.conflict());
    List<Constraint> named = new ArrayList<>();
    for (Constraint constraint : Constraints.of(result.project(), horizon)) {
      if (!unknown.isEmpty() && unknown.remove(constraint.sentence())) {
        named.add(constraint);
      }
    }
    Optional<Project> part = Subproject.of(result.project(), named);
    if (!unknown.isEmpty()) {
      part.flatMap(Sentences::headline).ifPresent(unknown::remove);
    }
    if (!unknown.isEmpty()) {
      findings.unconfirmed.add(
          "the conflict says \""
              + unknown.iterator().next()
              + "\", which the checker cannot match with a constraint of the project");
      return false;
    }
    if (part.filter(Postponement::refutes).isEmpty()) {
      findings.unconfirmed.add(
          "the conflict names constraints of the project, but nothing shows that these alone"
              + " cannot all hold");
      return false;
    }
    findings.confirmed.add("the constraints in the conflict cannot all hold");
    return true;
  }
}
