package dev.rosin.integration;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.rosin.addons.AddOns;
import dev.rosin.app.Rosin;
import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Interpreter;
import dev.rosin.engine.jit.JitHints;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.host.Host;
import dev.rosin.io.Failure;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.Player;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dependencies point one way, and each part knows only what its job needs. */
class ArchitectureTest {
    private static final JavaClasses ROSIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.rosin");

    /** Each part, by its packages, and all the others that it may use. */
    private static final Map<String, String> PARTS = Map.ofEntries(
            entry("api term", ""),
            entry("plan", "api term"),
            entry("io", ""),
            entry("song", ""),
            entry("formats", "api io song"),
            entry("patch", "api io"),
            entry("wiring", "api io patch"),
            entry("compiler", "api term plan io formats patch wiring"),
            entry("engine", "api plan io song compiler"),
            entry("device", "api io song"),
            entry("live", "api plan io song patch wiring compiler engine device"),
            entry("host", "api term plan io song wiring"),
            entry("addons", "api io patch wiring compiler host"),
            entry("app", "api plan io song formats patch wiring compiler engine device live host addons"),
            entry("embed", "api song patch wiring compiler live app"),
            entry("editor", "api plan io song formats patch wiring compiler engine device live addons app"),
            entry("cli", "api plan io song formats patch wiring compiler engine device live addons app editor plugin"),
            entry("plugin", "api io song patch wiring compiler live addons app editor"),
            entry("testkit", "api plan io song formats patch wiring compiler engine"),
            entry("modules", "api plan song"));

    @Test
    void eachPartUsesOnlyThoseThatItNames() {
        PARTS.forEach((part, others) -> classes()
                .that()
                .resideInAnyPackage(packages(part))
                .should()
                .onlyDependOnClassesThat(
                        resideInAnyPackage(packages(part + " " + others)).or(resideOutsideOfPackage("dev.rosin..")))
                .check(ROSIN));
    }

    @Test
    void everyPackageIsInAPart() {
        classes()
                .should()
                .resideInAnyPackage(packages(String.join(" ", PARTS.keySet())))
                .check(ROSIN);
    }

    @Test
    void theEngineKnowsNothingOfFelixFilesOrDevices() {
        classes()
                .that()
                .resideInAPackage("dev.rosin.engine..")
                .and()
                .doNotBelongToAnyOf(JitHints.class) // The JVM takes its hints from a temporary file.
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "dev.rosin..", "java.lang..", "java.util..", "com.sun.management", "org.jspecify..", "")
                        .and(resideOutsideOfPackage("dev.rosin.io"))
                        .or(equivalentTo(Failure.class)))
                .check(ROSIN);
    }

    @Test
    void thePackagesOfTheEngineAndOfTheAddOnsFormNoCycle() {
        slices().matching("dev.rosin.(**)")
                .should()
                .beFreeOfCycles()
                .check(ROSIN.that(resideInAnyPackage(packages("engine addons"))));
    }

    @Test
    void onlyOnePackageOfTheEngineKnowsOfTheJit() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.rosin.engine.jit")
                .and()
                .doNotBelongToAnyOf(PatchProcessor.class, Rosin.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.rosin.engine.jit")
                .check(ROSIN);
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("engine.jit compiler testkit"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Bytecode.class, Interpreter.class)
                .check(ROSIN);
    }

    @Test
    void onlyTheHostAndTheAddOnsKnowOfOsgi() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("host addons modules"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.osgi..", "org.apache.felix..")
                .check(ROSIN);
    }

    /** A bundle's trial has a bare host of its own, in another process. */
    @Test
    void onePlacePutsARunningRosinTogether() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("app addons.trial live testkit"))
                .should()
                .callConstructorWhere(describe(
                        "it makes a main part",
                        call -> Stream.of(
                                        Host.class, AddOns.class, Player.class, LiveEngine.class, RecordingCache.class)
                                .anyMatch(call.getTargetOwner()::isEquivalentTo)))
                .check(ROSIN);
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(ROSIN.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aModuleUsesTheApiAloneAndOnlyTheSchedulerPlans() {
        slices().matching("dev.rosin.modules.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ROSIN);
        classes()
                .that()
                .resideInAPackage("dev.rosin.modules..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.rosin.modules..",
                        "dev.rosin.api",
                        "dev.rosin.plan",
                        "dev.rosin.song",
                        "java..",
                        "org.jspecify..",
                        "org.osgi.service.component.annotations",
                        "")
                .check(ROSIN);
        noClasses()
                .that()
                .resideInAPackage("dev.rosin.modules..")
                .and()
                .resideOutsideOfPackage("..scheduler")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.rosin.plan", "dev.rosin.song")
                .check(ROSIN);
    }

    private static String[] packages(String names) {
        return Stream.of(names.strip().split(" "))
                .map(name -> "dev.rosin." + name + "..")
                .toArray(String[]::new);
    }
}
