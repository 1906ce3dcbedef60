package dev.rosin.engine.notes;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Blueprint;
import dev.rosin.compiler.build.Feed;
import dev.rosin.compiler.build.NoteRouting;
import dev.rosin.compiler.build.Voices;
import dev.rosin.engine.Block;
import dev.rosin.engine.TimedMessages;
import dev.rosin.plan.Plan;
import org.jspecify.annotations.Nullable;

/** All the ends of one processor's note cables. The thread that renders owns it. */
public final class NoteCables {
    private final NoteRouting routing;
    private final float[] buses;
    private final int feedBus;
    private final int[] midiOutBuses;
    private final TimedMessages midiOut = new TimedMessages();

    /** By scope. A scheduler with no note cable has no planner here. */
    private final @Nullable CablePlanner[] planners;

    private final int[] plannerBuses;
    private @Nullable NoteSource source;
    private SoundingNotes sent = new SoundingNotes();
    private boolean endsSent;
    private long notes;
    private long stolen;

    /** {@code followsKeys} keeps track of MIDI's notes even if no module asks for them, since one may after an edit. */
    public NoteCables(Program program, float[] buses, boolean followsKeys) {
        Blueprint blueprint = program.blueprint();
        routing = blueprint.notes();
        this.buses = buses;
        int feed = blueprint.feeds().indexOf(new Feed(Feed.Origin.NOTES, 0, 0));
        feedBus = feed < 0 ? -1 : Blueprint.FIRST_FEED_BUS + feed;
        source = feed >= 0 || followsKeys ? new NoteSource(program.rate()) : null;
        midiOutBuses = routing.midiOut().stream().mapToInt(Integer::intValue).toArray();
        planners = new CablePlanner[blueprint.voices().size()];
        plannerBuses = new int[planners.length];
        routing.schedulers().forEach((scope, bus) -> {
            planners[scope] = new CablePlanner(blueprint.voices().get(scope));
            plannerBuses[scope] = bus;
        });
    }

    /** Puts MIDI's notes on their bus, before the graph runs. */
    public void begin(Block block) {
        if (source != null) {
            float[] codes = source.codes(block);
            if (feedBus >= 0) {
                System.arraycopy(codes, 0, buses, feedBus * Plan.FRAMES, Plan.FRAMES);
            }
        }
    }

    /** A scheduler's plans: that of its note cable if it has one, and else those that are given. */
    public Plan[] plans(int scope, Block block, Plan[] otherwise) {
        CablePlanner cabled = planners[scope];
        if (cabled == null) {
            return otherwise;
        }
        notes -= cabled.planner().notes();
        stolen -= cabled.planner().stolen();
        Plan[] plans = cabled.plan(block, buses, plannerBuses[scope]);
        notes += cabled.planner().notes();
        stolen += cabled.planner().stolen();
        return plans;
    }

    /** The note messages that the last block sent to the MIDI output. Take them once for each block, or never. */
    public TimedMessages takeMidiOut() {
        midiOut.clear();
        if (endsSent) {
            sent.endAll(midiOut);
            endsSent = false;
        }
        for (int bus : midiOutBuses) {
            sent.read(buses, bus, midiOut);
        }
        return midiOut;
    }

    /** The note-ons that the schedulers have taken from cables. */
    public long notes() {
        return notes;
    }

    public long stolen() {
        return stolen;
    }

    /** Sets a scheduler's knobs, for the notes of its cable. */
    public void turn(int scope, float[] knobs) {
        CablePlanner cabled = planners[scope];
        if (cabled != null) {
            Voices.turn(cabled.planner(), knobs);
        }
    }

    /** Lets go of MIDI's keys, and ends every note that has left the graph. */
    public void letGo() {
        if (source != null) {
            source.letGo();
        }
        endAll();
    }

    /** Ends every note that has left the graph, for when its modules will not. */
    public void endAll() {
        endsSent = true;
        for (CablePlanner cabled : planners) {
            if (cabled != null) {
                cabled.endAll();
            }
        }
    }

    /** Whether the other's modules would end the notes that these have started. */
    public boolean hasShapeOf(NoteCables other) {
        return routing.shape().equals(other.routing.shape());
    }

    /** Goes on with the notes of a scheduler of another processor. */
    public void takeOver(NoteCables old, int oldScope, int scope) {
        planners[scope] = old.planners[oldScope];
    }

    /** Goes on from another processor. If the modules start afresh, all notes end, and the keys are struck again. */
    public void takeOver(NoteCables old, boolean afresh) {
        source = old.source == null ? source : old.source;
        sent = old.sent;
        endsSent = old.endsSent;
        if (afresh) {
            endAll();
            if (source != null) {
                source.strikeAgain();
            }
        }
    }
}
