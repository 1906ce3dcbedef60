package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rosin.api.Circuit;
import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.compiler.graph.Node;
import dev.rosin.engine.Backend;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.io.Installation;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Take;
import dev.rosin.testkit.Wave;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the patch format promises about voices, mixes and cycles. */
class VoicesTest {
    /** A centred voice at the volume that MIDI starts with. */
    private static final float GAIN = (100 / 127f) * (100 / 127f) * (float) Math.sqrt(0.5);

    private final Rig rig = new Rig().add("notes", "scheduler").set("notes.release", 0.01);
    private final Song.Builder song = new Song.Builder();

    @Test
    void whatIsDownstreamOfASchedulerExistsForEachVoiceAndASingleSignalIsAddedOnce() {
        rig.add("amp", "vca")
                .cable("notes.gate", "amp.in")
                .add("offset", "vca")
                .set("offset.in", 10)
                .listen("amp.out")
                .listen("offset.out");
        Wave sum = play(song.note(0, 0.1, 60, 100).note(0, 0.1, 64, 100).note(0.05, 0.05, 67, 100), 0.2);
        assertThat(DoubleStream.of(0.01, 0.06, 0.15)
                        .map(t -> (sum.at(t) - 10) / GAIN)
                        .toArray())
                .containsExactly(new double[] {2, 3, 0}, within(1e-4));
        assertThat(rig.compile().blueprint().scopes())
                .containsEntry("amp", List.of(0))
                .containsEntry("offset", List.of(Node.ONCE));
    }

    @Test
    void aPerVoiceModuleStartsAfreshWithEachNoteOfEachSchedulerThatItFeeds() {
        rig.add("others", "scheduler")
                .set("others.channels", 2)
                .set("notes.channels", 1)
                .formula("count", VoicesTest::counter);
        for (String scheduler : List.of("notes", "others")) {
            String amp = scheduler + "-amp";
            rig.add(amp, "vca")
                    .cable("count.out", amp + ".in")
                    .cable(scheduler + ".gate", amp + ".gain")
                    .listen(amp + ".out");
        }
        song.note(0.01, 0.02, 60, 100).note(0.1, 0.02, 60, 100, 2);
        assertThat(play(song, 0.2).at(0.11) / GAIN).isCloseTo(5280, within(0.01f));
        rig.perVoice("count");
        assertThat(play(song, 0.2).at(0.02) / GAIN).isCloseTo(480, within(0.01f));
        assertThat(play(song, 0.2).at(0.11) / GAIN).isCloseTo(480, within(0.01f));
    }

    @Test
    void scopesThatCannotBeAreRefusedWithTheirCure() {
        rig.add("others", "scheduler")
                .add("amp", "vca")
                .cable("notes.gate", "amp.in")
                .cable("others.gate", "amp.gain")
                .add("out", "output")
                .cable("notes.gate", "out.level")
                .cable("amp.out", "notes.attack");
        assertThatThrownBy(rig::compile)
                .hasMessageContainingAll(
                        "'amp' is fed by the voices of both 'notes' and 'others'",
                        "out.level exists once",
                        "voice-mix",
                        "notes.attack takes no cables");
    }

    @Test
    void aLoopOfCablesGetsOneSampleOnTheCableThatLeadsBack() {
        rig.add("z", "vca")
                .add("a", "vca")
                .cable("notes.gate", "z.in")
                .cable("z.out", "a.in")
                .cable("a.out", "z.in", 0.5)
                .listen("a.out");
        assertThat(play(song.note(0, 1, 60, 100), 0.01).samples()).startsWith(GAIN, 1.5f * GAIN, 1.75f * GAIN);
        assertThat(rig.compile().blueprint().delayed())
                .extracting(wire -> wire.from().toString())
                .containsExactly("a.out");
    }

    @Test
    void aLoopThatPassesThroughStateGetsNoMoreDelay() {
        rig.formula("late", (c, in) -> {
            State last = c.state("last");
            last.next(in);
            return last.value();
        });
        rig.add("a", "vca")
                .cable("notes.gate", "a.in")
                .cable("a.out", "late.in")
                .cable("late.out", "a.in", 0.5)
                .listen("a.out");
        assertThat(play(song.note(0, 1, 60, 100), 0.01).samples()).startsWith(GAIN, 1.5f * GAIN, 1.75f * GAIN);
        assertThat(rig.compile().blueprint().delayed()).isEmpty();
    }

    @Test
    void aMixArrivesAtOnceInOtherVoicesAndOneBlockLateInItsOwn() {
        rig.add("amp", "vca")
                .add("mix", "voice-mix")
                .cable("notes.gate", "amp.in")
                .cable("amp.out", "mix.in")
                .cable("mix.left", "amp.in");
        rig.add("after", "scheduler")
                .add("next", "vca")
                .cable("mix.left", "next.in")
                .cable("after.gate", "next.gain")
                .listen("mix.left", "next.out");
        Take take = rig.play(song.note(10 / 48_000.0, 1, 60, 100).build(), 0.01);
        assertThat(List.of(take.left().get(9), take.left().get(10), take.left().get(73)))
                .containsExactly(0f, GAIN, GAIN);
        assertThat(take.left().get(74)).isCloseTo(GAIN * (1 + GAIN), within(1e-6f));
        assertThat(take.right().get(10)).isCloseTo(GAIN * GAIN, within(1e-6f));
    }

    @Test
    void cablesAddToAKnobAndAreClampedButReplaceAnInputAndSemitonesTransposeTheSum() {
        Knob knob = Knob.number("knob", 0, 10, 4);
        Input input = Input.hertz("input", 4);
        BiFunction<Control, Consumer<Rig>, Float> read = (port, cabling) -> {
            Rig bench = new Rig()
                    .add("one", "vca")
                    .set("one.in", 1)
                    .add("it", new Reading(port))
                    .listen("it.out");
            cabling.accept(bench);
            return bench.render(0.001).left().get(0);
        };
        assertThat(read.apply(
                        knob, bench -> bench.cable("one.out", "it.knob", 2).cable("one.out", "it.knob")))
                .isEqualTo(7);
        assertThat(read.apply(
                        knob, bench -> bench.cable("one.out", "it.knob", 2).transpose("one.out", "it.knob", 12)))
                .isEqualTo(10);
        assertThat(read.apply(
                        input, bench -> bench.cable("one.out", "it.input", 2).cable("one.out", "it.input")))
                .isEqualTo(3);
        assertThat(read.apply(input, bench -> bench.transpose("one.out", "it.input", -24)))
                .isEqualTo(1);
        assertThat(read.apply(input, bench -> bench.bypass("it"))).isZero();
    }

    @Test
    void aBypassedOutputIsNamedAsACauseOfSilence() {
        assertThat(Factory.patch("reed").bypass("out").compile().blueprint().warnings())
                .singleElement()
                .asString()
                .contains("nothing will be heard", "bypassed");
    }

    @Test
    void volumeAndExpressionFollowGeneralMidiAndPanKeepsThePower() {
        song.note(0, 1, 60, 100)
                .control(0.1, 7, 64)
                .control(0.2, 11, 32)
                .control(0.3, 10, 100)
                .control(0.4, 10, 0);
        Take take = rig.listen("notes.gate").play(song.build(), 0.5);
        DoubleUnaryOperator power =
                t -> Wave.decibels(Math.hypot(take.left().at(t), take.right().at(t)));
        double both = 40 * Math.log10(64 * 32 / 127.0 / 127);
        assertThat(DoubleStream.of(0.05, 0.15, 0.25, 0.35, 0.45).map(power).toArray())
                .containsExactly(
                        new double[] {40 * Math.log10(100 / 127.0), 40 * Math.log10(64 / 127.0), both, both, both},
                        within(1e-3));
        assertThat(take.right().at(0.35)).isGreaterThan(2 * take.left().at(0.35));
        assertThat(take.right().at(0.45)).isZero();
        assertThat(take.left().get(4800))
                .isEqualTo(GAIN)
                .isGreaterThan(take.left().get(4801));
    }

    @Test
    void aChordFollowsABendThatComesAtEverySampleThoughThatIsMoreCommandsThanAJobKeeps() {
        int first = 10 * Plan.FRAMES;
        IntStream.range(0, 16).forEach(n -> song.note(0, 0.05, 48 + n, 100));
        IntStream.range(0, Plan.FRAMES).forEach(n -> song.add((first + n) / 48000.0, Midi.BEND, 0, 64 + n));
        rig.listen("notes.frequency");
        Wave sum = play(song, 0.04);

        assertThat(IntStream.range(first, sum.size()).mapToObj(sum::get)).isSorted();
        assertThat(Wave.cents(sum.at(0.039), sum.get(first - 1))).isCloseTo(200.0 * 63 / 64, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 15, 16, 40, 62})
    void whenEveryLaneIsTakenANewNoteGetsThatOfTheQuietestVoiceThatOnlyRings(int quietest) {
        // A voice that gives its velocity for ever never frees its lane, and 32 voices have 64 lanes.
        rig.set("notes.voices", 32).set("notes.release", 0.001).listen("notes.velocity");
        IntStream.range(0, 64).forEach(n -> song.note(0.01 * n, 0.002, 60, n == quietest ? 20 : 40 + n * 7 % 64));
        song.note(0.7, 0.2, 60, 1).note(0.8, 0.1, 62, 127);
        Wave sum = play(song, 0.9);
        assertThat((sum.at(0.75) - sum.at(0.69)) * 127 / GAIN).isCloseTo(1 - 20, within(0.01f));
        int nextQuietest = quietest == 0 ? 41 : 40;
        assertThat((sum.at(0.85) - sum.at(0.75)) * 127 / GAIN)
                .as("the held note stays, though it is the quietest of all")
                .isCloseTo(127 - nextQuietest, within(0.01f));
    }

    @Test
    void aNewNoteNeverHearsWhatAnEarlierOneLeftInADelayLine() {
        rig.formula("echo", (c, in) -> echo(c, in, 500))
                .add("amp", "vca")
                .cable("notes.key", "echo.in")
                .cable("echo.out", "amp.in")
                .cable("notes.gate", "amp.gain")
                .listen("amp.out");
        Wave sound = play(song.note(0, 0.05, 60, 100).note(0.2, 0.05, 70, 100), 0.3);
        assertThat(sound.between(0.1, 0.2 + 500 / 48_000.0).peak()).isZero();
        assertThat(sound.get(9600 + 500)).isEqualTo(70 * GAIN);
    }

    @ParameterizedTest
    @CsvSource({"1, 960", "4800, 4800"})
    void aReleasedVoiceStopsOnceItHasBeenSilentForLongerThanItsDelayLine(int delay, int patience) {
        rig.formula("echo", (c, in) -> echo(c, in, delay))
                .cable("notes.gate", "echo.in")
                .listen("echo.out");
        try (PatchProcessor processor = new PatchProcessor(rig.compile(), Backend.SCALAR, 0)) {
            OfflineRenderer renderer =
                    new OfflineRenderer(processor, song.note(0, 0.01, 60, 100).build(), List.of());
            do {
                renderer.next();
            } while (processor.liveVoices() > 0);
            assertThat(renderer.frames() - (480 + delay)).isBetween((long) patience, patience + 4L * Plan.FRAMES);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void aVoiceThatRunsAwayIsResetAndNamedWhileTheOthersPlayOn(Backend engine) {
        rig.formula("wild", (c, key) -> {
            State state = c.state("state", 1);
            return state.next(state.value().times(key.minus(59)));
        });
        rig.cable("notes.key", "wild.in").listen("wild.out", "notes.gate").engine(engine, 0);
        Take take =
                rig.play(song.note(0, 1, 60, 100).note(0.001, 0.002, 127, 100).build(), 0.01);
        assertThat(take.warnings()).singleElement().asString().contains("'wild'");
        assertThat(take.left().peak()).isFinite();
        assertThat(take.left().get(127))
                .as("the sane voice, beside one that is NaN or too loud")
                .isEqualTo(GAIN);
    }

    @Test
    void aHeldVoiceThatRunsAwaySoundsAgainWithinEightBlocks() {
        rig.formula("wild", (c, gate) -> {
            State state = c.state("state", 1);
            return state.next(state.value().times(gate.times(100)));
        });
        Take take = rig.cable("notes.gate", "wild.in")
                .listen("wild.out")
                .play(song.note(0, 1, 60, 100).build(), 0.1);
        assertThat(take.warnings()).singleElement().asString().contains("'wild'");
        assertThat(take.left().peak()).isFinite();
        for (double from = 0; from < 0.08; from += 0.01) {
            assertThat(take.left()
                            .between(from, from + 8.0 * Plan.FRAMES / 48_000)
                            .peak())
                    .isPositive();
        }
    }

    @Test
    void noiseDiffersBetweenNotesAndRepeatsBetweenRuns() {
        rig.formula("hiss", (c, gate) -> Noise.white(c, "hiss").times(gate))
                .cable("notes.gate", "hiss.in")
                .listen("hiss.out");
        Wave hiss = play(song.note(0, 0.05, 60, 100).note(0.1, 0.05, 60, 100), 0.2);
        assertThat(hiss.between(0, 0.05).samples())
                .isNotEqualTo(hiss.between(0.1, 0.15).samples());
        assertThat(play(song, 0.2).samples()).isEqualTo(hiss.samples());
    }

    @ParameterizedTest
    @CsvSource({"2, 44100", "4, 44100", "4, 96000"})
    void oversampledVoicesKeepTheAudibleBandAndLoseWhatWouldFoldIntoIt(int factor, double rate) {
        rig.set("notes.oversample", factor).rate(rate).formula("tones", (c, gate) -> {
            assertThat(c.sampleRate()).isEqualTo(factor * rate);
            return sine(c, 19_900)
                    .plus(sine(c, rate - 19_000))
                    .plus(sine(c, factor / 2 * rate - 7000))
                    .times(gate);
        });
        Spectrum spectrum = rig.cable("notes.gate", "tones.in")
                .listen("tones.out")
                .play(song.note(0, 1, 60, 100).build(), 0.3)
                .left()
                .from(0.1)
                .spectrum();
        assertThat(spectrum.near(19_900).amplitude()).isCloseTo(GAIN, withinPercentage(0.1));
        assertThat(spectrum.near(19_000, 10).decibels()).isLessThan(-100);
        assertThat(spectrum.near(7000).decibels()).isLessThan(-100);
    }

    @Test
    void everyEngineAndLaneCountSumsManyVoicesToTheSameBits() {
        Random random = new Random(4);
        for (int note = 0; note < 70; note++) {
            song.note(random.nextDouble() * 0.04, 0.03, 30 + note, 1 + random.nextInt(127), 1 + note % 3);
        }
        Rig lead = Rig.of(Installation.current().factoryPatches().get("lead")).set("notes.voices", 24);
        Song busy = song.control(0.02, 10, 20).add(0.03, Midi.BEND + 1, 0, 80).build();
        Take oracle = lead.engine(Backend.INTERPRETER, 0).play(busy, 0.08);
        assertThat(oracle.stolen()).isEqualTo(46);
        assertThat(lead.engine(Backend.SCALAR, 0).play(busy, 0.08).left().samples())
                .isEqualTo(oracle.left().samples());
        for (int lanes = 4; lanes <= VectorApi.widest(); lanes *= 2) {
            assertThat(lead.engine(Backend.VECTOR, lanes)
                            .play(busy, 0.08)
                            .left()
                            .samples())
                    .isEqualTo(oracle.left().samples());
        }
    }

    @Test
    void aPartWithOneVoiceStaysOnScalarCodeSaysWhyAndGivesTheSameBits() {
        assumeTrue(VectorApi.widest() > 0, "this processor has no vectors");
        Rig mono = Rig.of(Installation.current().factoryPatches().get("steel-string"))
                .set("notes.voices", 1);
        Song stealing = song.note(0, 0.04, 57, 100).note(0.02, 0.04, 64, 90).build();
        Take inLanes = mono.engine(Backend.SCALAR, 16).play(stealing, 0.1);
        assertThat(inLanes.stolen()).isOne();
        assertThat(mono.engine(Backend.AUTO, 0).play(stealing, 0.1).left().samples())
                .isEqualTo(inLanes.left().samples());
        try (PatchProcessor processor = new PatchProcessor(mono.compile(), Backend.AUTO, 0)) {
            assertThat(processor.awaitCodeChoices().get(0).reason()).contains("only one voice");
            assertThat(processor.backend()).isEqualTo(Backend.SCALAR);
        }
    }

    @Test
    void aChainOfThousandsOfModulesInOneLoopOverflowsNoStack() {
        int length = 3000;
        IntStream.range(0, length)
                .forEach(i -> rig.add("m" + i, "vca")
                        .cable("m" + i + ".out", "m" + (i + 1) % length + ".in", i == length - 1 ? 0.5 : 1));
        rig.cable("notes.gate", "m0.in").listen("m" + (length - 1) + ".out");
        assertThat(play(song.note(0, 1, 60, 100), 0.001).samples()).startsWith(GAIN, 1.5f * GAIN);
    }

    private Wave play(Song.Builder notes, double seconds) {
        return rig.play(notes.build(), seconds).left();
    }

    private static Signal counter(Circuit c, Signal in) {
        State count = c.state("count");
        count.next(count.value().plus(1));
        return count.value();
    }

    private static Signal echo(Circuit c, Signal in, int samples) {
        DelayLine line = c.delay("line", samples);
        line.write(in);
        return line.read(samples);
    }

    private static Signal sine(Circuit c, double hertz) {
        return Maths.sinCycles(Phase.fraction(Phase.running(c, "at " + hertz, Signal.of(hertz))));
    }

    /** Shows what arrives at one port. */
    private record Reading(Control port) implements ModuleType {
        static final Output OUT = Output.number("out");

        @Override
        public Declaration declaration() {
            return Declaration.of("test.reading", Family.MATH, "").ports(port, OUT);
        }

        @Override
        public void build(Circuit c) {
            c.write(OUT, c.read(port));
        }
    }
}
