package org.furkit.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.util.Arrays;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Ints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directions in which the packages may depend on each other. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ArchitectureTest::isProduct)
          .importPackages("org.furkit");

  /** They live with the model, but say nothing about songs. */
  private static final DescribedPredicate<JavaClass> SEQUENCES =
      JavaClass.Predicates.belongToAnyOf(Bytes.class, Ints.class);

  private static boolean isProduct(Location location) {
    return !location.contains("test-classes")
        && !location.contains("-test/")
        && !location.contains("-tests.jar");
  }

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          core..         | core..
          core.common    | core.common
          core.model     | core core.model
          core.chip      | core.model core.chip
          core.reference | core.model core.chip core.reference
          core.edit      | core core.model core.chip core.reference core.edit
          core.sample..  | core core.model core.sample..
          json..         | core core.model core.chip core.reference json..
          engine..       | core core.model core.chip core.sample engine..
          engine.sequencer | core core.model engine.sequencer engine.pitch
          engine.voice   | core.model core.chip engine.bus engine.macro engine.math engine.pitch engine.sequencer engine.state engine.voice
          vgm..          | core core.model core.chip core.sample engine engine.bus engine.chip engine.pitch engine.sequencer engine.state engine.voice vgm..
          vgm.file..     | core vgm vgm.file..
          importer..     | core core.model core.chip core.format importer..
          hardware..     | core core.model core.chip engine hardware..
          cli..          | core core.model core.chip engine hardware importer json vgm cli..
          """)
  void dependsOnlyOnWhatLiesBelow(String layer, String allowed) {
    String[] packages =
        Arrays.stream(allowed.split(" ")).map(name -> "org.furkit." + name).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.furkit." + layer)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.furkit..")
                .and(not(resideInAnyPackage(packages)))
                .and(not(resideInAnyPackage("org.furkit.core.common")))
                .and(not(SEQUENCES)))
        .check(PRODUCT);
  }

  @Test
  void onlyJsonAndTheCommandLineNeedLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.furkit.json..", "org.furkit.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com..", "io..", "joptsimple..", "org.apache..")
        .check(PRODUCT);
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.furkit.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void commandLineHasNoCycles() {
    slices().matching("org.furkit.cli.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
