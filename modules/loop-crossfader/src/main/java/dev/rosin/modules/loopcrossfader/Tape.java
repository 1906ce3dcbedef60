package dev.rosin.modules.loopcrossfader;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Fourier;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Maths;
import dev.rosin.api.Recording;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Table;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A looped recording, laid out to be read at any speed with no aliasing. Immutable.
 *
 * <p>It is kept in bands, each half an octave narrower than the one before, and the widest is read that does not fold
 * into what is heard. Every band is oversampled at least twice, and holds the coefficients of a quintic B-spline, whose
 * images are then more than 80 dB down for all that lies in the lower two thirds of the band.
 */
final class Tape {
    /** What is read for one sample. */
    record Reading(Signal mid, Signal left, Signal right) {}

    /** How far up it can be played. A cycle of more frames than this needs more, to reach the highest keys. */
    private static final int USUAL_OCTAVES = 8;

    private static final int LONG_CYCLE = 1500;
    private static final int LONG_CYCLE_OCTAVES = 11;

    /** The share of a band that is flat. */
    private static final double FLAT = 0.86;

    /**
     * Filters smear, so the jump back lies this many of the narrowest band's samples from the lead and the tape's end.
     */
    private static final int GUARD_SAMPLES = 32;

    private static final int TAPS = 6;
    private static final int TAPS_BEFORE = 2;

    /** The weights of the spline's last three taps, as polynomials. The first three are their mirror images. */
    private static final double[][] SPLINE = {{26, 50, 20, -20, -20, 10}, {1, 5, 10, 10, 5, -5}, {0, 0, 0, 0, 0, 1}};

    private static final double SPLINE_SUM = 120;
    private static final double HIGHEST_HEARD = 20_000;

    /** A note starts just before the first sample within 60 dB of the peak, so that silence does not make it late. */
    private static final double AUDIBLE = 1e-3;

    private static final int BEFORE_AUDIBLE = 32;

    private final double framesPerCycle;
    private final int octaves;
    private final int bands;

    /** The most frames for each sample. */
    private final int fastest;

    private final int onset;
    private final int end;
    private final int loopLength;
    private final Table offsets;
    private final Table mid;
    private final @Nullable Table side;

    Tape(Recording looped) {
        Recording.Loop loop = looped.loop().orElseThrow();
        int length = loop.last() + 1 - loop.first();
        framesPerCycle = looped.rate() / looped.root().orElseThrow();
        octaves = framesPerCycle > LONG_CYCLE ? LONG_CYCLE_OCTAVES : USUAL_OCTAVES;
        bands = 2 * octaves + 1;
        fastest = 1 << octaves;
        int guard = GUARD_SAMPLES * fastest;
        loopLength = length * (fastest / length + 1);
        end = loop.first() + guard + loopLength;

        // The filters are real, so the mid and the side pass through one complex transform without mixing.
        float[] left = looped.channel(0);
        float[] right = looped.channels() == 1 ? left : looped.channel(1);
        float[] real = new float[Fourier.sizeFor(end + 2 * guard)];
        float[] imaginary = new float[real.length];
        for (int frame = 0; frame < end + guard; frame++) {
            int source = frame < loop.first() ? frame : loop.first() + (frame - loop.first()) % length;
            real[frame] = (left[source] + right[source]) / 2;
            imaginary[frame] = (left[source] - right[source]) / 2;
        }
        double audible = AUDIBLE * looped.peak();
        int firstAudible = IntStream.range(0, loop.first())
                .filter(frame -> Math.max(Math.abs(left[frame]), Math.abs(right[frame])) > audible)
                .findFirst()
                .orElse(loop.first());
        onset = Math.max(0, firstAudible - BEFORE_AUDIBLE);

        int[] starts = new int[bands + 1];
        for (int band = 0; band < bands; band++) {
            starts[band + 1] = starts[band] + ((2 * end) >> (band / 2)) + TAPS + 1;
        }
        float[][] tables = new float[Arrays.equals(left, right) ? 1 : 2][starts[bands]];
        Fourier fourier = new Fourier(2 * real.length);
        fourier.forward(real, imaginary);
        for (int band = 0; band < bands; band++) {
            float[][] filtered = band(fourier, real, imaginary, band);
            for (int part = 0; part < tables.length; part++) {
                for (int at = starts[band]; at < starts[band + 1]; at++) {
                    tables[part][at] = filtered[part][(at - starts[band] - TAPS_BEFORE) & (filtered[part].length - 1)];
                }
            }
        }

        // A float holds whole numbers exactly only up to 2^24, so each start is kept in two halves.
        offsets = Table.of(2 * bands, i -> i % 2 == 0 ? starts[i / 2] >> Short.SIZE : starts[i / 2] & 0xFFFF);
        mid = Table.of(tables[0]);
        // A table copies its values, and those of a long tape are not to be there twice for both sides at once.
        tables[0] = new float[0];
        side = tables.length == 1 ? null : Table.of(tables[1]);
    }

    /** Moves along the tape at the speed for a pitch, from its start whenever {@code restart} holds. */
    Reading play(Circuit c, Signal hertz, Condition restart) {
        Signal speed = hertz.times(framesPerCycle / c.sampleRate()).clamp(0, fastest);
        IntState frame = c.intState("frame");
        State fraction = c.state("fraction");

        // A position that is carried over from another tape may lie far beyond this one's end.
        IntSignal wrapped = frame.value().atLeast(end).select(frame.value().minus(loopLength), frame.value());
        IntSignal whole = restart.select(IntSignal.of(onset), wrapped.min(end - 1));
        Signal part = restart.select(Signal.of(0), fraction.value());
        Signal moved = part.plus(speed).floor();
        frame.next(whole.plus(moved.toInt()));
        fraction.next(part.plus(speed.minus(moved)));

        // What lies a little above half the rate folds to above hearing, and may stay.
        double rate = c.sampleRate();
        double highest = Math.max(rate / 2, Math.min(rate, 48_000) - HIGHEST_HEARD);
        Signal halfOctaves = Maths.log2(speed.times(rate / 2 / highest)).times(2);
        Signal band = halfOctaves.negate().floor().negate().clamp(0, bands - 1);
        Signal density = Maths.exp2(band.times(0.5).floor().subtractedFrom(1));
        IntSignal entry = band.toInt().shiftLeft(1);
        IntSignal offset = offsets.at(entry)
                .toInt()
                .shiftLeft(Short.SIZE)
                .plus(offsets.at(entry.plus(1)).toInt());

        // Only the low bits of the position go through a float, which could not hold all of it.
        Signal within = whole.and(fastest - 1).toFloat().plus(part).times(density);
        IntSignal first = whole.shiftRight(octaves)
                .times(density.times(fastest).toInt())
                .plus(within.floor().toInt())
                .plus(offset);
        Signal[] weights = weights(within.minus(within.floor()));
        Signal middle = read(mid, first, weights);
        if (side == null) {
            return new Reading(middle, middle, middle);
        }
        Signal difference = read(side, first, weights);
        return new Reading(middle, middle.plus(difference), middle.minus(difference));
    }

    private static Signal[] weights(Signal fraction) {
        Signal[] weights = new Signal[TAPS];
        for (int tap = 0; tap < SPLINE.length; tap++) {
            weights[SPLINE.length + tap] = Maths.polynomial(fraction, SPLINE[tap]);
            weights[SPLINE.length - 1 - tap] = Maths.polynomial(fraction.subtractedFrom(1), SPLINE[tap]);
        }
        return weights;
    }

    private static Signal read(Table table, IntSignal first, Signal[] weights) {
        Signal sum = table.at(first).times(weights[0]);
        for (int tap = 1; tap < TAPS; tap++) {
            sum = table.at(first.plus(tap)).timesPlus(weights[tap], sum);
        }
        return sum;
    }

    /** One band of a spectrum, as samples of the mid and the side, with the spline's droop made up for. */
    private static float[][] band(Fourier fourier, float[] real, float[] imaginary, int band) {
        int size = (2 * real.length) >> (band / 2);
        double edge = size / 4.0 / (band % 2 == 0 ? 1 : Math.sqrt(2));
        float[][] parts = new float[2][size];
        for (int bin = 0; bin < edge; bin++) {
            double angle = Math.PI * bin / size;
            double sinc = bin == 0 ? 1 : StrictMath.sin(angle) / angle;
            double droop = sinc * sinc * sinc * sinc * sinc * sinc;
            double taper =
                    FadeCurve.SMOOTH.gain(FadeCurve.SMOOTH.gain(Math.min(1, (1 - bin / edge) / (1 - FLAT)), 1), 1);
            float gain = (float) (taper / droop / SPLINE_SUM / real.length);
            for (int sign = -1; sign <= 1; sign += 2) {
                parts[0][sign * bin & (size - 1)] = gain * real[sign * bin & (real.length - 1)];
                parts[1][sign * bin & (size - 1)] = gain * imaginary[sign * bin & (real.length - 1)];
            }
        }
        fourier.inverse(parts[0], parts[1]);
        return parts;
    }
}
