package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.formats.audio.WavWriter;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Past each limit of docs/limits.md the refusal names it, even in a small heap. Below it nothing gives way. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the shell launcher")
class LimitsTest {
    @TempDir
    Path folder;

    /** What must be said of each file. */
    private final Map<String, String> verdicts = new LinkedHashMap<>();

    @Test
    void patchesPastALimitAreRefusedAndALongChainIsNot() throws IOException {
        large("large.rosin", 17, "limit of 16 MB");
        file("deep.rosin", "[".repeat(100_000), "nested more than 64 deep");
        file("values.rosin", "[" + "0,".repeat(500_000) + "]", "limit of 500000 values");
        file("name.rosin", "{'" + "a".repeat(201) + "': 1}", "limit of 200 characters");
        file("modules.rosin", patch(each(20_001, i -> "'m" + i + "': 0"), ""), "at most 20000 modules");
        file("cables.rosin", patch("", "0,".repeat(100_001)), "100000 cables");
        file(
                "operations.rosin",
                patch(each(2000, i -> "'m" + i + "': {'type': 'reverb'}"), ""),
                "limit of 300000 operations");
        file("voices.rosin", patch("'notes': {'type': 'scheduler', 'set': {'voices': 1025}}", ""), "1 to 1024");
        file("delays.rosin", chain("delay", "left", 2, 1024), "delay lines need");
        for (int level = 1; level <= 33; level++) {
            Files.writeString(
                    folder.resolve(level + ".rosin"),
                    "{'modules': {'a': {'patch': '" + (level - 1)
                            + ".rosin'}}, 'ports': {'in': {'to': ['a.in', 'a.in']}}}");
        }
        Files.writeString(folder.resolve("0.rosin"), "{'modules': {'a': {'type': 'vca'}}, 'ports': {'in': 'a.in'}}");
        verdicts.put("30.rosin", "1000000 uses of ports");
        verdicts.put("33.rosin", "nested more than 32 deep");
        file("chain.rosin", chain("vca", "out", 3000, 4), "ok, 3002 modules");
        assertVerdicts("check");
    }

    @Test
    void songsAndSamplesPastALimitAreRefused() throws IOException {
        large("large.mid", 17, "limit of 16 MB");
        large("large.wav", 257, "limit of 256 MB");
        song("dense.mid", "00c000" + "0000".repeat(100_000), 1, "limit of 100000 events a second");
        song("long.mid", "00c000" + "0100".repeat(2_000_000), 1, "limit of 2000000 events");
        song("tracks.mid", "", 65_536, "limit of 65535 tracks");
        song("busy.mid", "00903c40" + "003c40".repeat(99_999), 1, "100000 notes");
        assertVerdicts("info");
    }

    @Test
    void aSampleThatDoesNotFitInMemoryIsNamed() throws IOException {
        try (WavWriter wav = new WavWriter(folder.resolve("long.wav"), 48_000, 2, 16)) {
            float[][] second = new float[2][48_000];
            for (int i = 0; i < 300; i++) {
                wav.write(second, 48_000);
            }
            wav.finish();
        }
        file(
                "pad.rosin",
                patch(
                        "'a': {'type': 'loop-crossfader', 'set': {'file': 'long.wav'}}, 'out': {'type': 'output'}",
                        "{'from': 'a.out', 'to': 'out.left'}"),
                "");

        Launch check = Launch.finish(
                Launch.start(folder, Map.of("ROSIN_JAVA_OPTIONS", "-Xmx128m"), "check", "pad.rosin"), folder);

        assertThat(check.err()).contains("long.wav", "memory", "-Xmx");
    }

    @Test
    void aSongOfMoreThanADayNeedsALength() throws IOException {
        song("week.mid", "ffffff7f903c40", 1, "");
        assertThat(Launch.of(folder, "render", "lead", "week.mid", "-o", "a.wav")
                        .err())
                .contains("limit of a day", "--seconds");
    }

    private void assertVerdicts(String command) {
        Object[] arguments =
                Stream.concat(Stream.of(command), verdicts.keySet().stream()).toArray();
        Map<String, String> small = Map.of("ROSIN_JAVA_OPTIONS", "-Xmx256m -XX:TieredStopAtLevel=1");
        Launch run = Launch.finish(Launch.start(folder, small, arguments), folder);
        assertThat(run.status()).isEqualTo(1);
        List<String> lines = (run.out() + run.err()).lines().toList();
        verdicts.forEach((file, words) -> assertThat(lines).as(file).anyMatch(line -> line.contains(words)));
    }

    private void file(String name, String text, String verdict) throws IOException {
        Files.writeString(folder.resolve(name), text);
        verdicts.put(name, verdict);
    }

    private void large(String name, long megabytes, String verdict) throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            sparse.setLength(megabytes << 20);
        }
        verdicts.put(name, verdict);
    }

    private void song(String name, String events, int tracks, String verdict) throws IOException {
        String track = "4d54726b%08x%s".formatted(events.length() / 2, events);
        Files.write(
                folder.resolve(name), HexFormat.of().parseHex("4d546864000000060001000101e0" + track.repeat(tracks)));
        verdicts.put(name, verdict);
    }

    /** Modules in a row, in the voices. */
    private static String chain(String type, String output, int count, int voices) {
        return patch(
                "'notes': {'type': 'scheduler', 'set': {'voices': " + voices + "}}, 'out': {'type': 'output'}, "
                        + each(count, i -> "'m" + i + "': {'type': '" + type + "'}"),
                each(
                        count + 1,
                        i -> "{'from': '" + (i == 0 ? "notes.gate" : "m" + (i - 1) + "." + output) + "', 'to': '"
                                + (i == count ? "out.left" : "m" + i + ".in") + "'}"));
    }

    private static String patch(String modules, String cables) {
        return "{'modules': {" + modules + "}, 'cables': [" + cables + "]}";
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(", "));
    }
}
