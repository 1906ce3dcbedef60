package dev.rosin.testkit;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Phase;
import dev.rosin.api.Port;
import dev.rosin.api.Range;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import dev.rosin.compiler.Program;
import dev.rosin.compiler.code.Bytecode;
import dev.rosin.compiler.code.Code;
import dev.rosin.compiler.code.Lanes;
import dev.rosin.compiler.code.Layout;
import dev.rosin.compiler.code.VectorApi;
import dev.rosin.compiler.code.Workspace;
import dev.rosin.engine.Backend;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Scheduler;
import dev.rosin.song.Song;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What every module must do, whatever it is for. The module is called {@code it} and is played by three notes: audio
 * inputs get a chord of sines, gates the note's gate, and an input named {@code frequency} its pitch. A module with
 * note ports gets the notes themselves, and pulses at its gates. A check that fails throws an {@link AssertionError}.
 */
public final class Conformance {
    private static final Song NOTES = new Song.Builder()
            .note(0, 0.04, 45, 100)
            .note(0.011, 0.04, 69, 60)
            .note(0.023, 0.04, 96, 127)
            .build();

    private static final double SHORT_SECONDS = 0.08;

    /** Long enough for a sound to come out of a transform of 4,096 samples. */
    private static final double TRANSFORMED_SECONDS = 0.17;

    private static final double TAIL_SECONDS = 20;
    private static final double NOTES_END_SECONDS = 8;
    private static final double[] BAND_EDGES = {0, 300, 1000, 3000, 10_000};

    /** Bands this far below the loudest are too faint to compare. */
    private static final double FAINT_DECIBELS = 35;

    private static final double RATE_TOLERANCE_DECIBELS = 2;

    private final ModuleType type;
    private final Declaration declaration;
    private final Consumer<Rig> setup;

    public Conformance(ModuleType type) {
        this(type, rig -> {});
    }

    /** {@code setup} gives {@code it} what it cannot do without, such as a file, or a choice to be tried. */
    public Conformance(ModuleType type, Consumer<Rig> setup) {
        this.type = type;
        this.setup = setup;
        declaration = type.declaration();
    }

    public void checkAll() {
        everyPortHasHelp();
        enginesAgree();
        extremesStayFinite();
        tailsStayCheap();
        ratesSoundAlike();
        everyNoteEnds();
    }

    public void everyPortHasHelp() {
        for (Port port : declaration.ports()) {
            require(!port.help().isBlank(), "its port " + port.name() + " has no help");
        }
    }

    /** The interpreter on the graph as it was built, and both compilers on the optimized one, give the same bits. */
    public void enginesAgree() {
        Rig rig = played(declaration.ports(Output.class));
        Program program = rig.compile();
        boolean transforms = program.blueprint().graph().stores().buffers().stream()
                .anyMatch(buffer -> buffer.routine().isPresent());
        double seconds = transforms ? TRANSFORMED_SECONDS : SHORT_SECONDS;
        Take oracle = rig.engine(Backend.INTERPRETER, 0).play(program.unoptimized(), NOTES, seconds);
        for (Backend backend :
                VectorApi.widest() > 0 ? List.of(Backend.SCALAR, Backend.VECTOR) : List.of(Backend.SCALAR)) {
            // Each compiles afresh, which shows that a second build repeats the first.
            Take take = rig.engine(backend, 0).play(NOTES, seconds);
            require(
                    Arrays.equals(take.left().samples(), oracle.left().samples()),
                    "the " + backend + " engine differs");
        }
    }

    /** Each knob at either end, all of them there at once, and each swept from end to end at audio rate. */
    public void extremesStayFinite() {
        List<Knob> knobs = declaration.ports(Knob.class);
        List<Output> outputs = declaration.ports(Output.class);
        Rig allLow = played(outputs);
        Rig allHigh = played(outputs);
        for (Knob knob : knobs) {
            String port = "it." + knob.name();
            Range range = knob.range();
            allLow.set(port, range.min());
            allHigh.set(port, range.max());
            staysFinite(played(outputs).set(port, range.min()), knob.name() + " at its lowest");
            staysFinite(played(outputs).set(port, range.max()), knob.name() + " at its highest");
            if (!(type instanceof Scheduler)) {
                Rig swept = played(outputs).formula("sweep", (c, in) -> sine(c, "sweep", 3001));
                swept.set(port, (range.min() + range.max()) / 2).cable("sweep.out", port, range.max() - range.min());
                staysFinite(swept, knob.name() + " swept at audio rate");
            }
        }
        staysFinite(allLow, "every knob at its lowest");
        staysFinite(allHigh, "every knob at its highest");
    }

    /** Compiled code does the same operations for every sample, so only denormal numbers could make a tail dearer. */
    public void tailsStayCheap() {
        if (type instanceof Scheduler) {
            return;
        }
        Rig rig = new Rig().source("notes", 0.2, t -> t < 0.1 ? 1 : 0);
        rig.formula("tone", (c, in) -> chord(c).times(in)).cable("notes.out", "tone.in");
        Program program =
                patched(rig, "notes.out", declaration.ports(Output.class)).compile();
        Layout layout = program.layout(program.sections().get(0), 1);
        Code code = Bytecode.scalar(layout);
        Workspace workspace = program.newWorkspace();
        Lanes state = layout.newLanes(0);
        state.reset(0, 0);
        code.prepare(workspace, state, 0);
        for (; workspace.frame < TAIL_SECONDS * program.rate(); workspace.frame += Plan.FRAMES) {
            code.run(workspace, state, 1, 0, Plan.FRAMES);
            require(isNormal(state.floats) && isNormal(workspace.buses), "its tail goes denormal");
        }
        require(isNormal(state.rings), "a delay line goes denormal in its tail");
    }

    /** Each output has the same level in each of four bands up to 10 kHz, at 44.1 and at 96 kHz. */
    public void ratesSoundAlike() {
        Song held = new Song.Builder().note(0, 1, 57, 100).build();
        List<Output> outputs = declaration.ports(Output.class);
        for (List<Output> heard : outputs.isEmpty()
                ? List.of(outputs)
                : outputs.stream().map(List::of).toList()) {
            // A pulse that lasts one sample is shorter at a higher rate, as it must be.
            if (heard.stream().anyMatch(output -> output.unit() == Unit.SAMPLES)) {
                continue;
            }
            double[] low = bands(played(heard).rate(44_100).play(held, 1).left());
            double[] high = bands(played(heard).rate(96_000).play(held, 1).left());
            double faint = Math.max(Arrays.stream(low).max().orElseThrow() - FAINT_DECIBELS, -100);
            for (int band = 0; band < low.length; band++) {
                require(
                        Math.max(low[band], high[band]) < faint
                                || Math.abs(low[band] - high[band]) <= RATE_TOLERANCE_DECIBELS,
                        heard.stream().map(Output::name).toList() + " above " + BAND_EDGES[band] + " Hz is at "
                                + Math.round(low[band]) + " dB at 44.1 kHz and " + Math.round(high[band])
                                + " dB at 96 kHz");
            }
        }
    }

    /**
     * A note that a module starts has ended soon after its keys are up and its gates closed, however its knobs move.
     */
    public void everyNoteEnds() {
        if (!handlesNotes()) {
            return;
        }
        Song.Builder keys = new Song.Builder();
        for (int i = 0; i < 12; i++) {
            keys.note(0.06 * i, 0.1 + 0.05 * (i % 5), 48 + i * 7 % 11, 100, 1 + i % 2);
        }
        Rig rig = played(declaration.ports(Output.class)).formula("sweep", (c, in) -> sine(c, "sweep", 3));
        for (Knob knob : declaration.ports(Knob.class)) {
            rig.cable(
                    "sweep.out",
                    "it." + knob.name(),
                    (knob.range().max() - knob.range().min()) / 4);
        }
        for (PlayedNote note : rig.notes(keys.build(), NOTES_END_SECONDS)) {
            require(
                    note.start() > NOTES_END_SECONDS / 2 || Double.isFinite(note.end()),
                    "it never ends its note on key " + note.key());
        }
    }

    private boolean handlesNotes() {
        return !(type instanceof Scheduler) && declaration.ports().stream().anyMatch(Port::carriesNotes);
    }

    private Rig played(List<Output> heard) {
        if (handlesNotes()) {
            Rig once = new Rig().source("pulses", 1, t -> t < 0.9 && t % 0.1 < 0.05 ? 1 : 0);
            return patched(once.formula("tone", (c, in) -> chord(c)), "pulses.out", heard);
        }
        Rig rig = new Rig().add("notes", "scheduler");
        rig.formula("tone", (c, in) -> chord(c).times(in)).cable("notes.envelope", "tone.in");
        patched(rig, "notes.gate", heard);
        if (declaration.port("frequency").orElse(null) instanceof Input) {
            rig.cable("notes.frequency", "it.frequency");
        }
        return rig;
    }

    /** Its outputs go through an amplifier in the voices, so that even a module with no inputs is in the lanes. */
    private Rig patched(Rig rig, String gate, List<Output> heard) {
        rig.add("it", type).perVoice("it").formula("sum", (c, in) -> in).cable(gate, "sum.in", 0);
        for (Input input : declaration.ports(Input.class)) {
            if (input.carriesNotes() && handlesNotes()) {
                rig.keys("it." + input.name());
            } else if (input.range().unit() == Unit.AUDIO || input.range().unit() == Unit.GATE) {
                rig.cable(input.range().unit() == Unit.GATE ? gate : "tone.out", "it." + input.name());
            }
        }
        for (Output output : heard) {
            if (type instanceof Scheduler) {
                rig.listen("it." + output.name());
            } else if (output.carriesNotes()) {
                rig.listenToNotes("it." + output.name()).cable(Rig.NOTE_PROBE + ".tone", "sum.in");
            } else {
                rig.cable("it." + output.name(), "sum.in");
            }
        }
        setup.accept(rig.listen("sum.out"));
        return rig;
    }

    private void staysFinite(Rig rig, String when) {
        require(rig.play(NOTES, 0.25).warnings().isEmpty(), "it runs away with " + when);
    }

    private static Signal chord(Circuit c) {
        return sine(c, "low", 187)
                .plus(sine(c, "middle", 1330).times(0.5))
                .plus(sine(c, "high", 5170).times(0.25))
                .times(0.4);
    }

    private static Signal sine(Circuit c, String name, double hertz) {
        return Maths.sinCycles(Phase.fraction(Phase.running(c, name, Signal.of(hertz))));
    }

    private static double[] bands(Wave wave) {
        Spectrum spectrum = wave.spectrum();
        return IntStream.range(1, BAND_EDGES.length)
                .mapToDouble(edge -> spectrum.band(BAND_EDGES[edge - 1], BAND_EDGES[edge]))
                .toArray();
    }

    private static boolean isNormal(float[] values) {
        for (float value : values) {
            if (value != 0 && Math.abs(value) < Float.MIN_NORMAL) {
                return false;
            }
        }
        return true;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(declaration.type() + ": " + otherwise);
        }
    }
}
