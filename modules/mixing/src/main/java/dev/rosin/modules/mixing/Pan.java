package dev.rosin.modules.mixing;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Knob;
import dev.rosin.api.Maths;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import org.osgi.service.component.annotations.Component;

/** The equal-power pan law: 3 dB down on each side in the middle. */
@Component
public final class Pan implements ModuleType {
    static final Input IN = Input.audio("in").help("The sound to place.");
    static final Input IN_RIGHT = Input.following("in-right", IN)
            .help("The right side of a stereo sound, whose balance is then set. With no cable it follows in.");
    static final Knob POSITION = Knob.number("position", -1, 1, 0).help("From left, at -1, to right.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    @Override
    public Declaration declaration() {
        return Declaration.of("pan", Family.LEVEL, "Places a sound between the speakers, at the same power anywhere.")
                .alsoCalled("panner", "stereo", "balance")
                .ports(IN, IN_RIGHT, POSITION, LEFT, RIGHT)
                .bypass(IN, LEFT)
                .bypass(IN_RIGHT, RIGHT);
    }

    @Override
    public void build(Circuit c) {
        c.write(LEFT, c.read(IN).times(Maths.sinCycles(c.read(POSITION).timesPlus(-0.125, 0.125))));
        c.write(RIGHT, c.read(IN_RIGHT).times(Maths.sinCycles(c.read(POSITION).timesPlus(0.125, 0.125))));
    }
}
