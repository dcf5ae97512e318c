package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.Images.Match;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Objects;

/**
 * Scores a template at each place where it fits. The image has a plane for each channel, and {@code
 * taps} says how far each value of the template lies from its first. Sums are in {@code double},
 * since a template has thousands of values and a variance cancels.
 */
final class TemplateMatching {
  private TemplateMatching() {}

  static NDArray match(NDArray image, NDArray template, Match match) {
    ImageShape s = ImageShape.of(image);
    ImageShape t = ImageShape.of(Objects.requireNonNull(template, "The template is null."));
    Objects.requireNonNull(match, "The kind of match is null.");
    if (t.height() > s.height() || t.width() > s.width() || t.channels() != s.channels()) {
      throw new IllegalArgumentException(
          "The template, %s, must fit inside the image, %s, and have as many channels."
              .formatted(Shapes.describe(template.shape()), Shapes.describe(image.shape())));
    }
    return score(s.colours(image), t.colours(template), match);
  }

  private static NDArray score(NDArray image, NDArray template, Match match) {
    ImageShape s = ImageShape.of(image);
    ImageShape t = ImageShape.of(template);
    ImageValues.requireFinite("template", template);
    double[] in = Flat.doubles(s.planes(ImageValues.scaled(image)));
    NDArray values = t.planes(ImageValues.scaled(template)).astype(DType.F64);
    int[] taps = taps(s, t);
    int h = s.height() - t.height() + 1;
    int w = s.width() - t.width() + 1;
    double[] out = Flat.newDoubles(h, w);
    if (match == Match.CORRELATION) {
      TemplateMatchingKernels.correlation(in, s.width(), taps, standardised(values), h, w, out);
    } else {
      boolean squared = match == Match.SQUARED_DIFFERENCE;
      TemplateMatchingKernels.difference(
          in, s.width(), taps, Flat.doubles(values), squared, h, w, out);
    }
    return Numbers.as(Flat.wrap(out, h, w), ImageValues.resultType(image));
  }

  /** Pearson's correlation with a template whose mean is 0 and whose length is 1. */
  @Kernel
  static void correlation(
      double[] in, int down, int[] taps, double[] template, int h, int w, double[] out) {
    for (@Parallel int y = 0; y < h; y++) {
      for (@Parallel int x = 0; x < w; x++) {
        int at = y * down + x;
        // Measured from one of its own values, a flat patch has a spread of exactly 0.
        double origin = in[at];
        double sum = 0;
        double squares = 0;
        double product = 0;
        for (int k = 0; k < taps.length; k++) {
          double v = in[at + taps[k]] - origin;
          sum += v;
          squares += v * v;
          product += v * template[k];
        }
        double spread = squares - sum * sum / taps.length;
        out[y * w + x] = spread <= 0 ? 0 : Math.max(-1, Math.min(1, product / Math.sqrt(spread)));
      }
    }
  }

  @Kernel
  static void difference(
      double[] in,
      int down,
      int[] taps,
      double[] template,
      boolean squared,
      int h,
      int w,
      double[] out) {
    for (@Parallel int y = 0; y < h; y++) {
      for (@Parallel int x = 0; x < w; x++) {
        double sum = 0;
        for (int k = 0; k < taps.length; k++) {
          double d = in[y * down + x + taps[k]] - template[k];
          sum += squared ? d * d : Math.abs(d);
        }
        out[y * w + x] = sum;
      }
    }
  }

  private static int[] taps(ImageShape image, ImageShape template) {
    int[] taps = Flat.newInts(template.height(), template.rowLength());
    int k = 0;
    for (int c = 0; c < template.channels(); c++) {
      for (int y = 0; y < template.height(); y++) {
        for (int x = 0; x < template.width(); x++) {
          taps[k++] = (c * image.height() + y) * image.width() + x;
        }
      }
    }
    return taps;
  }

  private static double[] standardised(NDArray template) {
    if (template.min().getDouble() == template.max().getDouble()) {
      throw new IllegalArgumentException(
          "The template has one value throughout, so nothing correlates with it;"
              + " use Match.SQUARED_DIFFERENCE.");
    }
    NDArray centred = template.sub(template.mean());
    return Flat.doubles(centred.div(centred.square().sum().sqrt()));
  }
}
