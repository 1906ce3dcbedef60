package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/**
 * Single-sideband modulation. Two chains of all-passes, 90° apart within 0.01° from 25 Hz up at 48 kHz, make the sound
 * a complex one, and that is turned.
 */
@Component
public final class FrequencyShifter implements ModuleType {
    /** An elliptic half-band filter of order 29, moved up by a quarter of the rate. */
    private static final double[][] CHAINS = {
        {0.05839617, 0.395512247, 0.711249268, 0.880936084, 0.953996713, 0.983059774, 0.99493054},
        {0.208520599, 0.571092619, 0.812402367, 0.925584737, 0.971855072, 0.990187712, 0.998436447}
    };

    static final Knob SHIFT = Knob.hertz("shift", -5000, 5000, 100)
            .help("What is added to every frequency. A few hertz with half the mix is an endless phaser.");
    static final Knob MIX = Stereo.mix(1);

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "frequency-shifter",
                        Family.EFFECT,
                        "Moves all partials by the same hertz, which makes them clang.",
                        SHIFT,
                        MIX)
                .alsoCalled("bode", "ssb", "freq shift", "barber pole");
    }

    @Override
    public void build(Circuit c) {
        Complex turn = Complex.turn(Phase.fraction(Phase.running(c, "phase", c.read(SHIFT))));
        Stereo.eachSide(c, (side, in) -> {
            State last = c.state(side);
            Complex analytic = new Complex(chain(c, side, 0, last.next(in)), chain(c, side, 1, last.value()));
            return Stereo.mixed(c, MIX, in, analytic.times(turn).real());
        });
    }

    private static Signal chain(Circuit c, String side, int which, Signal in) {
        Signal passed = in;
        for (int i = 0; i < CHAINS[which].length; i++) {
            State newer = c.state(side + "-" + which + "-" + i);
            State older = c.state(side + "-" + which + "-" + i + "-older");
            Signal out = passed.timesPlus(CHAINS[which][i], older.value());
            older.next(newer.value());
            newer.next(out.timesPlus(CHAINS[which][i], passed.negate()));
            passed = out;
        }
        return passed;
    }
}
