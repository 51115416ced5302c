package dev.pincer.io.msproject;

import dev.pincer.io.InputException;
import dev.pincer.io.ReadOptions;
import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.SafeXml;
import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import dev.pincer.model.network.Limits;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, with typed access to the values of its children. */
final class Element {
  private static final int MOST_ELEMENTS = 1_000_000;
  private static final int LONGEST_TEXT = 32_767;
  private static final int LAST_EPOCH = 1970;
  private static final Set<String> SKIPPED =
      Set.of(
          "Baseline",
          "Notes",
          "Rates",
          "OutlineCodes",
          "Views",
          "Tables",
          "Filters",
          "Groups",
          "Maps");
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  final String name;
  final int line;
  private final Source source;
  private List<Element> children = List.of();
  private String text = "";

  private Element(Source source, String name, int line) {
    this.source = source;
    this.name = name;
    this.line = line;
  }

  /** Returns the document's root. */
  static Element parse(Source source) throws InputException {
    try {
      return build(source, SafeXml.open(new StringReader(decode(source))));
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw source.error(
          e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
          "this is not well-formed XML: " + cause.lines().findFirst().orElse(""));
    }
  }

  /** Heeds a declared code page, unless the file has since been saved again as Unicode. */
  private static String decode(Source source) throws InputException {
    byte[] bytes = source.bytes();
    Matcher declared =
        DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    Source decodable = source;
    if (source.options().encoding().isEmpty()
        && declared.lookingAt()
        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      if (!Charset.isSupported(declared.group(1))) {
        throw source.error(1, "the encoding " + declared.group(1) + " is unknown; give --encoding");
      }
      decodable =
          new Source(
              source.name(),
              bytes,
              ReadOptions.builder().encoding(Charset.forName(declared.group(1))).build());
    }
    String text = decodable.text();
    // Refused before the parser sees any of it.
    if (text.contains("<!DOCTYPE")) {
      throw source.error(0, SafeXml.NO_DOCTYPE);
    }
    return text.stripLeading().startsWith("<?xml") ? text.stripLeading() : text;
  }

  private static Element build(Source source, XMLStreamReader xml)
      throws XMLStreamException, InputException {
    Element document = new Element(source, "", 0);
    Deque<Element> open = new ArrayDeque<>(List.of(document));
    StringBuilder text = new StringBuilder();
    int skipping = 0;
    int count = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Element element =
            new Element(source, xml.getLocalName(), xml.getLocation().getLineNumber());
        element.require(open.size() + skipping, SafeXml.DEEPEST, "levels of nesting");
        element.require(++count, MOST_ELEMENTS, "elements");
        if (skipping > 0 || isSkipped(element.name, open.element())) {
          skipping++;
        } else {
          open.element().add(element);
          open.push(element);
          text.setLength(0);
        }
      } else if (event == XMLStreamConstants.END_ELEMENT && skipping > 0) {
        skipping--;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Element element = open.pop();
        if (element.children.isEmpty() && !text.isEmpty()) {
          element.require(text.length(), LONGEST_TEXT, "characters in an element");
          element.text = Spelling.clean(text.toString());
        }
        text.setLength(0);
      } else if (skipping == 0 && xml.isCharacters()) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return document.children.get(0);
  }

  /** Work by day is most of a large file, and says nothing new of an assignment that is flat. */
  private static boolean isSkipped(String name, Element parent) {
    return name.equals("TimephasedData")
        ? !parent.name.equals("Assignment") || parent.text("WorkContour").equals("0")
        : SKIPPED.contains(name);
  }

  private void add(Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(2);
    }
    children.add(child);
  }

  void require(long count, int limit, String what) throws InputException {
    if (count > limit) {
      throw error("the number of " + what + " is above the limit of " + limit);
    }
  }

  /** Returns the elements at the end of a path of names. */
  List<Element> all(String... path) {
    Stream<Element> found = Stream.of(this);
    for (String step : path) {
      found =
          found
              .flatMap(element -> element.children.stream())
              .filter(child -> child.name.equals(step));
    }
    return found.toList();
  }

  private Optional<Element> child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName) && !child.text.isEmpty()) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** Returns a child's text, which is empty if there is no such child. */
  String text(String childName) {
    return child(childName).map(child -> child.text).orElse("");
  }

  boolean has(String childName) {
    return child(childName).isPresent();
  }

  boolean flag(String childName, boolean otherwise) throws InputException {
    return switch (text(childName).toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "1", "true" -> true;
      case "0", "false" -> false;
      default -> throw invalid(childName, "0 or 1");
    };
  }

  BigDecimal number(String childName, int otherwise) throws InputException {
    if (!has(childName)) {
      return BigDecimal.valueOf(otherwise);
    }
    return Decimals.number(text(childName)).orElseThrow(() -> invalid(childName, "a number"));
  }

  /** Reads a number that only decides a note, so that a faulty one does not stop the reading. */
  OptionalDouble optionalNumber(String childName) {
    return child(childName)
        .flatMap(child -> Decimals.number(child.text))
        .map(number -> OptionalDouble.of(number.doubleValue()))
        .orElse(OptionalDouble.empty());
  }

  int integer(String childName, int otherwise) throws InputException {
    try {
      return Decimals.withoutNoise(number(childName, otherwise)).intValueExact();
    } catch (ArithmeticException e) {
      throw invalid(childName, "a whole number in range");
    }
  }

  /** Reads units of a resource, which are 1 unless given. */
  Fraction units(String childName) throws InputException {
    BigDecimal units = number(childName, 1);
    boolean inRange =
        units.signum() >= 0 && units.compareTo(BigDecimal.valueOf(Limits.QUANTITY)) <= 0;
    return (inRange ? Decimals.share(units) : Optional.<Fraction>empty())
        .orElseThrow(
            () ->
                invalid(
                    childName,
                    "a number from 0 to " + Limits.QUANTITY + " with at most 4 decimals"));
  }

  LocalDateTime moment(String childName) throws InputException {
    try {
      String moment = text(childName);
      LocalDateTime result =
          moment.contains("T")
              ? LocalDateTime.parse(moment, DateTimeFormatter.ISO_DATE_TIME)
              : LocalDate.parse(moment).atStartOfDay();
      if (result.getYear() < 1 || result.getYear() > 9999) {
        throw invalid(childName, "a date from the years 1 to 9999");
      }
      return result;
    } catch (DateTimeParseException e) {
      throw invalid(childName, "a date such as 2027-03-31T08:00:00");
    }
  }

  /**
   * Reads a date that may be absent, for which programs write the first that they have. Odd seconds
   * come from a clock, and are dropped.
   */
  Optional<LocalDateTime> recordedMoment(String childName) throws InputException {
    if (!has(childName) || text(childName).equals("NA")) {
      return Optional.empty();
    }
    return Optional.of(moment(childName))
        .filter(moment -> !moment.equals(Marks.DAWN) && moment.getYear() > LAST_EPOCH)
        .map(moment -> moment.getSecond() % 6 == 0 ? moment : moment.withSecond(0));
  }

  /** Reads a date of the old plan, so that a faulty one does not stop the reading. */
  Optional<LocalDateTime> optionalMoment(String childName) {
    try {
      return recordedMoment(childName);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  int secondOfDay(String childName) throws InputException {
    try {
      return LocalTime.parse(text(childName).replace("24:00:00", "00:00:00")).toSecondOfDay();
    } catch (DateTimeParseException e) {
      throw invalid(childName, "a time such as 08:00:00");
    }
  }

  long seconds(String childName) throws InputException {
    Duration duration = duration(childName);
    if (duration.isNegative()
        || !duration.equals(Duration.ofSeconds(duration.toSeconds()))
        || !text(childName).startsWith("PT")) {
      throw invalid(childName, "a duration in hours, minutes and whole seconds");
    }
    return duration.toSeconds();
  }

  Duration duration(String childName) throws InputException {
    return Decimals.duration(text(childName))
        .orElseThrow(() -> invalid(childName, "a duration such as PT8H0M0S"));
  }

  InputException invalid(String childName, String expected) {
    return child(childName)
        .orElse(this)
        .error(childName + " " + Source.quote(text(childName)) + " is not " + expected);
  }

  InputException error(String cause) {
    return source.error(line, cause);
  }
}
