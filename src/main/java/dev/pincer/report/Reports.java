package dev.pincer.report;

import dev.pincer.io.support.OldPlan;
import dev.pincer.model.Result;
import dev.pincer.report.content.ResultSummary;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes a result for people to read. A result need not have a schedule. */
public final class Reports {
  private Reports() {}

  /** Returns the file extensions that {@link #render} knows, without the dot. */
  public static List<String> extensions() {
    return List.of("csv", "xlsx", "svg", "html", "txt");
  }

  /**
   * Returns the content of a report file.
   *
   * @throws IllegalArgumentException if the extension is not one of {@link #extensions()}
   */
  public static byte[] render(Result result, String instance, String extension) {
    return render(result, OldPlan.NONE, instance, extension);
  }

  /** Returns a report that also has the file's summaries, and compares with its dates. */
  public static byte[] render(Result result, OldPlan oldPlan, String instance, String extension) {
    ResultSummary summary = new ResultSummary(result, oldPlan);
    return switch (extension.toLowerCase(Locale.ROOT)) {
      case "csv" -> utf8(CsvReport.write(summary));
      case "xlsx" -> WorkbookReport.write(summary, instance);
      case "svg" -> utf8(SvgReport.write(summary, instance));
      case "html" -> utf8(HtmlReport.write(summary, instance));
      case "txt" -> utf8(TextReport.write(summary, instance));
      default ->
          throw new IllegalArgumentException(
              "there is no report format ."
                  + extension
                  + "; use "
                  + String.join(", ", extensions()));
    };
  }

  /** Returns the report for a terminal. It ends with a line break. */
  public static String text(Result result, String instance) {
    return text(result, OldPlan.NONE, instance);
  }

  public static String text(Result result, OldPlan oldPlan, String instance) {
    return TextReport.write(new ResultSummary(result, oldPlan), instance);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
