package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.ReadBack;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Schedule;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.WorkCalendar.Shift;
import dev.pincer.model.progress.Shape;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes Microsoft Project XML anew, with elements in the order of its schema. */
public final class MsProjectWriter {
  static final String FORMAT = "Microsoft Project XML";

  private final Project project;
  private final ScheduleDates dates;
  private final boolean planned;
  private final StepSeconds lengths;
  private final XmlText xml = new XmlText("Project", "http://schemas.microsoft.com/project");
  private final CalendarXml calendars;

  private MsProjectWriter(Schedule schedule, boolean planned) {
    this.planned = planned;
    project = schedule.project();
    dates = new ScheduleDates(schedule, project);
    lengths = new StepSeconds(project, dates.calendar());
    calendars = new CalendarXml(project, xml);
  }

  /**
   * Writes a project so that it is read back as it is.
   *
   * @throws IllegalArgumentException naming what the format would drop, such as a contract
   */
  public static byte[] write(Project project) {
    List<String> beyond = beyondTheFormat(project);
    if (!beyond.isEmpty()) {
      throw new IllegalArgumentException(
          FORMAT + " cannot hold " + String.join(" or ", beyond) + "; use .json or a table");
    }
    byte[] content = new MsProjectWriter(unplanned(project), false).document();
    return ReadBack.verified(content, project, FORMAT, MsProjectReader::read);
  }

  /** Puts each activity where it could be on its own, since splits can only be given by dates. */
  private static Schedule unplanned(Project project) {
    ProjectTimes times = new ProjectTimes(project);
    int[] starts = new int[project.activities().size()];
    int[] resumes = new int[starts.length];
    for (int index = 0; index < starts.length; index++) {
      Activity activity = project.activities().get(index);
      WorkingTime time = times.of(activity, activity.modes().get(0));
      int free =
          time.nextStart(activity.fixedStart().orElse(activity.release()), activity.duration());
      starts[index] = activity.actuals().map(Actuals::start).orElse(free);
      resumes[index] = activity.actuals().isPresent() ? Shape.earliestResume(activity, time, 0) : 0;
    }
    return Schedule.of(project, starts).withResumes(resumes);
  }

  private static List<String> beyondTheFormat(Project project) {
    List<String> beyond = new ArrayList<>();
    if (project.activities().stream().anyMatch(activity -> activity.modes().size() > 1)) {
      beyond.add("a choice of modes");
    }
    if (!project.budgets().isEmpty()) {
      beyond.add("budgets");
    }
    if (!project.maximumLags().isEmpty()) {
      beyond.add("maximum lags");
    }
    return beyond;
  }

  /**
   * Writes a plan with its dates and modes, and without any contract. Each task may start no
   * earlier than planned, because Microsoft Project would otherwise pull it forward and overload
   * the resources.
   *
   * @param notes hears what is left out
   * @throws IllegalArgumentException if the format cannot hold a date, a name, a lag or the time
   *     step, or the file would pass a limit of the reader
   */
  public static byte[] write(Schedule schedule, Consumer<String> notes) {
    byte[] content = new MsProjectWriter(schedule, true).document();
    Project copy;
    try {
      copy = MsProjectReader.read(new Source("it", content, ReadOptions.defaults()));
    } catch (InputException e) {
      throw new IllegalArgumentException(
          FORMAT + " cannot hold this plan, so use .json; on reading " + e.getMessage(), e);
    }
    if (!schedule.project().calendars().isEmpty()) {
      requireSameFinishes(schedule, copy);
    }
    List<String> beyond = beyondTheFormat(schedule.project());
    if (!beyond.isEmpty()) {
      notes.accept(
          FORMAT
              + " cannot hold "
              + String.join(" or ", beyond)
              + ", so the file has only the plan that was chosen with them");
    }
    return content;
  }

  /** Microsoft Project combines the calendars of a task and its resources by rules of its own. */
  private static void requireSameFinishes(Schedule schedule, Project copy) {
    Project project = schedule.project();
    int[] starts =
        IntStream.of(schedule.starts())
            .map(step -> (int) copy.stepsBefore(project.startOfStep(step)))
            .toArray();
    Schedule read = Schedule.of(copy, starts);
    for (int index = 0; index < starts.length; index++) {
      Activity activity = project.activities().get(index);
      if (activity.actuals().isEmpty()
          && schedule.mode(index).duration() > 0
          && !copy.endOfStep(read.finish(index) - 1)
              .equals(project.endOfStep(schedule.finish(index) - 1))) {
        throw new IllegalArgumentException(
            FORMAT
                + " cannot hold the working time of activity "
                + Source.quote(activity.id())
                + "; use .json");
      }
    }
  }

  /** Tells whether a file's subject says that its dates only stand for period numbers. */
  public static boolean isNominal(String subject) {
    return subject.equals(Marks.UNDATED);
  }

  private byte[] document() {
    xml.value("SaveVersion", 14);
    if (project.calendar().isEmpty()) {
      xml.value("Subject", Marks.UNDATED);
    }
    if (project.stepsPerPeriod() > 1) {
      xml.value("Category", project.stepsPerPeriod() + Marks.STEPS);
    }
    WorkCalendar own = dates.calendar();
    int start = startOfProject();
    xml.value("ScheduleFromStart", 1)
        .value(
            "StartDate", start > 0 ? dates.at(start, false) : dates.firstMoment(own.startDate()));
    if (planned) {
      xml.value("FinishDate", dates.at(dates.schedule().makespan(), true));
    }
    List<Shift> usual = own.hours(own.workingDays().iterator().next());
    xml.value("CalendarUID", 1)
        .value("DefaultStartTime", usual.get(0).from())
        .value("DefaultFinishTime", usual.get(usual.size() - 1).to());
    xml.value("MinutesPerDay", own.minutesPerPeriod())
        .value("MinutesPerWeek", 5L * own.minutesPerPeriod())
        .value("DaysPerMonth", 20);
    if (project.statusTime() > 0) {
      xml.value("StatusDate", dates.at(project.statusTime(), false));
    }
    xml.open("ExtendedAttributes").open("ExtendedAttribute");
    xml.value("FieldID", Marks.ID_FIELD)
        .value("FieldName", "Text30")
        .value("Alias", Marks.ID_ALIAS)
        .close()
        .close();
    calendars.write(own);
    new TaskXml(xml, dates, lengths, calendars, planned).write(start);
    xml.open("Resources");
    for (int index = 0; index < project.resources().size(); index++) {
      writeResource(index);
    }
    xml.close();
    new AssignmentXml(xml, dates, lengths).write();
    return xml.finish();
  }

  /** A reader counts from the first day with progress, and releases the rest at the start. */
  private int startOfProject() {
    boolean early =
        project.calendar().isPresent()
            && project.activities().stream()
                .flatMap(activity -> activity.actuals().stream())
                .anyMatch(
                    past ->
                        dates
                            .at(past.start(), false)
                            .toLocalDate()
                            .equals(dates.calendar().startDate()));
    return project.activities().stream()
        .filter(activity -> early && activity.actuals().isEmpty())
        .mapToInt(Activity::release)
        .min()
        .orElse(0);
  }

  private void writeResource(int index) {
    Resource resource = project.resources().get(index);
    xml.open("Resource")
        .value("UID", index + 1)
        .value("ID", index + 1)
        .value("Name", resource.id());
    xml.value("Type", 1).value("MaxUnits", resource.capacity());
    if (resource.calendar().isPresent()) {
      xml.value("CalendarUID", calendars.uidOfResource(index));
    }
    if (!resource.changes().isEmpty()) {
      xml.open("AvailabilityPeriods");
      int covered = 0;
      for (Resource.CapacityChange change : resource.changes()) {
        if (covered < change.from()) {
          writeAvailability(covered, dates.at(change.from(), true), resource.capacity());
        }
        writeAvailability(change.from(), dates.at(change.to(), true), change.capacity());
        covered = change.to();
      }
      boolean late = dates.at(covered, false).getYear() >= Marks.DUSK.getYear();
      writeAvailability(covered, Marks.DUSK.plusYears(late ? 100 : 0), resource.capacity());
      xml.close();
    }
    xml.close();
  }

  private void writeAvailability(int from, LocalDateTime to, int units) {
    xml.open("AvailabilityPeriod")
        .value("AvailableFrom", from == 0 ? Marks.DAWN : dates.at(from, false));
    xml.value("AvailableTo", to).value("AvailableUnits", units).close();
  }
}
