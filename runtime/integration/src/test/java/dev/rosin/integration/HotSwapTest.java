package dev.rosin.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rosin.api.Declaration;
import dev.rosin.api.Option;
import dev.rosin.device.AudioDevice;
import dev.rosin.io.Failure;
import dev.rosin.live.LiveEngine;
import dev.rosin.live.LookAheadSettings;
import dev.rosin.patch.PatchFile;
import dev.rosin.testkit.Wave;
import dev.rosin.wiring.Catalog;
import dev.rosin.wiring.Wiring;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bundles come and go while an audio thread renders. The left side is Rosin's own sine, the right the bundle's. */
class HotSwapTest {
    private static final int RATE = 48_000;
    private static final int FRAMES = 256;
    private static final double HERTZ = 211;
    private static final PatchFile PATCH = PatchFile.parse(Path.of("swap.rosin"), """
            {"modules": {"sine": {"type": "fbfm", "set": {"frequency": 211}},
              "it": {"type": "acme.count", "set": {"gain": 0.5}},
              "out": {"type": "output", "set": {"safety": false}}},
             "cables": [{"from": "sine.out", "to": "out.left"}, {"from": "it.out", "to": "out.right"}]}""");

    /** It counts samples in a state, and gives that count times its gain and a factor. */
    private static final String COUNT = "c.read(GAIN).times(%d).times(((java.util.function.Function<State, Signal>)"
            + " s -> s.next(s.value().plus(1))).apply(c.state(\"count\")))";

    @TempDir
    Path folder;

    private final LiveEngine engine = new LiveEngine(RATE, new LookAheadSettings(0, false), file -> {
        throw new Failure("no files here");
    });
    private final AudioDevice.Callback callback = engine.newCallback();
    private final float[][] block = new float[2][FRAMES];

    @Test
    void anUpdateKeepsSettingsCablesAndState() {
        try (Computer computer = new Computer(folder);
                engine) {
            computer.install(Craft.giving("count", "1.0.0", COUNT.formatted(1)).jar(folder));
            engine.load(computer.wire(PATCH), Map.of());
            float before = pull(20);
            assertThat(before).isEqualTo(0.5f * 20 * FRAMES);

            computer.install(Craft.giving("count", "1.1.0", COUNT.formatted(3)).jar(folder));
            engine.load(computer.wire(PATCH), Map.of());
            assertThat(pull(20)).isEqualTo(3 * 2 * before);
        }
    }

    @Test
    void aHundredInstallsAndUninstallsLoseNoBlockAndLeakNoLoader() throws Exception {
        Path jar = Craft.giving("count", "1.0.0", "c.read(GAIN)").jar(folder);
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        AtomicReference<Float> right = new AtomicReference<>(Float.NaN);
        AtomicBoolean over = new AtomicBoolean();
        try (Computer computer = new Computer(folder);
                engine) {
            engine.load(computer.wire(PATCH), Map.of());
            pull(4);

            CompletableFuture<Double> worst = CompletableFuture.supplyAsync(() -> listen(over, right));
            computer.addOns.follow(catalog -> engine.load(Wiring.of(PATCH, catalog, List.of()), Map.of()));
            try {
                for (int cycle = 0; cycle < 100; cycle++) {
                    computer.install(jar);
                    loaders.add(new WeakReference<>(loader(computer.addOns.catalog())));
                    Await.until("it sounds", () -> right.get() == 0.5f);
                    computer.addOns.remove("acme.count");
                    Await.until("it is silent", () -> right.get() == 0);
                }
            } finally {
                over.set(true);
            }
            assertThat(worst.get()).isLessThan(1e-4);
            assertThat(computer.warnings).isEmpty();
            Await.until("every loader is collected", () -> {
                System.gc();
                return loaders.stream().allMatch(loader -> loader.refersTo(null));
            });
        }
    }

    /** Renders until it is over, and returns how far the left side has ever been from an unbroken sine. */
    private double listen(AtomicBoolean over, AtomicReference<Float> right) {
        double worst = 0;
        double step = 2 * Math.cos(2 * Math.PI * HERTZ / RATE);
        float last = block[0][FRAMES - 1];
        float beforeLast = block[0][FRAMES - 2];
        while (!over.get()) {
            right.set(pull(1));
            for (float sample : block[0]) {
                worst = Math.max(worst, Math.abs(sample - (step * last - beforeLast)));
                beforeLast = last;
                last = sample;
            }
            // Silence would obey that recurrence too.
            worst = Math.max(worst, 0.999 - new Wave(block[0], RATE).peak());
            LockSupport.parkNanos(200_000);
        }
        return worst;
    }

    /** Renders so many buffers, and returns the right side's last sample. */
    private float pull(int buffers) {
        for (int i = 0; i < buffers; i++) {
            callback.process(new float[2][FRAMES], block, FRAMES);
        }
        return block[1][FRAMES - 1];
    }

    private static ClassLoader loader(Catalog catalog) {
        Declaration declared = catalog.find("acme.count").orElseThrow().declaration();
        ClassLoader loader =
                declared.ports(Option.class).get(0).initial().getClass().getClassLoader();
        assertThat(loader).isNotSameAs(Declaration.class.getClassLoader());
        return loader;
    }
}
