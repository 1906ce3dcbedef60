package dev.rosin.modules.samplers;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The numbers of a SoundFont's zone, as section 8.1 of its specification lists them: an instrument's, with a preset's
 * added to those that allow it.
 */
final class Generators {
    static final int INSTRUMENT = 41;
    static final int SAMPLE = 53;

    /** This and all above it mean nothing. */
    static final int UNUSED = 60;

    private static final int KEYS = 43;
    private static final int VELOCITIES = 44;
    private static final int NO_TIME = -12_000;

    /** A SoundFont's decay and release are the time of a fall by this many decibels. */
    private static final double FALL = 96;

    /** Its makers' cards took this share of an attenuation, and every bank is balanced for that. */
    private static final double ATTENUATION_SHARE = 0.4;

    /** What is left out, by the generator that turns it on. */
    private static final Map<Integer, String> LEFT_OUT = Map.ofEntries(
            Map.entry(5, "modLfoToPitch"),
            Map.entry(6, "vibLfoToPitch"),
            Map.entry(7, "modEnvToPitch"),
            Map.entry(8, "initialFilterFc"),
            Map.entry(9, "initialFilterQ"),
            Map.entry(10, "modLfoToFilterFc"),
            Map.entry(11, "modEnvToFilterFc"),
            Map.entry(13, "modLfoToVolume"),
            Map.entry(15, "chorusEffectsSend"),
            Map.entry(16, "reverbEffectsSend"),
            Map.entry(46, "keynum"),
            Map.entry(47, "velocity"),
            Map.entry(57, "exclusiveClass"));

    private final Map<Integer, Integer> ofPreset;
    private final Map<Integer, Integer> ofInstrument;

    Generators(Map<Integer, Integer> ofPreset, Map<Integer, Integer> ofInstrument) {
        this.ofPreset = ofPreset;
        this.ofInstrument = ofInstrument;
    }

    Criterion.Span keys() {
        return span(KEYS);
    }

    Criterion.Span velocities() {
        return span(VELOCITIES);
    }

    /** {@code loopStart} and {@code loopEnd} are the sample's own, from its first frame. */
    Zone.Passage passage(SampleStore.Sample sample, long loopStart, long loopEnd) {
        return Zone.Passage.within(
                sample,
                offset(0, 4),
                sample.frames() + offset(1, 12),
                loopStart + offset(2, 45),
                loopEnd + offset(3, 50));
    }

    Zone.Playing playing() {
        return switch (ofInstrument.getOrDefault(54, 0) & 3) {
            case 1 -> Zone.Playing.LOOP;
            case 3 -> Zone.Playing.LOOP_WHILE_HELD;
            default -> Zone.Playing.PLAIN;
        };
    }

    /** {@code root} and {@code cents} are the sample's own. */
    Map<Trait, Double> traits(int root, int cents) {
        Map<Trait, Double> traits = new EnumMap<>(Trait.class);
        int overriding = ofInstrument.getOrDefault(58, -1);
        traits.put(Trait.ROOT, (double) (overriding >= 0 ? overriding : root <= Response.HIGHEST ? root : 60));
        traits.put(Trait.TUNE, 100 * sum(51, 0) + sum(52, 0) + cents);
        traits.put(Trait.KEY_TRACK, sum(56, 100));
        traits.put(Trait.VOLUME, -ATTENUATION_SHARE * Math.max(0, sum(48, 0)) / 10);
        traits.put(Trait.PAN, sum(17, 0) / 5);
        traits.put(Trait.DELAY, seconds(33));
        traits.put(Trait.ATTACK, seconds(34));
        traits.put(Trait.HOLD, seconds(35));
        traits.put(Trait.DECAY, seconds(36) * Trait.FALL / FALL);
        traits.put(Trait.SUSTAIN, 100 * StrictMath.pow(10, -Math.max(0, sum(37, 0)) / 200));
        traits.put(Trait.RELEASE, seconds(38) * Trait.FALL / FALL);
        traits.put(Trait.HOLD_BY_KEY, sum(39, 0) / 1200);
        traits.put(Trait.DECAY_BY_KEY, sum(40, 0) / 1200);
        return traits;
    }

    Stream<String> leftOut() {
        return LEFT_OUT.entrySet().stream()
                .filter(entry -> sum(entry.getKey(), 0) != 0)
                .map(Map.Entry::getValue);
    }

    private double sum(int generator, int initial) {
        return ofInstrument.getOrDefault(generator, initial) + ofPreset.getOrDefault(generator, 0);
    }

    /** The shortest time that can be stated means none. */
    private double seconds(int generator) {
        return sum(generator, NO_TIME) <= NO_TIME
                ? 0
                : StrictMath.pow(2, Math.min(8000, sum(generator, NO_TIME)) / 1200);
    }

    private double offset(int fine, int coarse) {
        return ofInstrument.getOrDefault(fine, 0) + 32_768.0 * ofInstrument.getOrDefault(coarse, 0);
    }

    /** What both the preset's range and the instrument's have. Each is two bytes, the lower first. */
    private Criterion.Span span(int generator) {
        int one = ofPreset.getOrDefault(generator, Response.HIGHEST << Byte.SIZE);
        int other = ofInstrument.getOrDefault(generator, Response.HIGHEST << Byte.SIZE);
        return new Criterion.Span(
                Math.max(one & 0xFF, other & 0xFF), Math.min(one >> Byte.SIZE & 0xFF, other >> Byte.SIZE & 0xFF));
    }
}
