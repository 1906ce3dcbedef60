package dev.rosin.modules.samplers;

import dev.rosin.api.Buffer;
import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Fourier;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Position;
import dev.rosin.api.Recording;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/**
 * Grains under Hann windows, on evenly staggered phases. Each picks its place, pitch and pan by a hash of its number.
 */
@Component
public final class Granular implements ModuleType {
    private static final double MIDDLE_C = 261.6256;

    /** How much of the incoming sound the position spans. The buffer holds twice that, for spray and long grains. */
    private static final double LIVE_SECONDS = 4;

    /** A cubic reads this far ahead. */
    private static final int MARGIN = 4;

    static final Input IN = Input.audio("in").help("The sound to take grains from, if no file is set.");
    static final Input FREQUENCY = Input.hertz("frequency", MIDDLE_C)
            .help("The pitch. The sound is as it was at middle C, or at the pitch that its file states.");
    static final Input FREEZE = Input.gate("freeze").help("While this is open, what came in before stays.");
    static final Knob POSITION =
            Knob.number("position", 0, 1, 0.1).help("Where grains start: through the file, or up to 4 s back.");
    static final Knob SIZE = Knob.seconds("size", 0.01, 1, 0.12).help("How long a grain lasts.");
    static final Knob SPRAY = Knob.seconds("spray", 0, 2, 0.05).help("How far a grain may start from the position.");
    static final Knob DETUNE = Knob.of("detune", Unit.SEMITONES, 0, 12, 0).help("How far a grain may be off pitch.");
    static final Knob DENSITY = Knob.number("density", 0, 1, 1).help("The share of the grains that sound.");
    static final Knob SPREAD = Knob.number("spread", 0, 1, 0.7).help("How far they scatter in stereo.");
    static final Option<Optional<Path>> FILE = Option.file("file").help("A recording to take grains from.");
    static final Option<Integer> GRAINS = Option.count("grains", 2, 32, 6).help("How many overlap.");
    static final Output OUT = Output.audio("out").help("The mean of the two sides.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    /**
     * What grains read.
     *
     * @param speed its samples for each of the patch's, at the pitch that is asked for
     * @param start where a grain begins, given a chance from 0 to 1 and its speed
     */
    private record Material(
            Function<IntSignal, Signal> samples, Signal speed, BiFunction<Signal, Signal, IntSignal> start) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "granular", Family.SOURCE, "A cloud of short grains, from a recording or from what comes in.")
                .alsoCalled("grains", "clouds", "time stretch", "texture", "sampler")
                .ports(
                        IN, FREQUENCY, FREEZE, POSITION, SIZE, SPRAY, DETUNE, DENSITY, SPREAD, FILE, GRAINS, OUT, LEFT,
                        RIGHT)
                .bypass(IN, OUT)
                .bypass(IN, LEFT)
                .bypass(IN, RIGHT);
    }

    @Override
    public void build(Circuit c) {
        Material material = c.get(FILE).isPresent() ? recorded(c) : live(c);
        int grains = c.get(GRAINS);
        IntSignal phase = Phase.running(c, "phase", c.read(SIZE).reciprocal());
        Signal middle = Signal.of(0);
        Signal side = Signal.of(0);
        for (int i = 0; i < grains; i++) {
            State last = c.state("along-" + i);
            IntState count = c.intState("count-" + i);
            Signal along = last.next(Phase.fraction(phase.plus((int) (0x1p32 * i / grains - 0x1p31))));
            Condition begins = along.lessThan(last.value()).or(c.isFirstSample());
            IntSignal dice = Noise.hash(c.seed()
                    .plus(count.next(begins.select(count.value().plus(grains), count.value())))
                    .plus(i));
            Signal speed = material.speed()
                    .times(Maths.semitonesToRatio(Phase.saw(dice.shiftLeft(8)).times(c.read(DETUNE))));
            Position start = new Position(material.start().apply(Phase.fraction(dice), speed), IntSignal.of(0));
            Position place = Position.moving(
                    c, "place-" + i, before -> Position.select(begins, start, before.plus(Position.of(speed))));
            State plays = c.state("plays-" + i);
            Signal level = plays.next(begins.select(
                    Phase.fraction(dice.shiftLeft(16)).lessThan(c.read(DENSITY)).toGate(), plays.value()));
            Signal grain = place.cubic(material.samples())
                    .times(Maths.cosCycles(along).timesPlus(-0.5, 0.5))
                    .times(level);
            middle = middle.plus(grain);
            side = grain.timesPlus(Phase.saw(dice.shiftLeft(24)), side);
        }
        // Grains from different places add as noise does, and a Hann window has 3/8 of the power.
        double gain = Math.sqrt(8.0 / 3 / grains);
        c.write(OUT, middle.times(gain));
        c.write(LEFT, side.timesPlus(c.read(SPREAD), middle).times(gain));
        c.write(RIGHT, side.timesPlus(c.read(SPREAD).negate(), middle).times(gain));
    }

    private static Material recorded(Circuit c) {
        Recording sound = c.recording(FILE);
        Table samples = c.computeOnce("samples", () -> {
            Recording whole = c.recording(FILE);
            float[] left = whole.channel(0);
            float[] right = whole.channel(Math.min(1, whole.channels() - 1));
            // Reads outside a table give its ends, so those are silence.
            return Table.of(left.length + 2, i -> i == 0 || i > left.length ? 0 : (left[i - 1] + right[i - 1]) / 2);
        });
        Signal speed = c.read(FREQUENCY)
                .times(sound.rate() / c.sampleRate() / sound.root().orElse(MIDDLE_C));
        return new Material(samples::at, speed, (chance, own) -> {
            Signal latest = c.read(SIZE)
                    .times(own.times(c.sampleRate()))
                    .subtractedFrom(sound.frames())
                    .max(0);
            Signal wanted = chance.timesPlus(2, -1)
                    .timesPlus(
                            c.read(SPRAY).times(sound.rate()), c.read(POSITION).times(sound.frames()));
            // What would start outside is reflected back in.
            return Position.of(latest.minus(latest.minus(wanted.abs()).abs()).max(0))
                    .whole();
        });
    }

    private static Material live(Circuit c) {
        Buffer ring = c.buffer("ring", Fourier.sizeFor((int) (2 * LIVE_SECONDS * c.sampleRate())));
        IntState head = c.intState("head");
        Condition frozen = c.read(FREEZE).isHigh();
        ring.write(head.value().and(ring.size() - 1), c.read(IN), frozen.not());
        head.next(frozen.select(head.value(), head.value().plus(1)));
        return new Material(
                index -> ring.at(index.and(ring.size() - 1)), c.read(FREQUENCY).over(MIDDLE_C), (chance, speed) -> {
                    // A grain that runs faster than the sound comes in must start so far back that it does not catch
                    // up.
                    Signal gained = speed.minus(frozen.select(0, 1)).max(0).times(c.read(SIZE));
                    Signal back =
                            chance.timesPlus(c.read(SPRAY), c.read(POSITION).timesPlus(LIVE_SECONDS, gained));
                    return head.value()
                            .minus(back.times(c.sampleRate())
                                    .min(ring.size() - 2 * MARGIN)
                                    .toInt())
                            .minus(MARGIN);
                });
    }
}
