package dev.pincer.io.benchmark;

import dev.pincer.io.InputException;
import dev.pincer.io.support.Source;
import dev.pincer.model.Activity;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Link;
import dev.pincer.model.Mode;
import dev.pincer.model.Project;
import dev.pincer.model.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads MPLIB's format, in which several projects share resources, as one project. The ids are
 * {@code project:job}, and each job has its project's release time.
 */
public final class MultiProjectReader {
  private final Source source;
  private final Tokens tokens;
  private final int projects;
  private final ResourceColumns columns;
  private final Project.Builder whole;
  private final Map<String, Integer> lineOfJob = new HashMap<>();
  private final List<Link> links = new ArrayList<>();
  private boolean flagsDoubted;

  private MultiProjectReader(Source source) throws InputException {
    this.source = source;
    tokens = new Tokens(source, source.text(), "");
    projects = tokens.number("the number of projects", Limits.ACTIVITIES);
    columns =
        new ResourceColumns(tokens, tokens.number("the number of resources", Limits.RESOURCES), 0);
    columns.readCapacities();
    tokens.endRow();
    whole = columns.newProject();
  }

  public static Project read(Source source) throws InputException {
    MultiProjectReader reader = new MultiProjectReader(source);
    try {
      return reader.read();
    } catch (InvalidProjectException e) {
      throw source.error(
          e.activityId().map(reader.lineOfJob::get).orElse(0), String.valueOf(e.getMessage()));
    }
  }

  private Project read() throws InputException {
    for (int project = 1; project <= projects; project++) {
      readProject(project);
    }
    if (!tokens.atEnd()) {
      throw tokens.error(
          Source.quote(tokens.next("the end"))
              + " follows the last of the "
              + projects
              + " projects");
    }
    links.forEach(whole::link);
    return whole.build();
  }

  private void readProject(int project) throws InputException {
    int jobs = tokens.number("the number of jobs of project " + project, Limits.ACTIVITIES);
    if (lineOfJob.size() + jobs > Limits.ACTIVITIES) {
      throw tokens.error("the number of activities is above the limit of " + Limits.ACTIVITIES);
    }
    columns.requireRoomFor(lineOfJob.size() + (long) jobs);
    int release = tokens.number("the release time of project " + project, Limits.HORIZON);
    tokens.endRow();
    List<Integer> unused = new ArrayList<>();
    for (int column = 0; column < columns.count(); column++) {
      if (tokens.number("whether project " + project + " uses R" + (column + 1), 1) == 0) {
        unused.add(column);
      }
    }
    tokens.endRow();
    for (int job = 1; job <= jobs; job++) {
      String id = project + ":" + job;
      Mode mode = columns.readMode(id);
      lineOfJob.put(id, tokens.line());
      if (unused.stream().anyMatch(column -> columns.amount(mode, column) > 0)) {
        doubtFlags(id);
      }
      whole.activity(Activity.builder(id).modes(List.of(mode)).release(release).build());
      readSuccessors(id);
      tokens.endRow();
    }
  }

  private void doubtFlags(String id) {
    if (!flagsDoubted) {
      flagsDoubted = true;
      source
          .options()
          .notes()
          .accept(
              "activity "
                  + id
                  + " needs a resource that its project is marked as not using; the demands count, not the marks");
    }
  }

  private void readSuccessors(String id) throws InputException {
    int count = tokens.number("the number of successors of activity " + id, Limits.LINKS);
    if (links.size() + count > Limits.LINKS) {
      throw tokens.error("the number of links is above the limit of " + Limits.LINKS);
    }
    String what = "a successor of activity " + id;
    for (int i = 0; i < count; i++) {
      String word = tokens.next(what);
      int colon = word.indexOf(':');
      if (colon < 0) {
        throw tokens.error(
            "expected project:job for " + what + ", but found " + Source.quote(word));
      }
      if (tokens.endsInWord()) {
        throw tokens.error("the file ends in the middle of " + what + "; it may be truncated");
      }
      int project = tokens.parse(word.substring(0, colon), what, Integer.MAX_VALUE);
      int job = tokens.parse(word.substring(colon + 1), what, Integer.MAX_VALUE);
      links.add(Link.of(id, project + ":" + job));
    }
  }
}
