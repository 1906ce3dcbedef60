package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rosin.api.Recording;
import dev.rosin.formats.audio.AudioFile;
import dev.rosin.testkit.Spectrum;
import dev.rosin.testkit.Wave;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The play command on real back ends: a JACK server of the test's own, and ALSA writing to a file. */
class DevicesTest {
    /** The frames of 1.4 ms at 48 kHz, which a recording leaves out. */
    private static final int LOOK_AHEAD = 67;

    private static final String DRONE = """
            {"modules": {"sine": {"type": "fbfm", "set": {"frequency": 330}}, "out": {"type": "output"}},
             "cables": [{"from": "sine.out", "to": "out.left", "amount": 0.25}]}
            """;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>(Map.of(
            // JACK has room for eight servers, and frees the place of one that died only for the same name.
            "JACK_DEFAULT_SERVER", "rosin-test",
            "JACK_NO_AUDIO_RESERVATION", "1",
            "JACK_NO_START_SERVER", "1"));

    @AfterEach
    void stopAll() {
        Collections.reverse(started);
        started.forEach(DevicesTest::stop);
    }

    @Test
    void underJackItPlaysMidiAndResumesWhenTheServerComesBack() throws IOException {
        require(Files.isExecutable(Path.of("/usr/bin/jack_rec")), "JACK and its tools (Debian's jackd2)");
        Files.writeString(folder.resolve("lead.rosin"), LiveRig.LEAD);
        Process server = startJack(44_100, 2048);
        rosin("play", "lead.rosin", "--midi-in", "keys");
        Launch.awaitNotice(folder, "playing on JACK at 44100 Hz");
        Process keys = tool("jack_midiseq", "keys", "44100", "0", "69", "44000");
        Launch.awaitNotice(folder, "listening to the MIDI input 'keys:out'");
        Await.until("it plays A4", () -> isNear(recordJack(), 440));

        stop(keys);
        stop(server);
        Launch.awaitNotice(folder, "is gone");
        startJack(44_100, 2048);
        Launch.awaitNotice(folder, "the sound has resumed");
        tool("jack_midiseq", "keys", "44100", "0", "57", "44000");
        Await.until("it plays A3", () -> isNear(recordJack(), 220));
    }

    @Test
    void underJackItsNotesReachAnotherProgramAndNoneHangs() throws IOException {
        require(Files.isExecutable(Path.of("/usr/bin/jack_midi_dump")), "JACK and its tools (Debian's jackd2)");
        Files.writeString(folder.resolve("send.rosin"), """
                {"modules": {"maker": {"type": "note-maker", "set": {"gate": 1, "key": 69}},
                  "send": {"type": "midi-out"}},
                 "cables": [{"from": "maker.notes", "to": "send.notes"}]}""");
        startJack(44_100, 1024);
        Path heard = folder.resolve("heard.txt");
        ProcessBuilder monitor =
                new ProcessBuilder("stdbuf", "-oL", "jack_midi_dump", "monitor").redirectOutput(heard.toFile());
        monitor.environment().putAll(environment);
        started.add(monitor.start());
        Await.until(
                "the monitor is listed",
                () -> Launch.finish(rosin("devices"), folder).out().contains("monitor:input"));
        assertThat(Launch.finish(rosin("play", "send.rosin", "--midi-out", "monitor", "--seconds", "0.3"), folder)
                        .status())
                .isZero();
        Await.until("both messages are shown", () -> Launch.text(heard).matches("(?s).*90 45 66.*80 45 00.*"));
    }

    @Test
    void underJackConnectionsOutlastALargerBufferAndARestartAtAnotherRate() throws IOException {
        require(Files.isExecutable(Path.of("/usr/bin/jack_rec")), "JACK and its tools (Debian's jackd2)");
        useAlsa("pcm.!default { type null }");
        Files.writeString(folder.resolve("drone.rosin"), DRONE);
        Process server = startJack(44_100, 1024);
        rosin("play", "drone.rosin");
        Launch.awaitNotice(folder, "playing on JACK");
        Await.until("a connection is made by hand", () -> succeeds("jack_connect", "system:capture_2", "rosin:in"));
        assertThat(succeeds("jack_bufsize", "4096")).isTrue();
        Await.until("it plays on", () -> isNear(recordJack(), 330));
        Await.until(
                "the look-ahead is added to the input's latency",
                () -> latencyOf("rosin:out_left") == latencyOf("rosin:in") + 61);
        assertThat(connectionsOf("rosin:in")).contains("system:capture_2");
        assertThat(Launch.text(folder.resolve(".err"))).doesNotContain("is gone");

        stop(server);
        Launch.awaitNotice(folder, "is gone");
        startJack(48_000, 2048);
        Launch.awaitNotice(folder, "JACK now runs at 48000 Hz");
        Await.until("it is in tune", () -> isNear(recordJack(), 330));
        assertThat(connectionsOf("rosin:in")).contains("system:capture_2");
    }

    @Test
    void withPipeWireAndNoJackItNamesTheCure() throws IOException {
        Files.createFile(folder.resolve("pipewire-0"));
        environment.put("XDG_RUNTIME_DIR", folder.toString());
        assertThat(Launch.finish(rosin("play", "lead", "--audio", "jack"), folder)
                        .err())
                .contains("pw-jack rosin");
    }

    @Test
    void javaSoundIsGivenTheSamplesOfTheRecording() throws IOException {
        require(Files.isDirectory(Path.of("/usr/share/alsa")), "ALSA (Debian's libasound2)");
        Path raw = folder.resolve("alsa.raw");
        useAlsa("pcm.!default { type file; slave.pcm { type null }; format raw; file \"" + raw + "\" }");
        Files.writeString(folder.resolve("drone.rosin"), DRONE);
        Launch run = Launch.finish(
                rosin("play", "drone.rosin", "--seconds", 0.5, "--record", "take.wav", "--bits", 16), folder);
        assertThat(run.status()).as(run.err()).isZero();
        Wave take = read("take.wav");
        assertThat(isNear(take, 330)).isTrue();
        ByteBuffer played = ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.LITTLE_ENDIAN);
        float[] left = new float[take.size()];
        IntStream.range(0, left.length).forEach(i -> left[i] = played.getShort(4 * (i + LOOK_AHEAD)) / 32768f);
        assertThat(left).isEqualTo(take.samples());
    }

    @Test
    void withNoDeviceItSaysSoAndNamesTheChoices() throws IOException {
        require(Files.isDirectory(Path.of("/usr/share/alsa")), "ALSA (Debian's libasound2)");
        useAlsa("");
        Launch run = Launch.finish(rosin("play", "lead"), folder);
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .contains("no audio device", "jack, javasound or null")
                .hasLineCount(1);
    }

    @Test
    void aWatchedPatchIsReloadedAndAnInterruptFadesOutAValidRecording() throws IOException {
        Path patch = Files.writeString(folder.resolve("drone.rosin"), DRONE);
        Process rosin = rosin("play", patch, "--audio", "null", "--watch", "--record", "take.wav");
        Launch.awaitNotice(folder, "playing on");
        Files.writeString(patch, DRONE.replace("fbfm", "fbfm\", \"set\": 3, \"x\": \""));
        Launch.awaitNotice(folder, "the last good patch plays on");
        Files.writeString(patch, DRONE.replace("330", "550"));
        Launch.awaitNotice(folder, "reloaded");
        // The JVM treats this signal as it does Ctrl-C, which a process started in the background ignores.
        rosin.destroy();
        Launch.finish(rosin, folder);
        Wave take = read("take.wav");
        double end = take.size() / take.rate();
        assertThat(take.peak()).isGreaterThan(0.2);
        assertThat(take.between(end - 0.03, end - 0.02).peak()).isBetween(0.05, 0.2);
        assertThat(take.from(end - 0.001).peak()).isLessThan(0.01);
    }

    /** Elsewhere the test is skipped, but CI installs all that it needs. */
    private static void require(boolean present, String what) {
        assertThat(present || System.getenv("CI") == null).as("CI has " + what).isTrue();
        assumeTrue(present, "this test needs " + what);
    }

    private static boolean isNear(Wave sound, double hertz) {
        Spectrum.Partial partial = sound.spectrum().near(hertz);
        return partial.decibels() > -30 && Math.abs(partial.cents(hertz)) < 5;
    }

    private void useAlsa(String configuration) throws IOException {
        Path file = Files.writeString(folder.resolve("alsa.conf"), configuration);
        environment.put("ALSA_CONFIG_PATH", file.toString());
    }

    private Process startJack(int rate, int buffer) {
        String name = environment.get("JACK_DEFAULT_SERVER");
        Process server = tool("jackd", "-n", name, "-r", "-d", "dummy", "-r", "" + rate, "-p", "" + buffer);
        Await.until("the server answers", () -> succeeds("jack_lsp"));
        return server;
    }

    private boolean succeeds(String... command) {
        return tool(command).onExit().join().exitValue() == 0;
    }

    private String connectionsOf(String port) {
        return jackLists("-c " + port);
    }

    /** The most frames since capture. */
    private int latencyOf(String port) {
        Matcher range = Pattern.compile("capture latency = \\[ \\d+ (\\d+)").matcher(jackLists("-l " + port));
        return range.find() ? Integer.parseInt(range.group(1)) : -1;
    }

    private String jackLists(String what) {
        assertThat(succeeds("sh", "-c", "jack_lsp " + what + " >listed")).isTrue();
        return Launch.text(folder.resolve("listed"));
    }

    private Wave recordJack() {
        tool("jack_rec", "-f", "jack.wav", "-d", "1", "rosin:out_left").onExit().join();
        return read("jack.wav");
    }

    private Wave read(String name) {
        Recording sound = AudioFile.read(folder.resolve(name), warning -> {});
        return new Wave(sound.channel(0), sound.rate());
    }

    private Process rosin(Object... arguments) {
        started.add(Launch.start(folder, environment, arguments));
        return started.get(started.size() - 1);
    }

    private Process tool(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        try {
            started.add(builder.redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return started.get(started.size() - 1);
    }

    private static void stop(Process process) {
        process.destroy();
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
