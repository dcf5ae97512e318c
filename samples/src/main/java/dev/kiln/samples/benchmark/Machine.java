package dev.kiln.samples.benchmark;

import com.sun.management.OperatingSystemMXBean;
import dev.kiln.samples.benchmark.timing.Results;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Says what the benchmark runs on. */
final class Machine {
  private Machine() {}

  /** Saves the CPU, the system and the JVM with some results. */
  static void describe(Results results) throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    results.describe("CPU", cpu(lines, Runtime.getRuntime().availableProcessors()));
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    results.describe(
        "System",
        "%s on %s, %d GiB"
            .formatted(system.getName(), system.getArch(), system.getTotalMemorySize() >> 30));
    results.describe("Java", System.getProperty("java.vendor") + " " + Runtime.version());
  }

  /** Takes the lines of Linux's {@code /proc/cpuinfo}, which other systems lack. */
  static String cpu(List<String> lines, int cores) {
    Map<String, String> facts = new HashMap<>();
    for (String line : lines) {
      String[] parts = line.split(":", 2);
      if (parts.length == 2) {
        facts.putIfAbsent(parts[0].strip(), parts[1].strip());
      }
    }
    StringJoiner text = new StringJoiner(", ");
    text.add(facts.getOrDefault("model name", System.getProperty("os.arch")));
    // A virtual machine often gives one name to every generation.
    if (facts.containsKey("cpu family") && facts.containsKey("model")) {
      text.add("family " + facts.get("cpu family") + " model " + facts.get("model"));
    }
    List<String> flags = List.of(facts.getOrDefault("flags", "").split(" ", -1));
    text.add(
        cores
            + (flags.contains("hypervisor") ? " virtual" : "")
            + (cores > 1 ? " cores" : " core"));
    String clock = facts.get("cpu MHz");
    if (clock != null) {
      text.add(String.format(Locale.ROOT, "%.1f GHz", Double.parseDouble(clock) / 1000));
    }
    if (flags.contains("avx512f")) {
      text.add("AVX-512");
    } else if (flags.contains("avx2")) {
      text.add("AVX2");
    }
    return text.toString();
  }
}
