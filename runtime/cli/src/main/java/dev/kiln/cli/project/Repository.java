package dev.kiln.cli.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Kiln's artifacts as a file-based Maven repository.
 *
 * <p>Maven keeps a copy of each artifact, and would take the copy of any earlier SNAPSHOT for this
 * one. So a SNAPSHOT gets a version of its own, from a checksum of its files.
 *
 * @param files their contents, by path
 */
record Repository(String version, SortedMap<String, byte[]> files) {
  private static final String GROUP = "dev/kiln/";
  private static final String SNAPSHOT = "SNAPSHOT";
  private static final int CHECKSUM_DIGITS = 12;
  private static final Pattern VERSION = Pattern.compile("<version>([^<]+)</version>");

  private static final Map<String, String> PARENTS =
      Map.of("bom", "kiln-bom", "", "kiln-parent", "runtime", "kiln-runtime");

  /** What the launcher of a checkout has built. */
  private static final List<String> LIBRARIES =
      List.of("annotations", "processor", "runtime/core", "runtime/opencl", "runtime/toolbox");

  private static final List<String> RELEASE_ONLY = List.of("runtime/spark", "runtime/cli");

  /**
   * Writes the archive's repository. The arguments are a checkout, the folder to write, and whether
   * the TornadoVM back end was built.
   */
  static void main(String[] args) throws IOException {
    Folders.write(
        Path.of(args[1]), ofRelease(Path.of(args[0]), Boolean.parseBoolean(args[2])).files());
  }

  /** What a project needs from an unpacked archive or a built checkout. */
  static Repository in(Path home) throws IOException {
    Path folder = home.resolve("repository");
    if (Files.isRegularFile(home.resolve("bom/pom.xml"))) {
      return ofCheckout(home, LIBRARIES, List.of(""));
    }
    SortedMap<String, byte[]> files = Folders.read(folder);
    files.keySet().removeIf(file -> file.contains("-javadoc.jar") || file.contains("/kiln-cli/"));
    List<byte[]> boms =
        files.entrySet().stream()
            .filter(file -> file.getKey().matches(GROUP + "kiln-bom/.*\\.pom"))
            .map(Map.Entry::getValue)
            .toList();
    if (boms.size() != 1) {
      throw new IllegalStateException(
          "%s holds %d versions of Kiln. Unpack the archive into a new folder."
              .formatted(folder, boms.size()));
    }
    return new Repository(versionOf(boms.getFirst()), files);
  }

  /** Every artifact of a checkout that was built with the profile {@code release}. */
  static Repository ofRelease(Path root, boolean withTornado) throws IOException {
    List<String> modules = new ArrayList<>(LIBRARIES);
    modules.addAll(RELEASE_ONLY);
    if (withTornado) {
      modules.add("runtime/tornado");
    }
    return ofCheckout(root, modules, List.of("", "-sources", "-javadoc"));
  }

  private static Repository ofCheckout(Path root, List<String> modules, List<String> classifiers)
      throws IOException {
    String built = versionOf(Files.readAllBytes(root.resolve("bom/pom.xml")));
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Map.Entry<String, String> parent : PARENTS.entrySet()) {
      files.put(
          path(parent.getValue(), built, ".pom"),
          Files.readAllBytes(root.resolve(parent.getKey()).resolve("pom.xml")));
    }
    for (String module : modules) {
      Path folder = root.resolve(module);
      String artifact = "kiln-" + folder.getFileName();
      files.put(path(artifact, built, ".pom"), Files.readAllBytes(folder.resolve("pom.xml")));
      // The launcher needs a name for its jar that does not change.
      String jar = artifact.equals("kiln-cli") ? artifact : artifact + "-" + built;
      for (String classifier : classifiers) {
        files.put(
            path(artifact, built, classifier + ".jar"),
            Files.readAllBytes(folder.resolve("target/" + jar + classifier + ".jar")));
      }
    }
    String checksum = sha1(files.values()).substring(0, CHECKSUM_DIGITS);
    return renamed(files, built, built.replace(SNAPSHOT, "dev-" + checksum));
  }

  /** With the checksums that Maven warns without. */
  private static Repository renamed(Map<String, byte[]> files, String from, String to) {
    SortedMap<String, byte[]> renamed = new TreeMap<>();
    files.forEach(
        (file, bytes) -> {
          byte[] content =
              file.endsWith(".pom")
                  ? new String(bytes, UTF_8)
                      .replace(">" + from + "<", ">" + to + "<")
                      .getBytes(UTF_8)
                  : bytes;
          renamed.put(file.replace(from, to), content);
          renamed.put(file.replace(from, to) + ".sha1", sha1(List.of(content)).getBytes(UTF_8));
        });
    return new Repository(to, renamed);
  }

  private static String path(String artifact, String version, String ending) {
    return GROUP + artifact + "/" + version + "/" + artifact + "-" + version + ending;
  }

  private static String versionOf(byte[] bom) {
    Matcher version = VERSION.matcher(new String(bom, UTF_8));
    if (!version.find()) {
      throw new IllegalStateException("The POM of kiln-bom is damaged: it has no version.");
    }
    return version.group(1);
  }

  private static String sha1(Collection<byte[]> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-1");
      parts.forEach(digest::update);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-1", e);
    }
  }
}
