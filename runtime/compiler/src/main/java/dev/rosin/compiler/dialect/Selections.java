package dev.rosin.compiler.dialect;

/**
 * The branches of scalar code. Every selection in every kernel goes through these few, so the JIT has seen both ways
 * taken. A branch of a kernel's own would be compiled as a trap until first taken, in the middle of a note.
 */
public final class Selections {
    private Selections() {}

    public static float ifLess(float a, float b, float yes, float no) {
        return a < b ? yes : no;
    }

    public static int ifLess(float a, float b, int yes, int no) {
        return a < b ? yes : no;
    }

    public static float ifLess(int a, int b, float yes, float no) {
        return a < b ? yes : no;
    }

    public static int ifLess(int a, int b, int yes, int no) {
        return a < b ? yes : no;
    }

    public static float ifAtMost(float a, float b, float yes, float no) {
        return a <= b ? yes : no;
    }

    public static int ifAtMost(float a, float b, int yes, int no) {
        return a <= b ? yes : no;
    }

    public static float ifEqual(float a, float b, float yes, float no) {
        return a == b ? yes : no;
    }

    public static int ifEqual(float a, float b, int yes, int no) {
        return a == b ? yes : no;
    }

    public static float ifEqual(int a, int b, float yes, float no) {
        return a == b ? yes : no;
    }

    public static int ifEqual(int a, int b, int yes, int no) {
        return a == b ? yes : no;
    }
}
