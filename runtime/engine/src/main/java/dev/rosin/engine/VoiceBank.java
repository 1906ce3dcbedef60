package dev.rosin.engine;

import dev.rosin.compiler.Program;
import dev.rosin.compiler.build.Voices;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.compiler.graph.Kind;
import dev.rosin.compiler.graph.Section;
import dev.rosin.plan.Part;
import dev.rosin.plan.Plan;
import dev.rosin.song.Midi;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one scheduler's voices: it gives each planned note a lane, and applies each event at its sample. A new note
 * takes the first lane that is free, which keeps the voices packed into few groups.
 */
final class VoiceBank implements Runner {
    private static final double RAMP_SECONDS = 0.004;

    /** A turned knob has every voice prepared again at each step, so with more voices the steps are longer. */
    private static final int VOICES_A_FRAME_OF_STEP = 4;

    private static final int LONGEST_TURNING_STEP = 16;

    /** Each run of this many rows is dealt out to two shares. Summing a share costs half as much as a cheap row. */
    private static final int ROWS_A_PAIR = 16;

    private final Layout layout;
    private final Knobs knobs;
    private final Supplier<Code> coder;
    private final Voices scheduler;
    private final int scope;
    private final Mixdown mixdown;
    private final Runaways runaways;
    private final ChannelStrips strips = new ChannelStrips();
    private final int rampBlocks;
    private final int notesPerPlan;
    private final long operationsARow;
    private final boolean hearsBuses;
    private final Share[] shares;
    private final Share[] busy;
    private final Row[] rows;

    /** The voice that each note was last given. It may have lost it since. */
    private final int[] voiceOfNote;

    private final int[] cursors = new int[Machine.PLANNERS];
    private Plan[] plans = Block.NO_PLANS;

    /** How many blocks its shares have rendered at once, and which of those the machine is at. */
    private int stretch;

    private int served;
    private int survivors;
    private int busyCount;
    private boolean tookOver;
    private boolean equipped;
    private @Nullable Code plainCode;

    /** The blocks that it has played, for each voice beyond the first. Only the thread that renders writes it. */
    private volatile long work;

    private int turnedUpTo;
    private int newest;

    VoiceBank(Program program, Section section, Layout layout, Supplier<Code> coder, Workspace workspace, Knobs knobs) {
        this.coder = coder;
        this.layout = layout;
        this.knobs = knobs;
        scope = section.scope();
        scheduler = program.blueprint().voices().get(scope);
        Part part = scheduler.part();
        mixdown = new Mixdown(section.mixes(), part.oversampling(), workspace);
        runaways = new Runaways(layout, Runaways.sourceOf(layout.graph(), Kind.ACCUMULATE));
        rampBlocks = (int) Math.ceil(RAMP_SECONDS * program.rate() / Plan.FRAMES) + 1;
        notesPerPlan = Plan.notes(part);
        operationsARow = (long) layout.graph().nodes().size() * layout.timing().samples();
        hearsBuses = !layout.graph().where(node -> node.kind() == Kind.BUS).isEmpty();
        voiceOfNote = new int[Machine.PLANNERS * notesPerPlan];
        int patience = Machine.patience(program, scope) / Plan.FRAMES + 1;
        Row.Common common = new Row.Common(layout, strips, runaways, patience, notesPerPlan);
        int rowCount = capacity(part) / Row.VOICES;
        int[] sizes = new int[Math.max(shareOf(rowCount - 1), shareOf(Math.max(0, rowCount - 2))) + 1];
        IntStream.range(0, rowCount).forEach(row -> sizes[shareOf(row)]++);
        int samples = section.mixes().size() * layout.timing().samples();
        shares = Arrays.stream(sizes)
                .mapToObj(size -> new Share(common, workspace, new VoiceCode(), size, samples))
                .toArray(Share[]::new);
        busy = new Share[shares.length];
        rows = new Row[rowCount];
        Arrays.setAll(rows, row -> shares[shareOf(row)].row(row % ROWS_A_PAIR / 2));
    }

    /** Lanes for a part: a chord may steal every voice at once, and each stolen one fades in a spare. */
    static int capacity(Part part) {
        return (2 * part.voices() + Row.VOICES - 1) / Row.VOICES * Row.VOICES;
    }

    /** How many voices went on after the last block. */
    int liveVoices() {
        return survivors;
    }

    Voices scheduler() {
        return scheduler;
    }

    int shareCount() {
        return shares.length;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Lanes> groups() {
        return Arrays.stream(rows).flatMap(row -> row.groups().stream()).toList();
    }

    @Override
    public synchronized Code plainCode() {
        if (plainCode == null) {
            plainCode = coder.get();
        }
        return plainCode;
    }

    /** Makes its code, which takes milliseconds. Otherwise its first note does. */
    void equip() {
        for (Share share : shares) {
            share.code().equip(plainCode());
        }
        equipped = true;
    }

    long work() {
        return work;
    }

    boolean isLive(int group) {
        int perRow = Row.VOICES / layout.lanes();
        return rows[group / perRow].liveLanes(group % perRow) != 0;
    }

    /** Takes the notes of the same part in another program. The caller then copies the state that is kept. */
    void takeOver(VoiceBank old, int songFrame) {
        System.arraycopy(old.voiceOfNote, 0, voiceOfNote, 0, voiceOfNote.length);
        newest = old.newest;
        tookOver = true;
        for (int row = 0; row < rows.length; row++) {
            rows[row].takeOver(old.rows[row], songFrame);
        }
    }

    /** Between blocks, fades out the notes of one planner, which will say no more about them. */
    void cutNotesOf(int planner) {
        for (int v = nextLive(0); v >= 0; v = nextLive(v + 1)) {
            if (voice(v).note() / notesPerPlan == planner) {
                rows[v / Row.VOICES].cut(v % Row.VOICES, rampBlocks);
            }
        }
    }

    ChannelStrips strips() {
        return strips;
    }

    /** Any thread may hand over vector code, or take it away. */
    void adopt(VoiceCode.@Nullable Fast vector) {
        for (Share share : shares) {
            share.code().adopt(vector);
        }
    }

    boolean hasVectorCode() {
        return shares[0].code().hasVectorCode();
    }

    @Override
    public List<String> takeRunaways() {
        return runaways.take();
    }

    /**
     * Plays a block's events, and posts the rest of the block to the crew. {@link #finish} follows their work. Voices
     * that hear nothing from outside go on through the calm blocks that follow, so that threads meet less often.
     */
    void begin(Block block, Plan[][] allPlans, Crew crew) {
        if (++served < stretch) {
            return;
        }
        served = 0;
        stretch = hearsBuses ? 1 : 1 + block.calm();
        plans = allPlans[scope];
        boolean wasBusy = busyCount > 0 || tookOver;
        busyCount = 0;
        tookOver = false;
        if (!wasBusy && block.controls() == 0 && nothingIsPlanned()) {
            return;
        }
        for (Share share : shares) {
            share.begin((int) block.start(), plans, stretch);
        }
        Arrays.fill(cursors, 0);
        turnedUpTo = 0;
        int control = 0;
        for (int frame = nextFrame(block, control); frame < Plan.FRAMES; frame = nextFrame(block, control)) {
            turnUpTo(frame);
            for (; block.frame(control) == frame; control++) {
                control(block.control(control), frame);
            }
            for (int p = 0; p < plans.length; p++) {
                for (; cursors[p] < plans[p].size() && plans[p].frame(cursors[p]) == frame; cursors[p]++) {
                    apply(plans[p], cursors[p], p * notesPerPlan);
                }
            }
        }
        turnUpTo(Plan.FRAMES);
        long before = work;
        work = before + (long) stretch * Math.max(0, countVoices() - 1);
        for (Share share : shares) {
            int busyRows = share.busyRows();
            if (busyRows > 0) {
                busy[busyCount++] = share;
                crew.post(share, stretch * busyRows * operationsARow);
            }
        }
    }

    /** Puts the block's mixes on their buses. */
    void finish() {
        int playing = 0;
        survivors = 0;
        for (int i = 0; i < busyCount; i++) {
            if (busy[i].playedIn(served)) {
                survivors += busy[i].survivors(served);
                busy[playing++] = busy[i];
            }
        }
        busyCount = playing;
        mixdown.add(busy, busyCount, served);
    }

    private int countVoices() {
        int count = 0;
        for (Share share : shares) {
            count += share.liveVoices();
        }
        return count;
    }

    private static int shareOf(int row) {
        return row / ROWS_A_PAIR * 2 + row % 2;
    }

    private boolean nothingIsPlanned() {
        for (Plan plan : plans) {
            if (plan.size() > 0) {
                return false;
            }
        }
        return true;
    }

    private int nextFrame(Block block, int control) {
        int frame = block.frame(control);
        for (int p = 0; p < plans.length; p++) {
            frame = cursors[p] < plans[p].size() ? Math.min(frame, plans[p].frame(cursors[p])) : frame;
        }
        return frame;
    }

    private void control(int message, int frame) {
        if (!ChannelStrips.heeds(message)) {
            return;
        }
        int channel = Midi.channel(message);
        // The notes that are waiting to be rendered started before this message.
        for (int v = nextOn(channel, 0); v >= 0; v = nextOn(channel, v + 1)) {
            rowAt(v, frame);
        }
        strips.apply(message);
        for (int v = nextOn(channel, 0); v >= 0; v = nextOn(channel, v + 1)) {
            voice(v).aim(strips, frame, rampBlocks);
        }
    }

    private void apply(Plan plan, int event, int firstNote) {
        Plan.Kind kind = plan.kind(event);
        int frame = plan.frame(event);
        int detail = plan.detail(event);
        int note = firstNote + plan.note(event);
        int v = voiceOfNote[note];
        if (kind == Plan.Kind.START) {
            start(note, detail, frame).follow(plan, plan.note(event));
        } else if (kind == Plan.Kind.SILENCE) {
            for (v = nextOn(detail, 0); v >= 0; v = nextOn(detail, v + 1)) {
                rowAt(v, frame).cut(v % Row.VOICES, rampBlocks);
            }
        } else if (voice(v).status() == Voice.Status.PLANNED && voice(v).note() == note) {
            if (kind == Plan.Kind.SET) {
                rowAt(v, frame).set(v % Row.VOICES, detail, plan.value(event));
            } else if (kind == Plan.Kind.CUT) {
                rowAt(v, frame).cut(v % Row.VOICES, rampBlocks);
            } else {
                // The end changes no sample, but the voice must have this block's envelope first.
                rowAt(v, 0).ring(v % Row.VOICES);
            }
        }
    }

    private Voice start(int note, int channel, int frame) {
        if (!equipped) {
            equip();
        }
        int v = bestLane();
        rowAt(newest, frame).voice(newest % Row.VOICES).setTapped(false);
        rowAt(v, frame).start(v % Row.VOICES, note, channel);
        voice(v).setTapped(true);
        voiceOfNote[note] = v;
        newest = v;
        return voice(v);
    }

    /** The first that is free; or else the quietest that is only ringing out, or the quietest that is fading. */
    private int bestLane() {
        for (int row = 0; row < rows.length; row++) {
            int column = Integer.numberOfTrailingZeros(~rows[row].live());
            if (column < Row.VOICES) {
                return row * Row.VOICES + column;
            }
        }
        int best = 0;
        for (int row = 1; row < rows.length; row++) {
            best = rows[row].leastClaim() < rows[best].leastClaim() ? row : best;
        }
        return best * Row.VOICES + rows[best].weakest();
    }

    /** All rows read the same parameters, so while a knob turns they go in step. */
    private void turnUpTo(int frame) {
        while (knobs.isTurning() && turnedUpTo < frame) {
            int voices = countVoices();
            int step = voices == 0 ? Plan.FRAMES : Math.min(LONGEST_TURNING_STEP, 1 + voices / VOICES_A_FRAME_OF_STEP);
            turnedUpTo = Math.min(frame, turnedUpTo + step);
            knobs.moveTo(turnedUpTo);
            for (Row row : rows) {
                if (row.live() != 0) {
                    row.changeAll();
                    row.renderUpTo(turnedUpTo, plans);
                }
            }
        }
    }

    /** A voice's row, rendered up to a frame. */
    private Row rowAt(int v, int frame) {
        Row row = rows[v / Row.VOICES];
        row.renderUpTo(frame, plans);
        return row;
    }

    private Voice voice(int v) {
        return rows[v / Row.VOICES].voice(v % Row.VOICES);
    }

    private int nextOn(int channel, int from) {
        int v = nextLive(from);
        while (v >= 0 && voice(v).channel() != channel) {
            v = nextLive(v + 1);
        }
        return v;
    }

    /** The first voice from this one on that is not free, or -1. */
    private int nextLive(int from) {
        int wanted = -1 << (from % Row.VOICES);
        for (int row = from / Row.VOICES; row < rows.length; row++, wanted = -1) {
            if ((rows[row].live() & wanted) != 0) {
                return row * Row.VOICES + Integer.numberOfTrailingZeros(rows[row].live() & wanted);
            }
        }
        return -1;
    }
}
