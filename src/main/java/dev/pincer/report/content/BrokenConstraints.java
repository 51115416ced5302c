package dev.pincer.report.content;

import dev.pincer.model.Activity;
import dev.pincer.model.Breach;
import dev.pincer.model.Resource;
import dev.pincer.model.Result;
import dev.pincer.model.Schedule;
import dev.pincer.model.derived.Rations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a relaxed plan breaks: a sentence for each constraint, and a mark for each activity. */
public final class BrokenConstraints {
  private final List<String> sentences = new ArrayList<>();
  private final Map<String, String> marks = new HashMap<>();

  public BrokenConstraints(Result result, Clock clock) {
    for (Breach breach : result.relaxed()) {
      add(breach, result.schedule().orElseThrow(), clock);
    }
  }

  private void add(Breach breach, Schedule schedule, Clock clock) {
    String id = breach.activity();
    Activity activity = schedule.project().activities().get(schedule.project().indexOf(id));
    String name = activity.name().equals(id) ? "Activity " + id : activity.name() + " (" + id + ")";
    String mark;
    if (breach.kind() == Breach.Kind.CAPACITY) {
      Resource resource =
          schedule.project().resources().stream()
              .filter(own -> own.id().equals(breach.resource().orElseThrow()))
              .findFirst()
              .orElseThrow();
      int need = Rations.need(activity, schedule.mode(id), resource.id());
      mark = ActivityText.name(resource) + " over capacity";
      sentences.add(
          ActivityText.name(resource)
              + " is over capacity during "
              + name
              + ", which asks for "
              + ActivityText.amount(resource, need)
              + " and gets "
              + ActivityText.amount(resource, need - breach.amount()));
    } else {
      boolean finish = breach.kind() == Breach.Kind.DEADLINE;
      int time = finish ? schedule.finish(id) : schedule.start(id);
      int due = time - breach.amount();
      mark = (finish ? "finishes " : "starts ") + new Lengths(clock).between(due, time) + " late";
      sentences.add(
          name
              + " "
              + mark
              + (finish
                  ? ": its deadline is "
                      + (due <= 0 && clock.hasDates() ? "the beginning of " : "")
                      + clock.showEnding(due)
                  : ": its fixed start is " + clock.showBeginning(due)));
    }
    marks.merge(id, mark, (first, second) -> first + "; " + second);
  }

  public List<String> sentences() {
    return sentences;
  }

  /** Returns what an activity breaks in a few words, or nothing. */
  public String mark(String activityId) {
    return marks.getOrDefault(activityId, "");
  }
}
