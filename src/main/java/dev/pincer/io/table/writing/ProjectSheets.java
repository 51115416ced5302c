package dev.pincer.io.table.writing;

import static dev.pincer.io.table.writing.CellTexts.number;
import static dev.pincer.io.table.writing.CellTexts.text;

import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.words.Language;
import dev.pincer.model.Contract;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays a project out as a sheet for each kind of table. */
public final class ProjectSheets {
  private final Project project;
  private final CellTexts texts;
  private final List<Sheet> sheets = new ArrayList<>();

  private ProjectSheets(Project project, CellTexts texts) {
    this.project = project;
    this.texts = texts;
  }

  /** With {@code elapsed}, the calendar that readers add for elapsed time is written as edays. */
  public static List<Sheet> of(Project project, boolean elapsed) {
    ProjectSheets layout = new ProjectSheets(project, new CellTexts(project, elapsed));
    new TaskSheet(project, layout.texts).addTo(layout.sheets);
    layout.addResources();
    layout.addBudgets();
    layout.addCalendars();
    project.contract().ifPresent(layout::addStages);
    layout.addSettings();
    return layout.sheets;
  }

  private void addResources() {
    SheetBuilder sheet =
        new SheetBuilder("Resources", 2, "Resource", "Capacity", "From", "To", "Calendar");
    for (Resource resource : project.resources()) {
      sheet
          .row(text(resource.id()), number(resource.capacity()))
          .put("Calendar", text(resource.calendar().orElse("")));
      for (Resource.CapacityChange change : resource.changes()) {
        sheet.row(
            text(resource.id()),
            number(change.capacity()),
            texts.moment(change.from(), false),
            texts.moment(change.to(), true));
      }
    }
    sheet.addTo(sheets);
  }

  private void addBudgets() {
    SheetBuilder sheet = new SheetBuilder("Budgets", 2, "Budget", "Limit");
    project.budgets().forEach((id, amount) -> sheet.row(text(id), number(amount)));
    sheet.addTo(sheets);
  }

  private void addCalendars() {
    SheetBuilder sheet =
        new SheetBuilder(
            "Calendars",
            3,
            "Calendar",
            "Working days",
            "Working hours",
            "Days off",
            "Extra working days");
    project
        .calendars()
        .forEach(
            (id, calendar) -> {
              if (!texts.isElapsed(Optional.of(id))) {
                CalendarRows.addCalendar(id, calendar, project.calendar().orElseThrow(), sheet);
              }
            });
    sheet.addTo(sheets);
  }

  private void addStages(Contract contract) {
    SheetBuilder sheet = new SheetBuilder("Stages", 4, "Stage", "Deadline", "Payment", "Penalty");
    for (Stage stage : contract.stages()) {
      sheet.row(
          text(stage.id()),
          texts.moment(stage.deadline(), true),
          number(stage.payment()),
          number(stage.penalty()));
    }
    sheet.addTo(sheets);
  }

  private void addSettings() {
    SheetBuilder sheet = new SheetBuilder("Settings", 2, "Setting", "Value");
    project.calendar().ifPresent(calendar -> CalendarRows.addSettings(calendar, sheet));
    if (project.calendars().keySet().stream()
        .anyMatch(id -> Language.means(id, "usual_calendar"))) {
      // A further calendar that is called Standard would otherwise become the project's.
      sheet.row(text("Calendar"), text("Mon-Fri"));
    }
    if (project.statusTime() > 0) {
      sheet.row(text("Status date"), texts.moment(project.statusTime(), false));
    }
    if (project.stepsPerPeriod() > 1) {
      sheet.row(text("Steps per period"), number(project.stepsPerPeriod()));
    }
    if (project.contract().isPresent()) {
      Contract contract = project.contract().get();
      sheet.row(text("Discount rate"), number(contract.discountRate()));
      contract
          .horizon()
          .ifPresent(horizon -> sheet.row(text("Horizon"), texts.moment(horizon, true)));
    }
    sheet.addTo(sheets);
  }
}
