package dev.pincer.io;

import dev.pincer.bench.reference.ReferenceFuzzing;
import dev.pincer.check.Checker;
import dev.pincer.io.json.ResultReader;
import dev.pincer.io.support.Source;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.testing.Claims;
import dev.pincer.testing.Proofs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Jazzer's target. The first byte picks a parser, and the rest must be read or refused cleanly. */
public final class ParserFuzzer {
  static final List<String> KINDS =
      List.of(
          "sm",
          "rcp",
          "dzn",
          "json",
          "csv",
          "xlsx",
          "xml",
          "result",
          "proof",
          "reference",
          "derivation",
          "mm",
          "sch",
          "rcmp");
  static final Path FIXTURES = Path.of("src/test/resources/format-1");
  static final Path DERIVED = Path.of("src/test/resources/format-2");

  private static Result refuted;
  private static Result derived;

  private ParserFuzzer() {}

  public static void fuzzerInitialize() throws IOException {
    refuted =
        ResultFiles.read(
            FIXTURES.resolve("refutation.result.json"),
            ProjectFiles.read(FIXTURES.resolve("refutation.json")));
    derived =
        ResultFiles.read(
            DERIVED.resolve("derivation.result.json"),
            ProjectFiles.read(DERIVED.resolve("derivation.json")));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    String kind = KINDS.get(Math.floorMod(input[0], KINDS.size()));
    Source source =
        new Source("input", Arrays.copyOfRange(input, 1, input.length), ReadOptions.defaults());
    try {
      switch (kind) {
        case "result" -> requireSound(ResultReader.read(source, refuted.project()));
        case "proof" -> requireSound(withProof(source.bytes()));
        case "derivation" -> requireNoMoreThanTheOptimum(source.bytes());
        case "reference" -> ReferenceFuzzing.read(source);
        default -> ProjectFiles.read(source, kind);
      }
    } catch (InputException refusal) {
      Objects.requireNonNull(refusal.getMessage());
    }
  }

  /** Compresses the bytes, so that mutations reach the steps and not only the checksum. */
  private static Result withProof(byte[] steps) {
    return refuted.toBuilder()
        .certificates(
            List.of(new RefutationCertificate(refuted.lowerBound(), Proofs.deflate(steps))))
        .build();
  }

  private static void requireNoMoreThanTheOptimum(byte[] records) {
    ProofBytes proof = ProofBytes.of(Proofs.deflate(records));
    // Under the true bound the checker reads on, and so meets more of the edited records.
    Claims.verdict(derived.project(), new DerivationCertificate(derived.lowerBound(), proof));
    DerivationCertificate untrue = new DerivationCertificate(derived.lowerBound() + 1, proof);
    if (Claims.verdict(derived.project(), untrue).accepted()) {
      throw new AssertionError("a bound above the optimum was accepted");
    }
  }

  private static void requireSound(Result result) {
    if (Checker.check(result).accepted() && result.certifiedLowerBound() > refuted.lowerBound()) {
      throw new AssertionError("a bound above the optimum was accepted");
    }
  }
}
