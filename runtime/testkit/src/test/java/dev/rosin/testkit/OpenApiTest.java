package dev.rosin.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.api.Buffer;
import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.KeysDown;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.NoteEvent;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Plot;
import dev.rosin.api.Position;
import dev.rosin.api.Signal;
import dev.rosin.api.Stft;
import dev.rosin.api.Table;
import dev.rosin.engine.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Buffers, transforms, oversampling, positions and prepared data, as a module's author meets them. */
class OpenApiTest {
    private static final Signal ZERO = Signal.of(0);

    private static Rig through(DoubleUnaryOperator sound, BiFunction<Circuit, Signal, Signal> module) {
        return new Rig()
                .source("sound", 2, sound)
                .formula("it", module)
                .cable("sound.out", "it.in")
                .listen("it.out");
    }

    private static Rig of(Declaration declaration, Consumer<Circuit> build) {
        return new Rig()
                .add("it", new ModuleType() {
                    @Override
                    public Declaration declaration() {
                        return declaration;
                    }

                    @Override
                    public void build(Circuit c) {
                        build.accept(c);
                    }
                })
                .listen("it.out");
    }

    private static IntSignal count(Circuit c) {
        IntState count = c.intState("count");
        count.next(count.value().plus(1));
        return count.value();
    }

    private static float[] noise(int length, long seed) {
        Random random = new Random(seed);
        return Table.of(length, i -> random.nextGaussian() / 10).toArray();
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERPRETER", "SCALAR"})
    void aBuffersReadsComeBeforeItsWritesAndTheLaterWriteWins(Backend engine) {
        Wave read = through(t -> 0, (c, in) -> {
                    Buffer buffer = c.buffer("buffer", 3);
                    IntSignal n = count(c);
                    buffer.write(n.and(3), n.toFloat().plus(10));
                    buffer.write(IntSignal.of(1), Signal.of(-1), n.equalTo(5));
                    buffer.write(IntSignal.of(-1), Signal.of(99));
                    return buffer.at(n.and(3));
                })
                .engine(engine, 0)
                .render(0.001)
                .left();
        assertThat(read.samples()).startsWith(0, 0, 0, 12, 10, 11, 12, 16, 14, -1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 64, 65, 512, 513, 4097, 33_000, 50_001})
    void aConvolutionIsExactFromItsFirstSampleAcrossEveryPartition(int length) {
        float[] response = noise(length, 1);
        float[] sound = noise(70_000, 2);
        Wave heard = through(
                        t -> sound[Math.min(sound.length - 1, (int) Math.round(t * 48_000))],
                        (c, in) -> c.convolve("room", in, Table.of(response)))
                .render(1.4)
                .left();
        for (int at = 0; at < heard.size(); at += at < 600 ? 1 : 211) {
            double due = 0;
            for (int tap = 0; tap <= Math.min(at, length - 1); tap++) {
                due += (double) response[tap] * sound[at - tap];
            }
            assertThat((double) heard.get(at))
                    .as("sample " + at)
                    .isCloseTo(due, within(1e-7 * Math.sqrt(length) + 1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 1024})
    void aTransformWhoseBinsAreLeftAloneOnlyDelays(int size) {
        DoubleUnaryOperator sound = t -> Math.sin(t * 9000 + t * t * 50_000) * t * 3 + t;
        Wave heard = through(sound, (c, in) -> {
                    Stft stft = c.stft("time", size);
                    Stft.Frames frames = stft.analyse("in", in);
                    assertThat(stft.latency()).isEqualTo(7 * size / 4);
                    return stft.synthesize("out", bin -> frames.at(bin.index()));
                })
                .render(0.3)
                .left();
        for (int at = 3 * size; at < heard.size(); at += 7) {
            assertThat((double) heard.get(at))
                    .isCloseTo(sound.applyAsDouble((at - 7 * size / 4) / 48_000.0), within(2e-5));
        }
    }

    @Test
    void aBinMeasuresASinesAmplitudeAndFrequency() {
        Function<Stft.Frames, Signal> amplitude =
                frames -> frames.at(IntSignal.of(20)).magnitude();
        Function<Stft.Frames, Signal> frequency = frames -> frames.frequency(IntSignal.of(21));
        assertThat(through(
                                t -> 0.7 * Math.sin(2 * Math.PI * 20 * 46.875 * t),
                                (c, in) -> amplitude.apply(c.stft("time", 1024).analyse("in", in)))
                        .render(0.2)
                        .left()
                        .at(0.1))
                .isCloseTo(0.7f, within(1e-5f));
        assertThat(through(
                                t -> Math.sin(2 * Math.PI * 20.3 * 46.875 * t),
                                (c, in) -> frequency.apply(c.stft("time", 1024).analyse("in", in)))
                        .render(0.2)
                        .left()
                        .at(0.1))
                .isCloseTo(20.3f, within(1e-3f));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8})
    void anOversampledPartHasItsOwnRateStatesAndLinesAndDoesNotAlias(int factor) {
        BiFunction<DoubleUnaryOperator, BiFunction<Circuit, Signal, Signal>, Wave> fast = (sound, part) -> of(
                        Declaration.of("test.fast", Family.MATH, "").ports(Formula.IN, Formula.OUT),
                        c -> c.oversample(factor, () -> c.write(Formula.OUT, part.apply(c, c.read(Formula.IN)))))
                .source("sound", 1, sound)
                .cable("sound.out", "it.in")
                .render(0.3)
                .left();
        Spectrum cubed = fast.apply(
                        t -> Math.sin(2 * Math.PI * 11_000 * t),
                        (c, in) -> in.squared().times(in))
                .from(0.05)
                .spectrum();
        assertThat(cubed.near(11_000).amplitude()).isCloseTo(0.75, within(1e-3));
        assertThat(cubed.near(15_000).decibels()).isLessThan(-100);
        assertThat(fast.apply(
                                t -> 0,
                                (c, in) -> Maths.sinCycles(Phase.fraction(Phase.running(c, "phase", Signal.of(440)))))
                        .spectrum()
                        .near(440)
                        .cents(440))
                .isCloseTo(0, within(0.01));
        for (int back : new int[] {1, 3, 37}) {
            Wave comb = fast.apply(t -> t == 0 ? 1 : 0, (c, in) -> {
                DelayLine line = c.delay("line", 40);
                line.write(in);
                return in.minus(line.read(back));
            });
            assertThat(comb.response(3000))
                    .isCloseTo(
                            Wave.decibels(2 * Math.abs(Math.sin(Math.PI * 3000 * back / 48_000 / factor))),
                            within(0.01));
        }
    }

    @Test
    void aPlayheadIsExactAfterHours() {
        // Each sample stands for 10,000, so a second is nearly three hours.
        Position step = Position.of(10_000 * 44_100.0 / 48_001);
        Take take = new Rig()
                .formula(
                        "whole",
                        (c, in) -> Position.moving(c, "head", last -> last.plus(step))
                                .whole()
                                .and(0xFFFF)
                                .toFloat())
                .formula(
                        "part",
                        (c, in) -> Position.moving(c, "head", last -> last.plus(step))
                                .fraction())
                .listen("whole.out", "part.out")
                .render(1);
        assertThat((double) take.left().get(47_999) + take.right().get(47_999))
                .isCloseTo(48_000 * (10_000 * 44_100.0 / 48_001) % 65_536, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, -1e-9f, -0.5f, 0.5f, -2.25f, 4095.75f, 6_000_000.5f, -1e9f})
    void aFloatBecomesAPositionExactly(float samples) {
        Position place = Position.of(Signal.of(samples));
        assertThat(Plot.valueOf(place.whole().minus((int) samples).toFloat())
                        + Plot.valueOf(place.fraction())
                        + (int) samples)
                .isCloseTo(samples, within(1e-7));
    }

    @Test
    void readsBetweenSamplesReachTheEndOfTheLongestLineAndOfALongTable() {
        assertThat(through(t -> 0, (c, in) -> Table.of(6_000_002, i -> i % 10).linear(in.plus(6_000_000.5)))
                        .render(0.001)
                        .left()
                        .get(0))
                .isEqualTo(0.5f);
        Wave late = through(t -> t == 0 ? 1 : 0, (c, in) -> {
                    DelayLine line = c.delay("line", 1 << 23);
                    line.write(in);
                    return line.linear(Signal.of(4_200_000.5)).plus(line.cubic(Signal.of(4_200_010)));
                })
                .render(87.6)
                .left();
        assertThat(new float[] {late.get(4_200_000), late.get(4_200_001), late.get(4_200_010)})
                .containsExactly(new float[] {0.5f, 0.5f, 1}, within(1e-6f));
    }

    @Test
    void slowSmoothingKeepsItsTimeAndArrives() {
        Take take = through(t -> t > 0 ? 1 : 0, (c, in) -> Filters.smooth(c, "slow", in, 5))
                .formula(
                        "pole",
                        (c, in) -> Filters.onePole(c, "slow", Signal.of(1), Filters.poleForTime(c, Signal.of(5))))
                .listen("pole.out", "it.out")
                .render(90);
        // Each side has the sum of the two, or twice the one.
        assertThat(take.right().at(5) / 2.0).isCloseTo(1 - Math.exp(-1), within(1e-3));
        assertThat(take.left().at(5) / 2.0).isCloseTo(1 - Math.exp(-1), within(2e-3));
        assertThat(take.left().at(89.9) / 2.0).isCloseTo(1, within(1e-7));
    }

    @Test
    void aSignalFromAnEarlierBuildIsRefusedWithTheCure() {
        List<Signal> kept = new ArrayList<>();
        Rig rig = through(t -> 0, (c, in) -> {
            kept.add(in);
            return kept.get(0);
        });
        rig.compile();
        assertThatThrownBy(rig::compile).hasMessageContaining("kept from an earlier build. Get each from the circuit");
    }

    @Test
    void aPortThatWasGivenItsHelpInTheDeclarationIsStillThatPort() {
        Knob knob = Knob.number("knob", 0, 1, 0.25);
        Declaration declaration = Declaration.of("test.help", Family.MATH, "")
                .ports(Formula.IN.help("x"), knob.help("y"), Formula.OUT.help("z"))
                .bypass(Formula.IN, Formula.OUT)
                .formerly(knob, "dial");
        assertThat(of(declaration, c -> c.write(Formula.OUT, c.read(knob)))
                        .render(0.001)
                        .left()
                        .get(0))
                .isEqualTo(0.25f);
        assertThat(of(declaration, c -> c.write(Formula.OUT, ZERO))
                        .set("it.in", 0.5)
                        .bypass("it")
                        .render(0.001)
                        .left()
                        .get(0))
                .isEqualTo(0.5f);
    }

    @Test
    void whatIsComputedOnceIsComputedAgainOnlyForOtherOptionsOrAChangedFile(@TempDir Path folder) throws IOException {
        Option<Optional<Path>> file = Option.file("file");
        Option<Integer> times = Option.count("times", 1, 9, 1);
        Files.writeString(folder.resolve("number.txt"), "3");
        AtomicInteger runs = new AtomicInteger();
        Rig rig = of(
                        Declaration.of("test.once", Family.MATH, "").ports(file, times, Formula.OUT),
                        c -> c.write(Formula.OUT, Signal.of(c.computeOnce("number", () -> {
                            runs.incrementAndGet();
                            c.warn(file, "it is odd");
                            return c.get(times)
                                    * Integer.parseInt(
                                            c.file(file).include(c.file(file).text()));
                        }))))
                .set("it.file", Files.writeString(folder.resolve("index.txt"), "NUMBER.TXT"));
        rig.compile();
        assertThat(rig.compile().blueprint().warnings())
                .singleElement()
                .asString()
                .endsWith("it.file: it is odd");
        assertThat(rig.render(0.001).left().get(0)).isEqualTo(3);
        assertThat(runs).hasValue(1);
        Files.writeString(folder.resolve("number.txt"), "40");
        assertThat(rig.render(0.001).left().get(0)).isEqualTo(40);
        assertThat(rig.set("it.times", 2).render(0.001).left().get(0)).isEqualTo(80);
        assertThat(runs).hasValue(3);
        Files.writeString(folder.resolve(".hidden"), "1");
        Files.writeString(folder.resolve("index.txt"), ".hidden");
        assertThatThrownBy(rig::compile).hasMessageContaining("is hidden or outside the library");
    }

    @Test
    void aModuleReadsAFileOfItsOwnJar() {
        assertThat(through(
                                t -> 0,
                                (c, in) -> Signal.of(Double.parseDouble(
                                        c.bundled(OpenApiTest.class, "own.txt").text())))
                        .render(0.001)
                        .left()
                        .get(0))
                .isEqualTo(0.125f);
        assertThatThrownBy(through(
                        t -> 0,
                        (c, in) -> Signal.of(c.bundled(OpenApiTest.class, "none.wav")
                                .recording()
                                .rate()))::compile)
                .hasMessageContaining("its jar has no file 'none.wav'");
    }

    @Test
    void theKitFindsAModuleThatLeavesANoteHanging() {
        Input in = Input.notes("notes").help("In.");
        Output out = Output.notes("played").help("Out.");
        Knob shift = Knob.number("shift", -12, 12, 0).help("Semitones.");
        Function<Boolean, ModuleType> transposer = remembers -> new ModuleType() {
            @Override
            public Declaration declaration() {
                return Declaration.of("test.shift", Family.NOTES, "").ports(in, shift, out);
            }

            @Override
            public void build(Circuit c) {
                IntSignal key = c.notes(in).key().plus(c.read(shift).toInt());
                c.write(
                        out,
                        remembers
                                ? c.notes(in).movedTo(c, "sent", key)
                                : c.notes(in).withKey(key));
            }
        };
        new Conformance(transposer.apply(true)).everyNoteEnds();
        assertThatThrownBy(new Conformance(transposer.apply(false))::everyNoteEnds)
                .hasMessageContaining("it never ends its note");
    }

    @Test
    void theKeysThatAreDownAreFoundInEveryOrder() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            List<Integer> down = new ArrayList<>();
            List<Integer> events = new ArrayList<>();
            for (int i = 0; i < 3 * trial; i++) {
                Integer key = !down.isEmpty() && random.nextInt(5) < 2
                        ? down.get(random.nextInt(down.size()))
                        : Integer.valueOf(random.nextInt(128));
                events.add(down.remove(key) || !down.add(key) ? -key - 1 : key + 1);
            }
            TreeSet<Integer> sorted = new TreeSet<>(down);
            Wave above = asked(events, KeysDown::above);
            Wave below = asked(events, KeysDown::below);
            Wave after = asked(events, KeysDown::after);
            for (int key = -1; key <= 128; key++) {
                assertThat((int) above.get(key + 101)).isEqualTo(Objects.requireNonNullElse(sorted.higher(key), -1));
                assertThat((int) below.get(key + 101)).isEqualTo(Objects.requireNonNullElse(sorted.lower(key), -1));
            }
            for (int i = -1; i < down.size(); i++) {
                assertThat((int) after.get((i < 0 ? -1 : down.get(i)) + 101))
                        .isEqualTo(i + 1 < down.size() ? down.get(i + 1) : -1);
            }
        }
    }

    /** Plays events of a key plus 1, negated for an end, and then asks about key -1 on sample 100, and so on up. */
    private static Wave asked(List<Integer> events, BiFunction<KeysDown, IntSignal, IntSignal> question) {
        return through(
                        t -> Math.round(t * 48_000) < events.size() ? events.get((int) Math.round(t * 48_000)) : 0,
                        (c, in) -> {
                            NoteEvent event = new NoteEvent(
                                    in.greaterThan(0),
                                    in.lessThan(0),
                                    in.abs().toInt().minus(1),
                                    ZERO,
                                    IntSignal.of(0));
                            return question.apply(new KeysDown(c, "keys", event), count(c).minus(101))
                                    .toFloat();
                        })
                .engine(Backend.INTERPRETER, 0)
                .render(0.005)
                .left();
    }
}
