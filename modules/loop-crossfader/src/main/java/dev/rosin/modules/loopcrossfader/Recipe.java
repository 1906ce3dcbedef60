package dev.rosin.modules.loopcrossfader;

import static dev.rosin.modules.loopcrossfader.LoopCrossfader.END;
import static dev.rosin.modules.loopcrossfader.LoopCrossfader.FILE;
import static dev.rosin.modules.loopcrossfader.LoopCrossfader.SEQUENCE;
import static dev.rosin.modules.loopcrossfader.LoopCrossfader.START;

import dev.rosin.api.Looper;
import dev.rosin.api.Port;
import dev.rosin.api.Recording;
import dev.rosin.api.SettingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** The options that decide a loop. What they leave open is taken from the file, or else found. */
record Recipe(
        OptionalDouble root,
        OptionalDouble start,
        OptionalDouble end,
        Method method,
        FadeCurve curve,
        List<Step> steps) {
    /** The most frames in an attack and its loop together. A tape takes 32 bytes for each, in each channel. */
    static final int MOST_FRAMES = 4_000_000;

    /** A loop this short is a waveform, and its seam is a part of its tone. */
    private static final double WAVEFORM_SECONDS = 0.1;

    /** An end may lie this far past the recording's, since lengths are shown rounded. */
    static final double SLACK_SECONDS = 0.01;

    /** The correlation at which a long cycle is truly several short ones, and its least with a sine of its length. */
    private static final double REPEATING = 0.99;

    private static final double LEAST_FUNDAMENTAL = 0.2;

    /** 60 cents. */
    private static final double SAME_NOTE_OCTAVES = 0.05;

    /** A seam is compared with so many frames on either side. */
    private static final int NEAR_SEAM = 2048;

    /** Frames that go on after the loop, for the interpolation of other samplers. */
    private static final int RUN_OUT = 16;

    static Recipe of(Looper.Options options) {
        Method method = options.get(LoopCrossfader.METHOD);
        return new Recipe(
                options.get(LoopCrossfader.ROOT),
                options.get(START),
                options.get(END),
                method,
                options.get(LoopCrossfader.CURVE),
                Step.parseAll(options.get(SEQUENCE), method));
    }

    /** Refuses an attack and loop of too many frames. */
    static void admit(Port port, long frames, Sound sound) {
        if (frames > MOST_FRAMES) {
            throw new SettingException(
                    port,
                    "the loop and what leads into it last " + seconds(frames, sound)
                            + ", and the limit at this file's rate is " + seconds(MOST_FRAMES, sound)
                            + "; shorten the loop");
        }
    }

    /** The recording up to the loop, and the loop, with its place and root. */
    Recording loop(Recording recording) {
        Excerpt excerpt = Excerpt.of(recording, this);
        return excerpt.recipe().loopAllOf(excerpt.recording());
    }

    private Recording loopAllOf(Recording recording) {
        if (recording.frames() < Stretch.SHORTEST && recording.loop().isEmpty()) {
            throw new SettingException(FILE, "the recording has " + recording.frames() + " frames, too few to loop");
        }
        if (recording.peak() == 0) {
            throw new SettingException(FILE, "the recording is silent");
        }
        Sound sound = new Sound(recording);
        List<Loop> loops = new ArrayList<>();
        for (Step step : steps) {
            loops.add(step.method().loop(stretch(sound, SEQUENCE, step.start(), step.end()), curve));
            admit(SEQUENCE, loops.stream().mapToLong(Loop::length).sum(), sound);
        }
        Loop loop = steps.isEmpty() ? single(sound, recording.loop()) : Chain.join(sound, steps, loops);

        int first = loop.from() + loop.leadLength();
        float[][] channels = sound.make(first + loop.length() + RUN_OUT, (channel, frame) -> {
            if (frame < loop.from()) {
                return sound.at(channel, frame);
            }
            return frame < first ? loop.lead()[channel][frame - loop.from()] : loop.around(channel, frame - first);
        });
        double hertz =
                root.orElseGet(() -> root(recording.root(), pitch(sound, loops.isEmpty() ? loop : loops.get(0))));
        return new Recording(
                sound.rate(),
                channels,
                OptionalDouble.of(hertz),
                Optional.of(new Recording.Loop(first, first + loop.length() - 1)));
    }

    private Loop single(Sound sound, Optional<Recording.Loop> stated) {
        if (start.isPresent() || end.isPresent()) {
            Step chosen = stretch(sound, stated);
            return method.loop(stretch(sound, settingPort(), chosen.start(), chosen.end()), curve);
        }

        Sustain part = unset(sound, stated);
        admit(FILE, part.end(), sound);
        int length = part.end() - part.start();
        Loop plain = new Loop(
                part.start(),
                new float[sound.channels()][0],
                sound.make(length, (channel, frame) -> sound.at(channel, part.start() + frame)));
        boolean isReady = isWaveform(sound, sound.frames())
                || (stated.isPresent() && (isWaveform(sound, length) || isSeamless(plain)));
        return length < Stretch.SHORTEST || (isReady && method == Method.CROSSFADE && curve == FadeCurve.MATCHED)
                ? plain
                : method.loop(Stretch.of(sound, part.start(), part.end()), curve);
    }

    /** The one stretch that is looped if there is no sequence, with the ends that are not set filled in. */
    Step stretch(Sound sound, Optional<Recording.Loop> stated) {
        double from = start.orElse(0);
        double to = end.orElse(sound.frames() / sound.rate());
        if (start.isEmpty() || end.isEmpty()) {
            Sustain found = start.isEmpty() && end.isEmpty()
                    ? unset(sound, stated)
                    : steadiest(sound, bounds(sound, settingPort(), from, to));
            from = start.orElse(found.start() / sound.rate());
            to = end.orElse(found.end() / sound.rate());
        }
        return new Step(from, to, Step.HOLD, method);
    }

    /** The option that is blamed for a stretch which cannot be. */
    private Port settingPort() {
        return end.isPresent() ? END : START;
    }

    /** The frames to loop while neither end is set. */
    private static Sustain unset(Sound sound, Optional<Recording.Loop> stated) {
        Sustain whole = new Sustain(0, sound.frames());
        return stated.map(given -> new Sustain(given.first(), given.last() + 1))
                .orElseGet(() -> isWaveform(sound, sound.frames()) ? whole : steadiest(sound, whole));
    }

    private static Sustain steadiest(Sound sound, Sustain bounds) {
        return Sustain.find(sound, bounds.start(), bounds.end());
    }

    private static Stretch stretch(Sound sound, Port port, double from, double to) {
        Sustain bounds = bounds(sound, port, from, to);
        admit(port, bounds.end(), sound);
        return Stretch.of(sound, bounds.start(), bounds.end());
    }

    private static Sustain bounds(Sound sound, Port port, double from, double to) {
        int first = sound.framesIn(from);
        int last = Math.min(sound.frames(), sound.framesIn(to));
        if (first >= sound.frames() || to > sound.frames() / sound.rate() + SLACK_SECONDS) {
            throw new SettingException(
                    port,
                    seconds(sound.framesIn(Math.max(from, to)), sound)
                            + " is past the end of the recording, which lasts " + seconds(sound.frames(), sound));
        }
        if (last - first < Stretch.SHORTEST) {
            throw new SettingException(
                    port,
                    "the stretch from " + seconds(first, sound) + " to " + seconds(last, sound) + " must end at least "
                            + Stretch.SHORTEST + " frames after its start");
        }
        return new Sustain(first, last);
    }

    /** Whether the waveform bends no more sharply at the seam than it does nearby. */
    private static boolean isSeamless(Loop loop) {
        int near = Math.min(NEAR_SEAM, loop.length() / 2);
        for (int channel = 0; channel < loop.cycle().length; channel++) {
            double[] sharpest = new double[2];
            for (int at = -near; at < near; at++) {
                double bend =
                        loop.around(channel, at - 1) - 2 * loop.around(channel, at) + loop.around(channel, at + 1);
                int place = at == -1 || at == 0 ? 0 : 1;
                sharpest[place] = Math.max(sharpest[place], Math.abs(bend));
            }
            if (sharpest[0] > 1.5 * sharpest[1]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Editors write a root whether they know it or not. So the file's is believed unless the sound plainly has another
     * note, in whatever octave.
     */
    private static double root(OptionalDouble stated, OptionalDouble measured) {
        if (stated.isEmpty() || measured.isEmpty()) {
            return stated.orElse(measured.orElse(Pitch.MIDDLE_C));
        }
        double octaves = StrictMath.log(stated.orElseThrow() / measured.orElseThrow()) / StrictMath.log(2);
        return (Math.abs(octaves - Math.rint(octaves)) < SAME_NOTE_OCTAVES ? stated : measured).orElseThrow();
    }

    /** It is measured once round the loop, since that is what a held note plays. */
    private static OptionalDouble pitch(Sound sound, Loop loop) {
        int length = loop.length() + sound.framesIn(Pitch.WINDOW_SECONDS);
        OptionalDouble period = Pitch.period(frame -> loop.around(sound.guide(), frame), length, sound.rate());
        return (isOneLongCycle(sound, loop, period) ? OptionalDouble.of(loop.length()) : period)
                .stream().map(frames -> sound.rate() / frames).findFirst();
    }

    /** A single cycle of 2,048 frames is too low to be measured, or is taken for its strongest partial. */
    private static boolean isOneLongCycle(Sound sound, Loop loop, OptionalDouble measured) {
        int length = loop.length();
        if (length < sound.framesIn(Pitch.WINDOW_SECONDS) / 3 || !isWaveform(sound, length)) {
            return false;
        }
        IntToDoubleFunction cycle = frame -> loop.around(sound.guide(), frame);
        if (measured.isPresent()) {
            int period = (int) Math.round(measured.getAsDouble());
            return length == sound.frames()
                    && Integer.bitCount(length) == 1
                    && Sound.likeness(cycle, frame -> cycle.applyAsDouble(frame + period), length) < REPEATING;
        }
        // A short noise has next to nothing at its loop's own rate.
        double turn = 2 * Math.PI / length;
        return Integer.bitCount(length) == 1
                || Math.hypot(
                                Sound.likeness(cycle, frame -> StrictMath.sin(turn * frame), length),
                                Sound.likeness(cycle, frame -> StrictMath.cos(turn * frame), length))
                        > LEAST_FUNDAMENTAL;
    }

    /** Whether a loop of so many frames is short enough for its seam to be a part of its tone. */
    private static boolean isWaveform(Sound sound, int frames) {
        return frames < sound.framesIn(WAVEFORM_SECONDS);
    }

    private static String seconds(long frames, Sound sound) {
        return String.format(Locale.ROOT, "%.3f s", frames / sound.rate());
    }
}
