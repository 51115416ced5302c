package dev.pincer.io.table.value;

import dev.pincer.io.InputException;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Notes;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.table.layout.Field;
import dev.pincer.io.table.layout.HeadedTable;
import dev.pincer.io.table.sheet.Cell;
import dev.pincer.io.table.sheet.Row;
import dev.pincer.io.table.words.Column;
import dev.pincer.model.network.Limits;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers with a decimal point or comma, and with thousands grouped. 1.250 could be either,
 * and is read only if the file's other numbers show which mark is the decimal one.
 */
public final class CellNumbers {
  /** What a number may look like; {@link #parse} has the last word. */
  public static final String SHAPE =
      "[-+]?[.,]?\\d[\\d.,']*+(?: \\d{3}[\\d.,]*+){0,5}(?:[eE][-+]?\\d{1,3})?";

  private static final int LONGEST = 400;
  private static final int DECIMALS = 6;
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = withMark("\\.", ",");
  private static final Pattern WITH_COMMA = withMark(",", "\\.");
  private static final Pattern FIRST_NUMBER = Pattern.compile(SHAPE);
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|\\b(?:EUR|USD|GBP|CHF|PLN)\\b");

  private final Notes notes;
  private final Set<Character> decimalMarks = new HashSet<>();

  public CellNumbers(List<HeadedTable> tables, Notes notes) {
    this.notes = notes;
    for (HeadedTable table : tables) {
      for (Row row : table.rows) {
        for (Column column :
            List.of(
                Column.DURATION,
                Column.COST,
                Column.CAPACITY,
                Column.PAYMENT,
                Column.PENALTY,
                Column.LIMIT)) {
          learnFrom(table.peek(row, column));
        }
      }
    }
  }

  private static Pattern withMark(String decimal, String grouping) {
    return Pattern.compile(
        "[-+]?(?:\\d*|[1-9]\\d{0,2}(?:[ '"
            + grouping
            + "]\\d{3})+)(?:"
            + decimal
            + "\\d+)?(?:[eE][-+]?\\d{1,3})?");
  }

  private void learnFrom(Cell cell) {
    Matcher number = FIRST_NUMBER.matcher(cell.text());
    if (cell.kind() != Cell.Kind.NUMBER && cell.text().length() < LONGEST && number.find()) {
      boolean point = WITH_POINT.matcher(number.group()).matches();
      if (point != WITH_COMMA.matcher(number.group()).matches()) {
        decimalMarks.add(point ? '.' : ',');
      }
    }
  }

  /** Reads a number that is all or part of a field. */
  public BigDecimal parse(String text, Field field) throws InputException {
    if (WHOLE.matcher(text).matches()) {
      return new BigDecimal(text);
    }
    if (text.length() > LONGEST || !FIRST_NUMBER.matcher(text).matches()) {
      throw field.error("is not a number");
    }
    boolean point = WITH_POINT.matcher(text).matches();
    if (field.cell().kind() != Cell.Kind.NUMBER && AMBIGUOUS.matcher(text).matches()) {
      if (decimalMarks.size() != 1) {
        throw field.error(
            "could be a decimal or thousands; write "
                + text
                + "0 or "
                + text.replaceAll("[.,]", ""));
      }
      point = decimalMarks.contains('.');
    } else if (!point && !WITH_COMMA.matcher(text).matches()) {
      throw field.error("is not a number");
    }
    return new BigDecimal(text.replaceAll(point ? "[ ',]" : "[ '.]", "").replace(',', '.'));
  }

  public Fraction exact(String text, Field field) throws InputException {
    BigDecimal number = parse(text, field);
    if (number.abs().compareTo(BigDecimal.valueOf(Limits.QUANTITY)) > 0) {
      throw field.error("is above the limit of " + Limits.QUANTITY);
    }
    if (number.stripTrailingZeros().scale() <= DECIMALS) {
      return Fraction.of(number);
    }
    Fraction meant =
        Fraction.meantBy(number)
            .orElseThrow(
                () ->
                    field.error(
                        "has more than "
                            + DECIMALS
                            + " decimals; round it, or use a smaller unit"));
    notes.add("long decimals are read as the plain number or fraction that they stand for", text);
    return meant;
  }

  /** Reads a demand or a capacity, where 200% means 2. */
  public Fraction quantity(String text, Field field) throws InputException {
    String plain = Spelling.plain(text).strip();
    Fraction amount =
        plain.endsWith("%")
            ? exact(plain.substring(0, plain.length() - 1).strip(), field)
                .times(Fraction.of(1, 100))
            : exact(plain, field);
    if (amount.signum() < 0) {
      throw field.error("is negative");
    }
    return amount;
  }

  public static String withoutCurrency(String text) {
    return CURRENCY.matcher(Spelling.plain(text)).replaceAll("").strip();
  }

  /** Reads a sum of money or a rate, which is 0 if the field is empty. */
  public double amount(Field field) throws InputException {
    String text = withoutCurrency(field.text());
    if (field.saysNothing() || text.equals("-")) {
      return 0;
    }
    BigDecimal number =
        text.endsWith("%")
            ? parse(text.substring(0, text.length() - 1).strip(), field).movePointLeft(2)
            : parse(text, field);
    if (number.signum() < 0) {
      throw field.error("is negative");
    }
    return number.doubleValue();
  }
}
