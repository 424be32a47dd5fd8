package org.portfolioplanner;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioplanner.analysis.Bottleneck;
import org.portfolioplanner.analysis.Diagnosis;
import org.portfolioplanner.analysis.WhyNot;
import org.portfolioplanner.io.list.Importer;
import org.portfolioplanner.io.list.ListTable;
import org.portfolioplanner.io.list.ProjectList;
import org.portfolioplanner.model.Project;
import org.portfolioplanner.rules.Validator;
import org.portfolioplanner.solver.Solver;
import org.portfolioplanner.ui.common.Dialogs;
import org.portfolioplanner.ui.common.Job;

class ArchitectureTest {
    private static JavaClasses source;

    /** The tests that follow share the heap. */
    @AfterAll
    static void forgetTheSource() {
        source = null;
    }

    @BeforeAll
    static void readTheSource() {
        source = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
                .importPackages("org.portfolioplanner");
    }

    @ParameterizedTest
    @CsvSource({
        "javafx..,ui",
        "org.jfree..,ui",
        "org.controlsfx..,ui",
        "org.apache.poi..,io",
        "com.fasterxml..,io",
        "com.google.ortools..,solver.exact",
        "picocli..,cli"
    })
    void eachLibraryStaysInOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.portfolioplanner." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(source);
    }

    @Test
    void theModelAndTheRulesCheckDependOnNothingElse() {
        classes()
                .that()
                .resideInAnyPackage("org.portfolioplanner.model", "org.portfolioplanner.rules..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "org.jspecify..",
                        "org.apiguardian..",
                        "org.portfolioplanner.model",
                        "org.portfolioplanner.rules..")
                .check(source);
    }

    @Test
    void onlyTheOptimiserRunsSolvers() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.portfolioplanner.solver..", "org.portfolioplanner.optimise")
                .should()
                .dependOnClassesThat()
                .areAssignableTo(Solver.class)
                .check(source);
    }

    /** The released ways into a job lie in the same package as the released values that the job uses. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.portfolioplanner.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        belongToAnyOf(ProjectList.class, ListTable.class, Importer.class),
                        resideInAPackage("..io.list.*"))
                .ignoreDependency(
                        belongToAnyOf(Bottleneck.class, Diagnosis.class, WhyNot.class),
                        resideInAPackage("..analysis.*"))
                .ignoreDependency(belongToAnyOf(Validator.class), resideInAPackage("..rules.validation"))
                .check(source);
    }

    /** Whatever else needs a cost in time asks an option. Files, displays of inputs and their checks deal in a project's own years. */
    @Test
    void onlyTheOptionAndTheRulesCheckPlaceAProjectsCosts() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Project|Booking)")
                .should()
                .accessTargetWhere(accessToProject("cost"))
                .check(source);
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "..model", "..document", "..io.document", "..io.standard", "..io.list..", "..ui.inputs")
                .and()
                .haveNameNotMatching(".*\\.(PortfolioValidation|FiguresValidation|ProjectWording|CheapestEasing)")
                .should()
                .accessTargetWhere(accessToProject("costs|use"))
                .check(source);
    }

    /** They are kept for other programs, and would lose a period, a variant or a share. */
    @Test
    void theReleasedViewsInWholeYearsAreNotUsed() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..model")
                .should()
                .accessTargetWhere(
                        describe(
                                "is a view in whole years",
                                access -> (access.getTargetOwner().getSimpleName() + "." + access.getName())
                                        .matches(
                                                "Project\\.(earliest|latest)Start|Plan\\.startOf|Portfolio\\.(first|last)Start")))
                .check(source);
    }

    private static DescribedPredicate<JavaAccess<?>> accessToProject(String methods) {
        return describe(
                "reads Project." + methods,
                access -> access.getTargetOwner().isEquivalentTo(Project.class)
                        && access.getName().matches(methods));
    }

    @Test
    void viewsStartNoWork() {
        noClasses()
                .that()
                .haveNameNotMatching(".*(Controller(\\$.*)?|\\.Job|\\.Export|\\.Dialogs)")
                .should()
                .callMethodWhere(describe(
                        "starts a job",
                        call -> (call.getTargetOwner().isEquivalentTo(Job.class)
                                        && call.getName().startsWith("start"))
                                || (call.getTargetOwner().isEquivalentTo(Dialogs.class)
                                        && call.getName().equals("await"))))
                .check(source);
    }

    /** The table in docs/architecture.md. */
    @ParameterizedTest
    @CsvSource({
        "format,model",
        "solver,model rules",
        "risk,model rules",
        "appraisal,model rules",
        "optimise,model rules solver risk",
        "document,model rules solver optimise",
        "tuning,model rules solver optimise",
        "analysis,model rules risk appraisal format solver optimise document",
        "scoring,model rules format document",
        "io,model rules risk appraisal format solver optimise document tuning analysis scoring",
        "cli,model rules risk appraisal format solver optimise document tuning analysis scoring io",
        "ui,model rules risk appraisal format solver optimise document tuning analysis scoring io"
    })
    void eachPackageUsesOnlyThoseBelowIt(String user, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.portfolioplanner." + user + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.portfolioplanner..")
                        .and(resideOutsideOfPackages(Stream.of((user + " " + allowed).split(" ", -1))
                                .map(name -> "org.portfolioplanner." + name + "..")
                                .toArray(String[]::new))))
                .check(source);
    }
}
