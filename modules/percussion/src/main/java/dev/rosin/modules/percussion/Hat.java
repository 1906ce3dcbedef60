package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Metal as three pairs of sines in deep FM, at ratios with nothing in common, mixed with noise and high-passed. */
@Component
public final class Hat implements ModuleType {
    /** Each pair's carrier and modulator, in hertz. */
    private static final double[][] PAIRS = {{5910, 421}, {7370, 587}, {9130, 797}};

    /** In cycles. The sidebands then reach about six modulators to either side. */
    private static final double DEPTH = 0.8;

    static final Input OPEN =
            Input.gate("open").help("While this is open, the hat rings for its open time. Closing it chokes.");
    static final Knob DECAY =
            Knob.seconds("decay", 0.02, 2, 0.12).help("The time in which the closed hat falls by 60 dB.");
    static final Knob OPEN_DECAY = Knob.seconds("open-decay", 0.1, 8, 1.2).help("The same for the open hat.");
    static final Knob TUNE =
            Knob.of("tune", Unit.SEMITONES, -24, 6, 0).help("The metal's pitch. Low, it is a cymbal or a gong.");
    static final Knob METAL = Knob.number("metal", 0, 1, 0.6).help("From noise to ringing metal.");
    static final Knob TONE = Knob.hertz("tone", 500, 12_000, 6500).help("What lies below this is cut.");

    @Override
    public Declaration declaration() {
        return Strike.declare("hat", "A synthetic hi-hat or cymbal.", OPEN, DECAY, OPEN_DECAY, TUNE, METAL, TONE)
                .alsoCalled("hi-hat", "hihat", "cymbal", "808");
    }

    @Override
    public void build(Circuit c) {
        Strike strike = new Strike(c);
        Signal ratio = Maths.semitonesToRatio(c.read(TUNE));
        Signal metal = Signal.of(0);
        for (int i = 0; i < PAIRS.length; i++) {
            Signal modulator =
                    Maths.sinCycles(Phase.fraction(Phase.running(c, "modulator-" + i, ratio.times(PAIRS[i][1]))));
            Signal carrier = Phase.fraction(Phase.running(c, "carrier-" + i, ratio.times(PAIRS[i][0])));
            metal = metal.plus(Maths.sinCycles(modulator.timesPlus(DEPTH, carrier)));
        }
        Signal source = Maths.lerp(strike.noise(), metal.times(0.45), c.read(METAL));
        Signal bright = Filters.stateVariable(c, "tone", source, c.read(TONE), Signal.of(1.2))
                .high();
        Signal decay = c.read(OPEN).isHigh().select(c.read(OPEN_DECAY), c.read(DECAY));
        c.write(Strike.OUT, bright.times(strike.envelope("level", decay)).times(0.8));
    }
}
