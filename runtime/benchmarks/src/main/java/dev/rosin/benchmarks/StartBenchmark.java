package dev.rosin.benchmarks;

import dev.rosin.io.Installation;
import dev.rosin.io.TempFolder;
import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Times a short render, and the editor from its launch to a key that sounds. The arguments are launchers, which take
 * turns; with none it is this build's. It needs a display of its own, as from {@code xvfb-run}, and JACK's tools.
 *
 * <p>The editor is timed from outside, so any version can be: a letter is tapped until a JACK server hears sound.
 */
public final class StartBenchmark {
    private static final int RUNS = 7;

    /** These let a launcher prepare what it keeps, and are not counted. */
    private static final int FIRST_RUNS = 2;

    private static final int TAP_MILLISECONDS = 10;
    private static final int QUIET_BYTES = 8192;
    private static final int PATIENCE_SECONDS = 30;

    private final Path folder;
    private final Robot robot = new Robot();

    private StartBenchmark(Path folder) throws AWTException {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws AWTException, IOException, InterruptedException {
        List<String> launchers = arguments.length > 0
                ? List.of(arguments)
                : List.of(Installation.current().folder().resolve("bin/rosin").toString());
        try (TempFolder temp = new TempFolder()) {
            StartBenchmark benchmark = new StartBenchmark(temp.newFolder());
            compare("a short render", launchers, benchmark::render);
            compare("the editor, to a key that sounds", launchers, benchmark::edit);
        }
    }

    private static void compare(String work, List<String> launchers, Timing timing)
            throws IOException, InterruptedException {
        double[][] seconds = new double[launchers.size()][FIRST_RUNS + RUNS];
        for (int run = 0; run < FIRST_RUNS + RUNS; run++) {
            for (int i = 0; i < launchers.size(); i++) {
                seconds[i][run] = timing.nanoseconds(launchers.get(i)) / 1e9;
            }
        }
        for (int i = 0; i < launchers.size(); i++) {
            double[] counted =
                    Arrays.stream(seconds[i]).skip(FIRST_RUNS).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s: best %.2f s, median %.2f s, first %.2f s  %s%n",
                    work,
                    counted[0],
                    counted[RUNS / 2],
                    seconds[i][0],
                    launchers.get(i));
        }
    }

    private long render(String launcher) throws IOException, InterruptedException {
        long began = System.nanoTime();
        finish(start(
                launcher, "render", "lead", "-o", folder.resolve("short.wav").toString()));
        return System.nanoTime() - began;
    }

    /** Each has a new server, since a monitor port repeats the last that it heard. */
    private long edit(String launcher) throws IOException, InterruptedException {
        Process server = start("jackd", "-r", "-d", "dummy", "-r", "48000", "-p", "256", "--monitor");
        try {
            finish(start("jack_wait", "--wait", "--timeout", "10"));
            return editUntilHeard(launcher);
        } finally {
            end(server);
        }
    }

    private long editUntilHeard(String launcher) throws IOException, InterruptedException {
        Path heard = Files.write(folder.resolve("heard.wav"), new byte[0]);
        Process recorder = start("jack_rec", "-f", heard.toString(), "-d", "60", "system:monitor_1");
        try (InputStream sound = Files.newInputStream(heard)) {
            // This is well past the file's header.
            while (Files.size(heard) < QUIET_BYTES && recorder.isAlive()) {
                robot.delay(TAP_MILLISECONDS);
            }
            sound.readAllBytes();
            long began = System.nanoTime();
            Process editor = start(launcher, "edit", "lead");
            try {
                while (isSilent(sound.readAllBytes())) {
                    if (!editor.isAlive() || System.nanoTime() - began > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
                        throw new IOException(launcher + " made no sound");
                    }
                    tap();
                }
                return System.nanoTime() - began;
            } finally {
                end(editor);
            }
        } finally {
            end(recorder);
        }
    }

    private void tap() {
        robot.keyPress(KeyEvent.VK_G);
        robot.delay(TAP_MILLISECONDS);
        robot.keyRelease(KeyEvent.VK_G);
        robot.delay(TAP_MILLISECONDS);
    }

    private static boolean isSilent(byte[] samples) {
        return Arrays.equals(samples, new byte[samples.length]);
    }

    private Process start(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("ROSIN_HOME", folder.resolve("home").toString());
        builder.environment().put("JACK_DEFAULT_SERVER", "rosin-start-benchmark");
        builder.environment().put("JACK_NO_AUDIO_RESERVATION", "1");
        return builder.start();
    }

    private static void finish(Process process) throws IOException, InterruptedException {
        String command = process.info().commandLine().orElse("a command");
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed");
        }
    }

    private static void end(Process process) throws InterruptedException {
        process.destroy();
        process.waitFor();
    }

    private interface Timing {
        long nanoseconds(String launcher) throws IOException, InterruptedException;
    }
}
