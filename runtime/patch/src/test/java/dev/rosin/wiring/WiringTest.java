package dev.rosin.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
    enum Law {
        BLEND,
        EQUAL_POWER
    }

    private static final Input IN = Input.audio("in");
    private static final Knob CUTOFF = Knob.hertz("cutoff", 20, 20_000, 800);
    private static final Option<Law> LAW = Option.choice("law", Law.BLEND);
    private static final Option<Set<Integer>> CHANNELS = Option.selection("channels", 1, 16);
    private static final Option<Optional<Path>> FILE = Option.file("file");
    private static final Catalog CATALOG = new Catalog(List.of(new Catalog.Listing(
            new Through(false),
            Declaration.of("filter", Family.FILTER, "").ports(IN, CUTOFF, LAW, CHANNELS, FILE, Output.audio("out")),
            "test",
            "1")));

    private static final String PATCH = """
            {"modules": {
              "a": {"type": "filter", "set": {"cutoff": 100}},
              "b": {"type": "filter"}
             }, "cables": [
              {"from": "a.out", "to": "b.in"}
             ], "ports": {"in": "a.in", "out": "b.out", "law": "b.law",
              "tone": {"to": ["a.cutoff", "b.cutoff"], "default": 900, "max": "2 kHz"}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "filter"}      | "fliter"}           | 3: module 'b' | Did you mean 'filter'?
            "cutoff": 100  | "cutof": 100        | 2: module 'a' | Did you mean 'cutoff'?
            "cutoff": 100  | "cutoff": "loud"    | 2: a.cutoff   | 'loud' is not a number
            "cutoff": 100  | "law": "blind"      | 2: a.law      | Did you mean 'blend'?
            "cutoff": 100  | "channels": [0]     | 2: a.channels | 1 to 16
            "cutoff": 100  | "out": 1            | 2: a.out      | cannot be set
            "to": "b.in"   | "to": "b.inn"       | 5: the cable  | Did you mean 'in'?
            "to": "b.in"   | "to": "b.law"       | 5: the cable  | is an option
            "from": "a.out"| "from": "aa.out"    | 5: the cable  | Did you mean 'a'?
            "b.cutoff"]    | "b.out"]            | 7: port 'tone'| all outputs
            """)
    void aMistakeNamesItsFileLineModuleAndPort(String right, String wrong, String place, String cure) {
        assertThatThrownBy(() -> wire(PATCH.replace(right, wrong)).whole())
                .hasMessageContainingAll("main.rosin:" + place, cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "set": {"cutoff": 100} | "Cutoff": 100               | 2 | Write "set": {"Cutoff": 100}
            "set": {"cutoff": 100} | "settings": {"cutoff": 100} | 2 | Settings go under "set"
            "to": "b.in"           | "to": "b.in", "gain": 0.5   | 5 | Did you mean "amount"?
            "cables"               | "wires"                     | 4 | Cables go under "cables"
            """)
    void aSettingOrCableInTheWrongPlaceIsWarnedOf(String right, String wrong, int line, String cure) {
        assertThat(wire(PATCH.replace(right, wrong)).warnings())
                .singleElement()
                .asString()
                .contains("main.rosin:" + line, cure);
    }

    @Test
    void otherUnknownKeysAreLeftInPeace() {
        assertThat(wire(PATCH.replace("\"set\"", "\"colour\": \"red\", \"set\""))
                        .warnings())
                .isEmpty();
    }

    @Test
    void namesMatchInAnyCaseAndTheFilesOrderIsForgotten() {
        Wiring wiring = wire("""
                {"modules": {"B": {"type": "FILTER", "set": {"Law": "Equal Power", "channels": "1-3, 10"}},
                  "a": {"type": "filter"}},
                 "cables": [{"from": "b.OUT", "to": "b.in"}, {"from": "A.out", "to": "b.In"}]}""");
        assertThat(wiring.instances()).extracting(Instance::id).containsExactly("a", "b");
        assertThat(wiring.wires())
                .extracting(wire -> wire.from() + ">" + wire.to())
                .containsExactly("a.out>b.in", "b.out>b.in");
        assertThat(wiring.instances().get(1).get(LAW)).isEqualTo(Law.EQUAL_POWER);
        assertThat(wiring.instances().get(1).get(CHANNELS)).containsExactly(1, 2, 3, 10);
    }

    @Test
    void aPatchsPathsStartAtThePatchAndAnAdjustmentsInTheCurrentFolder() {
        Wiring wiring = wire(PATCH.replace("\"cutoff\": 100", "\"file\": \"my sounds\\\\a.wav\""), "b.file=b.wav");
        assertThat(wiring.instances().get(0).get(FILE)).contains(folder.resolve("my sounds/a.wav"));
        assertThat(wiring.instances().get(1).get(FILE)).contains(Path.of("b.wav"));
    }

    @Test
    void aMissingTypesCablesStayInAndItIsReportedOnlyWhenAsked() {
        Wiring wiring = wire(PATCH.replace("\"filter\", ", "\"acme.gone\", "));
        assertThat(wiring.wires()).extracting(wire -> wire.to().toString()).containsExactly("b.in");
        assertThatThrownBy(wiring::whole).hasMessageContaining("acme.gone");
    }

    @Test
    void aSubpatchIsInlinedAndItsPortsLeadToAllTheirTargets() throws IOException {
        Files.writeString(folder.resolve("part.rosin"), PATCH);
        Wiring wiring = wire("""
                {"modules": {"x": {"patch": "part.rosin"},
                  "y": {"patch": "part.rosin", "set": {"tone": 5000, "law": "equal-power"}}},
                 "cables": [{"from": "x.out", "to": "y.tone", "amount": 2}]}""", "x/b.cutoff=50");
        assertThat(wiring.instances())
                .extracting(instance -> instance.id() + " " + instance.value(CUTOFF))
                .containsExactly("x/a 900.0", "x/b 50.0", "y/a 2000.0", "y/b 2000.0");
        assertThat(wiring.instances().get(3).get(LAW)).isEqualTo(Law.EQUAL_POWER);
        assertThat(wiring.wires())
                .filteredOn(wire -> wire.amount() == 2)
                .extracting(wire -> wire.from() + ">" + wire.to())
                .containsExactly("x/b.out>y/a.cutoff", "x/b.out>y/b.cutoff");
        assertThat(wiring.warnings()).singleElement().asString().contains("y.tone", "20 to 2000 Hz");
        assertThat(wiring.tapping(new Jack("Y", "out")).probes().tap()).contains(new Jack("y/b", "out"));
    }

    @Test
    void aBypassedSubpatchPassesInToOut() throws IOException {
        Files.writeString(folder.resolve("part.rosin"), PATCH);
        Wiring wiring = wire("""
                {"modules": {"f": {"type": "filter"}, "x": {"patch": "part.rosin", "bypass": true}},
                 "cables": [{"from": "f.out", "to": "x.in"}, {"from": "x.out", "to": "f.in"}]}""");
        assertThat(wiring.wires())
                .extracting(wire -> wire.from() + ">" + wire.to())
                .contains("f.out>x.in", "x.out>f.in");
        assertThat(wiring.instances())
                .filteredOn(instance -> instance.id().equals("x"))
                .extracting(Instance::type)
                .containsExactly(new Through(false));
    }

    @Test
    void aSubpatchThatIncludesItselfIsRefusedWithTheChainOfFiles() throws IOException {
        String including = "{\"modules\": {\"inner\": {\"patch\": \"%s.rosin\"}}}";
        Files.writeString(folder.resolve("one.rosin"), including.formatted("two"));
        Files.writeString(folder.resolve("two.rosin"), including.formatted("./one"));
        assertThatThrownBy(() -> wire(including.formatted("one")))
                .hasMessageFindingMatch("include itself: .*main.rosin -> .*one.rosin -> .*two.rosin -> .*one.rosin");
    }

    @Test
    void subpatchesThatDoubleAtEveryLevelAreRefusedBeforeTheyFillTheMemory() throws IOException {
        String doubling = "{\"modules\": {\"a\": {\"patch\": \"%1$d.rosin\"}, \"b\": {\"patch\": \"%1$d.rosin\"}}}";
        Files.writeString(folder.resolve("0.rosin"), PATCH);
        for (int level = 1; level < 30; level++) {
            Files.writeString(folder.resolve(level + ".rosin"), doubling.formatted(level - 1));
        }
        assertThatThrownBy(() -> wire(doubling.formatted(29)))
                .hasMessageEndingWith("more than the limit of 20000 modules");
    }

    @Test
    void onlyValuesAndAmountsLeaveTheShapeAlone() {
        Wiring wiring = wire(PATCH);
        assertThat(wire(PATCH.replace("\"b.in\"}", "\"b.in\", \"amount\": 3}"), "a.cutoff=70")
                        .hasShapeOf(wiring))
                .isTrue();
        assertThat(wire(PATCH, "a.law=equal-power").hasShapeOf(wiring)).isFalse();
        assertThat(wire(PATCH.replace("\"b.in\"", "\"b.cutoff\"")).hasShapeOf(wiring))
                .isFalse();
    }

    private Wiring wire(String text, String... adjustments) {
        return Wiring.of(
                PatchFile.parse(folder.resolve("main.rosin"), text),
                CATALOG,
                Stream.of(adjustments).map(Adjustment::parse).toList());
    }
}
