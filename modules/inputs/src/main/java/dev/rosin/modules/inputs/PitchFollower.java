package dev.rosin.modules.inputs;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.DelayLine;
import dev.rosin.api.Family;
import dev.rosin.api.Filters;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.Random;
import org.osgi.service.component.annotations.Component;

/**
 * YIN (de Cheveigné and Kawahara, 2002), with one lag tried on each sample. It keeps a few scattered samples of the
 * sound, and waits until the sound at the same taps is like them again. So it answers once in each period.
 */
@Component
public final class PitchFollower implements ModuleType {
    private static final int TAPS = 32;
    private static final double LOWEST = 35;

    /** The taps lie within this time, which is a period of the lowest pitch. */
    private static final double WINDOW_SECONDS = 1 / LOWEST;

    /** Higher partials would make the dip at the period too narrow to be met. */
    private static final double LOW_PASS_HERTZ = 1500;

    /** A dip counts if the difference is under this share of its mean so far. */
    private static final double DIP = 0.12;

    /** So many answers in a row must agree, within this share, to be believed. */
    private static final int AGREEING = 2;

    private static final double AGREEMENT = 0.06;

    static final Input IN = Input.audio("in").help("A voice or an instrument, one note at a time.");
    static final Knob THRESHOLD =
            Knob.of("threshold", Unit.DECIBELS, -80, 0, -50).help("A quieter sound has no pitch.");
    static final Output FREQUENCY =
            Output.of("frequency", Unit.HERTZ).help("The pitch, from 35 Hz up. It stays while there is none.");
    static final Output KEY =
            Output.of("key", Unit.SEMITONES).help("The same as a key's number with a fraction; middle C is 60.");
    static final Output GATE = Output.gate("gate").help("Open while the sound has a pitch.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "pitch-follower",
                        Family.MODULATION,
                        "Finds the pitch of a sound, so that it can play a synthesizer.")
                .alsoCalled("pitch tracker", "pitch detector", "tuner", "pitch to midi")
                .ports(IN, THRESHOLD, FREQUENCY, KEY, GATE);
    }

    @Override
    public void build(Circuit c) {
        State lag = c.state("lag");
        State sum = c.state("sum");
        State last = c.state("last");
        State beforeLast = c.state("before-last");
        Condition begins = lag.value().equalTo(0);
        Signal difference = last.next(difference(c, begins));
        beforeLast.next(last.value());
        Signal mean = sum.next(begins.select(Signal.of(0), sum.value().plus(difference)))
                .over(lag.value().max(1));
        // Two unrelated samples of a sine differ by its amplitude, in the root of their mean square.
        Condition loud = mean.greaterThan(
                Maths.decibelsToGain(c.read(THRESHOLD).times(2)).times(TAPS));
        Condition found = last.value()
                .lessThan(mean.times(DIP))
                .and(difference.greaterThan(last.value()))
                .and(loud)
                .and(lag.value().greaterThan(4));
        Condition givesUp = lag.value().greaterThan(c.sampleRate() / LOWEST + 2);
        lag.next(found.or(givesUp).select(Signal.of(0), lag.value().plus(1)));

        Signal bend =
                difference.plus(beforeLast.value()).minus(last.value().times(2)).max(1e-20);
        Signal period = beforeLast
                .value()
                .minus(difference)
                .over(bend)
                .clamp(-2, 2)
                .timesPlus(0.5, lag.value().minus(1));
        believe(c, found, givesUp, Signal.of(c.sampleRate()).over(period.max(1)));
    }

    private static Signal difference(Circuit c, Condition begins) {
        int window = (int) (WINDOW_SECONDS * c.sampleRate());
        DelayLine line = c.delay("line", window + 1);
        line.write(Filters.stateVariable(c, "low", c.read(IN), Signal.of(LOW_PASS_HERTZ), Signal.of(Math.sqrt(2)))
                .low());
        // Even spacing would be blind to the pitches that fit it.
        Random scatter = new Random(TAPS);
        Signal total = Signal.of(0);
        for (int tap = 0; tap < TAPS; tap++) {
            Signal now = line.read(1 + (int) ((tap + scatter.nextDouble()) * window / TAPS));
            State kept = c.state("tap-" + tap);
            Signal gap = now.minus(kept.next(begins.select(now, kept.value())));
            total = gap.timesPlus(gap, total);
        }
        return total;
    }

    private static void believe(Circuit c, Condition found, Condition givesUp, Signal hertz) {
        State heard = c.state("heard");
        State agreeing = c.state("agreeing");
        State pitch = c.state("pitch", 220);
        State gate = c.state("gate");
        heard.next(found.select(hertz, heard.value()));
        Signal run = hertz.minus(heard.value())
                .abs()
                .lessThan(hertz.times(AGREEMENT))
                .select(agreeing.value().plus(1).min(AGREEING), Signal.of(0));
        agreeing.next(found.select(run, givesUp.select(Signal.of(0), agreeing.value())));
        Condition sure = found.and(run.atLeast(AGREEING));
        Signal now = pitch.next(sure.select(hertz, pitch.value()));
        c.write(FREQUENCY, now);
        c.write(KEY, Maths.log2(now.over(440)).timesPlus(12, 69));
        c.write(GATE, gate.next(sure.select(Signal.of(1), givesUp.select(Signal.of(0), gate.value()))));
    }
}
