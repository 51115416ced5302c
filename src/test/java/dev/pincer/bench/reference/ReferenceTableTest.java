package dev.pincer.bench.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.bench.plan.InstanceId;
import dev.pincer.bench.store.Bracket;
import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.support.Source;
import dev.pincer.model.Objective;
import dev.pincer.testing.SharedData;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTableTest {
  private static Map<InstanceId, Bracket> read(String name, String text) throws InputException {
    Source source = new Source(name, text.getBytes(StandardCharsets.UTF_8), ReadOptions.defaults());
    return ReferenceTable.read(source, Objective.MAKESPAN);
  }

  @ParameterizedTest
  @CsvSource({
    "formats/j90lb.sm, 445, j9045_5, 164, 174",
    "formats/j90hrs.sm, 480, j9048_10, NaN, 93",
    "formats/J90_3.csv, 480, j9013_1, 129, 137",
    "best-known.csv, 2630, j301_1, 43, 43"
  })
  void publishedTablesAreReadInFull(String file, int size, String name, double lower, double upper)
      throws InputException {
    Source source = Source.of(SharedData.path("data/" + file), ReadOptions.defaults());
    assertThat(ReferenceTable.read(source, Objective.MAKESPAN))
        .hasSize(size)
        .containsEntry(new InstanceId("", name), Bracket.of(lower, upper));
  }

  @Test
  void psplibListOfOptimaGivesBothBounds() throws InputException {
    assertThat(
            read("j30opt.sm", "Paramter Instance  Makespan\tCPU-Time[sec.]\n---\n 2 10 43 0.30\n"))
        .isEqualTo(Map.of(new InstanceId("", "j302_10"), new Bracket(43, 43)));
  }

  @Test
  void psplibMarksAMissingScheduleWith16384() throws InputException {
    assertThat(read("c15opt.mm", "Par Inst Makespan CPU\n 1 1 16384 0.0\n 4 3 21 0.1\n"))
        .containsEntry(new InstanceId("", "c151_1"), Bracket.INFEASIBLE)
        .containsEntry(new InstanceId("", "c154_3"), new Bracket(21, 21));
    assertThat(read("j30hrs.mm", "Par Inst Makespan Date\n 1 1 16384 x\n"))
        .as("a heuristic proves nothing")
        .containsEntry(new InstanceId("", "j301_1"), Bracket.UNKNOWN);
  }

  @Test
  void resultsOfACampaignKeepTheirProofsOfInfeasibility() throws InputException {
    assertThat(read("results.csv", "instance,status,makespan,lower_bound\na,infeasible,,99\n"))
        .containsEntry(new InstanceId("", "a"), Bracket.INFEASIBLE);
  }

  @Test
  void rowsOfOneInstanceGiveItsTightestBounds() throws InputException {
    assertThat(read("results.csv", "Set;Instance;Makespan;lower_bound\ns;a;9;6\ns;a;8;5\ns;a;;\n"))
        .isEqualTo(Map.of(new InstanceId("s", "a"), new Bracket(6, 8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instance,lower,upper/a,1,2/b,5,4 | line 3: the lower bound of b",
        "instance,lower,upper/a,x,2 | line 2: lower must be a number",
        "instance,lower,upper/a,-1,2 | line 2: lower must not be negative",
        "instance,lower,upper/a,1 | line 2: expected 3 cells",
        "instance,lower,upper/\"a,1,2 | line 2: a quoted cell",
        "instance,upper,infeasible/a,4,yes | line 2: an infeasible instance cannot have",
        "instance,upper,infeasible/a,,maybe | line 2: infeasible must be yes, no or unknown",
        "instance,best/a,1 | line 1: the heading must name",
        "Par Inst UB LB/1 1 5 4 | cannot tell the set",
        "j30lb.sm/Par Inst UB LB/1 1 5 * | line 3: a bound must be",
        "ID;Ref1;LB value;UB value/1;a.sm;4 | line 2: the row ends"
      })
  void faultsNameTheirLine(String text, String message) {
    assertThatThrownBy(() -> read("table.txt", text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
