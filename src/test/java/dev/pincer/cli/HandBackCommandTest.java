package dev.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandBackCommandTest {
  @TempDir Path folder;

  private static String task(int uid, String day, int delay) {
    return ("<Task><UID>%d</UID><Start>2027-03-%2$sT08:00:00</Start><Finish>2027-03-%2$sT17:00:00</Finish>"
            + "<Duration>PT8H0M0S</Duration><LevelingDelay>%3$d</LevelingDelay>"
            + "<LevelingDelayFormat>8</LevelingDelayFormat></Task>")
        .formatted(uid, day, delay);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLevelledPlanThatIsTheBestComesBackAsItIs(boolean firstGoesFirst) throws IOException {
    String xml =
        "<!-- mine --><Project><StartDate>2027-03-01T08:00:00</StartDate>"
            + "<FinishDate>2027-03-02T17:00:00</FinishDate><Tasks>"
            + task(firstGoesFirst ? 1 : 2, "01", 0)
            + task(firstGoesFirst ? 2 : 1, "02", 14_400)
            + "</Tasks><Resources><Resource><UID>1</UID><Name>Ann</Name></Resource></Resources><Assignments>"
            + "<Assignment><TaskUID>1</TaskUID><ResourceUID>1</ResourceUID></Assignment>"
            + "<Assignment><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID></Assignment>"
            + "</Assignments></Project>";
    Path input =
        Files.writeString(
            folder.resolve("in.xml"), xml.replaceAll("<Task><UID>(\\d)</UID>", "$0<ID>$1</ID>"));
    Path output = folder.resolve("out.xml");
    Outcome.run("solve", input, "--quiet", "--threads", 1, "--out", output);
    assertThat(output).hasSameBinaryContentAs(input);
  }
}
