package dev.rosin.modules.modulators;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/** Noise whose power in each hertz is the same at any sample rate, so that it is as loud through any filter. */
@Component(name = "noise")
public final class NoiseSource implements ModuleType {
    /** The slope of the spectrum. */
    enum Colour {
        WHITE,
        PINK,
        BROWN,
        BLUE
    }

    /** At this rate white noise fills -1 to 1. */
    private static final double REFERENCE_RATE = 48_000;

    /** Where each colour is as dense as white noise. These give the three about the same power. */
    private static final double PINK_PIVOT_HERTZ = 1000;

    private static final double BROWN_PIVOT_HERTZ = 300;
    private static final double BLUE_PIVOT_HERTZ = 24_000;

    /** Below these the slopes level off, which keeps the power finite. */
    private static final double PINK_CORNER_HERTZ = 4;

    private static final double BROWN_CORNER_HERTZ = 20;

    /** The ratio between the pink filter's poles. Its ripple is then under 0.1 dB. */
    private static final double POLE_SPACING = 6;

    /** Poles up to 50 kHz. Those above are flat over all that can be heard. */
    private static final int POLES = 6;

    /** This share of the sample before takes out the lift that a backward difference gives the top octave. */
    private static final double TOP_TRIM = 0.06;

    static final Option<Colour> COLOUR = Option.choice("colour", Colour.WHITE)
            .help("White is flat. Pink falls by 3 dB an octave and brown by 6; blue rises by 3.");
    static final Input LEVEL = Input.of("level", Unit.NUMBER, 0, 1, 1).help("Scales the noise. Try an envelope.");
    static final Output OUT = Output.audio("out").help("The noise.");

    @Override
    public Declaration declaration() {
        return Declaration.of("noise", Family.SOURCE, "Noise. Mark it per-voice to give each note its own.")
                .alsoCalled("white", "pink", "random")
                .ports(LEVEL, COLOUR, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal white = Noise.white(c, "noise");
        double rate = c.sampleRate();
        Signal coloured = switch (c.get(COLOUR)) {
            case WHITE -> white;
            case PINK -> withLast(c, pink(c, white), 1 - TOP_TRIM, TOP_TRIM);
            case BROWN -> lowPass(c, "brown", white, BROWN_CORNER_HERTZ, BROWN_PIVOT_HERTZ / BROWN_CORNER_HERTZ);
            case BLUE -> {
                double gain = rate / (2 * Math.PI * Math.sqrt(PINK_PIVOT_HERTZ * BLUE_PIVOT_HERTZ));
                yield withLast(c, pink(c, white), gain, -gain);
            }
        };
        c.write(OUT, coloured.times(c.read(LEVEL).times(Math.sqrt(rate / REFERENCE_RATE))));
    }

    /** 1/&radic;s is the integral of low-passes 1/(s + x) weighted by 1/(&pi;&radic;x). This sums it over log x. */
    private static Signal pink(Circuit c, Signal white) {
        double corner = PINK_CORNER_HERTZ;
        Signal sum = Signal.of(0);
        for (int pole = 0; pole < POLES; pole++) {
            sum = sum.plus(lowPass(c, "pink-" + pole, white, corner, weight(corner)));
            corner *= POLE_SPACING;
        }
        return white.timesPlus(weight(corner) / (1 - 1 / Math.sqrt(POLE_SPACING)), sum);
    }

    private static double weight(double corner) {
        return StrictMath.log(POLE_SPACING) / Math.PI * Math.sqrt(PINK_PIVOT_HERTZ / corner);
    }

    private static Signal lowPass(Circuit c, String name, Signal in, double hertz, double gain) {
        State last = c.state(name);
        double pole = 1 / (1 + 2 * Math.PI * hertz / c.sampleRate());
        return last.next(last.value().timesPlus(pole, in.times(gain * (1 - pole))));
    }

    private static Signal withLast(Circuit c, Signal in, double now, double before) {
        State last = c.state("last");
        return last.next(in).timesPlus(now, last.value().times(before));
    }
}
