package dev.pincer.check.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.model.Activity;
import dev.pincer.model.Certificate;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Resource;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.testing.Claims;
import dev.pincer.testing.HardProjects;
import dev.pincer.testing.Proofs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker, given wrong proofs. */
public class DerivationCheckTest {
  private static final int CLAUSE = 16;

  /** The example of docs/certificates.md, with the crew's size to choose. */
  private static Project pair(int crew) {
    return Project.builder()
        .resource("crew", crew)
        .activity(Activity.builder("a").duration(2).demand("crew", 2).build())
        .activity(Activity.builder("b").duration(3).demand("crew", 2).build())
        .build();
  }

  private static boolean accepts(Project project, Certificate certificate) {
    return Claims.verdict(project, certificate).accepted();
  }

  private static void assertRejected(Project project, Certificate certificate, String reason) {
    assertThat(Claims.verdict(project, certificate).problems()).first().asString().contains(reason);
  }

  @Test
  public void theManualsExampleShowsFiveAndNoMore() {
    int[] numbers = {CLAUSE, 0, 3, 0, 1, 2, 0};
    assertThat(accepts(pair(3), Proofs.of(5, numbers))).isTrue();
    assertRejected(pair(3), Proofs.of(6, numbers), "does not follow");
    assertRejected(pair(4), Proofs.of(5, numbers), "does not follow");
    assertRejected(pair(3), Proofs.of(5), "no contradiction");
  }

  @Test
  public void clauseIsDeniedExactly() {
    // In four steps b starts by 1, so "by 1" follows with no step, and "by 0" does not.
    assertRejected(pair(4), Proofs.of(5, CLAUSE, 1, 3, 1, 0), "no contradiction");
    assertRejected(pair(4), Proofs.of(5, CLAUSE, 1, 3, 0, 0), "does not follow");
    assertRejected(pair(4), Proofs.of(5, CLAUSE, 1, 2, 0, 0), "no contradiction");
    assertRejected(pair(4), Proofs.of(5, CLAUSE, 1, 2, 1, 0), "does not follow");
  }

  @Test
  public void premisesComeFromTheProject() {
    int[] byOrder = {0, 0, 1, CLAUSE, 0, 2 * 16 + 5, 0};
    assertThat(accepts(pair(3), Proofs.of(5, byOrder))).isTrue();
    assertRejected(pair(4), Proofs.of(5, byOrder), "do not compete");
    assertRejected(pair(3), Proofs.of(6, 0, 0, 0), "do not compete");
    int[] byWeighting = {1, 7, 1, 2, 0, 1, 1, 1, CLAUSE, 0, 4, 7, 0, 4, 0};
    assertThat(accepts(pair(3), Proofs.of(5, byWeighting))).isTrue();
    assertRejected(pair(4), Proofs.of(5, byWeighting), "weigh more than 1");
    assertRejected(pair(4), Proofs.of(5, 1, 7, 2, 2, 1, 1, 1, 1), "repeated");
    assertRejected(pair(4), Proofs.of(5, 1, 0, 2, 1, 1, 1), "not new");
    assertRejected(pair(4), Proofs.of(5, CLAUSE, 0, 2, 1, 0), "uses a link from a to b");
    Project linked = pair(4).toBuilder().link(Link.of("a", "b", Link.Type.START_START, -9)).build();
    assertRejected(linked, Proofs.of(5, CLAUSE, 0, 16 + 2, 0, 0), "uses a link from b to a");
    assertRejected(linked, Proofs.of(5, CLAUSE, 0, 2, 0, 0), "uses a link from a to a");
    assertRejected(linked, Proofs.of(5, CLAUSE, 0, 2, 1, 0), "does not follow");
  }

  @Test
  public void splitStartsWithTheRangeThatTheCapacityLeaves() {
    // Of 10 units of work, 3 fit before time 1 and 9 from then until 4.
    int[][] facts = {{4, 7}, {5, 9}, {4, 8}, {5, 8}};
    for (int i = 0; i < facts.length; i++) {
      DerivationCertificate proof =
          Proofs.of(5, 2, 0, 1, 1, CLAUSE, 1, facts[i][0], facts[i][1], 0);
      assertRejected(pair(3), proof, i < 2 ? "no contradiction" : "does not follow");
    }
  }

  @Test
  void malformedRecordsAreNamed() {
    assertRejected(pair(3), Proofs.of(5, 2, 0, 1, 0), "quantum 0 is too small");
    assertRejected(pair(3), Proofs.of(5, 7), "unknown kind 7");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0, 9, 0), "rule 9 comes before the modes");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0, 12, 0), "rule 12 is unknown");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0, 1, 0), "slot 0 is empty");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0, 5, 0), "not of the kind");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0, 3, 1, 0, 1, 0), "no resource or weighting 1");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 1, 4, 0), "literal 4 is out of range");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, Integer.MAX_VALUE), "out of range");
    assertRejected(pair(3), Proofs.of(5, -1), "too large");
    assertRejected(pair(3), Proofs.of(5, CLAUSE, 0), "ends inside a record");
    int[] bomb = new int[3_000_000];
    Arrays.setAll(bomb, i -> i % 3 == 0 ? CLAUSE : 0);
    assertRejected(pair(3), Proofs.of(1, bomb), "expands");
  }

  @Test
  void longClauseCannotBeCitedForEver() {
    int orders = 5_000;
    IntStream.Builder numbers = IntStream.builder();
    IntStream.range(0, orders).forEach(order -> numbers.add(0).add(0).add(1));
    numbers.add(CLAUSE).add(2 * orders);
    IntStream.range(0, 2 * orders).forEach(literal -> numbers.add(4).add(0));
    numbers.add(0).add(CLAUSE).add(0);
    IntStream.range(0, 100_000).forEach(step -> numbers.add(1));
    assertRejected(pair(3), Proofs.of(5, numbers.build().toArray()), "cites too many");
  }

  @Test
  public void noEditMakesAProofShowMoreThanIsTrue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed : new int[] {0, 1, 3, 4, 8}) {
      Project project = HardProjects.any(seed);
      DerivationCertificate proof = Proofs.derive(project);
      assertThat(accepts(project, proof)).isTrue();
      byte[] content = Proofs.inflate(proof.proof());
      for (int edit = 0; edit < 150; edit++) {
        byte[] edited = content.clone();
        for (int count = edit % 4; count > 0; count--) {
          edited[random.nextInt(edited.length)] += (byte) random.nextInt(-2, 3);
        }
        ProofBytes bytes = ProofBytes.of(Proofs.deflate(edited));
        assertThat(accepts(project, new DerivationCertificate(proof.bound() + 1, bytes))).isFalse();
      }
    }
  }

  @Test
  void truncatedProofsAreRejected() throws IOException {
    Project project = HardProjects.any(0);
    DerivationCertificate proof = Proofs.derive(project);
    byte[] file = proof.proof().open().readAllBytes();
    for (int length = file.length - 1; length >= 0; length -= 1 + (file.length - length) / 8) {
      ProofBytes cut = ProofBytes.of(Arrays.copyOf(file, length));
      assertThat(accepts(project, new DerivationCertificate(proof.bound(), cut))).isFalse();
    }
    byte[] content = Proofs.inflate(proof.proof());
    ProofBytes half = ProofBytes.of(Proofs.deflate(Arrays.copyOf(content, content.length / 2)));
    assertThat(accepts(project, new DerivationCertificate(proof.bound(), half))).isFalse();
  }

  @Test
  public void transplantedProofIsAcceptedOnlyWhereItsBoundIsTrue() {
    int untrue = 0;
    for (int seed : new int[] {0, 1, 4, 8, 12, 16}) {
      Project project = HardProjects.any(seed);
      DerivationCertificate proof = Proofs.derive(project);
      List<Project> others = new ArrayList<>(List.of(HardProjects.any(seed + 8)));
      others.add(rebuilt(project, each -> each.withCapacity(each.capacity() + 1), false));
      for (Activity activity : project.activities().subList(1, 7)) {
        int shorter = Math.max(0, activity.duration() - 1);
        others.add(
            project.toBuilder().replace(activity.toBuilder().duration(shorter).build()).build());
      }
      for (Project other : others) {
        if (Proofs.derive(other).bound() < proof.bound()) {
          untrue++;
          assertThat(accepts(other, proof)).isFalse();
        }
      }
    }
    assertThat(untrue).isGreaterThan(10);
  }

  @Test
  void orderInTheFileDoesNotMatter() {
    for (int seed : new int[] {0, 1, 4, 6, 7}) {
      Project project = HardProjects.any(seed);
      assertThat(accepts(rebuilt(project, each -> each, true), Proofs.derive(project))).isTrue();
    }
  }

  private static Project rebuilt(Project project, UnaryOperator<Resource> change, boolean reverse) {
    Project.Builder copy = Project.builder();
    ordered(project.resources(), reverse).forEach(each -> copy.resource(change.apply(each)));
    ordered(project.activities(), reverse).forEach(copy::activity);
    ordered(project.links(), reverse).forEach(copy::link);
    return copy.build();
  }

  private static <T> List<T> ordered(List<T> items, boolean reverse) {
    List<T> copy = new ArrayList<>(items);
    if (reverse) {
      Collections.reverse(copy);
    }
    return copy;
  }
}
