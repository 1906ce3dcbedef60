package dev.rosin.editor.play;

import dev.rosin.api.Recording;
import dev.rosin.app.Rosin;
import dev.rosin.compiler.Program;
import dev.rosin.device.AudioSettings;
import dev.rosin.device.MidiOutputs;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Findings;
import dev.rosin.editor.model.Monitor;
import dev.rosin.editor.model.Project;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.io.Failure;
import dev.rosin.live.HostedEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.live.Player;
import dev.rosin.patch.Jack;
import dev.rosin.patch.PatchException;
import dev.rosin.patch.PatchFile;
import dev.rosin.patch.Problem;
import dev.rosin.song.Midi;
import dev.rosin.song.MidiOutput;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the document playing, and reports what the compiler finds in it. It belongs to the event thread; all that it
 * asks of the player goes, in order, through a thread of its own, since opening a device is slow.
 */
public final class EditorPlayer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(400);

    private final Rosin rosin;
    private final Optional<HostedEngine> hosted;
    private final Document document;
    private final Monitor monitor;

    private final Background thread;
    private final List<IntConsumer> midiListeners = new ArrayList<>();
    private final List<Runnable> restartListeners = new ArrayList<>();
    private final List<Runnable> stopListeners = new ArrayList<>();
    private final Function<Path, Recording> recordings;
    private final AtomicInteger edits = new AtomicInteger();
    private volatile Optional<Player> player = Optional.empty();
    private volatile Catalog catalog;

    /** The patch that the player was last given, until it has said what became of it. */
    private final AtomicReference<@Nullable PatchFile> awaited = new AtomicReference<>();

    /** The sound thread's own. */
    private Optional<MidiOutput> midiOut = Optional.empty();

    private String midiOutName = "";
    private String path = "";
    private long lastEdit;
    private int opening;

    private AudioSettings settings = AudioSettings.USUAL;
    private Project playing;
    private Optional<Jack> tap = Optional.empty();
    private Consumer<String> news = message -> {};

    /** {@code hosted} is a plug-in's engine, to play on in place of a device. */
    public EditorPlayer(
            Rosin rosin, Optional<HostedEngine> hosted, Document document, Monitor monitor, Notices notices) {
        this.rosin = rosin;
        this.hosted = hosted;
        recordings = rosin.recordings(this::tell);
        this.document = document;
        this.monitor = monitor;

        thread = new Background("sound", notices::fail);
        catalog = document.catalog();
        playing = document.project().sound();
        document.onChange(this::follow);
        monitor.onChange(this::retap);
    }

    /** Opens the devices, in place of any that are open, and plays the document on them. */
    public void start(AudioSettings audio) {
        open(audio);
        start();
    }

    /** The slow half of that, which opens the devices and compiles the document. Nothing is heard yet. */
    public void open(AudioSettings audio) {
        settings = audio;
        stopListeners.forEach(Runnable::run);
        thread.run(() -> {
            stop();
            Function<PatchFile, Wiring> wire = file -> Wiring.of(file, catalog, List.of());
            player = Optional.of(hosted.map(engine -> rosin.newPlayer(engine, wire, new Ear()))
                    .orElseGet(() -> rosin.newPlayer(audio, true, LookAheadSettings.USUAL, wire, new Ear())));
        });
        Optional<Jack> output = tap;
        ask(opened -> opened.tap(output));
        submit(Map.of(), true);
    }

    /** The other half, for when all the listeners are there. */
    public void start() {
        restartListeners.forEach(Runnable::run);
        ask(Player::start);
        String port = isHosted() ? "" : midiOutName;
        ask(opened -> openMidiOut(opened, port));
    }

    /** Picks the MIDI output, by part of its name or by none, for the next {@link #start}. */
    public void sendMidiTo(String name) {
        midiOutName = name;
    }

    public String midiOut() {
        return midiOutName;
    }

    public AudioSettings settings() {
        return settings;
    }

    /** Compiles the patch again, as when a file that it names has appeared. */
    public void reload() {
        submit(Map.of(), false);
    }

    /** Whether it plays inside a plug-in's host, which has the devices. */
    boolean isHosted() {
        return hosted.isPresent();
    }

    /** The player, while a device is open. It is for what does no slow work. */
    Optional<Player> player() {
        return player;
    }

    /** Calls a listener before the player is closed for another. */
    void onStop(Runnable listener) {
        stopListeners.add(listener);
    }

    /** Plays a packed MIDI message. */
    public void send(int message) {
        player.ifPresent(open -> open.send(Midi.status(message), Midi.data1(message), Midi.data2(message)));
    }

    /** Gives a listener each packed message that is played, from a device or from {@link #send}. */
    public void onMidi(IntConsumer listener) {
        midiListeners.add(listener);
    }

    /** Reads a sound file. Any thread may call it. */
    public Recording recording(Path file) {
        return recordings.apply(file);
    }

    /**
     * Plays a sound file over the patch, or with none stops that. It reads the file, so keep it off the event thread.
     */
    public void preview(Optional<Path> file) {
        player.ifPresent(open -> file.ifPresentOrElse(
                sound -> open.preview()
                        .play(AudioFile.stereo(sound, open.status().rate(), this::tell)),
                open.preview()::stop));
    }

    /** How things stand, once a device is open. Any thread may call it. */
    public Optional<Player.Status> status() {
        return player.map(Player::status);
    }

    /** The latest samples of the watched output, or else of the main one. Any thread may call it. */
    public float[] latest(boolean watched, int count) {
        return player.map(open -> watched ? open.tapped(count) : open.heard(count))
                .orElseGet(() -> new float[count]);
    }

    @Override
    public void close() {
        thread.run(this::stop);
        thread.close();
    }

    /** Whether the last edit is taking so long to be heard that the user should be told. */
    boolean isBehind() {
        return awaited.get() != null && System.nanoTime() - lastEdit > PATIENCE.toNanos();
    }

    boolean isCompiling() {
        return awaited.get() != null;
    }

    /** Has the player do something, after all that was asked before. */
    void ask(Consumer<Player> job) {
        thread.run(() -> player.ifPresent(job));
    }

    /** Calls a listener when there is a new player, which knows no song. */
    void onRestart(Runnable listener) {
        restartListeners.add(listener);
    }

    /** Gives a listener what the player has to say of devices and of signals that ran away. */
    void onNews(Consumer<String> listener) {
        news = listener;
    }

    void tell(String message) {
        EventQueue.invokeLater(() -> news.accept(message));
    }

    private void stop() {
        Optional<Player> old = player;
        player = Optional.empty();
        old.ifPresent(Player::close);
        midiOut.ifPresent(MidiOutput::close);
        midiOut = Optional.empty();
    }

    private void openMidiOut(Player opened, String port) {
        try {
            midiOut = Optional.of(port).filter(name -> !name.isEmpty()).map(MidiOutputs::open);
            midiOut.ifPresent(opened::sendMidiTo);
        } catch (Failure e) {
            tell(String.valueOf(e.getMessage()));
        }
    }

    private void follow() {
        Project now = document.project().sound();
        boolean opened = opening != document.openings();
        opening = document.openings();
        if (opened
                || !now.equals(playing)
                || !catalog.equals(document.catalog())
                || !path.equals(document.pathOf(""))) {
            path = document.pathOf("");
            playing = now;
            catalog = document.catalog();
            submit(document.renamed(), opened);
        }
    }

    /** Of edits that are still waiting only the last is passed on, and those that rename or open another patch. */
    private void submit(Map<String, String> renamed, boolean opened) {
        Project project = playing;
        String shown = path;
        int number = edits.incrementAndGet();
        lastEdit = System.nanoTime();
        ask(open -> {
            if (number == edits.get() || !renamed.isEmpty() || opened) {
                PatchFile file = project.file();
                awaited.set(file);
                open.gauge(shown);
                if (opened) {
                    open.replace(file);
                } else {
                    open.submit(file, renamed);
                }
            }
        });
    }

    private void retap() {
        Optional<Jack> output = monitor.probe().map(Monitor.Probe::instance);
        if (!output.equals(tap)) {
            tap = output;
            ask(open -> open.tap(output));
        }
    }

    /** Carries what the player says over to the event thread. */
    private final class Ear implements Player.Listener {
        @Override
        public void compiled(PatchFile file, Wiring wiring, Program program) {
            awaited.compareAndSet(file, null);
            Findings findings = Findings.of(file, wiring, program.blueprint());
            EventQueue.invokeLater(() -> monitor.report(findings));
        }

        @Override
        public void failed(PatchFile file, Failure why) {
            awaited.compareAndSet(file, null);
            List<Problem> problems = why instanceof PatchException placed
                    ? placed.problems()
                    : List.of(file.place().problem(String.valueOf(why.getMessage())));
            boolean stale = player.filter(Player::hasPatch).isPresent();
            EventQueue.invokeLater(() -> monitor.report(monitor.findings().failing(file, problems, stale)));
        }

        @Override
        public void notice(String message) {
            tell(message);
        }

        @Override
        public void midi(int status, int data1, int data2) {
            int message = Midi.pack(status, data1, data2);
            EventQueue.invokeLater(() -> midiListeners.forEach(listener -> listener.accept(message)));
        }
    }
}
