package dev.rosin.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A patch meets other versions of its types, and other computers. */
class TravelTest {
    private static final Knob DRIVE = Knob.number("drive", 0, 9, 1);
    private static final Output OUT = Output.audio("out");
    private static final Declaration FOLD = Declaration.of("acme.fold", Family.EFFECT, "")
            .ports(Input.audio("in"), DRIVE, Option.file("file"), OUT)
            .formerly(DRIVE, "amount")
            .formerly(OUT, "wet");
    private static final Catalog CATALOG =
            new Catalog(List.of(new Catalog.Listing(new Through(false), FOLD, "com.acme", "1.2.0")));

    @TempDir
    Path folder;

    @Test
    void aFormerNameReachesItsPortAndCanBeReplaced() {
        String older = """
                {"modules": {"a": {"type": "acme.fold", "set": {"Amount": 3}}},
                 "cables": [{"from": "a.wet", "to": "a.amount"}], "ports": {"x": "a.wet"}}""";
        Wiring wiring = wire(older).whole();
        assertThat(wiring.instances().get(0).value(DRIVE)).isEqualTo(3);
        assertThat(wiring.wires())
                .extracting(wire -> wire.from() + ">" + wire.to())
                .containsExactly("a.out>a.drive");
        assertThat(FormerNames.replace(read(older).patch(), CATALOG))
                .isEqualTo(read(older.replaceAll("[Aa]mount", "drive").replace("wet", "out"))
                        .patch());
        assertThatThrownBy(() -> FOLD.formerly(DRIVE, "in")).hasMessageContaining("named in");
        assertThatThrownBy(() -> FOLD.ports(Input.audio("wet"))).hasMessageContaining("former name");
    }

    @Test
    void aLostPortIsFlaggedAndALostOutputsCableStaysInAndCarriesNothing() {
        Wiring wiring = wire("""
                {"modules": {"a": {"type": "acme.fold", "set": {"tone": 3, "drive": 2}}, "b": {"type": "acme.fold"}},
                 "cables": [{"from": "a.dry", "to": "b.in"}, {"from": "b.out", "to": "a.bias"}]}""");
        assertThat(wiring.missing()).hasSize(3);
        assertThatThrownBy(wiring::whole).hasMessageContainingAll("'tone'", "'dry'", "'bias'", "are kept");
        assertThat(wiring.instances().get(0).value(DRIVE)).isEqualTo(2);
        assertThat(wiring.wires()).singleElement().satisfies(wire -> {
            assertThat(wire.to()).hasToString("b.in");
            assertThat(wire.from().module()).isNotIn("a", "b");
        });
    }

    @Test
    void requiresIsAddedRaisedKeptForWhatIsMissingAndDroppedForWhatIsUnused() {
        String text = """
                {"requires": {"acme.fold": {"bundle": "com.acme", "version": "%s", "url": "x"},
                  "far.away": {"bundle": "org.far", "version": "3.0.0"}%s},
                 "modules": {"a": {"type": "Acme.Fold"}, "b": {"type": "far.away"}}}""";
        Patch present = read(text.formatted("1.2.0", "")).patch();
        assertThat(Requirements.record(
                        read(text.formatted("1.1.0", ", \"un.used\": {}")).patch(), CATALOG))
                .isEqualTo(present);
        Patch newer = read(text.formatted("1.10.0", "")).patch();
        assertThat(Requirements.record(newer, CATALOG)).isEqualTo(newer);
        assertThat(PatchWriter.text(Requirements.record(present.withOthers(Map.of()), CATALOG)))
                .contains("\"acme.fold\": {\"bundle\": \"com.acme\", \"version\": \"1.2.0\"}");

        Wiring wiring = wire(text.formatted("1.10.0", ""));
        assertThat(wiring.missing()).singleElement().asString().contains("Install the bundle org.far 3.0.0");
        assertThat(wiring.warnings()).singleElement().asString().contains("1.10.0", "1.2.0 is installed");
    }

    @Test
    void gatheringTakesEachFileOnceByWhateverWayItIsNamedAndKeepsNamesakesApart() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("deep")).resolve("part.rosin"), """
                {"modules": {"f": {"type": "acme.fold", "set": {"file": "A.wav"}}, "g": {"type": "acme.fold"}},
                 "ports": {"sound": {"to": "g.file", "default": "../a.wav"}}}""");
        Function<Wiring, Map<Path, Set<Path>>> none = wiring -> Map.of();
        Gathering gathering = new Gathering(read("""
                {"modules": {"a": {"type": "acme.fold", "set": {"File": "./a.wav", "drive": 2}},
                  "p": {"patch": "deep/part.rosin"},
                  "q": {"patch": "deep\\\\part.rosin", "set": {"sound": "../what?.wav"}}}}"""), CATALOG, "", none);
        assertThat(gathering.pieces())
                .extracting(piece ->
                        piece.name() + " " + folder.relativize(piece.source().normalize()))
                .containsExactly(
                        "files/2-A.wav deep/A.wav",
                        "files/a.wav a.wav",
                        "files/what_.wav ../what?.wav",
                        "parts/part.rosin deep/part.rosin");
        assertThat(PatchWriter.text(gathering.patch()))
                .contains(
                        "\"File\": \"files/a.wav\"",
                        "\"sound\": \"files/what_.wav\"",
                        "\"patch\": \"parts/part.rosin\"");
        assertThat(PatchWriter.text(gathering.pieces().get(3).patch().orElseThrow()))
                .contains("\"file\": \"../files/2-A.wav\"", "\"default\": \"../files/a.wav\"", "\"requires\"");
        assertThat(gathering.bundles()).containsExactly("com.acme");
    }

    private PatchFile read(String text) {
        return PatchFile.parse(folder.resolve("main.rosin"), text);
    }

    private Wiring wire(String text) {
        return Wiring.of(read(text), CATALOG, List.of());
    }
}
