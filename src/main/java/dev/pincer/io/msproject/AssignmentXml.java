package dev.pincer.io.msproject;

import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Schedule;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes the assignments. Their work by stretch is the format's only record of splits and parts.
 */
final class AssignmentXml {
  private static final int NOBODY = -65_535;
  private static final int EDITED_CONTOUR = 8;
  private static final int REMAINING_WORK = 1;
  private static final int ACTUAL_WORK = 2;
  private static final int BY_DAY = 2;

  private final XmlText xml;
  private final ScheduleDates dates;
  private final Schedule schedule;
  private final StepSeconds lengths;
  private final Map<String, Integer> resourceUids = new HashMap<>();
  private int uid;

  private record Work(boolean done, int start, int finish, int length) {}

  AssignmentXml(XmlText xml, ScheduleDates dates, StepSeconds lengths) {
    this.xml = xml;
    this.dates = dates;
    this.lengths = lengths;
    schedule = dates.schedule();
    schedule
        .project()
        .resources()
        .forEach(each -> resourceUids.put(each.id(), resourceUids.size() + 1));
  }

  void write() {
    xml.open("Assignments");
    for (int index = 0; index < schedule.project().activities().size(); index++) {
      writeAll(index);
    }
    xml.close();
  }

  private void writeAll(int index) {
    Activity activity = schedule.project().activities().get(index);
    Map<String, Integer> demands = schedule.mode(index).demands();
    List<Work> whole = work(index, Shape::stretches);
    boolean interrupted = !activity.splits().isEmpty() || dates.stop(index).isPresent();
    demands.forEach((id, units) -> write(index, id, units, whole, interrupted));
    if (demands.isEmpty() && !activity.splits().isEmpty()) {
      write(index, "", 1, whole, true);
    }
    Set<Map<String, Integer>> seen = new HashSet<>();
    for (Activity.PartialDemand part : activity.partialDemands()) {
      Map<String, Integer> demand = Map.of(part.resource(), part.amount());
      if (seen.add(demand)) {
        List<Work> parts =
            work(
                index,
                shape ->
                    shape.extras().stream()
                        .filter(piece -> piece.demands().equals(demand))
                        .toList());
        write(index, part.resource(), part.amount(), parts, true);
      }
    }
  }

  private List<Work> work(int index, Function<Shape, List<Shape.Piece>> pieces) {
    Activity activity = schedule.project().activities().get(index);
    WorkingTime time = dates.timeOf(index);
    List<Work> all = new ArrayList<>();
    for (boolean done : List.of(true, false)) {
      Mode mode = schedule.mode(index);
      int from = done ? schedule.start(index) : schedule.resume(index);
      for (Shape.Piece piece :
          pieces.apply(done ? Shape.done(activity, mode) : Shape.remaining(activity, mode))) {
        if (piece.length() > 0) {
          all.add(
              new Work(done, piece.start(time, from), piece.finish(time, from), piece.length()));
        }
      }
    }
    all.sort(Comparator.comparingInt(Work::start));
    return all;
  }

  private void write(int index, String resource, int units, List<Work> work, boolean edited) {
    long done = work.stream().filter(Work::done).mapToLong(Work::length).sum();
    long total = work.stream().mapToLong(Work::length).sum();
    xml.open("Assignment").value("UID", ++uid).value("TaskUID", index + 1);
    xml.value("ResourceUID", resourceUids.getOrDefault(resource, NOBODY));
    if (done > 0) {
      xml.value("ActualWork", lengths.duration(done, units));
    }
    if (edited && !work.isEmpty()) {
      xml.value("Finish", dates.at(work.get(work.size() - 1).finish(), true));
    }
    xml.value("RemainingWork", lengths.duration(total - done, units));
    if (edited && !work.isEmpty()) {
      xml.value("Start", dates.at(work.get(0).start(), false));
    }
    xml.value("Units", units).value("Work", lengths.duration(total, units));
    if (edited) {
      xml.value("WorkContour", EDITED_CONTOUR);
      for (Work each : work) {
        xml.open("TimephasedData")
            .value("Type", each.done() ? ACTUAL_WORK : REMAINING_WORK)
            .value("UID", uid);
        xml.value("Start", dates.at(each.start(), false))
            .value("Finish", dates.at(each.finish(), true));
        xml.value("Unit", BY_DAY).value("Value", lengths.duration(each.length(), units)).close();
      }
    }
    xml.close();
  }
}
