package dev.pincer.report.chart;

/** The kinds of mark in a Gantt chart, in the order of its legend. */
public enum Symbol {
  STUCK("bar stuck", "Cannot slip", -6, 12),
  WORK("bar", "Other activities", -6, 12),
  DONE("bar done", "Done", -6, 12),
  SUMMARY("bar summary", "Summary", -3, 6),
  SLACK("slack", "Free slack", -2, 4),
  PAUSE("pause", "Pause", -5, 10),
  GAP("gap", "Split or wait", 0, 0),
  OLD("old", "Old plan", 7, 3),
  BROKEN("broken", "Broken", -8, 16),
  DEADLINE("deadline", "Deadline", -9, 18),
  STATUS("status-date", "Status date", -9, 18);

  /** The width of a legend's sample. */
  public static final int SAMPLE = 18;

  /** The narrowest bar, as a share of the width. One of no width would lose its outline too. */
  private static final double NARROWEST = 0.00001;

  private final String style;
  private final String meaning;
  private final int top;
  private final int height;

  /** The top is measured from the middle of the row. */
  Symbol(String style, String meaning, int top, int height) {
    this.style = style;
    this.meaning = meaning;
    this.top = top;
    this.height = height;
  }

  public String meaning() {
    return meaning;
  }

  /** Draws it for a legend, in a box as high as a bar. */
  public void drawSample(Markup out, int x, int y) {
    int middle = y + Gantt.BAR / 2;
    switch (this) {
      case DEADLINE, STATUS -> out.line(style, x + 12, y - 1, x + 12, y + Gantt.BAR + 1);
      case GAP -> out.line(style, x, middle, x + SAMPLE, middle);
      case OLD -> box(out, x, SAMPLE, middle - top - 1);
      case PAUSE -> {
        WORK.box(out, x, SAMPLE, middle);
        box(out, x + SAMPLE / 4, SAMPLE / 2, middle);
      }
      default -> box(out, x, SAMPLE, middle);
    }
  }

  void draw(Markup out, TimeAxis axis, int from, int to, int middle) {
    String x = axis.x(from);
    if (this == DEADLINE) {
      out.line(style, x, middle + top, x, middle + top + height);
    } else if (this == GAP) {
      out.line(style, x, middle, axis.x(to), middle);
    } else if (from >= to) {
      int radius = this == OLD ? height : -top;
      String diamond = "M0-R R 0 0 R-R 0Z".replace("R", Integer.toString(radius));
      out.open("svg", "x", x, "y", this == OLD ? middle + top : middle, "overflow", "visible");
      out.empty("path", "class", style, "d", diamond).close();
    } else {
      box(out, x, Markup.percent(Math.max(NARROWEST, axis.share(to - from))), middle);
    }
  }

  private void box(Markup out, Object x, Object width, int middle) {
    out.empty(
        "rect",
        "class",
        style,
        "x",
        x,
        "y",
        middle + top,
        "width",
        width,
        "height",
        height,
        "rx",
        height >= Gantt.BAR ? 2 : "");
  }
}
