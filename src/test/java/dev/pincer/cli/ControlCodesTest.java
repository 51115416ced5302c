package dev.pincer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ResultFiles;
import dev.pincer.model.Activity;
import dev.pincer.model.Project;
import dev.pincer.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command prints or saves a code that steers a terminal or reorders text. */
class ControlCodesTest {
  private static final String CODES = "\033[2J\u009b\u0085\u202e\u2066\177x";
  private static final String HARMFUL =
      "[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\u202a-\\u202e\\u2066-\\u2069]";

  /** Java can name a file with more than ASCII only under a Unicode locale. */
  private static final String IN_FILE_NAMES =
      System.getProperty("os.name").startsWith("Windows")
          ? "\u202ex"
          : System.getProperty("sun.jnu.encoding", "").equals("UTF-8") ? CODES : "\033[2Jx";

  @TempDir Path inputs;
  @TempDir Path outputs;

  private static Project project(int capacity) {
    String crew = "crew" + CODES;
    return Project.builder()
        .resource(crew, capacity)
        .activity(
            Activity.builder("a" + CODES).name("A" + CODES).duration(3).demand(crew, 2).build())
        .activity(Activity.builder("b\\u202E").duration(5).demand(crew, 2).build())
        .build();
  }

  private Path save(Project project) throws IOException {
    Path folder = Files.createDirectories(inputs.resolve("set" + IN_FILE_NAMES));
    Path file = folder.resolve("plan" + IN_FILE_NAMES + ".json");
    ProjectFiles.write(project, file);
    return file;
  }

  private static Outcome run(int code, Object... arguments) {
    Outcome outcome = Outcome.run(arguments);
    assertThat(outcome.code()).as(outcome.toString()).isEqualTo(code);
    assertThat(outcome.out() + outcome.err()).doesNotContainPattern(HARMFUL);
    return outcome;
  }

  private void solveIntoEveryFormat(int code, Path file) {
    Stream<String> files =
        Stream.of("json", "csv", "svg", "html", "txt")
            .map(type -> "--out=" + outputs.resolve("r." + type));
    run(code, Stream.concat(Stream.of("solve", file), files).toArray());
    run(code, "solve", file, "--json");
  }

  @AfterEach
  void savedFilesHoldNone() throws IOException {
    try (Stream<Path> files = Files.walk(outputs)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file + Files.readString(file)).doesNotContainPattern(HARMFUL);
      }
    }
  }

  @Test
  void resultStillVerifies() throws IOException {
    Path file = save(project(2));
    solveIntoEveryFormat(0, file);
    Path result = outputs.resolve("r.json");
    assertThat(ResultFiles.read(result, project(2)).schedule().orElseThrow().makespan())
        .isEqualTo(8);
    run(0, "verify", file, result);
    run(1, "verify", file, result, "--capacity", "crew" + CODES + "=1");
  }

  @Test
  void conflictNamesThem() throws IOException {
    solveIntoEveryFormat(3, save(project(1)));
    assertThat(outputs.resolve("r.json")).content().contains("\\u202E");
  }

  @Test
  void convertedProjectIsTheSame() throws IOException {
    Path file = save(project(2));
    for (String type : List.of("json", "csv", "tsv")) {
      Path copy = outputs.resolve("copy." + type);
      run(0, "convert", file, copy);
      assertThat(ProjectFiles.read(copy).activities()).isEqualTo(project(2).activities());
    }
  }

  @Test
  void stagesAndNotesHoldNone() throws IOException {
    Path staged = inputs.resolve("staged.json");
    run(0, "convert", save(project(2)), staged, "--stages", "paper");
    String text = Files.readString(staged);
    int stages = text.indexOf("\"stages\"");
    Files.writeString(
        staged,
        text.substring(0, stages)
            + text.substring(stages).replaceFirst("\"(id|name)\": \"", "$0\\\\u202E\\\\u009B"));
    solveIntoEveryFormat(0, staged);
    assertThat(outputs.resolve("r.txt")).content().contains("\uFFFD\uFFFD");

    Path table = inputs.resolve("plan" + IN_FILE_NAMES + ".csv");
    Files.writeString(table, "ID,Name,Duration,Colour" + CODES + "\n1,A" + CODES + ",1,red\n");
    solveIntoEveryFormat(0, table);
    assertThat(outputs.resolve("r.json")).content().contains("Colour");
  }

  @Test
  void errorsShowThemEscaped() throws IOException {
    Path file = save(project(2));
    assertThat(run(2, "solve", file, "--method", CODES).err()).contains("\\u001B[2J\\u009B");
    run(2, "solve", file, "--capacity", CODES + "=1");
    run(2, "solve", file, "--thread" + CODES);
    run(2, "solve", inputs.resolve("absent" + IN_FILE_NAMES + ".json"));
    run(2, "solve" + CODES);
    run(2, "help", CODES);
  }

  @Test
  void campaignResumesAndMerges() throws IOException {
    Path file = save(project(2));
    Files.writeString(
        file.resolveSibling("bad" + IN_FILE_NAMES + ".csv"), "ID,Duration\n1," + CODES);
    Path starts =
        Files.writeString(inputs.resolve("starts.csv"), "instance,activity,start\nx,1,0\n");
    Path out = outputs.resolve("campaign");
    Object[] bench = {
      "bench",
      file.getParent(),
      "--out",
      out,
      "--method",
      "serial:lft",
      "--score",
      "mine" + CODES + "=" + starts
    };
    run(1, bench);
    assertThat(run(1, bench).err()).contains("Resuming: 1 of 4");
    run(1, "merge", out, "--out", outputs.resolve("merged"));
  }
}
