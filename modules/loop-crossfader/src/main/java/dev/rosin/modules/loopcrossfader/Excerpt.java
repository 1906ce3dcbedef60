package dev.rosin.modules.loopcrossfader;

import dev.rosin.api.Recording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The part of a long recording that a loop needs, and the recipe for that part. An attack that would not fit is left
 * out, so the note starts just before the first stretch.
 */
record Excerpt(Recording recording, Recipe recipe) {
    /** Where the attack is left out, the sound fades in over this time before the stretch. */
    private static final double LEAD_SECONDS = 0.05;

    /** The methods read a little past a stretch's end. */
    private static final double TAIL_SECONDS = 2;

    static Excerpt of(Recording whole, Recipe recipe) {
        if (whole.frames() <= Recipe.MOST_FRAMES) {
            return new Excerpt(whole, recipe);
        }
        boolean isSet = recipe.start().isPresent() || recipe.end().isPresent();
        Optional<Recording.Loop> stated =
                whole.loop().filter(loop -> !isSet && recipe.steps().isEmpty());
        List<Step> steps = recipe.steps().isEmpty() ? List.of(stretch(whole, recipe, stated)) : recipe.steps();
        double rate = whole.rate();
        double start = steps.stream().mapToDouble(Step::start).min().orElseThrow();
        double end = steps.stream().mapToDouble(Step::end).max().orElseThrow();
        if (start >= end || end > whole.frames() / rate + Recipe.SLACK_SECONDS) {
            // The recipe says what is wrong, in the times that were set.
            return new Excerpt(whole, recipe);
        }
        int from = end * rate <= Recipe.MOST_FRAMES ? 0 : (int) Math.max(0, (start - LEAD_SECONDS) * rate);
        int to = (int) Math.min(whole.frames(), (end + TAIL_SECONDS) * rate);
        List<Step> moved = steps.stream()
                .map(step ->
                        new Step(step.start() - from / rate, step.end() - from / rate, step.repeats(), step.method()))
                .toList();
        boolean oneStretch = recipe.steps().isEmpty() && stated.isEmpty();
        return new Excerpt(
                new Recording(
                        rate,
                        cut(whole, from, to),
                        whole.root(),
                        stated.map(loop -> new Recording.Loop(loop.first() - from, loop.last() - from))),
                new Recipe(
                        recipe.root(),
                        oneStretch ? OptionalDouble.of(moved.get(0).start()) : OptionalDouble.empty(),
                        oneStretch ? OptionalDouble.of(moved.get(0).end()) : OptionalDouble.empty(),
                        recipe.method(),
                        recipe.curve(),
                        recipe.steps().isEmpty() ? List.of() : moved));
    }

    /** It copies the whole sound only if the stretch has to be searched for. */
    private static Step stretch(Recording whole, Recipe recipe, Optional<Recording.Loop> stated) {
        if (recipe.start().isPresent() && recipe.end().isPresent()) {
            return new Step(recipe.start().getAsDouble(), recipe.end().getAsDouble(), Step.HOLD, recipe.method());
        }
        return stated.map(loop -> new Step(
                        loop.first() / whole.rate(), (loop.last() + 1) / whole.rate(), Step.HOLD, recipe.method()))
                .orElseGet(() -> recipe.stretch(new Sound(whole), Optional.empty()));
    }

    private static float[][] cut(Recording whole, int from, int to) {
        float[][] channels = new float[Math.min(2, whole.channels())][];
        int fade = from == 0 ? 0 : (int) (LEAD_SECONDS * whole.rate());
        for (int channel = 0; channel < channels.length; channel++) {
            channels[channel] = whole.channel(channel, from, to);
            for (int frame = 0; frame < Math.min(fade, to - from); frame++) {
                channels[channel][frame] *= (float) frame / fade;
            }
        }
        return channels;
    }
}
