package dev.pincer.cli;

import dev.pincer.Options;
import dev.pincer.Pincer;
import dev.pincer.SolverException;
import dev.pincer.check.Checker;
import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ResultFiles;
import dev.pincer.io.msproject.handback.LevelledDates;
import dev.pincer.io.support.FileNames;
import dev.pincer.io.support.NotedProject;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.report.Reports;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    sortOptions = false,
    description = "Finds a schedule and a bound on how much better one could be.",
    footer = {
      "%nExamples:",
      "  pincer solve instances/kitchen.csv --start-date 2027-01-04 --out plan.html",
      "  pincer solve instances/generated-30.sm --certify --out result.json",
      "  pincer solve instances/generated-120.sm --method genetic --schedules 5000",
      "%nCtrl-C prints and saves the best result so far."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description =
          "The project: .csv, .tsv, .xlsx, .xml, .json, .sm, .mm, .sch, .rcmp, .rcp or .dzn.")
  private Path file;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "One of 'pincer methods' (default: ${DEFAULT-VALUE}).")
  private String method = Options.DEFAULT_METHOD;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random choices (default: ${DEFAULT-VALUE}).")
  private long seed = Options.defaults().seed();

  @Mixin private SolveOptions solveOptions = new SolveOptions();

  @Option(
      names = "--warm-start",
      paramLabel = "FILE",
      description = "Starts from the schedule in an earlier result.")
  private @Nullable Path warmStart;

  @Option(
      names = "--relax",
      description =
          "If dates or capacities cannot hold, gives the plan with the least lateness, and lists what it breaks.")
  private boolean relax;

  @Option(
      names = "--what-if",
      description =
          "Also tries one unit more and one fewer of each resource. Gets the time limit once more.")
  private boolean whatIf;

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Saves the result as .json, .csv, .xlsx, .xml, .svg, .html or .txt. Repeatable.")
  private List<Path> outputFiles = new ArrayList<>();

  @Option(names = "--quiet", description = "Prints no progress.")
  private boolean quiet;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = command.commandLine().getErr();
    Options.Builder options =
        solveOptions.toOptions().method(method).seed(seed).relax(relax).whatIf(whatIf);
    NotedProject read = NotedProject.read(file, input::toReadOptions);
    read.notes().forEach(note -> Main.say(err, "note: " + note));
    Project project = solveOptions.prepare(read.project());
    Outputs outputs = new Outputs(outputFiles, file);
    if (warmStart != null) {
      String name = warmStart.toString();
      options.warmStart(
          ResultFiles.read(warmStart, project)
              .schedule()
              .orElseThrow(
                  () -> new InputException(name, 0, "this result has no schedule to start from")));
    } else if (isUsualSearch(options.build())) {
      // Among equally short plans, the planner wants the one that the file has.
      LevelledDates.of(project, read.oldPlan())
          .filter(saved -> Checker.check(saved).problems().isEmpty())
          .ifPresent(options::warmStart);
    }
    if (!quiet) {
      options.listener(new ProgressTable(err, project, options.build().objective()));
    }
    Result result;
    try {
      result = Pincer.solve(project, options.cancellation(Interruption.cancellation()).build());
    } catch (SolverException e) {
      e.evidence().ifPresent(evidence -> saveCase(evidence, err));
      throw e;
    }
    String instance = FileNames.stem(file);
    result.notes().forEach(note -> Main.say(err, "note: " + note));
    result = read.annotate(result);
    boolean saved = outputs.write(result, read.oldPlan(), instance, err);
    command
        .commandLine()
        .getOut()
        .print(
            json ? outputs.json(result, instance) : Reports.text(result, read.oldPlan(), instance));
    if (result.status() == Status.INFEASIBLE && !relax) {
      command.commandLine().getOut().flush();
      Main.say(
          err,
          (result.objective() == Objective.MAKESPAN ? "--relax" : "for the makespan, --relax")
              + " looks for a plan that misses dates or exceeds capacities as little as it can");
    }
    return !saved
        ? ExitCode.BAD_INPUT
        : switch (result.status()) {
          case OPTIMAL, FEASIBLE -> ExitCode.OK;
          case INFEASIBLE -> ExitCode.INFEASIBLE;
          case UNKNOWN -> ExitCode.NO_SCHEDULE;
        };
  }

  /** A method that was asked for by name must show its own result. */
  private static boolean isUsualSearch(Options options) {
    return options.method().equals(Options.DEFAULT_METHOD)
        && options.objective() == Objective.MAKESPAN;
  }

  /** Keeps what a bug report needs: the project as it was solved, and the result that failed. */
  private static void saveCase(Result evidence, PrintWriter err) {
    try {
      Path here = Path.of("").toAbsolutePath();
      Path folder =
          Files.isWritable(here)
              ? Files.createTempDirectory(here, "pincer-case-")
              : Files.createTempDirectory("pincer-case-");
      ProjectFiles.write(evidence.project(), folder.resolve("project.json"));
      ResultFiles.write(evidence, "project", folder.resolve("rejected-result.json"));
      Main.say(err, "the case is saved in " + folder);
    } catch (IOException | IllegalArgumentException e) {
      Main.say(err, "the case could not be saved: " + e.getMessage());
    }
  }
}
