package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The assignments of a MiniZinc data file, in any order, for either of the two models. */
final class MiniZincData {
  static final List<String> TEXTBOOK_NAMES = List.of("n_res", "rc", "n_tasks", "d", "rr", "suc");
  static final List<String> GENERAL_NAMES =
      List.of(
          "n_res",
          "rc",
          "n_budgets",
          "budget",
          "n_tasks",
          "pinned",
          "n_modes",
          "task",
          "d",
          "rr",
          "use",
          "n_links",
          "link",
          "n_maxima",
          "maximum");

  final Source source;
  final Tokens tokens;
  private final Map<String, Value> values = new LinkedHashMap<>();

  /** A number, an array, or the rows of a matrix or an array of sets, with the line of each row. */
  record Value(int line, List<int[]> rows, List<Integer> lines) {
    int[] flat() {
      return rows.stream().flatMapToInt(Arrays::stream).toArray();
    }
  }

  MiniZincData(Source source) throws InputException {
    this.source = source;
    tokens = new Tokens(source, withoutComments(source.text()), "=;,[]|{}().");
    while (!tokens.atEnd()) {
      String name = tokens.next("a name");
      if (!TEXTBOOK_NAMES.contains(name) && !GENERAL_NAMES.contains(name)) {
        throw tokens.error(
            "unknown name "
                + Source.quote(name)
                + "; expected only "
                + String.join(", ", TEXTBOOK_NAMES)
                + ", or the names of the model with modes and maximum lags");
      }
      tokens.expect("=");
      if (values.put(name, readValue(name)) != null) {
        throw tokens.error(name + " is assigned twice");
      }
      if (!tokens.atEnd()) {
        tokens.expect(";");
      }
    }
  }

  private static String withoutComments(String text) {
    StringBuilder kept = new StringBuilder(text);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '%' || text.startsWith("/*", i)) {
        String closer = text.charAt(i) == '%' ? "\n" : "*/";
        int found = text.indexOf(closer, i + closer.length());
        for (int end = found < 0 ? text.length() : found + closer.length(); i < end; i++) {
          kept.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
        }
        i--;
      }
    }
    return kept.toString();
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Refuses a name of the other model, which would otherwise be lost. */
  void requireOnly(List<String> names) throws InputException {
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      if (!names.contains(entry.getKey())) {
        throw source.error(
            entry.getValue().line(),
            entry.getKey()
                + " does not go with the other names; expected only "
                + String.join(", ", names));
      }
    }
  }

  Value value(String name) throws InputException {
    Value value = values.get(name);
    if (value == null) {
      throw tokens.error("the file ends without a value for " + name + "; it may be truncated");
    }
    return value;
  }

  int[] numbers(String name, long count) throws InputException {
    int[] numbers = value(name).flat();
    if (numbers.length != count) {
      throw source.error(
          value(name).line(), name + " has " + numbers.length + " numbers, but needs " + count);
    }
    return numbers;
  }

  /** Returns a matrix row by row. */
  int[] matrix(String name, int rows, int columns, String expected) throws InputException {
    int[] numbers = numbers(name, (long) rows * columns);
    List<int[]> given = value(name).rows();
    if (given.size() > 1 && given.stream().anyMatch(row -> row.length != columns)) {
      throw source.error(
          value(name).line(), name + " must have a row of " + columns + " " + expected);
    }
    return numbers;
  }

  private static int mostOf(String count) {
    return switch (count) {
      case "n_res", "n_budgets" -> Limits.RESOURCES;
      case "n_tasks" -> Limits.ACTIVITIES;
      case "n_modes" -> Limits.DEMAND_CELLS;
      default -> Limits.LINKS;
    };
  }

  private Value readValue(String name) throws InputException {
    Value value = new Value(tokens.line(), new ArrayList<>(), new ArrayList<>());
    if (name.startsWith("n_")) {
      value.rows().add(new int[] {tokens.number(name, mostOf(name))});
      return value;
    }
    boolean wrapped = tokens.take("array1d") || tokens.take("array2d");
    while (!tokens.take("[")) {
      String word = tokens.next("the array " + name);
      if (!wrapped) {
        throw tokens.error("expected an array for " + name + ", but found " + Source.quote(word));
      }
    }
    boolean matrix = tokens.take("|");
    int room = name.equals("suc") ? Limits.LINKS : Limits.DEMAND_CELLS;
    while (!tokens.take("]")) {
      if (value.rows().size() == Limits.ACTIVITIES) {
        throw tokens.error(name + " has more rows than the limit of " + Limits.ACTIVITIES);
      }
      int[] row = name.equals("suc") ? readSet(room) : readList(name, matrix ? "|" : "]", room);
      room -= row.length;
      value.rows().add(row);
      value.lines().add(tokens.line());
      tokens.take(matrix ? "|" : ",");
    }
    if (wrapped) {
      tokens.expect(")");
    }
    return value;
  }

  private int[] readSet(int room) throws InputException {
    if (tokens.take("{")) {
      int[] members = readList("suc", "}", room);
      tokens.expect("}");
      return members;
    }
    int first = tokens.number("a set of successors", Limits.ACTIVITIES);
    tokens.expect(".");
    tokens.expect(".");
    int last = tokens.number("the end of a range of successors", Limits.ACTIVITIES);
    if (last - first >= room) {
      throw tokens.error("the number of links is above the limit of " + Limits.LINKS);
    }
    return IntStream.rangeClosed(first, last).toArray();
  }

  private int[] readList(String name, String closer, int room) throws InputException {
    IntStream.Builder list = IntStream.builder();
    String what = "an entry of " + name;
    for (int count = 0; !tokens.peek().equals(closer); count++) {
      list.add(
          name.equals("link") || name.equals("maximum")
              ? tokens.signedNumber(what, Limits.HORIZON)
              : tokens.number(what, name.equals("d") ? Limits.HORIZON : Limits.QUANTITY));
      if (count == room) {
        throw tokens.error(name + " has more entries than the limit allows");
      }
      if (!tokens.peek().equals(closer)) {
        tokens.expect(",");
      }
    }
    return list.build().toArray();
  }
}
