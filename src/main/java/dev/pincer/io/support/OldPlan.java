package dev.pincer.io.support;

import dev.pincer.model.Project;
import dev.pincer.model.WorkCalendar;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a planner's file holds besides the project: its outline and the dates that it had. No method
 * sees it, but outputs compare with it and hand it back.
 *
 * @param summaries in the order of the rows
 * @param starts the planned starts, by the id of an activity or a summary, where the file has them
 * @param finishes the planned finishes; one that was a date alone is the end of that day's work
 * @param calendar the project's calendar with the file's hours, which a plan in whole days drops
 * @param xml the file, if it is Microsoft Project XML
 */
public record OldPlan(
    List<SummaryRow> summaries,
    Map<String, LocalDateTime> starts,
    Map<String, LocalDateTime> finishes,
    Optional<WorkCalendar> calendar,
    Optional<Xml> xml) {

  /** Of a file that has neither an outline nor dates. */
  public static final OldPlan NONE =
      new OldPlan(List.of(), Map.of(), Map.of(), Optional.empty(), Optional.empty());

  /**
   * A summary that has activities.
   *
   * @param depth how many summaries lie above it
   * @param members the ids of the activities below it, at any depth, in the order of the rows
   */
  public record SummaryRow(String id, String name, int depth, List<String> members) {}

  /** A Microsoft Project file, and the UID of each of its tasks by id. */
  public record Xml(Source source, Map<String, Integer> uids) {}

  /** Hears a reader's notes, and then its old plan, for which the public options have no place. */
  public interface Listener extends Consumer<String> {
    void oldPlan(OldPlan plan);
  }

  /** Returns the last planned finish. */
  public Optional<LocalDateTime> finish() {
    return finishes.values().stream().max(LocalDateTime::compareTo);
  }

  /** Returns the project that was read with this plan, with steps that have the file's hours. */
  public Project withClockHours(Project project) {
    return calendar.isEmpty() || calendar.equals(project.calendar())
        ? project
        : project.toBuilder().calendar(calendar.get()).build();
  }
}
