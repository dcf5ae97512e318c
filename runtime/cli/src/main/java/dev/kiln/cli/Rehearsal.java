package dev.kiln.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/**
 * Runs small jobs of the usual kinds, for the JVM to record which classes its ahead-of-time cache
 * should hold. {@code scripts/startup.sh} starts it.
 */
final class Rehearsal {
  private static final String SCRIPT =
      """
      import dev.kiln.*;
      import dev.kiln.annotations.*;

      @Kernel
      static double near(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) sum += (x[i] - y[i]) * (x[i] - y[i]);
        return Math.exp(-sum);
      }

      @Kernel
      static void twice(double[] a) {
        for (@Parallel int i = 0; i < a.length; i++) a[i] *= 2;
      }

      void main(String[] args) {
        NDArray matrix = ScriptKernels.near().matrix(NDArray.load(Path.of(args[0])));
        ScriptKernels.twice(matrix.toDoubleArray());
        IO.println(matrix + " %.2f".formatted(matrix.getDouble(0, 1)));
      }
      """;

  private Rehearsal() {}

  /**
   * Runs in the cache's folder, and keeps its files in {@code work}. The step {@code prepare} is
   * not recorded: every class in the cache is loaded on each start, and javac's would add a third.
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path folder = Path.of("work").toAbsolutePath();
    System.setProperty("kiln.cache", folder.toString());
    // This goes before any kiln.properties in a parent folder.
    System.setProperty("kiln.backend", "auto");
    Streams piped = new Streams(Writer.nullWriter(), Launcher.streams().err(), 0, 0);
    String table = folder.resolve("points.csv").toString();
    String script = folder.resolve("Script.java").toString();
    if (args[0].equals("prepare")) {
      StringBuilder rows = new StringBuilder("x,y,kind\n");
      for (int i = 0; i < 100; i++) {
        rows.append(i / 8.0).append(',').append(i % 7).append(",plain\n");
      }
      Files.writeString(Path.of(table), rows);
      Files.writeString(Path.of(script), SCRIPT);
      Main.run(piped, "run", script, table);
      StackMaps.copyJarOf(CommandLine.class, Path.of("picocli.jar"));
      return;
    }

    // A cache cannot hold classes of a module that was loaded late. An empty module takes the same
    // steps as the vector module.
    System.clearProperty("kiln.launcher.loadsVectors");
    Class.forName("jdk.internal.module.Modules")
        .getMethod("loadModule", String.class)
        .invoke(null, "java.se");

    String output = folder.resolve("matrix.npy").toString();
    Streams terminal = new Streams(piped.out(), piped.err(), 80, 80);
    // The cache is of use even if one of these fails, so their exit codes do not matter.
    Main.run(piped, "matrix", table, "--kernel", "gaussian", "--param", "theta=2");
    Main.run(terminal, "matrix", table, "--kernel", "euclidean", "--standardize");
    Main.run(piped, "matrix", table, "--kernel", "dot", "-o", output);
    Main.run(piped, "neighbors", table);
    Main.run(piped, "run", script, table);
  }
}
