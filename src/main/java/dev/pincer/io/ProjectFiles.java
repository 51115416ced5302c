package dev.pincer.io;

import dev.pincer.io.benchmark.BenchmarkWriter;
import dev.pincer.io.benchmark.MiniZincReader;
import dev.pincer.io.benchmark.MiniZincWriter;
import dev.pincer.io.benchmark.MultiProjectReader;
import dev.pincer.io.benchmark.MultiProjectWriter;
import dev.pincer.io.benchmark.PattersonReader;
import dev.pincer.io.benchmark.ProGenReader;
import dev.pincer.io.benchmark.ProGenWriter;
import dev.pincer.io.benchmark.PsplibReader;
import dev.pincer.io.json.ProjectReader;
import dev.pincer.io.json.ProjectWriter;
import dev.pincer.io.msproject.MsProjectReader;
import dev.pincer.io.msproject.MsProjectWriter;
import dev.pincer.io.support.AtomicFile;
import dev.pincer.io.support.FileNames;
import dev.pincer.io.support.Source;
import dev.pincer.io.table.TableReader;
import dev.pincer.io.table.TableWriter;
import dev.pincer.model.InvalidProjectException;
import dev.pincer.model.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes projects. A file's extension decides its format. */
public final class ProjectFiles {
  private static final List<String> EXTENSIONS =
      List.of("sm", "rcp", "dzn", "json", "csv", "tsv", "xlsx", "xml", "mm", "sch", "rcmp");

  private ProjectFiles() {}

  /** Returns the extensions of the formats, without the dot. */
  public static List<String> extensions() {
    return EXTENSIONS;
  }

  /** Reads a project as the file has it. */
  public static Project read(Path file) throws InputException {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a project, and completes it from the options. */
  public static Project read(Path file, ReadOptions options) throws InputException {
    return read(Source.of(file, options), FileNames.extension(file));
  }

  static Project read(Source source, String extension) throws InputException {
    try {
      ReadOptions options = source.options();
      return switch (extension) {
        case "sm", "mm" -> Overrides.apply(PsplibReader.read(source), options);
        case "rcp" -> Overrides.apply(PattersonReader.read(source), options);
        case "sch" -> Overrides.apply(ProGenReader.read(source), options);
        case "rcmp" -> Overrides.apply(MultiProjectReader.read(source), options);
        case "dzn" -> Overrides.apply(MiniZincReader.read(source), options);
        case "json" -> Overrides.apply(ProjectReader.read(source), options);
        // These two apply the options themselves, because dates and shares depend on them.
        case "csv", "tsv", "txt", "xlsx", "xlsm", "xls" -> TableReader.read(source);
        case "xml" -> MsProjectReader.read(source);
        case "mpp" -> throw source.error(0, "in Microsoft Project, save this file as XML first");
        default -> throw source.error(0, unknownFormat(extension));
      };
    } catch (InvalidProjectException e) {
      throw source.error(0, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Saves a project, and replaces the file atomically.
   *
   * @throws IllegalArgumentException if the format is unknown or would drop a part of the project
   */
  public static void write(Project project, Path file) throws IOException {
    String extension = FileNames.extension(file);
    byte[] content =
        switch (extension) {
          case "sm" -> new BenchmarkWriter(project).psplib();
          case "mm" -> BenchmarkWriter.multiMode(project);
          case "sch" -> ProGenWriter.write(project);
          case "rcmp" -> MultiProjectWriter.write(project);
          case "rcp" -> new BenchmarkWriter(project).patterson();
          case "dzn" -> MiniZincWriter.write(project);
          case "json" -> ProjectWriter.write(project);
          case "csv" -> TableWriter.text(project, ',');
          case "tsv" -> TableWriter.text(project, '\t');
          case "xlsx" -> TableWriter.workbook(project);
          case "xml" -> MsProjectWriter.write(project);
          default -> throw new IllegalArgumentException(file + ": " + unknownFormat(extension));
        };
    if (content.length > Source.LARGEST_FILE) {
      throw new IllegalArgumentException(
          file + ": in this format the project would be too large to read again");
    }
    AtomicFile.write(file, content);
  }

  private static String unknownFormat(String extension) {
    return "the extension '."
        + extension
        + "' is not a known format; use ."
        + String.join(", .", EXTENSIONS);
  }
}
