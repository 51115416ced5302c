package dev.pincer.io.table.layout;

import dev.pincer.io.InputException;
import dev.pincer.io.support.CsvText;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Sheet;
import dev.pincer.io.table.words.Headings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells at whichever separator gives it a header row. */
public final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int SAMPLE = 1 << 16;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*+\n");
  private static final Pattern OUTER_QUOTES = Pattern.compile("^\"|\"$");

  private DelimitedText() {}

  public static Sheet read(Source source) throws InputException {
    String text = source.text();
    Matcher declared = SEPARATOR_LINE.matcher(text);
    char separator = findSeparator(text, new Headings(source.options().columns()));
    Sheet.Allowance allowance = new Sheet.Allowance(source);
    allowance.require(
        text.chars().filter(c -> c == separator).count(), Sheet.Allowance.CELLS, "cells", 0);
    allowance.require(
        text.chars().filter(c -> c == '\n').count(), 5L * Sheet.Allowance.ROWS, "lines", 0);
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreEmptyLines(false).get();

    Cell.Kind kind = separator == ',' ? Cell.Kind.TEXT : Cell.Kind.TEXT_OR_NUMBER;
    Sheet sheet = new Sheet("", new ArrayList<>());
    int line = 1;
    try (CSVParser parser = CSVParser.parse(Quotes.aroundSpaces(text, separator), format)) {
      for (CSVRecord record : parser) {

        List<Cell> cells = new ArrayList<>();
        for (String value : record.values()) {
          cells.add(Cell.of(CsvText.unguard(allowance.count(value, line)), kind));
        }
        boolean fence = cells.size() == 1 && cells.get(0).text().startsWith("```");
        if (!fence && !(line == 1 && declared.lookingAt())) {
          allowance.add(sheet, line, cells, 0, false);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | UncheckedIOException e) {
      throw source.error(
          line,
          "a quoted cell is not closed, or has text after its closing quote; double each quote inside a cell");
    }
    return sheet;
  }

  private static char findSeparator(String text, Headings known) {
    List<String> lines = text.substring(0, Math.min(text.length(), SAMPLE)).lines().toList();
    // With no known heading, the commonest separator at least lets the refusal list them.
    char best =
        Collections.max(
            SEPARATORS,
            Comparator.comparingLong(
                separator -> lines.stream().filter(line -> line.indexOf(separator) >= 0).count()));
    long mostHeadings = 0;
    for (char separator : SEPARATORS) {
      Pattern splitter = Pattern.compile(Pattern.quote(String.valueOf(separator)));
      for (String line : lines) {
        // Looking cells up is slow, and most lines have too few to beat the header.
        if (line.chars().filter(c -> c == separator).count() < Math.max(1, mostHeadings)) {
          continue;
        }
        long headings =
            splitter
                .splitAsStream(line)
                .map(cell -> OUTER_QUOTES.matcher(cell.strip()).replaceAll(""))
                .flatMap(cell -> known.meaning(cell).stream())
                .map(Headings.Meaning::column)
                .distinct()
                .count();
        if (headings > mostHeadings) {
          mostHeadings = headings;
          best = separator;
        }
      }
    }
    return best;
  }
}
