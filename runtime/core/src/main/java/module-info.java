/**
 * Arrays, files and the engine that runs kernels. A module with kernels of its own also declares
 * {@code requires static jdk.incubator.vector}, to get code for the {@code simd} back end.
 *
 * @uses dev.kiln.device.DeviceProvider
 */
@SuppressWarnings("module") // The command and the toolbox are built after this module.
module dev.kiln {
  requires transitive dev.kiln.annotations;
  requires jdk.management;
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  exports dev.kiln;
  exports dev.kiln.device;
  exports dev.kiln.methods;
  exports dev.kiln.spi;
  exports dev.kiln.tasks;
  exports dev.kiln.formats to
      dev.kiln.cli,
      dev.kiln.toolbox;

  uses dev.kiln.device.DeviceProvider;
}
