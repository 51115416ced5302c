package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Reads PSPLIB's single-mode and multi-mode formats, and MMLIB's dialect. The due date and the
 * horizon in them are no constraints. A mode that exceeds a capacity is kept, so that the modes
 * have the file's numbers.
 */
public final class PsplibReader {
  static final String DOUBLY_CONSTRAINED =
      "doubly constrained resources are not supported; list each as a renewable and a non-renewable one";
  private static final Pattern BUDGET_BEFORE_RESOURCE = Pattern.compile("\\bN ?\\d+\\s+R ?\\d");

  private final Tokens tokens;
  private int activities = -1;
  private int resources = -1;
  private int budgets;
  private int release;

  private PsplibReader(Tokens tokens) {
    this.tokens = tokens;
  }

  public static Project read(Source source) throws InputException {
    String text = source.text();
    if (ProGenReader.recognises(text)) {
      return ProGenReader.read(source);
    }
    PsplibReader reader = new PsplibReader(new Tokens(source, text, ""));
    return reader.readSections().build(source, reader.release);
  }

  private NumberedProject readSections() throws InputException {
    readHeader();
    NumberedProject project = new NumberedProject(tokens, activities, resources, budgets);
    BitSet seen = new BitSet();
    int[] modes = new int[activities];
    long rows = 0;
    skipCaptions();
    for (int row = 0; row < activities; row++) {
      int activity = readJobNumber(seen);
      modes[activity] =
          tokens.number("the number of modes of activity " + (activity + 1), Limits.MODES);
      if (modes[activity] == 0) {
        throw tokens.error("activity " + (activity + 1) + " has no mode");
      }
      rows += modes[activity];
      project.columns.requireRoomFor(rows);
      project.readSuccessors(activity);
      tokens.endRow();
    }
    enterSection("requests", "REQUESTS/DURATIONS");
    seen.clear();
    for (int row = 0; row < activities; row++) {
      int activity = readJobNumber(seen);
      readModes(project, activity, modes[activity]);
    }
    enterSection("resourceavailabilit", "RESOURCEAVAILABILITIES");
    project.columns.readCapacities();
    tokens.endRow();
    if (resources + budgets > 0 && tokens.endsInWord()) {
      throw tokens.error(
          "the file ends in the middle of the row of capacities; it may be truncated");
    }
    while (!tokens.atEnd()) {
      if (isNumeric(tokens.nextLine("the end"))) {
        throw tokens.error("there are more numbers after the capacities");
      }
    }
    return project;
  }

  /** The rows of later modes usually leave out the job's number. */
  private void readModes(NumberedProject project, int activity, int count) throws InputException {
    for (int mode = 1; mode <= count; mode++) {
      String what = "mode " + mode + " of activity " + (activity + 1);
      boolean numbered = mode > 1 && tokens.wordsInRow() == project.columns.count() + 3;
      int job = numbered ? tokens.number(what, Integer.MAX_VALUE) : activity + 1;
      int number = tokens.number(what, Integer.MAX_VALUE);
      // Some programs give an only mode the number 0.
      if (job != activity + 1 || (count == 1 ? number > 1 : number != mode)) {
        throw tokens.error("expected the row of " + what + ", which has " + count);
      }
      project.readMode(activity);
      tokens.endRow();
    }
  }

  /** Reads up to the precedences. */
  private void readHeader() throws InputException {
    for (String line = ""; !squeeze(line).startsWith("precedencerelations"); ) {
      line = tokens.nextLine("the section PRECEDENCE RELATIONS");
      String key = squeeze(line);
      if (key.startsWith("jobs")) {
        activities = valueOf(line, "the number of activities", Limits.ACTIVITIES);
      } else if (key.startsWith("renewable")) {
        resources = valueOf(line, "the number of resources", Limits.RESOURCES);
      } else if (key.startsWith("nonrenewable")) {
        budgets = valueOf(line, "the number of non-renewable resources", Limits.RESOURCES);
      } else if (key.startsWith("doublyconstrained")
          && valueOf(line, "the number of resources", Limits.RESOURCES) > 0) {
        throw tokens.error(DOUBLY_CONSTRAINED);
      } else if (key.equals("projects")
          && valueOf(line, "the number of projects", Integer.MAX_VALUE) > 1) {
        throw tokens.error("several projects are read only from .rcmp files");
      } else if (key.startsWith("pronr") && key.contains("reldate") && isNumeric(tokens.peek())) {
        tokens.next("the project's number");
        tokens.next("the number of jobs");
        release = tokens.number("the release date", Limits.HORIZON);
      }
    }
    if (activities < 0 || resources < 0) {
      throw tokens.error(
          "the header has no line '" + (activities < 0 ? "jobs" : "renewable") + " : N'");
    }
  }

  private int valueOf(String line, String what, int limit) throws InputException {
    String value = line.substring(line.indexOf(':') + 1).replace('\u00a0', ' ').strip();
    return tokens.parse(value.split("\\s", 2)[0], what, limit);
  }

  /** Keeps only the letters, so that spacing, case and punctuation do not matter. */
  private static String squeeze(String line) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < Math.min(line.length(), 200); i++) {
      if (Character.isLetter(line.charAt(i))) {
        letters.append(Character.toLowerCase(line.charAt(i)));
      }
    }
    return letters.toString();
  }

  private static boolean isNumeric(String word) {
    int first = word.startsWith("-") ? 1 : 0;
    return word.length() > first && Character.isDigit(word.charAt(first));
  }

  private void enterSection(String key, String title) throws InputException {
    for (String line = ""; !squeeze(line).startsWith(key); ) {
      line = tokens.nextLine("the section " + title);
      if (isNumeric(line)) {
        throw tokens.error(
            "expected the section "
                + title
                + " after the "
                + activities
                + " activities that the header declares");
      }
    }
    skipCaptions();
  }

  private void skipCaptions() throws InputException {
    while (!tokens.atEnd() && !isNumeric(tokens.peek())) {
      if (BUDGET_BEFORE_RESOURCE.matcher(tokens.nextLine("a caption")).find()) {
        throw tokens.error("the renewable resources (R) must come before the non-renewable (N)");
      }
    }
  }

  private int readJobNumber(BitSet seen) throws InputException {
    int number = tokens.number("the next of " + activities + " activities", Integer.MAX_VALUE);
    if (number < 1 || number > activities || seen.get(number)) {
      throw tokens.error(
          "activity "
              + number
              + " is listed twice or is not among the "
              + activities
              + " that the header declares");
    }
    seen.set(number);
    return number - 1;
  }
}
