package dev.pincer.io.msproject.edit;

import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * How a file stores the characters of its markup, which are all ASCII. Other characters need not be
 * decoded to be copied, so the width and the byte order are all that matter of an encoding.
 */
record CodeUnits(int width, boolean bigEndian) {
  private static final List<CodeUnits> WIDE =
      List.of(
          new CodeUnits(4, false),
          new CodeUnits(4, true),
          new CodeUnits(2, false),
          new CodeUnits(2, true));

  static CodeUnits of(byte[] bytes) {
    return WIDE.stream()
        .filter(units -> bytes.length >= units.width)
        .filter(units -> "\uFEFF< \t\r\n".indexOf(units.at(bytes, 0)) >= 0)
        .findFirst()
        .orElse(new CodeUnits(1, false));
  }

  /** Returns a character for each unit, so that positions in the two correspond. */
  String read(byte[] bytes) {
    char[] text = new char[bytes.length / width];
    for (int index = 0; index < text.length; index++) {
      text[index] = at(bytes, index);
    }
    return new String(text);
  }

  private char at(byte[] bytes, int index) {
    long unit = 0;
    for (int part = 0; part < width; part++) {
      unit |= (bytes[index * width + part] & 0xFFL) << shift(part);
    }
    return (char) Math.min(unit, Character.MAX_VALUE);
  }

  void write(String text, ByteArrayOutputStream bytes) {
    for (int index = 0; index < text.length(); index++) {
      for (int part = 0; part < width; part++) {
        bytes.write(text.charAt(index) >> shift(part));
      }
    }
  }

  private int shift(int part) {
    return Byte.SIZE * (bigEndian ? width - 1 - part : part);
  }
}
