package dev.kiln.samples.benchmark.timing;

import dev.kiln.Backend;
import dev.kiln.samples.benchmark.commands.Start;
import dev.kiln.samples.benchmark.jobs.Way;
import dev.kiln.samples.benchmark.pairs.PlainMethods;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds, fetches or compiles what each contender needs. */
final class Launches {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";
  private static final String NATIVE = "--enable-native-access=ALL-UNNAMED";
  private static final String SMILE_VERSION = "4.4.2";
  private static final List<String> SMILE =
      List.of("com.github.haifengl:smile-base:" + SMILE_VERSION, "org.slf4j:slf4j-api:2.0.17");

  private final Path root;
  private final Path peers;
  private final Path folder;
  private final List<String> pythons;

  /** Takes the checkout, a folder for what is compiled, and the interpreters to choose from. */
  Launches(Path root, Path folder, List<String> pythons) {
    this.root = root;
    this.peers = root.resolve("samples/peers");
    this.folder = folder;
    this.pythons = pythons;
  }

  /**
   * Makes a contender ready to start.
   *
   * @throws IOException with what is missing, and how to get it
   */
  Launch of(Contender contender) throws IOException, InterruptedException {
    return switch (contender) {
      case KILN, KILN_FIRST_CALL -> java(Way.KILN, "", VECTORS, "-Dkiln.backend=simd");
      case KILN_IN_A_CROWD ->
          java(Way.KILN, "", VECTORS, "-Dkiln.backend=simd", "-D" + Worker.CROWD + "=true");
      case KILN_WITHOUT_FLAGS -> java(Way.KILN, "", "-Dkiln.backend=auto");
      case KILN_ON_OPENCL -> java(Way.KILN, openCl(), VECTORS, NATIVE, "-Dkiln.backend=opencl");
      case NAIVE_OPENCL -> java(Way.NAIVE, "", NATIVE, "-Dkiln.backend=opencl");
      case KILN_ON_TORNADO -> tornado(Way.KILN);
      case NAIVE_TORNADO -> tornado(Way.NAIVE);
      case PLAIN_LOOP -> java(Way.PLAIN, "", plainMethods());
      case SEQUENTIAL_LOOP -> java(Way.SEQUENTIAL, "", plainMethods());
      case PARALLEL_LOOP -> java(Way.PLAIN, "");
      case SMILE -> java(Way.SMILE, SMILE_VERSION, "-cp", smile());
      case NUMPY -> library(contender, "numpy");
      case SCIKIT_LEARN -> library(contender, "sklearn");
      case SCIKIT_LEARN_IMPORT -> {
        Python python = python("sklearn");
        yield java(Way.PLAIN, python.versions(), "-D" + Start.PYTHON + "=" + python.executable());
      }
      case SCIPY -> library(contender, "scipy");
      case NUMBA -> library(contender, "numba");
      case NIM -> script(contender, python("numpy"), nim());
      case C -> script(contender, python("numpy"), gcc("matrix", "-ffast-math"));
      case MACHINE -> script(contender, python("numpy"), gcc("limits", "-ffp-contract=fast"));
    };
  }

  private static Launch java(Way way, String version, String... flags) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add("-Dkiln.root=" + System.getProperty("kiln.root", ""));
    command.addAll(List.of(flags));
    command.addAll(List.of(Worker.class.getName(), way.name()));
    return new Launch(command, true, version);
  }

  private static String openCl() throws IOException {
    try {
      return Backend.named("opencl").description();
    } catch (IllegalStateException absent) {
      throw new IOException(absent.getMessage(), absent);
    }
  }

  /** The SDK's own module path starts with the current folder, so another replaces it. */
  private static Launch tornado(Way way) throws IOException {
    String home = System.getenv().getOrDefault("TORNADOVM_HOME", "");
    if (home.isEmpty()) {
      throw new IOException("TORNADOVM_HOME is not set.");
    }
    return java(
        way,
        "",
        "@" + Path.of(home, "tornado-argfile"),
        "--module-path=" + Path.of(home, "share/java/tornado"),
        NATIVE,
        "-Dkiln.backend=tornado");
  }

  private String plainMethods() throws IOException {
    Path classes = folder.resolve("plain");
    if (!Files.exists(classes)) {
      PlainMethods.compile(root, Files.createDirectory(classes));
    }
    return "-D" + PlainMethods.FOLDER + "=" + classes;
  }

  /** Returns a class path with Smile, which only the process that times it ever sees. */
  private String smile() throws IOException, InterruptedException {
    Path jars = root.resolve("samples/target/smile");
    StringBuilder path = new StringBuilder(System.getProperty("java.class.path"));
    for (String artifact : SMILE) {
      Path jar =
          jars.resolve(artifact.substring(artifact.indexOf(':') + 1).replace(':', '-') + ".jar");
      if (!Files.exists(jar)) {
        Child.run(
            List.of(
                "mvn",
                "-B",
                "-q",
                "-N",
                "-f",
                root.resolve("pom.xml").toString(),
                "dependency:copy",
                "-Dartifact=" + artifact,
                "-DoutputDirectory=" + jars));
      }
      path.append(File.pathSeparator).append(jar);
    }
    return path.toString();
  }

  private Launch library(Contender contender, String module)
      throws IOException, InterruptedException {
    Python python = python(module);
    boolean usesBlas = contender == Contender.NUMPY || contender == Contender.SCIKIT_LEARN;
    return script(contender, python, python.versions() + (usesBlas ? ", " + python.blas() : ""));
  }

  private Python python(String module) throws IOException, InterruptedException {
    return Python.newest(module, pythons)
        .orElseThrow(
            () ->
                new IOException(
                    "Install it (Debian: python3-%s), or name an interpreter that has it with --python."
                        .formatted(module)));
  }

  private Launch script(Contender contender, Python python, String version) {
    String script = peers.resolve("peers.py").toString();
    String name = contender.name().toLowerCase(Locale.ROOT);
    return new Launch(
        List.of(python.executable(), "-B", script, name, folder.toString()), false, version);
  }

  /** Compiles a library for each type, and returns the compiler's version. */
  private String gcc(String name, String flag) throws IOException, InterruptedException {
    for (String type : List.of("float", "double")) {
      Child.run(
          Stream.of(
                  "gcc",
                  "-O3",
                  "-march=native",
                  flag,
                  "-fopenmp",
                  "-shared",
                  "-fPIC",
                  "-DREAL=" + type,
                  peers.resolve(name + ".c"),
                  "-o",
                  folder.resolve(name + "-" + type + ".so"),
                  "-lm")
              .map(Object::toString)
              .toList());
    }
    return "gcc " + Child.run(List.of("gcc", "-dumpfullversion")).strip();
  }

  private String nim() throws IOException, InterruptedException {
    Child.run(
        List.of(
            "nim",
            "c",
            "-d:danger",
            "--gc:arc",
            "--app:lib",
            "--nimcache:" + folder.resolve("nim"),
            "--out:" + folder.resolve("triangle.so"),
            peers.resolve("triangle.nim").toString()));
    return Child.after("Nim Compiler Version ", Child.run(List.of("nim", "--version")))
        .orElse("")
        .replaceAll(" .*", "");
  }
}
