package dev.kiln.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.NDArray;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Asks SciPy for expected values, and skips the test if no {@code python3} on the PATH has it.
 *
 * <p>The code sees the arguments as {@code a}, {@code b}, {@code c} and so on, and the modules
 * {@code np} and {@code scipy}. It may have several lines, and the last is its value: {@code
 * SciPy.eval("scipy.signal.convolve(a, b, 'same')", x, h)}. All tests share one Python process, so
 * a call takes milliseconds.
 */
public final class SciPy {
  /** The process ends when the JVM does, because its input closes. */
  private static final Optional<SciPy> SHARED = start();

  private final Process process;
  private final BufferedReader replies;
  private final Path folder;

  private SciPy(Process process, BufferedReader replies, Path folder) {
    this.process = process;
    this.replies = replies;
    this.folder = folder;
  }

  /** Returns the value of code that gives one array or number. */
  public static NDArray eval(String code, NDArray... arguments) {
    List<NDArray> values = evalAll(code, arguments);
    if (values.size() != 1) {
      throw new AssertionError(code + " gives " + values.size() + " values; use evalAll.");
    }
    return values.getFirst();
  }

  /** Returns the values of code that gives a tuple. */
  public static List<NDArray> evalAll(String code, NDArray... arguments) {
    assumeTrue(SHARED.isPresent(), "No python3 on the PATH has NumPy 2 and SciPy.");
    try {
      return SHARED.get().ask(code, arguments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized List<NDArray> ask(String code, NDArray[] arguments) throws IOException {
    Map<String, NDArray> named = new LinkedHashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      named.put(Character.toString('a' + i), arguments[i]);
    }
    // An archive needs a member.
    named.put("_", NDArray.scalar(0));
    NDArray.saveAll(folder.resolve("arguments.npz"), named);
    Files.writeString(folder.resolve("code.py"), code);
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    String reply = replies.readLine();
    if (!"done".equals(reply)) {
      throw new AssertionError("Python failed on " + code + ": " + reply);
    }
    return List.copyOf(NDArray.loadAll(folder.resolve("values.npz")).values());
  }

  private static Optional<SciPy> start() {
    try (InputStream script = SciPy.class.getResourceAsStream("serve.py")) {
      String source = new String(script.readAllBytes(), UTF_8);
      for (String directory : System.getenv("PATH").split(File.pathSeparator, -1)) {
        Path python = Path.of(directory, "python3");
        if (Files.isExecutable(python)) {
          ProcessBuilder builder = new ProcessBuilder(python.toString(), "-c", source);
          builder.environment().put("OPENBLAS_NUM_THREADS", "1");
          Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
          BufferedReader replies = process.inputReader(UTF_8);
          String folder = replies.readLine();
          if (folder != null) {
            return Optional.of(new SciPy(process, replies, Path.of(folder)));
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
