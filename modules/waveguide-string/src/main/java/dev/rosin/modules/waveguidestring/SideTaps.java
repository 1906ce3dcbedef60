package dev.rosin.modules.waveguidestring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.DelayLine;
import dev.rosin.api.IntSignal;
import dev.rosin.api.Maths;
import dev.rosin.api.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The further taps on the nut side. Tap k closes a loop as long as a period of partial k, so that partial and its
 * multiples pass, and the others are damped. The taps also pull the pitch, which the main tap makes up for.
 */
final class SideTaps {
    private record Phasor(Signal real, Signal imaginary) {
        Signal power() {
            return real.timesPlus(real, imaginary.squared());
        }
    }

    private final List<Signal> lengths = new ArrayList<>();
    private final List<Signal> weights = new ArrayList<>();
    private final Fundamental pitch;
    private final Signal colour;
    private final Signal elsewhere;

    /**
     * Places taps 2 to {@code last}.
     *
     * @param colour the sum of their weights, which fall as 1/k
     * @param elsewhere the samples that a round trip spends in the filters and on the bridge side
     */
    SideTaps(Fundamental pitch, int last, Signal colour, Signal stiffness, Signal elsewhere) {
        this.pitch = pitch;
        this.colour = colour;
        this.elsewhere = elsewhere;
        double total = IntStream.rangeClosed(2, last).mapToDouble(k -> 1.0 / k).sum();
        for (int k = 2; k <= last; k++) {
            Signal shrink =
                    stiffness.plus(1).over(stiffness.timesPlus(k * k, 1)).sqrt();
            lengths.add(pitch.period().times(shrink.over(k)).minus(elsewhere).max(1));
            weights.add(colour.over(k * total));
        }
    }

    /** How many samples longer than a period the main loop must be, for the fundamental to stay in tune. */
    Signal correction() {
        // A lone second tap is half a cycle late, so it damps the fundamental and does not pull it.
        if (lengths.size() < 2) {
            return Signal.of(0);
        }
        // The taps damp the note, and an older wave is a larger one, so the first answer is used to weigh them again.
        Phasor steady = supply(Signal.of(0));
        Signal powerRatio = steady.power().over(colour.subtractedFrom(1).squared());
        Phasor dying = supply(Maths.log2(powerRatio).times(0.5));
        return Maths.atan(dying.imaginary.over(dying.real)).times(pitch.period().over(-2 * Math.PI));
    }

    /** What the main loop has to return at the fundamental: 1 less what the side loops do. */
    private Phasor supply(Signal octavesLostAPeriod) {
        Signal real = Signal.of(1);
        Signal imaginary = Signal.of(0);
        for (int i = 0; i < lengths.size(); i++) {
            Signal cycles = lengths.get(i).plus(elsewhere).times(pitch.cycles());
            Signal weight = weights.get(i).times(Maths.exp2(octavesLostAPeriod.times(cycles.min(1))));
            real = real.minus(weight.times(Maths.cosCycles(cycles)));
            imaginary = weight.timesPlus(Maths.sinCycles(cycles), imaginary);
        }
        return new Phasor(real, imaginary);
    }

    /** The weighted sum of the main tap and these. */
    Signal blend(Circuit c, DelayLine line, Signal main, boolean colourIsCabled) {
        // With the knob at 0 the taps hear nothing, so the compiler can leave them out while it rests there.
        Condition off = colourIsCabled ? Condition.always().not() : colour.equalTo(0);
        Function<IntSignal, Signal> heard = back -> off.select(Signal.of(0), line.read(back));
        Signal sum = lengths.isEmpty() ? main : main.times(colour.subtractedFrom(1));
        for (int i = 0; i < lengths.size(); i++) {
            sum = Tap.linear(c, "tap-" + (i + 2), heard, lengths.get(i)).timesPlus(weights.get(i), sum);
        }
        return off.select(main, sum);
    }
}
