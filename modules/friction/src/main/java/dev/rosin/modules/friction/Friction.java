package dev.rosin.modules.friction;

import dev.rosin.api.Circuit;
import dev.rosin.api.Condition;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Option;
import dev.rosin.api.Output;
import dev.rosin.api.Plot;
import dev.rosin.api.Signal;
import dev.rosin.api.State;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/**
 * The junction of a bow and a string, or of a reed and a bore. It either sticks or slips, and takes more to break
 * loose than to keep slipping. Only that state is remembered, so {@code out} answers {@code velocity} within the
 * sample.
 *
 * <p>The curve has no scale of its own: force and speed raised together give the same motion, only larger.
 */
@Component
public final class Friction implements ModuleType {
    /** The share of its height to which the slipping friction falls at great speed. */
    private static final double ASYMPTOTE = 0.6;

    /** Keeps the hyperbola finite at rest, where it is not used. */
    private static final double LEAST_SPEED = 1e-9;

    static final Input VELOCITY = Input.audio("velocity").help("The string's velocity, from its output of that name.");
    static final Knob FORCE = Knob.number("force", 0, 8, 1.2)
            .help("How hard the bow presses. Too little whistles and too much scrapes; try six times the speed.");
    static final Knob SPEED = Knob.number("speed", -1, 1, 0.2)
            .help("How fast the bow moves, which sets the loudness. The sign is the stroke's direction.");
    static final Knob HYSTERESIS = Knob.number("hysteresis", 0, 1, 0.3)
            .help("How far under the force the slip must slow to stick again. More is rougher, and a little flat.");
    static final Knob SLOPE = Knob.number("slope", 0, 1, 1)
            .help("How firmly it sticks. At 1 the string moves with the bow; less lets it creep, and is softer.");
    static final Knob HEIGHT = Knob.number("height", 0, 1, 0.5)
            .help("The friction that is left as it breaks loose, as a share of the force.");

    static final Knob BREAK_FORWARD =
            threshold("break-forward", "Scales the threshold at which it breaks loose while the bow is the faster.");
    static final Knob BREAK_BACKWARD = threshold("break-backward", "The same while the string is the faster.");
    static final Knob STICK_FORWARD =
            threshold("stick-forward", "Scales the threshold at which it sticks again while the bow is the faster.");
    static final Knob STICK_BACKWARD = threshold("stick-backward", "The same while the string is the faster.");
    static final Option<Boolean> REVERSE = Option.toggle("reverse", false)
            .help("Swaps the thresholds, so that it breaks loose early and sticks early, as no bow does.");
    static final Output OUT = Output.audio("out").help("The push on the string, for its excite input.");
    static final Output SLIPPING = Output.gate("slipping").help("1 while it slips: once a period in a clean tone.");

    @Override
    public Declaration declaration() {
        return Declaration.of("friction", Family.PHYSICAL, "A bow or a reed, to be cabled both ways to a string.")
                .alsoCalled("bow", "violin")
                .ports(VELOCITY, FORCE, SPEED, HYSTERESIS, SLOPE, HEIGHT)
                .ports(BREAK_FORWARD, BREAK_BACKWARD, STICK_FORWARD, STICK_BACKWARD, REVERSE, OUT, SLIPPING);
    }

    @Override
    public void build(Circuit c) {
        Signal relative = c.read(SPEED).minus(c.read(VELOCITY));
        Condition slipping = slips(c, relative.abs(), Thresholds.facing(relative, c::read));

        c.write(OUT, push(relative, slipping, c::read));
        c.write(SLIPPING, slipping.toGate());
    }

    @Override
    public Optional<Plot> plot(Plot.Source settings) {
        return Optional.of(FrictionPlot.of(settings));
    }

    /** The push on the string, at a speed of the bow against it. */
    static Signal push(Signal relative, Condition slipping, Function<Knob, Signal> knobs) {
        Signal force = knobs.apply(FORCE);
        Signal pace = relative.abs();
        Signal grip = pace.times(knobs.apply(SLOPE));
        Signal height = force.times(knobs.apply(HEIGHT));
        Signal hyperbola = height.times(force)
                .times(1 - ASYMPTOTE)
                .over(pace.max(LEAST_SPEED))
                .plus(height.times(ASYMPTOTE));
        // A slip never pushes harder than the grip would, or the junction would add energy of its own.
        Signal push = slipping.select(grip.min(hyperbola), grip);
        return relative.lessThan(0).select(push.negate(), push);
    }

    /**
     * Between the thresholds it stays as it was outside them. In reverse it takes the other state there, which swaps
     * the thresholds without making it chatter between them.
     */
    private static Condition slips(Circuit c, Signal pace, Thresholds at) {
        State last = c.state("was-fast");
        Condition wasFast = last.value().isHigh();
        Condition fast = pace.greaterThan(wasFast.select(at.sticking(), at.breaking()));
        last.next(fast.toGate());
        return c.get(REVERSE) ? pace.greaterThan(fast.select(at.breaking(), at.sticking())) : fast;
    }

    private static Knob threshold(String name, String help) {
        return Knob.number(name, 0, 2, 1).help(help);
    }
}
