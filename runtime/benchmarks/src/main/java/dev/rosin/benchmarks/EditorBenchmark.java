package dev.rosin.benchmarks;

import dev.rosin.app.Rosin;
import dev.rosin.editor.Editor;
import dev.rosin.editor.canvas.PatchCanvas;
import dev.rosin.io.Installation;
import dev.rosin.io.TempFolder;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Toolkit;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.RepaintManager;

/** How fast 200 modules pan while all of them move. It needs a display. */
public final class EditorBenchmark {
    private static final int MODULES = 200;
    private static final int COLUMNS = 20;
    private static final int FRAMES = 200;
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;

    private EditorBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException, InvocationTargetException {
        Installation installation = Installation.current();
        try (TempFolder scratch = new TempFolder()) {
            Path home = scratch.newFolder();
            Files.writeString(
                    home.resolve("editor.properties"),
                    "audio.driver=null\nx=0\ny=0\nwidth=" + WIDTH + "\nheight=" + HEIGHT);
            try (Rosin rosin = new Rosin(installation, home, () -> false, warning -> {})) {
                Editor.open(rosin, Optional.of(Files.writeString(home.resolve("large.rosin"), large())));
                pan("as it opens", canvas -> {});
                pan("whole", PatchCanvas::fit);
                pan("with as many labels in sight as can be read", canvas -> canvas.zoom(2.8));
            }
        }
        System.exit(0);
    }

    /** Each frame is painted whole, and has reached the display before the next begins. A first round warms the JIT. */
    private static void pan(String view, Consumer<PatchCanvas> aim)
            throws InterruptedException, InvocationTargetException {
        PatchCanvas canvas = Stream.of(Frame.getFrames())
                .flatMap(EditorBenchmark::canvases)
                .findFirst()
                .orElseThrow();
        EventQueue.invokeAndWait(() -> aim.accept(canvas));
        double[] rates = new double[2];
        long busy = eventThreadNanoseconds();
        for (int round = 0; round < rates.length; round++) {
            long began = System.nanoTime();
            for (int frame = 0; frame < FRAMES; frame++) {
                double angle = 2 * Math.PI * frame / FRAMES;
                EventQueue.invokeAndWait(() -> {
                    canvas.pan(3 * Math.cos(angle), 3 * Math.sin(angle));
                    RepaintManager.currentManager(canvas).paintDirtyRegions();
                    Toolkit.getDefaultToolkit().sync();
                });
            }
            rates[round] = FRAMES * 1e9 / (System.nanoTime() - began);
        }
        System.out.printf(
                Locale.ROOT,
                "panning %s: %.0f frames a second (%.0f at first), %.1f ms of processor time each%n",
                view,
                rates[1],
                rates[0],
                (eventThreadNanoseconds() - busy) / 1e6 / (2 * FRAMES));
    }

    private static long eventThreadNanoseconds() {
        return CompletableFuture.supplyAsync(
                        ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, EventQueue::invokeLater)
                .join();
    }

    private static Stream<PatchCanvas> canvases(Component part) {
        if (part instanceof PatchCanvas canvas) {
            return Stream.of(canvas);
        }
        return part instanceof Container box
                ? Stream.of(box.getComponents()).flatMap(EditorBenchmark::canvases)
                : Stream.empty();
    }

    /** Rows of filters and amplifiers from an LFO to the output, each also turned by one up to three columns back. */
    private static String large() {
        Random random = new Random(1);
        List<String> modules = new ArrayList<>(List.of(
                "\"m0\": {\"type\": \"lfo\", \"at\": [-290, 0]}",
                "\"m200\": {\"type\": \"output\", \"at\": [5800, 0]}"));
        List<String> cables = new ArrayList<>();
        for (int i = 1; i < MODULES; i++) {
            boolean filters = i % 2 == 0;
            int column = i % COLUMNS;
            modules.add(String.format(
                    Locale.ROOT,
                    "\"m%d\": {\"type\": \"%s\", \"at\": [%d, %d]}",
                    i,
                    filters ? "filter" : "vca",
                    290 * column,
                    260 * (i / COLUMNS)));
            cables.add(cable(column == 0 || i == 1 ? 0 : i - 1, i + ".in", 1));
            if (column == COLUMNS - 1) {
                cables.add(cable(i, MODULES + ".left", 0.01));
            }
            if (column > 3) {
                int other = i - 1 - random.nextInt(3) + COLUMNS * (random.nextInt(3) - 1);
                cables.add(
                        cable(other > 0 && other < MODULES ? other : i - 2, i + (filters ? ".cutoff" : ".gain"), 0.5));
            }
        }
        return "{\"modules\": {" + String.join(",\n", modules) + "}, \"cables\": [" + String.join(",\n", cables) + "]}";
    }

    private static String cable(int from, String to, double amount) {
        return "{\"from\": \"m" + from + ".out\", \"to\": \"m" + to + "\", \"amount\": " + amount + "}";
    }
}
