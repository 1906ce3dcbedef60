package dev.rosin.plan;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * What one part's voices do during one block: events in time order, and the envelopes, which a {@link EnvelopeSegment}
 * reads. Plans are made once and reused. A planner fills one and then hands it to the renderer, so it has one owner at
 * a time.
 *
 * <p>A note has a number below {@link #notes} from its start until the end of the block in which it is dropped.
 */
public final class Plan {
    /** Frames in a block. Whatever is not sample-exact happens on this grid of song time. */
    public static final int FRAMES = 64;

    /** What an event does to its note. */
    public enum Kind {
        /**
         * Gives the note a fresh voice, on the channel in the event's detail. Channels are counted through all ports.
         */
        START,
        /** Sets the {@link NoteValue} in the event's detail. */
        SET,
        /** The same along a straight line, from where it is now to the end of the block. */
        RAMP,
        /** Answers the {@link NoteQuery} whose number is the event's detail. */
        ANSWER,
        /** The note's envelope has ended. Its voice rings on until it is silent. */
        END,
        /** The note is stolen or choked. Its voice fades within a few milliseconds. */
        CUT,
        /** Cuts every voice of the channel in the event's detail, those that are only ringing too. It has no note. */
        SILENCE
    }

    /** Numbers beyond twice the voices, so that a small part too can steal many times in one block. */
    private static final int SPARE_NOTES = 128;

    private static final int EVENTS_PER_NOTE = 24;
    private static final int NUMBERS_A_RULE = 4;
    private static final Kind[] KINDS = Kind.values();

    private final int points;
    private final float[] envelopes;
    private final double[] rules;
    private final Kind[] kinds;
    private final byte[] frames;
    private final byte[] details;
    private final short[] targets;
    private final float[] values;
    private final short[] shaped;
    private final boolean[] isShaped;
    private int size;
    private int shapedCount;

    /** An empty plan that suits a part. */
    public Plan(Part part) {
        points = FRAMES / part.envelopeStep() + 1;
        envelopes = new float[notes(part) * points];
        rules = new double[notes(part) * NUMBERS_A_RULE];
        int capacity = notes(part) * EVENTS_PER_NOTE;
        kinds = new Kind[capacity];
        frames = new byte[capacity];
        details = new byte[capacity];
        targets = new short[capacity];
        values = new float[capacity];
        shaped = new short[notes(part)];
        isShaped = new boolean[notes(part)];
    }

    /** How many note numbers a part has. */
    public static int notes(Part part) {
        return 2 * part.voices() + SPARE_NOTES;
    }

    public void clear() {
        size = 0;
        while (shapedCount > 0) {
            isShaped[shaped[--shapedCount]] = false;
        }
    }

    /** How many more events fit. */
    public int room() {
        return kinds.length - size;
    }

    public void add(int frame, Kind kind, int note, int detail, float value) {
        frames[size] = (byte) frame;
        kinds[size] = kind;
        targets[size] = (short) note;
        details[size] = (byte) detail;
        values[size] = value;
        size++;
    }

    /** Whether the part's notes, if it has any, only go on as before. */
    public boolean isEmpty() {
        return size == 0 && shapedCount == 0;
    }

    public int size() {
        return size;
    }

    public int frame(int event) {
        return frames[event];
    }

    public Kind kind(int event) {
        return kinds[event];
    }

    public int note(int event) {
        return targets[event];
    }

    public int detail(int event) {
        return Byte.toUnsignedInt(details[event]);
    }

    public float value(int event) {
        return values[event];
    }

    /** How many envelope values a note has in a block: one for each step, and one for the block's end. */
    public int points() {
        return points;
    }

    /** Where a planner writes envelopes: {@link #points} values for each note number in turn. */
    public float[] envelopes() {
        return envelopes;
    }

    /**
     * Says that a note's values for this block are written, as they must be in its first. Until a plan says so again,
     * the envelope goes on from {@code level}: at each step its distance from {@code goal} is multiplied by
     * {@code fall}, and then {@code rise} is added.
     */
    public void shaped(int note, double level, double goal, double fall, double rise) {
        shaped[shapedCount++] = (short) note;
        isShaped[note] = true;
        int at = note * NUMBERS_A_RULE;
        rules[at] = level;
        rules[at + 1] = goal;
        rules[at + 2] = fall;
        rules[at + 3] = rise;
    }

    boolean isShaped(int note) {
        return isShaped[note];
    }

    void tellRule(int note, EnvelopeSegment reader) {
        int at = note * NUMBERS_A_RULE;
        reader.set(rules[at], rules[at + 1], rules[at + 2], rules[at + 3]);
    }

    /** The most integers that {@link #pack} can give. */
    public int largestPacked() {
        return 2 + 2 * kinds.length + shaped.length * (1 + 2 * NUMBERS_A_RULE + points);
    }

    /** Gives only what is in use, as integers, so that a second of plans takes little room. */
    public void pack(IntConsumer out) {
        out.accept(size);
        for (int event = 0; event < size; event++) {
            out.accept(targets[event] << 20 | kinds[event].ordinal() << 16 | detail(event) << 8 | frames[event]);
            out.accept(Float.floatToRawIntBits(values[event]));
        }
        out.accept(shapedCount);
        for (int i = 0; i < shapedCount; i++) {
            out.accept(shaped[i]);
            for (int number = 0; number < NUMBERS_A_RULE; number++) {
                long bits = Double.doubleToRawLongBits(rules[shaped[i] * NUMBERS_A_RULE + number]);
                out.accept((int) (bits >> Integer.SIZE));
                out.accept((int) bits);
            }
            for (int point = 0; point < points; point++) {
                out.accept(Float.floatToRawIntBits(envelopes[shaped[i] * points + point]));
            }
        }
    }

    /** Becomes the plan that was packed. */
    public void unpack(IntSupplier in) {
        clear();
        for (int events = in.getAsInt(); events > 0; events--) {
            int head = in.getAsInt();
            add(
                    head & 0xFF,
                    KINDS[head >> 16 & 0xF],
                    head >>> 20,
                    head >> 8 & 0xFF,
                    Float.intBitsToFloat(in.getAsInt()));
        }
        for (int notes = in.getAsInt(); notes > 0; notes--) {
            int note = in.getAsInt();
            shaped(note, unpackDouble(in), unpackDouble(in), unpackDouble(in), unpackDouble(in));
            for (int point = 0; point < points; point++) {
                envelopes[note * points + point] = Float.intBitsToFloat(in.getAsInt());
            }
        }
    }

    private static double unpackDouble(IntSupplier in) {
        return Double.longBitsToDouble((long) in.getAsInt() << Integer.SIZE | Integer.toUnsignedLong(in.getAsInt()));
    }
}
