package dev.pincer.io.table.content;

import dev.pincer.io.plan.Spelling;
import dev.pincer.io.table.value.CellNumbers;
import dev.pincer.io.table.value.Times;
import dev.pincer.io.table.words.Phrases;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A link that ends in its longest lag, as in {@code 3FS+1d..2d}, {@code 3 within 2d} or {@code
 * 3SS<=2d}.
 *
 * @param link the text before that ending
 * @param dotted whether dots join the two
 */
record LagRange(String link, String longest, boolean dotted) {
  private static final int LONGEST_LAG = 40;
  private static final Pattern SIGN = Pattern.compile("(?s)(.*?[^. (])[ (]*+(\\.{2,3}|…|<=|≤)");
  private static final Pattern PERCENT = Pattern.compile(CellNumbers.SHAPE + " ?%");
  private static final Pattern NUMBER = Pattern.compile(CellNumbers.SHAPE);

  static boolean isLag(String text) {
    return Times.isSpan(text) || PERCENT.matcher(text).matches();
  }

  static Optional<LagRange> in(String item) {
    // Most links are too short, and there may be a million.
    if (item.length() < "1<=2".length() || item.chars().allMatch(Character::isLetterOrDigit)) {
      return Optional.empty();
    }
    String text = item.endsWith(")") ? item.substring(0, item.length() - 1) : item;
    for (int at = text.length() - 1; at > 0 && at >= text.length() - LONGEST_LAG; at--) {
      if (" .…=≤".indexOf(text.charAt(at - 1)) >= 0 && isLag(Spelling.plain(text.substring(at)))) {
        Optional<LagRange> range =
            of(text.substring(0, at).strip(), Spelling.plain(text.substring(at)));
        if (range.isPresent()) {
          return range;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<LagRange> of(String head, String longest) {
    Matcher sign = SIGN.matcher(head);
    if (sign.matches()) {
      return Optional.of(new LagRange(sign.group(1), longest, !sign.group(2).matches("<=|≤")));
    }
    return Phrases.around(head, "within")
        .filter(parts -> parts.after().isEmpty() && !parts.before().isEmpty())
        .map(parts -> new LagRange(parts.before(), longest, false));
  }

  /** Returns the least lag with its unit, which in "1..2 weeks" is that of the longest. */
  String least(String lag) {
    return dotted && NUMBER.matcher(lag).matches()
        ? lag + NUMBER.matcher(longest).replaceFirst("")
        : lag;
  }
}
