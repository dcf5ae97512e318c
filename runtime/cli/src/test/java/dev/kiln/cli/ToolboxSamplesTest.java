package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static dev.kiln.cli.SamplesTest.decimals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Runs the samples that draw figures, and checks them against mathematics or plain Java. */
class ToolboxSamplesTest extends Workspace {
  @Test
  void theGyreCarriesItsDyeAlongTheStreamFunctionsContours() throws IOException {
    // Every fourth point of the dye, each way, stands for the rest.
    double[] centre = new double[2];
    for (int i = 0; i < 20; i++) {
      for (int j = 0; j < 20; j++) {
        double x = 0.9 + 0.2 * (4 * i + 1.5) / 79;
        double y = 0.4 + 0.2 * (4 * j + 1.5) / 79;
        for (int step = 0; step < 360; step++) {
          double[] start = velocity(x, y, step * 0.05);
          double[] middle =
              velocity(x + 0.025 * start[0], y + 0.025 * start[1], (step + 0.5) * 0.05);
          x += 0.05 * middle[0];
          y += 0.05 * middle[1];
        }
        centre[0] += x / 400;
        centre[1] += y / 400;
      }
    }
    Path file = folder.resolve("gyre.png");

    String out = kiln("run", ROOT.resolve("samples/VectorField.java"), file).succeeds().out();

    assertThat(out).startsWith("Cannot open a window");
    assertThat(decimals(out.lines().toList().get(1))).containsExactly(centre, within(5e-3));
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(2000);
  }

  /** By differences, so that the sample's own derivatives are checked too. */
  private static double[] velocity(double x, double y, double t) {
    double h = 1e-5;
    return new double[] {
      (stream(x, y - h, t) - stream(x, y + h, t)) / (2 * h),
      (stream(x + h, y, t) - stream(x - h, y, t)) / (2 * h)
    };
  }

  private static double stream(double x, double y, double t) {
    double a = 0.25 * Math.sin(Math.PI * t / 5);
    return 0.1 * Math.sin(Math.PI * (a * x * x + (1 - 2 * a) * x)) * Math.sin(Math.PI * y);
  }

  @Test
  void theEdgeOfADiscIsAThinRing() throws IOException {
    int radius = 40;
    BufferedImage disc = new BufferedImage(140, 120, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < disc.getHeight(); y++) {
      for (int x = 0; x < disc.getWidth(); x++) {
        disc.setRGB(x, y, Math.hypot(x - 70, y - 60) < radius ? 0xFFCC00 : 0x000040);
      }
    }
    Path image = folder.resolve("disc.png");
    ImageIO.write(disc, "png", image.toFile());
    Path file = folder.resolve("edges.svg");

    String out =
        kiln("run", ROOT.resolve("samples/Edges.java"), image, "-o", file).succeeds().out();

    // A ring has 4√2 r pixels if they may touch at their corners, and 8 r if they may not.
    assertThat(Double.parseDouble(out.substring(0, out.indexOf(' '))))
        .isBetween(4 * Math.sqrt(2) * radius, 8.0 * radius);
    assertThat(file).content().contains(">Edges<", ">Brightness per pixel<");
  }

  @Test
  void withNoImageTheEdgeSampleRendersOne() throws IOException {
    Path file = folder.resolve("edges.png");

    String out = kiln("run", ROOT.resolve("samples/Edges.java"), "-o", file).succeeds().out();

    // More than the ball's outline, and far less than the noise would give.
    assertThat(Integer.parseInt(out.substring(0, out.indexOf(' ')))).isBetween(600, 400 * 340 / 20);
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(2160);
  }

  @Test
  void theGaussianFitIsThePriorConditionedOnEachReadingInTurn() {
    Random random = new Random(3);
    double[] days = random.doubles(60, 0, 7).map(day -> day < 4 ? day : day + 3).toArray();
    double[] times =
        IntStream.range(0, 63)
            .mapToDouble(i -> i < 60 ? days[i] : new int[] {2, 6, 14}[i - 60])
            .toArray();
    double[] mean = new double[63];
    double[][] covariance = new double[63][63];
    for (int i = 0; i < 63; i++) {
      for (int j = 0; j < 63; j++) {
        double gap = times[i] - times[j];
        covariance[i][j] = Math.exp(-Math.pow(Math.sin(Math.PI * gap / 2), 2) - gap * gap / 32);
      }
    }
    for (int k = 0; k < 60; k++) {
      double t = days[k];
      double signal = (1 + 0.3 * Math.sin(t / 2)) * Math.sin(Math.PI * t) + 0.5 * Math.cos(t / 2);
      double surprise = random.nextGaussian(signal, 0.2) - mean[k];
      double[] row = covariance[k].clone();
      for (int i = 0; i < 63; i++) {
        double gain = row[i] / (row[k] + 0.04);
        mean[i] += gain * surprise;
        for (int j = 0; j < 63; j++) {
          covariance[i][j] -= gain * row[j];
        }
      }
    }
    Path file = folder.resolve("fit.svg");

    String out = kiln("run", ROOT.resolve("samples/GaussianFit.java"), file).succeeds().out();

    for (int q = 0; q < 3; q++) {
      assertThat(decimals(out.lines().toList().get(q)))
          .containsExactly(
              new double[] {mean[60 + q], Math.sqrt(covariance[60 + q][60 + q])}, within(1e-9));
    }
    assertThat(file).content().contains(">95% credible band<");
  }
}
