package dev.rosin.cli;

import dev.rosin.compiler.Program;
import dev.rosin.device.AudioSettings;
import dev.rosin.device.MidiOutputs;
import dev.rosin.engine.process.RenderReport;
import dev.rosin.engine.process.StopCondition;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.formats.midi.MidiWriter;
import dev.rosin.io.Failure;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.live.Player;
import dev.rosin.patch.JsonWriter;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Value;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import dev.rosin.song.Song;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rosin play}. */
@Command(
        name = "play",
        description = "Plays a patch live, from a song and from MIDI inputs. Ctrl-C fades it out.",
        footer = {
            "  rosin play lead",
            "  rosin play general-midi song.mid --record take.wav",
            "  rosin play my-patch.rosin --watch --audio jack --midi-in keystation"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlayCommand extends CommandWithModules implements Runnable, Player.Listener {
    /** What happens to a note-on that was not planned in time. */
    enum Late {
        PLAY,
        SKIP
    }

    /** With no song and no length, it plays for this long. */
    private static final double A_YEAR = 365 * 86_400;

    @Mixin
    TakeOptions take = new TakeOptions();

    @Option(
            names = "--audio",
            paramLabel = "DRIVER",
            description =
                    "${COMPLETION-CANDIDATES} (default: auto, which takes a running JACK server, or else Java Sound).")
    AudioSettings.Driver driver = AudioSettings.USUAL.driver();

    @Option(
            names = "--device",
            paramLabel = "NAME",
            description = "Part of the name of a Java Sound output (default: the system's).")
    String device = "";

    @Option(
            names = "--midi-in",
            paramLabel = "NAME",
            description = "Part of the name of a MIDI input (default: all that are plugged in).")
    String midiIn = "";

    @Option(
            names = "--midi-out",
            paramLabel = "NAME|OUT.mid",
            description = "Part of the name of a MIDI output, or a file, for the notes of midi-out modules.")
    @Nullable
    String midiOut;

    @Option(
            names = "--buffer",
            paramLabel = "FRAMES",
            converter = Converters.BufferFrames.class,
            description = "Frames in a buffer (default: 256). JACK has its own.")
    int buffer = AudioSettings.USUAL.buffer();

    @Option(
            names = "--delay",
            paramLabel = "MS",
            converter = Converters.ControlDelay.class,
            description = "How far ahead a song is planned, up to 1000 (default: 100). Keys never wait.")
    double delaySeconds = LookAheadSettings.USUAL.delaySeconds();

    @Option(
            names = "--late",
            paramLabel = "play|skip",
            description = "Whether notes that were not planned in time are played at once or skipped (default: play).")
    Late late = Late.PLAY;

    @Option(names = "--watch", description = "Reloads the patch whenever it is saved.")
    boolean watch;

    @Option(names = "--record", paramLabel = "OUT.wav", description = "Also writes what is played to a file.")
    @Nullable
    Path recording;

    /** The patch as it was last read, which is wired again whenever a module comes or goes. */
    private volatile LearntControllers playing;

    /** Whether the last change came from a controller. That is no news, and its warnings have been given. */
    private volatile boolean onlyTurned;

    private volatile BiConsumer<Integer, Integer> controls = (controller, value) -> {};

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Optional<Song> song = take.song(terminal);
        Path path = rosin().findPatch(take.patch);
        AudioSettings audio = new AudioSettings(driver, device, midiIn, take.patchOptions.rate, buffer);
        AtomicReference<Runnable> reload = new AtomicReference<>();
        try (MidiOutput notesOut = openMidiOut(song);
                PatchWatcher watcher = new PatchWatcher(
                        () -> Objects.requireNonNull(reload.get()).run());
                Player player = rosin().newPlayer(
                                audio,
                                false,
                                new LookAheadSettings(delaySeconds, late == Late.SKIP),
                                file -> wire(file, watcher),
                                this)) {
            watcher.watch(List.of(path));
            playing = new LearntControllers(rosin().read(path));
            Program program = player.load(playing.patch());
            warnOf(program);
            if (notesOut != null) {
                TakeOptions.warnIfNoMidiOut(program, terminal);
                player.sendMidiTo(notesOut);
            }

            song.ifPresent(music -> player.play(music, 0, false));
            reload.set(() -> reload(path, player));
            controls = (controller, value) -> turn(player, controller, value);
            if (watch) {
                watcher.start();
            }
            RenderReport report;
            Consumer<Catalog> follower = catalog -> resubmit(player);
            rosin().addOns().follow(follower);
            try {
                report = perform(player, song);
            } finally {
                rosin().addOns().unfollow(follower);
            }
            Player.Status status = player.status();
            report.warnings().forEach(terminal::warn);
            Map<String, Value> fields = Reports.fields(report);
            fields.put("underruns", Value.of((double) status.underruns()));
            fields.put("swaps", Value.of((double) status.swaps()));
            terminal.say(
                    take.json
                            ? JsonWriter.oneLine(new Value.Fields(fields))
                            : "Played " + Reports.inWords(report) + ", "
                                    + Terminal.count(status.underruns(), "underrun") + ".");
        }
    }

    @Override
    public void compiled(PatchFile file, Wiring wiring, Program program) {
        if (!onlyTurned) {
            warnOf(program);
            notice("reloaded " + file.path());
        }
    }

    @Override
    public void failed(PatchFile file, Failure why) {
        keepPlaying(why);
    }

    @Override
    public void midi(int status, int data1, int data2) {
        if (Midi.command(Midi.pack(status, data1, data2)) == Midi.CONTROL) {
            controls.accept(data1, data2);
        }
    }

    @Override
    public void notice(String message) {
        Terminal.of(spec).err().println("rosin: " + message);
    }

    private @Nullable MidiOutput openMidiOut(Optional<Song> song) {
        if (midiOut == null || !MidiWriter.names(midiOut)) {
            return midiOut == null ? null : MidiOutputs.open(midiOut);
        }
        take.requireSeparate(Path.of(midiOut), List.of());
        return new MidiWriter(
                Path.of(midiOut), song.orElseGet(new Song.Builder()::build).tempo());
    }

    private void warnOf(Program program) {
        program.blueprint().faults().forEach(fault -> Terminal.of(spec).warn(fault + "; that module is silent"));
        program.blueprint().warnings().forEach(Terminal.of(spec)::warn);
    }

    private RenderReport perform(Player player, Optional<Song> song) {
        Player.Status status = player.status();
        OptionalDouble length = take.length().isEmpty() && song.isEmpty() ? OptionalDouble.of(A_YEAR) : take.length();
        StopCondition stop = StopCondition.of(length, song.map(Song::seconds).orElse(0.0), status.rate());
        try (WavWriter wav = recording == null ? null : WavWriter.forTake(recording, status.rate(), take.bits)) {

            Interruption.onInterrupt(player::fadeOut);
            notice("playing on " + status.device() + " at " + status.rate() + " Hz; Ctrl-C stops");
            RenderReport report = player.record(stop, wav == null ? null : wav::write);
            if (wav != null) {
                wav.keepOnly(stop.frames());
                wav.finish();
            }
            player.fault().ifPresent(fault -> {
                throw new IllegalStateException("on the audio thread, " + fault, fault);
            });
            return report;
        }
    }

    /** A missing module is only a warning here: its cables carry 0, and the rest plays. */
    private Wiring wire(PatchFile file, PatchWatcher watcher) {
        Wiring wiring = Wiring.of(file, rosin().catalog(), take.patchOptions.adjustmentsOf(file));
        if (!onlyTurned) {
            wiring.missing().forEach(Terminal.of(spec)::warn);
        }
        watcher.watch(wiring.files());
        if (recording != null) {
            take.requireSeparate(recording, wiring.files());
        }
        return wiring;
    }

    private synchronized void resubmit(Player player) {
        onlyTurned = false;
        player.submit(playing.patch());
    }

    private synchronized void turn(Player player, int controller, int value) {
        try {
            if (playing.turn(rosin().catalog(), controller, value)) {
                onlyTurned = true;
                player.submit(playing.patch());
            }
        } catch (Failure e) {
            keepPlaying(e);
        }
    }

    private void reload(Path path, Player player) {
        try {
            playing = new LearntControllers(rosin().read(path));
            resubmit(player);
        } catch (Failure e) {
            keepPlaying(e);
        }
    }

    private void keepPlaying(Failure why) {
        Terminal.report(Terminal.of(spec).err(), why);
        notice("the last good patch plays on");
    }
}
