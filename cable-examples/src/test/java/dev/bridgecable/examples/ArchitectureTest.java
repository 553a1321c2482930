package dev.bridgecable.examples;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.implement;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] KINDS = {
        "dev.bridgecable.suspension..", "dev.bridgecable.selfanchored..", "dev.bridgecable.stayed.."
    };
    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("..internal..")
            .and(resideInAPackage("dev.bridgecable.."))
            .and(resideOutsideOfPackage("dev.bridgecable.tools.."));
    private static final String[] OUTER = {"dev.bridgecable.tools..", "dev.bridgecable.examples.."};
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bridgecable");

    void theKindsNeverSeeEachOther() {
        slices().matching("dev.bridgecable.(*)..")
                .that(DescribedPredicate.describe(
                        "are kinds", slice -> slice.stream().allMatch(resideInAnyPackage(KINDS))))
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.bridgecable.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCommandUsesOnlyWhatAHostCan() {
        noClasses()
                .that()
                .resideInAPackage("dev.bridgecable.tools..")
                .should()
                .dependOnClassesThat(INTERNAL)
                .check(PRODUCT);
    }

    /** So none can be cast to an internal one. Equations and cable systems are used through their methods alone. */
    @Test
    void noPublicTypeHidesAnInternalOne() {
        noClasses()
                .that(INTERNAL)
                .should()
                .beAssignableTo(resideInAPackage("dev.bridgecable..")
                        .and(not(INTERNAL))
                        .and(resideOutsideOfPackage("dev.bridgecable.solver"))
                        .and(not(simpleName("CableSystem"))))
                .check(PRODUCT);
    }

    @Test
    void theLibrariesTouchNoFileAndNoConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTER)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(File.class, InputStream.class, OutputStream.class)
                .check(PRODUCT);
    }

    @Test
    void theLibrariesNeverExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTER)
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }

    @Test
    void theLibrariesHaveNoStaticVariables() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackages(OUTER)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void theLibrariesNeedOnlyTheirStatedDependencies() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OUTER)
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "dev.bridgecable..",
                        "java..",
                        "org.ejml..",
                        "org.apache.commons.math3..",
                        "org.slf4j..",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
    }

    @Test
    void theEngineImportsDownwardAndKnowsNoBridge() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("elements")
                .definedBy("dev.bridgecable.internal.fe.element")
                .layer("mesh")
                .definedBy("dev.bridgecable.internal.fe")
                .layer("solver")
                .definedBy("dev.bridgecable.internal.fe.solve")
                .layer("dead load")
                .definedBy("dev.bridgecable.internal.deadload")
                .layer("structure")
                .definedBy("dev.bridgecable.internal.structure")
                .layer("analyses")
                .definedBy("dev.bridgecable.internal.service..", "dev.bridgecable.internal.staging..")
                .whereLayer("elements")
                .mayNotAccessAnyLayer()
                .whereLayer("dead load")
                .mayNotAccessAnyLayer()
                .whereLayer("mesh")
                .mayOnlyAccessLayers("elements")
                .whereLayer("solver")
                .mayOnlyAccessLayers("mesh", "elements")
                .whereLayer("structure")
                .mayOnlyAccessLayers("solver", "mesh", "elements", "dead load")
                .check(PRODUCT);
    }

    @Test
    void theSolverNeverAsksWhichElementItHas() {
        noClasses()
                .that()
                .resideInAPackage("dev.bridgecable.internal.fe.solve")
                .should()
                .dependOnClassesThat(implement("dev.bridgecable.internal.fe.element.Element"))
                .check(PRODUCT);
    }

    /** The solvers are internal. A result's tables and drawings are beside it, or in {@code internal.report} if kinds share them. */
    @Test
    void noSolverTouchesATableOrADrawing() {
        noClasses()
                .that(INTERNAL)
                .and()
                .resideOutsideOfPackage("dev.bridgecable.internal.report")
                .and()
                .doNotHaveSimpleName("CableReport")
                .or()
                .resideInAPackage("dev.bridgecable.solver")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bridgecable.report", "dev.bridgecable.drawing")
                .check(PRODUCT);
    }
}
