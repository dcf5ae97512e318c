package dev.kiln.toolbox.plots;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** Drawings in equal cells, row by row, under one title. */
public record Grid(String title, int columns, List<Drawing> cells) implements Drawing {
  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    double top = area.getY();
    if (!title.isEmpty()) {
      Heading heading = new Heading(canvas, area.getWidth()).title(title, Theme.GRID_TITLE);
      heading.draw(area.getCenterX(), top + Theme.MARGIN);
      top += Theme.MARGIN + heading.height();
    }
    double width = area.getWidth() / columns;
    double height = (area.getMaxY() - top) / Math.ceilDiv(cells.size(), columns);
    for (int i = 0; i < cells.size(); i++) {
      int row = i / columns;
      int column = i % columns;
      cells
          .get(i)
          .draw(
              canvas,
              new Rectangle2D.Double(
                  area.getX() + column * width, top + row * height, width, height));
    }
  }
}
