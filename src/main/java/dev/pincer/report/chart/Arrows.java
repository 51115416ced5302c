package dev.pincer.report.chart;

import dev.pincer.model.Link;
import dev.pincer.model.Project;
import dev.pincer.model.Schedule;
import dev.pincer.model.time.ProjectTimes;
import dev.pincer.model.time.WorkingTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The links of a Gantt chart. Each runs along its predecessor's row, then up or down to its
 * successor.
 */
public final class Arrows {
  /** Above this many links, those with room to spare would hide the bars. */
  private static final int CROWDED = 300;

  /** More arrows than this make a file that browsers struggle with. */
  private static final int MOST = 20_000;

  /** A printed arrow that crosses more blocks than this shows only its ends. */
  private static final int MOST_BLOCKS_CROSSED = 10;

  private final TimeAxis axis;
  private final int links;
  private final List<Arrow> arrows;

  private record Arrow(int fromRow, int fromTime, int toRow, int toTime, boolean tight) {
    String style() {
      return tight ? "link" : "link loose";
    }
  }

  public Arrows(Schedule schedule, Gantt gantt) {
    axis = gantt.axis();
    Project project = schedule.project();
    links = project.links().size();
    int[] rowOf = new int[project.activities().size()];
    for (int row = 0; row < gantt.rows(); row++) {
      if (!gantt.row(row).summary()) {
        rowOf[gantt.row(row).first()] = row;
      }
    }
    ProjectTimes times = new ProjectTimes(project);
    List<Arrow> all = new ArrayList<>();
    for (Link link : project.links()) {
      int from = project.indexOf(link.predecessor());
      int to = project.indexOf(link.successor());
      int fromTime = link.type().fromFinish() ? schedule.finish(from) : schedule.start(from);
      int toTime = link.type().toFinish() ? schedule.finish(to) : schedule.start(to);
      WorkingTime time = times.of(link);
      // Work that has begun may have overtaken its link.
      boolean tight = time.workBefore(toTime) - time.workBefore(fromTime) <= link.lag();
      all.add(new Arrow(rowOf[from], fromTime, rowOf[to], toTime, tight));
    }
    // Tight links come last: they are drawn on top, and are the last to be left out.
    all.sort(Comparator.comparing(Arrow::tight));
    arrows = List.copyOf(all.subList(Math.max(0, links - MOST), links));
  }

  public boolean crowded() {
    return links > CROWDED;
  }

  /** Says how many links there is no arrow for, if there are any. */
  public Optional<String> omission() {
    return links > MOST
        ? Optional.of("The chart holds " + MOST + " of the " + links + " links, tight ones first.")
        : Optional.empty();
  }

  /** Defines the arrowhead; once in a document. */
  public static void defineHead(Markup out) {
    out.open("defs")
        .open(
            "marker",
            "id",
            "head",
            "markerUnits",
            "userSpaceOnUse",
            "markerWidth",
            6,
            "markerHeight",
            6,
            "refX",
            5,
            "refY",
            3,
            "orient",
            "auto");
    out.empty("path", "class", "head", "d", "M0 0 5 3 0 6Z").close().close();
  }

  /** Draws the arrows of a chart that is in one piece and has no switch to hide the loose ones. */
  public void drawWhole(Markup out) {
    for (Arrow arrow : arrows) {
      if (arrow.tight() || !crowded()) {
        draw(out, arrow, 0, arrow.style());
      }
    }
  }

  /**
   * Returns the arrows for each block of a chart that may break across pages. On a screen an arrow
   * overflows from its first block. Paper clips each block, so the others hold an echo of it.
   */
  public List<Markup> inBlocks(int rows, int rowsPerBlock) {
    List<Markup> blocks =
        Stream.generate(Markup::new).limit((rows + rowsPerBlock - 1) / rowsPerBlock).toList();
    for (Arrow arrow : arrows) {
      int top = Math.min(arrow.fromRow(), arrow.toRow()) / rowsPerBlock;
      int bottom = Math.max(arrow.fromRow(), arrow.toRow()) / rowsPerBlock;
      draw(blocks.get(top), arrow, top * rowsPerBlock, arrow.style());
      if (bottom > top) {
        draw(blocks.get(bottom), arrow, bottom * rowsPerBlock, arrow.style() + " echo");
      }
      if (bottom - top <= MOST_BLOCKS_CROSSED) {
        String x = axis.x(arrow.toTime());
        for (int block = top + 1; block < bottom; block++) {
          blocks.get(block).line(arrow.style() + " echo", x, 0, x, "100%");
        }
      }
    }
    return blocks;
  }

  private void draw(Markup out, Arrow arrow, int firstRow, String style) {
    int fromY = (arrow.fromRow() - firstRow) * Gantt.ROW + Gantt.ROW / 2;
    int toY = (arrow.toRow() - firstRow) * Gantt.ROW + Gantt.ROW / 2;
    toY += Integer.signum(fromY - toY) * Gantt.BAR / 2;
    String x = axis.x(arrow.toTime());
    out.open("g", "class", style, "data-from", arrow.fromRow(), "data-to", arrow.toRow());
    if (arrow.fromTime() != arrow.toTime()) {
      out.line("", axis.x(arrow.fromTime()), fromY, x, fromY);
    }
    out.line("tip", x, fromY, x, toY).close().raw("\n");
  }
}
