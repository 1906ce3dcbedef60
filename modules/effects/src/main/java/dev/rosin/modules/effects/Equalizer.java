package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;

/** One band, as a blend of a state-variable filter's outputs, so it can be swept. */
@Component(name = "eq")
public final class Equalizer implements ModuleType {
    /** Which frequencies it acts on. */
    enum Shape {
        BELL,
        LOW_SHELF,
        HIGH_SHELF
    }

    static final Knob FREQUENCY =
            Knob.hertz("frequency", 20, 20_000, 1000).help("The bell's centre, or the middle of a shelf's slope.");
    static final Knob GAIN = Knob.of("gain", Unit.DECIBELS, -24, 24, 0).help("The boost or cut.");
    static final Knob Q =
            Knob.number("q", 0.1, 20, 0.707).help("How narrow the bell is. A shelf overshoots above 0.707.");
    static final Option<Shape> SHAPE =
            Option.choice("shape", Shape.BELL).help("A bell acts around the frequency, and a shelf below or above it.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "eq",
                        Family.FILTER,
                        "Boosts or cuts one band. Chain several for more.",
                        FREQUENCY,
                        GAIN,
                        Q,
                        SHAPE)
                .alsoCalled("equalizer", "equaliser", "shelf", "parametric", "bass", "treble")
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        Shape shape = c.get(SHAPE);
        Signal root = Maths.decibelsToGain(c.read(GAIN).times(0.5));
        Signal gain = root.squared();
        Signal damping = (shape == Shape.BELL ? c.read(Q).times(root) : c.read(Q)).reciprocal();
        Signal hertz = shape == Shape.BELL
                ? c.read(FREQUENCY)
                : poles(c, shape == Shape.LOW_SHELF ? root.sqrt().reciprocal() : root.sqrt());
        Stereo.eachSide(c, (side, in) -> {
            Filters.Bands bands = Filters.stateVariable(c, side, in, hertz, damping);
            Signal middle = bands.band().timesPlus(damping.times((shape == Shape.BELL ? gain : root).minus(1)), in);
            return shape == Shape.BELL
                    ? middle
                    : (shape == Shape.LOW_SHELF ? bands.low() : bands.high()).timesPlus(gain.minus(1), middle);
        });
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        double root = Math.pow(10, settings.value(GAIN) / 40);
        double middle = settings.value(FREQUENCY);
        double q = settings.value(Q);
        Shape shape = settings.get(SHAPE);
        DoubleUnaryOperator gain = hertz -> {
            double ratio = shape == Shape.HIGH_SHELF ? middle / hertz : hertz / middle;
            double square = ratio * ratio;
            double width = Math.sqrt(root) * ratio / q;
            return shape == Shape.BELL
                    ? Math.hypot(1 - square, root * ratio / q) / Math.hypot(1 - square, ratio / root / q)
                    : root * Math.hypot(root - square, width) / Math.hypot(1 - root * square, width);
        };
        return Optional.of(Plot.response(
                gain, middle, Plot.Drag.of(FREQUENCY), Plot.Drag.of(GAIN).times(shape == Shape.BELL ? 1 : 2)));
    }

    /** A shelf's poles lie beside its middle by a ratio, which holds for the filter's warped frequencies. */
    private static Signal poles(Circuit c, Signal ratio) {
        return Maths.atan(Filters.integratorGain(c, c.read(FREQUENCY)).times(ratio))
                .times(c.sampleRate() / Math.PI);
    }
}
