package dev.rosin.compiler.code;

/** Reads runs of a delay line that has one lane. It is public only for generated classes. */
public final class Rings {
    private Rings() {}

    /** Copies so many samples, from a time on, out of the ring that has {@code size} floats from {@code first} on. */
    public static void copy(float[] rings, int first, int size, int time, float[] target, int at, int count) {
        int position = time & (size - 1);
        int beforeTheEnd = Math.min(count, size - position);
        System.arraycopy(rings, first + position, target, at, beforeTheEnd);
        System.arraycopy(rings, first, target, at + beforeTheEnd, count - beforeTheEnd);
    }
}
