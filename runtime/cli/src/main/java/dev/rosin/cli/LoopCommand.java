package dev.rosin.cli;

import dev.rosin.api.Declaration;
import dev.rosin.api.Looper;
import dev.rosin.api.Port;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.formats.audio.SamplerMetadata;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.io.Failure;
import dev.rosin.patch.Nearest;
import dev.rosin.patch.Value;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code rosin loop}. */
@Command(
        name = "loop",
        description = "Makes a seamless loop of a recording, as a WAV file whose root and loop other samplers read.",
        footer = {
            "  rosin loop flute.wav -o flute-loop.wav",
            "  rosin loop choir.flac -o pad.wav --set method=mirror --set start=0.5 --set end=2.5"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class LoopCommand extends CommandWithModules implements Runnable {
    private static final String TYPE = "loop-crossfader";

    @Parameters(paramLabel = "SAMPLE", description = "A WAV, AIFF, FLAC, Ogg or MP3 file.")
    Path sample;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.wav",
            description = "The file to write.")
    Path output;

    @Option(
            names = "--set",
            paramLabel = "PORT=VALUE",
            description = "Sets root, start, end, method, curve or sequence, as on " + TYPE + ". It can be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--bits",
            paramLabel = "16|24|32",
            converter = Converters.Bits.class,
            description = "The file's sample format; 32 is float (default: 24).")
    int bits = 24;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        OutputFiles.requireSeparate(output, List.of(sample));
        Recording looped;
        try {
            Catalog catalog = rosin().catalog();
            if (!(catalog.find(TYPE).map(Catalog.Listing::type).orElse(null) instanceof Looper looper)) {
                throw new Failure(catalog.lacks(TYPE));
            }
            Looper.Options options = options(looper.declaration());
            looped = looper.loop(AudioFile.read(sample, terminal::warn), options);
        } catch (SettingException e) {
            throw new Failure(sample + ": " + (e.port().equals("file") ? "" : e.port() + ": ") + e.getMessage(), e);
        }
        write(looped, terminal);
    }

    private Looper.Options options(Declaration declaration) {
        Map<String, Port> ports = new LinkedHashMap<>();
        for (dev.rosin.api.Option<?> option : declaration.ports(dev.rosin.api.Option.class)) {
            if (option.kind() != dev.rosin.api.Option.Kind.FILE) {
                ports.put(option.name(), option);
            }
        }
        Map<Port, Object> values = new HashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new ParameterException(spec.commandLine(), "'" + setting + "' is not of the form PORT=VALUE");
            }

            // A module's name in front, as other commands need it, does no harm.
            String name = setting.substring(setting.lastIndexOf('.', equals) + 1, equals)
                    .strip();
            Port port = ports.get(name.toLowerCase(Locale.ROOT));
            try {
                if (port == null) {
                    throw new Failure("there is no option '" + name + "'." + Nearest.hint(name, ports.keySet()));
                }
                values.put(port, Settings.read(port, new Value.Text(setting.substring(equals + 1)), Path.of("")));
            } catch (Failure e) {
                throw new Failure("--set " + setting + ": " + e.getMessage(), e);
            }
        }
        return new Looper.Options() {
            @Override
            @SuppressWarnings("unchecked") // Settings gives each kind of option a value of that kind's type.
            public <T> T get(dev.rosin.api.Option<T> option) {
                return (T) values.getOrDefault(option, option.initial());
            }
        };
    }

    private void write(Recording looped, Terminal terminal) {
        // Levelling and fading can add to a peak that was already at full scale.
        float gain = bits == Float.SIZE ? 1 : Math.min(1, 1 / looped.peak());
        float[][] channels = new float[looped.channels()][];
        for (int channel = 0; channel < channels.length; channel++) {
            channels[channel] = looped.channel(channel);
            for (int frame = 0; frame < looped.frames(); frame++) {
                channels[channel][frame] *= gain;
            }
        }
        int rate = (int) Math.round(looped.rate());
        try (WavWriter wav = new WavWriter(output, rate, channels.length, bits)) {
            wav.write(channels, looped.frames());
            wav.finish(SamplerMetadata.smplChunk(looped, rate));
        }
        terminal.say("Wrote " + output + ": "
                + InfoCommand.inWords(new Recording(rate, channels, looped.root(), looped.loop())) + ".");
    }
}
