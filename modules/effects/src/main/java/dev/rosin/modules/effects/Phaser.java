package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.Arrays;
import org.osgi.service.component.annotations.Component;

/** A chain of trapezoidal all-passes, whose feedback is solved with no delay, so it sounds the same at any rate. */
@Component
public final class Phaser implements ModuleType {
    static final Knob CENTRE = Knob.hertz("centre", 50, 8000, 800).help("The middle of the notches.");
    static final Knob DEPTH = Knob.of("depth", Unit.SEMITONES, 0, 36, 18).help("How far they sweep, each way.");
    static final Knob FEEDBACK =
            Knob.number("feedback", -0.95, 0.95, 0.4).help("Sharpens the peaks between the notches.");
    static final Knob MIX = Stereo.mix(0.5);
    static final Option<Integer> STAGES =
            Option.oneOf("stages", 4, 2, 4, 6, 8, 12).help("Two make one notch.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "phaser",
                        Family.EFFECT,
                        "Sweeps a few notches through a sound.",
                        Sway.RATE,
                        CENTRE,
                        DEPTH,
                        FEEDBACK,
                        Sway.SPREAD,
                        MIX,
                        STAGES,
                        Sway.BEATS)
                .alsoCalled("phase shifter", "allpass");
    }

    @Override
    public void build(Circuit c) {
        Sway.bothSides(c, (port, sine) -> {
            Signal tuning =
                    Filters.integratorGain(c, c.read(CENTRE).times(Maths.semitonesToRatio(sine.times(c.read(DEPTH)))));
            Signal share = tuning.over(tuning.plus(1));
            Signal direct = share.timesPlus(2, -1);
            State[] integrators = new State[c.get(STAGES)];
            Arrays.setAll(integrators, stage -> c.state(port.name() + "-" + stage));

            // The chain's output is slope * (its input) + offset.
            Signal slope = Signal.of(1);
            Signal offset = Signal.of(0);
            for (State integrator : integrators) {
                slope = slope.times(direct);
                offset = offset.timesPlus(direct, integrator.value().times(direct.subtractedFrom(1)));
            }
            Signal feedback = c.read(FEEDBACK);
            Signal turned = offset.timesPlus(feedback, c.read(port))
                    .over(slope.times(feedback).subtractedFrom(1));
            for (State integrator : integrators) {
                Signal low = Maths.lerp(integrator.value(), turned, share);
                integrator.next(low.timesPlus(2, integrator.value().negate()));
                turned = low.timesPlus(2, turned.negate());
            }
            return Stereo.mixed(
                    c,
                    MIX,
                    c.read(port),
                    turned.times(feedback.squared().subtractedFrom(1).sqrt()));
        });
    }
}
