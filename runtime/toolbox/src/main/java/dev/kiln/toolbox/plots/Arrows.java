package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Shapes;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;

/** A vector field: an arrow centred on each point, along the way that the point would move. */
public final class Arrows implements Layer {
  /** More arrows along a side cannot be told apart. */
  private static final int MOST_PER_SIDE = 50;

  /** The longest arrow, as a share of the distance between neighbours, and at most in units. */
  private static final double FILL = 1.1;

  private static final double LONGEST = 60;

  private static final double HALF_SHAFT = 0.6;
  private static final double HALF_HEAD = 2.7;
  private static final double HEAD = 7;

  private record Arrow(double x, double y, double u, double v) {}

  private final List<Arrow> arrows;

  /** What the vectors are multiplied by, or NaN to fit the longest between its neighbours. */
  private final double factor;

  private Arrows(List<Arrow> arrows, double factor) {
    this.arrows = arrows;
    this.factor = factor;
  }

  /** Copies a field on a grid, if {@code u} is a matrix, and else at scattered points. */
  public static Arrows of(NDArray x, NDArray y, NDArray u, NDArray v) {
    if (!Arrays.equals(u.shape(), v.shape())) {
      throw Inputs.wrongShape(
          "v of a vector field", "have u's shape " + Shapes.describe(u.shape()), v);
    }
    // A single column is a list of vectors, unless there is only one x for it.
    boolean onGrid = u.rank() == 2 && (u.shape()[1] != 1 || x.size() == 1);
    return new Arrows(onGrid ? onGrid(x, y, u, v) : scattered(x, y, u, v), Double.NaN);
  }

  private static List<Arrow> onGrid(NDArray x, NDArray y, NDArray u, NDArray v) {
    double[] xs = Inputs.vector("x of a vector field", x, u.shape()[1], "column of u");
    double[] ys = Inputs.vector("y of a vector field", y, u.shape()[0], "row of u");
    Inputs.real("u of a vector field", u);
    Inputs.real("v of a vector field", v);
    int rowStep = Math.ceilDiv(ys.length, MOST_PER_SIDE);
    int columnStep = Math.ceilDiv(xs.length, MOST_PER_SIDE);
    List<Arrow> arrows = new ArrayList<>();
    for (int i = rowStep / 2; i < ys.length; i += rowStep) {
      for (int j = columnStep / 2; j < xs.length; j += columnStep) {
        arrows.add(new Arrow(xs[j], ys[i], u.getDouble(i, j), v.getDouble(i, j)));
      }
    }
    return arrows;
  }

  private static List<Arrow> scattered(NDArray x, NDArray y, NDArray u, NDArray v) {
    double[] xs = Inputs.vector("x of a vector field", x);
    double[] ys = Inputs.vector("y of a vector field", y, xs.length, "x");
    double[] us = Inputs.vector("u of a vector field", u, xs.length, "x");
    double[] vs = Inputs.vector("v of a vector field", v, xs.length, "x");
    List<Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      arrows.add(new Arrow(xs[i], ys[i], us[i], vs[i]));
    }
    return arrows;
  }

  /** The same field, with each arrow this many times its vector in the units of the axes. */
  public Arrows scaled(double by) {
    if (!(by > 0) || Double.isInfinite(by)) {
      throw new IllegalArgumentException(
          "The scale of arrows must be positive and finite, not " + by + ".");
    }
    return new Arrows(arrows, by);
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    for (Arrow arrow : arrows) {
      if (x.shows(arrow.x()) && y.shows(arrow.y())) {
        if (Double.isNaN(factor)) {
          x.anchor(arrow.x());
          y.anchor(arrow.y());
        } else {
          x.point(arrow.x());
          y.point(arrow.y());
          if (Double.isFinite(arrow.u()) && Double.isFinite(arrow.v())) {
            x.around(arrow.x(), factor * arrow.u());
            y.around(arrow.y(), factor * arrow.v());
          }
        }
      }
    }
  }

  @Override
  public double reach(Extent x, Extent y, Rectangle2D plot) {
    long inside = arrows.stream().filter(a -> x.admits(a.x()) && y.admits(a.y())).count();
    return Double.isNaN(factor) && inside > 0 ? room(plot, inside) / 2 + HALF_HEAD : 0;
  }

  /** The length of the longest arrow, when that many share a plot. */
  private static double room(Rectangle2D plot, long count) {
    return Math.min(FILL * Math.sqrt(plot.getWidth() * plot.getHeight() / count), LONGEST);
  }

  @Override
  public void addTo(Stage stage, Style style) {
    List<Arrow> seen = new ArrayList<>();
    int inside = 0;
    double longest = 0;
    for (Arrow arrow : arrows) {
      double across = stage.x.place(arrow.x());
      double up = stage.y.place(arrow.y());
      if (across >= 0 && across <= 1 && up >= 0 && up <= 1) {
        inside++;
        double dx = arrow.u() * stage.x.slope(arrow.x()) * stage.area.getWidth();
        double dy = -arrow.v() * stage.y.slope(arrow.y()) * stage.area.getHeight();
        if (Double.isFinite(Math.hypot(dx, dy))) {
          seen.add(new Arrow(stage.across(across), stage.down(up), dx, dy));
          longest = Math.max(longest, Math.hypot(dx, dy));
        }
      }
    }
    double room = room(stage.area, inside);
    Path2D all = new Path2D.Float();
    for (Arrow arrow : seen) {
      double size = Math.hypot(arrow.u(), arrow.v());
      if (size > 0) {
        double length = Double.isNaN(factor) ? size / longest * room : size * factor;
        AffineTransform place = AffineTransform.getTranslateInstance(arrow.x(), arrow.y());
        place.rotate(Math.atan2(arrow.v(), arrow.u()));
        all.append(outline(Math.min(length, Short.MAX_VALUE)).getPathIterator(place), false);
      }
    }
    stage.fill(all, new Color(style.rgb()));
  }

  /** An arrow along x, centred on the origin. A short one shrinks whole, and keeps its shape. */
  private static Shape outline(double length) {
    double size = Math.min(1, length / (2 * HEAD));
    double tip = length / 2;
    double neck = tip - HEAD * size;
    Path2D path = new Path2D.Double();
    path.moveTo(-tip, -HALF_SHAFT * size);
    path.lineTo(neck, -HALF_SHAFT * size);
    path.lineTo(neck, -HALF_HEAD * size);
    path.lineTo(tip, 0);
    path.lineTo(neck, HALF_HEAD * size);
    path.lineTo(neck, HALF_SHAFT * size);
    path.lineTo(-tip, HALF_SHAFT * size);
    path.closePath();
    return path;
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.of(
        new LegendItem(style.label(), null, null, null, outline(20), new Color(style.rgb())));
  }
}
