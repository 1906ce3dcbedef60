package dev.rosin.modules.scheduler;

import dev.rosin.plan.Part;
import dev.rosin.song.Midi;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a Scala scale and keyboard mapping, and gives each key its pitch. */
final class Tuning {
    private static final int MIDDLE_C = 60;
    private static final int LARGEST = 100_000;
    private static final Pattern CENTS =
            Pattern.compile("([-+]?(?:\\d++\\.\\d*+|\\.\\d++|\\d++(?=.)))(?i: *(?:c|ct|cents?|\u00A2))?");
    private static final Pattern PITCH = Pattern.compile("[-+]?\\.?\\d[\\d./]*(?i: *(?:c|ct|cents?|\u00A2))?");
    private static final Pattern DEGREE = Pattern.compile("(?i)x|-?\\d+");

    /** The comma of 1,500 may part thousands. */
    private static final Pattern HERTZ = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d*|,(?!\\d{3}(?!\\d))\\d+)?)(?:hz)?");

    /** A bare number is a ratio. If it leaps by more semitones than this, cents were probably meant. */
    private static final double UNLIKELY_LEAP = 36;

    private static final Pattern RATIO = Pattern.compile("\\+?(\\d{1,300})(?:/(\\d{1,300}))?(?: .*)?");

    /** In semitones, from the first degree to the period. */
    private final double[] steps;

    private Tuning(double[] steps) {
        this.steps = steps;
    }

    /** Each key's pitch, in equal-tempered keys with 69 at 440 Hz; NaN for a key that is not mapped. */
    static List<Double> pitches(Optional<Path> scale, Optional<Path> mapping, Consumer<Part.Warning> warnings) {
        Tuning tuning = new Tuning(scale.map(file -> steps(new ScalaText(NoteScheduler.TUNING, file, warnings)))
                .orElseGet(() -> IntStream.rangeClosed(1, 12).asDoubleStream().toArray()));
        IntToDoubleFunction pitch = mapping.map(
                        file -> tuning.mapped(new ScalaText(NoteScheduler.MAPPING, file, warnings)))
                .orElse(key -> MIDDLE_C + tuning.degree(key - MIDDLE_C));
        return IntStream.range(0, Midi.KEYS).mapToDouble(pitch).boxed().toList();
    }

    private static double[] steps(ScalaText text) {
        text.skipLine();
        double[] steps = new double[text.whole("the number of notes", 1, LARGEST)];
        for (int i = 0; i < steps.length; i++) {
            String word = text.word("note " + (i + 1) + " of " + steps.length);
            Matcher ratio = RATIO.matcher(word);
            Matcher cents = CENTS.matcher(word);
            if (cents.matches()) {
                steps[i] = Double.parseDouble(cents.group(1)) / 100;
            } else if (ratio.matches()) {
                double below = Double.parseDouble(Objects.requireNonNullElse(ratio.group(2), "1"));
                steps[i] = semitones(Double.parseDouble(ratio.group(1)) / below);
                if (ratio.group(2) == null && steps[i] - (i == 0 ? 0 : steps[i - 1]) > UNLIKELY_LEAP) {
                    text.warn("'" + word + "' is read as the ratio " + word + "/1. For cents, write " + word + ".0");
                }
            } else {
                steps[i] = Double.NaN;
            }
            if (!Double.isFinite(steps[i])) {
                throw text.fault("'" + word + "' is neither cents, such as 386.3, nor a ratio, such as 5/4");
            }
        }
        text.warnOfMore(PITCH, steps.length + " notes");
        return steps;
    }

    private IntToDoubleFunction mapped(ScalaText text) {
        int size = text.whole("the size of the map", 0, LARGEST);
        int first = text.whole("the first key", -LARGEST, LARGEST);
        int last = text.whole("the last key", -LARGEST, LARGEST);
        int middle = text.whole("the middle key", -LARGEST, LARGEST);
        int reference = text.whole("the reference key", -LARGEST, LARGEST);
        String word = text.word("the reference frequency");
        Matcher typed = HERTZ.matcher(word);
        double hertz = typed.matches() ? Double.parseDouble(typed.group(1).replace(',', '.')) : 0;
        if (hertz == 0) {
            throw text.fault("'" + word + "' is not a frequency, such as 440.0");
        }
        int octaveDegree = text.whole("the degree of the octave", 0, LARGEST);
        double octave = degree(octaveDegree == 0 ? steps.length : octaveDegree);
        double[] map = new double[size];
        for (int i = 0; i < size; i++) {
            String entry = text.hasWord() ? text.word("a degree") : "x";
            map[i] =
                    entry.equalsIgnoreCase("x") ? Double.NaN : degree(text.whole(entry, "a degree", -LARGEST, LARGEST));
        }
        IntToDoubleFunction aboveMiddle = key -> size == 0
                ? degree(key - middle)
                : Math.floorDiv(key - middle, size) * octave + map[Math.floorMod(key - middle, size)];
        double offset = 69 + semitones(hertz / 440) - aboveMiddle.applyAsDouble(reference);
        if (Double.isNaN(offset)) {
            throw text.fault("the reference key, " + reference + ", is not mapped");
        }
        text.warnOfMore(DEGREE, size + " keys");
        return key -> key < first || key > last ? Double.NaN : offset + aboveMiddle.applyAsDouble(key);
    }

    /** A degree's semitones above degree 0. The scale repeats at its last step. */
    private double degree(int degree) {
        int within = Math.floorMod(degree, steps.length);
        return Math.floorDiv(degree, steps.length) * steps[steps.length - 1] + (within == 0 ? 0 : steps[within - 1]);
    }

    private static double semitones(double ratio) {
        return 12 * StrictMath.log(ratio) / StrictMath.log(2);
    }
}
