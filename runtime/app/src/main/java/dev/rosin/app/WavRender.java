package dev.rosin.app;

import dev.rosin.compiler.build.UnusedParts;
import dev.rosin.compiler.graph.Node;
import dev.rosin.engine.Silence;
import dev.rosin.engine.TimedMessages;
import dev.rosin.engine.process.OfflineRenderer;
import dev.rosin.engine.process.PatchProcessor;
import dev.rosin.engine.process.RenderReport;
import dev.rosin.engine.process.StopCondition;
import dev.rosin.engine.sequencer.SongPlanner;
import dev.rosin.formats.audio.WavWriter;
import dev.rosin.formats.midi.MidiWriter;
import dev.rosin.plan.Plan;
import dev.rosin.song.Song;
import dev.rosin.wiring.Wiring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;

/**
 * Renders a song to a WAV file, in constant memory.
 *
 * @param seconds an exact length, or nothing to go on until the last sound has died away
 * @param bits 16, 24, or 32 for floats
 * @param input the left and right of the incoming sound, at the processor's rate; or none
 */
public record WavRender(PatchProcessor processor, Song song, OptionalDouble seconds, int bits, List<float[]> input) {
    private static final int BLOCKS_BETWEEN_REPORTS = 256;

    /** The wiring to compile for one song: a part that the song does not use is left out, and costs nothing. */
    public static Wiring neededFor(Song song, Wiring wiring, double rate) {
        return UnusedParts.remove(wiring, rate, part -> SongPlanner.plays(part, song));
    }

    /** Writes the file, whole or not at all. {@code progress} hears how much is done, and may throw to cancel. */
    public RenderReport to(Path file, DoubleConsumer progress) {
        return to(file, Optional.empty(), progress);
    }

    /** The same, with the notes that the patch sends as a MIDI file too. */
    public RenderReport to(Path file, Optional<Path> midiFile, DoubleConsumer progress) {
        Optional<MidiWriter> midi = midiFile.map(path -> new MidiWriter(path, song.tempo()));
        double rate = processor.program().rate();
        OfflineRenderer renderer = new OfflineRenderer(processor, song, input);
        double inputSeconds = input.isEmpty() ? 0 : input.get(0).length / rate;
        StopCondition stop = StopCondition.of(seconds, Math.max(song.seconds(), inputSeconds), rate);
        stop.skip(processor.program().blueprint().latency());
        int holdFrames = Silence.holdFrames(processor.program(), Node.ONCE);
        try (WavWriter wav = new WavWriter(file, (int) rate, 2, bits)) {
            for (long block = 0; !stop.isReached(processor.liveVoices(), holdFrames); block++) {
                float[][] sound = renderer.next();
                wav.write(sound, stop.firstFrame(), stop.admit(sound));
                if (midi.isPresent()) {
                    TimedMessages sent = processor.notes().takeMidiOut();
                    for (int i = 0; i < sent.size() && stop.reaches(block * Plan.FRAMES + sent.frame(i)); i++) {
                        midi.get().send((block * Plan.FRAMES + sent.frame(i)) / rate, sent.message(i));
                    }
                }
                if (block % BLOCKS_BETWEEN_REPORTS == 0) {
                    processor.reach(stop.progress());
                    progress.accept(stop.progress());
                }
            }
            wav.keepOnly(stop.frames());
            wav.finish();
        }
        if (midi.isPresent()) {
            midi.get().until(stop.frames() / rate);
            midi.get().close();
        }

        return new RenderReport(
                renderer.notes(),
                renderer.stolen(),
                stop.frames() / rate,
                stop.peak(),
                processor.backend(),
                processor.lanes(),
                warnings(stop));
    }

    private List<String> warnings(StopCondition stop) {
        List<String> warnings = new ArrayList<>(processor.takeWarnings());
        if (stop.wasFaded()) {
            warnings.add("the sound had not died away " + StopCondition.LONGEST_TAIL_SECONDS
                    + " s after the song, so it was faded out. --seconds sets another length.");
        }
        if (stop.peak() > 1 && bits < Float.SIZE) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the sound was clipped, by up to %.1f dB. Lower the output's level, or use --bits 32.",
                    20 * Math.log10(stop.peak())));
        }
        return warnings;
    }
}
