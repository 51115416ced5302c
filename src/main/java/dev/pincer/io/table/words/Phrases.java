package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds small words such as "within" or "until" in a cell's text, in any language. */
public final class Phrases {
  private static final int MOST_WORDS = 4;
  private static final int LONGEST = 300;
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private Phrases() {}

  /** What stands before and after a phrase. Either may be empty. */
  public record Parts(String before, String after) {}

  /** Returns a text's words, or none if it is too long to be a phrase. */
  static List<String> words(String text) {
    return text.length() > LONGEST || text.isBlank()
        ? List.of()
        : List.of(SPACES.split(text.strip(), -1));
  }

  /** Splits a text at its last phrase that has a meaning, and takes the longest such phrase. */
  public static Optional<Parts> around(String text, String key) {
    List<String> words = words(text);
    for (int end = words.size(); end > 0; end--) {
      for (int begin = Math.max(0, end - MOST_WORDS); begin < end; begin++) {
        if (isWord(words.get(begin))
            && isWord(words.get(end - 1))
            && Language.means(String.join(" ", words.subList(begin, end)), key)) {
          return Optional.of(
              new Parts(
                  String.join(" ", words.subList(0, begin)),
                  String.join(" ", words.subList(end, words.size()))));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the rest of a text that begins with a phrase. */
  static Optional<String> after(String text, String key) {
    return around(text, key).filter(parts -> parts.before().isEmpty()).map(Parts::after);
  }

  /** Keywords have no punctuation, so a sign would otherwise pass as part of a phrase. */
  private static boolean isWord(String text) {
    return !Spelling.keyword(text).isEmpty();
  }
}
