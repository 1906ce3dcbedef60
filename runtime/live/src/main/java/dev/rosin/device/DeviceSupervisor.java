package dev.rosin.device;

import dev.rosin.io.Failure;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The audio device, looked after. When it vanishes, the patch plays on to the null device, and the real one is opened
 * again as soon as it can be.
 */
public final class DeviceSupervisor implements AutoCloseable {
    private final Function<AudioSettings, AudioDevice> opener;
    private final AudioSettings settings;
    private final Consumer<String> notices;
    private final int rate;
    private volatile AudioDevice device;
    private volatile long earlierUnderruns;
    private AudioDevice.@Nullable Callback callback;
    private boolean waiting;
    private boolean warnedOfRate;

    /** With no device it throws the opener's {@link Failure}; or, if it {@code mayWait}, gives that as a notice. */
    public DeviceSupervisor(
            Function<AudioSettings, AudioDevice> opener,
            AudioSettings settings,
            boolean mayWait,
            Consumer<String> notices) {
        this.opener = opener;
        this.notices = notices;
        AudioDevice first;
        try {
            first = opener.apply(settings);
        } catch (Failure e) {
            if (!mayWait) {
                throw e;
            }
            notices.accept("there is no audio device, so nothing is heard until one appears");
            first = opener.apply(settings.silent(settings.rate()));
            waiting = true;
        }
        device = first;
        rate = first.rate();
        this.settings =
                new AudioSettings(settings.driver(), settings.output(), settings.midiIn(), rate, settings.buffer());
    }

    public int rate() {
        return rate;
    }

    public String name() {
        return device.name();
    }

    public long underruns() {
        return earlierUnderruns + device.underruns();
    }

    public synchronized void start(AudioDevice.Callback sound) {
        callback = sound;
        device.start(sound);
    }

    /** Call it about twice a second. */
    public synchronized void poll() {
        if (callback == null) {
            return;
        }
        if (!device.poll() && !waiting) {
            notices.accept("the audio device (" + device.name()
                    + ") is gone; the patch plays on, and the sound will resume when it is back");
            waiting = true;
            changeTo(opener.apply(settings.silent(rate)), callback);
        } else if (waiting) {
            reopen(callback);
        }
    }

    @Override
    public synchronized void close() {
        callback = null;
        device.close();
    }

    private void reopen(AudioDevice.Callback sound) {
        AudioDevice found;
        try {
            found = opener.apply(settings);
        } catch (Failure stillNone) {
            return;
        }
        if (found.rate() == rate) {
            waiting = false;
            changeTo(found, sound);
            notices.accept("the sound has resumed, on " + found.name());
            return;
        }
        found.close();
        if (!warnedOfRate) {
            warnedOfRate = true;
            notices.accept(found.name() + " now runs at " + found.rate() + " Hz, not " + rate
                    + "; start Rosin again to follow it");
        }
    }

    private void changeTo(AudioDevice next, AudioDevice.Callback sound) {
        device.close();
        earlierUnderruns = underruns();
        device = next;
        next.start(sound);
    }
}
