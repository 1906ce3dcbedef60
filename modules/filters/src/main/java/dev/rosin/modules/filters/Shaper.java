package dev.rosin.modules.filters;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * A waveshaper with two defences against aliasing. It runs at twice the rate, and there each sample is the curve's
 * mean between one input and the next (antiderivative anti-aliasing).
 */
@Component
public final class Shaper implements ModuleType {
    static final Input IN = Input.audio("in").help("The sound to distort.");
    static final Knob DRIVE = Knob.of("drive", Unit.DECIBELS, -24, 48, 12).help("The gain into the curve.");
    static final Knob BIAS =
            Knob.number("bias", -1, 1, 0).help("Moves the sound off the curve's centre, which adds even harmonics.");
    static final Knob MIX = Knob.number("mix", 0, 1, 1).help("From the clean sound to the distorted one.");
    static final Option<Curve> CURVE = Option.choice("curve", Curve.SOFT)
            .help("Soft rounds peaks off, hard cuts them, fold turns them back, and rectify adds the octave.");
    static final Output OUT = Output.audio("out").help("The distorted sound.");

    @Override
    public Declaration declaration() {
        return Declaration.of("shaper", Family.FILTER, "Overdrive, clipping and wave folding, with little aliasing.")
                .alsoCalled("distortion", "overdrive", "saturation", "wavefolder", "clipper")
                .ports(IN, DRIVE, BIAS, MIX, CURVE, OUT)
                .bypass(IN, OUT)
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        Curve curve = c.get(CURVE);
        Signal bias = c.read(BIAS);
        Signal drive = Maths.decibelsToGain(c.read(DRIVE));
        c.oversample(2, () -> {
            State last = c.state("last");
            Signal from = last.value();
            Signal to = last.next(c.read(IN));
            Signal shaped = curve.mean(from.timesPlus(drive, bias), to.timesPlus(drive, bias))
                    .minus(curve.mean(bias, bias));
            c.write(OUT, Maths.lerp(from.plus(to).times(0.5), shaped, c.read(MIX)));
        });
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        Curve curve = settings.get(CURVE);
        Signal bias = Signal.of(settings.value(BIAS));
        Signal drive = Maths.decibelsToGain(Signal.of(settings.value(DRIVE)));
        Plot.Curve shape = Plot.Curve.of("", -1, 1, in -> {
            Signal driven = in.timesPlus(drive, bias);
            return Maths.lerp(
                    in, curve.mean(driven, driven).minus(curve.mean(bias, bias)), Signal.of(settings.value(MIX)));
        });
        return Optional.of(new Plot("in", "out", List.of(shape), List.of()));
    }
}
