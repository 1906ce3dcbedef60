package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Recording;
import dev.rosin.api.Resampler;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Convolves each side with a response at the patch's rate. A file of four channels is true stereo: left to left, left
 * to right, right to left, and right to right.
 */
@Component
public final class Convolver implements ModuleType {
    private static final double LONGEST_SECONDS = 30;

    /** What the engine can convolve with, in samples. */
    private static final int LONGEST = 1 << 22;

    /** A response has nothing above half of this, so its level is judged in that band. */
    private static final double AUDIBLE_RATE = 48_000;

    static final Knob MIX = Stereo.mix(0.3);
    static final Option<Optional<Path>> FILE = Option.file("file")
            .help("An impulse response of a room, a speaker or a body, of up to 30 s. If unset, a plate"
                    + " of Rosin's own.");
    static final Option<Boolean> NORMALIZE =
            Option.toggle("normalize", true).help("Scales the response so that noise comes out as loud as it goes in.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "convolver",
                        Family.EFFECT,
                        "Puts a sound in a recorded room or cabinet, with no latency.",
                        MIX,
                        FILE,
                        NORMALIZE)
                .alsoCalled("convolution", "impulse response", "ir", "reverb", "cabinet");
    }

    @Override
    public void build(Circuit c) {
        List<Table> responses = c.computeOnce("responses", () -> responses(c));
        Signal in = c.read(Stereo.IN);
        Signal inRight = c.read(Stereo.IN_RIGHT);
        Signal left = c.convolve("left", in, responses.get(0));
        boolean mono = responses.size() == 1 && !c.isConnected(Stereo.IN_RIGHT);
        Signal right = mono ? left : c.convolve("right", inRight, responses.get(responses.size() - 1));
        if (responses.size() == 4) {
            left = left.plus(c.convolve("right-to-left", inRight, responses.get(2)));
            right = right.plus(c.convolve("left-to-right", in, responses.get(1)));
        }
        Stereo.write(c, Stereo.mixed(c, MIX, in, left), Stereo.mixed(c, MIX, inRight, right));
    }

    private static List<Table> responses(Circuit c) {
        Recording sound = c.get(FILE).isPresent() ? c.recording(FILE) : Plate.response();
        double ratio = c.sampleRate() / sound.rate();
        double longest = Math.min(LONGEST_SECONDS, (LONGEST - 1) / c.sampleRate());
        if (sound.frames() == 0 || sound.frames() / sound.rate() > longest) {
            throw new SettingException(
                    FILE,
                    c.file(FILE).name()
                            + (sound.frames() == 0
                                    ? " is empty"
                                    : " is longer than the limit of " + (int) longest + " s"));
        }
        List<float[]> channels = IntStream.range(0, sound.channels() == 4 ? 4 : Math.min(2, sound.channels()))
                .mapToObj(sound::channel)
                .toList();
        double energy = channels.stream()
                        .mapToDouble(samples -> IntStream.range(0, samples.length)
                                .mapToDouble(i -> (double) samples[i] * samples[i])
                                .sum())
                        .sum()
                / Math.min(2, channels.size())
                * Math.max(1, sound.rate() / AUDIBLE_RATE);
        double gain = (c.get(NORMALIZE) && energy > 0 ? 1 / Math.sqrt(energy) : 1) / ratio;
        return channels.stream()
                .map(samples -> ratio == 1 ? samples : Resampler.resample(samples, ratio))
                .map(samples -> Table.of(samples.length, i -> samples[i] * gain))
                .toList();
    }
}
