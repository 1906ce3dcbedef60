package dev.rosin.modules.scheduler;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Unit;
import dev.rosin.plan.NoteValue;
import dev.rosin.plan.Part;
import dev.rosin.plan.Plan;
import dev.rosin.plan.Planner;
import dev.rosin.plan.Scheduler;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The module that turns MIDI into voices. */
@Component(name = "scheduler", service = ModuleType.class)
public final class NoteScheduler implements Scheduler {
    /** How keys share voices. */
    enum Mode {
        POLY,
        MONO,
        LEGATO
    }

    /** Which kind of General MIDI's parts it plays. */
    enum Parts {
        ALL,
        MELODIC,
        DRUMS
    }

    static final Input NOTES = Input.notes("notes")
            .help("With a cable, it plays these in place of MIDI's notes. Controllers, bend and pedals still count.");
    static final Knob ATTACK = Knob.seconds("attack", 0, 30, 0.005).help("The time of the straight rise to 1.");
    static final Knob DECAY =
            Knob.seconds("decay", 0, 60, 0.3).help("The time in which the gap to the sustain level falls by 60 dB.");
    static final Knob SUSTAIN = Knob.number("sustain", 0, 1, 1).help("The level while a key is held.");
    static final Knob RELEASE =
            Knob.seconds("release", 0, 60, 0.2).help("The time in which a released note falls by 60 dB.");
    static final Knob GLIDE = Knob.seconds("glide", 0, 10, 0)
            .help("The time of the slide from the note before. In legato mode only overlapping notes slide.");
    static final Knob DETUNE =
            Knob.of("detune", Unit.SEMITONES, 0, 1, 0.1).help("How far the outer voices of a unison are off pitch.");
    static final Knob SPREAD = Knob.number("spread", 0, 1, 0.5).help("How far a unison fans out in stereo.");

    /** The order in which {@link Planner#turn} counts them. */
    static final List<Knob> KNOBS = List.of(ATTACK, DECAY, SUSTAIN, RELEASE, GLIDE, DETUNE, SPREAD);

    static final Option<Integer> VOICES =
            Option.count("voices", 1, 1024, 16).help("The most notes at once. Past that, the quietest is stolen.");
    static final Option<Mode> MODE = Option.choice("mode", Mode.POLY)
            .help("Mono and legato play one key a channel. In legato, overlapping keys do not start a new note.");
    static final Option<Integer> UNISON = Option.count("unison", 1, 8, 1).help("Voices for each key.");
    static final Option<Set<Integer>> CHANNELS =
            Option.selection("channels", 1, 16).help("The MIDI channels that it plays, on every port; all if unset.");
    static final Option<Parts> PARTS = Option.choice("parts", Parts.ALL)
            .help("Whether it plays drum parts. Channel 10 is one, and a song can make or unmake others.");
    static final Option<Set<Integer>> PROGRAMS =
            Option.selection("programs", 1, 128).help("The MIDI programs that it plays, from 1; all if unset.");
    static final Option<Set<Integer>> KEYS =
            Option.selection("keys", 0, 127).help("The keys that it plays, with middle C at 60; all if unset.");
    static final Option<Set<Integer>> PROTECT =
            Option.selection("protect", 1, 16).help("Channels whose notes are stolen only if there is no other.");
    static final Option<String> CHOKE = Option.text("choke")
            .help("Groups of keys that cut each other off, as hi-hats do. For example: 42 44 46; 80 81.");
    static final Option<Integer> BEND_RANGE =
            Option.count("bend-range", 0, 96, 2).help("Semitones of pitch bend, until the song sets its own.");
    static final Option<Optional<Path>> TUNING =
            Option.file("tuning").help("A Scala scale (.scl). Without a mapping it starts at middle C.");
    static final Option<Optional<Path>> MAPPING = Option.file("mapping").help("A Scala keyboard mapping (.kbm).");
    static final Option<Boolean> MPE = Option.toggle("mpe", false)
            .help("MIDI Polyphonic Expression: each note has a channel of its own, and channel 1 acts on all.");
    static final Option<Integer> ENVELOPE_STEP = Option.oneOf("envelope-step", 8, 1, 2, 4, 8, 16, 32, Plan.FRAMES)
            .help("Samples between the envelope's planned values.");
    static final Option<Integer> OVERSAMPLE =
            Option.oneOf("oversample", 1, 1, 2, 4).help("Runs the voices 2 or 4 times as fast, for less aliasing.");

    static final Output FREQUENCY = Output.of("frequency", Unit.HERTZ).help("The pitch, with bend, tuning and glide.");
    static final Output GATE = Output.gate("gate").help("1 while a key or a pedal holds the note.");
    static final Output VELOCITY = Output.number("velocity").help("How hard the key was struck, from 0 to 1.");
    static final Output ENVELOPE = Output.number("envelope").help("The note's envelope, from 0 to 1.");
    static final Output KEY = Output.of("key", Unit.SEMITONES).help("The key's number, with middle C at 60.");
    static final Output PRESSURE = Output.number("pressure").help("Channel or key pressure, from 0 to 1.");
    static final Output MODWHEEL = Output.number("modwheel").help("The modulation wheel, from 0 to 1.");
    static final Output TIMBRE = Output.number("timbre").help("Controller 74, from 0 to 1. It starts in the middle.");

    static final Output EXPRESSION = Output.number("expression")
            .help("Controller 11, from 0 to 1, for the tone: the level follows it anyway. It starts at 1.");
    static final Output BREATH =
            Output.number("breath").help("Controller 2, from 0 to 1. Until that is first moved, it is the velocity.");
    static final Output PEDAL = Output.number("pedal").help("How far the sustain pedal is down, from 0 to 1.");
    static final Output REVERB_SEND =
            Output.number("reverb-send").help("Controller 91, from 0 to 1. It starts at 40 of 127.");
    static final Output CHORUS_SEND = Output.number("chorus-send").help("Controller 93, from 0 to 1.");
    static final Output PROGRAM =
            Output.number("program").help("The channel's program when the note started, from 1 to 128.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "scheduler", Family.NOTES, "Turns MIDI into voices. All that it feeds exists once for each.")
                .alsoCalled("keyboard", "voices", "polyphony", "midi to cv", "poly")
                .plotOnFace()
                .ports(NOTES)
                .ports(KNOBS.toArray(Knob[]::new))
                .ports(
                        VOICES,
                        MODE,
                        UNISON,
                        CHANNELS,
                        PARTS,
                        PROGRAMS,
                        KEYS,
                        PROTECT,
                        CHOKE,
                        BEND_RANGE,
                        TUNING,
                        MAPPING)
                .ports(MPE, ENVELOPE_STEP, OVERSAMPLE)
                .ports(FREQUENCY, GATE, VELOCITY, ENVELOPE, KEY, PRESSURE, MODWHEEL, TIMBRE)
                .ports(EXPRESSION, BREATH, PEDAL, REVERB_SEND, CHORUS_SEND, PROGRAM);
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return Optional.of(Plot.envelope(settings, ATTACK, DECAY, SUSTAIN, RELEASE));
    }

    @Override
    public void build(Circuit c) {
        c.write(FREQUENCY, NoteValue.FREQUENCY.signal());
        c.write(GATE, NoteValue.GATE.signal());
        c.write(VELOCITY, NoteValue.VELOCITY.signal());
        c.write(ENVELOPE, NoteValue.envelope());
        c.write(KEY, NoteValue.KEY.signal());
        c.write(PRESSURE, NoteValue.PRESSURE.signal());
        c.write(MODWHEEL, NoteValue.MODWHEEL.signal());
        c.write(TIMBRE, NoteValue.TIMBRE.signal());
        c.write(EXPRESSION, NoteValue.EXPRESSION.signal());
        c.write(BREATH, NoteValue.BREATH.signal());
        c.write(PEDAL, NoteValue.PEDAL.signal());
        c.write(REVERB_SEND, NoteValue.REVERB_SEND.signal());
        c.write(CHORUS_SEND, NoteValue.CHORUS_SEND.signal());
        c.write(PROGRAM, NoteValue.PROGRAM.signal());
    }

    @Override
    public Part part(Options options, double sampleRate) {
        return Policy.of(options, sampleRate);
    }
}
