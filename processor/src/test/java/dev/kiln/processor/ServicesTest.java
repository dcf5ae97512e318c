package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

class ServicesTest {
  @Test
  void theModulePathOffersTheProcessorsOfTheClassPath() throws Exception {
    Path classes =
        Path.of(KernelProcessor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path services = classes.resolve("META-INF/services/" + Processor.class.getName());
    try (InputStream in = Files.newInputStream(classes.resolve("module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).provides())
          .flatMap(ModuleDescriptor.Provides::providers)
          .containsExactlyElementsOf(Files.readAllLines(services));
    }
  }
}
