package dev.rosin.api;

import java.util.function.Function;

/**
 * A short-time Fourier transform, with Hann windows that overlap four times. A module describes what happens to one
 * bin, and Rosin takes the bins through that graph, two on each sample. The transforms are spread over the samples
 * too, so every block costs the same.
 *
 * <p>A full-scale sine at a bin's frequency has a magnitude of 1 there. Phases are those at the window's centre.
 */
public interface Stft {
    /** The spectra of one signal. An index is held within the bins. */
    interface Frames {
        /** A bin of the frame that is being worked on. */
        Complex at(IntSignal bin);

        /** A bin of the frame before. */
        Complex before(IntSignal bin);

        /** The frequency of what sounds in a bin, counted in bins, from how far its phase has turned between them. */
        Signal frequency(IntSignal bin);
    }

    /** A float that each bin carries from one frame to the next. It starts at 0. */
    interface BinState {
        /** What a bin, this or any other, was given in the frame before. */
        Signal at(IntSignal bin);

        /** Sets this bin's value for the next frame, and returns its argument. Call it once. */
        Signal next(Signal value);
    }

    /** One bin, while its graph is built. */
    interface Bin {
        /** From 0 up to half the size. Its frequency is this times the sample rate, over the size. */
        IntSignal index();

        /** Its name is unique within the module. */
        BinState state(String name);
    }

    /** Samples from one frame to the next: a quarter of the size. */
    int hop();

    /** How many samples late a sound comes out of {@link #synthesize}: seven quarters of the size. */
    int latency();

    Frames analyse(String name, Signal sound);

    /** A signal as it was when this frame's first bin was worked on. Others may change from bin to bin. */
    Signal perFrame(String name, Signal signal);

    /** The sound whose bins a function gives. It is called more than once, and keeps nothing between the calls. */
    Signal synthesize(String name, Function<Bin, Complex> graph);
}
