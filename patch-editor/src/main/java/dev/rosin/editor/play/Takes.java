package dev.rosin.editor.play;

import dev.rosin.editor.files.ProjectFiles;
import dev.rosin.editor.look.Background;
import dev.rosin.editor.look.Notices;
import dev.rosin.editor.model.Document;
import dev.rosin.editor.model.Project;
import dev.rosin.editor.model.Readout;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.formats.midi.MidiWriter;
import dev.rosin.live.LiveTake;
import dev.rosin.live.Player;
import dev.rosin.patch.Tempo;
import dev.rosin.song.Song;
import dev.rosin.song.TempoMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Records what is played to a WAV and a MIDI file, named for the patch and the time. It belongs to the event thread.
 */
public final class Takes implements AutoCloseable {
    private static final String TOPIC = "take";
    private static final int BITS = 24;
    private static final long DRAIN_NANOSECONDS = 50_000_000;

    private final Document document;
    private final EditorPlayer sound;
    private final Path folder;
    private final Notices notices;
    private final Background thread;

    /** Set to end the take that is under way, or the last. */
    private volatile AtomicBoolean over = new AtomicBoolean(true);

    private volatile double seconds;

    public Takes(Document document, EditorPlayer sound, Path folder, Notices notices) {
        this.document = document;
        this.sound = sound;
        this.folder = folder;
        this.notices = notices;
        thread = new Background("takes", notices::fail);
        sound.onStop(() -> over.set(true));
    }

    public boolean isRecording() {
        return !over.get();
    }

    public void toggle() {
        if (over.getAndSet(true)) {
            sound.player().ifPresent(this::start);
        }
    }

    /** The length of the take so far. */
    double seconds() {
        return seconds;
    }

    @Override
    public void close() {
        over.set(true);
        thread.close();
    }

    private void start(Player player) {
        AtomicBoolean end = new AtomicBoolean();
        over = end;
        seconds = 0;
        String name = Project.stem(document.project().root()) + " "
                + DateTimeFormatter.ofPattern("yyyy-MM-dd HH-mm-ss", Locale.ROOT)
                        .format(LocalDateTime.now(ZoneId.systemDefault()));
        TempoMap tempo =
                new Song.Builder().build().inTempo(Tempo.of(document.root())).tempo();
        thread.run(
                () -> {
                    try {
                        return record(player, name, tempo, end);
                    } finally {
                        end.set(true);
                    }
                },
                message -> notices.keep(TOPIC, message));
    }

    private String record(Player player, String wanted, TempoMap tempo, AtomicBoolean end) {
        ProjectFiles.makeFolder(folder);
        String name = wanted;
        for (int copy = 2; Files.exists(folder.resolve(name + ".wav")); copy++) {
            name = wanted + " (" + copy + ")";
        }
        MidiWriter midi = new MidiWriter(folder.resolve(name + ".mid"), tempo);
        List<String> warnings;
        try (WavWriter wav =
                WavWriter.forTake(folder.resolve(name + ".wav"), player.status().rate(), BITS)) {
            LiveTake take = player.startTake(wav::write, midi);
            try {
                while (!end.get()) {
                    take.drain();
                    seconds = take.seconds();
                    LockSupport.parkNanos(DRAIN_NANOSECONDS);
                }
            } finally {
                warnings = take.finish();
                if (!midi.isEmpty()) {
                    midi.until(take.seconds());
                    midi.close();
                }
            }
            take.drain();
            wav.finish();
        }
        return "Recorded " + Readout.clock(seconds) + " to " + folder.resolve(name + ".wav")
                + (midi.isEmpty() ? ". " : ", with a MIDI file beside it. ") + String.join(" ", warnings);
    }
}
