package dev.pincer.cli;

import dev.pincer.io.ProjectFiles;
import dev.pincer.io.benchmark.Numbering;
import dev.pincer.io.support.FileNames;
import dev.pincer.model.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    sortOptions = false,
    description = "Writes a project in another format, unless that would drop something.",
    footer = {
      "%nExamples:",
      "  pincer convert instances/kitchen.csv kitchen.json",
      "  pincer convert instances/kitchen.csv kitchen.sm --drop-names --add-dummies"
    })
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "FILE", description = "The project.")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description =
          "The new file: .json, .csv, .tsv, .xlsx, .xml, .sm, .mm, .sch, .rcmp, .rcp or .dzn.")
  private @Nullable Path output;

  @Option(names = "--out", paramLabel = "FILE", description = "The same as OUTPUT. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--drop-names",
      description = "Numbers the activities, resources and budgets, as the benchmark formats need.")
  private boolean dropNames;

  @Option(
      names = "--add-dummies",
      description =
          "With --drop-names: adds the source and sink that other programs expect in them.")
  private boolean addDummies;

  @Mixin private StageOptions stages = new StageOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    List<Path> targets = Stream.concat(Stream.ofNullable(output), outputs.stream()).toList();
    if (targets.isEmpty() || (addDummies && !dropNames)) {
      throw new ParameterException(
          command.commandLine(),
          targets.isEmpty()
              ? "name the file to write"
              : "--add-dummies renumbers the activities, so it needs --drop-names");
    }
    Project project = stages.prepare(input.read(file, command.commandLine().getErr()));
    for (Path target : targets) {
      Outputs.requireDifferent(file, target);
      ProjectFiles.write(
          dropNames ? Numbering.apply(project, addDummies, FileNames.extension(target)) : project,
          target);
    }
    return ExitCode.OK;
  }
}
