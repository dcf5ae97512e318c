package dev.kiln.toolbox.plots;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** The title and the legend, stacked above a plot, where they hide no data. */
final class Heading {
  private static final int GAP = 4;

  private record Row(Title block, Size2D size) {}

  private final Canvas canvas;
  private final double room;
  private final List<Row> rows = new ArrayList<>();

  Heading(Canvas canvas, double room) {
    this.canvas = canvas;
    this.room = Math.max(1, room);
  }

  /** Adds a title, whose lines after the first are smaller. */
  Heading title(String title, Font font) {
    List<String> lines = Canvas.printable(title).lines().map(String::strip).toList();
    for (int i = 0; i < lines.size() && canvas.hasText(); i++) {
      TextTitle line = new TextTitle(lines.get(i), i == 0 ? font : Theme.SMALL);
      line.setPaint(Theme.INK);
      add(line);
    }
    return this;
  }

  Heading legend(List<LegendItem> items) {
    if (!items.isEmpty() && canvas.hasText()) {
      LegendItemCollection collection = new LegendItemCollection();
      items.forEach(collection::add);
      LegendTitle legend = new LegendTitle(() -> collection);
      legend.setItemFont(Theme.SMALL);
      legend.setItemPaint(Theme.INK);
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
      add(legend);
    }
    return this;
  }

  private void add(Title block) {
    RectangleConstraint limits =
        new RectangleConstraint(new Range(0, room), new Range(0, Short.MAX_VALUE));
    rows.add(new Row(block, block.arrange(canvas.pen(), limits)));
  }

  double width() {
    return rows.stream().mapToDouble(row -> row.size().width).max().orElse(0);
  }

  double height() {
    return rows.stream().mapToDouble(row -> row.size().height + GAP).sum();
  }

  void draw(double centre, double top) {
    double y = top;
    for (Row row : rows) {
      // A spare unit, or rounding could wrap the text once more.
      double width = row.size().width + 1;
      row.block()
          .draw(
              canvas.pen(),
              new Rectangle2D.Double(centre - width / 2, y, width, row.size().height));
      y += row.size().height + GAP;
    }
  }
}
