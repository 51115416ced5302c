package dev.pincer.report.page;

import dev.pincer.report.chart.Figure;
import dev.pincer.report.chart.Markup;
import dev.pincer.report.content.ReportTable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The frame of a self-contained HTML page, and its plain parts. */
public final class Page {
  private Page() {}

  /** Returns a whole page. Its policy lets it load nothing and run no script but the given one. */
  public static String of(String title, Markup body, String script) {
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + hash(script) + "'";
    Markup page = new Markup().raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    page.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.element("title", title);
    page.open("style")
        .raw(Markup.resource("chart.css"))
        .raw(Markup.resource("page.css"))
        .close()
        .close();
    page.open("body").open("main").raw(body.toString()).close();
    if (!script.isEmpty()) {
      page.open("script").raw(script).close();
    }
    return page.close().close().raw("\n").toString();
  }

  public static void table(Markup out, ReportTable table) {
    List<String> styles =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> table.isNumeric(column) ? "number" : "")
            .toList();
    out.open("table", "class", "figures").open("thead").open("tr");
    for (int column = 0; column < styles.size(); column++) {
      out.element("th", table.header().get(column), "class", styles.get(column));
    }
    out.close().close().open("tbody");
    for (List<Object> row : table.rows()) {
      out.open("tr");
      for (int column = 0; column < styles.size(); column++) {
        out.element("td", ReportTable.text(row.get(column)), "class", styles.get(column));
      }
      out.close();
    }
    out.close().close();
  }

  /** Writes what qualifies the figures nearby, in a box that is hard to miss. */
  public static void notes(Markup out, List<String> notes) {
    notes(out, notes, UnaryOperator.identity());
  }

  /** Writes notes in a shorter form, with each one's whole text as its tooltip. */
  public static void notes(Markup out, List<String> notes, UnaryOperator<String> shorten) {
    if (!notes.isEmpty()) {
      out.open("ul", "id", "notes", "aria-label", "Notes");
      for (String note : notes) {
        String shown = shorten.apply(note);
        out.element("li", shown, "title", shown.equals(note) ? "" : note);
      }
      out.close();
    }
  }

  /** Writes a chart with its caption on the left. */
  public static void figure(Markup out, Figure figure) {
    out.open("figure").open("figcaption").element("strong", figure.title());
    figure.captions().forEach(caption -> out.element("span", caption));
    out.close()
        .open(
            "svg",
            "class",
            "plot",
            "height",
            figure.plot().height(),
            "role",
            "img",
            "aria-label",
            figure.title());
    figure.plot().draw(out);
    out.close().close().raw("\n");
  }

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
