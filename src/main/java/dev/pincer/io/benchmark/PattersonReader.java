package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;

/** Reads the Patterson format, in which only the first line's end means anything. */
public final class PattersonReader {
  private PattersonReader() {}

  public static Project read(Source source) throws InputException {
    String text = source.text();
    if (ProGenReader.recognises(text)) {
      return ProGenReader.read(source);
    }
    Tokens tokens = new Tokens(source, text, "");
    if (tokens.peek().startsWith("*") || tokens.peek().equalsIgnoreCase("jobs")) {
      return PsplibReader.read(source);
    }
    Tokens header = new Tokens(source, text, "");
    if (header.nextLine("the number of activities").strip().split("[\\s\\u00a0]+", 5).length == 3
        && !header.atEnd()) {
      throw header.error(
          "a header of three numbers belongs to projects that consume and produce resources, which are not supported yet");
    }
    int activities = tokens.number("the number of activities", Limits.ACTIVITIES);
    NumberedProject project =
        new NumberedProject(
            tokens, activities, tokens.number("the number of resources", Limits.RESOURCES), 0);
    project.columns.readCapacities();
    for (int activity = 0; activity < activities; activity++) {
      project.readMode(activity);
      project.readSuccessors(activity);
    }
    if (!tokens.atEnd()) {
      String extra = tokens.next("the end");
      throw tokens.error(
          Source.quote(extra)
              + " follows the last of the "
              + activities
              + " activities; projects with modes are read from .mm files, and several projects from .rcmp");
    }
    return project.build(source, 0);
  }
}
