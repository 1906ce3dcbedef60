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
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one scheduler's voices: it holds their code and their rows, has a crew render those in shares, and mixes them.
 */
final class VoiceBank implements Runner {
    /** How long a gain takes to move, and a stolen voice to fade. */
    private static final double RAMP_SECONDS = 0.004;

    private final Layout layout;
    private final Supplier<Code> coder;
    private final Voices scheduler;
    private final int scope;
    private final Mixdown mixdown;
    private final Runaways runaways;
    private final ChannelStrips strips = new ChannelStrips();
    private final long operationsARow;
    private final boolean hearsBuses;
    private final Share[] shares;
    private final Share[] busy;
    private final Rows rows;

    private final Dispatcher dispatcher;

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

    VoiceBank(Program program, Section section, Layout layout, Supplier<Code> coder, Workspace workspace, Knobs knobs) {
        this.coder = coder;
        this.layout = layout;
        scope = section.scope();
        scheduler = program.blueprint().voices().get(scope);
        Part part = scheduler.part();
        mixdown = new Mixdown(section.mixes(), part.oversampling(), workspace);
        runaways = new Runaways(layout, Runaways.sourceOf(layout.graph(), Kind.ACCUMULATE));
        operationsARow = (long) layout.graph().nodes().size() * layout.timing().samples();
        hearsBuses = !layout.graph().where(node -> node.kind() == Kind.BUS).isEmpty();
        int patience = Machine.patience(program, scope) / Plan.FRAMES + 1;
        int rampBlocks = (int) Math.ceil(RAMP_SECONDS * program.rate() / Plan.FRAMES) + 1;
        Row.Common common = new Row.Common(layout, runaways, patience, rampBlocks, Plan.notes(part));
        int samples = section.mixes().size() * layout.timing().samples();
        rows = new Rows(capacity(part) / Row.VOICES, common, workspace, samples);
        shares = rows.shares();
        busy = new Share[shares.length];
        dispatcher = new Dispatcher(rows, strips, knobs, common.notesPerPlan());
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
        return IntStream.range(0, rows.count())
                .mapToObj(rows::get)
                .flatMap(row -> row.groups().stream())
                .toList();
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
        return rows.get(group / perRow).liveLanes(group % perRow) != 0;
    }

    /** Takes the notes of the same part in another program. The caller then copies the state that is kept. */
    void takeOver(VoiceBank old, int songFrame) {
        dispatcher.takeOver(old.dispatcher, songFrame);
        tookOver = true;
    }

    /** Between blocks, fades out the notes of one planner, which will say no more about them. */
    void cutNotesOf(int planner) {
        dispatcher.cutNotesOf(planner);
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
     * Deals out a block's events, and posts the block to the crew. {@link #finish} follows their work. Voices
     * that hear nothing from outside go on through the calm blocks that follow, so that threads meet less often.
     */
    void begin(Block block, Plan[][] allPlans, Crew crew) {
        if (++served < stretch) {
            return;
        }
        served = 0;
        stretch = hearsBuses ? 1 : 1 + block.calm();
        Plan[] plans = allPlans[scope];
        boolean wasBusy = busyCount > 0 || tookOver;
        busyCount = 0;
        tookOver = false;
        if (!wasBusy && block.controls() == 0 && !hasEvents(plans)) {
            return;
        }
        if (!equipped && startsANote(plans)) {
            equip();
        }
        for (Share share : shares) {
            share.begin((int) block.start(), plans, stretch);
        }
        dispatcher.play(block, plans);
        long before = work;
        work = before + (long) stretch * Math.max(0, dispatcher.seats().voices() - 1);
        crew.expect(operationsARow * dispatcher.seats().rowsInUse() * stretch);
        for (Share share : shares) {
            if (share.isBusy()) {
                busy[busyCount++] = share;
                crew.post(share);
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

    private static boolean startsANote(Plan[] plans) {
        for (Plan plan : plans) {
            for (int event = 0; event < plan.size(); event++) {
                if (plan.kind(event) == Plan.Kind.START) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasEvents(Plan[] plans) {
        for (Plan plan : plans) {
            if (plan.size() > 0) {
                return true;
            }
        }
        return false;
    }
}
