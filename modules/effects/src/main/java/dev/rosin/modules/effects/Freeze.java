package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Noise;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import dev.rosin.api.Stft;
import org.osgi.service.component.annotations.Component;

/** Each bin keeps its magnitude and frequency, and turns on by itself until a louder sound takes it. */
@Component
public final class Freeze implements ModuleType {
    static final Input FREEZE = Input.gate("freeze")
            .help("While this is open, the sound of the moment is held. Try a sustain pedal's midi-cc.");
    static final Knob DECAY = Knob.seconds("decay", 0.05, 60, 0.3)
            .help("While it is not frozen, the time in which what it holds falls by 60 dB.");
    static final Knob BLUR =
            Knob.number("blur", 0, 1, 0.2).help("Shakes the held partials, from a still tone to a wash of noise.");
    static final Knob MIX = Stereo.mix(0.5);
    static final Option<Resolution> WINDOW = Option.choice("window", Resolution.LONG)
            .help("A longer window holds low chords better, and answers later.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "freeze",
                        Family.EFFECT,
                        "Holds a sound's spectrum, for ever or as a smooth tail.",
                        FREEZE,
                        DECAY,
                        BLUR,
                        MIX,
                        WINDOW)
                .alsoCalled("spectral", "fft", "drone", "sustain", "hold");
    }

    @Override
    public void build(Circuit c) {
        int size = c.get(WINDOW).size(c);
        Stft stft = c.stft("time", size);
        Condition frozen = stft.perFrame("frozen", c.read(FREEZE)).isHigh();
        Signal keep = frozen.select(
                Signal.of(1),
                Maths.decibelsToGain(c.read(DECAY).reciprocal().times(-60 * stft.hop() / c.sampleRate())));
        Signal shake = Noise.white(c, "blur").times(c.read(BLUR).squared().times(0.5));
        Stereo.eachSide(c, (side, in) -> {
            Stft.Frames sound = stft.analyse(side, in);
            return Stereo.mixed(c, MIX, in, stft.synthesize(side + "-held", bin -> {
                Stft.BinState magnitudes = bin.state(side + "-magnitude");
                Stft.BinState frequencies = bin.state(side + "-frequency");
                Stft.BinState phases = bin.state(side + "-phase");
                Complex heard = sound.at(bin.index());
                Signal kept = magnitudes.at(bin.index()).times(keep);
                Condition takes = heard.magnitude().atLeast(kept).and(frozen.not());
                Signal frequency =
                        frequencies.next(takes.select(sound.frequency(bin.index()), frequencies.at(bin.index())));
                // All bins of a partial follow the phase of its peak, or they would drift apart and cancel.
                Signal turned = frequency.timesPlus((double) stft.hop() / size, phases.at(frequency.toInt()));
                Signal phase = phases.next(takes.select(heard.angle(), turned.minus(turned.round())));
                return Complex.turn(takes.select(phase, phase.plus(shake)))
                        .times(magnitudes.next(takes.select(heard.magnitude(), kept)));
            }));
        });
    }
}
