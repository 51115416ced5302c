package dev.pincer.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.report.chart.Markup;
import dev.pincer.report.page.BenchPage;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages in Chromium, where probe.html uses them and reports what it sees. */
class BrowserTest {
  private static final Map<String, String> SEEN = new HashMap<>();

  @TempDir static Path folder;

  @BeforeAll
  static void probe() throws Exception {
    Files.write(folder.resolve("dated.html"), Reports.render(Samples.dated(), "dated", "html"));
    Files.write(
        folder.resolve("awkward.html"),
        Reports.render(Samples.awkward(), Samples.AWKWARD_NAMES.get(3), "html"));
    Files.write(
        folder.resolve("large.html"),
        Reports.render(Samples.solved(Samples.site(1000)), "large", "html"));
    Files.write(folder.resolve("dated.svg"), Reports.render(Samples.dated(), "dated", "svg"));
    List<BenchPage.Run> runs =
        IntStream.range(0, 1000)
            .mapToObj(
                run ->
                    new BenchPage.Run(
                        "set",
                        "<b>" + run / 10,
                        "i" + run % 10,
                        run / 20.0,
                        run / 50.0,
                        1,
                        run == 0))
            .toList();
    Files.writeString(folder.resolve("bench.html"), BenchPageTest.page(runs));
    Path probe = Files.writeString(folder.resolve("probe.html"), Markup.resource("probe.html"));
    Matcher line =
        Pattern.compile("(?m)^seen (\\w+) (\\S*)$").matcher(Browser.open(probe, "--dump-dom"));
    while (line.find()) {
      SEEN.put(line.group(1), URLDecoder.decode(line.group(2), StandardCharsets.UTF_8));
    }
    assertThat(SEEN).containsEntry("error", "");
  }

  @Test
  void barsLieWhereTheScheduleSays() {
    // In distances between grid lines, which are half days here.
    assertThat(SEEN)
        .containsEntry("bars", "Order steel 0-2|Dig 0-3 stuck|Pour 3-6 stuck")
        .containsEntry("svgBars", "0-2|0-3|3-6");
  }

  @Test
  void everySectionIsThereAndNothingIsFetched() {
    assertThat(SEEN)
        .containsEntry("sections", "Schedule|Resources|Cash flow|Bounds during the search")
        .containsEntry("references", "0");
  }

  @Test
  void namesStayText() {
    String names = String.join("|", Samples.AWKWARD_NAMES);
    assertThat(SEEN)
        .containsEntry("activities", names)
        .containsEntry("resources", names)
        .containsEntry("stages", names)
        .containsEntry("notes", names)
        .containsEntry("title", Samples.AWKWARD_NAMES.get(3))
        .containsEntry("scripts", "1");
  }

  @Test
  void aClickShowsAnActivitysDetailsAndNeighbours() {
    assertThat(SEEN)
        .containsEntry("linked", "Dig|Done")
        .containsEntry(
            "detail",
            "Pour · 2027-01-12 13:00 to 2027-01-13 17:00, 1.5 working days · Crew:1 · cannot slip");
  }

  @Test
  void aThousandBarsStayLevelWithTheirNames() {
    assertThat(SEEN).containsEntry("levelRows", "1000").containsEntry("pageOverflows", "false");
  }

  @Test
  void searchAndZoomBringAnActivityIntoViewUnderTheScale() {
    assertThat(SEEN)
        .containsEntry("found", "1 found")
        .containsEntry("inView", "true")
        .containsEntry("inViewZoomed", "true")
        .containsEntry("scaleStays", "true")
        .containsEntry("stretched", "true");
  }

  @Test
  void aCrowdedChartShowsLooseLinksOnRequest() {
    assertThat(SEEN).containsEntry("looseLinks", "none|inline");
  }

  @Test
  void eachOfAHundredMethodsHasItsPlot() {
    assertThat(SEEN).containsEntry("methodPlots", "100").containsEntry("bestMethod", "<b>0");
  }

  @Test
  void aLongChartPrintsEachSheetOnItsOwnScale() {
    // 20 rows on the first sheet and 30 on each of the others.
    assertThat(SEEN)
        .containsEntry("sheets", "34")
        .containsEntry("printedBars", "1000")
        .containsEntry("sheetsFilled", "true");
  }

  @Test
  void printingUnrollsTheChartOverLandscapeSheets() throws Exception {
    Path page =
        Files.write(
            folder.resolve("print.html"),
            Reports.render(Samples.solved(Samples.site(120)), "print", "html"));
    Path pdf = folder.resolve("print.pdf");
    Browser.open(page, "--print-to-pdf=" + pdf);
    String content = Files.readString(pdf, StandardCharsets.ISO_8859_1);
    assertThat(Pattern.compile("/MediaBox \\[0 0 ([\\d.]+) ([\\d.]+)]").matcher(content).results())
        .hasSizeBetween(4, 7)
        .allMatch(box -> Double.parseDouble(box.group(1)) > Double.parseDouble(box.group(2)));
  }
}
