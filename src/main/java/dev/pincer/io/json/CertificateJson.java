package dev.pincer.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pincer.io.InputException;
import dev.pincer.io.ResultMismatchException;
import dev.pincer.io.support.FileFaults;
import dev.pincer.io.support.Source;
import dev.pincer.model.Certificate;
import dev.pincer.model.Project;
import dev.pincer.model.certificate.CliqueCertificate;
import dev.pincer.model.certificate.CriticalPathCertificate;
import dev.pincer.model.certificate.DerivationCertificate;
import dev.pincer.model.certificate.MisfitCertificate;
import dev.pincer.model.certificate.ModeWeightingCertificate;
import dev.pincer.model.certificate.ProofBytes;
import dev.pincer.model.certificate.RefutationCertificate;
import dev.pincer.model.certificate.WeightingCertificate;
import dev.pincer.model.certificate.WorkCertificate;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The saved forms of certificates. They count in steps and name activities by id, so that they hold
 * for the same project in any format or order.
 */
final class CertificateJson {
  /** Each may take the checker some seconds. Pincer writes one. */
  private static final int MOST_CERTIFICATES = 8;

  private final Source source;
  private final Project project;
  private final @Nullable Path resultFile;
  private boolean proofRead;

  private CertificateJson(Source source, Project project, @Nullable Path resultFile) {
    this.source = source;
    this.project = project;
    this.resultFile = resultFile;
  }

  /** Writes a certificate. A proof that has no file of its own is embedded. */
  static void write(
      JsonGenerator json, Certificate certificate, Project project, @Nullable String proofFile)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", certificate.kind());
    json.writeNumberField("bound", certificate.bound());
    if (certificate instanceof WorkCertificate work) {
      json.writeNumberField("head", work.head());
      json.writeNumberField("tail", work.tail());
    } else if (certificate instanceof CliqueCertificate clique) {
      JsonText.texts(json, "activities", clique.activities());
    } else if (certificate instanceof WeightingCertificate weighting) {
      json.writeNumberField("capacity", weighting.capacity());
      json.writeObjectFieldStart("weights");
      for (int index = 0; index < weighting.weights().size(); index++) {
        int weight = weighting.weights().get(index);
        if (weight != 0) {
          json.writeNumberField(project.activities().get(index).id(), weight);
        }
      }
      json.writeEndObject();
    } else if (certificate instanceof ModeWeightingCertificate weighting) {
      write(json, weighting, project);
    }
    Optional<ProofBytes> proof = ProofFile.proofOf(certificate);
    if (proof.isPresent() && proofFile != null) {
      json.writeStringField("proof", proofFile);
    } else if (proof.isPresent() && proof.get().size() <= ProofFile.LARGEST_EMBEDDED) {
      json.writeBinaryField("proofBase64", ProofFile.bytesOf(proof.get()));
    }
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, ModeWeightingCertificate weighting, Project project)
      throws IOException {
    json.writeNumberField("capacity", weighting.capacity());
    json.writeObjectFieldStart("weights");
    for (int index = 0; index < weighting.weights().size(); index++) {
      int[] own = weighting.weights().get(index).stream().mapToInt(weight -> weight).toArray();
      if (Arrays.stream(own).anyMatch(weight -> weight != 0)) {
        json.writeFieldName(project.activities().get(index).id());
        json.writeArray(own, 0, own.length);
      }
    }
    json.writeEndObject();
    json.writeObjectFieldStart("prices");
    List<String> budgets = List.copyOf(project.budgets().keySet());
    for (int index = 0; index < budgets.size(); index++) {
      json.writeNumberField(budgets.get(index), weighting.prices().get(index));
    }
    json.writeEndObject();
  }

  /** Reads a result's certificates, with the proof beside its file if it came from one. */
  static List<Certificate> readAll(
      JsonNode root, Source source, Project project, @Nullable Path resultFile)
      throws InputException {
    CertificateJson reader = new CertificateJson(source, project, resultFile);
    List<Certificate> certificates = new ArrayList<>();
    for (JsonNode node : root.items("certificates")) {
      if (certificates.size() == MOST_CERTIFICATES) {
        throw node.error("the number of certificates is above the limit of " + MOST_CERTIFICATES);
      }
      certificates.add(reader.read(node));
    }
    return certificates;
  }

  private Certificate read(JsonNode node) throws InputException {
    String kind = node.get("kind").text();
    int bound = node.get("bound").intValue();
    return switch (kind) {
      case "critical-path" -> new CriticalPathCertificate(bound);
      case "misfit" -> new MisfitCertificate(bound);
      case "resource-work" ->
          new WorkCertificate(bound, node.get("head").intValue(), node.get("tail").intValue());
      case "clique" -> new CliqueCertificate(bound, members(node.get("activities")));
      case "weighting" ->
          new WeightingCertificate(
              bound, weights(node.get("weights")), node.get("capacity").intValue());
      case "mode-weighting" ->
          new ModeWeightingCertificate(
              bound,
              modeWeights(node.get("weights")),
              node.get("capacity").intValue(),
              prices(node.get("prices")));
      case "refutation" -> refutation(bound, node);
      case "derivation" -> new DerivationCertificate(bound, proof(node, ProofBytes.MOST_BYTES));
      default -> throw node.error("unknown kind of certificate " + Source.quote(kind));
    };
  }

  private List<String> members(JsonNode node) throws InputException {
    List<String> ids = new ArrayList<>();
    for (JsonNode member : node.items()) {
      ids.add(project.activities().get(indexOf(member.text(), member)).id());
    }
    return ids;
  }

  private List<Integer> weights(JsonNode node) throws InputException {
    List<Integer> weights = new ArrayList<>(Collections.nCopies(project.activities().size(), 0));
    for (Map.Entry<String, JsonNode> entry : node.fields().entrySet()) {
      weights.set(indexOf(entry.getKey(), entry.getValue()), entry.getValue().intValue());
    }
    return weights;
  }

  private List<List<Integer>> modeWeights(JsonNode node) throws InputException {
    List<List<Integer>> weights = new ArrayList<>();
    project.activities().forEach(each -> weights.add(Collections.nCopies(each.modes().size(), 0)));
    for (Map.Entry<String, JsonNode> entry : node.fields().entrySet()) {
      List<Integer> own = new ArrayList<>();
      for (JsonNode weight : entry.getValue().items()) {
        own.add(weight.intValue());
      }
      weights.set(indexOf(entry.getKey(), entry.getValue()), own);
    }
    return weights;
  }

  private List<Long> prices(JsonNode node) throws InputException {
    List<String> budgets = List.copyOf(project.budgets().keySet());
    List<Long> prices = new ArrayList<>(Collections.nCopies(budgets.size(), 0L));
    for (Map.Entry<String, JsonNode> entry : node.fields().entrySet()) {
      int index = budgets.indexOf(entry.getKey());
      if (index < 0) {
        throw mismatch(
            entry.getValue(),
            "the certificate's budget " + Source.quote(entry.getKey()) + " is not in the project");
      }
      prices.set(index, entry.getValue().longValue());
    }
    return prices;
  }

  private int indexOf(String id, JsonNode node) throws InputException {
    int index = project.indexOf(id);
    if (index < 0) {
      throw mismatch(
          node, "the certificate's activity " + Source.quote(id) + " is not in the project");
    }
    return index;
  }

  private Certificate refutation(int bound, JsonNode node) throws InputException {
    ProofBytes proof = proof(node, RefutationCertificate.MOST_BYTES);
    try {
      return new RefutationCertificate(bound, ProofFile.bytesOf(proof));
    } catch (IOException e) {
      throw mismatch(node, "the proof cannot be read: " + FileFaults.describe(e));
    }
  }

  private ProofBytes proof(JsonNode node, long mostBytes) throws InputException {
    if (proofRead) {
      throw node.error("a result may have only one refutation or derivation");
    }
    proofRead = true;
    if (node.has("proof")) {
      return proofBeside(node.get("proof"), mostBytes);
    }
    if (!node.has("proofBase64")) {
      throw mismatch(
          node,
          "the " + node.get("kind").text() + " has no proof; a large one is saved only with --out");
    }
    try {
      return ProofBytes.of(Base64.getDecoder().decode(node.get("proofBase64").text()));
    } catch (IllegalArgumentException e) {
      throw mismatch(node, "the embedded proof is not valid Base64");
    }
  }

  private ProofBytes proofBeside(JsonNode node, long mostBytes) throws InputException {
    String name = node.text();
    String what = "the proof file " + Source.quote(name);
    if (!ProofFile.isPlainName(name)) {
      throw node.error(what + " must be a name that ends in .proof, with no folder");
    }
    if (resultFile == null) {
      throw mismatch(node, what + " cannot be found, because the result is not in a file");
    }
    try {
      return ProofFile.read(resultFile.resolveSibling(name), mostBytes);
    } catch (IOException e) {
      throw mismatch(node, what + " cannot be read: " + FileFaults.describe(e));
    } catch (InvalidPathException e) {
      throw node.error(what + " has a name that this system does not allow");
    }
  }

  private InputException mismatch(JsonNode node, String cause) {
    return new ResultMismatchException(source.name(), node.line(), cause);
  }
}
