package dev.pincer.io.msproject.edit;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A document that a parser has found well formed and without a DOCTYPE, and the edits to it. */
public final class EditableXml {
  final String text;
  private final byte[] bytes;
  private final CodeUnits units;
  private final List<Splice> splices = new ArrayList<>();
  private final Tag root;

  /** Text that takes the place of a range. The rank orders what is inserted at one point. */
  record Splice(int from, int to, int rank, String text) {}

  /**
   * Finds the elements.
   *
   * @throws IllegalArgumentException if the encoding does not keep ASCII as it is
   */
  public EditableXml(byte[] bytes) {
    this.bytes = bytes;
    units = CodeUnits.of(bytes);
    text = units.read(bytes);
    root = scan();
  }

  public Tag root() {
    return root;
  }

  private Tag scan() {
    Deque<Tag> open = new ArrayDeque<>();
    int at = 0;
    while (true) {
      int start = after("<", at) - 1;
      if (text.startsWith("<!--", start)) {
        at = after("-->", start + "<!--".length());
      } else if (text.startsWith("<![CDATA[", start)) {
        at = after("]]>", start);
      } else if (text.startsWith("<?", start)) {
        at = after("?>", start);
      } else {
        at = endOfTag(start);
        boolean closing = text.startsWith("</", start) && !open.isEmpty();
        if (!closing) {
          Tag tag = new Tag(this, start, at);
          if (!open.isEmpty()) {
            open.element().add(tag);
          }
          open.push(tag);
        }
        if (closing || text.startsWith("/>", at - 2)) {
          Tag tag = open.pop();
          tag.close(closing ? start : at, at);
          if (open.isEmpty()) {
            return tag;
          }
        }
      }
    }
  }

  /** An attribute's value may hold the closing bracket. */
  private int endOfTag(int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) != '>') {
      char next = text.charAt(at);
      at = next == '"' || next == '\'' ? after(String.valueOf(next), at + 1) : at + 1;
    }
    return after(">", at);
  }

  private int after(String mark, int from) {
    int found = text.indexOf(mark, from);
    if (found < 0) {
      throw new IllegalArgumentException(
          "XML in this encoding cannot be changed; save it as UTF-8");
    }
    return found + mark.length();
  }

  void add(Splice splice) {
    splices.add(splice);
  }

  /** Returns the file with the edits. */
  public byte[] toBytes() {
    splices.sort(
        Comparator.comparingInt(Splice::from)
            .thenComparingInt(Splice::to)
            .thenComparingInt(Splice::rank));
    ByteArrayOutputStream result = new ByteArrayOutputStream(bytes.length);
    int copied = 0;
    for (Splice splice : splices) {
      result.write(bytes, copied, splice.from() * units.width() - copied);
      units.write(splice.text(), result);
      copied = splice.to() * units.width();
    }
    result.write(bytes, copied, bytes.length - copied);
    return result.toByteArray();
  }
}
