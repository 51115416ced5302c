package dev.pincer.io.support;

import dev.pincer.io.InputException;
import dev.pincer.io.ProjectFiles;
import dev.pincer.io.ReadOptions;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A project with what its reader assumed or left out. A result is true only of the project as it
 * was read, so these notes must travel with it. The old plan travels too.
 */
public record NotedProject(Project project, List<String> notes, OldPlan oldPlan) {
  public NotedProject(Project project, List<String> notes) {
    this(project, notes, OldPlan.NONE);
  }

  /**
   * Reads a file.
   *
   * @param options makes the options that send their notes to a given listener
   */
  public static NotedProject read(Path file, Function<Consumer<String>, ReadOptions> options)
      throws InputException {
    Heard heard = new Heard();
    Project project = ProjectFiles.read(file, options.apply(heard));
    return new NotedProject(project, List.copyOf(heard.notes), heard.oldPlan);
  }

  private static final class Heard implements OldPlan.Listener {
    private final Set<String> notes = new LinkedHashSet<>();
    private OldPlan oldPlan = OldPlan.NONE;

    @Override
    public void accept(String note) {
      notes.add(note);
    }

    @Override
    public void oldPlan(OldPlan plan) {
      oldPlan = plan;
    }
  }

  /** Returns the result with these notes before its own. */
  public Result annotate(Result result) {
    Set<String> all = new LinkedHashSet<>(notes);
    all.addAll(result.notes());
    return result.toBuilder().notes(List.copyOf(all)).build();
  }
}
