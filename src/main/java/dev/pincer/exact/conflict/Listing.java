package dev.pincer.exact.conflict;

import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.conflict.Constraint;
import dev.pincer.model.conflict.Constraint.Kind;
import dev.pincer.model.conflict.Sentences;
import dev.pincer.model.conflict.Subproject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses the lines in which a user reads a conflict. */
public final class Listing {
  /** Nobody reads a longer list, and a result file could not hold every link. */
  private static final int MOST_SENTENCES = 2000;

  private Listing() {}

  /** Takes the constraints in the order in which a project lists them. */
  public static List<String> of(Project project, List<Constraint> conflict, boolean classic) {
    Optional<Project> part = classic ? Optional.empty() : Subproject.of(project, conflict);
    Set<String> untimed = part.map(Listing::untimed).orElseGet(HashSet::new);
    // The sentence of a demand gives the duration too.
    conflict.stream()
        .filter(constraint -> constraint.kind() == Kind.DEMAND)
        .forEach(demand -> untimed.addAll(demand.activities()));
    List<Constraint> shown =
        conflict.stream()
            .filter(each -> each.kind() != Kind.DURATION || !untimed.containsAll(each.activities()))
            .toList();
    List<String> sentences = new ArrayList<>();
    if (shown.size() <= MOST_SENTENCES) {
      part.flatMap(Sentences::headline).ifPresent(sentences::add);
      shown.forEach(constraint -> sentences.add(constraint.sentence()));
      return sentences;
    }
    Set<Kind> summed = Set.of(Kind.DURATION, Kind.MISFIT, Kind.DEMAND, Kind.LINK);
    conflict.stream()
        .filter(constraint -> !summed.contains(constraint.kind()))
        .forEach(constraint -> sentences.add(constraint.sentence()));
    sentences.add(
        "the durations, demands and links of "
            + conflict.stream().filter(constraint -> constraint.kind() == Kind.DURATION).count()
            + " activities, which are too many to list");
    return sentences;
  }

  /** Returns the activities whose finish and working time play no part. */
  private static Set<String> untimed(Project part) {
    boolean paused = !part.calendars().isEmpty();
    Set<String> ids = new HashSet<>();
    for (Activity activity : part.activities()) {
      if (activity.deadline().isEmpty() && (!paused || activity.fixedStart().isEmpty())) {
        ids.add(activity.id());
      }
    }
    for (List<Link> links : List.of(part.links(), part.maximumLags())) {
      for (Link link : links) {
        if (paused || link.type().fromFinish()) {
          ids.remove(link.predecessor());
        }
        if (paused || link.type().toFinish()) {
          ids.remove(link.successor());
        }
      }
    }
    return ids;
  }
}
