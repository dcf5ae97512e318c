package dev.kiln;

/**
 * Finds the incubating vector module. A JVM that starts with it prints a warning, and cannot use
 * the linked classes of an ahead-of-time cache. So the {@code kiln} command starts without it, and
 * allows it to be loaded here, in the way that the JDK loads its own agents' modules.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Returns whether the module is there, after loading it if the command allows that. */
  static boolean isPresent() {
    return ModuleLayer.boot().findModule(NAME).isPresent()
        || (Boolean.getBoolean("kiln.launcher.loadsVectors") && load());
  }

  private static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException _) {
      // The first kernel to run says that it has no vector code, and names the flag.
      return false;
    }
  }
}
