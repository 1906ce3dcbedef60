package dev.rosin.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** One instance of a module while it is being built: its ports, its memory and its surroundings. */
public interface Circuit {
    /** Samples a second at which this instance runs. In oversampled voices it is above the device's rate. */
    double sampleRate();

    /** An input's cables or, with none, its set value; or a knob's setting plus its cables, within its range. */
    Signal read(Control port);

    /** Whether a cable adds to this port. A cable that only transposes does not count. */
    boolean isConnected(Control port);

    /** An option's value. Changing it compiles the patch again. */
    <T> T get(Option<T> option);

    /**
     * The sound in the file that an option names. An unchanged file gives the same object for as long as anything
     * holds it, so what is derived from it can be cached.
     *
     * @throws SettingException if no file is set, or it cannot be read
     */
    Recording recording(Option<Optional<Path>> file);

    /**
     * The file that an option names.
     *
     * @throws SettingException if none is set
     */
    DataFile file(Option<Optional<Path>> option);

    /** A file in the module's own jar, by its path from a class's package. */
    DataFile bundled(Class<?> beside, String path);

    /**
     * Something that is slow to work out, such as a table. The result is kept, across edits and instances, while the
     * options, the sample rate and the files that {@code compute} read stay the same. So it must depend on nothing
     * else, hold no signal, and never change.
     */
    <T> T computeOnce(String name, Supplier<T> compute);

    /** Tells the musician of something odd that does not stop the module. */
    void warn(Port port, String message);

    /** Gives an output its signal. One that no cable takes costs nothing. */
    void write(Output port, Signal signal);

    /** A float that is remembered for one sample, and starts at 0. Its name is unique within the module. */
    default State state(String name) {
        return state(name, 0);
    }

    /** A float that is remembered for one sample, and starts at {@code initial}. */
    State state(String name, double initial);

    /** An integer that is remembered for one sample, and starts at 0. */
    IntState intState(String name);

    /** A delay line that starts silent and can be read up to {@code longest} samples back. */
    DelayLine delay(String name, int longest);

    /** So many floats, up to 2<sup>25</sup>, that start at 0. Its name is unique within the module. */
    Buffer buffer(String name, int size);

    /** A signal convolved with an impulse response of up to 2<sup>22</sup> samples, with no latency. */
    Signal convolve(String name, Signal in, Table response);

    /** A short-time transform of a size in samples: a power of two from 64 to 32,768. */
    Stft stft(String name, int size);

    /**
     * Builds a part of the module to run 2, 4 or 8 times as fast. While {@code build} runs, once for each fast sample,
     * {@link #sampleRate}, states and delay lines are the fast ones, and audio ports pass through half-band filters,
     * which delay by a few samples. Other signals hold their value. It can have no buffer, transform or notes.
     */
    void oversample(int factor, Runnable build);

    /** The event on a {@linkplain Input#notes note input}, with all its cables merged. */
    NoteEvent notes(Input port);

    /** Gives a {@linkplain Output#notes note output} its events. Those of one sample go out in this order. */
    void write(Output port, NoteEvent... events);

    /** The notes of the song and of the keyboard. Only a module with a note port may ask. */
    NoteEvent midiIn();

    /** Sends notes to the MIDI output, if the user has picked one. Only a module with a note port may. */
    void midiOut(NoteEvent event);

    /** How its note started, if this instance is in a scheduler's voices. */
    Optional<NoteStart> noteStart();

    /** True on the first sample of a note or, outside the voices, of the song. */
    Condition isFirstSample();

    /** A number for seeding noise. It differs between modules and between notes, and is the same on every run. */
    IntSignal seed();

    /**
     * One side of the stereo mix of a {@linkplain Input#mixing mixing input}: the sum of its voices, each with its
     * channel's volume, expression and pan, plus any single signal once.
     */
    Signal mix(Input port, Side side);

    /** The mean of that mix's two sides, for half the work of taking both. */
    Signal mix(Input port);

    /** Adds a stereo signal to what is heard. Only a module with a mixing input may. */
    void play(Signal left, Signal right);

    /**
     * The same for sound that is so many samples late, as a look-ahead makes it: up to 4,096. The rest of the patch is
     * delayed to match, a render takes the delay off again, and hosts are told of it.
     */
    void play(Signal left, Signal right, int latency);

    /** One side of the sound that comes in from a device or a file. It is silent if there is none. */
    Signal audioIn(Side side);

    /** The song's tempo, in beats a minute. */
    Signal tempo();

    /** How many whole beats of the song have passed. */
    IntSignal beat();

    /** How much of the current beat has passed, from 0 up to 1. */
    Signal beatFraction();

    /**
     * False while the musician has stopped a patch that plays by itself. A clock gives no pulses then. In a scheduler's
     * voices, and in a render, it is always true.
     */
    Condition isRunning();

    /**
     * The last value of a MIDI controller, from 0 to 1, or -1 before the first.
     *
     * @param channel from 1 to 16, or 0 for any
     * @param number from 0 to 127
     */
    Signal controller(int channel, int number);
}
