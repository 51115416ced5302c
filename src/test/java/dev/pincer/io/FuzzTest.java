package dev.pincer.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.generate.Generator;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.model.certificate.WeightingCertificate;
import dev.pincer.model.certificate.WorkCertificate;
import dev.pincer.testing.Outcome;
import dev.pincer.testing.Proofs;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A short seeded run of Jazzer. For a long one, set {@code -Dpincer.fuzzRuns} and {@code
 * -Dpincer.fuzzSeed}.
 */
class FuzzTest {
  @TempDir Path folder;

  private void seed(String kind, byte[] content) throws IOException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    try (OutputStream output =
        Files.newOutputStream(corpus.resolve(kind + Arrays.hashCode(content)))) {
      output.write(ParserFuzzer.KINDS.indexOf(kind));
      output.write(content);
    }
  }

  private void seedCorpus() throws IOException {
    for (String kind : ParserFuzzer.KINDS.subList(0, 7)) {
      Path file = folder.resolve("p." + kind);
      ProjectFiles.write(
          ParserFuzzer.KINDS.indexOf(kind) < 3
              ? new Generator(3, 2, 1, 1, 0.5, 9).generate(1)
              : ProjectFiles.read(
                  kind.equals("xml")
                      ? Path.of("instances/footbridge.csv")
                      : ParserFuzzer.FIXTURES.resolve("project.json")),
          file);
      seed(kind, Files.readAllBytes(file));
    }
    for (String kind : List.of("mm", "sch", "rcmp")) {
      seed(kind, BenchmarkReadersTest.SAMPLES.get(kind).getBytes(StandardCharsets.UTF_8));
    }
    seed("json", Files.readAllBytes(ProjectJsonTest.MIXED));
    seed("csv", Files.readAllBytes(Path.of("instances/footbridge.csv")));
    seed(
        "csv",
        "Plan;;;\nNr;Task;Duration;Depends on;Crew\n1;a;1,5 d;;2\n2;b;1 wk;1SS+1d;1\n;Capacity;;;3\n"
            .getBytes(StandardCharsets.UTF_8));
    seed("reference", "instance,lower,upper\np,3,4\n".getBytes(StandardCharsets.UTF_8));
    seed("reference", "j30lb\nPar Inst UB LB\n1 1 4 3 *\n".getBytes(StandardCharsets.UTF_8));
    seed("reference", "ID;Ref1;LB value;UB value\n1;p.sm;3;4\n".getBytes(StandardCharsets.UTF_8));
    Project project = ProjectFiles.read(ParserFuzzer.FIXTURES.resolve("refutation.json"));
    Result result =
        ResultFiles.read(ParserFuzzer.FIXTURES.resolve("refutation.result.json"), project);
    List<Certificate> kinds =
        List.of(
            new CriticalPathCertificate(2),
            new WorkCertificate(2, 0, 0),
            new CliqueCertificate(1, List.of("2")),
            new WeightingCertificate(1, Collections.nCopies(project.activities().size(), 1), 20));
    seed(
        "result",
        ResultFiles.toJson(
                result.toBuilder().certificates(kinds).certifiedLowerBound(2).build(), "p")
            .getBytes(StandardCharsets.UTF_8));
    seed("proof", inflated(ParserFuzzer.FIXTURES.resolve("refutation.result.proof")));
    seed("derivation", inflated(ParserFuzzer.DERIVED.resolve("derivation.result.proof")));
  }

  private static byte[] inflated(Path proof) throws IOException {
    return Proofs.inflate(ProofBytes.of(Files.readAllBytes(proof)));
  }

  @Test
  void parsersReadOrRefuseAnyBytes() throws Exception {
    seedCorpus();
    int runs = Integer.getInteger("pincer.fuzzRuns", 4_000);
    Outcome outcome =
        Outcome.of(
            new ProcessBuilder(
                Outcome.java(
                    List.of("-Xmx256m"),
                    "com.code_intelligence.jazzer.Jazzer",
                    "--target_class=" + ParserFuzzer.class.getName(),
                    "--instrumentation_includes=dev.pincer.**",
                    "--custom_hook_includes=dev.pincer.**",
                    "--disabled_hooks="
                        + Stream.of("RegexInjection", "RegexRoadblocks")
                            .map(hook -> "com.code_intelligence.jazzer.sanitizers." + hook)
                            .collect(Collectors.joining(File.pathSeparator)),
                    "--reproducer_path=" + folder,
                    "-artifact_prefix=target/",
                    "-seed=" + Integer.getInteger("pincer.fuzzSeed", 1),
                    "-runs=" + runs,
                    "-timeout=60",
                    "-verbosity=0",
                    "-print_final_stats=1",
                    folder.resolve("corpus"))));
    String log =
        (outcome.out() + outcome.err())
            .lines()
            .filter(line -> !line.startsWith("INFO"))
            .collect(Collectors.joining("\n"));
    assertThat(outcome.code()).as(log).isZero();
    assertThat(log).contains("number_of_executed_units: " + runs);
  }
}
