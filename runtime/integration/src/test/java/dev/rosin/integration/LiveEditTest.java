package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.device.AudioSettings;
import dev.rosin.engine.jit.Allocation;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.io.Failure;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.live.Player;
import dev.rosin.patch.PatchFile;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Wiring;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveEditTest {
    private static final String PLUCK_IN_A_HALL = """
            {"modules": {
              "notes": {"type": "scheduler", "set": {"attack": 0.001, "decay": 0.002, "sustain": 0}},
              "string": {"type": "waveguide-string", "set": {"decay": 4}},
              "mix": {"type": "voice-mix"},
              "hall": {"type": "reverb"}, /*modules*/
              "out": {"type": "output"}},
             "cables": [ /*cables*/
              {"from": "notes.frequency", "to": "string.frequency"},
              {"from": "notes.envelope", "to": "string.excite"},
              {"from": "string.out", "to": "mix.in"},
              {"from": "mix.left", "to": "hall.in"},
              {"from": "hall.left", "to": "out.left"}]}
            """;

    @ParameterizedTest
    @ValueSource(strings = {LiveRig.LEAD, PLUCK_IN_A_HALL})
    void aNewProgramGoesOnExactlyWhereTheOldOneWas(String patch) {
        Wave undisturbed = afterAHeldChord(patch, live -> {});
        Wave edited = afterAHeldChord(patch, live -> {
            PatchProcessor before = live.engine.processor();
            live.load(LiveRig.edit(patch));
            assertThat(live.engine.processor()).isNotSameAs(before);
        });
        assertThat(undisturbed.level()).isGreaterThan(-60);
        assertThat(edited.samples()).containsExactly(undisturbed.samples(), within(1e-6f));
    }

    @Test
    void aRenamedModuleKeepsItsStateOnlyIfTheEngineIsTold() {
        String renamed = LiveRig.LEAD.replace("\"saw\"", "\"osc\"").replace("\"saw.", "\"osc.");
        Wave undisturbed = afterAHeldChord(LiveRig.LEAD, live -> {});
        Wave told = afterAHeldChord(
                LiveRig.LEAD, live -> live.engine.load(LiveRig.wire(LiveRig.file(renamed)), Map.of("saw", "osc")));
        assertThat(told.samples()).containsExactly(undisturbed.samples(), within(1e-6f));
        assertThat(afterAHeldChord(LiveRig.LEAD, live -> live.load(renamed)).get(4000))
                .isNotCloseTo(undisturbed.get(4000), within(1e-3f));
    }

    @Test
    void aTurnedKnobGlidesAndCompilesNothing() {
        String gate = LiveRig.LEAD.replace("\"amp.out\"", "\"notes.gate\", \"amount\": 1");
        Wave level = afterAHeldChord(gate, live -> {
            PatchProcessor before = live.engine.processor();
            live.load(gate.replace("\"amount\": 1", "\"amount\": 0"));
            assertThat(live.engine.processor()).isSameAs(before);
        });
        assertThat(level.get(0)).isGreaterThan(0.8f);
        assertThat(level.from(0.021).peak()).isZero();
        for (int i = 1; i < level.size(); i++) {
            assertThat(level.get(i - 1) - level.get(i)).isBetween(0f, 0.002f);
        }
    }

    @Test
    void ofABurstOfEditsOnlyTheLastIsCompiledAndABadOneLeavesItPlaying() {
        Semaphore compiler = new Semaphore(0);
        List<PatchFile> wired = new CopyOnWriteArrayList<>();
        List<String> failures = new CopyOnWriteArrayList<>();
        Function<PatchFile, Wiring> wire = file -> {
            wired.add(file);
            compiler.acquireUninterruptibly();
            return LiveRig.wire(file);
        };
        Player.Listener listener = new Player.Listener() {
            @Override
            public void failed(PatchFile file, Failure why) {
                failures.add(why.getMessage());
            }
        };
        List<PatchFile> edits = IntStream.range(0, 20)
                .mapToObj(i -> LiveRig.file(LiveRig.LEAD.replace("500", "5" + (10 + i))))
                .toList();
        try (Player player = new Player(
                AudioSettings.USUAL.silent(48_000),
                false,
                LookAheadSettings.USUAL,
                wire,
                new RecordingCache().reader(warning -> {}),
                listener)) {
            player.submit(edits.get(0));
            Await.until("the first is being compiled", () -> wired.size() == 1);
            edits.forEach(player::submit);
            compiler.release(edits.size());
            player.start();
            Await.until("the last is being compiled", () -> wired.size() == 2);
            assertThat(wired.get(1)).isSameAs(edits.get(19));
            player.submit(LiveRig.file(LiveRig.LEAD.replace("tone.in", "tone.inn")));
            Await.until("the bad one is reported", () -> !failures.isEmpty());
            assertThat(failures).singleElement().asString().contains("inn");
            player.send(Midi.NOTE_ON, 60, 100);
            Await.until("the last good one sounds", () -> new Wave(player.heard(1024), 48_000).peak() > 0.1);
        }
    }

    @Test
    void theClassesOfOldProgramsAreUnloaded() {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        List<String> modes = List.of("bandpass", "highpass", "notch", "peak", "allpass");
        try (LiveRig live = new LiveRig(LiveRig.LEAD)) {
            System.gc();
            long before = classes.getUnloadedClassCount();
            WeakReference<PatchProcessor> first = new WeakReference<>(live.engine.processor());
            for (String mode : modes) {
                live.load(LiveRig.LEAD.replace("500", "500, \"mode\": \"" + mode + "\""));
                live.pull(0.02);
            }
            Await.until("they are gone", () -> {
                System.gc();
                return first.get() == null && classes.getUnloadedClassCount() - before >= modes.size() - 1;
            });
        }
    }

    @Test
    void theAudioThreadAllocatesNothingThroughNotesKnobsSwapsAndSongs() {
        float[][] in = new float[2][LiveRig.RATE / 10];
        float[][] out = new float[2][LiveRig.RATE / 10];
        long[] allocated = new long[8];
        try (LiveRig live = new LiveRig(PLUCK_IN_A_HALL)) {
            // The JVM itself allocates a little on this thread, once, as it loads or compiles a class.
            for (int pass = 0; pass < allocated.length; pass++) {
                String patch = pass % 2 == 0 ? LiveRig.edit(PLUCK_IN_A_HALL) : PLUCK_IN_A_HALL;
                live.load(patch);
                live.load(patch.replace("\"decay\": 4", "\"decay\": 2"));
                live.engine.play(Song.phrase(), 0, true);
                IntStream.range(40, 80).forEach(live::press);
                live.engine.send(Midi.pack(Midi.BEND, 0, 100 - pass));
                live.engine.send(Midi.pack(Midi.CONTROL, 7, 90 + pass));
                allocated[pass] = Allocation.bytesFor(() -> live.callback.process(in, out, out[0].length));
            }
        }
        assertThat(new Wave(out[0], LiveRig.RATE).peak()).isPositive();
        assertThat(allocated).containsSequence(0, 0);
    }

    /** The tenth of a second after a change that is made while two keys are down. */
    private static Wave afterAHeldChord(String patch, Consumer<LiveRig> change) {
        try (LiveRig live = new LiveRig(patch)) {
            live.press(57);
            live.press(64);
            live.pull(0.2);
            change.accept(live);
            return live.pull(0.1);
        }
    }
}
