package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import dev.pincer.io.support.Source;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what headings mean, from the user's own list first and then from the languages. */
public final class Headings {
  private static final String IGNORE = "ignore";
  private static final int LONGEST = 80;
  private static final int RANKS_PER_GROUP = 10_000;
  private static final Pattern REMARK =
      Pattern.compile(
          "(.+?)(?:[(\\[]([^)\\]]*)[)\\]]|[ _](?i:in|en|em)[ _](.+)|[ _/](\\p{L}+)|\\d+)\\W*");

  /** A unit of time after one of these makes another column, as in "Resource hours". */
  private static final Set<Column> TIMELESS =
      EnumSet.of(Column.ID, Column.NAME, Column.RESOURCES, Column.COST);

  private static final Map<String, Meaning> KNOWN = new HashMap<>();

  static {
    for (Column column : Column.values()) {
      int position = 0;
      for (Language language : Language.values()) {
        List<List<String>> groups = language.groups(Language.key("column", column));
        for (int group = 0; group < groups.size(); group++) {
          for (String word : groups.get(group)) {
            KNOWN.putIfAbsent(word, new Meaning(column, group * RANKS_PER_GROUP + position++, ""));
          }
        }
      }
    }
  }

  private final Map<String, String> given = new HashMap<>();

  /**
   * What a heading says.
   *
   * @param rank lower for a clearer heading, so that "Task" is preferred to "Description"
   * @param remark what may be the unit of the column's numbers, or an empty text
   */
  public record Meaning(Column column, int rank, String remark) {
    /** Tells whether the heading is among the first words for its column. */
    public boolean isClear() {
      return rank < RANKS_PER_GROUP;
    }
  }

  /** Takes the user's headings, each with the known one that it stands for. */
  public Headings(Map<String, String> columns) {
    columns.forEach((theirs, ours) -> given.put(comparable(theirs), ours));
  }

  /** Returns the form in which a user's heading is compared with a file's. */
  public static String comparable(String heading) {
    return Spelling.folded(Spelling.clean(heading));
  }

  /** Refuses a text that a user's heading cannot stand for. */
  public static void requireMeaning(String ours) {
    if (!ours.equalsIgnoreCase(IGNORE) && known(ours).isEmpty()) {
      throw new IllegalArgumentException(
          Source.quote(ours)
              + " is not a column that Pincer knows; use one such as ID, Name, Duration,"
              + " Predecessors, Resources, Deadline, Outline level or Capacity, or 'ignore'");
    }
  }

  /** Returns the languages other than English that a header is most likely in. */
  public static Set<Language> languagesOf(List<String> headings) {
    return Language.knowingMost(
        headings.stream()
            .filter(heading -> heading.length() <= LONGEST)
            .map(Headings::stem)
            .toList(),
        (language, stem) ->
            KNOWN.containsKey(stem)
                && language.has(Language.key("column", KNOWN.get(stem).column()), stem));
  }

  /** Returns a heading as a keyword, without a remark such as "(days)". */
  static String stem(String heading) {
    String whole = Spelling.keyword(heading);
    Matcher parts = REMARK.matcher(Spelling.plain(heading));
    return KNOWN.containsKey(whole) || !parts.matches() ? whole : Spelling.keyword(parts.group(1));
  }

  /** Tells whether the user has said that a column is not to be read. */
  public boolean isIgnored(String heading) {
    return IGNORE.equalsIgnoreCase(given.get(comparable(heading)));
  }

  public Optional<Meaning> meaning(String heading) {
    String ours = given.isEmpty() ? null : given.get(comparable(heading));
    if (ours == null) {
      return known(heading);
    }
    return known(ours)
        .map(
            meaning ->
                new Meaning(
                    meaning.column(),
                    -1,
                    meaning.remark().isEmpty() ? remarkOfTheirs(heading) : meaning.remark()));
  }

  /** "Effort (h)" and "Hours needed" stay in hours when they are said to be the duration. */
  private static String remarkOfTheirs(String heading) {
    if (heading.length() > LONGEST) {
      return "";
    }
    Matcher parts = REMARK.matcher(Spelling.plain(heading));
    if (parts.matches() && parts.group(2) != null) {
      return parts.group(2).strip();
    }
    List<String> words = Arrays.asList(heading.split("\\P{L}+"));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (Units.isTimeUnit(word) && (word.length() > 2 || i == words.size() - 1)) {
        return i > 0 && Units.isElapsed(words.get(i - 1) + word) ? words.get(i - 1) + word : word;
      }
    }
    return "";
  }

  /** Finds a heading's usual meaning, also in "Duration (days)" and "Predecessor 2". */
  public static Optional<Meaning> known(String heading) {
    if (heading.length() > LONGEST) {
      return Optional.empty();
    }
    Meaning exact = KNOWN.get(Spelling.keyword(heading));
    if (exact != null) {
      return Optional.of(
          Units.isTimeUnit(heading) ? new Meaning(exact.column(), exact.rank(), heading) : exact);
    }
    Matcher parts = REMARK.matcher(Spelling.plain(heading));
    Meaning stem = parts.matches() ? KNOWN.get(Spelling.keyword(parts.group(1))) : null;
    if (stem == null) {
      return Optional.empty();
    }
    String remark = "";
    for (int group = 2; group <= parts.groupCount(); group++) {
      remark = parts.group(group) == null ? remark : parts.group(group).strip();
    }
    // A further word can change the meaning, as in "Duration variance", unless it is a unit.
    boolean harmless =
        parts.group(4) == null || (Units.isTimeUnit(remark) && !TIMELESS.contains(stem.column()));
    return (remark.isEmpty() ? stem.column().isList() : harmless)
        ? Optional.of(new Meaning(stem.column(), stem.rank(), remark))
        : Optional.empty();
  }
}
