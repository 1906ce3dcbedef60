package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rosin.addons.AddOn;
import dev.rosin.addons.AddOn.State;
import dev.rosin.addons.pack.Pack;
import dev.rosin.addons.pack.PackWriter;
import dev.rosin.api.Declaration;
import dev.rosin.api.Knob;
import dev.rosin.api.Port;
import dev.rosin.compiler.Program;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.patch.Value;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.wiring.Catalog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Good bundles come, change and go. */
class AddOnsTest {
    @TempDir
    static Path shop;

    private static Path one;
    private static Path two;

    @TempDir
    Path home;

    @BeforeAll
    static void build() {
        one = Craft.giving("fold", "1.0.0", "Signal.of(0.125)").jar(shop);
        two = Craft.giving("fold", "2.0.0", "Signal.of(0.25)").jar(shop);
    }

    @Test
    void anotherRosinFollowsEachInstallUpdateDisablingAndRemoval() throws IOException {
        try (Computer actor = new Computer(home);
                Computer playing = new Computer(home)) {
            AtomicReference<Catalog> told = new AtomicReference<>(playing.addOns.catalog());
            playing.addOns.follow(told::set);
            Consumer<String> awaitVersion = version -> Await.until(
                    "it is told of " + version,
                    () -> told.get()
                            .find("acme.fold")
                            .map(Catalog.Listing::version)
                            .orElse("none")
                            .equals(version));

            assertThat(actor.install(one))
                    .extracting(AddOn::name, AddOn::vendor, AddOn::version, AddOn::types, AddOn::state)
                    .containsExactly(tuple("com.acme.fold", "Acme", "1.0.0", List.of("acme.fold"), State.ACTIVE));
            awaitVersion.accept("1.0.0");
            assertThat(playing.output("acme.fold")).isEqualTo(0.125f);

            actor.install(two);
            awaitVersion.accept("2.0.0");
            assertThat(playing.output("acme.fold")).isEqualTo(0.25f);
            assertThat(actor.files()).containsExactly("com.acme.fold.jar");

            // As after an upgrade of Rosin or Java, whose verdicts have other names.
            for (File verdict : home.resolve("trials").toFile().listFiles()) {
                Files.move(verdict.toPath(), Path.of(verdict + "-older"));
            }
            try (Computer safe = new Computer(home, true)) {
                assertThat(safe.addOns.list().get(0).types()).containsExactly("acme.fold");
                assertThat(safe.addOns.list()).extracting(AddOn::state).containsExactly(State.SKIPPED);
                assertThatThrownBy(() -> safe.output("acme.fold")).hasMessageContaining("--safe");
            }

            actor.addOns.enable("ACME.fold", false);
            awaitVersion.accept("none");
            assertThatThrownBy(() -> playing.output("acme.fold")).hasMessageContaining("is disabled");
            actor.addOns.enable("com.acme.fold", true);
            awaitVersion.accept("2.0.0");

            actor.install(one);
            awaitVersion.accept("1.0.0");
            assertThatThrownBy(() -> actor.addOns.remove("acme.fodl")).hasMessageContaining("Did you mean 'acme.fold'");
            assertThatThrownBy(() -> actor.addOns.remove("vca")).hasMessageContaining("part of Rosin");
            actor.addOns.remove("acme.fold");
            awaitVersion.accept("none");
            assertThat(actor.files()).isEmpty();
            assertThat(playing.warnings).isEmpty();
        }
    }

    @Test
    void aJarThatIsCopiedInByHandIsLoadedOnceItIsWholeAndTheOldOnePlaysUntilThen() throws IOException {
        try (Computer computer = new Computer(home.resolve("a, b ${c} \\{d}"))) {
            computer.addOns.follow(catalog -> {});
            Path copy = computer.copyIn("My Fold (1).JAR", Files.readAllBytes(one));
            Await.until("it is loaded", () -> computer.version("acme.fold").equals("1.0.0"));

            byte[] update = Files.readAllBytes(two);
            computer.copyIn("My Fold (1).JAR", Arrays.copyOf(update, update.length / 2));
            Await.until("it warns", () -> computer.warnings.size() == 2);
            assertThat(String.join("\n", computer.warnings))
                    .contains("My Fold (1).JAR", "only a part of it was copied", "1.0.0 stays in use");
            assertThat(computer.output("acme.fold")).isEqualTo(0.125f);

            computer.copyIn("My Fold (1).JAR", update);
            Await.until("it is updated", () -> computer.version("acme.fold").equals("2.0.0"));
            computer.copyIn("older.jar", Files.readAllBytes(one));
            Await.until("both are listed", () -> computer.addOns.list().size() == 2);
            assertThat(computer.version("acme.fold")).isEqualTo("2.0.0");

            Files.delete(copy);
            Await.until(
                    "the older one is used", () -> computer.version("acme.fold").equals("1.0.0"));
            computer.install(two);
            assertThat(computer.files()).containsExactly("com.acme.fold.jar");
        }
    }

    @Test
    void aBundleMayNeedAnotherAndTravelsWithItInAPackThatInstallsNothingUnasked() throws IOException {
        Function<Integer, Path> library = minor -> new Craft("com.acme.lib", "1." + minor + ".0")
                .source("Lib", "public class Lib { public static double level() { return " + minor + " / 8.0; } }")
                .header("Export-Package", "com.acme.lib;version=1." + minor)
                .jar(shop);
        Path lib = library.apply(1);
        Path user = Craft.giving("user", "1.2.0", "Signal.of(com.acme.lib.Lib.level())")
                .importing("com.acme.lib;version=\"[1.0,2)\"", lib)
                .jar(shop);
        Path file = home.resolve("shared.rosinpack");
        try (Computer here = new Computer(home.resolve("here"))) {
            here.install(user, lib);
            assertThat(here.output("acme.user")).isEqualTo(0.125f);

            here.addOns.remove("com.acme.lib");
            assertThat(here.version("acme.user")).isEmpty();
            assertThat(here.warnings)
                    .singleElement()
                    .asString()
                    .contains("com.acme.user", "com.acme.lib 1.0.0 up to 2");
            assertThatThrownBy(() -> here.install(user)).hasMessageContaining("no installed bundle exports");
            here.install(lib);
            here.install(library.apply(3));
            assertThat(here.output("acme.user")).isEqualTo(0.375f);

            PackWriter packing = here.addOns.pack(Computer.through("acme.user", ""));
            assertThat(packing.items())
                    .extracting(PackWriter.Item::name)
                    .containsExactly("test.rosin", "bundles/com.acme.lib.jar", "bundles/com.acme.user.jar");
            packing.write(file);
        }
        try (Computer there = new Computer(home.resolve("there"))) {
            Pack pack = Pack.open(file);
            PatchFile patch = PatchFile.read(pack.unpack(home));
            assertThat(there.addOns.missing(pack))
                    .extracting(AddOn::toString)
                    .containsExactly("com.acme.lib 1.3.0", "com.acme.user 1.2.0");
            assertThatThrownBy(() -> there.render(patch))
                    .hasMessageContaining("Install the bundle com.acme.user 1.2.0");
            assertThat(there.home).doesNotExist();

            there.addOns.install(pack);
            assertThat(there.render(patch).left().get(0)).isEqualTo(0.375f);
            assertThat(there.addOns.missing(pack)).isEmpty();
            assertThat(there.addOns.install(pack)).isEmpty();
        }
    }

    @Test
    void aSavedSubpatchIsATypeThatOutlivesTheFilesItWasMadeFrom() throws IOException {
        Path work = Files.createDirectory(home.resolve("work"));
        Files.writeString(work.resolve("five.scl"), "five\n1\n240.0\n");
        Path voice = Files.writeString(work.resolve("voice.rosin"), """
                {"description": "A tuned sine.",
                 "modules": {"notes": {"type": "scheduler", "set": {"tuning": "five.scl"}}, "op": {"type": "fbfm"}},
                 "cables": [{"from": "notes.frequency", "to": "op.frequency"}],
                 "ports": {"out": "op.out", "Bite": {"to": "op.feedback", "default": 0.5}, "mode": "notes.mode"}}""");
        PatchFile byType = Computer.through("me.voice", "\"bite\": 0.25");
        Path pack = home.resolve("voice.rosinpack");
        float[] sound;
        try (Computer computer = new Computer(home)) {
            Patch byPath = byType.patch()
                    .withModules(List.of(
                            new PatchModule(
                                    "it",
                                    voice.toString(),
                                    true,
                                    List.of(),
                                    Map.of("bite", Value.of(0.25)),
                                    false,
                                    false,
                                    Map.of()),
                            byType.patch().modules().get(1)));
            sound = computer.render(new PatchFile(byType.path(), byPath, Map.of(), List.of()))
                    .left()
                    .samples();

            assertThatThrownBy(() -> computer.addOns.save("voice", PatchFile.read(voice)))
                    .hasMessageContaining("a dot");
            assertThatThrownBy(() -> computer.addOns.save("me.none", Computer.through("vca", "")))
                    .hasMessageContaining("exports no");
            computer.addOns.save("me.voice", PatchFile.read(voice));
            assertThat(computer.addOns.save("Me.Voice", PatchFile.read(voice)).isSubpatch())
                    .isTrue();
            Files.delete(work.resolve("five.scl"));
            Files.delete(voice);

            Declaration declared =
                    computer.addOns.catalog().find("me.voice").orElseThrow().declaration();
            assertThat(declared.help()).isEqualTo("A tuned sine.");
            assertThat(declared.ports()).extracting(Port::name).containsExactly("out", "bite", "mode");
            assertThat(declared.ports(Knob.class).get(0).range().initial()).isEqualTo(0.5);
            assertThat(computer.render(byType).left().peak()).isGreaterThan(0.1);
            assertThat(computer.render(byType).left().samples()).isEqualTo(sound);

            computer.addOns.pack(byType).write(pack);
            computer.addOns.remove("me.voice");
            assertThat(home.resolve("library").toFile().list()).containsExactly(".lock");
            assertThat(computer.render(PatchFile.read(Pack.open(pack).unpack(work)))
                            .left()
                            .samples())
                    .isEqualTo(sound);
        }
    }

    @Test
    void aBundleReadsItsOwnJarAndHearsOfAClassThatLacksItsAnnotation(@TempDir Path own) throws IOException {
        Craft craft = Craft.giving(
                        "own", "1.0.0", "Signal.of(c.bundled(getClass(), \"Type0.class\").bytes(0, 1)[0] / 1000.0)")
                .source(
                        "Forgotten",
                        "public class Forgotten implements ModuleType { public void build(Circuit c) {}"
                                + " public Declaration declaration() { return null; } }");
        try (Computer user = new Computer(own.resolve("home"))) {
            user.install(craft.jar(own));
            assertThat(user.warnings).singleElement().asString().contains("com.acme.own.Forgotten", "@Component");
            Program program = user.rosin
                    .compile(Computer.through("acme.own", ""), List.of(), 48_000)
                    .program();
            assertThat(new Rig().play(program, Song.phrase(), 0.01).left().get(0))
                    .isEqualTo((byte) 0xCA / 1000f);
        }
    }
}
