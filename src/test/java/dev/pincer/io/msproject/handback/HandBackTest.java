package dev.pincer.io.msproject.handback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.check.Checker;
import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.msproject.ScheduleDates;
import dev.pincer.io.support.NotedProject;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandBackTest {
  private static final Pattern SCHEDULING =
      Pattern.compile(
          "\\s*<((?:Manual|Early)?(?:Start|Finish)|(?:Start|Finish|Status)Date|Stop|Resume"
              + "|LevelingDelay(?:Format)?)>[^<]*</\\1>");
  private static final Pattern REMAINING_WORK =
      Pattern.compile("(?s)\\s*<TimephasedData>\\s*<Type>1</Type>.*?</TimephasedData>");
  private static final Pattern BASELINE_OR_FINISHED =
      Pattern.compile(
          "(?s)<Baseline>.*?</Baseline>|<TimephasedData>\\s*<Type>(?!1<).*?</TimephasedData>");

  private static final String ROOFER =
      """
      <Resources><Resource><UID>1</UID><Name>Roofer</Name><MaxUnits>1</MaxUnits></Resource></Resources>
      <Assignments>
        <Assignment><TaskUID>1</TaskUID><ResourceUID>1</ResourceUID></Assignment>
        <Assignment><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID>%s</Assignment>
      </Assignments>""";

  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();
  private final ReadOptions.Builder options = ReadOptions.builder();

  private NotedProject read(Path file, ReadOptions.Builder with) throws InputException {
    return NotedProject.read(file, listener -> with.notes(listener).build());
  }

  private static Schedule solve(Project project) {
    return Pincer.solve(project, Options.builder().threads(1).relax(true).build())
        .schedule()
        .orElseThrow();
  }

  private static List<String> dates(Schedule schedule, OldPlan plan) {
    Project dated = plan.withClockHours(schedule.project());
    return IntStream.range(0, dated.activities().size())
        .filter(index -> schedule.finish(index) > schedule.start(index))
        .mapToObj(
            index ->
                dated.startOfStep(schedule.start(index))
                    + " "
                    + dated.endOfStep(schedule.finish(index) - 1))
        .toList();
  }

  private static String text(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }

  private static String withoutScheduling(String xml) {
    return SCHEDULING.matcher(REMAINING_WORK.matcher(xml).replaceAll("")).replaceAll("");
  }

  private static List<String> history(String xml) {
    List<String> parts = new ArrayList<>();
    BASELINE_OR_FINISHED.matcher(xml).results().forEach(found -> parts.add(found.group()));
    Stream.of(xml.split("</?(?:Task|Assignment)>", -1))
        .filter(element -> element.contains("<ActualFinish>"))
        .forEach(parts::add);
    return parts;
  }

  /** Hands a file back, holds it to what is promised of every file, and returns it. */
  private String handBack(Path input) throws IOException {
    NotedProject read = read(input, options);
    Schedule schedule = solve(read.project());
    Path output =
        Files.write(
            folder.resolve("out.xml"), HandBack.write(schedule, read.oldPlan(), notes::add));
    assertThat(withoutScheduling(text(output)).equals(withoutScheduling(text(input))))
        .as("only scheduling fields differ in %s", input)
        .isTrue();
    assertThat(history(text(output))).as("%s", input).isEqualTo(history(text(input)));

    NotedProject again = read(output, ReadOptions.builder());
    Schedule saved = ScheduleDates.saved(again.project(), again.oldPlan()).orElseThrow();
    assertThat(dates(saved, again.oldPlan()))
        .as("%s", input)
        .isEqualTo(dates(schedule, read.oldPlan()));
    if (Checker.check(schedule).problems().isEmpty()) {
      assertThat(Checker.check(saved).problems()).as("%s", input).isEmpty();
    }
    assertThat(solve(again.project()).makespan()).as("%s", input).isEqualTo(saved.makespan());
    assertThat(HandBack.write(saved, again.oldPlan(), note -> {}))
        .as("%s", input)
        .isEqualTo(Files.readAllBytes(output));
    return text(output);
  }

  private String handBack(String tasks, String assignment) throws IOException {
    String xml =
        "<Project><StartDate>2027-03-01T08:00:00</StartDate><Tasks>%s</Tasks>%s</Project>"
            .formatted(tasks, ROOFER.formatted(assignment));
    return handBack(Files.writeString(folder.resolve("in.xml"), xml));
  }

  private static String task(int uid, int hours, String fields) {
    return "<Task><UID>%d</UID><Duration>PT%dH0M0S</Duration>%s</Task>"
        .formatted(uid, hours, fields);
  }

  private static String fixed(int hours, String day) {
    return task(
        1,
        hours,
        "<ConstraintType>2</ConstraintType><ConstraintDate>2027-03-"
            + day
            + "T08:00:00</ConstraintDate>");
  }

  private static String work(int type, String from, String to) {
    return ("<TimephasedData><Type>%d</Type><Start>2027-03-%sT08:00:00</Start>"
            + "<Finish>2027-03-%sT17:00:00</Finish><Value>PT8H0M0S</Value></TimephasedData>")
        .formatted(type, from, to);
  }

  @ParameterizedTest
  @CsvSource({"plans/mpxj,51", "cases/live,10"})
  void everySharedFileComesBack(String shared, int count) throws IOException {
    try (Stream<Path> listed = Files.list(SharedData.path(shared))) {
      List<Path> files = listed.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
      assertThat(files).hasSizeGreaterThanOrEqualTo(count);
      for (Path file : files) {
        handBack(file);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plans/mpxj/mspdisplittask.xml,2006-10-04",
    "plans/mpxj/mspditimephasedsegments.xml,2011-12-14",
    "plans/mpxj/assignment-assignments-project2019-mspdi.xml,2016-01-13",
    "cases/live/split-task.xml,2027-03-04",
    "cases/live/started-early.xml,2027-03-09"
  })
  void aStatusDateMovesWhatRemains(String shared, LocalDate status) throws IOException {
    options.statusDate(status);
    assertThat(handBack(SharedData.path(shared))).contains("<StatusDate>" + status);
  }

  @Test
  void aDelayHoldsALevelledTaskAndItsConstraintStays() throws IOException {
    String own =
        "<ConstraintType>4</ConstraintType><ConstraintDate>2027-03-02T08:00:00</ConstraintDate>";
    assertThat(
            handBack(fixed(40, "01") + task(2, 8, own + "<Notes>x</Notes>"), work(1, "02", "02")))
        .contains(
            "<UID>2</UID><Start>2027-03-08T08:00:00</Start><Finish>2027-03-08T17:00:00</Finish><Duration>",
            own
                + "<LevelingDelay>86400</LevelingDelay><LevelingDelayFormat>8</LevelingDelayFormat><Notes>",
            "</StartDate><FinishDate>2027-03-08T17:00:00</FinishDate>")
        .doesNotContain("TimephasedData");
    assertThat(notes).isEmpty();
  }

  @Test
  void aDelayThatIsNoLongerNeededIsCleared() throws IOException {
    assertThat(handBack(fixed(8, "05") + task(2, 8, "<LevelingDelay>14400</LevelingDelay>"), ""))
        .contains("<LevelingDelay>0</LevelingDelay>");
  }

  @Test
  void aSplitMovesWithItsTask() throws IOException {
    String dates = "<Start>2027-03-01T08:00:00</Start><Finish>2027-03-03T17:00:00</Finish>";
    String split =
        dates + "<WorkContour>8</WorkContour>" + work(1, "01", "01") + work(1, "03", "03");
    assertThat(handBack(fixed(32, "01") + task(2, 16, dates), split))
        .contains(work(1, "05", "05") + work(1, "09", "09"));
  }

  @Test
  void begunWorkResumesLater() throws IOException {
    String dates = "<Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish>";
    String begun =
        dates
            + "<PercentComplete>50</PercentComplete><ActualStart>2027-03-01T08:00:00</ActualStart>";
    assertThat(
            handBack(
                fixed(16, "02") + task(2, 16, begun),
                dates + work(2, "01", "01") + work(1, "02", "02")))
        .contains(
            "<Stop>2027-03-01T17:00:00</Stop><Resume>2027-03-04T08:00:00</Resume>",
            work(2, "01", "01") + work(1, "04", "04"));
  }

  @Test
  void aSummaryFollowsItsTasksUnlessItIsManual() throws IOException {
    String below = "<OutlineLevel>2</OutlineLevel>";
    String tasks =
        "<Task><UID>0</UID><OutlineLevel>0</OutlineLevel></Task>"
            + task(1, 8, "<ID>9</ID>" + below);
    String summary = "<Task><UID>3</UID><ID>7</ID>%s</Task>" + task(2, 8, "<ID>8</ID>" + below);
    String both = "<Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish>";
    assertThat(handBack(tasks + summary.formatted(""), ""))
        .contains("<ID>7</ID>" + both, "0</OutlineLevel>" + both);
    String manual =
        "<Manual>1</Manual><Start>2027-03-08T08:00:00</Start><Finish>2027-03-08T17:00:00</Finish>";
    assertThat(handBack(tasks + summary.formatted(manual), ""))
        .contains(manual, "<FinishDate>2027-03-09T17:00:00");
  }

  @Test
  void aStartDateIsSavedAndOtherOptionsAreNamed() throws IOException {
    options.startDate(LocalDate.of(2027, 4, 6)).capacity("Roofer", 1);
    assertThat(handBack(task(1, 8, "") + task(2, 8, ""), ""))
        .contains("<StartDate>2027-04-06T08:00:00");
    assertThat(notes).singleElement().asString().contains("keeps its own capacities");
  }
}
