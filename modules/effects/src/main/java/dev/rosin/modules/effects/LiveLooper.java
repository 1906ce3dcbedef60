package dev.rosin.modules.effects;

import dev.rosin.api.Buffer;
import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.IntSignal;
import dev.rosin.api.IntState;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Position;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/**
 * A loop in a buffer. Recording fades in and out, and the first take's fade-out lands on its own fade-in, so the seam
 * is a crossfade.
 */
@Component(name = "looper")
public final class LiveLooper implements ModuleType {
    private static final double FADE_SECONDS = 0.005;
    private static final double USUAL_SECONDS = 20;

    /** Overdubs with nothing fading pile up, so the loop is held to +12 dB. */
    private static final double HEADROOM = 4;

    static final Input RECORD = Input.gate("record")
            .help("Records while it is open. The first take sets the loop's length, and later ones overdub.");
    static final Input CLEAR = Input.gate("clear").help("Opening it forgets the loop.");
    static final Knob LEVEL = Knob.number("level", 0, 2, 1).help("The loop's level beside the sound that comes in.");
    static final Knob KEEP =
            Knob.number("keep", 0, 1, 1).help("How much of the loop is left by each pass of an overdub.");
    static final Knob SPEED =
            Knob.number("speed", -2, 2, 1).help("How fast it plays while it is not recording. Below 0 is backwards.");
    static final Option<OptionalDouble> LONGEST = Option.number("longest", Unit.SECONDS, 0.1, 80)
            .help("The longest loop; 20 s if unset. A first take ends there by itself.");

    @Override
    public Declaration declaration() {
        return Stereo.declareWithOut(
                        "looper",
                        Family.EFFECT,
                        "Records a phrase, repeats it, and layers more on top.",
                        RECORD,
                        CLEAR,
                        LEVEL,
                        KEEP,
                        SPEED,
                        LONGEST)
                .alsoCalled("loop pedal", "recorder", "overdub", "tape", "reverse");
    }

    @Override
    public void build(Circuit c) {
        int size = (int) (c.get(LONGEST).orElse(USUAL_SECONDS) * c.sampleRate());
        int shortest = (int) Math.ceil(2 * FADE_SECONDS * c.sampleRate());
        IntSignal zero = IntSignal.of(0);
        IntState taken = c.intState("taken");
        IntState closed = c.intState("closed");
        Condition open = c.read(RECORD).isHigh();
        Condition wasClosed = closed.value().equalTo(1);
        // A loop that is cleared fades out first.
        State clearing = c.state("clearing");
        Condition leaves = wasClosed.and(clearing.value().isHigh().or(Rhythm.rises(c, "clear", c.read(CLEAR))));
        Signal playing = fade(c, "playing", wasClosed.and(leaves.not()));
        Condition clears = leaves.and(playing.equalTo(0));
        clearing.next(leaves.and(clears.not()).toGate());

        IntSignal length = clears.select(zero, taken.value().min(size));
        Condition closes = length.equalTo(size).or(open.not().and(length.atLeast(shortest)));
        Condition loops = closes.or(wasClosed).and(clears.not());
        closed.next(loops.select(IntSignal.of(1), zero));
        taken.next(loops.not().and(open.or(length.atLeast(1))).select(length.plus(1), length));
        Signal recording = fade(c, "recording", open);
        Position head = Position.moving(c, "head", last -> {
            Position next = Position.select(
                    recording.greaterThan(0),
                    new Position(last.whole().plus(1), zero),
                    last.plus(Position.of(c.read(SPEED))));
            return Position.select(
                    loops.and(wasClosed),
                    new Position(wrapped(next.whole(), length), next.part()),
                    new Position(loops.select(zero, length), zero));
        });
        Stereo.eachSide(c, (side, in) -> {
            Buffer tape = c.buffer(side, size);
            Signal old = loops.select(head.cubic(index -> tape.at(wrapped(index, length))), Signal.of(0));
            Signal kept = old.times(Maths.lerp(Signal.of(1), c.read(KEEP), recording));
            tape.write(
                    head.whole(),
                    in.timesPlus(recording, kept).clamp(-HEADROOM, HEADROOM),
                    recording.greaterThan(0).or(loops.not()));
            return old.timesPlus(c.read(LEVEL).times(playing), in);
        });
    }

    private static IntSignal wrapped(IntSignal index, IntSignal length) {
        return index.lessThan(0)
                .select(index.plus(length), index.lessThan(length).select(index, index.minus(length)));
    }

    private static Signal fade(Circuit c, String name, Condition on) {
        State level = c.state(name);
        double step = 1 / (FADE_SECONDS * c.sampleRate());
        return level.next(level.value().plus(on.select(step, -step)).clamp(0, 1));
    }
}
