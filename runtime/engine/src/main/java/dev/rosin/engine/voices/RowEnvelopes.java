package dev.rosin.engine.voices;

import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.plan.EnvelopeSegment;
import dev.rosin.plan.Plan;
import java.util.Arrays;

/** Puts the envelopes of a row's voices into their lanes, for each block. One thread at a time uses it. */
final class RowEnvelopes {
    private final Lanes[] groups;
    private final int lanes;
    private final int points;
    private final int notesPerPlan;
    private final EnvelopeSegment[] segments = new EnvelopeSegment[VoiceRow.VOICES];

    /** The note that each voice follows, as {@link VoiceAllocator} numbers them. */
    private final int[] notes = new int[VoiceRow.VOICES];

    /** A bit for each voice that plans still tell of, and for each that they have left since the last block. */
    private int planned;

    private int ended;

    /** A bit for each voice whose lane already has the one level that it keeps until the next plan. */
    private int flat;

    RowEnvelopes(Lanes[] groups, VoiceRow.Shared shared) {
        this.groups = groups;
        lanes = shared.layout().lanes();
        points = Plan.FRAMES / shared.layout().timing().envelopeStep() + 1;
        notesPerPlan = shared.notesPerPlan();
        Arrays.setAll(segments, column -> new EnvelopeSegment());
    }

    /** Has a voice follow a note, from this block on. */
    void start(int column, int note, Plan[] plans) {
        notes[column] = note;
        planned |= 1 << column;
        ended &= ~(1 << column);
        take(column / lanes, column % lanes, plans);
    }

    /** Keeps a voice's envelope where its plan left it, from the next block on. */
    void end(int column) {
        ended |= planned & (1 << column);
        planned &= ~(1 << column);
    }

    /** Goes on from where those of the same row in another program stand. */
    void takeOver(RowEnvelopes old) {
        planned = old.planned;
        ended = old.ended;
        System.arraycopy(old.notes, 0, notes, 0, notes.length);
        for (int column = 0; column < segments.length; column++) {
            segments[column].copy(old.segments[column]);
        }
    }

    /** Begins a block for the voices that have a bit. It has no plans if all notes only go on. */
    void begin(int live, Plan[] plans) {
        int moving = live & planned & ~(plans.length == 0 ? flat : 0);
        for (int group = 0; group < groups.length; group++) {
            int following = (moving >> (group * lanes)) & ((1 << lanes) - 1);
            for (int rest = following; rest != 0; rest &= rest - 1) {
                take(group, Integer.numberOfTrailingZeros(rest), plans);
            }
        }
        for (; ended != 0; ended &= ended - 1) {
            int column = Integer.numberOfTrailingZeros(ended);
            hold(groups[column / lanes], column % lanes);
        }
    }

    private void take(int group, int lane, Plan[] plans) {
        int column = group * lanes + lane;
        int first = Layout.FIRST_ENVELOPE_SLOT * lanes + lane;
        if (plans.length == 0) {
            flat |= segments[column].isFlat() ? 1 << column : 0;
            segments[column].goOn(points, groups[group].floats, first, lanes);
        } else {
            flat &= ~(1 << column);
            int planner = notes[column] < notesPerPlan ? 0 : 1;
            int note = notes[column] - planner * notesPerPlan;
            segments[column].follow(plans[planner], note, groups[group].floats, first, lanes);
        }
    }

    private void hold(Lanes state, int lane) {
        int last = Layout.FIRST_ENVELOPE_SLOT + points - 1;
        for (int slot = Layout.FIRST_ENVELOPE_SLOT; slot < last; slot++) {
            state.set(slot, lane, state.get(last, lane));
        }
    }
}
