package dev.rosin.modules.effects;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import org.osgi.service.component.annotations.Component;

/**
 * A feedback delay network after Jot. All-passes smear each side into a burst, which enters delay lines that a
 * Hadamard matrix stirs without loss. Each line loses in proportion to its length, so that every mode near one
 * frequency dies at the same rate, and none rings on.
 */
@Component
public final class Reverb implements ModuleType {
    /** A size, as the mean time between reflections. */
    enum Space {
        BOOTH(0.012),
        ROOM(0.025),
        CHAMBER(0.04),
        HALL(0.062),
        CATHEDRAL(0.1);

        private final double seconds;

        Space(double seconds) {
            this.seconds = seconds;
        }
    }

    /** How many lines there are. */
    enum Density {
        LIGHT(8),
        FULL(16);

        private final int lines;

        Density(int lines) {
            this.lines = lines;
        }
    }

    /** The longest line over the shortest. The lengths between are in geometric steps, and share no period. */
    private static final double LENGTH_SPREAD = 3.1;

    /** The all-passes of each side, as shares of the mean time between reflections. */
    private static final double[][] DIFFUSERS = {{0.043, 0.101, 0.173, 0.271}, {0.053, 0.089, 0.193, 0.251}};

    /** More than this makes the all-passes ring, and less leaves single echoes to be heard. */
    private static final double DIFFUSION = 0.65;

    /** Where {@code damping} sets the decay. */
    private static final double TREBLE_HERTZ = 4000;

    /** The most power that treble may lose against bass in one pass. More would need a pole too near 1. */
    private static final double MOST_TREBLE_LOSS = 0.99;

    private static final double LONGEST_PREDELAY_SECONDS = 0.25;

    static final Input SEND = Input.audio("send")
            .help("With a cable the tail is of this sound, and not of in: a mix with its own share of each voice.");
    static final Input SEND_RIGHT =
            Input.following("send-right", SEND).help("The right side of that. With no cable it follows send.");
    static final Knob DECAY =
            Knob.seconds("decay", 0.1, 30, 2).help("The time in which the tail falls by 60 dB, below the treble.");
    static final Knob DAMPING = Knob.number("damping", 0, 0.9, 0.5)
            .help("How much sooner the treble dies: at 0.5, the tail at 4 kHz is half as long.");
    static final Knob PREDELAY = Knob.seconds("predelay", 0, LONGEST_PREDELAY_SECONDS, 0)
            .help("A wait before the tail, which keeps a sound clear of it.");
    static final Knob WIDTH = Knob.number("width", 0, 1, 1).help("From a tail in the middle to one all around.");
    static final Knob MIX = Stereo.mix(0.15);
    static final Option<Space> SPACE =
            Option.choice("space", Space.HALL).help("The size of the place. A long decay is smoother in a large one.");
    static final Option<Density> DENSITY = Option.choice("density", Density.FULL)
            .help("Light has 8 delay lines in place of 16: it costs less, and a long tail is less smooth.");

    @Override
    public Declaration declaration() {
        return Stereo.declare(
                        "reverb",
                        "A room around the sound. Its tail is equally loud at any decay. Put it after a voice-mix.",
                        SEND,
                        SEND_RIGHT,
                        DECAY,
                        DAMPING,
                        PREDELAY,
                        WIDTH,
                        MIX,
                        SPACE,
                        DENSITY)
                .alsoCalled("hall", "room", "space");
    }

    @Override
    public void build(Circuit c) {
        int count = c.get(DENSITY).lines;
        DelayLine[] lines = new DelayLine[count];
        Signal[] returns = new Signal[count];
        Signal kept = Signal.of(0);
        for (int i = 0; i < count; i++) {
            int samples = samples(c, StrictMath.pow(LENGTH_SPREAD, i / (count - 1.0) - 0.5));
            lines[i] = c.delay("line-" + i, samples);
            Signal gain = Maths.decibelsToGain(
                    Signal.of(-60 * samples / c.sampleRate()).over(c.read(DECAY)));
            returns[i] = absorbed(c, "loss-" + i, lines[i].read(samples), gain, 1 / Math.sqrt(count));
            kept = gain.squared().timesPlus(1.0 / count, kept);
        }
        stir(returns);
        boolean sent = c.isConnected(SEND) || c.isConnected(SEND_RIGHT);
        Signal[] bursts = {
            diffused(c, sent ? SEND : Stereo.IN, DIFFUSERS[0]),
            diffused(c, sent ? SEND_RIGHT : Stereo.IN_RIGHT, DIFFUSERS[1])
        };
        for (int i = 0; i < count; i++) {
            // The matrix is its own inverse, so the rows move on by one, or a sound would soon be back in its line.
            Signal stirred = returns[(i + 1) % count];
            Signal burst = bursts[Integer.bitCount(i) % 2];
            lines[i].write(i % 3 == 0 ? stirred.minus(burst) : stirred.plus(burst));
        }
        // Each pass keeps this share of the power, so the passes sum to kept / (1 - kept).
        Signal level = kept.subtractedFrom(1).over(kept).sqrt();
        Signal crossing = c.read(WIDTH).timesPlus(-0.125, 0.125);
        Signal own = Maths.cosCycles(crossing);
        Signal other = Maths.sinCycles(crossing);
        Signal left = returns[1].timesPlus(own, returns[2].times(other));
        Signal right = returns[2].timesPlus(own, returns[1].times(other));
        Stereo.blend(c, MIX, left, right, level);
    }

    private static int samples(Circuit c, double share) {
        return (int) Math.max(1, Math.round(share * c.get(SPACE).seconds * c.sampleRate()));
    }

    private static Signal diffused(Circuit c, Input in, double[] shares) {
        DelayLine wait = c.delay(in.name(), (int) Math.ceil(LONGEST_PREDELAY_SECONDS * c.sampleRate()));
        wait.write(c.read(in));
        Signal sound = wait.read(c.read(PREDELAY).times(c.sampleRate()).toInt());
        for (int i = 0; i < shares.length; i++) {
            int samples = samples(c, shares[i]);
            DelayLine line = c.delay(in.name() + "-diffuser-" + i, samples);
            Signal late = line.read(samples);
            Signal entering = late.timesPlus(DIFFUSION, sound);
            line.write(entering);
            sound = entering.timesPlus(-DIFFUSION, late);
        }
        return sound;
    }

    /** A one-pole low-pass with this gain at 0 Hz, and at the treble the gain of the shorter decay. */
    private static Signal absorbed(Circuit c, String name, Signal in, Signal gain, double scale) {
        Signal damping = c.read(DAMPING);
        Signal treblePower = Maths.pow(gain, damping.times(2).over(damping.subtractedFrom(1)));
        Signal loss = treblePower.subtractedFrom(1).clamp(0, MOST_TREBLE_LOSS);
        // This solves (1 - p)^2 / (1 - 2 p cos w + p^2) = 1 - loss for the pole p.
        double versine = 1 - StrictMath.cos(2 * Math.PI * Math.min(0.5, TREBLE_HERTZ / c.sampleRate()));
        Signal bend = loss.subtractedFrom(1).times(versine);
        Signal pole = loss.over(
                loss.plus(bend).plus(loss.timesPlus(2, bend).times(bend).sqrt()));
        State last = c.state(name);
        return last.next(last.value()
                .timesPlus(pole, in.times(pole.subtractedFrom(1).times(gain).times(scale))));
    }

    /** The fast Walsh-Hadamard transform, in place and unscaled. */
    private static void stir(Signal[] signals) {
        for (int span = 1; span < signals.length; span *= 2) {
            for (int i = 0; i < signals.length; i++) {
                if ((i & span) == 0) {
                    Signal first = signals[i];
                    signals[i] = first.plus(signals[i + span]);
                    signals[i + span] = first.minus(signals[i + span]);
                }
            }
        }
    }
}
