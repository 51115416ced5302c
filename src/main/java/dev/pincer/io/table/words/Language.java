package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A language of task tables. Its words are kept as {@linkplain Spelling#keyword keywords}. */
public enum Language {
  ENGLISH,
  GERMAN,
  FRENCH,
  SPANISH,
  PORTUGUESE,
  ITALIAN,
  DUTCH;

  private static final Map<Language, Map<String, List<List<String>>>> WORDS =
      new EnumMap<>(Language.class);
  private static final Map<String, Set<String>> IN_ANY = new ConcurrentHashMap<>();

  static {
    for (Language language : values()) {
      WORDS.put(language, load(language.name().toLowerCase(Locale.ROOT) + ".properties"));
    }
  }

  private static Map<String, List<List<String>>> load(String name) {
    Properties file = new Properties();
    try (Reader text =
        new InputStreamReader(
            Objects.requireNonNull(Language.class.getResourceAsStream(name)),
            StandardCharsets.UTF_8)) {
      file.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, List<List<String>>> words = new HashMap<>();
    for (String key : file.stringPropertyNames()) {
      words.put(
          key, Arrays.stream(file.getProperty(key).split(";")).map(Language::keywords).toList());
    }
    return words;
  }

  private static List<String> keywords(String list) {
    return Arrays.stream(list.split(","))
        .map(Spelling::keyword)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the key under which the words for an enum's constant stand. */
  public static String key(String family, Enum<?> constant) {
    return family + "." + constant.name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether a text is one of a key's words in any language. */
  public static boolean means(String text, String key) {
    return IN_ANY.computeIfAbsent(key, Language::inAny).contains(Spelling.keyword(text));
  }

  private static Set<String> inAny(String key) {
    return Arrays.stream(values())
        .flatMap(language -> language.words(key).stream())
        .collect(Collectors.toSet());
  }

  /**
   * Returns the languages that know the most of some words, or none if none knows any. English does
   * not compete, because files in every language borrow from it.
   */
  static Set<Language> knowingMost(Collection<String> words, BiPredicate<Language, String> knows) {
    Set<Language> best = EnumSet.noneOf(Language.class);
    long most = 1;
    for (Language language : EnumSet.complementOf(EnumSet.of(ENGLISH))) {
      long count = words.stream().filter(word -> knows.test(language, word)).count();
      if (count > most) {
        most = count;
        best.clear();
      }
      if (count == most) {
        best.add(language);
      }
    }
    return best;
  }

  Set<String> keys() {
    return Objects.requireNonNull(WORDS.get(this)).keySet();
  }

  /** Returns a key's words, in the groups that semicolons make. */
  List<List<String>> groups(String key) {
    if (!ENGLISH.keys().contains(key)) {
      throw new IllegalStateException("there are no words for " + key);
    }
    return Objects.requireNonNull(WORDS.get(this)).getOrDefault(key, List.of());
  }

  List<String> words(String key) {
    return groups(key).stream().flatMap(List::stream).toList();
  }

  boolean has(String key, String keyword) {
    for (List<String> group : groups(key)) {
      if (group.contains(keyword)) {
        return true;
      }
    }
    return false;
  }
}
