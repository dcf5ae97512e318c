package dev.kiln.cli.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class HeatMapTest {
  private static final int DARK = 0x440154;
  private static final int MIDDLE = 0x21918C;
  private static final int YELLOW = 0xFDE725;
  private static final int RED = 0xE8262A;

  @TempDir Path folder;

  private BufferedImage draw(NDArray matrix) throws IOException {
    Path file = folder.resolve("map.png");
    HeatMap.save(matrix, new HeatMap.Labels("title", "rows", "columns"), file, _ -> {});
    return ImageIO.read(file.toFile());
  }

  /** Counts from a point a little inside the plot's top left corner. */
  private static int color(BufferedImage image, int x, int y) {
    return image.getRGB(150 + x, 150 + y) & 0xFFFFFF;
  }

  @Test
  void rowsRunDownAndNanStandsOut() throws IOException {
    BufferedImage image = draw(NDArray.of(new double[][] {{-1e308, 1e308}, {0, Double.NaN}}));

    assertThat(color(image, 10, 10)).isEqualTo(DARK);
    assertThat(color(image, 500, 10)).isEqualTo(YELLOW);
    assertThat(color(image, 10, 500)).isEqualTo(MIDDLE);
    assertThat(color(image, 500, 500)).isEqualTo(RED);
  }

  @Test
  void aConstantOrAllNanMatrixIsStillDrawn() throws IOException {
    assertThat(color(draw(NDArray.of(new double[][] {{7}})), 10, 10)).isEqualTo(MIDDLE);
    assertThat(color(draw(NDArray.of(new double[][] {{Double.NaN}})), 10, 10)).isEqualTo(RED);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsThePictureIsStillDrawnAndANoteGivesItsScale() throws Exception {
    Path points = Files.writeString(folder.resolve("x.csv"), "1\n3\n");
    Path file = folder.resolve("map.png");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "dev.kiln.cli.Main",
            "matrix",
            points.toString(),
            "--kernel=dot",
            "-o",
            file.toString());
    Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    builder.environment().put("FONTCONFIG_FILE", config.toString());

    Process process = builder.redirectErrorStream(true).start();

    assertThat(process.inputReader().readAllAsString()).contains("no font", "1.0 (dark) to 9.0");
    assertThat(process.waitFor()).isZero();
    assertThat(color(ImageIO.read(file.toFile()), 500, 500)).isEqualTo(YELLOW);
  }

  @Test
  void anEmptyMatrixIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> draw(NDArray.zeros(DType.F64, 0, 0)))
        .withMessageContaining("empty");
  }
}
