package dev.rosin.modules.samplers;

import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * A sample, the notes that play it, and how.
 *
 * @param criteria it plays where each of these has a value in its span
 * @param traits those that differ from their defaults
 * @param velocityCurve the gain for each velocity, before {@link Trait#VELOCITY_TRACK}
 * @param crossfade a further gain for each velocity
 */
record Zone(
        Zone.Passage sound,
        Zone.Playing playing,
        Map<Criterion, Criterion.Span> criteria,
        Map<Trait, Double> traits,
        Map<Zone.Influence, Double> depths,
        Response velocityCurve,
        Response crossfade) {

    /** When it starts and ends. */
    enum Playing {
        /** From the key's press to its release. */
        PLAIN,
        /** From the press to the sample's end. */
        ONE_SHOT,
        LOOP,
        /** It loops while the key is down, and then plays on to the end. */
        LOOP_WHILE_HELD,
        /** From the key's release to the sample's end. */
        ON_RELEASE
    }

    /** What is played of a sample, in its frames. Each end is the frame after the last. */
    record Passage(SampleStore.Sample sample, int start, int end, int loopStart, int loopEnd) {
        /** Holds each place within the sample. A loop that is then too short is none. */
        static Passage within(SampleStore.Sample sample, double start, double end, double loopStart, double loopEnd) {
            IntUnaryOperator held = frame -> Math.max(0, Math.min(sample.frames(), frame));
            int last = held.applyAsInt((int) end);
            return new Passage(
                    sample,
                    held.applyAsInt((int) start),
                    last,
                    held.applyAsInt((int) loopStart),
                    Math.min(last, held.applyAsInt((int) loopEnd)));
        }

        boolean canLoop() {
            return loopEnd - loopStart >= 2 && start < loopEnd;
        }
    }

    /** A controller that acts on a trait. It multiplies the amplitude, and adds to any other. */
    record Influence(Trait trait, int controller, Response curve) {}

    double trait(Trait trait) {
        return traits.getOrDefault(trait, trait.initial);
    }

    boolean loops() {
        return (playing == Playing.LOOP || playing == Playing.LOOP_WHILE_HELD) && sound.canLoop();
    }
}
