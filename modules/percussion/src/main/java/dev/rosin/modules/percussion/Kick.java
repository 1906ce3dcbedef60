package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** A sine whose pitch falls as a struck skin's does, with a beater's click. */
@Component
public final class Kick implements ModuleType {
    private static final double CLICK_SECONDS = 0.02;
    private static final double CLICK_HERTZ = 1800;

    static final Knob PITCH = Knob.hertz("pitch", 20, 400, 50).help("Where the pitch settles. Higher, it is a tom.");
    static final Knob SWEEP = Knob.of("sweep", Unit.SEMITONES, 0, 60, 28).help("How far above that it starts.");
    static final Knob PUNCH = Knob.seconds("punch", 0.01, 1, 0.12).help("How long the pitch takes to settle.");
    static final Knob DECAY = Knob.seconds("decay", 0.05, 5, 0.6).help("The time in which it falls by 60 dB.");
    static final Knob CLICK = Knob.number("click", 0, 1, 0.3).help("The level of the beater.");
    static final Knob DRIVE = Knob.number("drive", 0, 1, 0.2).help("Saturates the tone, which thickens it.");

    @Override
    public Declaration declaration() {
        return Strike.declare("kick", "A synthetic bass drum or tom.", PITCH, SWEEP, PUNCH, DECAY, CLICK, DRIVE)
                .alsoCalled("bass drum", "tom", "808");
    }

    @Override
    public void build(Circuit c) {
        Strike strike = new Strike(c);
        Signal bend =
                Maths.semitonesToRatio(strike.envelope("bend", c.read(PUNCH)).times(c.read(SWEEP)));
        Signal skin = strike.tone("skin", c.read(PITCH).times(bend), c.read(DECAY));
        Signal beater = strike.tone("beater", Signal.of(CLICK_HERTZ), Signal.of(CLICK_SECONDS));
        Signal drive = c.read(DRIVE).timesPlus(5, 0.01);
        c.write(
                Strike.OUT,
                Maths.tanh(skin.times(drive))
                        .timesPlus(
                                Maths.tanh(drive).reciprocal(),
                                beater.times(c.read(CLICK).times(0.5))));
    }
}
