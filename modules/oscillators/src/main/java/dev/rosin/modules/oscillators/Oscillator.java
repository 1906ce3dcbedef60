package dev.rosin.modules.oscillators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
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
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The classic waves on an integer phase, with every jump and corner handed to a {@link BandLimiter}. */
@Component
public final class Oscillator implements ModuleType {
    /** The course of one cycle. */
    enum Wave {
        SAW,
        PULSE,
        TRIANGLE,
        SINE
    }

    /** A phase that turned half a cycle in a sample could be going either way. */
    private static final double HIGHEST = 0.45;

    private static final int HALF_CYCLE = 1 << 31;
    private static final int QUARTER_CYCLE = 1 << 30;

    static final Input FREQUENCY = Input.hertz("frequency", 440).help("The pitch.");
    static final Input FM = Input.audio("fm")
            .help("Adds so many times the frequency to it. Below -1 the wave runs backwards: through-zero FM.");
    static final Input RESET =
            Input.of("reset", Unit.SAMPLES, 0, 1, 0).help("Another oscillator's sync, for hard sync.");
    static final Knob WIDTH =
            Knob.number("width", 0.01, 0.99, 0.5).help("The share of a cycle for which the pulse is high.");
    static final Knob DETUNE =
            Knob.of("detune", Unit.SEMITONES, 0, 1, 0.15).help("How far the outer copies of a unison are off pitch.");
    static final Option<Wave> WAVE = Option.choice("wave", Wave.SAW).help("The shape.");
    static final Option<Integer> UNISON =
            Option.count("unison", 1, 9, 1).help("How many detuned copies sound together.");
    static final Output OUT = Output.audio("out").help("The wave.");
    static final Output SYNC =
            Output.of("sync", Unit.SAMPLES).help("Marks the start of each cycle, for another's reset.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "oscillator", Family.SOURCE, "Saw, pulse, triangle and sine, with hard sync, FM and unison.")
                .alsoCalled("vco", "osc", "saw", "square", "pulse", "pwm", "triangle", "sine", "supersaw", "sync")
                .ports(FREQUENCY, FM, RESET, WIDTH, DETUNE, WAVE, UNISON, OUT, SYNC);
    }

    @Override
    public void build(Circuit c) {
        int copies = c.get(UNISON);
        Signal pitch = c.read(FREQUENCY).timesPlus(c.read(FM), c.read(FREQUENCY));
        IntState lastWidth = c.intState("width");
        IntSignal width = lastWidth.next(Phase.ofCycles(c.read(WIDTH)));
        BandLimiter limiter = new BandLimiter();
        for (int copy = 0; copy < copies; copy++) {
            Signal detuned = copies == 1
                    ? pitch
                    : pitch.times(Maths.semitonesToRatio(c.read(DETUNE).times(2.0 * copy / (copies - 1) - 1)));
            Signal cycles = detuned.over(c.sampleRate()).clamp(-HIGHEST, HIGHEST);
            List<Sweep> way = advance(c, copy, cycles);
            switch (c.get(WAVE)) {
                case SAW -> saw(limiter, way, 1, cycles.times(2));
                case PULSE -> {
                    saw(limiter, way, -1, Signal.of(0));
                    List<Sweep> later = new ArrayList<>();
                    way.forEach(part -> later.add(part.lagging(later.isEmpty() ? lastWidth.value() : width, width)));
                    saw(limiter, later, 1, Signal.of(0));
                }
                case TRIANGLE -> triangle(limiter, way, cycles);
                case SINE -> trace(limiter, way, phase -> Maths.sinCycles(Phase.fraction(phase)), Signal.of(0));
            }
            if (copy == copies / 2) {
                Sweep.Crossing start = way.get(0).crossing(0);
                c.write(
                        SYNC,
                        start.direction()
                                .equalTo(0)
                                .select(c.read(RESET).clamp(0, 1), start.ago().max(1e-6)));
            }
        }
        // A sine with no restart has nothing to ring.
        boolean smooth = c.get(WAVE) == Wave.SINE && !c.isConnected(RESET);
        c.write(OUT, (smooth ? limiter.wave() : limiter.output(c)).over(Math.sqrt(copies)));
    }

    /** One copy's way since the last sample: in one part, or in two that meet where a restart may be. */
    private static List<Sweep> advance(Circuit c, int copy, Signal cycles) {
        IntState phase = c.intState("phase-" + copy);
        // Copies that started in step would make every note begin with the same sweep.
        IntSignal start =
                c.get(UNISON) == 1 ? IntSignal.of(0) : Noise.hash(c.seed().plus(copy));
        IntSignal from = phase.value().plus(start);
        IntSignal to = from.plus(Phase.ofCycles(cycles));
        List<Sweep> way = List.of(new Sweep(from, to, Signal.of(0), Signal.of(1)));
        if (c.isConnected(RESET)) {
            Signal ago = c.read(RESET).clamp(0, 1);
            IntSignal since = Phase.ofCycles(cycles.times(ago));
            IntSignal again = ago.greaterThan(0).select(IntSignal.of(0), to);
            way = List.of(
                    new Sweep(from, to.minus(since), ago, ago.subtractedFrom(1)),
                    new Sweep(again, again.plus(since), Signal.of(0), ago));
        }
        phase.next(way.get(way.size() - 1).to().minus(start));
        return way;
    }

    private static void saw(BandLimiter limiter, List<Sweep> way, int sign, Signal slope) {
        trace(limiter, way, phase -> Phase.saw(phase).times(sign), slope);
        for (Sweep part : way) {
            Sweep.Crossing edge = part.crossing(HALF_CYCLE);
            limiter.jump(edge.direction().times(-2 * sign), edge.ago());
        }
    }

    private static void triangle(BandLimiter limiter, List<Sweep> way, Signal cycles) {
        Function<IntSignal, Signal> slope =
                phase -> phase.minus(QUARTER_CYCLE).lessThan(0).select(cycles.times(4), cycles.times(-4));
        trace(
                limiter,
                way,
                phase -> Phase.saw(phase.minus(QUARTER_CYCLE)).abs().timesPlus(-2, 1),
                slope.apply(way.get(way.size() - 1).to()));
        for (Sweep part : way) {
            for (int side : new int[] {1, -1}) {
                Sweep.Crossing peak = part.crossing(side * QUARTER_CYCLE);
                limiter.corner(peak.direction().times(cycles).times(-8 * side), peak.ago());
            }
        }
        if (way.size() > 1) {
            limiter.corner(
                    slope.apply(way.get(1).from()).minus(slope.apply(way.get(0).to())),
                    way.get(0).ago());
        }
    }

    /** Adds a wave as it is now, and its jump at a restart. */
    private static void trace(BandLimiter limiter, List<Sweep> way, Function<IntSignal, Signal> shape, Signal slope) {
        limiter.add(shape.apply(way.get(way.size() - 1).to()), slope);
        if (way.size() > 1) {
            limiter.jump(
                    shape.apply(way.get(1).from()).minus(shape.apply(way.get(0).to())),
                    way.get(0).ago());
        }
    }
}
