package dev.pincer.io.table.content;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.DraftProject;
import dev.pincer.io.plan.Names;
import dev.pincer.io.plan.Task;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.layout.TableKind;
import dev.pincer.io.table.layout.Tables;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Column;
import java.util.ArrayList;
import java.util.Map;

/** Reads the stages of a contract, and puts the tasks in them. */
public final class StageTables {
  private final Tables tables;
  private final DraftProject plan;
  private final CellNumbers numbers;
  private final Times times;

  public StageTables(Tables tables, DraftProject plan, CellNumbers numbers, Times times) {
    this.tables = tables;
    this.plan = plan;
    this.numbers = numbers;
    this.times = times;
  }

  public void read(Map<Task, Row> rows) throws InputException {
    Names<DraftProject.Payment> stages = new Names<>();
    for (HeadedTable table : tables.of(TableKind.STAGES)) {
      for (Row row : table.rows) {
        Field deadline = table.field(row, Column.DEADLINE);
        double penalty = numbers.amount(table.field(row, Column.PENALTY));
        if (deadline.saysNothing()) {
          throw table.error(row, "the stage has no deadline");
        }
        DraftProject.Payment stage =
            new DraftProject.Payment(
                table.field(row, Column.STAGE).text(),
                times.dueDate(deadline),
                numbers.amount(table.field(row, Column.PAYMENT)),
                penalty,
                new ArrayList<>());
        stages.add(stage.id(), stage);
        plan.addPayment(stage);
      }
    }
    for (Map.Entry<Task, Row> entry : rows.entrySet()) {
      if (entry.getKey().hasCostOfItsOwn()) {
        plan.notes.add(
            "not honoured: costs beyond those of their tasks, on the summary rows",
            entry.getKey().name);
      }
      Field stage = tables.tasks().field(entry.getValue(), Column.STAGE);
      if (!stage.saysNothing() || stages.has(stage.text())) {
        stages
            .find(stage.text())
            .orElseThrow(() -> stage.error("is not in the table of stages, or is there twice"))
            .tasks()
            .add(entry.getKey());
      }
    }
  }
}
