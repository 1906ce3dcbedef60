package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.addons.AddOn.State;
import dev.rosin.io.Failure;
import dev.rosin.patch.PatchFile;
import dev.rosin.testkit.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each fault is told with its bundle and its cause, and harms nothing else. */
class BadBundlesTest {
    private static final String PATIENCE = "rosin.bundle.seconds";
    private static final String PASS = "c.write(OUT, c.read(IN));";
    private static final String FOREVER = "for (;;) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }";

    @TempDir
    static Path folder;

    private static Computer computer;

    @BeforeAll
    static void start() {
        computer = new Computer(folder.resolve("home"));
        computer.install(new Craft("com.acme.good", "1.0.0")
                .type("acme.good", "c.write(OUT, Signal.of(0.5));")
                .type("acme.nan", "State s = c.state(\"s\"); c.write(OUT, s.next(s.value().over(s.value())));")
                // What depends on a cable does not show in the trial.
                .type("acme.sly", "if (c.isConnected(IN)) { throw new Error(\"cabled\"); }" + PASS)
                .type(
                        "acme.slow",
                        "while (c.isConnected(IN) && !Boolean.getBoolean(\"rosin.test.go\")) {"
                                + " Thread.interrupted(); java.util.concurrent.locks.LockSupport.parkNanos(1000000); }"
                                + PASS)
                .jar(folder));
    }

    @AfterAll
    static void stop() {
        computer.close();
    }

    @TestFactory
    Stream<DynamicTest> aFaultyUpdateIsRefusedAndTheOldVersionStays() {
        Supplier<Craft> update = () -> new Craft("com.acme.good", "2.0.0");
        Supplier<Craft> sound = () -> update.get().type("acme.good", PASS);
        Map<String, Craft> faults = new LinkedHashMap<>();
        faults.put(
                "built for the API dev.rosin.api 1.99.0 up to 2.0.0, and this Rosin has 1.",
                sound.get().header("Import-Package", "dev.rosin.api;version=\"[1.99,2)\""));
        faults.put(
                "built for Java 99,",
                sound.get().header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""));
        faults.put("built for Java 98,", sound.get().forJava(98));
        faults.put("imports the package org.absent,", sound.get().importing("org.absent"));
        faults.put("'good' has no vendor", update.get().type("good", PASS));
        faults.put("two ports are named in", update.get().type("acme.good", "", ".ports(Output.audio(\"in\"))", PASS));
        faults.put(
                "the default 9.0 is not from 0.0 to 1.0",
                update.get().type("acme.good", "static final Knob K = Knob.number(\"k\", 0, 1, 9);", "", PASS));
        faults.put("its activator failed: no licence", sound.get().activator("throw new Exception(\"no licence\");"));
        faults.put("ended early, with the status 3", sound.get().activator("System.exit(3);"));
        faults.put(
                "with mode set to odd is faulty: build failed: not yet",
                update.get().type("acme.good", "if (c.get(MODE) == Mode.ODD) throw new Error(\"not yet\");" + PASS));
        faults.put(
                "larger than the limit of 50000 operations",
                update.get().type("acme.good", "for (Signal s = c.read(IN); ; ) { s = s.plus(1); }"));
        faults.put("is a fragment", sound.get().header("Fragment-Host", "system.bundle"));
        faults.put("Rosin's own", sound.get().header("Export-Package", "a;uses:=\"b,c\", dev.rosin.api"));
        return faults.entrySet().stream()
                .map(fault -> DynamicTest.dynamicTest(fault.getKey(), () -> refused(fault.getValue(), fault.getKey())));
    }

    @Test
    void anActivatorOrBuildThatNeverReturnsIsRefused() throws IOException {
        System.setProperty(PATIENCE, "1");
        try {
            refused(new Craft("com.acme.hang", "1.0.0").activator(FOREVER), "its activator did not return within 1 s");
            refused(new Craft("com.acme.hang", "1.0.0").type("acme.hang", FOREVER), "did not return within 1 s");
        } finally {
            System.clearProperty(PATIENCE);
        }
    }

    @Test
    void aTypeNameThatIsTakenIsRefusedHoweverTheJarArrives() throws IOException {
        Path rival = refused(
                new Craft("org.rival", "1.0.0").type("acme.good", PASS),
                "'acme.good' is taken by the bundle com.acme.good");
        computer.copyIn("a rival.jar", Files.readAllBytes(rival));
        try (Computer later = new Computer(computer.home)) {
            assertThat(later.warnings).singleElement().asString().contains("a rival.jar", "org.rival", "is taken");
            assertThat(later.output("acme.good")).isEqualTo(0.5f);
            later.addOns.remove("org.rival");
        }
    }

    @Test
    void rosinStartsWithAFolderFullOfBadFilesAndTriesEachOnlyOnce(@TempDir Path home) throws IOException {
        Path trace = home.resolve("trace");
        Path thrower = new Craft("com.acme.thrower", "1.0.0")
                .activator("try (var out = new java.io.FileOutputStream(\"%s\", true)) { out.write(1); }"
                                .formatted(trace.toString().replace('\\', '/'))
                        + "throw new Exception(\"boom\");")
                .jar(home);
        Path modules = Files.createDirectory(home.resolve("modules"));
        Files.copy(thrower, modules.resolve("thrower.jar"));
        Files.write(modules.resolve("half.jar"), Arrays.copyOf(Files.readAllBytes(thrower), 300));
        Files.writeString(modules.resolve("page.jar"), "<html>Not found</html>");
        Files.move(new Craft("", "1").jar(home), modules.resolve("plain.jar"));
        Files.createDirectory(modules.resolve("folder.jar"));
        Files.writeString(modules.resolve("notes.txt"), "not Rosin's business");
        for (int start = 0; start < 2; start++) {
            try (Computer rosin = new Computer(home)) {
                assertThat(rosin.warnings)
                        .satisfiesExactlyInAnyOrder(
                                told -> assertThat(told).contains("thrower.jar", "com.acme.thrower", "boom"),
                                told -> assertThat(told).contains("half.jar", "only a part"),
                                told -> assertThat(told).contains("page.jar", "not a bundle"),
                                told -> assertThat(told).contains("plain.jar", "no Bundle-SymbolicName"),
                                told -> assertThat(told).contains("folder.jar", "is a folder"));
                assertThat(rosin.addOns.list()).hasSize(5).allMatch(addOn -> addOn.state() == State.FAILED);
                assertThat(rosin.render(Computer.through("saw-core", "")).left().peak())
                        .isGreaterThan(0.9);
            }
        }
        assertThat(trace)
                .as("the activator ran once, and that was in the child")
                .hasSize(1);
    }

    @Test
    void anUpdateThatPassesItsTrialAndThenFailsHereGivesWayToTheOldVersion(@TempDir Path home) throws IOException {
        try (Computer rosin = new Computer(home)) {
            Path old = Craft.giving("moody", "1.0.0", "Signal.of(0.5)").jar(home);
            rosin.install(old);
            Path update = Craft.giving("moody", "2.0.0", "Signal.of(1)")
                    .activator("if (System.getProperty(\"rosin.root\") != null) throw new Exception(\"not here\");")
                    .jar(home);
            assertThatThrownBy(() -> rosin.install(update)).hasMessageContainingAll("com.acme.moody 2.0.0", "not here");
            assertThat(home.resolve("modules/com.acme.moody.jar")).hasSameBinaryContentAs(old);
            assertThat(rosin.output("acme.moody")).isEqualTo(0.5f);
        }
    }

    @Test
    void aBuildThatThrowsOrHangsOnlyInSomePatchFailsOnlyThatPatch() {
        assertThatThrownBy(() -> computer.render(cabled("acme.sly")))
                .hasMessageContainingAll("module 'it'", "cabled", "com.acme.good 1.0.0");
        System.setProperty(PATIENCE, "1");
        try {
            assertThatThrownBy(() -> computer.render(cabled("acme.slow")))
                    .hasMessageContainingAll("did not return", "com.acme.good 1.0.0");
            assertThatThrownBy(() -> computer.render(cabled("acme.slow"))).hasMessageContaining("an earlier call");
            assertThat(computer.render(cabled("vca")).left().peak()).isGreaterThan(0.9);
        } finally {
            System.clearProperty(PATIENCE);
            System.setProperty("rosin.test.go", "true");
            Await.until(
                    "the call returns",
                    () -> Thread.getAllStackTraces().keySet().stream()
                            .noneMatch(thread -> thread.getName().equals("rosin-bundle")));
        }
        assertThat(computer.output("acme.good")).isEqualTo(0.5f);
    }

    @Test
    void nanAtRunTimeNamesTheBundleAndNeverReachesTheOutput() {
        Take take = computer.render(Computer.through("acme.nan", ""));
        assertThat(take.warnings()).singleElement().asString().contains("'it'", "com.acme.good 1.0.0");
        assertThat(take.left().samples()).containsOnly(0f);
    }

    private static PatchFile cabled(String type) {
        return PatchFile.parse(Path.of("cabled.rosin"), """
                {"modules": {"saw": {"type": "saw-core"}, "it": {"type": "%s"},
                  "out": {"type": "output", "set": {"safety": false}}},
                 "cables": [{"from": "saw.out", "to": "it.in"},
                  {"from": "it.out", "to": "out.left"}]}""".formatted(type));
    }

    private static Path refused(Craft craft, String cause) throws IOException {
        Path jar = craft.jar(folder);
        assertThatThrownBy(() -> computer.install(jar))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll(jar.getFileName().toString(), "the bundle ", cause)
                .hasMessageNotContaining("Exception");
        assertThat(computer.files()).containsExactly("com.acme.good.jar");
        assertThat(computer.version("acme.good")).isEqualTo("1.0.0");
        assertThat(computer.output("acme.good")).isEqualTo(0.5f);
        return jar;
    }
}
