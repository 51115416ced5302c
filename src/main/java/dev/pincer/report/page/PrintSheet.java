package dev.pincer.report.page;

import dev.pincer.report.chart.Gantt;
import dev.pincer.report.chart.TimeAxis;
import dev.pincer.report.content.DisplayText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of a Gantt chart that are printed on one scale. Paper has no zoom, so a long chart is cut
 * into sheets that each show only the time in which their own rows run.
 *
 * @param ticks the times to label, or none if the rows use the whole chart's scale
 * @param style the CSS properties that stretch the drawings and move them to the sheet's start
 */
record PrintSheet(int firstRow, int endRow, List<Integer> ticks, String style) {
  /** Up to this many rows, one scale for all is legible and easier to follow. */
  private static final int MOST_ROWS_ON_ONE_SCALE = 200;

  /** What a landscape sheet of A4 or Letter holds; the first has the page's header too. */
  private static final int BLOCKS = 3;

  /** Beyond this, the rounding of coordinates would show. */
  private static final int MOST_STRETCH = 100;

  static List<PrintSheet> of(Gantt gantt, int rowsPerBlock) {
    if (gantt.rows() <= MOST_ROWS_ON_ONE_SCALE) {
      return List.of(new PrintSheet(0, gantt.rows(), List.of(), ""));
    }
    List<PrintSheet> sheets = new ArrayList<>();
    for (int first = 0; first < gantt.rows(); ) {
      int end = Math.min(gantt.rows(), first + rowsPerBlock * (first == 0 ? BLOCKS - 1 : BLOCKS));
      sheets.add(fitted(gantt, first, end));
      first = end;
    }
    return sheets;
  }

  private static PrintSheet fitted(Gantt gantt, int first, int end) {
    TimeAxis axis = gantt.axis();
    int from = IntStream.range(first, end).map(gantt::startStep).min().orElseThrow();
    int to = from + 1 + axis.span() / MOST_STRETCH;
    for (int row = first; row < end; row++) {
      to = Math.max(to, gantt.finishStep(row));
    }
    double length = to - from;
    String style =
        "--stretch:"
            + DisplayText.number(axis.span() / length, 4)
            + ";--skip:"
            + DisplayText.number(from / length, 4);
    return new PrintSheet(first, end, axis.ticksWithin(from, to), style);
  }
}
