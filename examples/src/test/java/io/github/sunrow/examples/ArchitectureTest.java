package io.github.sunrow.examples;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import io.github.sunrow.core.Mounting;
import io.github.sunrow.layout.Loss;
import io.github.sunrow.layout.Losses;
import io.github.sunrow.layout.Series;
import io.github.sunrow.layout.Soiling;
import io.github.sunrow.layout.Spectrum;
import io.github.sunrow.layout.Wiring;
import io.github.sunrow.optimizer.Ageing;
import io.github.sunrow.optimizer.Uncertainty;
import io.github.sunrow.optimizer.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules that keep the libraries' calls pointing downwards and their machinery out of the API.
 */
class ArchitectureTest {
  private static final String ROOT = "io.github.sunrow.";

  private static final List<String> MODULES =
      List.of(
          "core",
          "finance",
          "gis",
          "io",
          "layout",
          "optimizer",
          "report",
          "resource",
          "spark",
          "storage");

  private static final JavaClasses LIBRARIES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(MODULES.stream().map(module -> ROOT + module).toList());

  /**
   * The classes that ask which kind a mounting is. A new kind must be added to every one of them,
   * so this list may only shrink.
   */
  private static final List<String> MOUNTING_KIND_CHECKERS =
      List.of(
          "core.SubPark",
          "core.internal.TiltLimits",
          "finance.UnitCosts",
          "layout.Production",
          "layout.internal.chain.ArrayStage",
          "layout.internal.chain.ModelChain",
          "layout.internal.optics.Optics",
          "layout.internal.optics.TrackerOptics",
          "optimizer.DesignTable",
          "optimizer.HeldDesignEdit",
          "optimizer.MountingOption",
          "optimizer.PriceCheck",
          "optimizer.Variable",
          "report.internal.chapters.Designs",
          "report.internal.drawings.Bearings",
          "report.internal.drawings.CrossSection",
          "report.internal.drawings.Plan",
          "report.internal.drawings.WinterSun");

  @Test
  void everyLibraryIsChecked() {
    assertThat(LIBRARIES.stream().map(JavaClass::getPackageName).distinct())
        .containsAll(MODULES.stream().map(module -> ROOT + module).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout", "optimizer"})
  void internalPackagesFormNoCycle(String module) {
    slices().matching(ROOT + module + ".internal.(*)..").should().beFreeOfCycles().check(LIBRARIES);
  }

  @Test
  void layoutsPackagesUseOnlyThoseBelowThem() {
    layers("layout", "chain", "climate", "optics", "diode", "sky", "math")
        .whereLayer("chain")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("climate")
        .mayOnlyBeAccessedByLayers("chain")
        .whereLayer("optics")
        .mayOnlyBeAccessedByLayers("chain")
        .whereLayer("diode")
        .mayOnlyBeAccessedByLayers("chain")
        .whereLayer("sky")
        .mayNotAccessAnyLayer()
        .whereLayer("math")
        .mayNotAccessAnyLayer()
        .check(LIBRARIES);
  }

  @Test
  void sitingsPackagesUseOnlyThoseBelowThem() {
    layers("layout", "works", "rows", "ground")
        .whereLayer("works")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("rows")
        .mayOnlyBeAccessedByLayers("works")
        .check(LIBRARIES);
  }

  @Test
  void theOptimizersPackagesUseOnlyThoseBelowThem() {
    layers("optimizer", "search", "space", "energy", "parallel")
        .whereLayer("search")
        .mayOnlyAccessLayers("space", "parallel")
        .whereLayer("search")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("space")
        .mayNotAccessAnyLayer()
        .whereLayer("parallel")
        .mayNotAccessAnyLayer()
        .check(LIBRARIES);
  }

  @Test
  void layoutsInternalsUseOnlyPlainValuesOfItsApi() {
    assertInternalsUseOnly(
        "layout",
        Loss.class,
        Losses.class,
        Series.class,
        Soiling.class,
        Spectrum.class,
        Wiring.class);
  }

  @Test
  void theOptimizersInternalsUseOnlyPlainValuesOfItsApi() {
    assertInternalsUseOnly("optimizer", Variable.class, Ageing.class, Uncertainty.class);
  }

  @Test
  void theSearchAndItsSpaceUseNothingOfFinance() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ROOT + "optimizer.internal.space..", ROOT + "optimizer.internal.search..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "finance..")
        .check(LIBRARIES);
  }

  @Test
  void noExportedSignatureNamesAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : LIBRARIES) {
      if (isExported(type)) {
        typesInDeclaration(type)
            .filter(ArchitectureTest::isInternal)
            .forEach(named -> leaks.add(type.getName() + " names " + named.getName()));
        for (JavaMember member : type.getMembers()) {
          if (isPublicOrProtected(member)) {
            member.getAllInvolvedRawTypes().stream()
                .filter(ArchitectureTest::isInternal)
                .forEach(named -> leaks.add(member.getFullName() + " names " + named.getName()));
          }
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void noStaticFieldIsMutable() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(resideInAnyPackage("java.util.concurrent..", "com.google.common.cache.."))
        .check(LIBRARIES);
  }

  /** Spark clusters may put Guava 14 first, whose functional types are not the JDK's. */
  @Test
  void guavasFunctionalTypesStayInOneClass() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Lazy")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.common.base")
        .check(LIBRARIES);
  }

  /** Before another class joins this list, check that Guava 14 has it and the methods used. */
  @Test
  void onlyWhatGuava14HasIsUsed() {
    String known = "Suppliers?|Cache|CacheBuilder|Ordering|IntMath|LongMath|Doubles";
    noClasses()
        .should()
        .dependOnClassesThat(
            describe(
                "are Guava's, and not known to be in its version 14",
                (JavaClass type) ->
                    type.getName().startsWith("com.google.common.")
                        && !type.getSimpleName().matches(known)))
        .check(LIBRARIES);
  }

  @Test
  void nothingIsKeptInAThreadLocal() {
    noClasses().should().dependOnClassesThat(assignableTo(ThreadLocal.class)).check(LIBRARIES);
  }

  @Test
  void nothingIsPrintedToTheConsole() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARIES);
  }

  @Test
  void onlyTheParallelPackageMakesThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "optimizer.internal.parallel..")
        .should()
        .accessTargetWhere(
            describe("it starts work on another thread", ArchitectureTest::usesNewThread))
        .check(LIBRARIES);
  }

  @Test
  void noFurtherClassAsksWhichKindAMountingIs() {
    Stream<String> checkers =
        LIBRARIES.stream()
            .flatMap(type -> type.getInstanceofChecks().stream())
            .filter(check -> check.getRawType().isAssignableTo(Mounting.class))
            .map(check -> outermost(check.getOwner().getOwner()))
            // A mounting's own equals method has to ask.
            .filter(type -> !type.isAssignableTo(Mounting.class))
            .map(type -> type.getName().substring(ROOT.length()))
            .distinct();
    assertThat(checkers)
        .as("Add no class to the list, and strike out one that has stopped asking")
        .containsExactlyInAnyOrderElementsOf(MOUNTING_KIND_CHECKERS);
  }

  private static LayeredArchitecture layers(String module, String... packages) {
    LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name : packages) {
      layers = layers.layer(name).definedBy(ROOT + module + ".internal." + name + "..");
    }
    return layers;
  }

  private static void assertInternalsUseOnly(String module, Class<?>... allowed) {
    noClasses()
        .that()
        .resideInAPackage(ROOT + module + ".internal..")
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + module).and(not(belongToAnyOf(allowed))))
        .check(LIBRARIES);
  }

  private static boolean isInternal(JavaClass type) {
    return resideInAPackage(ROOT + ".internal..").test(type);
  }

  private static boolean isExported(JavaClass type) {
    return !isInternal(type)
        && isPublicOrProtected(type)
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }

  private static boolean isPublicOrProtected(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  /** The supertypes and the bounds of the type parameters, with their type arguments. */
  private static Stream<JavaClass> typesInDeclaration(JavaClass type) {
    List<JavaType> declared = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(declared::add);
    declared.addAll(type.getTypeParameters());
    return declared.stream().flatMap(named -> named.getAllInvolvedRawTypes().stream());
  }

  /** Parallel streams and asynchronous futures count, since they run on the common pool. */
  private static boolean usesNewThread(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    String name = access.getName();
    if (name.equals("<init>")) {
      return Stream.of(Thread.class, Timer.class, Executor.class).anyMatch(owner::isAssignableTo);
    }
    return owner.isEquivalentTo(Executors.class)
        || (owner.getPackageName().startsWith("java.")
            && name.matches("parallel.*|commonPool|.*Async"));
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
  }
}
