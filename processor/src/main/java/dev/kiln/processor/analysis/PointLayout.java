package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What tiles read of one point of a pair. The runtime packs a point as its values, and then for
 * each feature the element of every plane.
 *
 * @param point the kernel's parameter, which is also a plane if tiles read its elements
 * @param values numbers that are computed once per point
 * @param planes arrays with an element per feature
 */
public record PointLayout(Var point, List<Var> values, List<Var> planes) {
  /** A point as the user gave it. */
  public static PointLayout plain(Var point) {
    return new PointLayout(point, List.of(), List.of(point));
  }

  /** How the parts of a pair's two points vary across a tile. */
  public static Map<Var, Level> levels(PointLayout first, PointLayout second) {
    Map<Var, Level> levels = new HashMap<>();
    first.parts().forEach(part -> levels.put(part, Level.ROW));
    second.parts().forEach(part -> levels.put(part, Level.COLUMN));
    return levels;
  }

  /** Every variable that stands for the point or a part of it. */
  public List<Var> parts() {
    return Stream.of(List.of(point), values, planes).flatMap(List::stream).distinct().toList();
  }
}
