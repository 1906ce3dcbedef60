package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** Scales the difference of the two sides. What it adds goes to that difference alone, so the sum never changes. */
@Component
public final class Width implements ModuleType {
    /** Late enough to be heard as space, and too soon for an echo. */
    private static final double SPREAD_SECONDS = 0.011;

    static final Knob WIDTH =
            Knob.number("width", 0, 2, 1.4).help("From mono at 0, through the sound as it is at 1, to twice as wide.");
    static final Knob SPREAD =
            Knob.number("spread", 0, 1, 0).help("Gives width to a sound that has none, with a short delay.");
    static final Knob BASS = Knob.hertz("bass", 0, 1000, 120).help("Below this the sound stays in the middle.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut("width", Family.EFFECT, "Widens or narrows the stereo image.", WIDTH, SPREAD, BASS)
                .alsoCalled("stereo", "mid side", "widener", "mono");
    }

    @Override
    public void build(Circuit c) {
        Signal middle = Stereo.middle(c);
        int late = (int) Math.round(SPREAD_SECONDS * c.sampleRate());
        DelayLine line = c.delay("line", late);
        line.write(middle);
        Signal side = line.read(late)
                .timesPlus(c.read(SPREAD).times(0.5), c.read(Stereo.IN).minus(middle))
                .times(c.read(WIDTH));
        Signal high = Filters.stateVariable(c, "bass", side, c.read(BASS), Signal.of(Math.sqrt(2)))
                .high();
        Stereo.write(c, middle.plus(high), middle.minus(high));
    }
}
