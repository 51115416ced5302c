package dev.pincer.io.proof;

import dev.pincer.check.Checker;
import dev.pincer.check.Verdict;
import dev.pincer.check.evidence.Encoding;
import dev.pincer.check.evidence.Formula;
import dev.pincer.check.evidence.ProofReader;
import dev.pincer.check.evidence.Rejection;
import dev.pincer.io.support.AtomicFile;
import dev.pincer.model.Certificate;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.model.derived.Subject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a refutation in standard formats, for other checkers. */
public final class ProofExport {
  private ProofExport() {}

  /**
   * Writes the clauses to {@code PREFIX.cnf} and the proof to {@code PREFIX.lrat} and {@code
   * PREFIX.drat}.
   *
   * @return the files, or none if the result's bound rests on no refutation
   * @throws IllegalArgumentException if the checker rejects the result
   */
  public static List<Path> write(Result result, Path prefix) throws IOException {
    for (Certificate certificate : result.certificates()) {
      if (certificate instanceof RefutationCertificate refutation) {
        Formula formula = checkedFormula(result, refutation);
        Path cnf = Path.of(prefix + ".cnf");
        Path lrat = Path.of(prefix + ".lrat");
        Path drat = Path.of(prefix + ".drat");
        List<Path> files = List.of(cnf, lrat, drat);
        for (Path file : files) {
          AtomicFile.requireWritable(file);
        }
        try (OutputStream clauses = Files.newOutputStream(cnf);
            Writer hinted = Files.newBufferedWriter(lrat);
            Writer plain = Files.newBufferedWriter(drat);
            ProofReader proof = new ProofReader(refutation.proof())) {
          formula.writeDimacs(clauses);
          writeSteps(proof, formula.clauses(), hinted, plain);
        }
        return files;
      }
    }
    return List.of();
  }

  private static Formula checkedFormula(Result result, RefutationCertificate refutation) {
    Verdict verdict = Checker.checkRelaxed(result);
    if (!verdict.accepted()) {
      throw new IllegalArgumentException("the result is " + verdict);
    }
    try {
      return Encoding.of(Subject.of(result), refutation.bound()).formula();
    } catch (Rejection e) {
      throw new IllegalStateException("the checker has just built the same clauses", e);
    }
  }

  private static void writeSteps(ProofReader proof, int clauses, Writer lrat, Writer drat)
      throws IOException {
    StringBuilder line = new StringBuilder();
    for (int number = clauses + 1; !proof.atEnd(); number++) {
      line.setLength(0);
      for (int literal = proof.literal(); literal != 0; literal = proof.literal()) {
        line.append(literal).append(' ');
      }
      drat.append(line).append("0\n");
      line.append("0 ");
      for (int hint = proof.hint(); hint != 0; hint = proof.hint()) {
        line.append(hint).append(' ');
      }
      lrat.append(Integer.toString(number)).append(' ').append(line).append("0\n");
    }
  }
}
