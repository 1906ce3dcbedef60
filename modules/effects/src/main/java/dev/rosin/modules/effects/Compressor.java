package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * A feed-forward compressor. The release acts on the peak and the attack on the gain, so a steady tone sits on the
 * curve whatever the two times are.
 */
@Component
public final class Compressor implements ModuleType {
    static final Input SIDECHAIN =
            Input.audio("sidechain").help("With a cable, this sound's level turns the other down.");
    static final Knob THRESHOLD =
            Knob.of("threshold", Unit.DECIBELS, -60, 0, -18).help("The peak level above which it acts.");
    static final Knob RATIO = Knob.number("ratio", 1, 40, 4).help("How many decibels above the threshold become one.");
    static final Knob KNEE =
            Knob.of("knee", Unit.DECIBELS, 0, 24, 6).help("The span around the threshold in which it sets in.");
    static final Knob ATTACK =
            Knob.seconds("attack", 0, 1, 0.02).help("The time in which the gap to a lower gain falls by 60 dB.");
    static final Knob RELEASE =
            Knob.seconds("release", 0.01, 10, 0.6).help("The time in which the level that it hears falls by 60 dB.");
    static final Knob MAKEUP = Knob.of("makeup", Unit.DECIBELS, -12, 36, 0).help("The gain after it.");
    static final Output REDUCTION = Output.of("reduction", Unit.DECIBELS).help("How far the sound is turned down.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "compressor",
                        Family.EFFECT,
                        "Turns loud sounds down, both sides together.",
                        SIDECHAIN,
                        THRESHOLD,
                        RATIO,
                        KNEE,
                        ATTACK,
                        RELEASE,
                        MAKEUP)
                .ports(REDUCTION)
                .alsoCalled("dynamics", "sidechain", "ducker", "comp")
                .plotOnFace();
    }

    @Override
    public void build(Circuit c) {
        State peak = c.state("peak");
        Signal heard = c.isConnected(SIDECHAIN) ? c.read(SIDECHAIN).abs() : Stereo.peak(c);
        Signal fallen = peak.value().timesPlus(Decay.share(c, c.read(RELEASE)).negate(), peak.value());
        Signal wanted = reduction(
                Maths.gainToDecibels(peak.next(heard.max(fallen))), c.read(THRESHOLD), c.read(RATIO), c.read(KNEE));
        State last = c.state("reduction");
        Signal reduction = last.next(Maths.lerp(last.value(), wanted, Decay.share(c, c.read(ATTACK))));
        Signal gain = Maths.decibelsToGain(c.read(MAKEUP).minus(reduction));
        Stereo.eachSide(c, (side, in) -> in.times(gain));
        c.write(REDUCTION, reduction);
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        Plot.Curve curve = Plot.Curve.of(
                "",
                THRESHOLD.range().min(),
                0,
                level -> level.plus(settings.value(MAKEUP))
                        .minus(reduction(
                                level,
                                Signal.of(settings.value(THRESHOLD)),
                                Signal.of(settings.value(RATIO)),
                                Signal.of(settings.value(KNEE)))));
        return Optional.of(new Plot(
                "in (dB)", "out (dB)", List.of(curve), List.of(new Plot.Marker(THRESHOLD, settings.value(THRESHOLD)))));
    }

    /** Within the knee, a parabola joins the two straight parts. */
    private static Signal reduction(Signal level, Signal threshold, Signal ratio, Signal knee) {
        Signal into = level.minus(threshold).plus(knee.times(0.5)).max(0);
        Signal bent = into.min(knee);
        return bent.squared()
                .timesPlus(knee.max(1e-6).times(2).reciprocal(), into.minus(bent))
                .times(ratio.reciprocal().subtractedFrom(1));
    }
}
