package dev.rosin.device;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stands between a patch and whichever device plays it. It converts the rate, and keeps a fault from the device. */
final class SupervisedCallback implements AudioDevice.Callback {
    private final AudioDevice.Callback patch;
    private final int rate;
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    private volatile @Nullable RateConverter converter;
    private int deviceRate;

    SupervisedCallback(AudioDevice.Callback patch, int rate) {
        this.patch = patch;
        this.rate = rate;
        deviceRate = rate;
    }

    /** The first fault on the audio thread. Each buffer that had one was silent. */
    Optional<Throwable> fault() {
        return Optional.ofNullable(fault.get());
    }

    @Override
    public synchronized void setDeviceRate(int hertz) {
        if (hertz != deviceRate && hertz > 0) {
            deviceRate = hertz;
            converter = hertz == rate ? null : new RateConverter(patch, rate, hertz);
        }
    }

    @Override
    public void midi(int frame, int message) {
        RateConverter converting = converter;
        if (converting == null) {
            patch.midi(frame, message);
        } else {
            converting.midi(frame, message);
        }
    }

    @Override
    public void process(float[][] in, float[][] out, int frames) {
        RateConverter converting = converter;
        try {
            if (converting == null) {
                patch.process(in, out, frames);
            } else {
                converting.process(in, out, frames);
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            fault.compareAndSet(null, e);
            Arrays.fill(out[0], 0, frames, 0);
            Arrays.fill(out[1], 0, frames, 0);
        }
    }

    @Override
    public boolean listens() {
        return patch.listens();
    }

    @Override
    public synchronized int latency() {
        return Math.round((float) patch.latency() * deviceRate / rate);
    }
}
