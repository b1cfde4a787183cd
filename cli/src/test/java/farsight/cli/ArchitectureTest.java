package farsight.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Internal;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Maven holds the arrows between modules. These tests hold those within them. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("farsight");

  private static void assertNoUse(String user, String... used) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("farsight.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("farsight.command.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void readingAndRenderingDoNotUseEachOther() {
    String[] reading = {"farsight.files", "farsight.input", "farsight.notation", "farsight.table"};
    String[] rendering = {
      "farsight.text", "farsight.exhibit", "farsight.output", "farsight.latex", "farsight.html"
    };
    Stream.of(reading).forEach(it -> assertNoUse(it, rendering));
    Stream.of(rendering).forEach(it -> assertNoUse(it, reading));
  }

  @Test
  void onlyTheSolverDecides() {
    String[] deciding = {
      "farsight.sat", "farsight.cp", "farsight.membership", "org.sat4j..", "org.chocosolver.."
    };
    Stream.of("farsight.command..", "farsight.cli", "farsight.text", "farsight.exhibit")
        .forEach(it -> assertNoUse(it, deciding));
    assertNoUse(
        "farsight.cli",
        "farsight.engine",
        "farsight.stableset",
        "farsight.bound",
        "farsight.direct",
        "farsight.latex",
        "farsight.html");
    assertNoUse("farsight.command..", "picocli..");
    assertNoUse("farsight.cnf", "farsight.sat", "org.sat4j..");
  }

  @Test
  void theCheckersOfCertificatesStandAlone() {
    Set<String> records =
        Set.of(Efficiency.Transfer.class.getName(), Stability.BlockingPair.class.getName());
    for (JavaClass checker : CLASSES.getPackage("farsight.check").getClasses()) {
      checker.getDirectDependenciesFromSelf().stream()
          .map(it -> it.getTargetClass().getBaseComponentType().getName())
          .filter(it -> it.startsWith("farsight.") && !records.contains(it))
          .forEach(
              it ->
                  assertTrue(
                      it.matches("farsight\\.(check|certificate|problem|path|mechanism)\\..*"),
                      checker + " uses " + it));
    }
    Stream.of("bound", "membership", "construction", "engine", "stableset")
        .forEach(it -> assertNoUse("farsight." + it, "farsight.check"));
  }

  @Test
  void theCheckerOfCoveringsSharesNoFormulaWithTheRefinement() {
    for (JavaClass checker : CLASSES.getPackage("farsight.cover").getClasses()) {
      checker.getDirectDependenciesFromSelf().stream()
          .map(it -> it.getTargetClass().getBaseComponentType().getName())
          .filter(it -> it.startsWith("farsight."))
          .forEach(
              it ->
                  assertTrue(
                      it.matches(
                          "farsight\\.((cover|check|problem|path)\\..*|cnf\\.Cnf|sat\\.Sat(Solver|Backend)|limit\\.Budget)"),
                      checker + " uses " + it));
    }
    Stream.of("cnf", "cp", "engine", "stableset", "strategy", "foresight")
        .forEach(it -> assertNoUse("farsight." + it, "farsight.cover"));
  }

  @Test
  void theFormulasOfStoredProofsStandApartFromTheLiveOnes() {
    for (JavaClass formula : CLASSES.getPackage("farsight.pinned").getClasses()) {
      formula.getDirectDependenciesFromSelf().stream()
          .map(it -> it.getTargetClass().getBaseComponentType().getName())
          .filter(it -> it.startsWith("farsight."))
          .forEach(
              it ->
                  assertTrue(
                      it.matches(
                          "farsight\\.((pinned|problem|path)\\..*|cnf\\.(Cnf|UnaryCounter))"),
                      formula + " uses " + it));
    }
    Stream.of("cnf", "cp", "stableset")
        .forEach(it -> assertNoUse("farsight." + it, "farsight.pinned"));
  }

  @Test
  void theEnginesStateTheRulesAfresh() {
    Stream.of("cp", "direct", "path", "audit")
        .forEach(it -> assertNoUse("farsight." + it, "farsight.membership"));
    Stream.of("cp", "direct", "path")
        .forEach(it -> assertNoUse("farsight." + it, "farsight.lemma"));
    assertNoUse("farsight.cp", "farsight.cnf", "farsight.bound", "org.sat4j..");
    assertNoUse("farsight.cnf", "farsight.cp", "org.chocosolver..");
    assertNoUse("farsight.cp", "farsight.circuit");
    assertNoUse("farsight.circuit", "farsight.cp", "farsight.bound", "org.sat4j..");
    assertNoUse("farsight.direct", "farsight.bound", "farsight.construction");
    assertNoUse("farsight.path", "farsight.direct", "farsight.bound");
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage("farsight.cnf", "farsight.pinned", "farsight.cp", "farsight.direct")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PathChecker.class)
        .check(CLASSES);
  }

  private static boolean isInternal(JavaClass type) {
    return type.isAnnotatedWith(Internal.class)
        || !type.getModifiers().contains(JavaModifier.PUBLIC)
        || type.getPackage().isAnnotatedWith(Internal.class)
        || type.getEnclosingClass().filter(ArchitectureTest::isInternal).isPresent();
  }

  @Test
  void theSupportedInterfaceShowsNoInternalTypeAndIsDocumented() throws IOException {
    String documented = Files.readString(Run.ROOT.resolve("docs/library.md"));
    for (JavaClass type : CLASSES.stream().filter(it -> !isInternal(it)).toList()) {
      assertTrue(
          type.isNestedClass() || documented.contains("`" + type.getSimpleName() + "`"),
          type.getName());
      for (JavaMember member : type.getMembers()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)
            && !member.isAnnotatedWith(Internal.class)) {
          assertFalse(
              member.getAllInvolvedRawTypes().stream()
                  .anyMatch(it -> it.getName().startsWith("farsight.") && isInternal(it)),
              member.getFullName());
        }
      }
    }
  }

  /** The horizon alone does not say how far each student looks. */
  @Test
  void noDecisionReadsTheHorizonAsItWasGiven() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackages("farsight.path", "farsight.command..", "farsight.latex")
        .and()
        .doNotHaveFullyQualifiedName("farsight.conjecture.Terms")
        .and()
        .doNotHaveFullyQualifiedName("farsight.conjecture.Terms$PackedRules")
        .should()
        .callMethod(Rules.class, "horizon")
        .check(CLASSES);
  }
}
