package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Runs the samples of map and loop kernels, and checks them against mathematics or plain Java. */
class SamplesTest extends Workspace {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

  @Test
  void saxpyMakesTheOddNumbers() {
    assertThat(run("Saxpy").lines())
        .containsExactly("y starts [1.0, 3.0, 5.0, 7.0]", "Its sum is 1000000000000");
  }

  @Test
  void blackScholesGivesTheDiscountedExpectedPayoff() {
    double[] expected = new double[7];
    for (int i = 0; i < 6; i++) {
      expected[i] = expectedPayoff(90 + 10 * (i % 3), i < 3 ? 0.5 : 1);
      expected[6] += expected[i];
    }

    String out = run("BlackScholes");

    assertThat(decimals(out)).containsExactly(expected, within(1e-4));
    assertThat(out).contains("From floats: F32");
  }

  @Test
  void mandelbrotIsBlackWherePlainJavaDoesNotEscape() throws IOException {
    Path file = folder.resolve("set.png");
    kiln("run", ROOT.resolve("samples/Mandelbrot.java"), file).succeeds();
    BufferedImage image = ImageIO.read(file.toFile());

    int black = 0;
    int wrong = 0;
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        boolean isBlack = (image.getRGB(column, row) & 0xffffff) == 0;
        double im = -1.2 + (image.getHeight() - row - 0.5) / 400;
        black += isBlack ? 1 : 0;
        wrong += isBlack == staysBounded(-2.2 + (column + 0.5) / 400, im) ? 0 : 1;
      }
    }
    assertThat(wrong).isZero();
    // The set's area is 1.5066, and a few points take more than 500 steps to leave.
    assertThat(black / (400.0 * 400)).isBetween(1.5, 1.53);
  }

  @Test
  void theRingOfPlanetsMakesAQuarterTurn() {
    assertThat(run("NBody")).contains("Radius 1.00000, turned by 90.000 degrees");
  }

  @Test
  void heatDecaysByTheStencilsEigenvalue() {
    double perStep = 1 - 8 * 0.2 * Math.pow(Math.sin(Math.PI / 256), 2);

    double[] printed = decimals(run("Heat"));

    assertThat(printed[0]).isCloseTo(100 * Math.pow(perStep, 1000), within(1e-9));
    assertThat(printed[1]).isCloseTo(printed[0], within(1e-2));
  }

  @Test
  void monteCarloThrowsTheDartsOfSplittableRandom() {
    SplittableRandom random = new SplittableRandom(42);
    int inside = 0;
    for (int i = 0; i < 20_000_000; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      inside += x * x + y * y < 1 ? 1 : 0;
    }

    String out = run("MonteCarloPi");

    assertThat(out).startsWith(inside + " of 20000000 darts hit");
    assertThat(decimals(out)[0]).isCloseTo(Math.PI, within(2e-3));
  }

  @Test
  void rainfallGivesArrayFiresTotals() {
    assertThat(run("Rainfall").lines())
        .containsExactly("By site: [8, 22, 22, 5]", "By day: [14, 6, 3, 0, 0, 11, 8, 5, 10]");
  }

  @Test
  void quadratureGivesTheErrorFunctionAndExactPowers() {
    double[][] lines =
        run("GaussLegendre").lines().map(SamplesTest::decimals).toArray(double[][]::new);

    assertThat(lines[1])
        .containsExactly(new double[] {0.5204998778, 0.8427007929, 0.9953222650}, within(1e-8));
    assertThat(lines[2]).containsExactly(new double[] {1 / 64.0, 1 / 4.0, 4}, within(1e-8));
    assertThat(lines[3]).containsExactly(new double[] {1 / 2048.0, 1 / 8.0, 32}, within(1e-8));
  }

  private static String run(String sample) {
    return kiln("run", ROOT.resolve("samples/" + sample + ".java")).succeeds().out();
  }

  static double[] decimals(String text) {
    return DECIMAL
        .matcher(text)
        .results()
        .mapToDouble(m -> Double.parseDouble(m.group()))
        .toArray();
  }

  /** Integrates a call's payoff over the log-normal price, from 100 at 5% with 20% volatility. */
  private static double expectedPayoff(double strike, double years) {
    double step = 1e-4;
    double sum = 0;
    for (int i = -100_000; i <= 100_000; i++) {
      double z = i * step;
      double price = 100 * Math.exp((0.05 - 0.02) * years + 0.2 * Math.sqrt(years) * z);
      sum += Math.max(0, price - strike) * Math.exp(-z * z / 2);
    }
    return Math.exp(-0.05 * years) * sum * step / Math.sqrt(2 * Math.PI);
  }

  private static boolean staysBounded(double re, double im) {
    double x = re;
    double y = im;
    for (int step = 0; step < 500; step++) {
      if (x * x + y * y > 4) {
        return false;
      }
      double next = x * x - y * y + re;
      y = 2 * x * y + im;
      x = next;
    }
    return true;
  }
}
