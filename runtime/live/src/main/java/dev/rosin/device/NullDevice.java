package dev.rosin.device;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Keeps real time with no sound card. Like one, it has a buffer in hand, and counts an underrun when that runs out. */
final class NullDevice implements AudioDevice {
    private final AudioSettings settings;
    private final MidiInputs inputs;
    private final float[][] in;
    private final float[][] out;
    private final AtomicLong underruns = new AtomicLong();
    private @Nullable AudioThread thread;
    private double due = Double.NaN;

    NullDevice(AudioSettings settings, MidiInputs inputs) {
        this.settings = settings;
        this.inputs = inputs;
        in = new float[2][settings.buffer()];
        out = new float[2][settings.buffer()];
    }

    @Override
    public String name() {
        return "null";
    }

    @Override
    public int rate() {
        return settings.rate();
    }

    @Override
    public void start(Callback callback) {
        long origin = System.nanoTime();
        thread = new AudioThread(() -> play(callback, origin));
        thread.start();
    }

    @Override
    public boolean poll() {
        inputs.refresh();
        return thread != null && thread.isAlive();
    }

    @Override
    public long underruns() {
        return underruns.get();
    }

    @Override
    public void close() {
        if (thread != null) {
            thread.stop(() -> {});
        }
        inputs.close();
    }

    private boolean play(Callback callback, long origin) {
        double period = 1e9 * settings.buffer() / settings.rate();
        callback.process(in, out, settings.buffer());
        double now = (double) (System.nanoTime() - origin);
        if (now > due + 2 * period) {
            underruns.incrementAndGet();
        }
        due = (now <= due + 2 * period ? due : now) + period;
        for (; now < due; now = (double) (System.nanoTime() - origin)) {
            LockSupport.parkNanos((long) (due - now));
        }
        return true;
    }
}
