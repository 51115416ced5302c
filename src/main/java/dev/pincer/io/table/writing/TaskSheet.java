package dev.pincer.io.table.writing;

import static dev.pincer.io.table.writing.CellTexts.list;
import static dev.pincer.io.table.writing.CellTexts.number;
import static dev.pincer.io.table.writing.CellTexts.text;

import dev.pincer.io.plan.Spelling;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.words.Language;
import dev.pincer.io.table.words.Lists;
import dev.pincer.model.Activity;
import dev.pincer.model.Actuals;
import dev.pincer.model.Contract;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a row for each activity, and one more for each further mode. */
final class TaskSheet {
  private static final Pattern SIMPLE_NAME = Pattern.compile("[\\p{L}\\p{N}_]++");
  private static final Pattern SIMPLE_RESOURCE = Pattern.compile("\\p{L}[\\p{L}\\p{N}_ ]*+");
  private static final String PRIORITY = "Priority (0-1000)";

  private final Project project;
  private final CellTexts texts;
  private final Map<String, List<String>> predecessors = new HashMap<>();
  private final Map<String, List<String>> maximumLags = new HashMap<>();
  private final Map<String, String> stages = new HashMap<>();

  /** The budget that the Cost column states by itself, or an empty text. */
  private final String money;

  private final SheetBuilder sheet =
      new SheetBuilder(
          "Tasks",
          5,
          "ID",
          "Name",
          "Duration",
          "Predecessors",
          "Resources",
          "Mode",
          "Uses",
          "Max lag",
          "Release",
          "Deadline",
          "Fixed start",
          "Constraint type",
          "Cost",
          "Stage",
          "Outline level",
          PRIORITY,
          "Calendar",
          "Ignore resource calendar",
          "Splits",
          "Actual start",
          "Actual finish",
          "Remaining duration");

  TaskSheet(Project project, CellTexts texts) {
    this.project = project;
    this.texts = texts;
    money = project.budgets().keySet().stream().filter(this::isCost).findFirst().orElse("");
    for (Stage stage : project.contract().map(Contract::stages).orElse(List.of())) {
      stage.activities().forEach(id -> stages.put(id, stage.id()));
    }
    describeLinks();
  }

  private boolean isCost(String budget) {
    return Language.means(budget, "column.cost")
        && project.activities().stream()
            .flatMap(activity -> activity.modes().stream())
            .allMatch(mode -> mode.use(budget) == mode.cost());
  }

  /** A maximum lag joins the link between the same ends, if there is one. */
  private void describeLinks() {
    Map<List<Object>, Link> longest = new HashMap<>();
    project.maximumLags().forEach(link -> longest.putIfAbsent(ends(link), link));
    Set<Link> joined = new HashSet<>();
    for (Link link : project.links()) {
      Link most = longest.get(ends(link));
      boolean joins =
          most != null
              && most.lag() >= link.lag()
              && (link.lag() == 0 || most.calendar().equals(link.calendar()))
              && joined.add(most);
      String text =
          describe(link)
              + (most != null && joins
                  ? " within " + texts.withUnit(most.lag(), most.calendar()) + calendar(most)
                  : link.lag() == 0 ? "" : calendar(link));
      predecessors.computeIfAbsent(link.successor(), key -> new ArrayList<>()).add(text);
    }
    for (Link link : project.maximumLags()) {
      if (!joined.contains(link)) {
        String text = name(link, true) + code(link) + lag(link) + calendar(link);
        maximumLags.computeIfAbsent(link.successor(), key -> new ArrayList<>()).add(text);
      }
    }
  }

  private static List<Object> ends(Link link) {
    return List.of(link.predecessor(), link.successor(), link.type());
  }

  private String describe(Link link) {
    return link.isPlain()
        ? name(link, false)
        : name(link, true) + code(link) + (link.lag() == 0 ? "" : lag(link));
  }

  private static String name(Link link, boolean followed) {
    String id = link.predecessor();
    boolean clear =
        SIMPLE_NAME.matcher(id).matches()
            && (!followed || Character.isDigit(id.charAt(id.length() - 1)));
    return clear ? id : Lists.quote(id);
  }

  private static String code(Link link) {
    return (link.type().fromFinish() ? "F" : "S") + (link.type().toFinish() ? "F" : "S");
  }

  private String lag(Link link) {
    return (link.lag() < 0 ? "-" : "+")
        + texts.length(Math.abs(link.lag()), link.calendar()).text();
  }

  /** Names a lag's calendar, unless it is the successor's or the unit says so. */
  private String calendar(Link link) {
    Activity successor = project.activities().get(project.indexOf(link.successor()));
    if (texts.isElapsed(link.calendar()) || link.calendar().equals(named(successor.calendar()))) {
      return "";
    }
    String own = project.calendars().containsKey("Standard") ? "Default" : "Standard";
    return " [" + link.calendar().orElse(own) + "]";
  }

  private Optional<String> named(Optional<String> calendar) {
    return texts.isElapsed(calendar) ? Optional.empty() : calendar;
  }

  void addTo(List<Sheet> sheets) {
    List<Activity> activities = project.activities();
    // With an id such as 1.2, the levels have to say that task 1 is not its summary.
    boolean dotted = activities.stream().anyMatch(activity -> activity.id().contains("."));
    for (Activity activity : activities) {
      addMode(activity, 0);
      sheet
          .put("Name", text(Spelling.clean(activity.name())))
          .put("Predecessors", list(predecessors.getOrDefault(activity.id(), List.of()).stream()))
          .put("Max lag", list(maximumLags.getOrDefault(activity.id(), List.of()).stream()))
          .put("Stage", text(stages.getOrDefault(activity.id(), "")))
          .put("Outline level", dotted ? number(1) : Cell.EMPTY);
      addTimes(activity);
      for (int position = 1; position < activity.modes().size(); position++) {
        addMode(activity, position);
      }
    }
    sheet.addTo(sheets);
  }

  private void addMode(Activity activity, int position) {
    Mode mode = activity.modes().get(position);
    boolean numbered = mode.name().isEmpty() && activity.modes().size() > 1;
    Stream<String> partial =
        activity.partialDemands().stream()
            .map(
                part ->
                    amount(part.resource(), part.amount(), false)
                        + " for "
                        + stretch(part.to() - part.from(), part.from(), activity));
    sheet
        .row(text(activity.id()))
        .put("Duration", texts.length(mode.duration(), activity.calendar()))
        .put("Mode", numbered ? number(position + 1) : text(mode.name()))
        .put("Cost", mode.cost() == 0 ? Cell.EMPTY : number(mode.cost()))
        .put(
            "Resources",
            list(
                Stream.concat(
                    mode.demands().entrySet().stream()
                        .map(demand -> amount(demand.getKey(), demand.getValue(), false)),
                    partial)))
        .put(
            "Uses",
            list(
                mode.uses().entrySet().stream()
                    .filter(use -> !use.getKey().equals(money))
                    .map(use -> amount(use.getKey(), use.getValue(), true))));
  }

  private static String amount(String id, int amount, boolean always) {
    return (SIMPLE_RESOURCE.matcher(id).matches() ? id : Lists.quote(id))
        + (amount == 1 && !always ? "" : "[" + amount + "]");
  }

  private String stretch(int length, int after, Activity activity) {
    return texts.withUnit(length, activity.calendar())
        + (after == 0 ? "" : " after " + texts.withUnit(after, activity.calendar()));
  }

  private void addTimes(Activity activity) {
    sheet
        .put(
            "Release",
            activity.release() == 0 ? Cell.EMPTY : texts.moment(activity.release(), false))
        .put("Deadline", texts.moment(activity.deadline(), true))
        .put("Fixed start", texts.moment(activity.fixedStart(), false))
        .put("Constraint type", text(activity.isAsLateAsPossible() ? "As Late As Possible" : ""))
        .put(
            PRIORITY,
            activity.priority() == Activity.USUAL_PRIORITY
                ? Cell.EMPTY
                : number(activity.priority()))
        .put("Calendar", text(named(activity.calendar()).orElse("")))
        .put("Ignore resource calendar", text(activity.ignoresResourceCalendars() ? "Yes" : ""))
        .put(
            "Splits",
            list(
                activity.splits().stream()
                    .map(split -> stretch(split.length(), split.after(), activity))));
    if (activity.actuals().isPresent()) {
      Actuals actuals = activity.actuals().get();
      sheet
          .put("Actual start", texts.moment(actuals.start(), false))
          .put("Actual finish", texts.moment(actuals.finish(), true))
          .put(
              "Remaining duration",
              activity.isFinished()
                  ? Cell.EMPTY
                  : texts.length(actuals.remainingDuration(), activity.calendar()));
    }
  }
}
