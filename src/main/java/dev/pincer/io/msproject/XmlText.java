package dev.pincer.io.msproject;

import dev.pincer.io.support.ControlCodes;
import dev.pincer.io.support.Source;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML whose elements hold either text or other elements. */
final class XmlText {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  XmlText(String root, String namespace) {
    text.append('<').append(root).append(" xmlns=\"").append(namespace).append("\">\n");
    open.push(root);
  }

  XmlText open(String name) {
    indent().append('<').append(name).append(">\n");
    open.push(name);
    return this;
  }

  XmlText close() {
    String name = open.pop();
    indent().append("</").append(name).append(">\n");
    return this;
  }

  XmlText value(String name, long number) {
    return value(name, Long.toString(number));
  }

  XmlText value(String name, LocalDateTime moment) {
    return value(name, moment.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
  }

  XmlText value(String name, LocalTime time) {
    return value(name, time.format(DateTimeFormatter.ISO_LOCAL_TIME));
  }

  XmlText value(String name, String value) {
    if (value.codePoints().anyMatch(XmlText::isForbidden)) {
      throw new IllegalArgumentException(
          "XML cannot hold the control character in " + Source.quote(value));
    }
    indent().append('<').append(name).append('>');
    value.codePoints().forEach(this::appendEscaped);
    text.append("</").append(name).append(">\n");
    return this;
  }

  private void appendEscaped(int character) {
    switch (character) {
      case '&' -> text.append("&amp;");
      case '<' -> text.append("&lt;");
      case '>' -> text.append("&gt;");
      case '\t', '\n' -> text.appendCodePoint(character);
      default -> {
        if (ControlCodes.isHarmful(character)) {
          text.append("&#").append(character).append(';');
        } else {
          text.appendCodePoint(character);
        }
      }
    }
  }

  byte[] finish() {
    close();
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    requireReadable(bytes.length);
    return bytes;
  }

  private static void requireReadable(int size) {
    if (size > Source.LARGEST_FILE) {
      throw new IllegalArgumentException(
          "as XML the project would be too large to read again, above the limit of "
              + (Source.LARGEST_FILE >> 20)
              + " MB; use .json");
    }
  }

  private static boolean isForbidden(int character) {
    return character < ' '
        ? "\t\n\r".indexOf(character) < 0
        : (character >= 0xD800 && character <= 0xDFFF)
            || character == 0xFFFE
            || character == 0xFFFF;
  }

  private StringBuilder indent() {
    // Stops early, since a large project's XML could fill the heap.
    requireReadable(text.length());
    return text.append("\t".repeat(open.size()));
  }
}
