package dev.pincer.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pincer.io.support.CsvText;
import dev.pincer.model.Activity;
import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Result;
import dev.pincer.model.Status;
import dev.pincer.model.WorkCalendar;
import dev.pincer.model.network.Limits;
import dev.pincer.report.content.ResultSummary;
import dev.pincer.testing.RandomProjects;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ReportsTest {
  @Test
  void csvListsTheActivitiesInTheProjectsOrder() {
    assertThat(render(Samples.dated(), "csv"))
        .isEqualTo(
            """
        ID,Name,Duration,Resources,Start,Finish,Start date,Finish date,Free slack,Cannot slip,Start time,Finish time
        2,Pour,1.5,Crew:1,1.5,3,2027-01-12,2027-01-13,0,yes,13:00,17:00
        1,Dig,1.5,Crew:2,0,1.5,2027-01-08,2027-01-12,0,yes,08:00,12:00
        3,Order steel,1,,0,1,2027-01-08,2027-01-08,2,no,08:00,17:00
        4,Done,0,,3,3,2027-01-13,2027-01-13,0,yes,17:00,17:00
        """);
  }

  @Test
  void csvKeepsNamesAsText() throws IOException {
    String csv = render(Samples.awkward(), "csv");
    assertThat((int) csv.charAt(0)).isEqualTo(0xFEFF);
    List<String> names =
        CSVParser.parse(csv, CSVFormat.DEFAULT).stream().skip(1).map(row -> row.get(1)).toList();
    assertThat(names).contains("'=1+1");
    assertThat(names.stream().map(CsvText::unguard))
        .containsExactlyElementsOf(Samples.AWKWARD_NAMES);
  }

  @Test
  void theWorkbookKeepsTypes() throws IOException {
    Row pour = sheet(Samples.dated(), "Schedule").get(1);
    assertThat(pour.getCell(0).getType()).isEqualTo(CellType.STRING);
    assertThat(pour.getCell(4).asNumber()).isEqualByComparingTo("1.5");
    assertThat(pour.getCell(7).asDate().toLocalDate()).isEqualTo("2027-01-13");
    assertThat(sheet(Samples.dated(), "Stages").get(2).getCell(5).asNumber())
        .isEqualByComparingTo("4");
    assertThat(
            sheet(Samples.dated(), "Resource use").stream().skip(1).map(row -> row.getCellText(3)))
        .containsExactly("2", "1");
    assertThat(
            sheet(Samples.awkward(), "Schedule").stream()
                .skip(1)
                .map(row -> row.getCell(1).asString()))
        .containsExactlyElementsOf(Samples.AWKWARD_NAMES);
  }

  @Test
  void svgKeepsNamesAsText() throws Exception {
    Document svg = svg(Samples.awkward());
    assertThat(elements(svg, "text").map(Element::getTextContent))
        .containsAll(Samples.AWKWARD_NAMES);
    assertThat(elements(svg, "script")).isEmpty();
  }

  @Test
  void svgStaysWellFormedWithAnyCharacters() throws Exception {
    String name = "\0\033" + (char) 0xFFFF + (char) 0xD800 + "😀".repeat(200);
    Result result =
        Samples.of(Project.builder().activity(Activity.builder("a").name(name).build()).build(), 0)
            .toBuilder()
            .conflict(List.of(name))
            .build();
    assertThat(elements(svg(result), "text").map(Element::getTextContent))
        .anyMatch(text -> text.endsWith("😀…"));
    assertThat(sheet(result, "Schedule").get(1).getCellText(1)).endsWith("😀".repeat(200));
  }

  @ParameterizedTest
  @CsvSource({
    "FINISH_START,20%,50%",
    "START_START,0%,50%",
    "FINISH_FINISH,20%,100%",
    "START_FINISH,0%,100%"
  })
  void anArrowJoinsTheEndsThatItsLinkNames(Link.Type type, String from, String to)
      throws Exception {
    Project project =
        Project.builder()
            .activity(Activity.builder("a").duration(2).build())
            .activity(Activity.builder("b").duration(5).build())
            .link(Link.of("a", "b", type, 3))
            .build();
    Element link =
        elements(svg(Samples.of(project, 0, 5)), "g")
            .filter(group -> group.hasAttribute("data-from"))
            .findFirst()
            .orElseThrow();
    Element run = (Element) link.getFirstChild();
    assertThat(List.of(run.getAttribute("x1"), run.getAttribute("x2"))).containsExactly(from, to);
    assertThat(link.getAttribute("class"))
        .isEqualTo(type == Link.Type.FINISH_START ? "link" : "link loose");
  }

  @Test
  void chartsStateTheirTotals() {
    assertThat(render(Samples.dated(), "html"))
        .contains("Capacity 2, peak 2, 75% used", "Lowest -10.00, final 46.00.", "Base pays 46.00");
  }

  @ParameterizedTest
  @EnumSource(names = {"UNKNOWN", "INFEASIBLE"})
  void aResultWithoutAScheduleSaysWhy(Status status) throws IOException {
    Result result =
        Result.builder(Samples.dated().project())
            .status(status)
            .conflict(List.of("the deadline of Pour"))
            .build();
    String sentence = new ResultSummary(result).sentence();
    for (String extension : List.of("svg", "html", "txt")) {
      assertThat(render(result, extension)).contains(sentence, "the deadline of Pour");
    }
    assertThat(sheet(result, "Summary").stream().map(row -> row.getCellText(1)))
        .contains(sentence, "the deadline of Pour");
    assertThat(render(result, "csv")).contains("\n2,Pour,1.5,Crew:1,,,,,,,,\n");
  }

  @Test
  void degenerateAndVastProjectsHaveFiniteCoordinates() {
    List<Result> results = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      results.add(Samples.solved(RandomProjects.general(seed)));
    }
    results.add(
        Samples.solved(
            Project.builder().resource("R", 0).activity(Activity.builder("a").build()).build()));
    results.add(
        Samples.solved(
            Project.builder()
                .calendar(WorkCalendar.startingOn(LocalDate.of(2027, 1, 4)))
                .resource("R", Limits.QUANTITY)
                .activity(
                    Activity.builder("a")
                        .duration(Limits.HORIZON)
                        .demand("R", Limits.QUANTITY)
                        .build())
                .build()));
    for (Result result : results) {
      for (String extension : List.of("csv", "svg", "html", "txt")) {
        assertThat(render(result, extension))
            .doesNotContain("NaN", "Infinity")
            .hasSizeLessThan(100_000);
      }
      assertThat(Reports.render(result, "test", "xlsx")).startsWith('P', 'K');
    }
  }

  @Test
  void theLocaleChangesNothing() {
    String expected = render(Samples.dated(), "html");
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(render(Samples.dated(), "html")).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anUnknownFormatIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> render(Samples.dated(), "pdf"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("csv, xlsx, svg, html, txt");
  }

  private static String render(Result result, String extension) {
    return new String(Reports.render(result, "test", extension), StandardCharsets.UTF_8);
  }

  private static List<Row> sheet(Result result, String name) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(Reports.render(result, "test", "xlsx")))) {
      return workbook.findSheet(name).orElseThrow().read();
    }
  }

  private static Document svg(Result result) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(Reports.render(result, "test", "svg")));
  }

  private static Stream<Element> elements(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
  }
}
