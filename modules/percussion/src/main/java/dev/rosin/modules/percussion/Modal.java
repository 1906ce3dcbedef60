package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Complex;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** A bank of modes, each a complex number that turns and shrinks. That keeps its level while its pitch moves. */
@Component
public final class Modal implements ModuleType {
    /** Modes fade out over the last twentieth below this share of the sample rate. */
    private static final double HIGHEST = 0.47;

    /** With this gain over the root of its decay time, a mode answers noise equally loudly at any decay. */
    private static final double INPUT_GAIN = 160;

    static final Input IN =
            Input.audio("in").help("A sound that sets it ringing, such as noise for a bow or a breath.");
    static final Input FREQUENCY = Input.hertz("frequency", 440).help("The pitch.");
    static final Knob DECAY =
            Knob.seconds("decay", 0.02, 30, 2).help("The time in which a mode at the pitch falls by 60 dB.");
    static final Knob DAMPING = Knob.number("damping", 0, 2, 0.7)
            .help("How much sooner higher modes die: 0 is metal, and 1 or more is wood.");
    static final Knob HARDNESS = Knob.number("hardness", 0, 1, 0.5)
            .help("From a soft mallet, which wakes the low modes only, to a hard one.");
    static final Knob POSITION =
            Knob.number("position", 0, 0.5, 0.15).help("Where it is struck, from its edge to its middle.");
    static final Option<Material> MATERIAL =
            Option.choice("material", Material.BAR).help("What it is, which tunes its modes.");
    static final Option<Integer> MODES = Option.count("modes", 1, 32, 8).help("How many modes ring.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "modal", Family.PHYSICAL, "A bar, bell, glass, skin or string that rings when it is struck.")
                .alsoCalled("resonator", "mallet", "bell", "marimba", "rings")
                .ports(
                        IN,
                        FREQUENCY,
                        Strike.GATE,
                        Strike.VELOCITY,
                        DECAY,
                        DAMPING,
                        HARDNESS,
                        POSITION,
                        MATERIAL,
                        MODES,
                        Strike.OUT)
                .bypass(IN, Strike.OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal impulse = new Strike(c).impulse();
        Signal sum = Signal.of(0);
        Signal total = Signal.of(0);
        for (int mode = 0; mode < c.get(MODES); mode++) {
            double ratio = c.get(MATERIAL).ratio(mode);
            double octaves = StrictMath.log(ratio) / StrictMath.log(2);
            Signal hertz = c.read(FREQUENCY).times(ratio);
            Signal seconds = c.read(DECAY).times(Maths.exp2(c.read(DAMPING).times(-octaves)));
            Signal gain = Maths.exp2(c.read(HARDNESS).timesPlus(2, -2).times(Math.abs(octaves)))
                    .times(Maths.cosCycles(c.read(POSITION).times(mode / 2.0)));
            Signal force =
                    c.read(IN).timesPlus(seconds.sqrt().reciprocal().times(INPUT_GAIN / c.sampleRate()), impulse);
            Signal ringing = Strike.ring(
                    c,
                    "mode-" + mode,
                    hertz,
                    seconds,
                    before -> new Complex(before.real().plus(force), before.imaginary()));
            Signal audible = hertz.abs()
                    .over(c.sampleRate())
                    .subtractedFrom(HIGHEST)
                    .times(20)
                    .clamp(0, 1);
            sum = ringing.timesPlus(gain.times(audible), sum);
            total = gain.timesPlus(gain, total);
        }
        c.write(Strike.OUT, sum.times(total.sqrt().reciprocal().times(0.7)));
    }
}
