/**
 * The annotation processor that compiles kernels. It has no API: javac finds it as a service.
 *
 * @provides javax.annotation.processing.Processor
 */
@SuppressWarnings("requires-automatic") // JavaPoet and AutoService name their modules, but no more.
module dev.kiln.processor {
  requires com.palantir.javapoet;
  requires dev.kiln.annotations;
  requires jdk.compiler;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.kiln.processor.KernelProcessor,
      dev.kiln.processor.OptionsProcessor;
}
