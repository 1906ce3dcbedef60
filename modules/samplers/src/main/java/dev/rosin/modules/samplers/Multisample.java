package dev.rosin.modules.samplers;

import dev.rosin.api.Circuit;
import dev.rosin.api.DataFile;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.SettingException;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Plays an SFZ or a SoundFont. A note finds its zones in a {@link ZoneTree}, and plays each in a {@link Layer}. */
@Component
public final class Multisample implements ModuleType {
    static final Input FREQUENCY =
            Input.hertz("frequency", 261.6256).help("The pitch, with bend and tuning. With no cable it is the key's.");
    static final Input KEY =
            Input.of("key", Unit.SEMITONES, 0, 127, 60).help("Picks the samples. With no cable it is the voice's key.");
    static final Input VELOCITY =
            Input.of("velocity", Unit.NUMBER, 0, 1, 0.8).help("Picks the samples, and their level.");
    static final Input GATE =
            Input.of("gate", Unit.GATE, 0, 1, 1).help("Opening it starts the samples, and closing it releases them.");
    static final Option<Optional<Path>> FILE = Option.file("file").help("An SFZ instrument or a SoundFont 2.");
    static final Option<String> PRESET = Option.text("preset")
            .help("A SoundFont's program, from 1, or its name. If unset, it follows the channel's bank and program.");
    static final Option<Integer> BANK =
            Option.count("bank", 0, SoundFont.DRUM_BANK, 0).help("The bank of that program. Drums are in 128.");
    static final Output OUT = Output.audio("out").help("The mean of the two sides.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "multisample",
                        Family.SOURCE,
                        "Plays a sampled instrument, with its own envelopes: an SFZ or a SoundFont.")
                .alsoCalled("sampler", "sfz", "soundfont", "sf2", "rompler", "piano")
                .ports(FREQUENCY, KEY, VELOCITY, GATE, FILE, PRESET, BANK, OUT, LEFT, RIGHT);
    }

    @Override
    public void build(Circuit c) {
        if (c.get(FILE).isEmpty()) {
            throw new SettingException(FILE, "set it to an .sfz or .sf2 file");
        }
        SampledInstrument instrument = c.computeOnce("instrument", () -> read(c));
        PlayedKey note = new PlayedKey(c, instrument);
        ZoneTables tables = new ZoneTables(instrument.zones());
        List<IntSignal> zones = instrument.tree().zones(note::value);
        Signal left = Signal.of(0);
        Signal right = Signal.of(0);
        for (int layer = 0; layer < zones.size(); layer++) {
            Layer.Sides sides = new Layer(c, layer, tables, zones.get(layer), note).play(instrument.samples());
            left = left.plus(sides.left());
            right = right.plus(sides.right());
        }
        c.write(LEFT, left);
        c.write(RIGHT, right);
        c.write(OUT, left.plus(right).times(0.5));
    }

    private static SampledInstrument read(Circuit c) {
        DataFile file = c.file(FILE);
        Remarks remarks = new Remarks(file.name());
        SampledInstrument instrument = SoundFont.is(file)
                ? new SoundFont(file, remarks).read(c.get(PRESET), c.get(BANK))
                : new Sfz(file, remarks).read();
        if (instrument.tree().fullest() > ZoneTree.MOST_LAYERS) {
            remarks.add(file.name() + ": some notes have " + instrument.tree().fullest() + " zones, of which the first "
                    + ZoneTree.MOST_LAYERS + " play");
        }
        remarks.all().forEach(remark -> c.warn(FILE, remark));
        return instrument;
    }
}
