package dev.pincer.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Adds what campaigns have found to the table of records and its evidence. */
public final class RecordTable {
  private static final long MOST_BYTES = 10_000_000;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String HEADING =
      "instance,date,register_lower,register_upper,new_lower,new_upper,closed,certificate_kept,"
          + "seconds,seed";

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Path table;
  private final Path evidence;

  /** A certified bound. It has no certificate if that was dropped for its size. */
  private record Bound(
      int value, String source, ObjectNode certificate, byte[] proof, String seconds, String seed) {
    long size() {
      return certificate == null ? Long.MAX_VALUE : proof.length;
    }
  }

  /** An open instance of the register, with what beats it. */
  private static final class Entry {
    private final String name;
    private final int oldLower;
    private final int oldUpper;
    private String date = "";
    private Bound bound;
    private boolean kept;
    private int upper;
    private ArrayNode activities;

    Entry(CSVRecord row) {
      name = row.get("instance");
      oldLower = Integer.parseInt(row.get("lower"));
      oldUpper = Integer.parseInt(row.get("upper"));
      upper = oldUpper;
    }

    int lower() {
      return bound == null ? oldLower : bound.value();
    }

    void offer(Bound other, String day) {
      if (other.value() > lower()) {
        bound = other;
        date = date.compareTo(day) < 0 ? day : date;
      } else if (bound != null && other.value() == lower() && other.size() < bound.size()) {
        bound = other;
      }
    }

    void offerSchedule(JsonNode result, String day) {
      if (result.path("makespan").asInt(upper) < upper) {
        upper = result.get("makespan").asInt();
        date = date.compareTo(day) < 0 ? day : date;
        activities = JSON.createArrayNode();
        result
            .get("activities")
            .forEach(each -> activities.add(((ObjectNode) each).retain("id", "start")));
      }
    }
  }

  private RecordTable(Path folder) {
    table = folder.resolve("records.csv");
    evidence = folder.resolve("records");
  }

  /** Takes the folder with the table, the register, and the campaigns' folders. */
  public static void main(String... arguments) throws IOException {
    RecordTable records = new RecordTable(Path.of(arguments[0]));
    for (CSVRecord row : rows(Path.of(arguments[1]))) {
      if (row.get("closed_at_unknown_value").isEmpty()) {
        records.entries.put(row.get("instance"), new Entry(row));
      }
    }
    records.readTable();
    for (String campaign : List.of(arguments).subList(2, arguments.length)) {
      records.readCampaign(Path.of(campaign));
    }
    records.write();
  }

  public static List<CSVRecord> rows(Path file) throws IOException {
    try (var reader = Files.newBufferedReader(file)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
    }
  }

  private void readTable() throws IOException {
    for (CSVRecord row : Files.exists(table) ? rows(table) : List.<CSVRecord>of()) {
      Entry entry = entries.get(row.get("instance"));
      Path file = evidence.resolve(row.get("instance") + ".json");
      if (entry != null && Files.exists(file)) {
        readResult(entry, file, row.get("date"), row.get("seconds"), row.get("seed"));
      }
      if (entry != null && row.get("certificate_kept").equals("no")) {
        int value = Integer.parseInt(row.get("new_lower"));
        entry.offer(
            new Bound(value, "", null, null, row.get("seconds"), row.get("seed")), row.get("date"));
      }
    }
  }

  private void readCampaign(Path folder) throws IOException {
    for (CSVRecord row : rows(folder.resolve("results.csv"))) {
      Entry entry = entries.get(row.get("instance"));
      if (entry != null) {
        Path file = folder.resolve(row.get("file"));
        LocalDate day =
            LocalDate.ofInstant(Files.getLastModifiedTime(file).toInstant(), ZoneOffset.UTC);
        long seconds = Math.max(1, Math.round(Double.parseDouble(row.get("seconds"))));
        readResult(entry, file, day.toString(), String.valueOf(seconds), row.get("seed"));
      }
    }
  }

  private static void readResult(Entry entry, Path file, String day, String seconds, String seed)
      throws IOException {
    JsonNode result = JSON.readTree(file.toFile());
    entry.offerSchedule(result, day);
    int value = result.path("certifiedLowerBound").asInt();
    if (value > entry.oldLower) {
      ObjectNode certificate = (ObjectNode) result.get("certificates").get(0);
      byte[] proof =
          certificate.has("proof")
              ? Files.readAllBytes(file.resolveSibling(certificate.get("proof").asText()))
              : Base64.getDecoder().decode(certificate.path("proofBase64").asText());
      certificate.remove(List.of("proof", "proofBase64"));
      String source = proof.length > 0 ? "learning" : certificate.get("kind").asText();
      entry.offer(new Bound(value, source, certificate, proof, seconds, seed), day);
    }
  }

  private void write() throws IOException {
    List<Entry> records =
        entries.values().stream()
            .filter(each -> each.bound != null || each.activities != null)
            .toList();
    chooseProofs(records);
    Files.createDirectories(evidence);
    try (Stream<Path> old = Files.list(evidence)) {
      for (Path file : old.toList()) {
        Files.delete(file);
      }
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setRecordSeparator('\n').setHeader(HEADING.split(",")).get();
    try (CSVPrinter printer = new CSVPrinter(Files.newBufferedWriter(table), format)) {
      for (Entry entry : records) {
        printer.printRecord(cells(entry));
        if (entry.kept || entry.activities != null) {
          Files.writeString(evidence.resolve(entry.name + ".json"), result(entry));
        }
        if (entry.kept && entry.bound.size() > 0) {
          Files.write(evidence.resolve(entry.name + ".proof"), entry.bound.proof());
        }
      }
    }
  }

  /** Proofs that close an instance come first, and then the smallest. */
  private static void chooseProofs(List<Entry> records) {
    List<Entry> bounded = new ArrayList<>();
    long left = MOST_BYTES;
    for (Entry entry : records) {
      entry.kept = entry.bound != null && entry.bound.certificate() != null;
      left -= result(entry).length();
      if (entry.kept) {
        bounded.add(entry);
      }
    }
    bounded.sort(
        Comparator.comparing((Entry each) -> each.lower() < each.upper)
            .thenComparingLong(each -> each.bound.size()));
    for (Entry entry : bounded) {
      entry.kept = entry.bound.size() <= left;
      left -= entry.kept ? entry.bound.size() : 0;
    }
  }

  private static List<Object> cells(Entry entry) {
    Bound bound = entry.bound;
    boolean proved = bound != null && bound.size() > 0;
    return List.of(
        entry.name,
        entry.date,
        entry.oldLower,
        entry.oldUpper,
        bound == null ? "" : bound.value(),
        entry.activities == null ? "" : entry.upper,
        entry.lower() == entry.upper ? "yes" : "no",
        bound == null ? "" : entry.kept ? "yes" : "no",
        proved ? bound.seconds() : "",
        proved ? bound.seed() : "");
  }

  /** Returns the least that {@code verify} needs. */
  private static String result(Entry entry) {
    ObjectNode result = JSON.createObjectNode().put("format", 1).put("instance", entry.name);
    result.put("status", "unknown");
    if (entry.kept) {
      ObjectNode certificate = entry.bound.certificate().deepCopy();
      if (entry.bound.size() > 0) {
        certificate.put("proof", entry.name + ".proof");
        result.put("format", 2);
      }
      result.put("lowerBound", entry.lower()).put("lowerBoundSource", entry.bound.source());
      result.put("certifiedLowerBound", entry.lower()).putArray("certificates").add(certificate);
    }
    if (entry.activities != null) {
      result.put("status", entry.kept && entry.lower() == entry.upper ? "optimal" : "feasible");
      result.put("makespan", entry.upper).set("activities", entry.activities);
    }
    return result + "\n";
  }
}
