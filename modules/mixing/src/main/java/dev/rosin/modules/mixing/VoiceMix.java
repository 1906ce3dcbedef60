package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** The place where voices end, so that what follows exists once. */
@Component
public final class VoiceMix implements ModuleType {
    static final Input IN = Input.mixing("in").help("The voices to sum. A single signal is added once.");
    static final Input IN_RIGHT =
            Input.mixing("in-right").help("The right side of voices that have two. With no cable it follows in.");
    static final Output LEFT = Output.audio("left").help("The left of the sum.");
    static final Output RIGHT = Output.audio("right").help("The right of the sum.");

    static final Output OUT = Output.audio("out").help("The mean of the two, for a send. Alone it is half the work.");

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "voice-mix",
                        Family.LEVEL,
                        "Sums the voices, each with its channel's volume and pan. Put effects after it.")
                .alsoCalled("sum", "merge", "bus")
                .ports(IN, IN_RIGHT, LEFT, RIGHT, OUT);
    }

    @Override
    public void build(Circuit c) {
        Signal left = c.mix(IN, Side.LEFT);
        Signal right = c.mix(c.isConnected(IN_RIGHT) ? IN_RIGHT : IN, Side.RIGHT);
        c.write(LEFT, left);
        c.write(RIGHT, right);
        c.write(OUT, c.isConnected(IN_RIGHT) ? left.plus(right).times(0.5) : c.mix(IN));
    }
}
