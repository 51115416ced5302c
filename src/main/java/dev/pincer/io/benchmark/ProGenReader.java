package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads ProGen/max's format for minimum and maximum time lags. The header's count leaves out the
 * dummies 0 and n + 1, and every lag is from start to start.
 */
public final class ProGenReader {
  private final Source source;
  private final Tokens tokens;
  private final int activities;
  private final ResourceColumns columns;
  private final StartLags lags;

  private ProGenReader(Source source) throws InputException {
    this.source = source;
    tokens = new Tokens(source, source.text(), "[]");
    activities = 2 + tokens.number("the number of activities", Limits.ACTIVITIES - 2);
    int resources = tokens.number("the number of resources", Limits.RESOURCES);
    int budgets = optionalCount("the number of non-renewable resources");
    if (optionalCount("the number of doubly constrained resources") > 0) {
      throw tokens.error(PsplibReader.DOUBLY_CONSTRAINED);
    }
    tokens.endRow();
    columns = new ResourceColumns(tokens, resources, budgets);
    columns.requireRoomFor(activities);
    lags = new StartLags(activities);
  }

  public static Project read(Source source) throws InputException {
    return new ProGenReader(source).read();
  }

  /** Tells whether a text has this format: rows of numbers, with lags in square brackets. */
  static boolean recognises(String text) {
    int bracket = text.indexOf('[');
    return bracket > 0
        && text.substring(bracket, Math.min(text.length(), bracket + 20))
            .matches("(?s)\\[\\s*-?\\d+[\\s\\]].*")
        && text.substring(0, bracket).chars().noneMatch(Character::isLetter);
  }

  private int optionalCount(String what) throws InputException {
    return tokens.moreOnLine() ? tokens.number(what, Limits.RESOURCES) : 0;
  }

  private Project read() throws InputException {
    for (int activity = 0; activity < activities; activity++) {
      beginRow(activity, "successors");
      readLags(activity);
      tokens.endRow();
    }
    List<Mode> modes = new ArrayList<>();
    for (int activity = 0; activity < activities; activity++) {
      beginRow(activity, "duration and demands");
      modes.add(columns.readMode(Integer.toString(activity)));
      tokens.endRow();
    }
    columns.readCapacities();
    if (!tokens.atEnd()) {
      throw tokens.error(Source.quote(tokens.next("the end")) + " follows the capacities");
    }
    if (columns.count() > 0 && tokens.endsInWord()) {
      doubtLastCapacity(modes);
    }
    Project.Builder project = columns.newProject();
    for (int index = 0; index < activities; index++) {
      Activity.Builder activity =
          Activity.builder(Integer.toString(index)).modes(List.of(modes.get(index)));
      // Activity 0 is time 0. It needs holding there only if a lag can move it.
      project.activity((index == 0 && lags.leadTo(0) ? activity.fixedStart(0) : activity).build());
    }
    lags.addTo(project);
    return project.build();
  }

  private void beginRow(int activity, String content) throws InputException {
    String row = "the " + content + " of activity " + activity;
    int number = tokens.number(row, Integer.MAX_VALUE);
    if (number != activity) {
      throw tokens.error(
          "expected "
              + row
              + ", but the row begins with "
              + number
              + "; the header declares the activities 0 to "
              + (activities - 1));
    }
    int modes = tokens.number("the modes of activity " + activity, Integer.MAX_VALUE);
    if (modes != 1) {
      throw tokens.error(
          "activity "
              + activity
              + " has "
              + modes
              + " modes; lags that depend on the modes are not supported");
    }
  }

  private void readLags(int activity) throws InputException {
    int count = tokens.number("the number of successors of activity " + activity, Limits.LINKS);
    if (lags.count() + count > Limits.LINKS) {
      throw tokens.error("the number of links is above the limit of " + Limits.LINKS);
    }
    int[] successors = new int[count];
    String what = "a successor of activity " + activity;
    for (int i = 0; i < count; i++) {
      successors[i] = tokens.number(what, Integer.MAX_VALUE);
      if (successors[i] >= activities) {
        throw tokens.error("activity " + activity + " has the unknown successor " + successors[i]);
      }
    }
    int[] lengths = new int[count];
    what = "a lag of activity " + activity;
    for (int i = 0; i < count; i++) {
      tokens.expect("[");
      lengths[i] = tokens.signedNumber(what, Limits.HORIZON);
      tokens.expect("]");
    }
    lags.set(activity, successors, lengths);
  }

  /** Nothing marks the end of this format, so a cut within the last number can only be guessed. */
  private void doubtLastCapacity(List<Mode> modes) throws InputException {
    int last = columns.count() - 1;
    if (modes.stream().anyMatch(mode -> columns.amount(mode, last) > columns.capacities[last])) {
      throw tokens.error(
          "the last capacity is below a demand and has no line end after it; the file may be truncated");
    }
    source
        .options()
        .notes()
        .accept(
            source.name()
                + " has no line end after its last capacity, "
                + columns.capacities[last]
                + "; check that the file is complete");
  }
}
