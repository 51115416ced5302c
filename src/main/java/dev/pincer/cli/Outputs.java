package dev.pincer.cli;

import dev.pincer.io.ResultFiles;
import dev.pincer.io.msproject.handback.HandBack;
import dev.pincer.io.support.AtomicFile;
import dev.pincer.io.support.FileNames;
import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Result;
import dev.pincer.report.Reports;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that a result goes to. */
final class Outputs {
  private final List<Path> files;
  private @Nullable Path savedJson;

  /**
   * Refuses, before any search, a file that has no known format, cannot be written or is the input.
   */
  Outputs(List<Path> files, Path input) throws IOException {
    this.files = files;
    List<String> known = new ArrayList<>(List.of("json", "xml"));
    known.addAll(Reports.extensions());
    for (Path file : files) {
      if (!known.contains(FileNames.extension(file))) {
        throw new IllegalArgumentException(
            "cannot write "
                + file
                + ": the extension must be one of ."
                + String.join(", .", known));
      }
      AtomicFile.requireWritable(file);
      requireDifferent(input, file);
    }
  }

  /**
   * Returns the JSON to print: what was saved, if anything was, since that names its proof file.
   */
  String json(Result result, String instance) throws IOException {
    return savedJson == null ? ResultFiles.toJson(result, instance) : Files.readString(savedJson);
  }

  static void requireDifferent(Path input, Path output) throws IOException {
    if (Files.exists(output) && Files.isSameFile(input, output)) {
      throw new IllegalArgumentException(
          "cannot write " + output + ": it is the project file itself");
    }
  }

  /**
   * Writes every file that it can, and tells whether none failed. Microsoft Project's format holds
   * nothing but a schedule, so without one it is left out, and the result's status says why.
   */
  boolean write(Result result, OldPlan oldPlan, String instance, PrintWriter err) {
    boolean complete = true;
    for (Path file : files) {
      try {
        String extension = FileNames.extension(file);
        if (extension.equals("json")) {
          ResultFiles.write(result, instance, file);
          savedJson = Files.isRegularFile(file) ? file : savedJson;
        } else if (extension.equals("xml") && result.schedule().isEmpty()) {
          Main.say(err, "cannot write " + file + ": there is no schedule");
        } else if (extension.equals("xml")) {
          Consumer<String> notes = note -> Main.say(err, "note: " + file + ": " + note);
          AtomicFile.write(file, HandBack.write(result.schedule().get(), oldPlan, notes));
        } else {
          AtomicFile.write(file, Reports.render(result, oldPlan, instance, extension));
        }
      } catch (IOException | IllegalArgumentException e) {
        Main.report(e, err);
        complete = false;
      }
    }
    return complete;
  }
}
