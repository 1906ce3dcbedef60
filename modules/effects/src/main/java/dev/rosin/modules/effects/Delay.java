package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Filters;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** A stereo echo. It reads between samples along a cubic, so a change of time bends the pitch as tape does. */
@Component
public final class Delay implements ModuleType {
    private static final double LONGEST_SECONDS = 4;

    /** A line that follows the song is long enough down to this tempo, in beats a minute. */
    private static final double SLOWEST_TEMPO = 30;

    /** The time constant with which the echo follows a change of tempo. A jump would click. */
    private static final double TEMPO_GLIDE_SECONDS = 0.03;

    /** With all of the feedback a steady sound piles up without end, so what goes round is held to +12 dB. */
    private static final double HEADROOM = 4;

    /** A cubic read needs this many samples past the longest time. */
    private static final int MARGIN = 3;

    static final Knob TIME =
            Knob.seconds("time", 0, LONGEST_SECONDS, 0.375).help("The time between echoes, unless beats is set.");
    static final Knob FEEDBACK =
            Knob.number("feedback", -1, 1, 0.35).help("Each echo's level against the last. Below 0 inverts it.");
    static final Knob TONE = Knob.hertz("tone", 100, 20_000, 6000).help("Each repeat is darker above this.");
    static final Knob MIX = Stereo.mix(0.25);
    static final Option<OptionalDouble> BEATS =
            Rhythm.beats().help("If set, echoes are so many of the song's beats apart: 0.75 for a dotted eighth.");
    static final Option<Boolean> PING_PONG =
            Option.toggle("ping-pong", false).help("Echoes come from the left and the right in turn.");
    static final Option<OptionalDouble> LONGEST = Option.number("longest", Unit.SECONDS, 0.001, LONGEST_SECONDS)
            .help("A limit on the time. Set it in a voice, which otherwise keeps 4 s of sound, and lasts as long.");

    @Override
    public Declaration declaration() {
        return Stereo.declare(
                        "delay",
                        "Echoes, free or in time with the song.",
                        TIME,
                        FEEDBACK,
                        TONE,
                        MIX,
                        BEATS,
                        PING_PONG,
                        LONGEST)
                .alsoCalled("echo", "ping-pong");
    }

    @Override
    public void build(Circuit c) {
        OptionalDouble beats = c.get(BEATS);
        double longest =
                c.get(LONGEST).orElse(beats.isPresent() ? beats.getAsDouble() * 60 / SLOWEST_TEMPO : LONGEST_SECONDS);
        Signal seconds = beats.isPresent()
                ? Filters.smooth(c, "time", Rhythm.seconds(c, beats.getAsDouble()), TEMPO_GLIDE_SECONDS)
                : c.read(TIME);
        Signal samples = seconds.min(longest).times(c.sampleRate());
        int length = (int) Math.ceil(longest * c.sampleRate()) + MARGIN;
        DelayLine leftLine = c.delay("left", length);
        DelayLine rightLine = c.delay("right", length);
        Signal left = leftLine.cubic(samples);
        Signal right = rightLine.cubic(samples);

        Signal leftAgain = repeat(c, "left-tone", left);
        Signal rightAgain = repeat(c, "right-tone", right);
        if (c.get(PING_PONG)) {
            leftLine.write(c.read(Stereo.IN).plus(c.read(Stereo.IN_RIGHT)).timesPlus(0.5, rightAgain));
            rightLine.write(leftAgain);
        } else {
            leftLine.write(c.read(Stereo.IN).plus(leftAgain));
            rightLine.write(c.read(Stereo.IN_RIGHT).plus(rightAgain));
        }
        Stereo.blend(c, MIX, left, right, Signal.of(1));
    }

    /** An echo on its way round again, through a trapezoidal one-pole low-pass. */
    private static Signal repeat(Circuit c, String name, Signal echo) {
        State integrator = c.state(name);
        Signal gain = Filters.integratorGain(c, c.read(TONE));
        Signal low = Maths.lerp(integrator.value(), echo, gain.over(gain.plus(1)));
        integrator.next(low.timesPlus(2, integrator.value().negate()));
        return low.times(c.read(FEEDBACK)).clamp(-HEADROOM, HEADROOM);
    }
}
