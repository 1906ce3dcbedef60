package dev.rosin.testkit;

import dev.rosin.api.Circuit;
import dev.rosin.api.IntState;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Recording;
import dev.rosin.api.Signal;
import dev.rosin.api.Table;
import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.engine.TimedMessages;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.io.Failure;
import dev.rosin.patch.Cable;
import dev.rosin.patch.Export;
import dev.rosin.patch.Jack;
import dev.rosin.patch.Patch;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.PatchModule;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.wiring.Adjustment;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * A patch on a test bench. It knows the types of every bundle on the class path.
 *
 * <pre>{@code
 * Wave tone = new Rig()
 *         .add("saw", "saw-core").set("saw.frequency", 110)
 *         .add("edge", "window").cable("saw.out", "edge.saw")
 *         .listen("edge.out")
 *         .render(1).left();
 * }</pre>
 */
public final class Rig {
    static final String NOTE_PROBE = "note-probe";
    private static final String PROBE = "probe";

    /** All rigs share it, so that a sample is read and looped once. A damaged one fails the test. */
    private static final Function<Path, Recording> DISK = new RecordingCache().reader(warning -> {
        throw new Failure(warning);
    });

    private final List<Catalog.Listing> types = new ArrayList<>(ClassPathTypes.listings());
    private final List<PatchModule> modules = new ArrayList<>();
    private final List<Cable> cables = new ArrayList<>();
    private final List<Adjustment> settings = new ArrayList<>();
    private Path path = Path.of("rig.rosin");
    private List<Export> ports = List.of();
    private double rate = 48_000;
    private Backend backend = Backend.SCALAR;
    private int lanes;
    private float[] input = {};
    private Function<Path, Recording> recordings = DISK;

    /** A rig with a patch file's modules and cables. */
    public static Rig of(Path file) {
        Rig rig = new Rig();
        Patch patch = PatchFile.read(file).patch();
        rig.path = file;
        rig.modules.addAll(patch.modules());
        rig.cables.addAll(patch.cables());
        rig.ports = patch.ports();
        return rig;
    }

    public Rig add(String id, String type) {
        modules.add(new PatchModule(id, type, false, List.of(), Map.of(), false, false, Map.of()));
        return this;
    }

    /** Adds a module of a type that need not be in any bundle. */
    public Rig add(String id, ModuleType type) {
        types.add(0, ClassPathTypes.listing(type));
        return add(id, type.declaration().type());
    }

    /** Adds a module with the ports {@code in} and {@code out}, joined by a function. */
    public Rig formula(String id, BiFunction<Circuit, Signal, Signal> function) {
        return add(id, new Formula("test." + id, function));
    }

    /** Adds a module whose {@code out} plays a function of the time in seconds, for up to so many seconds. */
    public Rig source(String id, double seconds, DoubleUnaryOperator function) {
        return formula(id, (c, in) -> {
            IntState sample = c.intState("sample");
            sample.next(sample.value().plus(1));
            int size = (int) Math.ceil(seconds * c.sampleRate());
            return Table.of(size, i -> function.applyAsDouble(i / c.sampleRate()))
                    .at(sample.value());
        });
    }

    /** Marks a module as per-voice. */
    public Rig perVoice(String id) {
        return mark(id, false, true);
    }

    public Rig bypass(String id) {
        return mark(id, true, false);
    }

    /** Sets {@code module.port}, as {@code --set} would. */
    public Rig set(String port, Object value) {
        settings.add(new Adjustment(jack(port), String.valueOf(value)));
        return this;
    }

    public Rig cable(String from, String to) {
        return cable(from, to, 1);
    }

    public Rig cable(String from, String to, double amount) {
        cables.add(new Cable(jack(from), jack(to), amount, false, Map.of()));
        return this;
    }

    /** Adds a cable that transposes by so many semitones for each unit of its signal. */
    public Rig transpose(String from, String to, double semitones) {
        cables.add(new Cable(jack(from), jack(to), semitones, true, Map.of()));
        return this;
    }

    /** Plays an output on both sides. A voice's signal has its channel's gain, which starts at 0.438. */
    public Rig listen(String output) {
        return listen(output, output);
    }

    public Rig listen(String left, String right) {
        if (modules.stream().noneMatch(module -> module.id().equals(PROBE))) {
            add(PROBE, new Probe());
        }
        return cable(left, PROBE + ".left").cable(right, PROBE + ".right");
    }

    /** Cables the notes of the song that is played to a note input. */
    public Rig keys(String input) {
        return withNoteProbe().cable(NOTE_PROBE + ".keys", input);
    }

    /** Cables a note output to where {@link #notes} hears it. */
    public Rig listenToNotes(String output) {
        return withNoteProbe().cable(output, NOTE_PROBE + ".notes");
    }

    /** The notes that are {@linkplain #listenToNotes listened to} or sent as MIDI in so many seconds of a song. */
    public List<PlayedNote> notes(Song song, double seconds) {
        List<PlayedNote> notes = new ArrayList<>();
        Map<Integer, Integer> sounding = new HashMap<>();
        try (PatchProcessor processor = new PatchProcessor(compile(), backend, lanes)) {
            OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of(input, input));
            for (long at = 0, frames = Math.round(seconds * rate); at < frames; at += Plan.FRAMES) {
                renderer.next();
                TimedMessages sent = processor.notes().takeMidiOut();
                for (int i = 0; sent.frame(i) < Math.min(Plan.FRAMES, frames - at); i++) {
                    int message = sent.message(i);
                    double time = (at + sent.frame(i)) / rate;
                    if (Midi.isNoteOn(message)) {
                        sounding.put(Midi.noteOff(message), notes.size());
                        notes.add(new PlayedNote(
                                time,
                                Double.POSITIVE_INFINITY,
                                Midi.data1(message),
                                Midi.data2(message),
                                Midi.part(message) + 1));
                    } else {
                        int index = Objects.requireNonNull(sounding.remove(message));
                        PlayedNote note = notes.get(index);
                        notes.set(
                                index, new PlayedNote(note.start(), time, note.key(), note.velocity(), note.channel()));
                    }
                }
            }
        }
        return notes;
    }

    public Rig rate(double hertz) {
        rate = hertz;
        return this;
    }

    /** Chooses the engine, which is the scalar one at first. {@code laneCount} is 0 for the best. */
    public Rig engine(Backend engine, int laneCount) {
        backend = engine;
        lanes = laneCount;
        return this;
    }

    /** Gives the sound that comes in, on both sides. */
    public Rig input(float[] samples) {
        input = samples.clone();
        return this;
    }

    /** Gives the recordings that file options name, in place of the disk. */
    public Rig recordings(Function<Path, Recording> byPath) {
        recordings = byPath;
        return this;
    }

    public Program compile() {
        PatchFile file = new PatchFile(path, new Patch("", modules, cables, ports, Map.of()), Map.of(), List.of());
        return Program.compile(Wiring.of(file, new Catalog(types), settings).whole(), rate, recordings);
    }

    /** Renders with no notes. */
    public Take render(double seconds) {
        return play(new Song.Builder().build(), seconds);
    }

    /** Renders exactly so many seconds of a song. */
    public Take play(Song song, double seconds) {
        return play(compile(), song, seconds);
    }

    /** The same for a program that is already compiled. */
    public Take play(Program program, Song song, double seconds) {
        int frames = (int) Math.round(seconds * rate);
        float[][] sides = new float[2][frames];
        try (PatchProcessor processor = new PatchProcessor(program, backend, lanes)) {
            OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of(input, input));
            for (int at = -program.blueprint().latency(); at < frames; at += Plan.FRAMES) {
                float[][] block = renderer.next();
                int first = Math.max(0, -at);
                int count = Math.min(Plan.FRAMES, frames - at) - first;
                for (int side = 0; side < sides.length && count > 0; side++) {
                    System.arraycopy(block[side], first, sides[side], at + first, count);
                }
            }

            return new Take(
                    new Wave(sides[0], rate),
                    new Wave(sides[1], rate),
                    renderer.notes(),
                    renderer.stolen(),
                    processor.takeWarnings());
        }
    }

    private Rig withNoteProbe() {
        return modules.stream().anyMatch(module -> module.id().equals(NOTE_PROBE))
                ? this
                : add(NOTE_PROBE, new NoteProbe());
    }

    private Rig mark(String id, boolean bypass, boolean perVoice) {
        modules.replaceAll(m -> !m.id().equals(id)
                ? m
                : new PatchModule(
                        id,
                        m.source(),
                        m.subpatch(),
                        m.at(),
                        m.settings(),
                        bypass || m.bypass(),
                        perVoice || m.perVoice(),
                        m.others()));
        return this;
    }

    private static Jack jack(String text) {
        return Jack.parse(text).orElseThrow(() -> new IllegalArgumentException(text + " is not module.port"));
    }
}
