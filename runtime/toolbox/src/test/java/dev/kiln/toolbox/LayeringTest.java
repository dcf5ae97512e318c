package dev.kiln.toolbox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeringTest {
  private static final JavaClasses TOOLBOX =
      new ClassFileImporter()
          .importUrl(Linalg.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.kiln.(**)").should().beFreeOfCycles().check(TOOLBOX);
  }

  @ParameterizedTest
  @CsvSource({
    "org.ejml.., .*linalg.Ejml",
    "org.jtransforms.., .*LineTransform",
    "org.jfree.., .*plots.*",
    "org.apache.batik.., .*plots.(Svg|Pictures).*"
  })
  void aLibraryIsUsedInOnePlace(String library, String place) {
    noClasses()
        .that()
        .haveNameNotMatching(place)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(TOOLBOX);
  }
}
