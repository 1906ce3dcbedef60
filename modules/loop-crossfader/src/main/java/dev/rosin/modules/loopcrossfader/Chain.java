package dev.rosin.modules.loopcrossfader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a sequence of loops out as one loop, in which each fades into the next, in phase. */
final class Chain {
    private static final double FADE_SECONDS = 0.02;

    /** A loop may run on for this long to fall into phase with the next: a period of 50 Hz. */
    private static final double WAIT_SECONDS = 0.02;

    private Chain() {}

    /** After the last step it starts again from the first, unless the last one holds. */
    static Loop join(Sound sound, List<Step> steps, List<Loop> loops) {
        Loop first = loops.get(0);
        if (loops.size() == 1) {
            return first;
        }
        boolean holds = steps.get(steps.size() - 1).repeats() == Step.HOLD;
        int runs = holds ? loops.size() - 1 : loops.size();
        int fade = Math.min(
                sound.framesIn(FADE_SECONDS),
                loops.stream().mapToInt(Loop::length).min().orElseThrow() / 2);
        long frames = IntStream.range(0, loops.size())
                .mapToLong(i -> (long) Math.max(1, steps.get(i).repeats())
                        * loops.get(i).length())
                .sum();
        Recipe.admit(LoopCrossfader.SEQUENCE, first.from() + first.leadLength() + frames, sound);

        // Each run goes from where its own fade-in has ended to where the next one's has.
        List<float[][]> parts = new ArrayList<>();
        parts.add(first.lead());
        parts.add(sound.make(fade, first::around));
        for (int i = 0; i < runs; i++) {
            parts.add(run(sound, loops.get(i), steps.get(i).repeats(), loops.get((i + 1) % loops.size()), fade));
        }
        if (holds) {
            Loop last = loops.get(runs);
            parts.add(sound.make(last.length(), (channel, frame) -> last.around(channel, fade + frame)));
        }
        int once = holds ? parts.size() - 1 : 2;
        return new Loop(first.from(), inTurn(parts.subList(0, once)), inTurn(parts.subList(once, parts.size())));
    }

    private static float[][] run(Sound sound, Loop loop, int repeats, Loop next, int fade) {
        int longest = Math.min(sound.framesIn(WAIT_SECONDS), loop.length() / 2);

        // Of waits that match about equally well, the shortest keeps time best.
        int wait = Stretch.best(0, longest, tried -> likeness(sound, loop, tried, next, fade) - 0.1 * tried / longest);
        double likeness = likeness(sound, loop, wait, next, fade);
        int end = repeats * loop.length() + wait;
        return sound.make(end, (channel, at) -> {
            int frame = fade + at;
            double share = Math.max(0, (double) (frame - end) / fade);
            return FadeCurve.MATCHED.gain(1 - share, likeness) * loop.around(channel, frame)
                    + FadeCurve.MATCHED.gain(share, likeness) * next.around(channel, frame - end);
        });
    }

    private static double likeness(Sound sound, Loop loop, int wait, Loop next, int count) {
        return Sound.likeness(i -> loop.around(sound.guide(), wait + i), i -> next.around(sound.guide(), i), count);
    }

    private static float[][] inTurn(List<float[][]> parts) {
        int length = parts.stream().mapToInt(part -> part[0].length).sum();
        float[][] joined = new float[parts.get(0).length][length];
        int at = 0;
        for (float[][] part : parts) {
            for (int channel = 0; channel < joined.length; channel++) {
                System.arraycopy(part[channel], 0, joined[channel], at, part[channel].length);
            }
            at += part[0].length;
        }
        return joined;
    }
}
