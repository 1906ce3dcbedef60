package dev.rosin.modules.inputs;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Knob;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Side;
import dev.rosin.api.Signal;
import org.osgi.service.component.annotations.Component;

/** The sound from a device or a file. */
@Component
public final class AudioIn implements ModuleType {
    static final Knob LEVEL = Knob.number("level", 0, 16, 1).help("The gain.");
    static final Output OUT = Output.audio("out").help("The mean of the two sides.");
    static final Output LEFT = Output.audio("left").help("The left side.");
    static final Output RIGHT = Output.audio("right").help("The right side.");

    @Override
    public Declaration declaration() {
        return Declaration.of("audio-in", Family.IN_OUT, "Sound from the audio input or, in a render, from --input.")
                .alsoCalled("microphone", "mic", "line in", "input")
                .ports(LEVEL, OUT, LEFT, RIGHT);
    }

    @Override
    public void build(Circuit c) {
        Signal left = c.audioIn(Side.LEFT).times(c.read(LEVEL));
        Signal right = c.audioIn(Side.RIGHT).times(c.read(LEVEL));
        c.write(OUT, left.plus(right).times(0.5));
        c.write(LEFT, left);
        c.write(RIGHT, right);
    }
}
