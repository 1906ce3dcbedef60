package dev.rosin.modules.window;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/**
 * Opens a notch around each jump of a saw, and rounds the jump off inside it. The patent multiplies the saw by a
 * window. That also bends the ramp, which costs most at high pitch, so the clean edge adds a band-limited step's
 * residual instead.
 *
 * <p>The notch is never wider than the cycle. So of the jump before and the jump after, only the nearer can reach a
 * sample of the saw. The square jumps twice as often, and both of its neighbours count.
 */
@Component
public final class Window implements ModuleType {
    /** The rate at which {@link #WIDTH} counts its samples, so that a patch sounds the same at any other. */
    private static final double WIDTH_RATE = 48_000;

    static final Input SAW = Input.audio("saw").help("A raw saw from -1 to 1, rising or falling.");
    static final Input FREQUENCY = Input.hertz("frequency", 440)
            .help("The saw's pitch. With no cable it is measured from the saw. A synced saw needs the cable.");
    static final Input OTHER_NOTCH = Input.of("other-notch", Unit.NUMBER, 0, 1, 1)
            .help("For sync: the notch of the master's window. The smaller of the two notches is used.");
    static final Knob BRIGHTNESS =
            Knob.number("brightness", 0, 1, 1).help("Lower values widen the notch, which darkens the tone.");
    static final Knob WIDTH = Knob.of("width", Unit.SAMPLES, 1, 64, 4)
            .help("Half the notch at full brightness, in samples at 48 kHz. Below 4 it aliases more.");
    static final Knob KEY_SCALE = Knob.number("key-scale", -1, 1, 1)
            .help("For the log law: 1 keeps the cutoff fixed, 0 makes it follow the pitch, and -1 twice over.");
    static final Option<Edge> EDGE = Option.choice("edge", Edge.CLEAN)
            .help("The shape of the jump. Clean aliases least; classic and cosine multiply the saw by their window.");
    static final Option<Law> LAW = Option.choice("law", Law.BLEND).help("How brightness acts across the keyboard.");
    static final Output OUT = Output.audio("out").help("The saw with its jumps rounded.");
    static final Output GAIN =
            Output.number("gain").help("The window: 0 at each jump and 1 between. Multiply a sync slave by it.");
    static final Output SQUARE = Output.audio("square").help("A square wave with the same edges.");
    static final Output NOTCH =
            Output.number("notch").help("The V-shaped notch before the window table, for another window.");

    @Override
    public Declaration declaration() {
        return Declaration.of("window", Family.SOURCE, "Takes the aliasing out of a saw and shapes its tone.")
                .alsoCalled("vco", "osc", "waveform")
                .ports(SAW, FREQUENCY, OTHER_NOTCH, BRIGHTNESS, WIDTH, KEY_SCALE, EDGE, LAW, OUT, GAIN, SQUARE, NOTCH)
                .bypass(SAW, OUT);
    }

    @Override
    public void build(Circuit c) {
        Edge edge = c.get(EDGE);
        Signal saw = c.read(SAW);
        Signal hertz = c.isConnected(FREQUENCY)
                ? c.read(FREQUENCY)
                : Phase.sawStep(c, "last", saw).times(c.sampleRate() / 2);
        Signal slope = slope(c.get(LAW), hertz, c::read);

        // Half a cycle on, the saw crosses zero where it jumped.
        Signal shifted = saw.plus(saw.lessThan(0).select(1, -1));
        Signal place = shifted.times(slope).clamp(-1, 1);
        Signal notch = place.abs();
        boolean synced = c.isConnected(OTHER_NOTCH);
        Signal other = c.read(OTHER_NOTCH).clamp(0, 1);
        Signal gain = (edge == Edge.CLEAN ? Edge.COSINE : edge).at(synced ? notch.min(other) : notch);
        Signal clean = shifted.minus(Edge.CLEAN.extended(place));
        Signal square = square(edge, saw, slope);
        c.write(NOTCH, notch);
        c.write(GAIN, gain);
        if (edge == Edge.CLEAN) {
            c.write(OUT, synced ? clean.times(Edge.COSINE.at(other)) : clean);
            c.write(SQUARE, synced ? square.times(Edge.COSINE.at(other)) : square);
        } else {
            c.write(OUT, saw.times(gain));
            c.write(SQUARE, synced ? square.times(edge.at(other)) : square);
        }
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return Optional.of(WindowPlot.of(settings));
    }

    /** How many times the notch fits into a cycle. */
    static Signal slope(Law law, Signal hertz, Function<Knob, Signal> knobs) {
        Signal steepest = Signal.of(WIDTH_RATE / (2 * Law.BOTTOM)).over(knobs.apply(WIDTH));
        return law.slope(hertz, knobs.apply(BRIGHTNESS), knobs.apply(KEY_SCALE))
                .times(steepest)
                .max(1);
    }

    private static Signal square(Edge edge, Signal saw, Signal slope) {
        Signal triangle = saw.abs().minus(0.5);
        Signal nearer = edge.extended(triangle.times(slope).clamp(-1, 1));
        if (edge != Edge.CLEAN) {
            return nearer;
        }
        Signal residualOfFarther =
                edge.at(triangle.abs().subtractedFrom(1).times(slope).min(1)).minus(1);
        return residualOfFarther.timesPlus(triangle.lessThan(0).select(-1, 1), nearer);
    }
}
