package dev.pincer.report.content;

import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.WhatIf;
import dev.pincer.model.derived.Headcount;
import java.util.ArrayList;
import java.util.List;

/**
 * What other capacities would do, measured from the result's schedule. A difference is called
 * proved only if both lengths are.
 */
final class WhatIfSentences {
  private final Result result;
  private final Lengths lengths;

  WhatIfSentences(Result result, Lengths lengths) {
    this.result = result;
    this.lengths = lengths;
  }

  List<String> all() {
    List<String> sentences = new ArrayList<>();
    for (Resource resource : result.project().resources()) {
      List<String> clauses = new ArrayList<>();
      for (WhatIf entry : result.whatIf()) {
        if (resource.id().equals(entry.resource())) {
          boolean more = entry.capacity() > resource.capacity();
          boolean named = !clauses.isEmpty() && entry.capacity() == oneFewer(resource);
          clauses.add(
              (named ? "one fewer" : subject(resource, entry.capacity()))
                  + " "
                  + effect(entry, more));
        }
      }
      if (!clauses.isEmpty()) {
        sentences.add(String.join("; ", clauses));
      }
    }
    return sentences;
  }

  private static int oneFewer(Resource resource) {
    return Math.max(0, resource.capacity() - Headcount.unit(resource));
  }

  private static String subject(Resource resource, int capacity) {
    int unit = Headcount.unit(resource);
    String name = ActivityText.name(resource);
    if (capacity == resource.capacity() + unit) {
      return (resource.capacity() == unit ? "A second " : "One more ") + name;
    }
    return capacity == oneFewer(resource)
        ? "One " + name + " fewer"
        : "A capacity of " + capacity + " for " + resource.id();
  }

  private String effect(WhatIf entry, boolean more) {
    if (entry.status() == Status.INFEASIBLE) {
      return (result.schedule().isEmpty() ? "still " : "") + "leaves no schedule, proved";
    }
    if (entry.makespan().isEmpty()) {
      return "is undecided: no schedule was found, and none is shorter than "
          + lengths.until(entry.lowerBound());
    }
    int other = entry.makespan().getAsInt();
    if (result.schedule().isEmpty()) {
      return "allows a schedule of "
          + lengths.until(other)
          + (entry.lowerBound() >= other ? ", proved the shortest" : "");
    }
    int present = result.schedule().get().makespan();
    boolean proved = entry.lowerBound() >= other && result.lowerBound() >= present;
    return more ? saving(entry, present, other, proved) : cost(entry, present, other, proved);
  }

  private String saving(WhatIf entry, int present, int other, boolean proved) {
    String saves = "saves " + (other < present ? lengths.between(other, present) : "none");
    if (proved || entry.lowerBound() >= present) {
      return saves + ", proved";
    }
    return entry.lowerBound() >= other
        ? saves + " on this schedule, which may itself not be the shortest"
        : saves + " so far, and at most " + lengths.between(entry.lowerBound(), present);
  }

  private String cost(WhatIf entry, int present, int other, boolean proved) {
    String costs = "costs " + (other > present ? lengths.between(present, other) : "nothing");
    if (proved) {
      return costs + ", proved";
    }
    if (other <= present || entry.lowerBound() >= other) {
      return costs + " on this schedule, which may itself not be the shortest";
    }
    return costs
        + (entry.lowerBound() > present
            ? " so far, and at least " + lengths.between(present, entry.lowerBound())
            : " so far, but may cost nothing");
  }
}
