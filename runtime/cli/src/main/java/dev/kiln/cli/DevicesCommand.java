package dev.kiln.cli;

import dev.kiln.Backend;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code kiln devices}: where kernels can run. */
@Command(name = "devices", description = "List the back ends, and why any is missing.")
final class DevicesCommand implements Callable<Integer> {
  static final List<String> KNOWN = List.of("java", "simd", "opencl", "tornado");

  private final Streams streams;

  DevicesCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Set<String> names = new LinkedHashSet<>(KNOWN);
    Backend.available().forEach(backend -> names.add(backend.name()));
    for (String name : names) {
      String state;
      List<Backend> devices = List.of();
      try {
        state = "available  " + Backend.named(name).description();
        devices = Backend.named(name).devices();
      } catch (IllegalArgumentException | IllegalStateException e) {
        state = "missing    " + e.getMessage();
      }
      streams.out().write("%-8s %s\n".formatted(name, state));
      for (int i = 0; devices.size() > 1 && i < devices.size(); i++) {
        streams.out().write("  %-17s %s\n".formatted(devices.get(i), devices.get(i).description()));
      }
    }
    // A bad default ends the command, after the list that shows what it could be.
    streams.out().flush();
    Backend chosen = new ConfigFlags().read(Host.current().folder(), List.of()).backend();
    streams
        .out()
        .write(
            "\nThe default is %s. Choose with --backend, KILN_BACKEND or kiln.properties.\n"
                .formatted(chosen.name()));
    return 0;
  }
}
