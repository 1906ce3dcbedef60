package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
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
import dev.rosin.api.Plot;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Component;

/** A slow oscillator on an integer phase. Its random shapes hash the cycle's number, so they repeat at any rate. */
@Component
public final class Lfo implements ModuleType {
    /** The course of one cycle. */
    enum Shape {
        SINE,
        TRIANGLE,
        RISE,
        FALL,
        SQUARE,
        RANDOM,
        WANDER
    }

    static final Input RESET = Input.gate("reset").help("Starts the cycle and the fade again.");
    static final Knob RATE = Knob.hertz("rate", 0, 200, 5).help("Cycles a second, unless beats is set.");
    static final Knob DEPTH =
            Knob.number("depth", 0, 1, 1).help("The size of the swing. Set it to 0 and cable the mod wheel here.");
    static final Knob PHASE = Knob.of("phase", Unit.CYCLES, -1, 1, 0).help("Where in its cycle it starts.");
    static final Knob FADE = Knob.seconds("fade", 0, 10, 0).help("The time in which the swing grows from nothing.");
    static final Option<Shape> SHAPE = Option.choice("shape", Shape.SINE)
            .help("Random jumps to a new value in each cycle, and wander glides to it.");
    static final Option<OptionalDouble> BEATS =
            Rhythm.beats().help("If set, a cycle lasts so many beats and keeps in step with the song.");
    static final Output OUT = Output.number("out").help("The wave, from -depth to depth.");
    static final Output UNIPOLAR = Output.number("unipolar").help("The same wave, from 0 to depth.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "lfo",
                        Family.MODULATION,
                        "A slow oscillator for vibrato and sweeps. Mark it per-voice to give each note its own.")
                .alsoCalled("vibrato", "tremolo", "modulator")
                .ports(RESET, RATE, DEPTH, PHASE, FADE, SHAPE, BEATS, OUT, UNIPOLAR)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        OptionalDouble beats = c.get(BEATS);
        IntSignal phase =
                beats.isPresent() ? Rhythm.songPhase(c, beats.getAsDouble()) : Phase.running(c, "phase", c.read(RATE));
        State fade = c.state("fade");
        Signal faded = fade.value();
        Signal resets = Signal.of(0);
        if (c.isConnected(RESET)) {
            Condition reset = Rhythm.rises(c, "reset", c.read(RESET));
            phase = Rhythm.restarted(c, "origin", phase, reset);
            faded = reset.select(Signal.of(0), faded);
            resets = reset.toGate();
        }
        Signal fadeStep = c.read(FADE).times(c.sampleRate()).max(1).reciprocal();
        Signal depth = fade.next(faded.plus(fadeStep).min(1)).times(c.read(DEPTH));
        IntSignal shifted = phase.plus(Phase.ofCycles(c.read(PHASE)));
        IntSignal cycle = cycle(c, Phase.fraction(shifted), resets);
        Signal out = wave(c.get(SHAPE), shifted, ahead -> Chance.draw(c, ahead == 0 ? cycle : cycle.plus(ahead)))
                .times(depth);
        c.write(OUT, out);
        c.write(UNIPOLAR, out.plus(depth).times(0.5));
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        Shape shape = settings.get(SHAPE);
        boolean random = shape == Shape.RANDOM || shape == Shape.WANDER;
        Plot.Curve curve = Plot.Curve.of("", 0, random ? 8 : 1, cycles -> {
            Signal shifted = cycles.plus(settings.value(PHASE));
            IntSignal cycle = shifted.floor().toInt();
            return wave(
                            shape,
                            Phase.ofCycles(shifted.minus(shifted.floor())),
                            ahead -> Phase.saw(Noise.hash(cycle.plus(ahead + 1))))
                    .times(settings.value(DEPTH));
        });
        return Optional.of(new Plot("cycles", "out", List.of(curve), List.of())
                .within(new Plot.Axes(0, random ? 8 : 1, -1, 1, false)));
    }

    /** {@code chance} gives the random value of the cycle that is so many ahead. */
    private static Signal wave(Shape shape, IntSignal phase, IntFunction<Signal> chance) {
        Signal along = Phase.fraction(phase);
        return switch (shape) {
            case SINE -> Maths.sinCycles(along);
            case TRIANGLE -> Phase.saw(phase.minus(1 << 30)).abs().timesPlus(-2, 1);
            case RISE -> along.timesPlus(2, -1);
            case FALL -> along.timesPlus(-2, 1);
            case SQUARE -> along.lessThan(0.5).select(1, -1);
            case RANDOM -> chance.apply(0);
            case WANDER ->
                Maths.lerp(chance.apply(0), chance.apply(1), along.squared().times(along.timesPlus(-2, 3)));
        };
    }

    /** Counts cycles. It counts down when a cable on the phase takes it back over a cycle's start. */
    private static IntSignal cycle(Circuit c, Signal along, Signal resets) {
        State last = c.state("along");
        IntState count = c.intState("cycle");
        Signal wraps = last.value().minus(last.next(along));
        return count.next(
                count.value().plus(resets.isHigh().select(resets, wraps).toInt()));
    }
}
