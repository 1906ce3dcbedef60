package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Filters;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** A skin's two lowest modes, and filtered noise for the wires. */
@Component
public final class Snare implements ModuleType {
    /** A membrane's second mode against its first. */
    private static final double SECOND_MODE = 1.594;

    static final Knob PITCH = Knob.hertz("pitch", 80, 600, 185).help("The skin's pitch.");
    static final Knob DECAY = Knob.seconds("decay", 0.05, 2, 0.35)
            .help("The time in which the wires fall by 60 dB. The skin is quicker.");
    static final Knob SNAP = Knob.number("snap", 0, 1, 0.6).help("From the skin alone to the wires alone.");
    static final Knob TONE = Knob.hertz("tone", 1000, 10_000, 4000).help("The centre of the wires' noise.");

    @Override
    public Declaration declaration() {
        return Strike.declare("snare", "A synthetic snare drum.", PITCH, DECAY, SNAP, TONE)
                .alsoCalled("clap", "808");
    }

    @Override
    public void build(Circuit c) {
        Strike strike = new Strike(c);
        Signal pitch =
                c.read(PITCH).times(strike.envelope("bend", Signal.of(0.05)).timesPlus(0.3, 1));
        Signal skin = strike.tone("first", pitch, c.read(DECAY).times(0.7))
                .timesPlus(
                        0.75,
                        strike.tone(
                                        "second",
                                        pitch.times(SECOND_MODE),
                                        c.read(DECAY).times(0.45))
                                .times(0.4));
        Signal wires = Filters.stateVariable(c, "wires", strike.noise(), c.read(TONE), Signal.of(1.6))
                .band();
        c.write(
                Strike.OUT,
                Maths.lerp(
                        skin,
                        wires.times(strike.envelope("level", c.read(DECAY))).times(2.8),
                        c.read(SNAP)));
    }
}
