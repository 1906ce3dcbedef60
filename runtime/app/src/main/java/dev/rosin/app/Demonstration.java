package dev.rosin.app;

import dev.rosin.api.Control;
import dev.rosin.api.Declaration;
import dev.rosin.api.Family;
import dev.rosin.api.Input;
import dev.rosin.api.Output;
import dev.rosin.api.Port;
import dev.rosin.api.Unit;
import dev.rosin.patch.PatchFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a plain patch in which a type is heard, from what its ports are. */
final class Demonstration {
    private final Declaration type;
    private final List<String> cables = new ArrayList<>();

    private Demonstration(Declaration type) {
        this.type = type;
    }

    /** An effect gets a sawtooth voice, a source gets the notes, and any other signal moves that voice's filter. */
    static PatchFile of(Declaration type) {
        return new Demonstration(type).patch();
    }

    private PatchFile patch() {
        cable("notes.frequency", "saw.frequency", 1);
        cable("saw.out", "tone.in", 1);
        cable("notes.envelope", "amp.gain", 1);
        List<String> sounds = ports(Output.class, Unit.AUDIO);
        List<String> notes = ports(Output.class, Unit.NOTES);
        boolean effect = type.family() != Family.SOURCE && feed("amp.out", ports(Input.class, Unit.AUDIO));
        boolean pitched = feed("notes.frequency", named("frequency"));
        feed("notes.velocity", named("velocity"));
        boolean gated = feed("notes.gate", named("gate"))
                || (type.family() == Family.SOURCE && feed("notes.gate", named("trigger")));
        if (!notes.isEmpty()) {
            feed("keys.notes", ports(Input.class, Unit.NOTES));
            cable(notes.get(0), "notes.notes", 1);
        }
        boolean shaped = !sounds.isEmpty() && !effect && pitched && !gated;
        cable(shaped ? sounds.get(0) : "tone.out", "amp.in", 1);
        cable(sounds.isEmpty() || shaped ? "amp.out" : sounds.get(0), "out.left", 0.25);
        if (sounds.isEmpty() && notes.isEmpty()) {
            type.ports(Output.class).stream().limit(1).forEach(port -> cable("it." + port.name(), "tone.cutoff", 1000));
        }
        return PatchFile.parse(Path.of(type.type()), """
                {"modules": {"keys": {"type": "midi-in"}, "notes": {"type": "scheduler"}, "saw": {"type": "oscillator"},
                  "tone": {"type": "filter", "set": {"cutoff": 2500}}, "amp": {"type": "vca"},
                  "it": {"type": "%s"}, "out": {"type": "output"}},
                 "cables": [%s]}""".formatted(type.type(), String.join(", ", cables)));
    }

    private List<String> ports(Class<? extends Port> kind, Unit unit) {
        return type.ports(kind).stream()
                .filter(port -> unit
                        == (port instanceof Output output
                                ? output.unit()
                                : ((Control) port).range().unit()))
                .map(port -> "it." + port.name())
                .toList();
    }

    private List<String> named(String name) {
        return type.port(name).filter(Input.class::isInstance).map(port -> "it." + name).stream()
                .toList();
    }

    /** Cables a signal to the first of some inputs, and returns whether there is one. */
    private boolean feed(String from, List<String> inputs) {
        inputs.stream().limit(1).forEach(input -> cable(from, input, 1));
        return !inputs.isEmpty();
    }

    private void cable(String from, String to, double amount) {
        cables.add("{\"from\": \"%s\", \"to\": \"%s\", \"amount\": %s}".formatted(from, to, amount));
    }
}
