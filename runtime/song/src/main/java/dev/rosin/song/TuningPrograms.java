package dev.rosin.song;

/**
 * Gives the tuning programs that have been sent, of the 16,384 that each port may have, the few places that there is
 * room for. Once all are taken, a new program takes the oldest one's. It does not allocate.
 */
public final class TuningPrograms {
    public static final int PLACES = 32;

    private final int[] owners = new int[PLACES];
    private int taken;

    /** A program's place, or -1. */
    public int find(int port, int program) {
        for (int place = 0; place < Math.min(taken, PLACES); place++) {
            if (owners[place] == owner(port, program)) {
                return place;
            }
        }
        return -1;
    }

    /** Gives a place to a program that has none. The caller clears what was there. */
    public int add(int port, int program) {
        int place = taken % PLACES;
        owners[place] = owner(port, program);
        taken = taken + 1 == 2 * PLACES ? PLACES : taken + 1;
        return place;
    }

    private static int owner(int port, int program) {
        return port << 14 | program;
    }
}
