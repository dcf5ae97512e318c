/**
 * The {@code opencl} back end. It calls the system's library, so start the JVM with {@code
 * --enable-native-access=dev.kiln,dev.kiln.opencl}.
 *
 * @provides dev.kiln.device.DeviceProvider
 */
module dev.kiln.opencl {
  requires dev.kiln;
  requires static org.jspecify;

  provides dev.kiln.device.DeviceProvider with
      dev.kiln.opencl.OpenClProvider;
}
