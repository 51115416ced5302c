package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the data of the MiniZinc benchmark model: six assignments, in any order. */
public final class MiniZincReader {
  private static final List<String> NAMES = List.of("n_res", "rc", "n_tasks", "d", "rr", "suc");

  private final Source source;
  private final Tokens tokens;
  private final Map<String, Value> values = new HashMap<>();

  /** A number, an array, or the rows of a matrix or an array of sets, with the line of each row. */
  private record Value(int line, List<int[]> rows, List<Integer> lines) {
    int[] flat() {
      return rows.stream().flatMapToInt(Arrays::stream).toArray();
    }
  }

  private MiniZincReader(Source source) throws InputException {
    this.source = source;
    tokens = new Tokens(source, withoutComments(source.text()), "=;,[]|{}().");
  }

  public static Project read(Source source) throws InputException {
    return new MiniZincReader(source).read();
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

  private Project read() throws InputException {
    while (!tokens.atEnd()) {
      String name = tokens.next("a name");
      if (!NAMES.contains(name)) {
        throw tokens.error(
            "unknown name "
                + Source.quote(name)
                + "; expected only "
                + String.join(", ", NAMES)
                + " (modes are read from .mm files, and maximum lags from .sch)");
      }
      tokens.expect("=");
      if (values.put(name, readValue(name)) != null) {
        throw tokens.error(name + " is assigned twice");
      }
      if (!tokens.atEnd()) {
        tokens.expect(";");
      }
    }
    int activities = numbers("n_tasks", 1)[0];
    int resources = numbers("n_res", 1)[0];
    NumberedProject project = new NumberedProject(tokens, activities, resources, 0);
    System.arraycopy(numbers("rc", resources), 0, project.columns.capacities, 0, resources);
    int[] durations = numbers("d", activities);
    int[] demands = numbers("rr", activities * resources);
    List<int[]> rows = value("rr").rows();
    if (rows.size() > 1 && rows.stream().anyMatch(row -> row.length != activities)) {
      throw source.error(
          value("rr").line(), "rr must have a row of " + activities + " demands for each resource");
    }
    for (int activity = 0; activity < activities; activity++) {
      int task = activity;
      project.addMode(task, durations[task], resource -> demands[resource * activities + task]);
    }
    Value successors = value("suc");
    if (successors.rows().size() != activities) {
      throw source.error(
          successors.line(),
          "suc has " + successors.rows().size() + " sets, but there are " + activities + " tasks");
    }
    for (int activity = 0; activity < activities; activity++) {
      project.setSuccessors(
          activity, successors.rows().get(activity), successors.lines().get(activity));
    }
    return project.build(source, 0);
  }

  private Value value(String name) throws InputException {
    Value value = values.get(name);
    if (value == null) {
      throw tokens.error("the file ends without a value for " + name + "; it may be truncated");
    }
    return value;
  }

  private int[] numbers(String name, int count) throws InputException {
    int[] numbers = value(name).flat();
    if (numbers.length != count) {
      throw source.error(
          value(name).line(), name + " has " + numbers.length + " numbers, but needs " + count);
    }
    return numbers;
  }

  private Value readValue(String name) throws InputException {
    Value value = new Value(tokens.line(), new ArrayList<>(), new ArrayList<>());
    if (name.startsWith("n_")) {
      value
          .rows()
          .add(
              new int[] {
                tokens.number(name, name.equals("n_res") ? Limits.RESOURCES : Limits.ACTIVITIES)
              });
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
      list.add(tokens.number(what, name.equals("d") ? Limits.HORIZON : Limits.QUANTITY));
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
