package dev.rosin.compiler.code;

/** A section, ready to run. It has scratch memory of its own, so one thread at a time uses it. */
public interface Code {
    /** Computes what changes only at events. Call it for a lane whenever its note values or a parameter changed. */
    void prepare(Workspace workspace, Lanes state, int lane);

    /**
     * Computes the samples of a block from {@code from} up to {@code to}.
     *
     * @param live a bit for each lane that is wanted; the others may be computed too
     */
    void run(Workspace workspace, Lanes state, int live, int from, int to);

    /** How many voices it computes at once, in lanes that start at a multiple of that. */
    default int voices() {
        return 1;
    }

    /** It runs only from and up to multiples of this power of two. */
    default int stride() {
        return 1;
    }

    /** The same code with scratch memory of its own, for another thread. */
    Code copy();
}
