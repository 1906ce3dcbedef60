package dev.rosin.modules.body;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * A bank of resonators side by side, one for each mode of a wooden body. Separate narrow peaks matter more than a
 * smooth outline would: vibrato sweeps each partial up or down the flank of one, and the tone comes alive.
 */
@Component
public final class Body implements ModuleType {
    static final Input IN = Input.audio("in").help("The string's sound. One body after a voice-mix serves all notes.");
    static final Knob SIZE =
            Knob.number("size", 0.5, 2, 1).help("Scales the body: at 2 every resonance is an octave lower.");
    static final Knob RESONANCE = Knob.number("resonance", 0.25, 4, 1)
            .help("Scales how long the wood rings. Less is smoother from note to note, and more is hollower.");
    static final Knob MIX = Knob.number("mix", 0, 1, 1).help("From the bare string at 0 to the body alone at 1.");

    static final Knob ANGLE = Knob.number("angle", -1, 1, 0)
            .help("Where it is heard from: each upper mode is louder on one side. Two bodies, apart, make stereo.");
    static final Option<Instrument> INSTRUMENT = Option.choice("instrument", Instrument.VIOLIN)
            .help("Whose body it is. The box is a broad, even soundboard that suits any pluck.");

    static final Option<Boolean> FINE = Option.toggle("fine", false)
            .help("Gives the bowed instruments more modes, which follow recordings and are more even from key to key.");
    static final Output OUT = Output.audio("out").help("The sound that the body radiates.");

    @Override
    public Declaration declaration() {
        return Declaration.of("body", Family.PHYSICAL, "The wooden body of a violin, a cello, a guitar and their kin.")
                .alsoCalled("resonator", "soundboard")
                .ports(IN, SIZE, RESONANCE, MIX, ANGLE, INSTRUMENT, FINE, OUT)
                .bypass(IN, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal in = c.read(IN);
        Signal scale = c.read(SIZE).reciprocal();
        Signal width = c.read(RESONANCE).reciprocal();
        // A narrower peak is made higher, so that it passes the same power.
        Signal weight = width.sqrt();
        Signal sum = Signal.of(0);
        Signal side = Signal.of(0);
        List<Mode> modes =
                c.get(FINE) ? c.get(INSTRUMENT).fineModes() : c.get(INSTRUMENT).modes();
        for (int i = 0; i < modes.size(); i++) {
            Mode mode = modes.get(i);
            Signal band = Filters.stateVariable(
                            c, "mode-" + (i + 1), in, scale.times(mode.hertz()), width.over(mode.q()))
                    .band();
            sum = band.timesPlus(weight.times(mode.gain() / mode.q()), sum);
            side = band.timesPlus(weight.times(Mode.lean(i) * mode.gain() / mode.q()), side);
        }
        Signal turned = side.timesPlus(c.read(ANGLE), sum);
        // With the knob at 0, a render does not sum the side at all.
        Signal heard = c.isConnected(ANGLE) ? turned : c.read(ANGLE).equalTo(0).select(sum, turned);
        c.write(OUT, Maths.lerp(in, heard, c.read(MIX)));
    }
}
