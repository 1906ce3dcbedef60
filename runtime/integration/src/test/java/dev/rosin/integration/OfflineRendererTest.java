package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Backend;
import dev.rosin.engine.Block;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.sequencer.SongCursor;
import dev.rosin.engine.sequencer.SongPlanner;
import dev.rosin.engine.sequencer.Timeline;
import dev.rosin.io.Installation;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import dev.rosin.song.Song;
import dev.rosin.testkit.Rig;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An offline renderer plans and renders ahead, on many threads. None of that may show, in any block. */
class OfflineRendererTest {
    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Random random = new Random(3);
        Song.Builder song = new Song.Builder();
        for (int i = 0; i < 400; i++) {
            song.note(random.nextDouble(0.02), 0.02, 30 + i / 8, 100, 1 + i % 8);
        }
        Program program = Rig.of(Installation.current().factoryPatches().get("lead"))
                .set("notes.voices", 300)
                .compile();
        try (PatchProcessor alone = new PatchProcessor(program, Backend.SCALAR, 0);
                PatchProcessor workers = PatchProcessor.offline(program, Backend.SCALAR, 0, 3)) {
            OfflineRenderer expected = new OfflineRenderer(alone, song.build(), List.of());
            OfflineRenderer shared = new OfflineRenderer(workers, song.build(), List.of());
            for (int block = 0; block < 40; block++) {
                assertThat(shared.next()).isDeepEqualTo(expected.next());
                assertThat(shared.notes()).isEqualTo(expected.notes());
                assertThat(shared.stolen()).isEqualTo(expected.stolen());
            }
            assertThat(workers.liveVoices()).isGreaterThan(256);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, poly, 0", "2, poly, 0.03", "3, legato, 0.03"})
    void aSongWithChordsAndPausesGivesWhatItGivesOneBlockAtATime(int threads, String mode, double glide) {
        Program program = ensemble(mode, glide);
        Song song = chordsAndPauses(new Random(threads));
        try (PatchProcessor plain = new PatchProcessor(program, Backend.SCALAR, 0);
                PatchProcessor processor = PatchProcessor.offline(program, Backend.SCALAR, 0, threads)) {
            BlockByBlock expected = new BlockByBlock(plain, new Timeline(song, program.rate()));
            OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of());
            while (renderer.frames() < (song.seconds() + 0.5) * program.rate()) {
                assertThat(renderer.next()).isDeepEqualTo(expected.next());
                assertThat(List.of((long) processor.liveVoices(), renderer.notes(), renderer.stolen()))
                        .isEqualTo(expected.counts());
            }
            assertThat(renderer.stolen()).isPositive();
            assertThat(processor.liveVoices()).isZero();
        }
    }

    @Test
    void aPartMakesItsCodeAtItsFirstNoteAndNotForMessagesThatSilenceIt() {
        Program program =
                Rig.of(Installation.current().factoryPatches().get("lead")).compile();
        Song song = new Song.Builder()
                .control(0.15, 120, 0)
                .control(0.16, 7, 90)
                .note(0.25, 0.01, 60, 100)
                .build();
        long tenth = Math.round(program.rate() / 10);
        long[] bytes = new long[3];
        // The first time, the JVM loads the engine's classes too.
        for (int time = 0; time < 2; time++) {
            try (PatchProcessor processor = PatchProcessor.offline(program, Backend.SCALAR, 0, 1)) {
                OfflineRenderer renderer = new OfflineRenderer(processor, song, List.of());
                Arrays.setAll(bytes, part -> Factory.allocatedFor(renderer, tenth));
            }
        }
        assertThat(bytes[1])
                .as("bytes for the messages, beside those for the note")
                .isLessThan(bytes[2] / 10);
    }

    /** One part hears nothing from outside, and the other hears a shared oscillator. */
    private static Program ensemble(String mode, double glide) {
        Rig rig = new Rig().add("shared", "lfo").cable("shared.out", "hearing-amp.gain");
        for (String part : List.of("deaf", "hearing")) {
            rig.add(part, "scheduler")
                    .set(part + ".voices", part.equals("deaf") ? 150 : 6)
                    .set(part + ".mode", part.equals("deaf") ? "poly" : mode)
                    .set(part + ".glide", glide)
                    .set(part + ".attack", 0.02)
                    .set(part + ".decay", 0.05)
                    .set(part + ".release", 0.03)
                    .add(part + "-saw", "saw-core")
                    .add(part + "-amp", "vca")
                    .cable(part + ".frequency", part + "-saw.frequency")
                    .cable(part + "-saw.out", part + "-amp.in")
                    .cable(part + ".envelope", part + "-amp.gain");
        }
        return rig.add("gated", "vca")
                .cable("hearing-amp.out", "gated.in")
                .cable("hearing.envelope", "gated.gain")
                .listen("deaf-amp.out", "gated.out")
                .compile();
    }

    private static Song chordsAndPauses(Random random) {
        Song.Builder song = new Song.Builder();
        double time = 0;
        for (int notes : List.of(3, 200, 1, 40, 160, 2)) {
            double length = random.nextDouble(0.01, 0.25);
            for (int note = 0; note < notes; note++) {
                song.note(
                        time + random.nextInt(3) * 0.002, length, 30 + note / 8, random.nextInt(1, 128), 1 + note % 8);
            }
            song.note(time + length / 2, 0.01, 30, 100)
                    .control(time + random.nextDouble(0.3), 7, random.nextInt(128))
                    .add(time + random.nextDouble(0.3), Midi.BEND, 0, random.nextInt(128));
            time += random.nextDouble(0.1, 0.4);
        }
        return song.build();
    }

    /** Plans each block when it is due, and promises the processor nothing about the next. */
    private static final class BlockByBlock {
        private final PatchProcessor processor;
        private final SongCursor cursor;
        private final List<SongPlanner> planners;
        private final Plan[][] plans;
        private final Block block = new Block();
        private long frames;

        BlockByBlock(PatchProcessor processor, Timeline timeline) {
            this.processor = processor;
            List<Voices> parts = processor.program().blueprint().voices();
            cursor = new SongCursor(timeline, 0);
            planners = parts.stream()
                    .map(part -> new SongPlanner(part, new SongCursor(timeline, 0)))
                    .toList();
            plans = parts.stream()
                    .map(part -> new Plan[] {new Plan(part.part())})
                    .toArray(Plan[][]::new);
        }

        float[][] next() {
            block.begin(frames);
            cursor.fill(block, frames);
            for (int i = 0; i < plans.length; i++) {
                planners.get(i).plan(plans[i][0], frames, false);
            }
            frames += Plan.FRAMES;
            return processor.render(block, plans);
        }

        List<Long> counts() {
            return List.of(
                    (long) processor.liveVoices(),
                    planners.stream().mapToLong(part -> part.planner().notes()).sum(),
                    planners.stream().mapToLong(part -> part.planner().stolen()).sum());
        }
    }
}
