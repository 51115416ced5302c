package dev.pincer.io.json;

import dev.pincer.io.support.AtomicFile;
import dev.pincer.model.Certificate;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.model.certificate.RefutationCertificate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file beside a result that holds the proof of its derivation or refutation. */
public final class ProofFile {
  /** As text, a larger proof would pass the limits of the JSON reader. */
  static final int LARGEST_EMBEDDED = 12 << 20;

  private static final String EXTENSION = ".proof";
  private static final Pattern FORBIDDEN = Pattern.compile("[/\\\\:\\p{Cc}]");

  private ProofFile() {}

  /**
   * Saves a result's proof beside its file and returns the name. Returns null if there is no proof,
   * or if the result goes to a pipe or device, which has no place beside it.
   */
  public static @Nullable String save(Result result, Path resultFile) throws IOException {
    if (Files.exists(resultFile) && !Files.isRegularFile(resultFile)) {
      return null;
    }
    for (Certificate certificate : result.certificates()) {
      Optional<ProofBytes> proof = proofOf(certificate);
      if (proof.isPresent()) {
        String name = nameFor(resultFile);
        try (InputStream content = proof.get().open()) {
          AtomicFile.write(resultFile.resolveSibling(name), content);
        }
        return name;
      }
    }
    return null;
  }

  /** Returns the name under which the proof of a result is saved beside it. */
  public static String nameFor(Path resultFile) {
    String stem = String.valueOf(resultFile.getFileName()).replaceFirst("\\.json$", "");
    return FORBIDDEN.matcher(stem).replaceAll("_") + EXTENSION;
  }

  /** Tells whether a result has a proof that its own text cannot hold. */
  public static boolean isNeeded(Result result) {
    return result.certificates().stream()
        .flatMap(certificate -> proofOf(certificate).stream())
        .anyMatch(proof -> proof.size() > LARGEST_EMBEDDED);
  }

  static Optional<ProofBytes> proofOf(Certificate certificate) {
    if (certificate instanceof RefutationCertificate refutation) {
      return Optional.of(ProofBytes.of(refutation.proof()));
    }
    return certificate instanceof DerivationCertificate derivation
        ? Optional.of(derivation.proof())
        : Optional.empty();
  }

  /** A result may come from anyone, so it must not be able to point outside its folder. */
  static boolean isPlainName(String name) {
    return name.endsWith(EXTENSION) && !FORBIDDEN.matcher(name).find();
  }

  /** Reads a proof, or if it is too long for the memory returns what reads it when it is used. */
  static ProofBytes read(Path file, long mostBytes) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!attributes.isRegularFile()) {
      throw new IOException("it is a link, folder or device");
    }
    if (attributes.size() > mostBytes) {
      throw new IOException("it is larger than the limit of " + (mostBytes >> 20) + " MB");
    }
    ProofBytes stored = new Stored(file.toAbsolutePath(), attributes.size());
    return stored.size() > RefutationCertificate.MOST_BYTES
        ? stored
        : ProofBytes.of(bytesOf(stored));
  }

  static byte[] bytesOf(ProofBytes proof) throws IOException {
    byte[] content = new byte[(int) proof.size()];
    try (InputStream in = proof.open()) {
      if (in.readNBytes(content, 0, content.length) < content.length) {
        throw new IOException("it changed while it was read");
      }
    }
    return content;
  }

  private record Stored(Path file, long size) implements ProofBytes {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
    }
  }
}
