package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.Images.Connectivity;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Objects;

/**
 * Connected regions, by union and find. This is plain Java: as a stencil, a label would need a pass
 * for each step along a winding region, and here two passes serve for any image.
 */
final class Labelling {
  /** For each pixel, an earlier one of its region, or itself if it is the first. */
  private final int[] parent;

  private Labelling(int pixels) {
    parent = Flat.newInts(pixels);
  }

  static Images.Regions regions(NDArray image, Connectivity connectivity) {
    ImageShape s = ImageShape.of(image);
    Objects.requireNonNull(connectivity, "The connectivity is null.");
    if (s.channels() != 1) {
      throw new IllegalArgumentException(
          "Regions need one channel, but the image's shape is %s; try gray(image).gt(0.5)."
              .formatted(Shapes.describe(image.shape())));
    }
    boolean[] set = image.ne(0).toBooleanArray();
    Labelling forest = new Labelling(set.length);
    forest.joinNeighbours(set, s.width(), connectivity == Connectivity.EIGHT ? 1 : 0);
    int[] labels = forest.parent;
    int count = 0;
    for (int at = 0; at < set.length; at++) {
      // A parent comes earlier, so it already holds its label.
      labels[at] = !set[at] ? 0 : labels[at] == at ? ++count : labels[labels[at]];
    }
    return new Images.Regions(Flat.wrap(labels, s.height(), s.width()), count);
  }

  private void joinNeighbours(boolean[] set, int width, int reach) {
    for (int at = 0; at < set.length; at++) {
      if (!set[at]) {
        continue;
      }
      parent[at] = at;
      int x = at % width;
      if (x > 0 && set[at - 1]) {
        join(at, at - 1);
      }
      for (int dx = -reach; at >= width && dx <= reach; dx++) {
        if (x + dx >= 0 && x + dx < width && set[at - width + dx]) {
          join(at, at - width + dx);
        }
      }
    }
  }

  private void join(int a, int b) {
    int first = root(a);
    int second = root(b);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  private int root(int pixel) {
    int at = pixel;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
