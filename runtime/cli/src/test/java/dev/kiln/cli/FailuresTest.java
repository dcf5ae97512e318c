package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.NDArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets one message, which names it and the cure. */
class FailuresTest extends Workspace {
  private Path points() {
    return file("points.csv", "a,b,c\n1,2,3\n4,5,7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --standardize | Choose a kernel with --kernel NAME. The standard kernels are: ard,
          --kernel guassian | Did you mean 'gaussian'?
          --kernel RBF | Did you mean 'rbf'?
          --kernel poly | Did you mean 'polynomial'?
          --kernel nonesuch | 'nonesuch'. The standard kernels are
          --kernel polynomial | needs --param offset=VALUE --param degree=VALUE
          --kernel gaussian --param thtea=2 | Did you mean 'theta'?
          --kernel gaussian --param 2 | NAME=VALUE, not '2'. The kernel gaussian takes theta.
          --kernel gaussian --param theta=2d | '2d' is not a number
          --kernel gaussian --param theta= | '' is not a number
          --kernel gaussian --param theta=1e999 | in the range of double
          --kernel gaussian --param theta=1,5 | the decimal mark is a point
          --kernel gaussian --param theta=1 --param theta=2 | theta is given twice
          --kernel polynomial --param offset=1,degree=2 | its own --param
          --kernel dot --param theta=2 | dot takes no parameters
          --kernel ard --param lengths=1,2 | each of the 3 features
          --kernel ard --param lengths=1,2,3,4 | but has 4
          --kernel haversine | needs 2 features
          --kernel dot --dtype f16 | dtype must be f32, f64 or auto, not 'f16'
          --kernel dot --backend cuda | cuda
          --kernel dot --standardise | Did you mean '--standardize'?
          --kernel dot --encoding klingon | 'klingon' is not an encoding
          --kernel dot --delimiter ;; | not one character
          --kernel dot --header --no-header | cannot both be given
          --kernel dot other.csv | 'other.csv' is one too many
          --kernel dot --source Absent.java | Absent.java: there is no such file
          --kernel dot --against absent.csv | absent.csv
          """)
  void aMistakenOptionIsNamed(String options, String message) {
    kiln(Stream.concat(Stream.of("matrix", points()), Stream.of(options.split(" ", -1))).toArray())
        .failsWith(message);
  }

  @Test
  void aMistakenCommandLineExitsWithTwo() {
    kiln("matirx").failsWith("Did you mean 'matrix'?");
    kiln("matrix").failsWith("FILE", "kiln matrix --help");
    assertThat(kiln("matrix").status()).isEqualTo(2);
    assertThat(kiln().status()).isEqualTo(2);
    assertThat(kiln().err()).startsWith("Usage: kiln");
  }

  @Test
  void theOutputIsCheckedBeforeTheInputIsRead() {
    Path absent = folder.resolve("absent.csv");

    kiln("matrix", absent, "--kernel=dot", "-o", "K.xlsx").failsWith("K.xlsx", ".npy", ".png");
    kiln("matrix", absent, "--kernel=dot", "-o", folder.resolve("no/K.npy"))
        .failsWith("does not exist");
    kiln("matrix", absent, "--kernel=dot", "-o", folder).failsWith("it is a folder");
  }

  @Test
  void theInputIsNeverOverwritten() {
    Path points = points();

    kiln("matrix", points, "--kernel=dot", "-o", folder.resolve("./points.csv"))
        .failsWith("it is the input");
    assertThat(points).content().startsWith("a,b,c");
  }

  @Test
  void twoFilesMustHaveTheSameFeatures() {
    Path reordered = file("reordered.csv", "c,b,a\n3,2,1\n");

    kiln("matrix", points(), "--kernel=dot", "--against", reordered).failsWith("--columns 'a,b,c'");
    kiln("matrix", points(), "--kernel=dot", "--against", reordered, "--columns=a,b,c")
        .prints(Outcome.row(14), Outcome.row(35));
    kiln("matrix", points(), "--kernel=dot", "--against", file("other.csv", "a,b,d\n1,2,3\n"))
        .failsWith("[a, b, c]", "[a, b, d]");
    kiln("matrix", points(), "--kernel=dot", "--against", file("narrow.csv", "1,2\n"))
        .failsWith("2 x 3", "narrow.csv is 1 x 2");
  }

  @Test
  void anArrayThatIsNotAMatrixIsRefusedWithItsShape() {
    Path cube = folder.resolve("cube.npy");
    NDArray.of(new double[8], 2, 2, 2).save(cube);

    kiln("matrix", cube, "--kernel=dot").failsWith("cube.npy", "[2, 2, 2]");
  }

  @Test
  void aKernelsOwnExceptionIsOneMessage() {
    Path source =
        file(
            "Bad.java",
            """
            import dev.kiln.annotations.Kernel;
            class Bad {
              @Kernel static double beyond(double[] x, double[] y) { return x[3] + y[0]; }
              @Kernel static double divide(double[] x, double[] y) {
                return 1 / (int) (x[0] - y[0]);
              }
            }
            """);

    Outcome beyond = kiln("matrix", points(), "--source", source, "--kernel=beyond");
    Outcome divide = kiln("matrix", points(), "--source", source, "--kernel=divide");

    assertThat(beyond.status()).isEqualTo(1);
    assertThat(beyond.err())
        .contains("kiln: The kernel beyond threw", "Index 3 out of bounds for length 3")
        .doesNotContain("\tat ");
    assertThat(divide.err()).contains("The kernel divide threw ArithmeticException");
  }

  @Test
  void adviceOnTypesIsInTheCommandsTerms() {
    Path source =
        file(
            "Narrow.java",
            """
            import dev.kiln.annotations.Kernel;
            class Narrow {
              @Kernel static float single(float[] x, float[] y) { return x[0] * y[0]; }
              @Kernel static int whole(int[] x, int[] y) { return x[0] * y[0]; }
            }
            """);

    kiln("matrix", points(), "--source", source, "--kernel=single").failsWith("--dtype f32");
    kiln("matrix", points(), "--source", source, "--kernel=whole").failsWith(".npy file of I32");
  }

  @Test
  void aSourceWithoutKernelsShowsHowToWriteOne() {
    kiln("matrix", points(), "--source", file("Empty.java", "class Empty {}"))
        .failsWith("Empty.java has no pair kernel", "@Kernel");
  }

  @Test
  void aClosedPipeIsQuietAndAFullDiskIsNot() {
    assertThat(writingFails("Broken pipe")).isEqualTo(new Outcome(141, "", ""));
    writingFails("No space left on device").failsWith("standard output", "No space left");
  }

  @Test
  void runningOutOfMemorySaysHowToGetMore() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(Writer.nullWriter(), new PrintStream(err, true, UTF_8), 0, 0);

    int status = Failures.report(new OutOfMemoryError("Java heap space"), streams);

    new Outcome(status, "", err.toString(UTF_8)).failsWith("Out of memory", "KILN_JAVA_OPTS=-Xmx");
  }

  private Outcome writingFails(String reason) {
    Writer broken =
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            throw new IOException(reason);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(broken, new PrintStream(err, true, UTF_8), 0, 0);
    int status = Main.run(streams, "matrix", points().toString(), "--kernel=dot");
    return new Outcome(status, "", err.toString(UTF_8));
  }
}
