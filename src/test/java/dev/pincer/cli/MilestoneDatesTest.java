package dev.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Friday evening and Monday morning are one step, and every output picks the same of the two. */
class MilestoneDatesTest {
  @TempDir private Path folder;

  private Path plan(String constraint, String date, String lag) throws IOException {
    return Files.writeString(
        folder.resolve("plan.csv"),
        """
        ID,Task,Duration,Predecessors,Constraint type,Constraint date
        1,Build,2,,,
        2,Open,0,1%s,%s,%s

        Setting,Value
        Start date,2027-03-01
        """
            .formatted(lag, constraint, date));
  }

  private static void assertOpensOn(Path plan, String date) {
    assertThat(Outcome.run("solve", plan, "--threads", "1").out())
        .containsPattern("Open .* " + date + " +" + date)
        .containsPattern("Finish date +" + date);
    assertThat(Outcome.run("solve", plan, "--threads", "1", "--json").out())
        .containsPattern("\"Open\".*\"startDate\": \"" + date + "\", \"finishDate\": \"" + date);
  }

  @ParameterizedTest
  @CsvSource({
    "Must Finish On, 2027-03-05, '', 2027-03-05",
    "Finish No Earlier Than, 2027-03-05, '', 2027-03-05",
    "Must Start On, 2027-03-08, '', 2027-03-08",
    "Start No Earlier Than, 2027-03-08, '', 2027-03-08",
    "Start No Earlier Than, 2027-03-03, '', 2027-03-03",
    "'', '', '', 2027-03-02",
    "'', '', FS+2ed, 2027-03-04"
  })
  void textResultAndXmlAgree(String constraint, String date, String lag, String right)
      throws IOException {
    Path plan = plan(constraint, date, lag);
    Path levelled = folder.resolve("levelled.xml");
    Path converted = folder.resolve("converted.xml");
    Path result = folder.resolve("result.json");
    assertOpensOn(plan, right);
    assertThat(Outcome.run("solve", plan, "--out", levelled, "--out", result).code()).isZero();
    assertThat(Outcome.run("verify", plan, result).code()).isZero();
    assertOpensOn(levelled, right);
    assertThat(Outcome.run("convert", plan, converted).code()).isZero();
    assertOpensOn(converted, right);
  }

  @ParameterizedTest
  @CsvSource({"2027-03-05, 0", "2027-03-06, 1", "2027-03-09, 1"})
  void aSavedResultMayDateItWithTheWorkBefore(String date, int code) throws IOException {
    Path plan = plan("Must Start On", "2027-03-08", "");
    String saved = Outcome.run("solve", plan, "--json").out();
    Path result = Files.writeString(folder.resolve("r.json"), saved.replace("2027-03-08", date));
    assertThat(Outcome.run("verify", plan, result).code()).isEqualTo(code);
  }

  @Test
  void theStatusDateHoldsItInTheResultToo() throws IOException {
    assertThat(
            Outcome.run("solve", plan("", "", "SS"), "--status-date", "2027-03-08", "--json").out())
        .contains("2027-03-08")
        .doesNotContain("2027-03-05");
  }
}
