package dev.rosin.term;

/** What a table's look-ups read. Nothing writes to the values, so every program that uses them can share them. */
public final class TableValues {
    private final float[] values;

    public TableValues(float[] values) {
        this.values = values;
    }

    public float[] values() {
        return values;
    }
}
