package dev.pincer.io.table.words;

import dev.pincer.io.plan.Spelling;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column may state that a schedule does not keep. */
public enum Unhonoured {
  SPLIT("dates of interruptions (see the column Splits)"),
  MANUAL("manual scheduling (which needs a Start column and a start date)"),

  STATUS("progress"),

  DUE("due dates (a column called Deadline is kept)"),
  UNITS("units (write them as in Crew[2])"),
  WINDOW("times of availability (see the columns From and To)"),
  CONSTRAINT("constraints"),
  RECURRING("recurrence");

  private static final Pattern ZERO = Pattern.compile("0++(?:[.,]0++)?[ %\\p{L}?]*+");
  private static final Pattern ONE = Pattern.compile("1(?:[.,]0++)?|100(?:[.,]0++)? ?%");
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*+\\)");

  private final String subject;

  Unhonoured(String subject) {
    this.subject = subject;
  }

  public static Optional<Unhonoured> named(String heading) {
    String bare = BRACKETS.matcher(heading).replaceAll("");
    return Arrays.stream(values())
        .filter(kind -> Language.means(bare, Language.key("unhonoured", kind)))
        .findFirst();
  }

  /** Returns what a note calls it. */
  public String subject() {
    return subject;
  }

  /** Tells whether a cell that is not empty asks for more than a schedule does anyway. */
  public boolean isStatedBy(String text) {
    return switch (this) {
      case MANUAL -> Language.means(text, "manual") || Language.means(text, "yes");
      case STATUS -> Language.means(text, "begun");

      case UNITS -> !ONE.matcher(text).matches();

      default ->
          !ZERO.matcher(Spelling.plain(text)).matches()
              && !Language.means(text, "no")
              && !Language.means(text, "no_date")
              && !Language.means(text, "constraint.as_soon_as_possible");
    };
  }
}
