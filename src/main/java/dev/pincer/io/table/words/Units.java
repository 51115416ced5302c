package dev.pincer.io.table.words;

import dev.pincer.io.plan.Fraction;
import dev.pincer.io.plan.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Units of working time, as Microsoft Project defines and abbreviates them, in days. */
public final class Units {
  private static final Map<String, Fraction> LENGTHS =
      Map.of(
          "minute", Fraction.of(1, 480),
          "hour", Fraction.of(1, 8),
          "day", Fraction.ONE,
          "week", Fraction.of(5),
          "month", Fraction.of(20));
  private static final List<String> LOCAL_UNITS = List.of("hour", "week", "month");
  private static final Map<String, Fraction> EVERYWHERE = new HashMap<>();
  private static final Set<String> LOCAL = new HashSet<>();

  /**
   * Each language marks elapsed time with a word or its initial, before or after the unit. The
   * groups are the unit.
   */
  private static final Pattern ELAPSED =
      Pattern.compile(
          String.join(
              "|",
              "(?:e|f|elapsed|calendar|kalender)(d|days?|w|wks?|weeks?|h|hrs?|hours?|mo|mons?|months?|mins?|minutes?|t|tage?|std|wochen?)",
              "(j|jours?|h|sm|mois)(?:e|ecoules?|calendaires?)",
              "(d|dias?|h|horas?|s|sems?|semanas?)(?:t|d|transcurrid[oa]s?|(?:de)?corrid[oa]s?|naturales)",
              "(g|giorn[oi]|or[ae])(?:t|trascors[aeio]|solari)",
              "(?:v|verstreken|kalender)(d|dag|dagen|u|uur|uren|w|week|weken)"));

  private static final Map<String, Integer> ELAPSED_MINUTES =
      Map.of("minute", 1, "hour", 60, "day", 1440, "week", 7 * 1440, "month", 30 * 1440);

  static {
    for (Language language : Language.values()) {
      LENGTHS.forEach(
          (unit, days) ->
              language.words("unit." + unit).forEach(word -> EVERYWHERE.put(word, days)));
      LOCAL_UNITS.forEach(unit -> LOCAL.addAll(language.words("local." + unit)));
    }
  }

  private Units() {}

  /** Returns a unit's length. An "s" is a week in Spanish, but a second to others. */
  public static Optional<Fraction> days(String word, Set<Language> languages) {
    String keyword = Spelling.keyword(word);
    if (!LOCAL.contains(keyword) || languages.isEmpty()) {
      return Optional.ofNullable(EVERYWHERE.get(keyword));
    }
    return LOCAL_UNITS.stream()
        .filter(
            unit -> languages.stream().allMatch(language -> language.has("local." + unit, keyword)))
        .findFirst()
        .map(LENGTHS::get);
  }

  /** Tells whether a word is a unit of working time in some language. */
  public static boolean isTimeUnit(String word) {
    String keyword = Spelling.keyword(word);
    return EVERYWHERE.containsKey(keyword) || LOCAL.contains(keyword);
  }

  /** Tells whether a unit counts weekends too, so that its length depends on when it starts. */
  public static boolean isElapsed(String word) {
    return ELAPSED.matcher(Spelling.keyword(word)).matches();
  }

  /**
   * Returns the minutes of a unit of elapsed time. Under English headings, "hd" and "sd" are more
   * likely something else than Portuguese.
   */
  public static Optional<Integer> elapsedMinutes(String word, Set<Language> languages) {
    String keyword = Spelling.keyword(word);
    Matcher parts = ELAPSED.matcher(keyword);
    if (!parts.matches() || (languages.isEmpty() && keyword.matches("[sh][td]"))) {
      return Optional.empty();
    }
    String unit =
        IntStream.rangeClosed(1, parts.groupCount())
            .mapToObj(parts::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return ELAPSED_MINUTES.entrySet().stream()
        .filter(each -> Language.means(unit.equals("s") ? "week" : unit, "unit." + each.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Spells some minutes in hours, for a note. */
  public static String inHours(int minutes) {
    return BigDecimal.valueOf(minutes)
        .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Tells whether a unit is the minute or the hour, whose length does not depend on the day's. */
  public static boolean isPartOfDay(Fraction days) {
    return days.compareTo(Fraction.ONE) < 0;
  }
}
