package dev.rosin.modules.oscillators;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Rosin's own wavetables, each a formula for a harmonic's amplitude at a position from 0 to 1. */
enum FactoryTable {
    /** Sine, triangle, saw and square. */
    BASIC(4) {
        @Override
        double harmonic(int n, double position) {
            double odd = n % 2;
            return switch ((int) Math.round(3 * position)) {
                case 0 -> n == 1 ? 1 : 0;
                case 1 -> odd * (n % 4 == 1 ? 1 : -1) / n / n;
                case 2 -> 1.0 / n;
                default -> odd / n;
            };
        }
    },
    /** A pulse that narrows from a square. */
    PULSE(32) {
        @Override
        double harmonic(int n, double position) {
            return StrictMath.sin(Math.PI * n * (0.5 - 0.47 * position)) / n;
        }
    },
    /** A resonance that climbs through five octaves of a saw's harmonics. */
    SWEEP(48) {
        @Override
        double harmonic(int n, double position) {
            double octaves = StrictMath.log(n) / StrictMath.log(2) - 5 * position;
            return (0.4 / (1 + StrictMath.pow(8, octaves)) + StrictMath.pow(2, 2 * position - 10 * octaves * octaves))
                    / n;
        }
    },
    /** Two formants that move from oo through ah to ee, for a pitch near 110 Hz. */
    VOWELS(32) {
        @Override
        double harmonic(int n, double position) {
            double first = 3 + 4 * StrictMath.sin(Math.PI * position);
            double second = 7 + 14 * position * position;
            return (peak(n - first) + 0.7 * peak(n - second) + 0.3 * peak((n - 25) / 1.5)) / Math.sqrt(n);
        }
    },
    /** A few scattered harmonics, which change and thin out. */
    GLASS(12) {
        @Override
        double harmonic(int n, double position) {
            double scatter = StrictMath.sin(n * n * 0.7 + n * position * 4.3);
            return n == 1 ? 1 : StrictMath.pow(scatter * scatter, 8) * StrictMath.exp(-n / (3 + 20 * position));
        }
    },
    /** A sine that is folded ever more often. */
    FOLD(48) {
        @Override
        double harmonic(int n, double position) {
            double sum = 0;
            for (int i = 0; n < FOLD_POINTS / 4 && i < FOLD_POINTS; i++) {
                double angle = 2 * Math.PI * i / FOLD_POINTS;
                sum += StrictMath.sin((1 + 14 * position) * StrictMath.sin(angle)) * StrictMath.sin(n * angle);
            }
            return sum;
        }
    };

    /** The fold has nothing past its 32nd harmonic. */
    private static final int FOLD_POINTS = 128;

    /** Each cycle is as loud as a full-scale saw. */
    private static final double POWER = 2.0 / 3;

    private static final int SKETCHED_HARMONICS = 64;

    private final int count;

    FactoryTable(int count) {
        this.count = count;
    }

    List<MipMaps.Harmonics> cycles() {
        return IntStream.range(0, count).mapToObj(i -> cycle(i / (count - 1.0))).toList();
    }

    int count() {
        return count;
    }

    /** For a picture: the value of a cycle, by its number, at a share of its length. */
    DoubleBinaryOperator sketch() {
        Map<Double, float[]> sines = new HashMap<>();
        return (number, along) -> {
            float[] sizes = sines.computeIfAbsent(
                    number, unseen -> cycle(number / (count - 1)).sines());
            return IntStream.range(1, SKETCHED_HARMONICS)
                    .mapToDouble(n -> sizes[n] * Math.sin(2 * Math.PI * n * along))
                    .sum();
        };
    }

    abstract double harmonic(int n, double position);

    private MipMaps.Harmonics cycle(double position) {
        double[] sizes = IntStream.rangeClosed(0, MipMaps.MOST_HARMONICS)
                .mapToDouble(n -> n == 0 ? 0 : harmonic(n, position))
                .toArray();
        double gain =
                Math.sqrt(POWER / Arrays.stream(sizes).map(size -> size * size).sum());
        float[] sines = new float[sizes.length];
        for (int n = 0; n < sines.length; n++) {
            sines[n] = (float) (gain * sizes[n]);
        }
        return new MipMaps.Harmonics(new float[sines.length], sines);
    }

    private static double peak(double distance) {
        return 1 / (1 + distance * distance);
    }
}
