package dev.rosin.modules.loopcrossfader;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Looper;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Recording;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Component;

/**
 * Plays a recording's attack and then a loop with no seam, at any pitch. The loop is made while the patch is compiled,
 * so all that runs for each sample is a position on a {@link Tape} and the reading there.
 */
@Component
public final class LoopCrossfader implements ModuleType, Looper {
    /** A gate that opens while the last sound lingers waits this long, so that the sound can fade first. */
    private static final double DUCK_SECONDS = 0.003;

    /** A release ends at -100 dB. */
    private static final double SILENCE = 1e-5;

    static final Input FREQUENCY =
            Input.hertz("frequency", Pitch.MIDDLE_C).help("The pitch. At the root it plays as it was recorded.");
    static final Input GATE = Input.of("gate", Unit.GATE, 0, 1, 1)
            .help("Starts it from the attack each time it opens. With no cable it plays from a note's start on.");
    static final Knob RELEASE = Knob.seconds("release", 0, 60, 1)
            .help("The time in which it falls by 60 dB after the gate closes. It goes on looping meanwhile.");
    static final Option<Optional<Path>> FILE = Option.file("file").help("A WAV, AIFF, FLAC, Ogg or MP3 recording.");
    static final Option<OptionalDouble> ROOT = Option.number("root", Unit.HERTZ, 8, 20_000)
            .help("The recording's pitch. Unset, it is the file's own, unless that is plainly wrong, or is measured.");
    static final Option<OptionalDouble> START = Option.number("start", Unit.SECONDS, 0, 86_400)
            .help("Where the stretch to be looped starts. Unset, it is taken from the file, or found.");
    static final Option<OptionalDouble> END =
            Option.number("end", Unit.SECONDS, 0, 86_400).help("Where that stretch ends.");
    static final Option<Method> METHOD = Option.choice("method", Method.CROSSFADE)
            .help("Crossfade is the steadiest. Mirror plays forth and back, and meet also ebbs and swells.");
    static final Option<FadeCurve> CURVE = Option.choice("curve", FadeCurve.MATCHED)
            .help("The shape of the fades. Matched keeps what it mixes in phase, and the level even.");
    static final Option<String> SEQUENCE = Option.text("sequence")
            .help("Several stretches in place of one, in seconds and with their repeats: 0.2-0.6 x4, 1-1.8 x3.");
    static final Output OUT = Output.audio("out").help("The mean of the two sides.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    /** Every edit of a patch builds its modules again, and a tape takes a while to make. */
    private final Map<Recording, Map<Recipe, SoftReference<Tape>>> tapes = new WeakHashMap<>();

    @Override
    public Declaration declaration() {
        return Declaration.of("loop-crossfader", Family.SOURCE, "Sustains a recording as a loop with no seam.")
                .alsoCalled("sampler", "sample player", "loop")
                .ports(FREQUENCY, GATE, RELEASE, FILE, ROOT, START, END, METHOD, CURVE, SEQUENCE, OUT, LEFT, RIGHT)
                .plotOnFace();
    }

    @Override
    public Recording loop(Recording recording, Options options) {
        return Recipe.of(options).loop(recording);
    }

    @Override
    public void build(Circuit c) {
        Tape tape = tape(c.recording(FILE), Recipe.of(c::get));

        State wasOpen = c.state("open");
        State waiting = c.state("waiting");
        State level = c.state("level");
        Condition open = wasOpen.next(c.read(GATE).isHigh().toGate()).isHigh();
        Condition due =
                waiting.value().isHigh().or(open.and(wasOpen.value().isHigh().not()));
        Condition starts = due.and(level.value().atMost(0));
        waiting.next(due.and(starts.not()).toGate());

        Signal ducked = level.value().minus(1 / (DUCK_SECONDS * c.sampleRate())).max(0);
        Signal falling = level.value().timesPlus(Decay.share(c, c.read(RELEASE)).negate(), level.value());
        Signal released = falling.greaterThan(SILENCE).select(falling, Signal.of(0));
        Signal gain = level.next(starts.select(Signal.of(1), due.select(ducked, open.select(level.value(), released))));

        Tape.Reading reading = tape.play(c, c.read(FREQUENCY), starts);
        c.write(OUT, reading.mid().times(gain));
        c.write(LEFT, reading.left().times(gain));
        c.write(RIGHT, reading.right().times(gain));
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return Optional.of(SamplePlot.of(settings));
    }

    private synchronized Tape tape(Recording recording, Recipe recipe) {
        Map<Recipe, SoftReference<Tape>> made = tapes.computeIfAbsent(recording, first -> new HashMap<>());
        SoftReference<Tape> earlier = made.get(recipe);
        Tape tape = earlier == null ? null : earlier.get();
        if (tape == null) {
            tape = new Tape(recipe.loop(recording));
            made.put(recipe, new SoftReference<>(tape));
        }
        return tape;
    }
}
