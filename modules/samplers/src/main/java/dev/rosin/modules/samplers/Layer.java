package dev.rosin.modules.samplers;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Decay;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Maths;
import dev.rosin.api.Position;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Table;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** One of the zones that a note plays: its playhead, its envelope and its place between the sides. */
final class Layer {
    /** No release is shorter than this, or it would click. */
    private static final double SHORTEST_RELEASE_SECONDS = 0.008;

    /** The count of samples stops here, well short of overflow. */
    private static final int OLDEST = 1 << 30;

    private static final double FASTEST = 256;

    /** Its share of each side. */
    record Sides(Signal left, Signal right) {}

    private final Circuit c;
    private final String name;
    private final ZoneTables zones;
    private final IntSignal zone;
    private final PlayedKey note;
    private final Condition held;

    /** {@code zone} is -1 for a note that has none in this layer. */
    Layer(Circuit c, int number, ZoneTables zones, IntSignal zone, PlayedKey note) {
        this.c = c;
        name = "layer-" + number + "-";
        this.zones = zones;
        this.zone = zone;
        this.note = note;
        held = c.read(Multisample.GATE).isHigh();
    }

    Sides play(Table samples) {
        Condition onRelease = is(Zone.Playing.ON_RELEASE);
        Signal age =
                age(onRelease.and(held)).toFloat().minus(samples(Trait.DELAY).round());
        Condition loops = zones.holds("loops", Zone::loops, zone).and(held.or(is(Zone.Playing.LOOP)));
        IntSignal end = frame("end", Zone.Passage::end);
        IntSignal turn = loops.select(frame("loop end", Zone.Passage::loopEnd), IntSignal.of(Integer.MAX_VALUE));
        IntSignal length =
                zones.whole("loop", one -> one.sound().loopEnd() - one.sound().loopStart(), zone);
        Position start = new Position(frame("start", Zone.Passage::start), IntSignal.of(0));
        Position step = Position.of(speed());
        // The playhead turns one frame after the loop's end, so the frame behind it is always the right one.
        Position head = Position.moving(c, name + "head", last -> {
            Position next = last.plus(step);
            IntSignal whole = turn.lessThan(next.whole())
                    .select(next.whole().minus(length).min(turn), next.whole().min(end));
            return Position.select(age.atMost(1), start, new Position(whole, next.part()));
        });
        UnaryOperator<IntSignal> looped = index -> index.lessThan(turn).select(index, index.minus(length));
        Signal left = head.cubic(index -> samples.at(looped.apply(index)));
        IntSignal toRight = zones.whole(
                "right",
                one -> one.sound().sample().right() - one.sound().sample().left(),
                zone);
        Signal right = zones.any(one ->
                        one.sound().sample().right() != one.sound().sample().left())
                ? head.cubic(index -> samples.at(looped.apply(index).plus(toRight)))
                : left;

        Condition sounds = age.atLeast(1).and(loops.or(head.whole().lessThan(end)));
        Signal level = sounds.select(
                envelope(age, held.or(onRelease).or(is(Zone.Playing.ONE_SHOT))).times(releaseLoss()), Signal.of(0));
        Signal pan = trait(Trait.PAN).clamp(-100, 100).timesPlus(1 / 800.0, 1 / 8.0);
        Signal gain = zone.atLeast(0).select(gain().times(Math.sqrt(2)), Signal.of(0));
        return new Sides(
                left.times(level).times(gain.times(Maths.cosCycles(pan))),
                right.times(level).times(gain.times(Maths.sinCycles(pan))));
    }

    /** Samples since it began, from 1; and 0 before that. A release sample waits for the release. */
    private IntSignal age(Condition waits) {
        IntState age = c.intState(name + "age");
        IntSignal older =
                age.value().equalTo(0).select(age.value(), age.value().plus(1).min(OLDEST));
        State waiting = c.state(name + "waiting");
        Condition begins = note.strikes().or(waiting.value().isHigh());
        waiting.next(begins.and(waits).toGate());
        return age.next(begins.select(waits.select(IntSignal.of(0), IntSignal.of(1)), older));
    }

    private Signal speed() {
        Signal cents = note.key().minus(trait(Trait.ROOT)).timesPlus(trait(Trait.KEY_TRACK), trait(Trait.TUNE));
        Signal rate = zones.number("rate", one -> one.sound().sample().rate(), zone);
        return Maths.semitonesToRatio(cents.timesPlus(0.01, note.bend()))
                .times(rate.over(Signal.of(c.sampleRate())))
                .clamp(0, FASTEST);
    }

    private Signal gain() {
        Signal track = trait(Trait.VELOCITY_TRACK).clamp(-100, 100).over(100);
        Signal curve = zones.response("curve", Zone::velocityCurve, zone, note.velocity());
        return track.lessThan(0)
                .select(curve.timesPlus(track, Signal.of(1)), Maths.lerp(Signal.of(1), curve, track))
                .times(zones.response("crossfade", Zone::crossfade, zone, note.velocity()))
                .times(Maths.decibelsToGain(trait(Trait.VOLUME).min(48)))
                .times(trait(Trait.AMPLITUDE).clamp(0, 10_000).over(100));
    }

    /** A straight attack, and then a decay and a release that are straight in decibels. */
    private Signal envelope(Signal age, Condition sustains) {
        Signal time = age.minus(samples(Trait.ENVELOPE_DELAY));
        Signal attack = samples(Trait.ATTACK).max(1);
        State decay = c.state(name + "decay");
        State level = c.state(name + "level");
        Condition early = time.atMost(attack.plus(samples(Trait.HOLD).times(byKey(Trait.HOLD_BY_KEY))));
        Signal decayed = decay.next(early.select(
                Signal.of(1), fallen(decay.value(), trait(Trait.DECAY).times(byKey(Trait.DECAY_BY_KEY)))));
        Signal now = time.times(attack.reciprocal())
                .clamp(0, 1)
                .times(decayed.max(trait(Trait.SUSTAIN).clamp(0, 100).over(100)));
        return level.next(
                sustains.select(now, fallen(level.value(), trait(Trait.RELEASE).max(SHORTEST_RELEASE_SECONDS))));
    }

    private Signal releaseLoss() {
        if (!zones.any(one -> one.trait(Trait.RELEASE_LOSS) > 0)) {
            return Signal.of(1);
        }
        State left = c.state(name + "loss");
        Signal seconds = is(Zone.Playing.ON_RELEASE)
                .select(Signal.of(Trait.FALL).over(trait(Trait.RELEASE_LOSS).max(1e-9)), Signal.of(1e9));
        return left.next(note.strikes().select(Signal.of(1), held.select(fallen(left.value(), seconds), left.value())));
    }

    private Signal fallen(Signal level, Signal seconds) {
        return level.timesPlus(Decay.share(c, seconds.times(60 / Trait.FALL)).negate(), level);
    }

    private Signal byKey(Trait trait) {
        return Maths.exp2(note.key().subtractedFrom(60).times(trait(trait)));
    }

    private Signal samples(Trait seconds) {
        return trait(seconds).clamp(0, 100).times(c.sampleRate());
    }

    private Signal trait(Trait trait) {
        return zones.trait(trait, zone, note);
    }

    private Condition is(Zone.Playing playing) {
        return zones.holds(playing.name(), one -> one.playing() == playing, zone);
    }

    private IntSignal frame(String which, ToIntFunction<Zone.Passage> frame) {
        return zones.whole(which, one -> one.sound().sample().left() + frame.applyAsInt(one.sound()), zone);
    }
}
