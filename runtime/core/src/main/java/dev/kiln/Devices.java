package dev.kiln;

import dev.kiln.device.DeviceProvider;
import dev.kiln.engine.DeviceEngine;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The devices of one back end. No driver is loaded until they are asked for. */
final class Devices {
  private static final Map<String, Devices> BY_NAME = find();

  private final String name;
  private final @Nullable DeviceProvider provider;
  private @Nullable List<DeviceEngine> engines;
  private String absence = "";

  private Devices(String name, @Nullable DeviceProvider provider) {
    this.name = name;
    this.provider = provider;
  }

  /** Every device back end, whether or not its module is here. */
  static List<Devices> all() {
    return List.copyOf(BY_NAME.values());
  }

  static @Nullable Devices named(String name) {
    return BY_NAME.get(name);
  }

  String name() {
    return name;
  }

  /** The devices, which may be none. */
  synchronized List<DeviceEngine> engines() {
    if (engines == null) {
      engines = List.of();
      absence = "its module is missing; put dev.kiln:kiln-%s on the class path".formatted(name);
      if (name.equals("tornado")) {
        absence +=
            ", or for the kiln command set TORNADOVM_HOME to a TornadoVM SDK (an archive must also have been built with -Ptornado)";
      }
      try {
        if (provider != null) {
          engines = provider.devices().stream().map(d -> new DeviceEngine(name, d)).toList();
        }
      } catch (IllegalStateException e) {
        absence = "" + e.getMessage();
      }
    }
    return engines;
  }

  /** The index of the first device that is no CPU, or else 0. */
  synchronized int preferred() {
    List<DeviceEngine> found = engines();
    if (found.isEmpty()) {
      throw new IllegalStateException("The %s back end cannot run: %s.".formatted(name, absence));
    }
    for (int i = 0; i < found.size(); i++) {
      if (!found.get(i).info().isCpu()) {
        return i;
      }
    }
    return 0;
  }

  private static Map<String, Devices> find() {
    Map<String, Devices> found = new TreeMap<>();
    ServiceLoader.load(DeviceProvider.class, Devices.class.getClassLoader())
        .forEach(
            provider -> found.putIfAbsent(provider.name(), new Devices(provider.name(), provider)));
    List.of("opencl", "tornado").forEach(name -> found.putIfAbsent(name, new Devices(name, null)));
    return found;
  }
}
