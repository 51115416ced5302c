package dev.pincer.cli;

import dev.pincer.Options;
import dev.pincer.generate.Complications;
import dev.pincer.generate.Generator;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.benchmark.BenchmarkWriter;
import dev.pincer.io.benchmark.Numbering;
import dev.pincer.io.json.ProjectWriter;
import dev.pincer.io.support.FileNames;
import dev.pincer.model.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    sortOptions = false,
    showDefaultValues = true,
    description = "Makes a random project. The same options give the same project.",
    footer = {
      "%nExamples:",
      "  pincer generate --activities 1000 --resource-strength 0.2 --out large.sm",
      "  pincer generate --modes 3 --budgets 2 --max-lags 0.2 --out mixed.json"
    })
final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = {"--activities", "--size"},
      paramLabel = "N",
      description = "How many activities, besides the dummy source and sink.")
  private int activities = 30;

  @Option(names = "--resources", paramLabel = "N", description = "How many resources.")
  private int resources = 4;

  @Option(
      names = "--density",
      paramLabel = "X",
      description = "The mean number of links into an activity, from 0 to 10.")
  private double density = 1.5;

  @Option(
      names = "--resource-factor",
      paramLabel = "X",
      description = "The share of the resources that an activity uses, from 0 to 1.")
  private double resourceFactor = 0.5;

  @Option(
      names = "--resource-strength",
      paramLabel = "X",
      description = "From 0, the least feasible capacity, to 1, one that never binds.")
  private double resourceStrength = 0.3;

  @Option(names = "--max-duration", paramLabel = "N", description = "The longest duration.")
  private int longestDuration = 10;

  @Option(names = "--modes", paramLabel = "N", description = "How many modes each activity has.")
  private int modes = 1;

  @Option(names = "--budgets", paramLabel = "N", description = "How many non-renewable resources.")
  private int budgets;

  @Option(
      names = "--budget-strength",
      paramLabel = "X",
      description = "From 0, the least feasible budgets, to 1, ones that never bind.")
  private double budgetStrength = 0.5;

  @Option(
      names = "--max-lags",
      paramLabel = "X",
      description = "The share of the links that get a maximum lag, from 0 to 1.")
  private double maximumLags;

  @Option(names = "--seed", paramLabel = "N", description = "The seed.")
  private long seed = Options.defaults().seed();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The file, in any format that convert writes. Without it, .sm or .mm is printed, or JSON if there are maximum lags.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    Complications complications = new Complications(modes, budgets, budgetStrength, maximumLags);
    Generator generator =
        new Generator(
            activities, resources, density, resourceFactor, resourceStrength, longestDuration);
    Project project = complications.apply(generator.generate(seed), longestDuration, seed);
    if (output == null) {
      byte[] content =
          maximumLags > 0 ? ProjectWriter.write(project) : BenchmarkWriter.multiMode(project);
      command.commandLine().getOut().print(new String(content, StandardCharsets.UTF_8));
    } else {
      ProjectFiles.write(Numbering.apply(project, false, FileNames.extension(output)), output);
    }
    return ExitCode.OK;
  }
}
