package dev.rosin.device;

import dev.rosin.song.Midi;

/** Something that asks for sound at the pace of a clock. It is open from when it is made. */
public interface AudioDevice extends AutoCloseable {
    /** What a device calls on its audio thread. */
    interface Callback {
        /** Gives a {@link Midi} message at a frame of the buffer that is about to be processed. */
        void midi(int frame, int message);

        /** Fills the left and right of {@code out} from those of {@code in}. */
        void process(float[][] in, float[][] out, int frames);

        /** Whether the incoming sound is used. A microphone is opened only then. */
        boolean listens();

        /** By how many of the device's frames the sound is late. It changes with the patch. */
        default int latency() {
            return 0;
        }

        /** Tells it that the device runs at another rate from now on. It is not called on the audio thread. */
        default void setDeviceRate(int hertz) {}
    }

    String name();

    int rate();

    void start(Callback callback);

    /** Looks after what may come and go, such as MIDI inputs, and returns whether the device still plays. */
    boolean poll();

    /** How many times it has had to wait for sound. */
    long underruns();

    /** Returns once the callback is no longer called. */
    @Override
    void close();
}
