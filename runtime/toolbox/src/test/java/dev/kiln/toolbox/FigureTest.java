package dev.kiln.toolbox;

import static dev.kiln.toolbox.Refusals.refused;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class FigureTest {
  private static final int WHITE = 0xFFFFFF;
  private static final int DARK = 0x440154;
  private static final int MIDDLE = 0x21918C;
  private static final int YELLOW = 0xFDE725;
  private static final int NOT_FINITE = 0xE8262A;
  private static final int MAGENTA = 0xFF00FF;

  @TempDir Path folder;

  private static NDArray v(double... values) {
    return NDArray.of(values);
  }

  /** A picture, and the box around all in it that is not white. */
  private record Shot(BufferedImage image, int left, int top, int right, int bottom) {
    /** The colour at a share of the way across and up the box. */
    int at(double across, double up) {
      return image.getRGB(
              (int) (left + across * (right - left)), (int) (bottom - up * (bottom - top)))
          & WHITE;
    }

    /** Whether anything is drawn within two pixels of there. */
    boolean inked(double across, double up) {
      return IntStream.rangeClosed(-2, 2)
          .anyMatch(d -> at(across, up + d / (double) (bottom - top)) != WHITE);
    }

    long count(int rgb) {
      int width = image.getWidth();
      return IntStream.of(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
          .filter(pixel -> (pixel & WHITE) == rgb)
          .count();
    }
  }

  private Shot shoot(Figure figure) throws IOException {
    Path file = folder.resolve("figure.png");
    figure.save(file);
    BufferedImage image = ImageIO.read(file.toFile());
    int[] box = {image.getWidth(), image.getHeight(), 0, 0};
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if ((image.getRGB(x, y) & WHITE) != WHITE) {
          box =
              new int[] {Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), y + 1};
        }
      }
    }
    return new Shot(image, box[0], box[1], box[2], box[3]);
  }

  private Shot bare(Figure figure) throws IOException {
    return shoot(figure.hideAxes().size(400, 300));
  }

  /** Draws a figure with fixed limits, and takes the whole plot as the box. */
  private Shot plot(Figure figure) throws IOException {
    Shot full = bare(new Figure().band(v(0, 1), v(-1, -1), v(2, 2)).yLimits(0, 1));
    return new Shot(bare(figure).image(), full.left(), full.top(), full.right(), full.bottom());
  }

  private List<String> texts(Figure figure) throws Exception {
    Path file = folder.resolve("figure.svg");
    figure.save(file);
    NodeList nodes =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagNameNS("http://www.w3.org/2000/svg", "text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void aLinePassesThroughItsPointsAndBreaksAtNan() throws IOException {
    Shot shot =
        plot(
            new Figure()
                .line(v(0, 4, 5, 6, 7, 8), v(0, 8, NaN, 2, POSITIVE_INFINITY, 5))
                .xLimits(0, 10)
                .yLimits(0, 10));

    assertThat(shot.inked(0.2, 0.4)).isTrue();
    assertThat(shot.inked(0.2, 0.5)).isFalse();
    assertThat(shot.inked(0.5, 0.5)).as("the gap").isFalse();
    assertThat(shot.inked(0.6, 0.2)).as("a point between gaps").isTrue();
  }

  @Test
  void aLongLineKeepsItsOneSpike() throws IOException {
    double[] y = new double[100_001];
    y[30_000] = 1;

    Shot shot =
        plot(
            new Figure().line(NDArray.linspace(0, 1, y.length), v(y)).xLimits(0, 1).yLimits(-1, 1));

    assertThat(shot.inked(0.3, 0.9)).isTrue();
    assertThat(shot.inked(0.6, 0.9)).isFalse();
  }

  @Test
  void logarithmicAndReversedAxesPlaceTheirPoints() throws IOException {
    Shot shot =
        plot(
            new Figure()
                .scatter(v(10, -1), v(1, 1))
                .color(MAGENTA)
                .logX()
                .xLimits(1, 1e4)
                .yLimits(10, 0));

    assertThat(shot.at(0.25, 0.9)).isEqualTo(MAGENTA);
    assertThat(shot.count(MAGENTA)).as("one dot").isBetween(10L, 30L);
  }

  @Test
  void aCloudOfPointsIsWhereItsPointsAre() throws IOException {
    NDArray x = NDArray.uniform(1, 0, 0.3, DType.F64, 20_000);
    NDArray y = NDArray.uniform(2, 0.6, 0.9, DType.F64, 20_000);

    Shot shot = plot(new Figure().scatter(x, y).color(MAGENTA).xLimits(0, 1).yLimits(0, 1));

    assertThat(List.of(shot.at(0.15, 0.75), shot.at(0.15, 0.25), shot.at(0.85, 0.75)))
        .containsExactly(MAGENTA, WHITE, WHITE);
  }

  @Test
  void aBandLiesBetweenItsCurvesAndUnderLaterLayers() throws IOException {
    Shot shot =
        plot(
            new Figure()
                .band(
                    v(0, 0.4, 0.5, 0.6, 1),
                    v(0.2, 0.2, NaN, 0.2, 0.2),
                    v(0.6, 0.6, 0.6, POSITIVE_INFINITY, POSITIVE_INFINITY))
                .scatter(v(0.3), v(0.4))
                .color(MAGENTA)
                .yLimits(0, 1));

    assertThat(List.of(shot.inked(0.1, 0.1), shot.inked(0.1, 0.4), shot.inked(0.1, 0.7)))
        .containsExactly(false, true, false);
    assertThat(shot.inked(0.5, 0.4)).as("the gap").isFalse();
    assertThat(shot.inked(0.8, 0.97)).as("towards infinity").isTrue();
    assertThat(shot.at(0.3, 0.4)).isEqualTo(MAGENTA);
  }

  @Test
  void barsAreAsHighAsTheirCountsOfFiniteValues() throws IOException {
    Shot shot =
        plot(
            new Figure()
                .histogram(v(0, 0.1, 0.2, 2, NaN, POSITIVE_INFINITY), 2)
                .xLimits(0, 2)
                .yLimits(0, 4));

    assertThat(List.of(shot.inked(0.25, 0.72), shot.inked(0.25, 0.78)))
        .containsExactly(true, false);
    assertThat(List.of(shot.inked(0.75, 0.22), shot.inked(0.75, 0.28)))
        .containsExactly(true, false);
  }

  @Test
  void anArrowIsCentredOnItsPointAndHasItsHeadInFront() throws IOException {
    Shot slanted =
        plot(new Figure().vectors(v(5), v(5), v(2), v(1), 2).xLimits(0, 10).yLimits(0, 10));
    Shot level = bare(new Figure().vectors(v(5), v(5), v(-1), v(0)));

    assertThat(List.of(slanted.inked(0.32, 0.41), slanted.inked(0.68, 0.59))).containsOnly(true);
    assertThat(List.of(slanted.inked(0.68, 0.41), slanted.inked(0.74, 0.62))).containsOnly(false);
    assertThat(level.at(0.1, 0.75)).as("the head").isNotEqualTo(WHITE);
    assertThat(level.at(0.9, 0.75)).isEqualTo(WHITE);
  }

  /** Arrows that are whole leave the edge of the plot white. */
  @Test
  void automaticLimitsIncludeTheArrows() throws IOException {
    List<Figure> figures = new ArrayList<>();
    for (int side : new int[] {2, 3, 10}) {
      NDArray x = NDArray.linspace(1, 3, side);
      NDArray u = NDArray.ones(DType.F64, side, side);
      figures.add(new Figure().vectors(x, x, u, u.neg()));
      figures.add(new Figure().vectors(x, x, u.mul(0), u).logY());
      figures.add(new Figure().vectors(x, x, u, u.mul(0)).yLimits(1.5, 4));
      figures.add(new Figure().vectors(x, x, u, u.neg(), 2));
      figures.add(new Figure().vectors(x, x, u, u, 2).logX().logY());
    }
    for (Figure figure : figures) {
      Shot plot = plot(figure);
      Shot ink = bare(figure);
      assertThat(
              List.of(
                  ink.left() - plot.left(),
                  ink.top() - plot.top(),
                  plot.right() - ink.right(),
                  plot.bottom() - ink.bottom()))
          .as("the gaps around figure %d", figures.indexOf(figure))
          .allMatch(gap -> gap > 0 && gap < 200);
    }
  }

  @Test
  void aGridOfVectorsHasItsRowsAlongY() throws IOException {
    NDArray u = NDArray.of(new double[][] {{0, 0, 1}, {NaN, 0, 0}});

    Shot shot = plot(new Figure().vectors(v(2, 5, 8), v(3, 7), u, u).xLimits(0, 10).yLimits(0, 10));

    assertThat(List.of(shot.inked(0.8, 0.3), shot.inked(0.8, 0.7), shot.inked(0.2, 0.7)))
        .containsExactly(true, false, false);
  }

  @Test
  void aHeatMapHasRowZeroOnTopUnlessItHasCoordinates() throws IOException {
    NDArray values = NDArray.of(new double[][] {{-1e308, 1e308}, {0, NaN}});

    Shot plain = bare(new Figure().heatMap(values));
    Shot placed = bare(new Figure().heatMap(v(2, 1), v(0, 1), values));

    assertThat(corners(plain)).containsExactly(DARK, YELLOW, MIDDLE, NOT_FINITE);
    assertThat(corners(placed)).containsExactly(NOT_FINITE, MIDDLE, YELLOW, DARK);
  }

  private static List<Integer> corners(Shot shot) {
    return List.of(shot.at(0.1, 0.8), shot.at(0.6, 0.8), shot.at(0.1, 0.2), shot.at(0.6, 0.2));
  }

  @Test
  void theColourScaleTakesLimitsLogarithmsAndOtherColours() throws IOException {
    NDArray values = NDArray.of(new double[][] {{1, 100}, {10, 0}});

    assertThat(corners(bare(new Figure().heatMap(values).logColor())))
        .containsExactly(DARK, YELLOW, MIDDLE, NOT_FINITE);
    assertThat(corners(bare(new Figure().heatMap(values).colorLimits(1, 19))))
        .containsExactly(DARK, YELLOW, MIDDLE, DARK);
    assertThat(corners(bare(new Figure().heatMap(values).colorMap(ColorMap.DIVERGING))).getLast())
        .isEqualTo(0xF7F7F7);
    assertThat(bare(new Figure().scatter(v(0, 1), v(0, 1), v(3, 4)).colorLimits(4, 5)).count(DARK))
        .isGreaterThan(
            bare(new Figure().scatter(v(0, 1), v(0, 1), v(5, 6)).colorLimits(4, 5)).count(DARK));
  }

  @Test
  void aLargeHeatMapHidesNoNanAndAConstantOneIsEven() throws IOException {
    NDArray values = NDArray.full(DType.F32, 0.1, 2501, 700);
    Shot even = bare(new Figure().heatMap(values));
    assertThat(corners(even)).containsOnly(MIDDLE);

    for (int row : new int[] {0, 1234, 2500}) {
      values.setDouble(NaN, row, row % 700);
    }
    long key = 16 * 16;
    assertThat(bare(new Figure().heatMap(values)).count(NOT_FINITE)).isEqualTo(key + 3);
  }

  @Test
  void anImageKeepsItsColoursAndItsShape() throws IOException {
    byte full = (byte) 255;
    NDArray rgba =
        NDArray.of(new byte[] {full, 0, full, full, 0, 0, 0, 51}, 1, 2, 4).astype(DType.U8);

    Shot colour = bare(new Figure().image(rgba));
    Shot grey = bare(new Figure().image(NDArray.of(new float[][] {{-1, 0.2f}, {Float.NaN, 0.8f}})));

    assertThat(List.of(colour.at(0.25, 0.5), colour.at(0.75, 0.5)))
        .containsExactly(MAGENTA, 0xCCCCCC);
    assertThat(colour.right() - colour.left()).isEqualTo(2 * (colour.bottom() - colour.top()));
    assertThat(corners(grey)).containsExactly(0, 0x333333, NOT_FINITE, 0xCCCCCC);
  }

  @Test
  void aGridFillsRowByRowWithFiguresAsTheyWere() throws IOException {
    NDArray pixel = NDArray.zeros(DType.F64, 1, 1);
    Figure[] cells = new Figure[3];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new Figure().image(pixel.fill(0.2 * i)).hideAxes();
    }
    Figure grid = Figure.grid(2, cells);
    cells[0].image(pixel);

    assertThat(corners(shoot(grid))).containsExactly(0, 0x333333, 0x666666, WHITE);
  }

  @Test
  void aScaleMultipliesThePixels() throws IOException {
    Path file = folder.resolve("PRINT.PNG");

    new Figure().size(200, 100).save(file, 2.5);

    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 250);
  }

  @Test
  void everyLabelIsTextInSvg() throws Exception {
    Figure figure =
        new Figure()
            .scatter(v(1, 1000), v(-1, 1), v(0, 50))
            .label("</text> & \"more\"")
            .title("a < b ]]> 𝛼\n\nsecond\0line")
            .xLabel("Größe (µm)")
            .yLabel("two\nlines")
            .colorLabel("温度")
            .logX();

    assertThat(texts(Figure.grid(1, figure).title("All")))
        .contains(
            "All",
            "</text> & \"more\"",
            "a < b ]]> 𝛼",
            "second line",
            "Größe (µm)",
            "two lines",
            "温度",
            "10³",
            "−1.0",
            "50");
  }

  @Test
  void largeDataMakesASmallSvg() throws IOException {
    NDArray noise = NDArray.uniform(1, 0, 1, DType.F32, 1500, 1500);
    NDArray some = noise.flatten().slice(0, 0, 200_000, 1);
    NDArray steps = NDArray.arange(some.size());
    Path file = folder.resolve("large.svg");

    for (Figure figure :
        List.of(
            new Figure().heatMap(noise),
            new Figure().line(steps, some).band(steps, some, some.add(1)),
            new Figure().scatter(steps, some),
            new Figure()
                .vectors(steps.slice(0, 0, 1500, 1), steps.slice(0, 0, 1500, 1), noise, noise))) {
      figure.save(file);
      assertThat(Files.size(file)).isBetween(10_000L, 600_000L);
    }
  }

  @Test
  void awkwardDataAlwaysGivesLabelledAxes() throws Exception {
    double[] awkward = {
      0,
      -0.0,
      1,
      Math.nextUp(1.0),
      -3,
      1e-320,
      1e300,
      Double.MAX_VALUE,
      -Double.MAX_VALUE,
      NaN,
      POSITIVE_INFINITY
    };
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 72; trial++) {
      int count = random.nextInt(4);
      NDArray[] a = new NDArray[3];
      for (int k = 0; k < a.length; k++) {
        a[k] =
            v(
                DoubleStream.generate(() -> awkward[random.nextInt(awkward.length)])
                    .limit(count)
                    .toArray());
      }
      Figure figure = new Figure().size(random.nextInt(100, 300), random.nextInt(100, 300));
      switch (trial % 6) {
        case 0 -> figure.line(a[0], a[1]).dashed().label("line");
        case 1 -> figure.scatter(a[0], a[1], a[2]).logColor();
        case 2 -> figure.band(a[0], a[1], a[2]).equalScales();
        case 3 -> figure.histogram(a[0], 3);
        case 4 -> figure.vectors(a[0], a[1], a[2], a[0]);
        default -> figure.heatMap(a[0].expandDims(0)).colorMap(ColorMap.DIVERGING);
      }
      if (random.nextBoolean()) {
        figure.logX().logY();
      }

      figure.save(folder.resolve("awkward.png"));
      assertThat(texts(figure)).as("trial %d", trial).hasSizeGreaterThanOrEqualTo(2);
      assertThat(
              Files.readString(folder.resolve("figure.svg")).replaceAll("base64,[^\"]*|>NaN, ", ""))
          .as("trial %d", trial)
          .doesNotContain("NaN", "Infinity", "∞\"");
    }
  }

  @Test
  void mistakesAreNamed() {
    NDArray square = NDArray.zeros(DType.I32, 2, 2);
    refused(() -> new Figure().line(v(1, 2), v(1)), "y of a line", "2 and not 1");
    refused(() -> new Figure().scatter(square, v(1)), "x of a scatter plot", "2 x 2");
    refused(() -> new Figure().line(v(1), NDArray.complex(v(1), v(1))), "real", "C128");
    refused(() -> new Figure().heatMap(v(1)), "two axes", "[1]");
    refused(() -> new Figure().heatMap(v(1, 1), v(1, 2), square), "x of a heat map", "index 1");
    refused(() -> new Figure().image(square), "I32", "heat map");
    refused(() -> new Figure().image(NDArray.zeros(DType.U8, 3, 8, 8)), "3 x 8 x 8");
    refused(() -> new Figure().vectors(v(1), v(1, 2), square, square), "column of u");
    refused(() -> new Figure().vectors(v(1), v(1), v(1), v(1), 0), "positive");
    refused(() -> new Figure().histogram(v(1), 0), "one bin");
    refused(() -> new Figure().xLimits(1, 1), "differ");
    refused(() -> new Figure().yLimits(0, 1).logY(), "positive");
    refused(() -> new Figure().size(10, 500), "10 x 500");
    refused(() -> new Figure().line(v(1), v(1)).color(-1), "0xFFFFFFFF");
    refused(() -> Figure.grid(2), "one figure");
    refused(() -> new Figure().save(folder.resolve("a.pdf")), "a.pdf", ".png or .svg");
    refused(() -> new Figure().save(folder.resolve("a.png"), NaN), "scale");
    assertThatIllegalStateException()
        .isThrownBy(() -> new Figure().label("a"))
        .withMessageContaining("must follow");
    assertThatIllegalStateException()
        .isThrownBy(() -> Figure.grid(1, new Figure()).logX())
        .withMessageContaining("grid");
    assertThatThrownBy(() -> new Figure().save(folder.resolve("none/a.svg")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("a.svg");
    assertThat(folder).isEmptyDirectory();
  }
}
