package dev.bridgecable.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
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
}
