package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import dev.rosin.api.ModuleType;
import dev.rosin.embed.Synth;
import dev.rosin.io.Installation;
import dev.rosin.testkit.Rig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the public API to the frozen baseline, with bnd. Nothing in it may break, and an addition to the module API
 * raises that package's minor version, so that an older Rosin can refuse a bundle that needs it.
 */
class PublicApiTest {
    private static final String API = "dev.rosin.api";
    private static final String FACADE = "dev.rosin.embed";
    private static final String KIT = "dev.rosin.testkit";
    private static final Path ROOT = Path.of(System.getProperty("rosin.root"));
    private static final Path BASELINE = ROOT.resolve("runtime/integration/src/test/frozen/public-api.jar");

    @Test
    void todaysApiKeepsTheBaselinesPromises() throws Exception {
        Path api = Craft.home(ModuleType.class);
        assertThat(faults(BASELINE, version(api), api, Craft.home(Synth.class), Craft.home(Rig.class)))
                .as("faults against the baseline, which runtime/integration/freeze-api renews for a release")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api/Knob       | public static Knob seconds( | static Knob seconds(               | breaks: .*seconds.*
            api/ModuleType | void build(Circuit c);      | void build(Circuit c); void more(); | breaks: .*more.*
            api/Circuit    | Signal tempo();             | Signal tempo(); Signal more();      | raise .* 1\\.\\d+\\.0.*
            api/Looper     | Options options);           | Options options); void more();     | breaks: .*more.*
            testkit/Wave   | public double rms(          | double rms(                        | breaks: .*rms.*
            embed/Synth    | public void send(           | public void post(                   | breaks: .*send.*
            """)
    void theCheckFires(String type, String before, String after, String fault, @TempDir Path folder) throws Exception {
        String module = type.replaceFirst("/.*", "").replace("embed", "app");
        Path source = ROOT.resolve("runtime/" + module + "/src/main/java/dev/rosin/" + type + ".java");
        Path changed = Files.writeString(
                folder.resolve(source.getFileName()), Files.readString(source).replace(before, after));
        Craft.javac(
                List.of(changed),
                List.of(
                        Installation.current().folder().resolve("lib/rosin.jar"),
                        Craft.home(Rig.class),
                        Craft.home(Nullable.class)),
                folder);
        Path api = Craft.home(ModuleType.class);
        assertThat(faults(BASELINE, version(BASELINE), folder, api, Craft.home(Synth.class), Craft.home(Rig.class)))
                .anyMatch(found -> found.matches(fault));
    }

    private static List<String> faults(Path baseline, Version now, Path... classes) throws Exception {
        Diff whole = tree(classes).diff(tree(baseline)).get("<api>");
        List<String> faults = new ArrayList<>();
        for (String promised : List.of(API, FACADE, KIT)) {
            breaks(whole.get(promised), promised, faults);
        }
        Version least = version(baseline).bumpMinor();
        if (whole.get(API).getDelta() == Delta.MINOR && now.compareTo(least) < 0) {
            faults.add("raise " + API + " to " + least + " in runtime/api/pom.xml, since it has grown");
        }
        return faults;
    }

    private static void breaks(Diff diff, String path, List<String> found) {
        if (diff.getDelta() == Delta.MAJOR) {
            int before = found.size();
            diff.getChildren().forEach(child -> breaks(child, path + " " + child.getName(), found));
            if (found.size() == before) {
                diff.getChildren().stream()
                        .filter(child -> child.getDelta() != Delta.UNCHANGED)
                        .forEach(
                                child -> found.add("breaks: " + path + " " + child.getName() + " " + child.getDelta()));
            }
        } else if (diff.getDelta() == Delta.REMOVED && diff.getType() != Type.ANNOTATED) {
            found.add("breaks: " + path + " REMOVED");
        }
    }

    /** A new method breaks no bundle if it is in an interface that only Rosin implements. */
    private static Tree tree(Path... classes) throws Exception {
        try (Builder builder = new Builder()) {
            for (Path entry : classes) {
                builder.addClasspath(entry.toFile());
            }
            String merged = ";version=0;-split-package:=merge-first";
            builder.setExportPackage(API + merged + ";x-provider-type:=\"!*ModuleType,!*Looper,!*Looper*Options,*\","
                    + FACADE + merged + "," + KIT + merged);
            return new DiffPluginImpl().tree(builder.build());
        }
    }

    private static Version version(Path classes) throws Exception {
        try (Jar jar = new Jar(classes.toFile())) {
            return new Version(
                    Domain.domain(jar.getManifest()).getExportPackage().get(API).getVersion());
        }
    }
}
