package dev.rosin.modules.maths;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Semitones to a frequency ratio. */
@Component
public final class Ratio implements ModuleType {
    static final Input IN =
            Input.of("in", Unit.NUMBER, 0, 20_000, 1).help("A frequency to transpose. At 1, out is the bare ratio.");
    static final Knob SEMITONES =
            Knob.of("semitones", Unit.SEMITONES, -128, 128, 0).help("The interval: 12 doubles, and 0.01 is a cent.");
    static final Output OUT = Output.number("out").help("The input times the interval's ratio.");

    @Override
    public Declaration declaration() {
        return Declaration.of("ratio", Family.MATH, "Turns semitones into a ratio, and transposes a frequency by it.")
                .alsoCalled("octave", "detune", "interval")
                .ports(IN, SEMITONES, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        c.write(OUT, c.read(IN).times(Maths.semitonesToRatio(c.read(SEMITONES))));
    }
}
