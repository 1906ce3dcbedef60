package dev.rosin.modules.percussion;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Rhythm;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import dev.rosin.api.Unit;
import org.osgi.service.component.annotations.Component;

/**
 * A mass with a felt tip, in free flight. The felt pushes with the square of how far it is pressed in, so a faster blow
 * is a shorter and brighter one. The string gives way under the push, and its reflections throw the hammer off.
 */
@Component
public final class Hammer implements ModuleType {
    /** On a rigid string, such a felt is pressed in by the speed times the time of contact, over this. */
    private static final double CONTACT_SHAPE = 2.804;

    /** Gravity takes a hammer of full speed, 5 m/s, to rest in this time. It keeps a slow one from hovering. */
    private static final double FALL_SECONDS = 0.5;

    /** Further than any string swings, in samples of flight at full speed. */
    private static final double AT_REST = -1e5;

    static final Input VELOCITY = Input.audio("velocity").help("The string's velocity, from its output of that name.");
    static final Input SPEED = Input.of("speed", Unit.NUMBER, 0, 1, 1).help("How fast it is thrown.");
    static final Knob CONTACT = Knob.seconds("contact", 0.0001, 0.02, 0.001)
            .help("How long it stays on a rigid string at full speed. Hard felt stays less, and is brighter.");
    static final Knob MASS = Knob.seconds("mass", 0.0001, 0.01, 0.0007)
            .help("Its mass, as the time in which the string takes up its speed. A heavy one is louder and duller.");
    static final Output OUT = Output.audio("out").help("The push on the string, for its excite input.");

    @Override
    public Declaration declaration() {
        return Declaration.of("hammer", Family.PHYSICAL, "A felt hammer, to be cabled both ways to a string.")
                .alsoCalled("piano", "mallet", "strike")
                .ports(VELOCITY, Strike.GATE, SPEED, CONTACT, MASS, OUT);
    }

    @Override
    public void build(Circuit c) {
        State depth = c.state("depth", AT_REST);
        State flight = c.state("flight");
        Condition thrown = Rhythm.rises(c, "gate", c.read(Strike.GATE));
        Signal speed = thrown.select(c.read(SPEED), flight.value());

        Signal mass = c.read(MASS).times(c.sampleRate());
        Signal deepest = c.read(CONTACT).times(c.sampleRate() / CONTACT_SHAPE);
        Signal stiffness = mass.times(1.5).over(deepest.squared().times(deepest));

        // The push of this very sample slows the hammer and moves the string. Solving for it is stable with any felt.
        Signal free = thrown.select(Signal.of(0), depth.value()).plus(speed).minus(c.read(VELOCITY));
        Signal give = mass.reciprocal().plus(1);
        Signal pressed = free.max(0);
        Signal held = pressed.over(
                pressed.timesPlus(stiffness.times(give), Signal.of(0.25)).sqrt().plus(0.5));
        Signal push = held.squared().times(stiffness);

        depth.next(push.timesPlus(give.negate(), free).max(AT_REST));
        flight.next(push.timesPlus(mass.reciprocal().negate(), speed)
                .minus(1 / (FALL_SECONDS * c.sampleRate()))
                .max(-1));
        c.write(OUT, push);
    }
}
