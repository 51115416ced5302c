package dev.pincer.bench.reference;

import dev.pincer.bench.csv.CsvRow;
import dev.pincer.bench.plan.InstanceId;
import dev.pincer.bench.store.Bracket;
import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Objective;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A published table of bounds: Pincer's CSV, one of PSPLIB's lists or Ghent University's CSV.
 * Entries that name no set have an empty one.
 */
final class ReferenceTable {
  private static final Pattern PSPLIB_HEADING =
      Pattern.compile("(?im)^[ \\t]*Par\\w*[ \\t]+Inst\\w*[ \\t]+(UB[ \\t]+LB|Makespan)\\b.*$");
  private static final Pattern PSPLIB_ROW =
      Pattern.compile("\\s*(\\d+)\\s+(\\d+)\\s+(\\d+)(?:\\s+(\\S+).*)?\\s*");
  private static final Pattern PSPLIB_SET =
      Pattern.compile("(?i)\\b([jcmnr]\\d+)(?:opt|hrs|lb|\\.[sm]m)");
  private static final Pattern GHENT_HEADING = Pattern.compile("(?m)^ID;.*;LB value;.*$");

  /** What PSPLIB's lists give in place of a makespan where they have no schedule. */
  private static final int PSPLIB_NONE = 16_384;

  private final Source source;
  private final Objective objective;
  private final Map<InstanceId, Bracket> entries = new HashMap<>();

  private ReferenceTable(Source source, Objective objective) {
    this.objective = objective;
    this.source = source;
  }

  static Map<InstanceId, Bracket> read(Source source, Objective objective) throws InputException {
    ReferenceTable table = new ReferenceTable(source, objective);
    String text = source.text();
    Matcher psplib = PSPLIB_HEADING.matcher(text);
    Matcher ghent = GHENT_HEADING.matcher(text);
    if (objective == Objective.NPV) {
      CsvRow.readAll(source, List.of("instance", "npv", "npv_upper_bound"), table::addValueRow);
    } else if (ghent.find()) {
      table.readGhent(text.lines().toList(), ghent.group());
    } else if (psplib.find()) {
      table.readPsplib(text, psplib.group());
    } else {
      CsvRow.readAll(source, List.of("instance"), table::addMakespanRow);
    }
    return table.entries;
  }

  private void addValueRow(CsvRow row) throws InputException {
    add(
        row,
        row.number("npv"),
        isInfeasible(row, "npv") ? Double.NEGATIVE_INFINITY : row.number("npv_upper_bound"));
  }

  private void addMakespanRow(CsvRow row) throws InputException {
    String lower = row.has("lower") ? "lower" : "lower_bound";
    String upper = row.has("upper") ? "upper" : "makespan";
    if (!row.has(lower) && !row.has(upper)) {
      throw source.error(1, "the heading must name the columns instance, lower, upper");
    }
    double least = makespan(row, lower);
    add(row, isInfeasible(row, upper) ? Bracket.INFEASIBLE.lower() : least, makespan(row, upper));
  }

  /** Reads the column infeasible, or a campaign's status. The other column is a schedule's. */
  private static boolean isInfeasible(CsvRow row, String achieved) throws InputException {
    boolean infeasible =
        switch (row.text("infeasible").toLowerCase(Locale.ROOT)) {
          case "yes", "true", "1" -> true;
          case "no", "false", "0", "unknown", "" -> row.text("status").equals("infeasible");
          default ->
              throw row.error(
                  "infeasible must be yes, no or unknown, but is "
                      + Source.quote(row.text("infeasible")));
        };
    if (infeasible && !row.text(achieved).isEmpty()) {
      throw row.error("an infeasible instance cannot have a value in the column " + achieved);
    }
    return infeasible;
  }

  private static double makespan(CsvRow row, String column) throws InputException {
    double value = row.number(column);
    if (value < 0) {
      throw row.error(column + " must not be negative");
    }
    return value;
  }

  private void add(CsvRow row, double lower, double upper) throws InputException {
    add(new InstanceId(row.text("set"), row.text("instance")), lower, upper, row.line());
  }

  private void add(InstanceId id, double lower, double upper, int line) throws InputException {
    if (entries.merge(id, Bracket.of(lower, upper), Bracket::intersect).isEmpty(objective)) {
      throw source.error(line, "the lower bound of " + id.name() + " is above its upper bound");
    }
  }

  /** Rows hold the parameter group, the instance, the makespan and in some lists a lower bound. */
  private void readPsplib(String text, String heading) throws InputException {
    Matcher set = PSPLIB_SET.matcher(text.substring(0, text.indexOf(heading)));
    if (!set.find() && !set.reset(new File(source.name()).getName()).find()) {
      throw source.error(0, "cannot tell the set; keep PSPLIB's file name, such as j30opt.sm");
    }
    boolean bounds = heading.contains("LB");
    // Only the lists of proved optima give the time that the proof took.
    boolean optima = heading.contains("CPU");
    List<String> lines = text.lines().toList();
    for (int index = lines.indexOf(heading) + 1; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      if (line.isEmpty() || !Character.isDigit(line.charAt(0))) {
        continue;
      }
      Matcher row = PSPLIB_ROW.matcher(line);
      if (!row.matches()) {
        throw source.error(index + 1, "expected a parameter group, an instance and a makespan");
      }
      double upper = whole(row.group(3), index + 1);
      upper = upper == PSPLIB_NONE ? Double.POSITIVE_INFINITY : upper;
      double lower = optima ? upper : Double.NaN;
      if (bounds) {
        lower = whole(Objects.requireNonNullElse(row.group(4), ""), index + 1);
      }
      String name = set.group(1).toLowerCase(Locale.ROOT) + row.group(1) + "_" + row.group(2);
      add(new InstanceId("", name), lower, upper, index + 1);
    }
  }

  /**
   * The table ends where the comments on its sources begin. A bound of 0 means that none is known.
   */
  private void readGhent(List<String> lines, String heading) throws InputException {
    List<String> columns = List.of(heading.split(";", -1));
    int start = lines.indexOf(heading) + 1;
    int name = columns.indexOf("Ref1");
    int lower = columns.indexOf("LB value");
    int upper = columns.indexOf("UB value");
    if (name < 0 || upper < 0) {
      throw source.error(start, "the heading must name the columns Ref1, LB value and UB value");
    }
    for (int index = start; index < lines.size() && !lines.get(index).startsWith("#"); index++) {
      if (lines.get(index).isBlank()) {
        continue;
      }
      String[] cells = lines.get(index).split(";", -1);
      if (cells.length <= Math.max(name, Math.max(lower, upper))) {
        throw source.error(index + 1, "the row ends before its bounds");
      }
      double low = whole(cells[lower], index + 1);
      double high = whole(cells[upper], index + 1);
      add(
          new InstanceId("", cells[name].strip().replaceFirst("\\.\\w+$", "")),
          low == 0 ? Double.NaN : low,
          high == 0 ? Double.NaN : high,
          index + 1);
    }
  }

  private double whole(String text, int line) throws InputException {
    if (!text.strip().matches("\\d{1,9}")) {
      throw source.error(line, "a bound must be a whole number, but is '" + text + "'");
    }
    return Integer.parseInt(text.strip());
  }
}
