package dev.pincer.cli;

import dev.pincer.Contracts;
import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.goal.SatTranslation;
import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.ResultMismatchException;
import dev.pincer.io.json.ResultDetails;
import dev.pincer.io.proof.ProofExport;
import dev.pincer.io.support.Source;
import dev.pincer.model.Certificate;
import dev.pincer.model.Objective;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.derived.Subject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    sortOptions = false,
    description = "Checks a result against its project, with no solver.",
    footer = {
      "%nExample:",
      "  pincer verify instances/kitchen.csv result.json",
      "%nRepeat any option that changed the project when it was solved."
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int MOST_PROBLEMS_SHOWN = 20;

  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "FILE", description = "The project.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "The result, from Pincer or any other program.")
  private Path resultFile;

  @Option(
      names = "--require-proof",
      description = "Exits with 1 if anything is listed under \"Not confirmed\".")
  private boolean requireProof;

  @Option(
      names = "--relax",
      description = "Accepts a plan that breaks the constraints that it lists, and no others.")
  private boolean relax;

  @Option(
      names = "--export-proof",
      paramLabel = "PREFIX",
      description =
          "Writes a refutation as PREFIX.cnf, PREFIX.lrat and PREFIX.drat, for other checkers.")
  private @Nullable Path exportPrefix;

  @Mixin private StageOptions stages = new StageOptions();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = command.commandLine().getOut();
    Project project = stages.prepare(input.read(file, command.commandLine().getErr()));
    ResultDetails details;
    try {
      details = read(project, out);
    } catch (ResultMismatchException e) {
      return reject(out, List.of(String.valueOf(e.getMessage())));
    }
    Result result = details.result();
    Verdict verdict = relax ? Checker.checkRelaxed(result) : Checker.check(result);
    List<String> problems = both(verdict.problems(), details.problems());
    if (!problems.isEmpty()) {
      return reject(out, problems);
    }
    List<String> unconfirmed = both(verdict.unconfirmed(), details.unconfirmed());
    boolean unproved = requireProof && !unconfirmed.isEmpty();
    out.println(unproved ? "Not proved, as --require-proof asks." : "Accepted.");
    list(out, "Confirmed from the project alone:", both(verdict.confirmed(), details.confirmed()));
    list(out, "Not confirmed:", unconfirmed);
    if (!details.aboutTheRun().isEmpty()) {
      out.println("About the run, and not checked: " + String.join(", ", details.aboutTheRun()));
    }
    if (exportPrefix != null) {
      export(result, exportPrefix, out);
    }
    return unproved ? ExitCode.REJECTED : ExitCode.OK;
  }

  private static void export(Result result, Path prefix, PrintWriter out) throws IOException {
    Result refuted = result;
    for (Certificate certificate : result.certificates()) {
      if (certificate instanceof DerivationCertificate) {
        out.println(
            "Other checkers cannot read a derivation, so a SAT solver proves its bound again.");
        out.flush();
        refuted = SatTranslation.refute(Subject.of(result), certificate.bound());
        list(out, "In the export:", refuted.notes());
      }
    }
    List<Path> files = ProofExport.write(refuted, prefix);
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          "the result has no refutation to export; --sat-proof makes one where no simpler certificate suffices");
    }
    list(out, "Exported:", files.stream().map(Path::toString).toList());
  }

  private ResultDetails read(Project project, PrintWriter out) throws InputException {
    Source source = Source.of(resultFile, ReadOptions.defaults());
    ResultDetails details = ResultDetails.read(source, project, resultFile);
    if (details.result().objective() == Objective.NPV && project.contract().isEmpty()) {
      out.println("The project has no contract, so the value is checked under --stages paper.");
      return ResultDetails.read(source, Contracts.withPaperStages(project), resultFile);
    }
    return details;
  }

  private static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static int reject(PrintWriter out, List<String> problems) {
    list(out, "Rejected:", problems.subList(0, Math.min(MOST_PROBLEMS_SHOWN, problems.size())));
    if (problems.size() > MOST_PROBLEMS_SHOWN) {
      out.println("  and " + (problems.size() - MOST_PROBLEMS_SHOWN) + " more");
    }
    return ExitCode.REJECTED;
  }

  private static void list(PrintWriter out, String heading, List<String> items) {
    if (!items.isEmpty()) {
      out.println(heading);
      items.forEach(item -> out.println("  - " + Main.harmless(item)));
    }
  }
}
