package dev.rosin.modules.waveguidestring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * A string as two travelling waves. The point where it is played splits it into a nut side and a bridge side, and each
 * is a reflection followed by a delay. Every filter's phase delay at the fundamental is taken out of the lines, so the
 * pitch does not depend on the knobs.
 */
@Component
public final class WaveguideString implements ModuleType {
    /** A semitone under the piano's lowest key. It sets the size of the lines. */
    private static final double LOWEST_HERTZ = 26;

    /** In cycles a sample. The two sides need about this much even with no stiffness sections. */
    private static final double HIGHEST_PITCH = 0.3;

    private static final double MIDDLE = 0.5;
    private static final double LOG_SEMITONE = StrictMath.log(2) / 12;

    static final Input FREQUENCY = Input.hertz("frequency", 220).help("The pitch, from 26 Hz up.");
    static final Input EXCITE =
            Input.audio("excite").help("What moves the string: a friction's out, or a short pluck.");
    static final Input FORCE = Input.of("force", Unit.NUMBER, 0, 8, 0)
            .help("The bow's force, which stiffens the string: each unit adds the stiffness once more.");

    static final Input AT_BRIDGE = Input.audio("at-bridge")
            .help("Joins the wave as it turns at the bridge. A share of bridge, negated, damps it or couples strings.");
    static final Knob POSITION = Knob.number("position", 0.02, MIDDLE, 0.13)
            .help("Where it is played, as a share of its length from the bridge. Nearer takes more force.");
    static final Knob DECAY =
            Knob.seconds("decay", 0.01, 60, 1).help("The time in which the free fundamental falls by 60 dB.");
    static final Knob BRIGHTNESS = Knob.number("brightness", 0, 1, 0.3)
            .help("At 1 every partial lasts as long as the fundamental. Lower, the high ones die sooner.");
    static final Knob STIFFNESS = Knob.number("stiffness", 0, 0.01, 0)
            .help("The inharmonicity B, which stretches the partials: 0.0001 for a guitar, 0.0004 for a piano.");
    static final Knob COLOUR = Knob.number("colour", 0, 0.4, 0)
            .help("The weight of the side taps, which damp the fundamental and favour their partials.");
    static final Knob VIBRATO = Knob.of("vibrato", Unit.SEMITONES, -1, 1, 0)
            .help("Rolls the finger on the nut side. An LFO costs far less here than on the frequency.");
    static final Option<Integer> TAPS = Option.count("taps", 1, 8, 2)
            .help("Taps on the nut side, one for each partial from the first. 1 is cheapest, and turns colour off.");
    static final Option<Integer> SECTIONS = Option.count("sections", 0, 16, 4)
            .help("All-passes for stiffness. More stretch higher partials, but lower the top note; 0 turns it off.");
    static final Output VELOCITY =
            Output.audio("velocity").help("The two waves that return to the playing point, for a friction.");
    static final Output OUT =
            Output.audio("out").help("The motion at the playing point: both waves and the excitation.");
    static final Output BRIDGE = Output.audio("bridge")
            .help("The wave that runs to the bridge alone. It is fuller than out: a sawtooth when bowed.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "waveguide-string", Family.PHYSICAL, "A string to pluck, strike or bow, or a pipe to blow.")
                .alsoCalled("karplus", "pluck", "guitar", "violin")
                .ports(FREQUENCY, EXCITE, FORCE, AT_BRIDGE, POSITION, DECAY, BRIGHTNESS, STIFFNESS, COLOUR, VIBRATO)
                .ports(TAPS, SECTIONS, VELOCITY, OUT, BRIDGE);
    }

    @Override
    public void build(Circuit c) {
        double lowest = LOWEST_HERTZ / c.sampleRate();
        Fundamental pitch =
                Fundamental.of(c.read(FREQUENCY).over(c.sampleRate()).clamp(lowest, HIGHEST_PITCH));
        Losses losses = Losses.of(pitch, c.read(DECAY).times(c.sampleRate()), c.read(BRIGHTNESS));
        Signal stiffness = c.read(STIFFNESS).times(c.read(FORCE).abs().plus(1));
        Dispersion dispersion = Dispersion.of(pitch, stiffness, c.get(SECTIONS));

        // On a very short string the playing point gives way, so that the pitch holds.
        Signal inFilters = losses.delay().times(2);
        Signal inLines = pitch.period().minus(inFilters).minus(dispersion.delay());
        Signal bridgeLength = pitch.period()
                .timesPlus(c.read(POSITION), losses.delay().negate())
                .min(inLines.minus(Tap.SHORTEST))
                .max(Tap.SHORTEST);
        SideTaps sideTaps = new SideTaps(pitch, c.get(TAPS), c.read(COLOUR), stiffness, bridgeLength.plus(inFilters));
        Signal stretch = Maths.polynomial(c.read(VIBRATO), 0, -LOG_SEMITONE, LOG_SEMITONE * LOG_SEMITONE / 2);
        Signal nutLength =
                stretch.timesPlus(pitch.period(), inLines.minus(bridgeLength).plus(sideTaps.correction()));

        DelayLine nutSide = c.delay("nut", (int) Math.ceil((1 + LOG_SEMITONE) / lowest));
        DelayLine bridgeSide = c.delay("bridge", (int) Math.ceil(MIDDLE / lowest));
        Signal mainTap = dispersion.spread(c, Tap.lossless(c, "nut", nutSide, nutLength, pitch));
        Signal fromNut = sideTaps.blend(c, nutSide, mainTap, c.isConnected(COLOUR));
        Signal fromBridge = Tap.lossless(c, "bridge", bridgeSide, bridgeLength, pitch);
        Signal toBridge = fromNut.plus(c.read(EXCITE));
        nutSide.write(losses.reflect(c, "nut-loss", fromBridge.plus(c.read(EXCITE))));
        Signal turning = c.isConnected(AT_BRIDGE) ? toBridge.plus(c.read(AT_BRIDGE)) : toBridge;
        bridgeSide.write(losses.reflect(c, "bridge-loss", turning));

        c.write(VELOCITY, fromNut.plus(fromBridge));
        c.write(OUT, toBridge.plus(fromBridge));
        c.write(BRIDGE, toBridge);
    }
}
