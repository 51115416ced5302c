package dev.pincer.io.table.content;

import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.io.table.words.Lists;
import dev.pincer.io.table.words.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the link columns point at, as far as that can be told before the tasks have ids. */
final class Citations {
  private static final int LONGEST_ID = 200;
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d++)(?:[.,]\\d++| ?[A-Z]{2}(?: ?[-+].*)?| ?[-+].*)?");

  /** What the comma in "1FS+1,5 days" cuts off. */
  private static final Pattern REST_OF_LAG = Pattern.compile("\\d++ ?(\\p{L}++)\\??");

  private final HeadedTable table;
  private final List<Integer> columns = new ArrayList<>();

  Citations(HeadedTable table) {
    this.table = table;
    columns.addAll(table.indices(Column.PREDECESSORS));
    columns.addAll(table.indices(Column.SUCCESSORS));
  }

  List<String> cells() {
    return table.rows.stream().flatMap(this::cells).toList();
  }

  private Stream<String> cells(Row row) {
    return columns.stream().map(row::cell).filter(cell -> !cell.saysNothing()).map(Cell::text);
  }

  Stream<String> all() {
    return table.rows.stream().flatMap(this::in);
  }

  /** Returns a row's links, each with its type and lag. */
  Stream<String> in(Row row) {
    return cells(row)
        .flatMap(list -> Lists.split(list, ";,\n").stream())
        .filter(
            item -> {
              Matcher rest = REST_OF_LAG.matcher(item);
              return !rest.matches() || !Units.isTimeUnit(rest.group(1));
            });
  }

  /** Returns the number that a link such as 3 or 3SS+1d starts with. */
  static Optional<String> number(String item) {
    Matcher parts = NUMBERED.matcher(LagRange.in(item).map(LagRange::link).orElse(item));
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }

  /** Tells whether a link starts with one of some ids, and not just with a part of a number. */
  static boolean cites(String item, Set<String> ids) {
    for (int end = Math.min(item.length(), LONGEST_ID); end > 0; end--) {
      boolean whole =
          end == item.length() || !(Character.isDigit(item.charAt(end)) || item.charAt(end) == '.');
      if (whole && ids.contains(item.substring(0, end))) {
        return true;
      }
    }
    return false;
  }
}
