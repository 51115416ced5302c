package dev.pincer.io.msproject.edit;

import dev.pincer.io.msproject.edit.EditableXml.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where an element lies in its file. Reading gives the values as they were, whatever has been set
 * since. Set each value at most once, and only to text that needs no escaping.
 */
public final class Tag {
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?s)<!--.*?-->|<\\?.*?\\?>|<!\\[CDATA\\[|]]>");

  private final EditableXml document;
  private final int start;
  private final int contentStart;
  private final int nameStart;
  private final int nameEnd;
  private int contentEnd;
  private int end;
  private List<Tag> children = List.of();

  Tag(EditableXml document, int start, int contentStart) {
    this.document = document;
    this.start = start;
    this.contentStart = contentStart;
    int at = start + 1;
    int local = at;
    while (" \t\r\n/>".indexOf(document.text.charAt(at)) < 0) {
      local = document.text.charAt(at++) == ':' ? at : local;
    }
    nameStart = local;
    nameEnd = at;
  }

  void add(Tag child) {
    if (children.isEmpty()) {
      children = new ArrayList<>();
    }
    children.add(child);
  }

  void close(int contentEnd, int end) {
    this.contentEnd = contentEnd;
    this.end = end;
  }

  private boolean isNamed(String name) {
    return nameEnd - nameStart == name.length() && document.text.startsWith(name, nameStart);
  }

  /** Returns the elements at the end of a path of names. */
  public List<Tag> all(String... path) {
    List<Tag> found = List.of(this);
    for (String name : path) {
      found =
          found.stream()
              .flatMap(tag -> tag.children.stream())
              .filter(child -> child.isNamed(name))
              .toList();
    }
    return found;
  }

  /** Prefers a child that has a value, as the reader does. */
  private Optional<Tag> child(String name) {
    Tag empty = null;
    for (Tag child : children) {
      if (child.isNamed(name)) {
        if (!child.content().isEmpty()) {
          return Optional.of(child);
        }
        empty = empty == null ? child : empty;
      }
    }
    return Optional.ofNullable(empty);
  }

  private String content() {
    return NOT_TEXT
        .matcher(document.text.substring(contentStart, contentEnd))
        .replaceAll("")
        .strip();
  }

  /** Returns a child's text, which is empty if there is no such child. */
  public String text(String name) {
    return child(name).map(Tag::content).orElse("");
  }

  /** Changes a child's value, if there is such a child. */
  public void update(String name, String value) {
    child(name).ifPresent(child -> child.replace(value));
  }

  /**
   * Changes a child's value, or adds the child to an element that has others.
   *
   * @param order the children's names in the order of the schema
   */
  public void set(String name, String value, List<String> order) {
    if (child(name).isPresent()) {
      update(name, value);
      return;
    }
    int rank = order.indexOf(name);
    String qualified = document.text.substring(start + 1, nameStart) + name;
    String element = "<" + qualified + ">" + value + "</" + qualified + ">";
    Tag before = null;
    for (Tag child : children) {
      int position = order.indexOf(document.text.substring(child.nameStart, child.nameEnd));
      if (position > rank) {
        break;
      }
      before = position >= 0 ? child : before;
    }
    int at = before == null ? contentStart : before.end;
    Tag model = before == null ? children.get(0) : before;
    String indent = document.text.substring(model.startOfIndent(), model.start);
    document.add(new Splice(at, at, rank, indent + element));
  }

  private void replace(String value) {
    if (content().equals(value)) {
      return;
    }
    if (contentStart == end) {
      String closing = "</" + document.text.substring(start + 1, nameEnd) + ">";
      document.add(new Splice(end - "/>".length(), end, 0, ">" + value + closing));
      return;
    }
    // Spaces and comments around the old value stay, if it can be told from them.
    String whole = document.text.substring(contentStart, contentEnd);
    int offset = content().isEmpty() ? -1 : whole.indexOf(content());
    boolean clear = offset >= 0 && offset == whole.lastIndexOf(content());
    int from = clear ? contentStart + offset : contentStart;
    document.add(new Splice(from, clear ? from + content().length() : contentEnd, 0, value));
  }

  /** Removes this element with its line. */
  public void remove() {
    document.add(new Splice(startOfIndent(), end, 0, ""));
  }

  private int startOfIndent() {
    int at = start;
    while (at > 0 && " \t\r\n".indexOf(document.text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }
}
