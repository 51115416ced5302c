package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;

/** Walks through the words of a text, and knows the line that it is on. */
final class Tokens {
  private final Source source;
  private final String text;
  private final String symbols;
  private int position;
  private int line = 1;
  private int lineOfLast = 1;

  /** Splits at white space, and makes a word of each of the symbols. */
  Tokens(Source source, String text, String symbols) {
    this.source = source;
    this.text = text;
    this.symbols = symbols;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  boolean atEnd() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      line += text.charAt(position++) == '\n' ? 1 : 0;
    }
    return position == text.length();
  }

  /** Tells whether the text stops at the last word taken, which may then have been cut short. */
  boolean endsInWord() {
    return atEnd() && !isSpace(text.charAt(text.length() - 1));
  }

  /** Tells whether another word follows on the line of the last one. */
  boolean moreOnLine() {
    return !atEnd() && line == lineOfLast;
  }

  /** Refuses another word on the line of the last one. */
  void endRow() throws InputException {
    if (moreOnLine()) {
      throw error(
          "this row is too long, or the one above it too short: "
              + Source.quote(peek())
              + " is left over");
    }
  }

  /** Counts the words from the next one to the end of its line. */
  int wordsInRow() {
    int words = 0;
    for (int i = atEnd() ? text.length() : position; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        break;
      }
      words += !isSpace(text.charAt(i)) && (i == position || isSpace(text.charAt(i - 1))) ? 1 : 0;
    }
    return words;
  }

  /** Returns the next word without taking it, or an empty one at the end. */
  String peek() {
    if (atEnd()) {
      return "";
    }
    int end = position + 1;
    while (symbols.indexOf(text.charAt(position)) < 0
        && end < text.length()
        && !isSpace(text.charAt(end))
        && symbols.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(position, end);
  }

  String next(String what) throws InputException {
    if (atEnd()) {
      throw error("the file ends before " + what + "; it may be truncated");
    }
    String word = peek();
    position += word.length();
    lineOfLast = line;
    return word;
  }

  /** Takes the next line that is not blank, or what is left of the current one. */
  String nextLine(String what) throws InputException {
    String first = next(what);
    int end = text.indexOf('\n', position);
    int begin = position - first.length();
    position = end < 0 ? text.length() : end;
    return text.substring(begin, position);
  }

  boolean take(String word) throws InputException {
    return peek().equals(word) && !next(word).isEmpty();
  }

  void expect(String word) throws InputException {
    String found = next("'" + word + "'");
    if (!found.equals(word)) {
      throw error("expected '" + word + "', but found " + Source.quote(found));
    }
  }

  /** Takes a whole number from 0 to the limit. */
  int number(String what, int limit) throws InputException {
    return parse(next(what), what, limit);
  }

  /** Takes a whole number whose magnitude is within the limit. */
  int signedNumber(String what, int limit) throws InputException {
    String word = next(what);
    return word.matches("-[0-9]+")
        ? -parse(word.substring(1), what, limit)
        : parse(word, what, limit);
  }

  int parse(String word, String what, int limit) throws InputException {
    long value = 0;
    boolean digits = !word.isEmpty() && !word.equals("-");
    for (int i = word.startsWith("-") ? 1 : 0; i < word.length() && digits; i++) {
      digits = word.charAt(i) >= '0' && word.charAt(i) <= '9';
      value = Math.min(10 * value + word.charAt(i) - '0', limit + 1L);
    }
    if (!digits) {
      throw error("expected a whole number for " + what + ", but found " + Source.quote(word));
    }
    if (word.startsWith("-") && value != 0) {
      throw error(what + " is negative: " + Source.quote(word));
    }
    if (value > limit) {
      throw error(what + " is " + Source.quote(word) + ", above the limit of " + limit);
    }
    return (int) value;
  }

  /** Returns the line of the last word taken. */
  int line() {
    return lineOfLast;
  }

  InputException error(String cause) {
    return source.error(lineOfLast, cause);
  }
}
