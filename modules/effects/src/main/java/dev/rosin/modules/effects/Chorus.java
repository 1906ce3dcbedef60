package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Phase;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** Copies of a sound on swaying delays. Their phases are spread evenly, with the right side's between the left's. */
@Component
public final class Chorus implements ModuleType {
    private static final double LONGEST_SECONDS = 0.04;

    /** At full depth the delay sways by this share of itself, so that it never reaches 0. */
    private static final double WIDEST_SWAY = 0.9;

    static final Knob RATE = Knob.hertz("rate", 0, 10, 0.6).help("How fast the copies sway.");
    static final Knob DEPTH = Knob.number("depth", 0, 1, 0.2).help("How far they sway, and so go out of tune.");
    static final Knob TIME =
            Knob.seconds("time", 0.0005, LONGEST_SECONDS, 0.012).help("How late the copies are.");
    static final Knob FEEDBACK =
            Knob.number("feedback", -0.95, 0.95, 0).help("Sends the copies round again, for a ringing sweep.");
    static final Knob MIX = Stereo.mix(0.5);
    static final Option<Integer> COPIES =
            Option.count("copies", 1, 4, 2).help("Copies on each side. Three give a string machine's shimmer.");

    @Override
    public Declaration declaration() {
        return Stereo.declare(
                        "chorus",
                        "Thickens and widens a sound with copies that drift in pitch.",
                        RATE,
                        DEPTH,
                        TIME,
                        FEEDBACK,
                        MIX,
                        COPIES)
                .alsoCalled("ensemble", "doubler");
    }

    @Override
    public void build(Circuit c) {
        Signal along = Phase.fraction(Phase.running(c, "phase", c.read(RATE)));
        Signal left = side(c, Stereo.IN, along, 0);
        Signal right = side(c, Stereo.IN_RIGHT, along, 0.5);
        Stereo.blend(c, MIX, left, right, Signal.of(1 / Math.sqrt(c.get(COPIES))));
    }

    private static Signal side(Circuit c, Input in, Signal along, double offset) {
        int copies = c.get(COPIES);
        DelayLine line = c.delay(in.name(), (int) Math.ceil(2 * LONGEST_SECONDS * c.sampleRate()));
        Signal centre = c.read(TIME).times(c.sampleRate());
        Signal sway = centre.times(c.read(DEPTH)).times(WIDEST_SWAY);
        Signal sum = Signal.of(0);
        for (int copy = 0; copy < copies; copy++) {
            // Every copy's sine is a blend of the same sine and cosine.
            double angle = 2 * Math.PI * (copy + offset) / copies;
            Signal samples = Maths.sinCycles(along)
                    .timesPlus(
                            sway.times(StrictMath.cos(angle)),
                            Maths.cosCycles(along).timesPlus(sway.times(StrictMath.sin(angle)), centre));
            sum = sum.plus(line.cubic(samples));
        }
        line.write(sum.timesPlus(c.read(FEEDBACK).over(copies), c.read(in)));
        return sum;
    }
}
