package dev.bridgecable.examples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.implement;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bridgecable.report.Result;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] CORE = {
        "dev.bridgecable.catenary",
        "dev.bridgecable.structure",
        "dev.bridgecable.model",
        "dev.bridgecable.solver",
        "dev.bridgecable.traffic",
        "dev.bridgecable.internal.."
    };
    private static final String[] OUTER = {"dev.bridgecable.tools..", "dev.bridgecable.examples.."};
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("dev.bridgecable");

    @Test
    void bridgeModulesDependOnTheCoreAndNeverOnEachOther() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(CORE)
                .layer("suspension")
                .definedBy("dev.bridgecable.suspension..")
                .layer("self-anchored")
                .definedBy("dev.bridgecable.selfanchored..")
                .layer("stayed")
                .definedBy("dev.bridgecable.stayed..")
                .layer("outer")
                .definedBy(OUTER)
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("suspension")
                .mayOnlyAccessLayers("core")
                .whereLayer("self-anchored")
                .mayOnlyAccessLayers("core")
                .whereLayer("stayed")
                .mayOnlyAccessLayers("core")
                .ensureAllClassesAreContainedInArchitecture()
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
                .belongToAnyOf(File.class, InputStream.class, OutputStream.class, Writer.class)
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
                .layer("girder")
                .definedBy("dev.bridgecable.internal.girder")
                .layer("structure")
                .definedBy("dev.bridgecable.internal.structure")
                .layer("analyses")
                .definedBy("dev.bridgecable.internal.service..", "dev.bridgecable.internal.staging..")
                .whereLayer("elements")
                .mayNotAccessAnyLayer()
                .whereLayer("girder")
                .mayNotAccessAnyLayer()
                .whereLayer("mesh")
                .mayOnlyAccessLayers("elements")
                .whereLayer("solver")
                .mayOnlyAccessLayers("mesh", "elements")
                .whereLayer("structure")
                .mayOnlyAccessLayers("solver", "mesh", "elements", "girder")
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

    /** A result hands itself to its report, so it alone may name one. */
    @Test
    void noMechanicsImportsATableOrADrawing() {
        noClasses()
                .that()
                .resideInAPackage("..internal.*..")
                .and()
                .resideOutsideOfPackages(
                        "dev.bridgecable.tools..", "..internal.report", "..internal.table", "..internal.plot")
                .and()
                .areNotAssignableTo(Result.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.table", "..internal.plot")
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesOfTheLibrariesShareAName() {
        Map<String, Long> counts = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().matches(".*(\\.examples\\..*|-info)"))
                .filter(type -> !type.getPackageName().contains(".tools.internal"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()));

        assertThat(counts.keySet())
                .isNotEmpty()
                .filteredOn(name -> counts.get(name) > 1)
                .isEmpty();
    }
}
