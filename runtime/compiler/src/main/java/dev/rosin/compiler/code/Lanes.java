package dev.rosin.compiler.code;

import dev.rosin.compiler.graph.LaneInput;
import dev.rosin.compiler.graph.Stores;
import dev.rosin.compiler.graph.Type;
import java.util.Arrays;
import java.util.function.Predicate;

/** The state of one group of voices, as its {@link Layout} arranges it. The thread that renders owns it. */
public final class Lanes {
    /** Read by generated code, as are the next three. */
    public final float[] floats;

    public final int[] ints;
    public final float[] rings;

    /** The mix column of the first lane. */
    public final int column;

    /** A bit for each lane of which {@link Steady} is known to hold. */
    int steady;

    private final int lanes;
    private final Layout.CellSlot[] cells;
    private final Layout.Ring[] lines;
    private final Layout.Run[] buffers;
    private final int[] floatCells;
    private final int[] meters;
    private final int oversampling;

    Lanes(Layout layout, int floatSlots, int intSlots, int ringSlots, int column) {
        lanes = layout.lanes();
        floats = new float[floatSlots * lanes];
        ints = new int[intSlots * lanes];
        rings = new float[Math.multiplyExact(ringSlots, lanes)];
        this.column = column;
        cells = layout.cells().toArray(Layout.CellSlot[]::new);
        lines = layout.rings().toArray(Layout.Ring[]::new);
        buffers = layout.buffers().toArray(Layout.Run[]::new);
        floatCells = offsets(cell -> cell.type() == Type.FLOAT);
        meters = offsets(cell -> cell.use() == Stores.Use.METER);
        oversampling = layout.timing().oversampling();
    }

    /** How many lanes it has, and so how far apart one lane's slots are. */
    public int count() {
        return lanes;
    }

    /** Gives a lane fresh state, for a start at this frame of song time. */
    public void reset(int lane, int frame) {
        steady &= ~(1 << lane);
        for (Layout.CellSlot place : cells) {
            if (place.cell().type() == Type.FLOAT) {
                set(place.slot(), lane, Float.intBitsToFloat(place.cell().initial()));
            } else {
                ints[place.slot() * lanes + lane] = place.cell().initial();
            }
        }
        for (Layout.Ring ring : lines) {
            int before = (frame * oversampling - 1) & (ring.size() - 1);
            rings[((int) ring.first() + before) * lanes + lane] = 0;
        }
        for (Layout.Run buffer : buffers) {
            Arrays.fill(rings, start(buffer, lane), start(buffer, lane) + buffer.length(), 0);
        }
    }

    public void set(int slot, int lane, float value) {
        floats[slot * lanes + lane] = value;
    }

    public float get(int slot, int lane) {
        return floats[slot * lanes + lane];
    }

    /** Reads the floats whose bits are in some integer slots of a lane. */
    public void read(int lane, int[] slots, float[] values) {
        for (int i = 0; i < slots.length; i++) {
            values[i] = Float.intBitsToFloat(ints[slots[i] * lanes + lane]);
        }
    }

    /** The largest magnitude that a lane has offered to a mix since the last call, or NaN. */
    public float takePeak(int lane) {
        int peak = 0;
        for (int meter : meters) {
            peak = Math.max(peak, ints[meter + lane]);
            ints[meter + lane] = 0;
        }
        return Float.intBitsToFloat(peak);
    }

    public boolean isFinite(int lane) {
        float zeroOrNaN = 0;
        for (int cell : floatCells) {
            zeroOrNaN += floats[cell + lane] * 0;
        }
        return zeroOrNaN == 0;
    }

    /** Where a lane ran away: the index of its first cell that is not finite, or of its largest huge one, or -1. */
    public int wildestCell(int lane) {
        int wildest = -1;
        float largest = LaneInput.RUNAWAY / 1e6f;
        for (int i = 0; i < cells.length; i++) {
            float magnitude = cells[i].cell().type() == Type.FLOAT ? Math.abs(get(cells[i].slot(), lane)) : 0;
            if (!Float.isFinite(magnitude)) {
                return i;
            }
            if (magnitude > largest) {
                largest = magnitude;
                wildest = i;
            }
        }
        return wildest;
    }

    private int[] offsets(Predicate<Stores.Cell> which) {
        return Arrays.stream(cells)
                .filter(place -> which.test(place.cell()))
                .mapToInt(place -> place.slot() * lanes)
                .toArray();
    }

    /** Takes all lanes of some slots from another group, which has as many lanes. */
    public void copySlots(Lanes from, Type type, int fromSlot, int toSlot, int count) {
        if (type == Type.FLOAT) {
            System.arraycopy(from.floats, fromSlot * lanes, floats, toSlot * lanes, count * lanes);
        } else {
            System.arraycopy(from.ints, fromSlot * lanes, ints, toSlot * lanes, count * lanes);
        }
    }

    /** Takes as much of a delay line's past as fits, up to this frame of song time. */
    public void copyRing(Lanes from, Layout.Ring source, Layout.Ring target, int frame) {
        int size = Math.min(source.size(), target.size());
        int now = frame * oversampling;
        // Both sizes are powers of two, so both rings wrap only where the smaller does.
        int newer = now & (size - 1);
        copyRun(from, source, target, now - newer, newer);
        copyRun(from, source, target, now - size, size - newer);
    }

    /** Takes as much of a buffer as fits, in all lanes. */
    public void copyBuffer(Lanes from, Layout.Run source, Layout.Run target) {
        int size = Math.min(source.area().size(), target.area().size());
        for (int lane = 0; lane < lanes; lane++) {
            System.arraycopy(from.rings, start(source, lane), rings, start(target, lane), size);
        }
    }

    /** Where a lane's buffer starts in {@link #rings}. */
    int start(Layout.Run buffer, int lane) {
        return (int) buffer.first() * lanes + lane * buffer.length();
    }

    private void copyRun(Lanes from, Layout.Ring source, Layout.Ring target, int time, int count) {
        int origin = (int) source.first() + (time & (source.size() - 1));
        int destination = (int) target.first() + (time & (target.size() - 1));
        System.arraycopy(from.rings, origin * lanes, rings, destination * lanes, count * lanes);
    }
}
