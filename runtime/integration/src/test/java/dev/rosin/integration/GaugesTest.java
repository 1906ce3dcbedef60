package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rosin.compiler.Program;
import dev.rosin.engine.Backend;
import dev.rosin.engine.jit.Allocation;
import dev.rosin.engine.process.Gauges;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.formats.audio.RecordingCache;
import dev.rosin.patch.PatchFile;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import dev.rosin.testkit.ClassPathTypes;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looking at a patch while it plays. */
class GaugesTest {
    private static final Catalog TYPES = new Catalog(ClassPathTypes.listings());

    private static PatchProcessor processor(Wiring wiring) {
        return new PatchProcessor(
                Program.compile(wiring, 48_000, new RecordingCache().reader(warning -> {})), Backend.SCALAR, 0);
    }

    private static float[] play(Wiring wiring, Consumer<List<Gauges.Reading>> readings) {
        float[] sound = new float[300 * Plan.FRAMES];
        Song song = new Song.Builder()
                .note(0, 0.05, 45, 60)
                .note(0.1, 1, 69, 127)
                .control(0.2, Factory.MOD_WHEEL, 90)
                .build();
        try (PatchProcessor processor = processor(wiring)) {
            OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of());
            for (int at = 0; at < sound.length; at += Plan.FRAMES) {
                System.arraycopy(renderer.next()[0], 0, sound, at, Plan.FRAMES);
                processor.gauges().note();
            }
            readings.accept(processor.gauges().take());
            assertThat(Allocation.bytesFor(processor.gauges()::note)).isZero();
        }
        return sound;
    }

    @ParameterizedTest
    @CsvSource({"clockwork, ''", "shimmer-pad, ''", "violin, player/voice/", "slow-orbit, ''", "templates/voice, ''"})
    void gaugesChangeNoSample(String name, String path) {
        Wiring wiring = Wiring.of(PatchFile.read(Factory.PATCHES.resolve(name + ".rosin")), TYPES, List.of());
        assertThat(play(wiring.gauging(path), readings -> assertThat(readings).hasSizeGreaterThan(6)))
                .isEqualTo(play(wiring, readings -> assertThat(readings).isEmpty()));
    }

    @Test
    void aKnobShowsItsSumInTheNewestVoiceAndWhatIsNotHeardShowsNothing() {
        String text = """
                {"modules": {"notes": {"type": "scheduler", "set": {"release": 5}}, "lfo": {"type": "lfo",
                  "set": {"rate": 10}},
                   "saw": {"type": "saw-core"}, "tone": {"type": "filter", "set": {"cutoff": 100, "resonance": 0.5}},
                   "out": {"type": "output"}, "idle": {"type": "delay"}, "nowhere": {"type": "vca"}},
                 "cables": [{"from": "saw.out", "to": "tone.in"}, {"from": "notes.frequency", "to": "tone.cutoff"},
                   {"from": "lfo.out", "to": "tone.resonance", "amount": 0.25}, {"from": "tone.out", "to": "out.left"},
                   {"from": "tone.out", "to": "idle.in"}, {"from": "idle.left", "to": "nowhere.in"}]}""";
        Wiring wiring = Wiring.of(PatchFile.parse(Path.of("a.rosin"), text), TYPES, List.of());
        play(wiring.gauging(""), readings -> {
            Map<String, Gauges.Reading> byPort =
                    readings.stream().collect(Collectors.toMap(one -> one.module() + "." + one.port(), one -> one));
            assertThat(byPort)
                    .containsOnlyKeys(
                            "saw.out", "notes.frequency", "lfo.out", "tone.cutoff", "tone.resonance", "tone.out");
            assertThat(byPort.get("tone.cutoff").now()).isEqualTo(540);
            assertThat(byPort.get("tone.cutoff").low()).isEqualTo(210);
            assertThat(byPort.get("tone.resonance").low()).isCloseTo(0.25f, within(0.002f));
            assertThat(byPort.get("tone.resonance").high()).isCloseTo(0.75f, within(0.002f));
        });
    }
}
