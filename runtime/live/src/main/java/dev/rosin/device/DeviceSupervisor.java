package dev.rosin.device;

import dev.rosin.io.Failure;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The audio device, looked after. When it vanishes, the patch plays on to the null device, and the real one is opened
 * again as soon as it can be. The patch keeps the rate of the first device.
 */
public final class DeviceSupervisor implements AutoCloseable {
    private final Function<AudioSettings, AudioDevice> opener;
    private AudioSettings settings;
    private final Consumer<String> notices;
    private final int rate;
    private volatile AudioDevice device;
    private volatile long earlierUnderruns;
    private volatile @Nullable SupervisedCallback callback;
    private boolean waiting;
    private int toldRate;
    private boolean toldFault;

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
        toldRate = rate;
        this.settings =
                new AudioSettings(settings.driver(), settings.output(), settings.midiIn(), rate, settings.buffer());
    }

    /** For a device that is always there. */
    public static DeviceSupervisor of(AudioDevice device, Consumer<String> notices) {
        return new DeviceSupervisor(any -> device, AudioSettings.USUAL, false, notices);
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

    /** What first went wrong on the audio thread, if anything has. It is a fault of Rosin's own. */
    public Optional<Throwable> fault() {
        return Optional.ofNullable(callback).flatMap(SupervisedCallback::fault);
    }

    public synchronized void start(AudioDevice.Callback sound) {
        SupervisedCallback supervised = new SupervisedCallback(sound, rate);
        callback = supervised;
        play(supervised);
    }

    /** Call it about twice a second. */
    public synchronized void poll() {
        SupervisedCallback sound = callback;
        if (sound == null) {
            return;
        }
        if (!device.poll() && !waiting) {
            notices.accept("the audio device (" + device.name()
                    + ") is gone; the patch plays on, and the sound will resume when it is back");
            waiting = true;
            changeTo(opener.apply(settings.silent(rate)), sound);
        } else if (waiting) {
            reopen(sound);
        }
        if (!waiting && device.rate() != toldRate) {
            toldRate = device.rate();
            notices.accept(device.name() + " now runs at " + toldRate + " Hz"
                    + (toldRate == rate ? "" : ", to which Rosin converts from " + rate + " Hz"));
        }
        if (!toldFault && fault().isPresent()) {
            toldFault = true;
            notices.accept("a fault in Rosin itself has silenced the sound: " + fault().orElseThrow());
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
        waiting = false;
        changeTo(found, sound);
        notices.accept("the sound has resumed, on " + found.name());
    }

    private void changeTo(AudioDevice next, AudioDevice.Callback sound) {
        device.close();
        earlierUnderruns = underruns();
        device = next;
        play(sound);
    }

    /**
     * Once it has played through JACK it waits for JACK. Taking the card meanwhile would keep the server from starting.
     */
    private void play(AudioDevice.Callback sound) {
        if (device.name().equals(JackDevice.NAME)) {
            settings = new AudioSettings(
                    AudioSettings.Driver.JACK, settings.output(), settings.midiIn(), rate, settings.buffer());
        }
        sound.setDeviceRate(device.rate());
        device.start(sound);
    }
}
