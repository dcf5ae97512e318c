package dev.kiln.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeringTest {
  private static final JavaClasses PROCESSOR =
      new ClassFileImporter()
          .importUrl(KernelProcessor.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.kiln.(**)").should().beFreeOfCycles().check(PROCESSOR);
  }

  @ParameterizedTest
  @CsvSource({
    "ir, ir",
    "prelude, prelude",
    "config, config",
    "diagnostics, [diagnostics|ir]",
    "stored, [stored|diagnostics|ir]"
  })
  void aFoundationKnowsNoStage(String foundation, String allowed) {
    noClasses()
        .that()
        .resideInAPackage("dev.kiln.processor." + foundation)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.kiln.processor..")
                .and(resideOutsideOfPackage("dev.kiln.processor." + allowed)))
        .check(PROCESSOR);
  }

  @ParameterizedTest
  @CsvSource({
    "frontend, parallel|passes|expand|gradients|derive|schedule|loops|render",
    "analysis, frontend|parallel|passes|expand|gradients|derive|schedule|loops|render",
    "parallel, frontend|passes|expand|gradients|derive|schedule|loops|render",
    "passes, frontend|expand|gradients|derive|schedule|loops|render",
    "expand, frontend|gradients|derive|schedule|loops|render",
    "gradients, frontend|schedule|loops|render",
    "derive, frontend|expand|gradients|schedule|loops|render",
    "schedule, frontend|expand|loops|render",
    "loops, frontend|expand|render",
    "render, frontend|passes|expand|tornado",
    "tornado, frontend|passes|expand|schedule|loops"
  })
  void aStageKnowsNothingOfThoseItMustNot(String stage, String others) {
    noClasses()
        .that()
        .resideInAPackage("dev.kiln.processor." + stage)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.kiln.processor.[" + others + "]")
        .check(PROCESSOR);
  }

  @Test
  void onlyTheFrontEndSeesJavacsTrees() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.kiln.processor.frontend..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.source..")
        .check(PROCESSOR);
  }

  @Test
  void nothingUsesJavacsInternals() {
    noClasses().should().dependOnClassesThat().resideInAPackage("com.sun.tools..").check(PROCESSOR);
  }
}
