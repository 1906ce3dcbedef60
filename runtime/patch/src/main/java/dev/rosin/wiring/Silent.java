package dev.rosin.wiring;

import dev.rosin.api.Circuit;
import dev.rosin.api.Declaration;
import dev.rosin.api.ModuleType;
import dev.rosin.api.Output;
import dev.rosin.api.Signal;

/** Stands in for a module that cannot be built. */
record Silent(Declaration declaration) implements ModuleType {
    @Override
    public void build(Circuit c) {
        for (Output output : declaration.ports(Output.class)) {
            if (output.carriesNotes()) {
                c.write(output);
            } else {
                c.write(output, Signal.of(0));
            }
        }
    }
}
