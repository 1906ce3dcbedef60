package dev.rosin.compiler.graph;

/**
 * Work on a buffer that a graph cannot do well, such as a transform. It runs after each sample's writes, and keeps all
 * its state in the buffer. So it is immutable, and every engine calls the same code.
 */
public interface Routine {
    /** Works on the buffer that starts at an index of an array. */
    void run(float[] memory, int first);
}
