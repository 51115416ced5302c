package dev.pincer.io.table;

import static dev.pincer.io.table.TableFiles.activity;
import static dev.pincer.io.table.TableFiles.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.InputException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModesAndBudgetsTest {
  private static final String FITTERS = "~~Resource,Capacity~Fitter,2";

  private final TableFiles files = new TableFiles();

  private Project read(String text) throws InputException {
    return files.read(text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,Tile,Pair,3,Fitter[2],~1,Tile,Alone,6,Fitter,~2,Grout,,1,,1",
        "1,Tile,Pair,3,Fitter[2],~,,Alone,6,Fitter,~2,Grout,,1,,1",
        "1,Tile,Pair,3,Fitter[2],~,Tile,Alone,6,Fitter,~2,Grout,,1,,1",
        "1,Tile,Pair,3,Fitter[2],~2,Grout,,1,,1~1,,Alone,6,Fitter,",
        "1,Tile,,,,~,,Pair,3,Fitter[2],~,,Alone,6,Fitter,~2,Grout,,1,,1"
      })
  void furtherRowsAreModes(String rows) throws InputException {
    Project project = read("ID,Task,Mode,Duration,Resources,Predecessors~" + rows + FITTERS);
    assertThat(activity(project, "1").modes())
        .containsExactly(
            Mode.builder().name("Pair").duration(3).demand("Fitter", 2).build(),
            Mode.builder().name("Alone").duration(6).demand("Fitter", 1).build());
    assertThat(links(project)).containsExactly("1>2");
    assertThat(files.notes).isEmpty();
  }

  @Test
  void namesMayBeTheIdsAndHeadingsInAnotherLanguage() throws InputException {
    Project project =
        read(
            "Vorgang;Modus;Dauer;Kosten~Fliesen;1;3;900~Fliesen;2;6;500~~Einstellung;Wert~Budget;800");
    assertThat(activity(project, "Fliesen").modes())
        .extracting(mode -> mode.name() + mode.use("Kosten"))
        .containsExactly("900", "500");
    assertThat(project.budgets()).isEqualTo(Map.of("Kosten", 800));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ID,Task,Duration~1,a,3~1,a,6                           | already used on line 2
      ID,Task,Duration~1,a,3~,,6                             | Mode column
      ID,Task,Duration,Mode~1,a,3,Auto~1,b,6,Auto            | already used on line 2
      ID,Task,Duration,Mode~1,a,3,Road~1,b,6,Rail            | 'b' in column 'Task' differs
      ID,Duration,Mode,Deadline~1,3,x,~1,6,y,9               | '9' in column 'Deadline' differs
      ID,Duration,Mode~1,3,x~1,6,y~1,7,y                     | already a mode
      ID,Duration,Mode~1,3,x~1,,y                            | no duration
      ID,Duration,Mode,After~1,3,x,~1,6,y,~2,1,,1SS+50%      | task with modes
      ID,Duration,Mode,% Complete~1,3,x,50%~1,6,y,           | keep only the mode
      ID,Duration,Cost~1,3,5~~Budget,Limit~Cost,40k          | write it in full
      ID,Duration,Cost~1,3,5~~Budget,Limit~Cost,4~Cost,5     | second limit
      ID,Duration,Resources~1,3,Sand[2 t/day]~~Budget,Limit~Sand,9 | not an amount
      ID,Duration,Resources~1,3,Sand[2 t]                    | table of Budget and Limit
      ID,Duration,After~1,3,~2,1,1FS+3d..2d                  | less than the least
      ID,Duration,After~1,3,~2,1,~3,1,1..2                   | is not a task's id
      ID,Duration,After,Max lag~1,3,,2d                      | no predecessor
      """)
  void whatIsUnclearIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aModeColumnWithOneRowForEachTaskChangesNothing() throws InputException {
    assertThat(read("ID,Duration,Mode~1,3,Road~2,6,Rail")).isEqualTo(read("ID,Duration~1,3~2,6"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Method~Test,1,Visual~Weld,2,~Test,2,X-ray",
        "Method~Test,1,Visual~Test,2,X-ray~Weld,2,",
        "Mode~Ship,1,Road~Load,1,~Ship,2,Rail"
      })
  void withoutIdsTwoTasksMayShareAName(String rest) throws InputException {
    assertThat(read("Task,Duration," + rest).activities()).hasSize(3);
  }

  @Test
  void aResourceMayBeCalledLikeANewerColumn() throws InputException {
    assertThat(read("ID,Duration,Split~1,3,2~Capacity,,4").resources())
        .containsExactly(Resource.of("Split", 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Cost~1,a,3,$700~~Budget,Limit~Cost,$40 000                        | Cost
      Total cost~1,a,3,700~~Budget,Amount~Cost,40000                    | Cost
      Cost~1,a,3,700~~Setting,Value~Budget,40000                        | Cost
      Cost~1,a,3,700~,Budget,,40000                                     | Cost
      Cost~1,a,3,700~,Limit,,40000                                      | Cost
      Steel (t)~1,a,3,700~~Material,Available~Steel,40000 t             | Steel
      Resources~1,a,3,Steel[700 t]~~Budget,Limit~Steel,40000            | Steel
      Materials~1,a,3,Steel[700]~~Budget,Limit~Steel,40000              | Steel
      Resources~1,a,3,Steel[700]~~Resource,Type,Capacity~Steel,Material,40000 | Steel
      Steel~1,a,3,700~~Resource,Type,Capacity~Steel,Non-renewable,40000 | Steel
      """)
  void aBudgetLimitsACostAColumnOrAMaterial(String rest, String name) throws InputException {
    Project project = read("ID,Task,Duration," + rest);
    assertThat(project.budgets()).isEqualTo(Map.of(name, 40_000));
    assertThat(activity(project, "1").modes().get(0).uses()).isEqualTo(Map.of(name, 700));
    assertThat(project.resources()).isEmpty();
    assertThat(files.notes).noneMatch(note -> note.contains("not "));
  }

  @Test
  void aBudgetThatLimitsNothingIsNamed() throws InputException {
    read("ID,Duration,Steel~1,3,7~~Budget,Limit~Stele,9");
    assertThat(files.notes).anyMatch(note -> note.matches(".*not honoured: budgets.*'Stele'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3FS+1d..2d            | FINISH_START  | 1  | 2
      3SS+1..2 weeks        | START_START   | 5  | 10
      3FF-1d…2d             | FINISH_FINISH | -1 | 2
      3SF..2                | START_FINISH  | 0  | 2
      3 within 2d           | FINISH_START  | 0  | 2
      3SS+1d within 1 week  | START_START   | 1  | 5
      3FS max. 50%          | FINISH_START  | 0  | 2
      3FS<=0                | FINISH_START  | 0  | 0
      3EA innerhalb von 2 Tagen | FINISH_START | 0 | 2
      """)
  void aLinkMayHaveALongestLag(String cell, Link.Type type, int least, int most)
      throws InputException {
    Project project = files.linked(3, ',', "1," + cell);
    assertThat(project.links()).containsExactly(Link.of("1", "z"), Link.of("3", "z", type, least));
    assertThat(project.maximumLags()).containsExactly(Link.of("3", "z", type, most));
  }

  @Test
  void aColumnGivesLongestLagsToo() throws InputException {
    Project project = read("Task,Duration,After,Max lag~a,1,,c SS+4~b,1,,~c,1,a;b SS,2d");
    assertThat(links(project)).containsExactly("a>c", "b>c SS0");
    assertThat(project.maximumLags())
        .containsExactly(
            Link.of("c", "a", Link.Type.START_START, 4),
            Link.of("a", "c", Link.Type.FINISH_START, 2),
            Link.of("b", "c", Link.Type.START_START, 2));
  }

  @Test
  void rowNumbersAndNamesMayHaveLongestLags() throws InputException {
    assertThat(read("Task,Duration,After~a,1,~b,1,1 within 2d").maximumLags()).hasSize(1);
    assertThat(read("Task,Duration,After~Pay within 2 days,1,~b,1,Pay within 2 days").maximumLags())
        .isEmpty();
  }
}
