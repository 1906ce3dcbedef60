package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Position;
import dev.rosin.api.Signal;
import dev.rosin.api.Stft;
import dev.rosin.api.Unit;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * A phase vocoder that moves each partial's bins together (Laroche and Dolson, 1999). The bins of one partial measure
 * one frequency, so they agree on how far to move and on how far its phase must turn.
 */
@Component
public final class PitchShifter implements ModuleType {
    /** A partial's bins reach this far to either side. What lies further off is another's. */
    private static final double MAIN_LOBE = 2;

    static final Knob SHIFT = Knob.of("shift", Unit.SEMITONES, -24, 24, 12).help("The interval.");
    static final Knob MIX = Stereo.mix(1);
    static final Option<Resolution> WINDOW = Option.choice("window", Resolution.MEDIUM)
            .help("Short suits drums and speech, and long suits low chords. They are about 37, 75 and 150 ms late.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "pitch-shifter",
                        Family.EFFECT,
                        "Transposes a sound, chords too, and keeps its speed.",
                        SHIFT,
                        MIX,
                        WINDOW)
                .alsoCalled("harmonizer", "octaver", "shimmer", "pitch shift");
    }

    @Override
    public void build(Circuit c) {
        int size = c.get(WINDOW).size(c);
        Stft stft = c.stft("time", size);
        Signal ratio = stft.perFrame("ratio", Maths.semitonesToRatio(c.read(SHIFT)));
        Stereo.eachSide(c, (side, in) -> {
            Stft.Frames sound = stft.analyse(side, in);
            return Stereo.mixed(c, MIX, in, stft.synthesize(side + "-shifted", bin -> {
                Signal here = bin.index().toFloat();
                Signal partial =
                        sound.frequency(strongestNear(sound, here.over(ratio).toInt(), ratio));
                Signal move = partial.times(ratio.minus(1));
                Stft.BinState phase = bin.state(side + "-phase");
                Signal turned = move.timesPlus(
                        (double) stft.hop() / size, phase.at(partial.plus(move).toInt()));
                Signal source = here.minus(move);
                Signal inside = source.minus(partial)
                        .abs()
                        .lessThan(MAIN_LOBE)
                        .and(source.greaterThan(0))
                        .and(source.lessThan(size / 2.0 - 2))
                        .toGate();
                return between(sound, source)
                        .times(Complex.turn(phase.next(turned.minus(turned.round()))))
                        .times(inside);
            }));
        });
    }

    /** Going down, a partial's bins stand for more than its own, and a frequency is measured only near its peak. */
    private static IntSignal strongestNear(Stft.Frames sound, IntSignal bin, Signal ratio) {
        IntSignal reach = ratio.reciprocal().timesPlus(1.5, -1.5).toInt().max(0);
        IntSignal best = bin;
        Signal strongest = sound.at(bin).magnitude();
        for (IntSignal other : List.of(bin.minus(reach), bin.plus(reach))) {
            Signal magnitude = sound.at(other).magnitude();
            best = magnitude.greaterThan(strongest).select(other, best);
            strongest = strongest.max(magnitude);
        }
        return best;
    }

    /** A straight line between bins would dull a partial that lands halfway, so this is a cubic. */
    private static Complex between(Stft.Frames sound, Signal bin) {
        Position place = Position.of(bin);
        return new Complex(
                place.cubic(near -> sound.at(near).real()),
                place.cubic(near -> sound.at(near).imaginary()));
    }
}
