package dev.pincer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.check.Checker;
import dev.pincer.io.proof.ProofExport;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.certificate.MisfitCertificate;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.model.certificate.WeightingCertificate;
import dev.pincer.model.certificate.WorkCertificate;
import dev.pincer.testing.Claims;
import dev.pincer.testing.SharedData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateFilesTest {
  private static final Project PROJECT = Claims.crowded();
  private static final Result REFUTED = Claims.of(PROJECT, Claims.refutation(PROJECT, 8));
  private static final List<Certificate> EVERY_KIND =
      List.of(
          new CriticalPathCertificate(4),
          new MisfitCertificate(16),
          new WorkCertificate(6, 1, 2),
          new CliqueCertificate(7, List.of("5", "1")),
          new WeightingCertificate(8, List.of(1, 0, 3, 1, 1), 2),
          REFUTED.certificates().get(0));

  @TempDir Path folder;

  private Path saved(Result result) throws IOException {
    Path file = folder.resolve("r.json");
    ResultFiles.write(result, "crowded", file);
    return file;
  }

  @Test
  void everyKindReadsBackWithTheProofBesideOrEmbedded() throws IOException {
    Result result = REFUTED.toBuilder().certificates(EVERY_KIND).build();
    Path file = saved(result);
    assertThat(Files.readString(file)).contains("\"proof\": \"r.proof\"");
    assertThat(ResultFiles.read(file, PROJECT).certificates()).isEqualTo(EVERY_KIND);
    Files.delete(folder.resolve("r.proof"));
    assertThatThrownBy(() -> ResultFiles.read(file, PROJECT))
        .isInstanceOf(ResultMismatchException.class)
        .hasMessageContaining("'r.proof' cannot be read: no such file");
    Files.writeString(file, ResultFiles.toJson(result, "crowded"));
    assertThat(ResultFiles.read(file, PROJECT).certificates()).isEqualTo(EVERY_KIND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sm", "rcp", "dzn", "json"})
  void aProofHoldsForTheSameProjectInAnotherFormat(String extension) throws IOException {
    Project original = ProjectFiles.read(SharedData.path("data/j30/j301_1.sm"));
    Path result = saved(Claims.of(original, Claims.refutation(original, 43)));
    Path converted = folder.resolve("other." + extension);
    ProjectFiles.write(original, converted);
    assertThat(Checker.check(ResultFiles.read(result, ProjectFiles.read(converted))).confirmed())
        .containsExactly("the refutation certificate shows that no schedule is shorter than 43");
  }

  @Test
  void aStoredModeWeightingIsConfirmedAndReadsBack() throws IOException {
    Project project = ProjectFiles.read(Path.of("src/test/resources/format-2/mode-weighting.json"));
    Result result =
        ResultFiles.read(
            Path.of("src/test/resources/format-2/mode-weighting.result.json"), project);
    assertThat(Checker.check(result).confirmed())
        .contains("the mode-weighting certificate shows that no schedule is shorter than 7");
    Path file = saved(result);
    String text = Files.readString(file);
    assertThat(text).contains("\"format\": 2");
    assertThat(ResultFiles.read(file, project).certificates()).isEqualTo(result.certificates());
    Files.writeString(file, text.replace("\"coins\": 2", "\"gold\": 2"));
    assertThatThrownBy(() -> ResultFiles.read(file, project))
        .isInstanceOf(ResultMismatchException.class)
        .hasMessageContaining("budget 'gold' is not in the project");
  }

  @Test
  void weightsFollowTheirActivitiesIntoAnotherOrder() throws IOException {
    Path file = saved(Claims.of(PROJECT, new WeightingCertificate(1, List.of(1, 2, 3, 4, 0), 9)));
    Project.Builder reversed = Project.builder();
    PROJECT.resources().forEach(reversed::resource);
    IntStream.range(0, 5).forEach(i -> reversed.activity(PROJECT.activities().get(4 - i)));
    assertThat(ResultFiles.read(file, reversed.build()).certificates())
        .containsExactly(new WeightingCertificate(1, List.of(0, 4, 3, 2, 1), 9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../r.proof",
        "sub/r.proof",
        "..\\\\r.proof",
        "C:r.proof",
        "r.json",
        "..",
        "",
        "r\\u0000.proof"
      })
  void aProofMustBeAPlainNameBesideTheResult(String name) throws IOException {
    Path file = saved(REFUTED);
    Files.writeString(file, Files.readString(file).replace("r.proof", name));
    assertThatThrownBy(() -> ResultFiles.read(file, PROJECT))
        .hasMessageContaining("with no folder");
  }

  @Test
  void aProofThatIsALinkOrTooLargeIsRefused() throws IOException {
    Path file = saved(REFUTED);
    Path proof = folder.resolve("r.proof");
    Path moved = Files.move(proof, folder.resolve("moved"));
    Files.createSymbolicLink(proof, moved);
    assertThatThrownBy(() -> ResultFiles.read(file, PROJECT)).hasMessageContaining("it is a link");
    Files.delete(proof);
    try (FileChannel sparse =
        FileChannel.open(proof, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      sparse.write(ByteBuffer.allocate(1), RefutationCertificate.MOST_BYTES);
    }
    assertThatThrownBy(() -> ResultFiles.read(file, PROJECT))
        .hasMessageContaining("limit of 64 MB");
  }

  @Test
  void aMangledResultIsRefusedOrCheckedButNeverShowsAFalseBound() throws IOException {
    Path file = saved(REFUTED.toBuilder().certificates(EVERY_KIND).build());
    String original = Files.readString(file);
    int begin = original.indexOf("\"certificates\"");
    String[] pieces = {"", "9", "-", "2147483647", "1e99", "null", "[]", "{}", "\"", ",", "0.5"};
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int position = random.nextInt(begin, original.length() - 2);
      Files.writeString(
          file,
          original.substring(0, position)
              + pieces[random.nextInt(pieces.length)]
              + original.substring(position + random.nextInt(3)));
      try {
        for (Certificate certificate : ResultFiles.read(file, PROJECT).certificates()) {
          assertThat(Claims.verdict(PROJECT, certificate).accepted() && certificate.bound() > 8)
              .isFalse();
        }
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1990);
  }

  @Test
  void theExportedProofPassesAPlainReadingOfLrat() throws IOException {
    List<Path> files = ProofExport.write(REFUTED, folder.resolve("p"));
    List<List<Integer>> known = new ArrayList<>();
    List<String> dimacs = Files.readAllLines(files.get(0));
    dimacs.stream().skip(1).forEach(line -> known.add(numbers(line)));
    assertThat(dimacs.get(0)).matches("p cnf \\d+ " + known.size());
    for (String line : Files.readAllLines(files.get(1))) {
      List<Integer> step = numbers(line);
      assertThat(step.get(0)).isEqualTo(known.size() + 1);
      List<Integer> clause = step.subList(1, step.indexOf(0));
      Set<Integer> falsified = new HashSet<>(clause);
      List<Integer> open = new ArrayList<>(List.of(0));
      for (int hint : step.subList(step.indexOf(0) + 1, step.size())) {
        assertThat(open).hasSize(1);
        falsified.add(-open.get(0));
        open = new ArrayList<>(known.get(hint - 1));
        open.removeAll(falsified);
      }
      assertThat(open).isEmpty();
      known.add(clause);
    }
    assertThat(known.get(known.size() - 1)).isEmpty();
    assertThat(Files.readAllLines(files.get(2)).stream().map(CertificateFilesTest::numbers))
        .containsExactlyElementsOf(known.subList(dimacs.size() - 1, known.size()));
  }

  @Test
  void aResultWithNoRefutationExportsNothing() throws IOException {
    Result result = Claims.of(PROJECT, new CriticalPathCertificate(4));
    assertThat(ProofExport.write(result, folder.resolve("p"))).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  /** Returns a line's numbers without the closing 0. */
  private static List<Integer> numbers(String line) {
    List<Integer> numbers = Arrays.stream(line.split(" ", -1)).map(Integer::valueOf).toList();
    return numbers.subList(0, numbers.size() - 1);
  }
}
