package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.Table;
import dev.rosin.api.Unit;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The nearest note of a scale. Borders between notes lie on half semitones, so one small table has them all. */
@Component
public final class Quantizer implements ModuleType {
    private static final int OCTAVE = 12;

    static final Input IN = Input.of("in", Unit.SEMITONES, -128, 128, 0).help("A pitch, in semitones.");
    static final Option<Set<Integer>> SCALE = Option.selection("scale", 0, OCTAVE - 1)
            .help("The scale's notes, in semitones above its root; all twelve if unset. Major is 0 2 4 5 7 9 11.");
    static final Output OUT = Output.of("out", Unit.SEMITONES).help("The nearest note of the scale, in any octave.");

    @Override
    public Declaration declaration() {
        return Declaration.of("quantizer", Family.MATH, "Pulls a pitch to the notes of a scale.")
                .alsoCalled("quantiser", "scale")
                .ports(IN, SCALE, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        Set<Integer> scale = c.get(SCALE);
        Table nearest = Table.of(2 * OCTAVE, half -> nearest(scale, half / 2.0 + 0.25));
        Signal root = c.read(IN).over(OCTAVE).floor().times(OCTAVE);
        c.write(
                OUT,
                root.plus(nearest.at(c.read(IN).minus(root).times(2).floor().toInt())));
    }

    private static int nearest(Set<Integer> scale, double pitch) {
        return IntStream.range(-OCTAVE, 2 * OCTAVE)
                .filter(note -> scale.isEmpty() || scale.contains(Math.floorMod(note, OCTAVE)))
                .boxed()
                .min(Comparator.comparingDouble(note -> Math.abs(note - pitch)))
                .orElseThrow();
    }
}
