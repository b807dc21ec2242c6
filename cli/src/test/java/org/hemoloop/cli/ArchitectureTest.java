package org.hemoloop.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hemoloop");
    private static final List<String> MODULES = List.of(
            "common", "coupling", "arterial", "lumped", "vessel", "datasets", "scenarios", "clinical", "cohort", "cli");
    /** The internal packages that other modules may use, so that nothing has to be API for their sake. */
    private static final String[] SHARED = {
        "org.hemoloop.common.internal",
        "org.hemoloop.datasets.internal..",
        "org.hemoloop.clinical.internal.files",
        "org.hemoloop.clinical.internal.page",
        "org.hemoloop.scenarios.internal.document",
        "org.hemoloop.scenarios.internal.studies",
        "org.hemoloop.vessel.mesh.internal.picture",
    };

    private static final String[] SOLVERS = {
        "org.hemoloop.coupling..", "org.hemoloop.arterial..", "org.hemoloop.lumped..", "org.hemoloop.vessel.."
    };

    @Test
    void modulesDependOneWayAndTheThreeModelsNeverMeet() {
        var layers = Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true);
        for (String module : MODULES) {
            layers = layers.layer(module).definedBy("org.hemoloop." + module + "..");
        }
        layers.whereLayer("common")
                .mayNotAccessAnyLayer()
                .whereLayer("coupling")
                .mayOnlyAccessLayers("common")
                .whereLayer("arterial")
                .mayOnlyAccessLayers("common", "coupling")
                .whereLayer("lumped")
                .mayOnlyAccessLayers("common", "coupling")
                .whereLayer("vessel")
                .mayOnlyAccessLayers("common", "coupling")
                .whereLayer("datasets")
                .mayOnlyAccessLayers("common", "coupling", "arterial", "lumped")
                .whereLayer("scenarios")
                .mayOnlyAccessLayers("common", "coupling", "arterial", "lumped", "vessel", "datasets")
                .whereLayer("clinical")
                .mayOnlyAccessLayers("common")
                .whereLayer("cohort")
                .mayOnlyAccessLayers("common", "datasets", "scenarios", "clinical")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void internalPackagesStayInTheirModule() {
        for (String module : MODULES) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("org.hemoloop." + module + "..")
                    .should()
                    .dependOnClassesThat(resideInAPackage("org.hemoloop." + module + "..internal..")
                            .and(resideOutsideOfPackages(SHARED)))
                    .check(CLASSES);
        }
    }

    @Test
    void solversTouchNoFilesAndPrintNothing() {
        noClasses()
                .that()
                .resideInAnyPackage(SOLVERS)
                .and()
                .resideOutsideOfPackage("org.hemoloop.vessel.mesh..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.File.*|java\\.lang\\.ProcessBuilder")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.hemoloop.cli..", "org.hemoloop.cohort..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void nothingHoldsStaticState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(home -> assertThat(home.isAnnotatedWith(NullMarked.class))
                        .as(home.getName())
                        .isTrue());
    }
}
